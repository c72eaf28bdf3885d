// These ignore decorations, and are false if any argument is NaI (IEEE 1788, clause 12.12.9).

import { checkNumber } from "@ulpwise/tooling/checks";
import * as bare from "../bare/relations.ts";
import type { OverlapState } from "../generic/relations.ts";
import { query, relate } from "./lift.ts";
import type { DecoratedIntervalLike } from "./types.ts";

/** Whether `x` has no members. */
export function isEmpty(x: DecoratedIntervalLike): boolean {
  return query("isEmpty", x, bare.isEmpty, false);
}

/** Whether `x` is the whole real line. */
export function isEntire(x: DecoratedIntervalLike): boolean {
  return query("isEntire", x, bare.isEntire, false);
}

/** Whether `x` has exactly one member. */
export function isSingleton(x: DecoratedIntervalLike): boolean {
  return query("isSingleton", x, bare.isSingleton, false);
}

/** Whether `x` is nonempty and bounded. */
export function isCommonInterval(x: DecoratedIntervalLike): boolean {
  return query("isCommonInterval", x, bare.isCommonInterval, false);
}

/** Whether `x` is [0, 0]. */
export function isZero(x: DecoratedIntervalLike): boolean {
  return query("isZero", x, bare.isZero, false);
}

/** Whether 0 is a member of `x`. */
export function hasZero(x: DecoratedIntervalLike): boolean {
  return query("hasZero", x, bare.hasZero, false);
}

/** Whether the double `m` is a member of `x`. Infinities and NaN never are. */
export function isMember(m: number, x: DecoratedIntervalLike): boolean {
  checkNumber("isMember", "m", m);
  return query("isMember", x, (part) => bare.isMember(m, part), false);
}

/** Whether `x` and `y` are the same set, whatever their decorations. NaI equals nothing. */
export function equal(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("equal", x, y, bare.equal, false);
}

/** Whether every member of `x` is in `y`. */
export function subset(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("subset", x, y, bare.subset, false);
}

/** Whether every member of `x` has members of `y` on both sides. */
export function interior(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("interior", x, y, bare.interior, false);
}

/** Whether `x` and `y` share no member. */
export function disjoint(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("disjoint", x, y, bare.disjoint, false);
}

/** Whether each bound of `x` is at most that of `y`. For “certainly at most”, use `precedes`. */
export function less(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("less", x, y, bare.less, false);
}

/** Whether each bound of `x` is below that of `y`, or the same infinity. */
export function strictLess(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("strictLess", x, y, bare.strictLess, false);
}

/** Whether every member of `x` is at most every member of `y`. */
export function precedes(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("precedes", x, y, bare.precedes, false);
}

/** Whether every member of `x` is below every member of `y`. */
export function strictPrecedes(x: DecoratedIntervalLike, y: DecoratedIntervalLike): boolean {
  return relate("strictPrecedes", x, y, bare.strictPrecedes, false);
}

/** How `x` lies to `y`; undefined if either is NaI. */
export function overlap(x: DecoratedIntervalLike, y: DecoratedIntervalLike): OverlapState | undefined {
  return relate<OverlapState | undefined>("overlap", x, y, bare.overlap, undefined);
}
