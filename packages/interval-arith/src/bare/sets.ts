import { checkNumber } from "@ulpwise/tooling/checks";
import * as generic from "../generic/relations.ts";
import { div } from "./arithmetic.ts";
import { mid } from "./numeric.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, unchecked } from "./value.ts";

/**
 * The members that `x` and `y` share.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(intersection(interval(1, 3), interval(2, 4))); // => "[2, 3]"
 * ```
 */
export function intersection(x: IntervalLike, y: IntervalLike): Interval {
  return generic.intersection(DOUBLES, operand(x, "intersection: x"), operand(y, "intersection: y"));
}

/**
 * The smallest interval that contains `x` and `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(convexHull(interval(1, 2), interval(5, 6))); // => "[1, 6]"
 * ```
 */
export function convexHull(x: IntervalLike, y: IntervalLike): Interval {
  return generic.convexHull(DOUBLES, operand(x, "convexHull: x"), operand(y, "convexHull: y"));
}

/**
 * Cuts `x` in two: the members that are at most `at`, and those that are at least `at`. Either part may be empty.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. Also if `at` is NaN
 * or not a number.
 * @example
 * ```ts
 * split(interval(0, 4), 1).map(String); // => ["[0, 1]", "[1, 4]"]
 * ```
 */
export function split(x: IntervalLike, at: number): [left: Interval, right: Interval] {
  const { lo, hi } = operand(x, "split: x");
  checkNumber("split", "at", at);
  if (at !== at) throw new RangeError("split: at must not be NaN");
  return [
    at < lo || at === -Infinity || lo > hi ? empty() : unchecked(lo, Math.min(hi, at)),
    at > hi || at === Infinity || lo > hi ? empty() : unchecked(Math.max(lo, at), hi),
  ];
}

/**
 * Cuts `x` in two at its midpoint. With no double strictly inside `x`, one half is `x` again.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * bisect(interval(0, 4)).map(String); // => ["[0, 2]", "[2, 4]"]
 * ```
 */
export function bisect(x: IntervalLike): [left: Interval, right: Interval] {
  const checked = operand(x, "bisect: x");
  return split(checked, checked.lo > checked.hi ? 0 : mid(checked));
}

/** The two intervals in ascending order, the empty ones last. */
export function ascending(x: Interval, y: Interval): [Interval, Interval] {
  return y.lo < x.lo ? [y, x] : [x, y];
}

/** The union of two intervals as disjoint, nonempty pieces in ascending order. */
export function piecesOf(x: Interval, y: Interval): Interval[] {
  const [first, second] = ascending(x, y);
  if (first.lo > first.hi) return [];
  if (second.lo > second.hi) return [first];
  return first.hi < second.lo ? [first, second] : [convexHull(first, second)];
}

/**
 * `x / y` as up to two separate intervals in ascending order, since a divisor around 0 leaves a gap.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * divMulti(1, interval(-1, 2)).map(String); // => ["[-inf, -1]", "[0.5, inf]"]
 * ```
 */
export function divMulti(x: IntervalLike, y: IntervalLike): Interval[] {
  const dividend = operand(x, "divMulti: x");
  const [negative, positive] = split(operand(y, "divMulti: y"), 0);
  return piecesOf(div(dividend, negative), div(dividend, positive));
}
