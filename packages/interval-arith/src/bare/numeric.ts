import { MAX_FINITE, midpoint, subDown, subUp } from "@ulpwise/ieee-core";
import { magnitude, mignitude } from "../generic/bound-type.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, unchecked } from "./value.ts";

/** The signs of an interval's members. "mixed" has both; "nonnegative" has 0 and positive ones. */
export type SignClass = "empty" | "zero" | "positive" | "nonnegative" | "negative" | "nonpositive" | "mixed";

/** The lower bound: -0 if it is zero, as the standard asks, and Infinity for the empty interval. */
export function inf(x: IntervalLike): number {
  const { lo } = operand(x, "inf: x");
  return lo === 0 ? -0 : lo;
}

/** The upper bound; -Infinity for the empty interval. */
export function sup(x: IntervalLike): number {
  return operand(x, "sup: x").hi + 0;
}

/** The double nearest the midpoint: 0 if entire, the largest finite one on an unbounded side, NaN if empty. */
export function mid(x: IntervalLike): number {
  const { lo, hi } = operand(x, "mid: x");
  if (lo > hi) return NaN;
  if (lo === -Infinity) return hi === Infinity ? 0 : -MAX_FINITE;
  return hi === Infinity ? MAX_FINITE : midpoint(lo, hi) + 0;
}

/** `[mid(x), rad(x)]`. */
export function midRad(x: IntervalLike): [mid: number, rad: number] {
  const checked = operand(x, "midRad: x");
  const center = mid(checked);
  return [center, Math.max(subUp(center, checked.lo), subUp(checked.hi, center)) + 0];
}

/** The least radius about `mid(x)` that covers `x`; NaN if empty. */
export function rad(x: IntervalLike): number {
  return midRad(operand(x, "rad: x"))[1];
}

/** The width, rounded up; NaN if empty. */
export function wid(x: IntervalLike): number {
  const { lo, hi } = operand(x, "wid: x");
  return lo > hi ? NaN : subUp(hi, lo) + 0;
}

/** An interval around the exact width. An unbounded `x` gives `[Number.MAX_VALUE, Infinity]`. */
export function widthEnclosure(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "widthEnclosure: x");
  return lo > hi ? empty() : unchecked(Math.min(subDown(hi, lo), MAX_FINITE), subUp(hi, lo));
}

/** The greatest absolute value of a member; NaN if empty. */
export function mag(x: IntervalLike): number {
  const checked = operand(x, "mag: x");
  return checked.lo > checked.hi ? NaN : magnitude(DOUBLES, checked);
}

/** The least absolute value of a member; NaN if empty. */
export function mig(x: IntervalLike): number {
  const checked = operand(x, "mig: x");
  return checked.lo > checked.hi ? NaN : mignitude(DOUBLES, checked);
}

/** Which signs the members of `x` have. */
export function signClass(x: IntervalLike): SignClass {
  const { lo, hi } = operand(x, "signClass: x");
  if (lo > hi) return "empty";
  if (lo > 0) return "positive";
  if (hi < 0) return "negative";
  if (lo === 0) return hi === 0 ? "zero" : "nonnegative";
  return hi === 0 ? "nonpositive" : "mixed";
}
