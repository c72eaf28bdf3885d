// a^b = c solved for a or for b. On each side of b = 0, or of a = 1, the solution is monotone in both of the
// other two, so its extremes lie at corners. Each is rounded by a search that asks only `pow`.
import { nextUp } from "@ulpwise/ieee-core";
import { powRounded } from "@ulpwise/ieee-core/elementary";
import type { Direction, Unary } from "../../generic/bound-type.ts";
import { power } from "../../generic/powers.ts";
import { operand } from "../operand.ts";
import { hasZero, isMember } from "../relations.ts";
import { convexHull, split } from "../sets.ts";
import type { Interval, IntervalLike } from "../types.ts";
import { DOUBLES, empty, entire, unchecked } from "../value.ts";
import { lastWhere } from "./search.ts";
import { candidates, meets, opposite, solutionsIn } from "./solutions.ts";

/** The solution for a target `c` and one `other` operand, or its limit; `rises` if it grows with `c`. */
type Corner = (c: number, other: number, rises: boolean, direction: Direction) => number;

/** Where the strictly monotone `f` equals `c`, rounded. It lies above `from`. */
function invert(
  f: Unary<number>,
  rises: boolean,
  c: number,
  direction: Direction,
  from: number,
  guess: number,
): number {
  const atMost = (at: number): boolean => f(at, "up") <= c;
  const atLeast = (at: number): boolean => f(at, "down") >= c;
  if (direction === "down") return lastWhere(rises ? atMost : atLeast, from, Infinity, guess);
  return nextUp(lastWhere((at) => !(rises ? atLeast : atMost)(at), from, Infinity, guess));
}

/** c^(1/b). */
const root: Corner = (c, b, rises, direction) => {
  if (c === 1) return 1;
  if (c === 0 || c === Infinity || b === 0) return c > 1 === rises ? Infinity : 0;
  if (!Number.isFinite(b)) return 1;
  return invert((a, way) => powRounded(a, b, way), rises, c, direction, 0, c ** (1 / b));
};

/** The logarithm of c to the base a. */
const logarithm: Corner = (c, a, rises, direction) => {
  if (c === 1) return 0;
  if (c === 0 || c === Infinity || a === 1) return c > 1 === rises ? Infinity : -Infinity;
  if (a === 0 || a === Infinity) return 0;
  return invert((b, way) => powRounded(a, b, way), rises, c, direction, -Infinity, Math.log(c) / Math.log(a));
};

/** The solutions for the positive members of `c`, with `other` below `pivot` and with it above. */
function branches(corner: Corner, c: Interval, other: Interval, pivot: number): Interval[] {
  return split(other, pivot).map((side, index) => {
    const rises = index === 1;
    if (c.hi <= 0 || !(rises ? side.hi > pivot : side.lo < pivot)) return empty();
    const extreme = (
      target: number,
      direction: Direction,
      pick: (a: number, b: number) => number,
    ): number => {
      const first = corner(target, side.lo, rises, direction);
      return side.lo === side.hi ? first : pick(first, corner(target, side.hi, rises, direction));
    };
    const least = Math.max(c.lo, 0);
    return unchecked(
      extreme(rises ? least : c.hi, "down", Math.min),
      extreme(rises ? c.hi : least, "up", Math.max),
    );
  });
}

function logarithms(c: Interval, base: Interval): Interval[] {
  return branches(logarithm, c, base.hi > 0 ? split(base, 0)[1] : empty(), 1);
}

/** Whether some power of `a` by `b` lies in `c`. A range that only tends to 0 does not meet it. */
function hasPowerIn(a: Interval, b: Interval, c: Interval): boolean {
  const inward = power(DOUBLES, a, b, (x, y, direction) => powRounded(x, y, opposite(direction)));
  return meets(inward, c) && (c.hi > 0 || (hasZero(a) && b.hi > 0));
}

/**
 * Solves `pow(t, b) = c` for the base t. It gives the smallest interval around the solutions that lie in `x`, which
 * by default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * String(powRev1(2, interval(4, 9))); // => "[2, 3]"
 * ```
 */
export function powRev1(b: IntervalLike, c: IntervalLike, x?: Interval): Interval {
  const exponent = operand(b, "powRev1: b");
  const target = operand(c, "powRev1: c");
  const within = candidates(x, "powRev1");
  const everyBase = hasZero(exponent) && isMember(1, target);
  const pieces = everyBase ? [unchecked(0, Infinity)] : branches(root, target, exponent, 0);
  if (hasZero(target)) pieces.push(unchecked(0, 0));
  return solutionsIn(within, pieces, (at) => hasPowerIn(at, exponent, target));
}

/**
 * Solves `pow(a, t) = c` for the exponent t. It gives the smallest interval around the solutions that lie in `x`,
 * which by default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * String(powRev2(2, interval(4, 8))); // => "[2, 3]"
 * ```
 */
export function powRev2(a: IntervalLike, c: IntervalLike, x?: Interval): Interval {
  const base = operand(a, "powRev2: a");
  const target = operand(c, "powRev2: c");
  const within = candidates(x, "powRev2");
  const pieces = isMember(1, base) && isMember(1, target) ? [entire()] : logarithms(target, base);
  if (hasZero(base) && hasZero(target)) pieces.push(unchecked(0, Infinity));
  return solutionsIn(within, pieces, (at) => hasPowerIn(base, at, target));
}

/**
 * The logarithm of the positive members of `x` to the positive bases other than 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(logBase(interval(9, 81), 3)); // => "[2, 4]"
 * ```
 */
export function logBase(x: IntervalLike, base: IntervalLike): Interval {
  const [below, above] = logarithms(operand(x, "logBase: x"), operand(base, "logBase: base"));
  return convexHull(below, above);
}
