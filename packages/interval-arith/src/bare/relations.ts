import { checkNumber } from "@ulpwise/tooling/checks";
import * as generic from "../generic/relations.ts";
import { operand } from "./operand.ts";
import type { IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

/** Whether `x` has no members. */
export function isEmpty(x: IntervalLike): boolean {
  return operand(x, "isEmpty: x").lo === Infinity;
}

/** Whether `x` is [0, 0]. */
export function isZero(x: IntervalLike): boolean {
  const { lo, hi } = operand(x, "isZero: x");
  return lo === 0 && hi === 0;
}

/** Whether 0 is a member of `x`. */
export function hasZero(x: IntervalLike): boolean {
  const { lo, hi } = operand(x, "hasZero: x");
  return lo <= 0 && hi >= 0;
}

/** Whether the double `m` is a member of `x`. Infinities and NaN never are. */
export function isMember(m: number, x: IntervalLike): boolean {
  checkNumber("isMember", "m", m);
  return generic.isMember(DOUBLES, m, operand(x, "isMember: x"));
}

/** Whether `x` is the whole real line. */
export function isEntire(x: IntervalLike): boolean {
  return generic.isEntire(DOUBLES, operand(x, "isEntire: x"));
}

/** Whether `x` has exactly one member. */
export function isSingleton(x: IntervalLike): boolean {
  return generic.isSingleton(DOUBLES, operand(x, "isSingleton: x"));
}

/** Whether `x` is nonempty and bounded. */
export function isCommonInterval(x: IntervalLike): boolean {
  return generic.isCommonInterval(DOUBLES, operand(x, "isCommonInterval: x"));
}

/** Whether `x` and `y` are the same set. */
export function equal(x: IntervalLike, y: IntervalLike): boolean {
  return generic.equal(DOUBLES, operand(x, "equal: x"), operand(y, "equal: y"));
}

/** Whether every member of `x` is in `y`. */
export function subset(x: IntervalLike, y: IntervalLike): boolean {
  return generic.subset(DOUBLES, operand(x, "subset: x"), operand(y, "subset: y"));
}

/** Whether every member of `x` has members of `y` on both sides. */
export function interior(x: IntervalLike, y: IntervalLike): boolean {
  return generic.interior(DOUBLES, operand(x, "interior: x"), operand(y, "interior: y"));
}

/** Whether `x` and `y` share no member. */
export function disjoint(x: IntervalLike, y: IntervalLike): boolean {
  return generic.disjoint(DOUBLES, operand(x, "disjoint: x"), operand(y, "disjoint: y"));
}

/** Whether each bound of `x` is at most that of `y`. For “certainly at most”, use `precedes`. */
export function less(x: IntervalLike, y: IntervalLike): boolean {
  return generic.less(DOUBLES, operand(x, "less: x"), operand(y, "less: y"));
}

/** Whether each bound of `x` is below that of `y`, or the same infinity. */
export function strictLess(x: IntervalLike, y: IntervalLike): boolean {
  return generic.strictLess(DOUBLES, operand(x, "strictLess: x"), operand(y, "strictLess: y"));
}

/** Whether every member of `x` is at most every member of `y`. */
export function precedes(x: IntervalLike, y: IntervalLike): boolean {
  return generic.precedes(DOUBLES, operand(x, "precedes: x"), operand(y, "precedes: y"));
}

/** Whether every member of `x` is below every member of `y`. */
export function strictPrecedes(x: IntervalLike, y: IntervalLike): boolean {
  return generic.strictPrecedes(DOUBLES, operand(x, "strictPrecedes: x"), operand(y, "strictPrecedes: y"));
}

/** How `x` lies to `y`, as one of sixteen states. */
export function overlap(x: IntervalLike, y: IntervalLike): generic.OverlapState {
  return generic.overlap(DOUBLES, operand(x, "overlap: x"), operand(y, "overlap: y"));
}
