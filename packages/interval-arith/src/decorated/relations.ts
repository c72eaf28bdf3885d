// These ignore decorations, and are false if any argument is NaI (IEEE 1788, clause 12.12.9).

import { checkNumber } from "@ulpwise/tooling/checks";
import * as bare from "../bare/relations.ts";
import type { OverlapState } from "../generic/relations.ts";
import { query, relate } from "./lift.ts";
import type { DecoratedIntervalLike } from "./types.ts";

/**
 * Whether `x` has no members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!isEmpty | isEmpty without decorations}
 */
export function isEmpty(x: DecoratedIntervalLike): boolean {
  return query("isEmpty", x, bare.isEmpty, false);
}

/**
 * Whether `x` is the whole real line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!isEntire | isEntire without decorations}
 */
export function isEntire(x: DecoratedIntervalLike): boolean {
  return query("isEntire", x, bare.isEntire, false);
}

/**
 * Whether `x` has exactly one member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!isSingleton | isSingleton without decorations}
 */
export function isSingleton(x: DecoratedIntervalLike): boolean {
  return query("isSingleton", x, bare.isSingleton, false);
}

/**
 * Whether `x` is nonempty and bounded.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!isCommonInterval | isCommonInterval without decorations}
 */
export function isCommonInterval(x: DecoratedIntervalLike): boolean {
  return query("isCommonInterval", x, bare.isCommonInterval, false);
}

/**
 * Whether `x` is [0, 0].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!isZero | isZero without decorations}
 */
export function isZero(x: DecoratedIntervalLike): boolean {
  return query("isZero", x, bare.isZero, false);
}

/**
 * Whether 0 is a member of `x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!hasZero | hasZero without decorations}
 */
export function hasZero(x: DecoratedIntervalLike): boolean {
  return query("hasZero", x, bare.hasZero, false);
}

/**
 * Whether the double `m` is a member of `x`. Infinities and NaN never are.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer. `TypeError`
 * unless `m` is a number.
 * @see {@link @ulpwise/interval-arith!isMember | isMember without decorations}
 */
export function isMember(m: number, x: DecoratedIntervalLike): boolean {
  checkNumber("isMember", "m", m);
  return query("isMember", x, (part) => bare.isMember(m, part), false);
}

/**
 * Whether `x` and `y` are the same set, whatever their decorations. NaI equals nothing.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!equal | equal without decorations}
 */
export function equal(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("equal", x, y, bare.equal, false);
}

/**
 * Whether every member of `x` is in `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!subset | subset without decorations}
 */
export function subset(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("subset", x, y, bare.subset, false);
}

/**
 * Whether `x` lies strictly inside `y`: every member of `x` has members of `y` on both sides.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!interior | interior without decorations}
 */
export function interior(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("interior", x, y, bare.interior, false);
}

/**
 * Whether `x` and `y` share no member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!disjoint | disjoint without decorations}
 */
export function disjoint(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("disjoint", x, y, bare.disjoint, false);
}

/**
 * Whether each bound of `x` is at most that of `y`. For “certainly at most”, use `precedes`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!less | less without decorations}
 */
export function less(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("less", x, y, bare.less, false);
}

/**
 * Whether each bound of `x` is below that of `y`, or the same infinity. For “certainly below”, use
 * `strictPrecedes`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!strictLess | strictLess without decorations}
 */
export function strictLess(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("strictLess", x, y, bare.strictLess, false);
}

/**
 * Whether every member of `x` is at most every member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!precedes | precedes without decorations}
 */
export function precedes(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("precedes", x, y, bare.precedes, false);
}

/**
 * Whether every member of `x` is below every member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!strictPrecedes | strictPrecedes without decorations}
 */
export function strictPrecedes(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("strictPrecedes", x, y, bare.strictPrecedes, false);
}

/**
 * Names how `x` lies relative to `y`, as one of sixteen states. It is undefined if either is NaI.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!overlap | overlap without decorations}
 */
export function overlap(x: DecoratedIntervalLike, y: DecoratedIntervalLike): OverlapState | undefined {
  return relate<OverlapState | undefined>("overlap", x, y, bare.overlap, undefined);
}
