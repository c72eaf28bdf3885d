import { asNumber } from "./argument.ts";
import { highWord, lowWord } from "./scratch.ts";

/** Whether the sign bit is set, as it is in -0. The sign of a NaN is best effort. */
export function isSignNegative(x: number): boolean {
  return highWord(asNumber("isSignNegative", "x", x)) < 0;
}

/** Whether the sign bit is clear, as it is in +0. The sign of a NaN is best effort. */
export function isSignPositive(x: number): boolean {
  return highWord(asNumber("isSignPositive", "x", x)) >= 0;
}

/** 1 or -1 by the sign bit, zeros included; NaN for NaN. */
export function signum(x: number): number {
  const value = +x;
  return value !== value ? value : (highWord(value) >> 31) | 1;
}

/** The magnitude of `x` with the sign of `sign`. */
export function copySign(x: number, sign: number): number {
  return (highWord(x) ^ highWord(asNumber("copySign", "sign", sign))) < 0 ? -x : +x;
}

/** Whether the bits are equal: the zeros differ, and so may two NaNs. `Object.is` takes all NaNs as one. */
export function identical(a: number, b: number): boolean {
  const x = asNumber("identical", "a", a);
  const y = asNumber("identical", "b", b);
  return highWord(x) === highWord(y) && lowWord(x) === lowWord(y);
}
