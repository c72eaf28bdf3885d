import { highWord, lowWord } from "./scratch.ts";

/** Whether the sign bit is set, as it is in -0. The sign of a NaN is best effort. */
export function isSignNegative(x: number): boolean {
  return highWord(x) < 0;
}

/** Whether the sign bit is clear, as it is in +0. The sign of a NaN is best effort. */
export function isSignPositive(x: number): boolean {
  return highWord(x) >= 0;
}

/** 1 or -1 by the sign bit, zeros included; NaN for NaN. */
export function signum(x: number): number {
  return x !== x ? x : (highWord(x) >> 31) | 1;
}

/** The magnitude of `x` with the sign of `sign`. */
export function copySign(x: number, sign: number): number {
  return (highWord(x) ^ highWord(sign)) < 0 ? -x : x;
}

/** Whether the bits are equal: the zeros differ, and so may two NaNs. `Object.is` takes all NaNs as one. */
export function identical(a: number, b: number): boolean {
  return highWord(a) === highWord(b) && lowWord(a) === lowWord(b);
}
