// A solution such as kπ + asin c cannot be rounded from doubles, but whether [x.lo, u] holds one can be
// decided exactly for each double u: it does if the function's range over it meets c. So each bound is
// searched for, which is tightest at any magnitude.
import { addUp } from "@ulpwise/ieee-core";
import { cosRounded, sinRounded, tanRounded } from "@ulpwise/ieee-core/elementary";
import type { Unary } from "../../generic/bound-type.ts";
import { arcOf, countTangentPoles, wave } from "../../generic/circular.ts";
import { neg } from "../arithmetic.ts";
import { CIRCLE } from "../circle.ts";
import { operand } from "../operand.ts";
import type { Interval, IntervalLike } from "../types.ts";
import { DOUBLES, empty, unchecked } from "../value.ts";
import { lastWhere } from "./search.ts";
import { candidates, meets, opposite } from "./solutions.ts";

interface Curve {
  /** The value at 0: 0 for an odd function, 1 for the cosine. */
  readonly atZero: 0 | 1;
  /** Whether the function takes a value in `c` on `x`. */
  reaches(x: Interval, c: Interval): boolean;
  /** Roughly where it enters `c` in one turn. */
  entries(c: Interval): number[];
}

function waveReaches(x: Interval, c: Interval, f: Unary<number>, shift: 0 | 1): boolean {
  const inward = wave(DOUBLES, CIRCLE, x, (bound, direction) => f(bound, opposite(direction)), shift);
  return meets(inward, c);
}

const SINE: Curve = {
  atZero: 0,
  reaches: (x, c) => waveReaches(x, c, sinRounded, 0),
  entries: (c) => [Math.asin(c.lo), Math.PI - Math.asin(c.hi)],
};

const COSINE: Curve = {
  atZero: 1,
  reaches: (x, c) => waveReaches(x, c, cosRounded, 1),
  entries: (c) => [-Math.acos(c.lo), Math.acos(c.hi)],
};

const TANGENT: Curve = {
  atZero: 0,
  reaches(x, c) {
    const poles = countTangentPoles(arcOf(CIRCLE, x));
    if (poles > 1) return true;
    const startsLow = tanRounded(x.lo, "up") <= c.hi;
    const endsHigh = tanRounded(x.hi, "down") >= c.lo;
    return poles === 1 ? startsLow || endsHigh : startsLow && endsHigh;
  },
  entries: (c) => [Math.atan(c.lo), Math.atan(c.lo) + Math.PI],
};

function guessEntry(curve: Curve, c: Interval, from: number): number {
  const turn = 2 * Math.PI;
  const later = curve.entries(c).map((entry) => entry + turn * Math.ceil((from - entry) / turn));
  return Math.min(...later.filter(Number.isFinite));
}

/** The least solution in an `x` that holds one, rounded down. */
function leastSolution(curve: Curve, c: Interval, x: Interval): number {
  const precedes = (u: number): boolean => !curve.reaches(unchecked(x.lo, u), c);
  if (x.lo === -Infinity || !precedes(x.lo)) return x.lo;
  const last = lastWhere(precedes, x.lo, Math.min(x.hi, addUp(x.lo, 7)), guessEntry(curve, c, x.lo));
  // 0 is the only double at which the function can cross a bound of c, and it rises toward there.
  return last === -Number.MIN_VALUE && c.lo === curve.atZero ? 0 : last;
}

function reverse(curve: Curve, c: Interval, x: Interval): Interval {
  if (c.lo > c.hi || x.lo > x.hi || !curve.reaches(x, c)) return empty();
  const mirrored = curve.atZero === 0 ? neg(c) : c;
  return unchecked(leastSolution(curve, c, x), -leastSolution(curve, mirrored, neg(x)));
}

/**
 * Solves `sin t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(sinRev(0, interval(3, 4)), { digits: 4 }); // => "[3.141, 3.142]"
 * ```
 */
export function sinRev(c: IntervalLike, x?: Interval): Interval {
  return reverse(SINE, operand(c, "sinRev: c"), candidates(x, "sinRev"));
}

/**
 * Solves `cos t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(cosRev(0, interval(0, 3)), { digits: 4 }); // => "[1.57, 1.571]"
 * ```
 */
export function cosRev(c: IntervalLike, x?: Interval): Interval {
  return reverse(COSINE, operand(c, "cosRev: c"), candidates(x, "cosRev"));
}

/**
 * Solves `tan t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(tanRev(1, interval(0, 1)), { digits: 4 }); // => "[0.7853, 0.7854]"
 * ```
 */
export function tanRev(c: IntervalLike, x?: Interval): Interval {
  return reverse(TANGENT, operand(c, "tanRev: c"), candidates(x, "tanRev"));
}
