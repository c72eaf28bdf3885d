// atan2(y, x) = c solved for y or for x. As for the periodic functions, whether a box holds a solution can
// be decided exactly, since no angle of two doubles is itself a double but 0. So each bound is searched for.
import { MAX_FINITE, MIN_SUBNORMAL } from "@ulpwise/ieee-core";
import { atan2Rounded } from "@ulpwise/ieee-core/elementary";
import { angle } from "../../generic/circular.ts";
import { neg } from "../arithmetic.ts";
import { operand } from "../operand.ts";
import { hasZero } from "../relations.ts";
import type { Interval, IntervalLike } from "../types.ts";
import { DOUBLES, empty, unchecked } from "../value.ts";
import { lastWhere } from "./search.ts";
import { candidates, meets, opposite } from "./solutions.ts";

/** Whether a point of the box above the x axis has its angle in `c`. Those angles only tend to 0. */
function reachesAbove(y: Interval, x: Interval, c: Interval): boolean {
  if (y.hi <= 0 || c.hi <= 0) return false;
  const above = unchecked(Math.max(y.lo, 0), y.hi);
  const inward = angle(DOUBLES, above, x, (a, b, direction) => atan2Rounded(a, b, opposite(direction)));
  return meets(inward, c);
}

function reachesBelow(y: Interval, x: Interval, c: Interval): boolean {
  return reachesAbove(neg(y), x, neg(c));
}

/** Whether any point of the box has its angle in `c`. `Math.PI` is the double below π. */
function reaches(y: Interval, x: Interval, c: Interval): boolean {
  const onAxis = (x.hi > 0 && hasZero(c)) || (x.lo < 0 && c.lo <= Math.PI && c.hi > Math.PI);
  return (onAxis && hasZero(y)) || reachesAbove(y, x, c) || reachesBelow(y, x, c);
}

/** The last double of `x` up to which there is no solution, or its lower bound if there is none such. */
function beforeSolutions(x: Interval, solves: (part: Interval) => boolean): number {
  const precedes = (u: number): boolean => !solves(unchecked(x.lo, u));
  const first = Math.max(x.lo, -MAX_FINITE);
  return precedes(first) ? lastWhere(precedes, first, x.hi, NaN) : x.lo;
}

/** The hull of the solutions in `x`, but one double wider where they start or end exactly on a double. */
function search(x: Interval, solves: (part: Interval) => boolean): Interval {
  if (x.lo > x.hi || !solves(x)) return empty();
  return unchecked(beforeSolutions(x, solves), -beforeSolutions(neg(x), (part) => solves(neg(part))));
}

/**
 * Solves `atan2(t, b) = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by
 * default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(atan2Rev1(1, interval(0, 1)), { digits: 4 }); // => "[0, 1.558]"
 * ```
 */
export function atan2Rev1(b: IntervalLike, c: IntervalLike, x?: Interval): Interval {
  const abscissa = operand(b, "atan2Rev1: b");
  const target = operand(c, "atan2Rev1: c");
  const { lo, hi } = search(candidates(x, "atan2Rev1"), (y) => reaches(y, abscissa, target));
  // The solutions can start or end exactly on one double: 0.
  return unchecked(
    lo === -MIN_SUBNORMAL && !reachesBelow(unchecked(lo, 0), abscissa, target) ? 0 : lo,
    hi === MIN_SUBNORMAL && !reachesAbove(unchecked(0, hi), abscissa, target) ? 0 : hi,
  );
}

/**
 * Solves `atan2(a, t) = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by
 * default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(atan2Rev2(1, interval(1, 2)), { digits: 4 }); // => "[-0.4577, 0.6421]"
 * ```
 */
export function atan2Rev2(a: IntervalLike, c: IntervalLike, x?: Interval): Interval {
  const ordinate = operand(a, "atan2Rev2: a");
  const target = operand(c, "atan2Rev2: c");
  // If 0 is a solution, so are the numbers on both sides of it: the search is tightest as it stands.
  return search(candidates(x, "atan2Rev2"), (part) => reaches(ordinate, part, target));
}
