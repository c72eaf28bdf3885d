import { asNumber } from "../representation/argument.ts";
import { checkBits } from "../representation/bits.ts";
import { highWord, lowWord } from "../representation/scratch.ts";

/** Orders two sign-and-magnitude patterns, each given as a signed high word and an unsigned low word. */
export function compareWords(highA: number, lowA: number, highB: number, lowB: number): -1 | 0 | 1 {
  const difference = highA - highB || lowA - lowB;
  if (difference === 0) return 0;
  const bothNegative = (highA & highB) < 0;
  return difference < 0 !== bothNegative ? -1 : 1;
}

/**
 * A comparator that gives every double a place, as IEEE 754's totalOrder does: -NaN < -∞ < … < -0 < +0 < … < +∞ <
 * +NaN. An engine may change a NaN's sign, so a NaN can land at either end.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * [10, 0, -0, 9, -Infinity].sort(totalCompare); // => [-Infinity, -0, 0, 9, 10]
 * ```
 */
export function totalCompare(a: number, b: number): -1 | 0 | 1 {
  const x = asNumber("totalCompare", "a", a);
  const y = asNumber("totalCompare", "b", b);
  if (x < y) return -1;
  return x > y ? 1 : compareWords(highWord(x), lowWord(x), highWord(y), lowWord(y));
}

/**
 * The order of {@link totalCompare} on bit patterns, which is exact for every NaN.
 *
 * @throws `TypeError` unless both are bigints; `RangeError` unless they are from 0 to 2^64 - 1.
 * @example
 * ```ts
 * totalCompareBits(toBits(Infinity), nanBits()); // => -1
 * ```
 */
export function totalCompareBits(a: bigint, b: bigint): -1 | 0 | 1 {
  checkBits("totalCompareBits", "a", a);
  checkBits("totalCompareBits", "b", b);
  return compareWords(
    Number(a >> 32n) | 0,
    Number(a & 0xffffffffn),
    Number(b >> 32n) | 0,
    Number(b & 0xffffffffn),
  );
}

/**
 * The lesser of two numbers, with -0 below +0. A NaN is ignored; of two NaNs, the first is returned.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * [3, NaN, 1].reduce(minNum); // => 1
 * ```
 */
export function minNum(a: number, b: number): number {
  const x = asNumber("minNum", "a", a);
  const y = asNumber("minNum", "b", b);
  if (y !== y) return x;
  return x !== x ? y : Math.min(x, y);
}

/**
 * The greater of two numbers, with +0 above -0. A NaN is ignored; of two NaNs, the first is returned.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * [3, NaN, 1].reduce(maxNum); // => 3
 * ```
 */
export function maxNum(a: number, b: number): number {
  const x = asNumber("maxNum", "a", a);
  const y = asNumber("maxNum", "b", b);
  if (y !== y) return x;
  return x !== x ? y : Math.max(x, y);
}

/**
 * The lesser of two numbers, with -0 below +0. It is NaN if either is.
 *
 * @example
 * ```ts
 * [minimum(0, -0), minimum(1, NaN)]; // => [-0, NaN]
 * ```
 */
export function minimum(a: number, b: number): number {
  return Math.min(a, b);
}

/**
 * The greater of two numbers, with +0 above -0. It is NaN if either is.
 *
 * @example
 * ```ts
 * [maximum(0, -0), maximum(1, NaN)]; // => [0, NaN]
 * ```
 */
export function maximum(a: number, b: number): number {
  return Math.max(a, b);
}

/**
 * `x`, or the nearer of `min` and `max` if it lies outside them. NaN stays NaN.
 *
 * @throws `RangeError` if `min > max` or either is NaN; `TypeError` if either is not a number.
 * @example
 * ```ts
 * clamp(1.5, 0, 1); // => 1
 * ```
 */
export function clamp(x: number, min: number, max: number): number {
  const value = +x;
  const least = asNumber("clamp", "min", min);
  const most = asNumber("clamp", "max", max);
  if (!(least <= most)) throw new RangeError(`clamp: min must be at most max, got min ${min} and max ${max}`);
  if (value < least) return least;
  if (value > most) return most;
  return value;
}
