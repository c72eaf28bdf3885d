import { show } from "@ulpwise/tooling/checks";
import { areBounds, operand as bareOperand, showInterval } from "../bare/operand.ts";
import { printDecimal, printExact } from "../bare/text/print.ts";
import type { Interval } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import type { Bounds } from "../generic/bound-type.ts";
import type { DecoratedIntervalLike, Decoration, DecoratedInterval as Fields } from "./types.ts";

/** The decorations, weakest first. */
export const DECORATIONS: readonly Decoration[] = ["ill", "trv", "def", "dac", "com"];

class DecoratedInterval implements Fields {
  declare readonly lo: number;
  declare readonly hi: number;
  declare readonly decoration: Decoration;

  constructor(lo: number, hi: number, decoration: Decoration) {
    this.lo = lo;
    this.hi = hi;
    this.decoration = decoration;
  }

  toString(): string {
    return printDecorated(this, printDecimal);
  }

  toJSON(): string {
    return printDecorated(this, printExact);
  }
}

export function printDecorated(x: Fields, print: (x: Interval) => string): string {
  return x.decoration === "ill" ? "[nai]" : `${print(strip(x))}_${x.decoration}`;
}

export function nai(): Fields {
  return new DecoratedInterval(NaN, NaN, "ill");
}

/** The valid interval `x` with `decoration`, which is not "ill", or the strongest weaker one that fits it. */
export function decorate({ lo, hi }: Bounds<number>, decoration: Decoration): Fields {
  const unbounded = lo === -Infinity || hi === Infinity;
  const fitting = lo > hi ? "trv" : unbounded && decoration === "com" ? "dac" : decoration;
  return new DecoratedInterval(lo + 0, hi + 0, fitting);
}

/** The bare part of anything but NaI. A copy, so that the bare operations see one hidden class. */
export function strip(x: Fields): Interval {
  return unchecked(x.lo, x.hi);
}

export function weaker(a: Decoration, b: Decoration): Decoration {
  return a === b || DECORATIONS.indexOf(a) < DECORATIONS.indexOf(b) ? a : b;
}

/** A valid decorated interval, perhaps NaI, from the argument `name` of `caller`. */
export function operand(x: DecoratedIntervalLike, caller: string, name: string): Fields {
  if (typeof x === "object" && x !== null && areBounds(x.lo, x.hi)) {
    const { decoration } = x;
    if (decoration === "com" && x.hi - x.lo < Infinity) return x;
    if (decoration === "dac" || decoration === "def" || decoration === "trv") return x;
  }
  return unusualOperand(x, caller, name);
}

function unusualOperand(x: DecoratedIntervalLike, caller: string, name: string): Fields {
  const label = `${caller}: ${name}`;
  if (typeof x === "number") return decorate(bareOperand(x, label), "com");
  if (x?.decoration === "ill") return nai();
  const bounds = bareOperand(x as Bounds<number>, label);
  const { decoration } = x;
  if (!DECORATIONS.includes(decoration)) {
    const cause = decoration === undefined ? "a bare one. Use newDec" : `the decoration ${show(decoration)}`;
    throw new TypeError(`${label} must be a decorated interval, got ${showInterval(x)}, ${cause}`);
  }
  if (decorate(bounds, decoration).decoration === decoration) return x;
  throw new RangeError(`${label} is ${showInterval(x)}, which cannot be decorated "${decoration}"`);
}
