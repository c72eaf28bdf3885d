import { subDown, subUp, sum } from "@ulpwise/ieee-core";
import { negate } from "../generic/bound-type.ts";
import { isCommonInterval } from "../generic/relations.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, entire, unchecked } from "./value.ts";

// IEEE 1788, clauses 9.2 and 10.5.6.
function cancel(x: Interval, y: Interval): Interval {
  if (x.lo > x.hi && y.lo > -Infinity && y.hi < Infinity) return empty();
  if (!isCommonInterval(DOUBLES, x) || !isCommonInterval(DOUBLES, y)) return entire();
  // The exact sum compares the widths even where they round alike or overflow.
  if (sum([x.hi, -x.lo, -y.hi, y.lo]) < 0) return entire();
  return unchecked(subDown(x.lo, y.lo), subUp(x.hi, y.hi));
}

/**
 * Undoes an addition: the smallest `z` such that `y + z` contains `x`. It is the whole line if either is unbounded
 * or `y` is the wider.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(cancelMinus(interval(11, 22), interval(10, 20))); // => "[1, 2]"
 * ```
 */
export function cancelMinus(x: IntervalLike, y: IntervalLike): Interval {
  return cancel(operand(x, "cancelMinus: x"), operand(y, "cancelMinus: y"));
}

/**
 * Undoes a subtraction: the smallest `z` such that `z - y` contains `x`. It is `cancelMinus(x, neg(y))`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(cancelPlus(interval(-19, -8), interval(10, 20))); // => "[1, 2]"
 * ```
 */
export function cancelPlus(x: IntervalLike, y: IntervalLike): Interval {
  return cancel(operand(x, "cancelPlus: x"), negate(DOUBLES, operand(y, "cancelPlus: y")));
}
