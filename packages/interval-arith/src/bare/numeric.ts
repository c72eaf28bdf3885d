import { MAX_FINITE, midpoint, subDown, subUp } from "@ulpwise/ieee-core";
import { magnitude, mignitude } from "../generic/bound-type.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, unchecked } from "./value.ts";

/** The signs of an interval's members. "mixed" has both; "nonnegative" has 0 and positive ones. */
export type SignClass = "empty" | "zero" | "positive" | "nonnegative" | "negative" | "nonpositive" | "mixed";

/**
 * The lower bound, or infimum. It is -0 if it is zero, as IEEE 1788 asks, and Infinity for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * inf(interval(-3, 1)); // => -3
 * ```
 */
export function inf(x: IntervalLike): number {
  const { lo } = operand(x, "inf: x");
  return lo === 0 ? -0 : lo;
}

/**
 * The upper bound, or supremum. It is -Infinity for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * sup(interval(-3, 1)); // => 1
 * ```
 */
export function sup(x: IntervalLike): number {
  return operand(x, "sup: x").hi + 0;
}

/**
 * The midpoint, rounded to the nearest double. It is 0 for the whole line, the largest finite double of that sign
 * if one side is unbounded, and NaN for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * mid(interval(-3, 1)); // => -1
 * ```
 */
export function mid(x: IntervalLike): number {
  const { lo, hi } = operand(x, "mid: x");
  if (lo > hi) return NaN;
  if (lo === -Infinity) return hi === Infinity ? 0 : -MAX_FINITE;
  return hi === Infinity ? MAX_FINITE : midpoint(lo, hi) + 0;
}

/**
 * The midpoint and the radius together: `[mid(x), rad(x)]`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * midRad(interval(-3, 1)); // => [-1, 2]
 * ```
 */
export function midRad(x: IntervalLike): [mid: number, rad: number] {
  const checked = operand(x, "midRad: x");
  const center = mid(checked);
  return [center, Math.max(subUp(center, checked.lo), subUp(checked.hi, center)) + 0];
}

/**
 * The radius: the least distance from `mid(x)` that reaches both bounds, so about half the width. It is NaN for the
 * empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * rad(interval(-3, 1)); // => 2
 * ```
 */
export function rad(x: IntervalLike): number {
  return midRad(operand(x, "rad: x"))[1];
}

/**
 * The width: the upper bound less the lower, rounded up. It is NaN for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * wid(interval(-3, 1)); // => 4
 * ```
 */
export function wid(x: IntervalLike): number {
  const { lo, hi } = operand(x, "wid: x");
  return lo > hi ? NaN : subUp(hi, lo) + 0;
}

/**
 * An interval around the exact width. An unbounded `x` gives `[Number.MAX_VALUE, Infinity]`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(widthEnclosure(interval(1e-20, 1))); // => "[0.99999999999999988, 1]"
 * ```
 */
export function widthEnclosure(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "widthEnclosure: x");
  return lo > hi ? empty() : unchecked(Math.min(subDown(hi, lo), MAX_FINITE), subUp(hi, lo));
}

/**
 * The magnitude: how far the furthest member lies from 0. It is NaN for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * mag(interval(-3, 1)); // => 3
 * ```
 */
export function mag(x: IntervalLike): number {
  const checked = operand(x, "mag: x");
  return checked.lo > checked.hi ? NaN : magnitude(DOUBLES, checked);
}

/**
 * The mignitude: how far the nearest member lies from 0. It is NaN for the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * mig(interval(-3, -2)); // => 2
 * mig(interval(-3, 1)); // => 0
 * ```
 */
export function mig(x: IntervalLike): number {
  const checked = operand(x, "mig: x");
  return checked.lo > checked.hi ? NaN : mignitude(DOUBLES, checked);
}

/**
 * Which signs the members of `x` have.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * [interval(0, 1), interval(-1, 1)].map(signClass); // => ["nonnegative", "mixed"]
 * ```
 */
export function signClass(x: IntervalLike): SignClass {
  const { lo, hi } = operand(x, "signClass: x");
  if (lo > hi) return "empty";
  if (lo > 0) return "positive";
  if (hi < 0) return "negative";
  if (lo === 0) return hi === 0 ? "zero" : "nonnegative";
  return hi === 0 ? "nonpositive" : "mixed";
}
