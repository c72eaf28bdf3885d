import { ldexp, logB, MAX_FINITE } from "@ulpwise/ieee-core";
import type { Interval } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";

// Just off the middle, since roots and minima at round numbers would otherwise fall on a cut, in both halves.
const CUT = 0.4921875;
const WIDE_RATIO = 1024;

/** The least and greatest doubles in a nonempty interval. */
export function finiteEnds({ lo, hi }: Interval): [number, number] {
  return [Math.max(lo, -MAX_FINITE), Math.min(hi, MAX_FINITE)];
}

/** Whether `x` covers so many orders of magnitude that it is best cut by exponent. */
export function isVast(x: Interval): boolean {
  const [lo, hi] = finiteEnds(x);
  return Math.max(hi, -lo) > WIDE_RATIO * Math.max(lo, -hi, 1);
}

/** A double in `x` at which to cut it. It is an end only if there is no double between them. */
export function cutOf(x: Interval): number {
  const [lo, hi] = finiteEnds(x);
  if (isVast(x)) {
    if (lo < 0 && hi > 0) return 0;
    return hi > 0
      ? Math.sqrt(Math.max(lo, 1)) * Math.sqrt(hi)
      : -Math.sqrt(Math.max(-hi, 1)) * Math.sqrt(-lo);
  }
  return plainCutOf(unchecked(lo, hi));
}

/** As `cutOf`, but near the middle even of a vast interval, whose width must be finite. */
export function plainCutOf({ lo, hi }: Interval): number {
  return lo + CUT * (hi - lo);
}

/** Two smaller intervals that cover `x`, or undefined if there are none. */
export function halvesOf(x: Interval, cut = cutOf(x)): [Interval, Interval] | undefined {
  const [lo, hi] = finiteEnds(x);
  return lo < cut && cut < hi ? [unchecked(x.lo, cut), unchecked(cut, x.hi)] : undefined;
}

/** The double in `x` that is a multiple of the highest power of two, if one stands out; else its cut. */
export function roundestOf(x: Interval): number {
  const [lo, hi] = finiteEnds(x);
  if (lo <= 0 && hi >= 0) return 0;
  const unit = ldexp(2, logB(hi - lo));
  const multiple = Math.ceil(lo / unit) * unit;
  return multiple >= lo && multiple <= hi ? multiple : cutOf(x);
}
