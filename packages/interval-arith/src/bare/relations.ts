import { checkNumber } from "@ulpwise/tooling/checks";
import * as generic from "../generic/relations.ts";
import { operand } from "./operand.ts";
import type { IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

/**
 * Whether `x` has no members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * isEmpty(sqrt(interval(-2, -1))); // => true
 * ```
 */
export function isEmpty(x: IntervalLike): boolean {
  return operand(x, "isEmpty: x").lo === Infinity;
}

/**
 * Whether `x` is [0, 0].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * [ZERO, interval(0, 1)].map(isZero); // => [true, false]
 * ```
 */
export function isZero(x: IntervalLike): boolean {
  const { lo, hi } = operand(x, "isZero: x");
  return lo === 0 && hi === 0;
}

/**
 * Whether 0 is a member of `x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * hasZero(interval(-1, 1)); // => true
 * ```
 */
export function hasZero(x: IntervalLike): boolean {
  const { lo, hi } = operand(x, "hasZero: x");
  return lo <= 0 && hi >= 0;
}

/**
 * Whether the double `m` is a member of `x`. Infinities and NaN never are.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. `TypeError` unless
 * `m` is a number.
 * @example
 * ```ts
 * isMember(1.5, interval(1, 2)); // => true
 * ```
 */
export function isMember(m: number, x: IntervalLike): boolean {
  checkNumber("isMember", "m", m);
  return generic.isMember(DOUBLES, m, operand(x, "isMember: x"));
}

/**
 * Whether `x` is the whole real line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * isEntire(recip(interval(-1, 1))); // => true
 * ```
 */
export function isEntire(x: IntervalLike): boolean {
  return generic.isEntire(DOUBLES, operand(x, "isEntire: x"));
}

/**
 * Whether `x` has exactly one member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * [parse("0.5"), parse("0.1")].map(isSingleton); // => [true, false]
 * ```
 */
export function isSingleton(x: IntervalLike): boolean {
  return generic.isSingleton(DOUBLES, operand(x, "isSingleton: x"));
}

/**
 * Whether `x` is nonempty and bounded.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * [interval(0, 1), interval(0, Infinity)].map(isCommonInterval); // => [true, false]
 * ```
 */
export function isCommonInterval(x: IntervalLike): boolean {
  return generic.isCommonInterval(DOUBLES, operand(x, "isCommonInterval: x"));
}

/**
 * Whether `x` and `y` are the same set.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * equal(interval(1, 3), parse("2 ± 1")); // => true
 * ```
 */
export function equal(x: IntervalLike, y: IntervalLike): boolean {
  return generic.equal(DOUBLES, operand(x, "equal: x"), operand(y, "equal: y"));
}

/**
 * Whether every member of `x` is in `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * subset(interval(1, 2), interval(1, 3)); // => true
 * ```
 */
export function subset(x: IntervalLike, y: IntervalLike): boolean {
  return generic.subset(DOUBLES, operand(x, "subset: x"), operand(y, "subset: y"));
}

/**
 * Whether `x` lies strictly inside `y`: every member of `x` has members of `y` on both sides.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * interior(interval(1, 2), interval(0, 3)); // => true
 * interior(interval(1, 2), interval(1, 3)); // => false
 * ```
 */
export function interior(x: IntervalLike, y: IntervalLike): boolean {
  return generic.interior(DOUBLES, operand(x, "interior: x"), operand(y, "interior: y"));
}

/**
 * Whether `x` and `y` share no member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * disjoint(interval(1, 2), interval(2, 3)); // => false
 * ```
 */
export function disjoint(x: IntervalLike, y: IntervalLike): boolean {
  return generic.disjoint(DOUBLES, operand(x, "disjoint: x"), operand(y, "disjoint: y"));
}

/**
 * Whether each bound of `x` is at most that of `y`. For “certainly at most”, use `precedes`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * less(interval(1, 3), interval(2, 4)); // => true
 * ```
 */
export function less(x: IntervalLike, y: IntervalLike): boolean {
  return generic.less(DOUBLES, operand(x, "less: x"), operand(y, "less: y"));
}

/**
 * Whether each bound of `x` is below that of `y`, or the same infinity. For “certainly below”, use
 * `strictPrecedes`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * strictLess(interval(1, 3), interval(2, 4)); // => true
 * ```
 */
export function strictLess(x: IntervalLike, y: IntervalLike): boolean {
  return generic.strictLess(DOUBLES, operand(x, "strictLess: x"), operand(y, "strictLess: y"));
}

/**
 * Whether every member of `x` is at most every member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * precedes(interval(1, 2), interval(2, 4)); // => true
 * precedes(interval(1, 3), interval(2, 4)); // => false
 * ```
 */
export function precedes(x: IntervalLike, y: IntervalLike): boolean {
  return generic.precedes(DOUBLES, operand(x, "precedes: x"), operand(y, "precedes: y"));
}

/**
 * Whether every member of `x` is below every member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * strictPrecedes(interval(1, 2), interval(2, 4)); // => false
 * ```
 */
export function strictPrecedes(x: IntervalLike, y: IntervalLike): boolean {
  return generic.strictPrecedes(DOUBLES, operand(x, "strictPrecedes: x"), operand(y, "strictPrecedes: y"));
}

/**
 * Names how `x` lies relative to `y`, as one of sixteen states. For a yes or no, use {@link disjoint}.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * overlap(interval(1, 2), interval(2, 4)); // => "meets"
 * ```
 */
export function overlap(x: IntervalLike, y: IntervalLike): generic.OverlapState {
  return generic.overlap(DOUBLES, operand(x, "overlap: x"), operand(y, "overlap: y"));
}
