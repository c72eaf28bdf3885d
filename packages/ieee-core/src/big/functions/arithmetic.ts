import type { Rounding } from "../../arithmetic/rounding.ts";
import { divide, exact, squareRoot } from "../ball.ts";
import { magnitudeOf } from "../integer.ts";
import type { Real } from "../real.ts";
import { type Dyadic, dyadic, isNegative, orderOf, proxyOf, type Value } from "../value.ts";

/** x + y exactly. The cost grows with the gap between the exponents. */
export function exactSum(x: Dyadic, y: Dyadic): Dyadic | 0 {
  const [coarse, fine] = x.exponent > y.exponent ? [x, y] : [y, x];
  const sum = (coarse.mantissa << BigInt(coarse.exponent - fine.exponent)) + fine.mantissa;
  return sum === 0n ? 0 : dyadic(sum, fine.exponent);
}

/** x + y. The direction only decides the sign of a zero (IEEE 754 clause 6.3). */
export function bigAdd(x: Value, y: Value, rounding?: Rounding): Real {
  if (typeof x === "number" || typeof y === "number") {
    if (x === 0 && y === 0) return rounding === "down" ? -(-x - y) : x + y;
    if (x === 0 || y === 0) return x === 0 ? y : x;
    return proxyOf(x) + proxyOf(y);
  }
  if (Math.abs(x.exponent - y.exponent) <= 4096) return exactSum(x, y) || (rounding === "down" ? -0 : 0);
  const [large, small] = orderOf(x) > orderOf(y) ? [x, y] : [y, x];
  return (bits) => {
    const unit = Math.min(large.exponent, orderOf(large) - bits);
    // Odd mantissas at different exponents cannot cancel.
    if (orderOf(small) > unit) return exact(exactSum(x, y) as Dyadic);
    const mid = (large.mantissa << BigInt(large.exponent - unit + 1)) + (small.mantissa < 0n ? -1n : 1n);
    return { mid, radius: 1n, exponent: unit - 1 };
  };
}

/** x × y, exactly. */
export function bigMul(x: Value, y: Value): Value {
  if (typeof x === "number" || typeof y === "number") return proxyOf(x) * proxyOf(y);
  return { mantissa: x.mantissa * y.mantissa, exponent: x.exponent + y.exponent };
}

/** x / y. */
export function bigDiv(x: Value, y: Value): Real {
  if (typeof x === "number" || typeof y === "number") return proxyOf(x) / proxyOf(y);
  return (bits) => divide(exact(x), exact(y), bits);
}

/** √x. */
export function bigSqrt(x: Value): Real {
  if (typeof x === "number" || x.mantissa < 0n) return Math.sqrt(proxyOf(x));
  return (bits) => squareRoot(exact(x), bits);
}

/** 2^n mod m, by squaring. */
function powerOfTwoModulo(n: number, m: bigint): bigint {
  let result = 1n;
  for (const digit of n.toString(2)) result = ((result * result) << BigInt(digit)) % m;
  return result;
}

/** x - y × trunc(x / y), exactly, with the sign of x: what `%` gives. */
export function bigRem(x: Value, y: Value): Value {
  if (typeof x === "number") return x % proxyOf(y);
  if (typeof y === "number") return Math.abs(y) === Infinity ? x : NaN;
  if (orderOf(x) < orderOf(y)) return x;
  const gap = x.exponent - y.exponent;
  const modulus = magnitudeOf(y.mantissa) << BigInt(Math.max(0, -gap));
  const rest = (x.mantissa * powerOfTwoModulo(Math.max(0, gap), modulus)) % modulus;
  if (rest === 0n) return isNegative(x) ? -0 : 0;
  return dyadic(rest, Math.min(x.exponent, y.exponent));
}
