import type { BoundType } from "../generic/bound-type.ts";
import { printDecimal, printExact } from "./text/print.ts";
import type { Interval as Fields } from "./types.ts";

// Every result is a new, unfrozen instance, so that all share one hidden class. The fields are only
// declared: initialising them to undefined would cost them their double representation.
class Interval implements Fields {
  declare readonly lo: number;
  declare readonly hi: number;

  constructor(lo: number, hi: number) {
    this.lo = lo;
    this.hi = hi;
  }

  toString(): string {
    return printDecimal(this);
  }

  toJSON(): string {
    return printExact(this);
  }
}

/** An interval from bounds that are known to be valid. Adding 0 turns -0 into +0. */
export function unchecked(lo: number, hi: number): Fields {
  return new Interval(lo + 0, hi + 0);
}

export function empty(): Fields {
  return new Interval(Infinity, -Infinity);
}

export function entire(): Fields {
  return new Interval(-Infinity, Infinity);
}

/** Doubles as the bounds of the generic case logic. */
export const DOUBLES: BoundType<number, Fields> = {
  of: (value) => value,
  less: (a, b) => a < b,
  sign: (a) => a,
  neg: (a) => -a,
  make: unchecked,
};
