import { addUp, subDown } from "@ulpwise/ieee-core";
import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { areBounds, checkFinite, checkHandler, checkIntervals, operand } from "./operand.ts";
import type { Interval, IntervalLike, SignalHandler } from "./types.ts";
import { empty, unchecked } from "./value.ts";

/**
 * The real numbers from `lo` to `hi`, both included. An infinite bound leaves that side unbounded. The bounds count as
 * the exact doubles that they are: to enclose a decimal such as 0.1, use {@link parse}.
 *
 * @throws `RangeError` if no real number lies between them, or one is NaN; `TypeError` unless both are numbers.
 * @example
 * ```ts
 * const x = interval(1, 2);
 * [x.lo, x.hi]; // => [1, 2]
 * interval(2, 1); // throws RangeError
 * ```
 */
export function interval(lo: number, hi: number): Interval {
  if (areBounds(lo, hi)) return unchecked(lo, hi);
  checkNumber("interval", "lo", lo);
  checkNumber("interval", "hi", hi);
  throw new RangeError(
    `interval: needs lo <= hi, lo < Infinity and hi > -Infinity, got lo = ${lo}, hi = ${hi}`,
  );
}

/**
 * The interval that holds only the double `x`. To enclose a decimal such as 0.1, which no double equals, use
 * {@link parse}.
 *
 * @throws `RangeError` unless `x` is finite; `TypeError` unless it is a number.
 * @example
 * ```ts
 * String(point(0.5)); // => "[0.5, 0.5]"
 * ```
 */
export function point(x: number): Interval {
  checkFinite("point", "x", x);
  return unchecked(x, x);
}

/**
 * The real numbers within `rad` of `mid`, as in 10 ± 0.5. Both count as the exact doubles that they are.
 *
 * @throws `RangeError` unless `mid` is finite and `rad` is at least 0; `TypeError` unless both are numbers.
 * @example
 * ```ts
 * String(fromMidRad(10, 0.5)); // => "[9.5, 10.5]"
 * ```
 */
export function fromMidRad(mid: number, rad: number): Interval {
  checkFinite("fromMidRad", "mid", mid);
  checkNumber("fromMidRad", "rad", rad);
  if (!(rad >= 0)) throw outOfRange("fromMidRad", "rad", "at least 0", rad);
  return unchecked(subDown(mid, rad), addUp(mid, rad));
}

/**
 * The smallest interval that contains all the given ones; empty if there are none.
 *
 * @throws `TypeError` or `RangeError` unless `intervals` is an iterable of intervals or safe integers.
 * @example
 * ```ts
 * String(hull([interval(1, 2), interval(5, 6), 0])); // => "[0, 6]"
 * ```
 */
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

/**
 * IEEE 1788's form of {@link interval}. Bad bounds do not throw: they signal `UndefinedOperation` and give the
 * empty interval.
 *
 * @throws `TypeError` if `onSignal` is given and is not a function.
 * @example
 * ```ts
 * isEmpty(numsToInterval(2, 1)); // => true
 * ```
 */
export function numsToInterval(lo: number, hi: number, onSignal?: SignalHandler): Interval {
  checkHandler("numsToInterval", onSignal);
  if (areBounds(lo, hi)) return unchecked(lo, hi);
  onSignal?.("UndefinedOperation");
  return empty();
}
