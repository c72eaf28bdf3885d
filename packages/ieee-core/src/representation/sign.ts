import { asNumber } from "./argument.ts";
import { highWord, lowWord } from "./scratch.ts";

/**
 * Whether the sign bit is set, as it is in -0. The sign of a NaN is best effort.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [-1, -0, 0].map(isSignNegative); // => [true, true, false]
 * ```
 */
export function isSignNegative(x: number): boolean {
  return highWord(asNumber("isSignNegative", "x", x)) < 0;
}

/**
 * Whether the sign bit is clear, as it is in +0. The sign of a NaN is best effort.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [1, 0, -0].map(isSignPositive); // => [true, true, false]
 * ```
 */
export function isSignPositive(x: number): boolean {
  return highWord(asNumber("isSignPositive", "x", x)) >= 0;
}

/**
 * The sign of `x` as 1 or -1. Unlike `Math.sign`, it gives those for the zeros too. NaN gives NaN.
 *
 * @example
 * ```ts
 * [-3, -0, 0].map(signum); // => [-1, -1, 1]
 * ```
 */
export function signum(x: number): number {
  const value = +x;
  return value !== value ? value : (highWord(value) >> 31) | 1;
}

/**
 * The magnitude of `x` with the sign of `sign`.
 *
 * @throws `TypeError` if `sign` is not a number.
 * @example
 * ```ts
 * copySign(3, -0); // => -3
 * ```
 */
export function copySign(x: number, sign: number): number {
  return (highWord(x) ^ highWord(asNumber("copySign", "sign", sign))) < 0 ? -x : +x;
}

/**
 * Whether two doubles have the same bits: the zeros differ, and so may two NaNs. `Object.is` takes all NaNs as one.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * identical(0, -0); // => false
 * ```
 */
export function identical(a: number, b: number): boolean {
  const x = asNumber("identical", "a", a);
  const y = asNumber("identical", "b", b);
  return highWord(x) === highWord(y) && lowWord(x) === lowWord(y);
}
