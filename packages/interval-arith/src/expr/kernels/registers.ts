// A register is two neighbouring numbers of a Float64Array, `lo` then `hi`, named by the index of the first.
// It holds a valid interval; the empty one is (Infinity, -Infinity). Only integers pass between kernels, so
// no double is boxed.
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";

/** "tight" rounds each operation to the nearest doubles outside. "quick" may add a few, but keeps signs and zeros. */
export type Mode = "quick" | "tight";

/** Holds 1 in the tight mode and 0 in the quick one. */
export const IS_TIGHT = 0;
export const ZERO = 2;
export const ONE = 4;
/** Scratch for `mul`, which any other kernel may call. */
export const PRODUCT_SCRATCH = 6;
/** Scratch for inverses. */
export const SCRATCH = 8;
export const OTHER_SCRATCH = 10;
/** Where contraction collects what an inverse gives. */
export const PROPOSAL = 12;
/** The first register that holds a step. */
export const FIRST_STEP = 14;

/** The function has a value at every point of the box. */
export const DEFINED = 1;
/** It is defined, and continuous as restricted to the box. */
export const CONTINUOUS = 2;
/** It is continuous at every point of the box, as seen from outside too. */
export const CONTINUOUS_AROUND = 4;
/** It has derivatives of every order on a neighbourhood of the box. */
export const SMOOTH = 8;

// Each flag comes with all the weaker ones, so that `&` gives the weaker of two sets.
export const WITH_JUMP = 1;
export const TOUCHING_JUMP = 3;
export const WITH_KINK = 7;
export const FLAWLESS = 15;

/** Added to a kernel's flags, shifted left by the position of an operand that the result does not depend on. */
export const IGNORES = 16;

/**
 * Writes the range of an operation over the registers `x`, `y` and `z` to `to`, and returns the flags of that
 * one operation. An integer argument comes in a register after the operands.
 */
export type Kernel = (r: Float64Array, to: number, x: number, y: number, z: number) => number;

/** Writes to `to` an enclosure of the members of one operand that can give a result in the register `value`. */
export type Inverse = (
  r: Float64Array,
  to: number,
  value: number,
  x: number,
  y: number,
  z: number,
) => unknown;

/** Fills in the registers before `FIRST_STEP`. */
export function prepareRegisters(r: Float64Array, mode: Mode): Float64Array {
  r[IS_TIGHT] = +(mode === "tight");
  r.fill(0, ZERO, ZERO + 2);
  return r.fill(1, ONE, ONE + 2);
}

export function read(r: Float64Array, at: number): Interval {
  return unchecked(r[at], r[at + 1]);
}

export function write(r: Float64Array, to: number, { lo, hi }: Interval): void {
  r[to] = lo;
  r[to + 1] = hi;
}

/** Adding 0 turns -0 into +0. */
export function put(r: Float64Array, to: number, lo: number, hi: number): void {
  r[to] = lo + 0;
  r[to + 1] = hi + 0;
}

export function copy(r: Float64Array, to: number, from: number): void {
  r[to] = r[from];
  r[to + 1] = r[from + 1];
}

/** Returns the flags of an empty result. */
export function putEmpty(r: Float64Array, to: number): number {
  put(r, to, Infinity, -Infinity);
  return 0;
}

export function isEmptyAt(r: Float64Array, at: number): boolean {
  return r[at] > r[at + 1];
}

export function hasZeroAt(r: Float64Array, at: number): boolean {
  return r[at] <= 0 && r[at + 1] >= 0;
}

export function putHull(r: Float64Array, to: number, x: number, y: number): void {
  put(r, to, Math.min(r[x], r[y]), Math.max(r[x + 1], r[y + 1]));
}

/** The members of `x` from `lo` to `hi`. */
export function putPart(r: Float64Array, to: number, x: number, lo: number, hi: number): void {
  const from = Math.max(r[x], lo);
  const until = Math.min(r[x + 1], hi);
  if (until - from >= 0) put(r, to, from, until);
  else putEmpty(r, to);
}
