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

/** IEEE 754 totalOrder: -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN. A NaN's sign and payload are best effort. */
export function totalCompare(a: number, b: number): -1 | 0 | 1 {
  const x = asNumber("totalCompare", "a", a);
  const y = asNumber("totalCompare", "b", b);
  if (x < y) return -1;
  return x > y ? 1 : compareWords(highWord(x), lowWord(x), highWord(y), lowWord(y));
}

/** `totalCompare` on bit patterns, exact for every NaN. */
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

/** The lesser number, with -0 below +0. A NaN is ignored; of two NaNs, the first is returned. */
export function minNum(a: number, b: number): number {
  const x = asNumber("minNum", "a", a);
  const y = asNumber("minNum", "b", b);
  if (y !== y) return x;
  return x !== x ? y : Math.min(x, y);
}

/** The greater number, with +0 above -0. A NaN is ignored; of two NaNs, the first is returned. */
export function maxNum(a: number, b: number): number {
  const x = asNumber("maxNum", "a", a);
  const y = asNumber("maxNum", "b", b);
  if (y !== y) return x;
  return x !== x ? y : Math.max(x, y);
}

/** The lesser number, with -0 below +0. NaN if either is. */
export function minimum(a: number, b: number): number {
  return Math.min(a, b);
}

/** The greater number, with +0 above -0. NaN if either is. */
export function maximum(a: number, b: number): number {
  return Math.max(a, b);
}

/** `x` held within `[min, max]`; NaN stays NaN. Throws `RangeError` if `min > max` or either is NaN. */
export function clamp(x: number, min: number, max: number): number {
  const value = +x;
  const least = asNumber("clamp", "min", min);
  const most = asNumber("clamp", "max", max);
  if (!(least <= most)) throw new RangeError(`clamp: min must be at most max, got min ${min} and max ${max}`);
  if (value < least) return least;
  if (value > most) return most;
  return value;
}
