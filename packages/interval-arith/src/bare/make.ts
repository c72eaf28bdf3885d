import { addUp, subDown } from "@ulpwise/ieee-core";
import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { areBounds, checkFinite, checkHandler, checkIntervals, operand } from "./operand.ts";
import type { Interval, IntervalLike, SignalHandler } from "./types.ts";
import { empty, unchecked } from "./value.ts";

/** The reals from `lo` to `hi`, taken as exact doubles. Throws `RangeError` if there are none. */
export function interval(lo: number, hi: number): Interval {
  if (areBounds(lo, hi)) return unchecked(lo, hi);
  checkNumber("interval", "lo", lo);
  checkNumber("interval", "hi", hi);
  throw new RangeError(
    `interval: needs lo <= hi, lo < Infinity and hi > -Infinity, got lo = ${lo}, hi = ${hi}`,
  );
}

/** Exactly the finite double `x`. To enclose a decimal such as 0.1, which no double equals, use `parse`. */
export function point(x: number): Interval {
  checkFinite("point", "x", x);
  return unchecked(x, x);
}

/** The reals within `rad` of `mid`, both taken as exact doubles. */
export function fromMidRad(mid: number, rad: number): Interval {
  checkFinite("fromMidRad", "mid", mid);
  checkNumber("fromMidRad", "rad", rad);
  if (!(rad >= 0)) throw outOfRange("fromMidRad", "rad", "at least 0", rad);
  return unchecked(subDown(mid, rad), addUp(mid, rad));
}

/** The smallest interval that contains all the given ones; empty if there are none. */
export function hull(intervals: Iterable<IntervalLike>): Interval {
  checkIntervals(intervals);
  let lo = Infinity;
  let hi = -Infinity;
  for (const item of intervals) {
    const x = operand(item, "hull: each item");
    lo = Math.min(lo, x.lo);
    hi = Math.max(hi, x.hi);
  }
  return unchecked(lo, hi);
}

/** As `interval`, but bad bounds signal `UndefinedOperation` and give the empty interval. */
export function numsToInterval(lo: number, hi: number, onSignal?: SignalHandler): Interval {
  checkHandler("numsToInterval", onSignal);
  if (areBounds(lo, hi)) return unchecked(lo, hi);
  onSignal?.("UndefinedOperation");
  return empty();
}
