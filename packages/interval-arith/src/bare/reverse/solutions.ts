import { wrongType } from "@ulpwise/tooling/checks";
import type { Bounds, Direction } from "../../generic/bound-type.ts";
import { operand } from "../operand.ts";
import { convexHull, intersection } from "../sets.ts";
import type { Interval } from "../types.ts";
import { empty, entire } from "../value.ts";

/** Throws if the optional last argument is a number, which is more likely the index that `map` passes. */
export function refuseNumber(x: unknown, caller: string): void {
  if (typeof x !== "number") return;
  throw wrongType(caller, "x", "an interval", x, `Use point(${x}) if that is meant`);
}

/** The optional last argument, checked. */
export function candidates(x: Interval | undefined, caller: string): Interval {
  refuseNumber(x, caller);
  return x === undefined ? entire() : operand(x, `${caller}: x`);
}

/**
 * The tightest hull of the solutions in `x`. Each piece is the tightest enclosure of a connected set of
 * them, so its part in `x` is tightest too, unless that is one point: a rounded or limiting bound may only
 * seem to touch `x`. Such a point is put to `solves`.
 */
export function solutionsIn(
  x: Interval,
  pieces: readonly Interval[],
  solves: (at: Interval) => boolean,
): Interval {
  let result = empty();
  for (const piece of pieces) {
    const part = intersection(piece, x);
    if (part.lo !== part.hi || solves(part)) result = convexHull(result, part);
  }
  return result;
}

export function opposite(direction: Direction): Direction {
  return direction === "up" ? "down" : "up";
}

/** Whether a closed range meets the nonempty `c`, exactly, given the range's bounds rounded inward. */
export function meets(inward: Bounds<number>, c: Interval): boolean {
  const isEmpty = inward.lo === Infinity && inward.hi === -Infinity;
  return !isEmpty && inward.lo <= c.hi && inward.hi >= c.lo;
}

/** Whether a function's value lies in `c`, given its tightest enclosure. */
export function liesIn(value: Interval, c: Interval): boolean {
  return c.lo <= value.lo && value.lo <= value.hi && value.hi <= c.hi;
}
