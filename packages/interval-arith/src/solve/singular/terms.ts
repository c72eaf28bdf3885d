// Sums of powers of t, which runs over (0, 1]. They describe a function next to a point where plain interval
// arithmetic meets 0/0, 0 × ∞ or ∞ − ∞, since the parts that cancel stay apart from the parts that remain.
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import {
  add,
  convexHull,
  div,
  equal,
  hasZero,
  isSingleton,
  isZero,
  mul,
  ONE,
  point,
  sub,
  ZERO,
} from "../../index.ts";

/** factor × t^power. The power is an interval since 1/3 is no double, and an exponent may be uncertain. */
export interface Term {
  readonly power: Interval;
  readonly factor: Interval;
}

/**
 * Terms describe a function if, at each t where it is defined, it equals their sum for some real numbers in the
 * factors and powers. Those numbers may vary with t, which is how a last term holds a remainder.
 * The powers ascend and do not overlap. No terms at all mean zero.
 */
export type Terms = readonly Term[];

/** Later terms are folded into the last of these. */
export const MOST_TERMS = 10;

/** Encloses t^power for every t in (0, 1]. */
function rangeOfPower({ lo, hi }: Interval): Interval {
  return unchecked(hi > 0 ? 0 : 1, lo < 0 ? Infinity : 1);
}

/** One term for both, with the lower power. `later` must not start below `first`. */
function folded(first: Term, later: Term): Term {
  const power = point(first.power.lo);
  const share = (term: Term): Interval => mul(term.factor, rangeOfPower(sub(term.power, power)));
  return { power, factor: add(share(first), share(later)) };
}

/** Puts any terms in order, and into at most `MOST_TERMS`. */
export function collect(terms: readonly Term[]): Terms {
  const merged: Term[] = [];
  for (const term of [...terms].sort((a, b) => a.power.lo - b.power.lo)) {
    const last = merged[merged.length - 1];
    if (last && isSingleton(last.power) && equal(last.power, term.power))
      merged[merged.length - 1] = { power: last.power, factor: add(last.factor, term.factor) };
    else if (last && term.power.lo <= last.power.hi) merged[merged.length - 1] = folded(last, term);
    else merged.push(term);
  }
  const kept = merged.filter(({ factor }) => !isZero(factor));
  if (kept.length > MOST_TERMS) kept.push(kept.splice(MOST_TERMS - 1).reduce(folded));
  return kept;
}

export function constant(value: Interval): Terms {
  return monomial(value, ZERO);
}

export function monomial(factor: Interval, power: Interval): Terms {
  return isZero(factor) ? [] : [{ power, factor }];
}

export function sum(a: Terms, b: Terms): Terms {
  return collect([...a, ...b]);
}

export function product(a: Terms, b: Terms): Terms {
  return collect(
    a.flatMap((x) => b.map((y) => ({ power: add(x.power, y.power), factor: mul(x.factor, y.factor) }))),
  );
}

/** Splits terms into t^power times `rest`, which starts with a constant. */
export function factored(terms: Terms): { power: Interval; rest: Terms } {
  const power = terms[0]?.power ?? ZERO;
  const rest = terms.map((term, i) => ({
    power: i === 0 ? ZERO : sub(term.power, power),
    factor: term.factor,
  }));
  return { power, rest: collect(rest) };
}

/** Encloses the sum for every t. Horner's form keeps the sign of a leading term that outweighs the others. */
export function rangeOf(terms: Terms): Interval {
  let range: Interval = ZERO;
  for (let i = terms.length - 1; i >= 0; i--) {
    const step = i > 0 ? sub(terms[i].power, terms[i - 1].power) : terms[0].power;
    range = mul(add(terms[i].factor, range), rangeOfPower(step));
  }
  return range;
}

/**
 * g(u), for a u with no negative powers, by Taylor's theorem around its constant term.
 * `coefficientsOver(x)` encloses the Taylor coefficients of g over x, if g is smooth there.
 */
export function composed(
  u: Terms,
  coefficientsOver: (x: Interval) => readonly Interval[] | undefined,
): Terms | undefined {
  if (u.length > 0 && u[0].power.lo < 0) return undefined;
  const hasConstant = u.length > 0 && isZero(u[0].power);
  const [center, offset] = hasConstant ? [u[0].factor, u.slice(1)] : [ZERO, u];
  const overAll = coefficientsOver(add(center, convexHull(ZERO, rangeOf(offset))));
  const atCenter = overAll && coefficientsOver(center);
  if (!overAll || !atCenter) return undefined;
  let result = constant(overAll[overAll.length - 1]);
  for (let k = overAll.length - 2; k >= 0; k--) result = sum(product(result, offset), constant(atCenter[k]));
  return result;
}

/** Encloses the integral over t from 0 to 1. It is unbounded unless that is proved to converge. */
export function integralOf(terms: Terms): Interval {
  const { power, rest } = factored(terms);
  if (power.lo <= -1) return mul(rangeOf(rest), unchecked(power.hi <= 0 ? 1 : 0, Infinity));
  // t^power is positive, so a factor that varies with t integrates to within its interval.
  return terms.reduce((total, { power, factor }) => add(total, div(factor, add(power, ONE))), ZERO);
}

/** Whether the integral over t from 0 to 1 is proved to be infinite. */
export function divergesFor(terms: Terms): boolean {
  return terms.length > 0 && terms[0].power.hi <= -1 && !hasZero(rangeOf(factored(terms).rest));
}
