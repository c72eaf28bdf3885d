// Reverse operations (IEEE 1788, table 10.1) whose branches have a forward inverse.
import { mulDown, mulUp } from "@ulpwise/ieee-core";
import { product } from "../../generic/arithmetic.ts";
import type { Direction } from "../../generic/bound-type.ts";
import { abs, div, neg, pos, sqr, sqrt } from "../arithmetic.ts";
import { acosh, cosh } from "../hyperbolic.ts";
import { checkSafeInteger, operand } from "../operand.ts";
import { pown, rootn } from "../powers.ts";
import { hasZero } from "../relations.ts";
import { ascending, split } from "../sets.ts";
import type { Interval, IntervalLike } from "../types.ts";
import { DOUBLES, empty, entire } from "../value.ts";
import { candidates, liesIn, meets, solutionsIn } from "./solutions.ts";

function reverseEven(c: Interval, x: Interval, f: (x: Interval) => Interval, branch: Interval): Interval {
  return solutionsIn(x, [neg(branch), branch], (at) => liesIn(f(at), c));
}

/**
 * Solves `t² = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * String(sqrRev(interval(4, 9))); // => "[-3, 3]"
 * String(sqrRev(interval(4, 9), interval(0, 10))); // => "[2, 3]"
 * ```
 */
export function sqrRev(c: IntervalLike, x?: Interval): Interval {
  const target = operand(c, "sqrRev: c");
  return reverseEven(target, candidates(x, "sqrRev"), sqr, sqrt(target));
}

/**
 * Solves `|t| = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * String(absRev(interval(1, 2), interval(-5, 0))); // => "[-2, -1]"
 * ```
 */
export function absRev(c: IntervalLike, x?: Interval): Interval {
  const target = operand(c, "absRev: c");
  return reverseEven(target, candidates(x, "absRev"), abs, split(target, 0)[1]);
}

/**
 * Solves `cosh t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * format(coshRev(interval(1, 2)), { digits: 4 }); // => "[-1.317, 1.317]"
 * ```
 */
export function coshRev(c: IntervalLike, x?: Interval): Interval {
  const target = operand(c, "coshRev: c");
  return reverseEven(target, candidates(x, "coshRev"), cosh, acosh(target));
}

/**
 * Solves `tⁿ = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number. `RangeError` unless `n` is a safe integer.
 * @example
 * ```ts
 * String(pownRev(interval(-8, 27), 3)); // => "[-2, 3]"
 * ```
 */
export function pownRev(c: IntervalLike, n: number, x?: Interval): Interval {
  const target = operand(c, "pownRev: c");
  checkSafeInteger("pownRev", "n", n);
  const within = candidates(x, "pownRev");
  if (n === 0) return target.lo <= 1 && target.hi >= 1 ? pos(within) : empty();
  const [negative, positive] = split(target, 0);
  const right = rootn(positive, n);
  const left = n % 2 === 0 ? neg(right) : rootn(negative, n);
  return solutionsIn(within, [left, right], (at) => liesIn(pown(at, n), target));
}

/**
 * Solves `b × t = c` for t, as two intervals: ascending, with the empty ones last. Unlike `div(c, b)`, it gives the
 * whole line when both contain 0. This is the division that interval Newton methods need.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * mulRevToPair(interval(-1, 2), 4).map(String); // => ["[-inf, -4]", "[2, inf]"]
 * ```
 */
export function mulRevToPair(b: IntervalLike, c: IntervalLike): [Interval, Interval] {
  const factor = operand(b, "mulRevToPair: b");
  const target = operand(c, "mulRevToPair: c");
  if (hasZero(factor) && hasZero(target)) return [entire(), empty()];
  const [negative, positive] = split(factor, 0);
  return ascending(div(target, negative), div(target, positive));
}

function multiplyInward(a: number, b: number, direction: Direction): number {
  return direction === "up" ? mulDown(a, b) : mulUp(a, b);
}

/**
 * Solves `b × t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer, or if `x` is a
 * number.
 * @example
 * ```ts
 * String(mulRev(interval(-1, 2), 4, interval(0, 10))); // => "[2, 10]"
 * ```
 */
export function mulRev(b: IntervalLike, c: IntervalLike, x?: Interval): Interval {
  const factor = operand(b, "mulRev: b");
  const target = operand(c, "mulRev: c");
  const solves = (at: Interval): boolean => meets(product(DOUBLES, factor, at, multiplyInward), target);
  return solutionsIn(candidates(x, "mulRev"), mulRevToPair(factor, target), solves);
}
