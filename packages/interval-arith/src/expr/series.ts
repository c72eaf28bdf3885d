// Taylor series with interval coefficients, by the recurrences in Moore's "Interval Analysis" (1966).
// Coefficient k encloses f⁽ᵏ⁾ / k! at every point of the interval that the series was made on.

import type { Interval, IntervalLike } from "../bare/types.ts";
import * as I from "../index.ts";

/** Gives a coefficient. One that is unbounded or empty means that the function may not be smooth. */
export type Series = (k: number) => Interval;

/** Starts with `value`, and works out each later coefficient once. `next` may read the earlier ones. */
export function series(value: IntervalLike, next: (k: number, self: Series) => IntervalLike): Series {
  const known = [I.pos(value)];
  const self: Series = (k) => {
    while (known.length <= k) known.push(I.pos(next(known.length, self)));
    return known[k];
  };
  return self;
}

export function constant(value: IntervalLike): Series {
  return series(value, () => 0);
}

/** The sum of a(j) × b(k - j), for j from `first` to k. */
function convolution(a: Series, b: Series, k: number, first = 0): Interval {
  let total: Interval | undefined;
  for (let j = first; j <= k; j++) {
    const left = a(j);
    const right = b(k - j);
    // Most coefficients of constants and low powers are zero.
    if (I.isZero(left) || I.isZero(right)) continue;
    total = total ? I.add(total, I.mul(left, right)) : I.mul(left, right);
  }
  return total ?? I.pos(0);
}

export function scaled(factor: IntervalLike, a: Series): Series {
  return (k) => I.mul(factor, a(k));
}

export function sum(a: Series, b: Series): Series {
  return (k) => I.add(a(k), b(k));
}

export function product(a: Series, b: Series): Series {
  return series(a === b ? I.sqr(a(0)) : I.mul(a(0), b(0)), (k) => convolution(a, b, k));
}

export function quotient(a: Series, b: Series): Series {
  if (I.hasZero(b(0))) return () => I.ENTIRE;
  return series(I.div(a(0), b(0)), (k, self) => I.div(I.sub(a(k), convolution(b, self, k, 1)), b(0)));
}

export function power(a: Series, n: number): Series {
  if (n < 0) return quotient(constant(1), power(a, -n));
  if (n < 2) return n === 0 ? constant(1) : a;
  const half = power(a, Math.floor(n / 2));
  return n % 2 === 0 ? product(half, half) : product(product(half, half), a);
}

/** w = f(u), from its value and the series of f′(u), which may be written in terms of w: w′ = f′(u) × u′. */
export function composed(value: Interval, u: Series, derivative: (w: Series) => Series): Series {
  let outer: Series | undefined;
  const rate: Series = (j) => I.mul(j, u(j));
  return series(value, (k, self) => {
    outer ??= derivative(self);
    return I.div(convolution(rate, outer, k, 1), k);
  });
}
