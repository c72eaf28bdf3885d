// What each function's domain says about a box of nonempty inputs: the local decoration of IEEE 1788.
// Boundedness is judged later, so "com" here means defined and continuous at every point.

import { hasZero, isEntire } from "../bare/relations.ts";
import type { Interval } from "../bare/types.ts";
import type { Domain } from "../generic/domains.ts";
import type { Decoration } from "./types.ts";

export type UnaryRule = (x: Interval, result: Interval) => Decoration;

export type BinaryRule = (x: Interval, y: Interval, result: Interval) => Decoration;

export function definedIf(defined: boolean): Decoration {
  return defined ? "com" : "trv";
}

/** For a function that is continuous on all reals. */
export function everywhere(): Decoration {
  return "com";
}

/** For an operation on sets, which extends no function of points (clause 11.7.1). */
export function trivial(): Decoration {
  return "trv";
}

export function inside({ lo, hi }: Interval, domain: Domain): Decoration {
  if (!domain.open) return definedIf(domain.lo <= lo && hi <= domain.hi);
  return definedIf(domain.lo < lo && (hi < domain.hi || domain.hi === Infinity));
}

export function exceptZero(x: Interval): Decoration {
  return definedIf(!hasZero(x));
}

/** For `tan` and `sec`, whose result is entire just when it crosses a pole. */
export function betweenPoles(_: Interval, result: Interval): Decoration {
  return definedIf(!isEntire(result));
}

/** For `cot` and `csc`, which also have a pole that a bound can equal. */
export function betweenPolesAndZero(x: Interval, result: Interval): Decoration {
  return definedIf(!isEntire(result) && !hasZero(x));
}

/** For a step function: continuous on `x` if constant there, and at every point unless a bound is a jump. */
export function steps(x: Interval, result: Interval, isJump: (at: number) => boolean): Decoration {
  if (result.lo !== result.hi) return "def";
  return isJump(x.lo) || isJump(x.hi) ? "dac" : "com";
}
