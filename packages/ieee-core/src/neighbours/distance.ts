import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { asNumber } from "../representation/argument.ts";
import { fromBits, toBits } from "../representation/bits.ts";
import { logB, scaleUnchecked, ulpExponent } from "../representation/exponent.ts";
import { BINARY64, type Format } from "../representation/format.ts";
import { highWord, lowWord } from "../representation/scratch.ts";

/** `ulp` in either format. */
export function ulpIn(format: Format, x: number): number {
  return Number.isFinite(x) ? scaleUnchecked(1, ulpExponent(format, x)) : Math.abs(x);
}

/**
 * The unit in the last place of `x`: the gap from its magnitude to the next larger double. An infinity gives
 * Infinity.
 *
 * @example
 * ```ts
 * ulp(1); // => Number.EPSILON
 * ulp(1e16); // => 2
 * ```
 */
export function ulp(x: number): number {
  return ulpIn(BINARY64, +x);
}

/**
 * How many steps from one double to the next separate `a` and `b`, exact up to 2^53. The two zeros are 0 apart. It
 * is NaN if either is.
 *
 * @example
 * ```ts
 * ulpDistance(0.1 + 0.2, 0.3); // => 1
 * ```
 */
export function ulpDistance(a: number, b: number): number {
  if (Number.isNaN(+a) || Number.isNaN(+b)) return NaN;
  const highA = highWord(a);
  const highB = highWord(b);
  const side = ((highA ^ highB) >> 31) | 1;
  const high = (highA & 0x7fffffff) - side * (highB & 0x7fffffff);
  return Math.abs(high * 0x100000000 + (lowWord(a) - side * lowWord(b)));
}

/** `almostEqual` for a distance already measured. */
export function isWithin(distance: number, ulps: number): boolean {
  checkNumber("almostEqual", "ulps", ulps);
  if (!(ulps >= 0)) throw outOfRange("almostEqual", "ulps", "at least 0", ulps);
  if (ulps > 0 && ulps < 0.5) {
    const fix = "For a tolerance, write Math.abs(a - b) <= tolerance";
    throw outOfRange("almostEqual", "ulps", "a count of steps, such as 4", ulps, fix);
  }
  return distance <= ulps;
}

/**
 * Whether `a` and `b` are at most `ulps` doubles apart, which suits large and small numbers alike. It is never true
 * of NaN. Doubles are densest at 0, so compare with 0 by an absolute tolerance instead.
 *
 * @throws `TypeError` if an argument is not a number. `RangeError` if `ulps` is negative or NaN, or looks like a
 * tolerance: above 0 and below 0.5.
 * @example
 * ```ts
 * almostEqual(0.1 + 0.2, 0.3, 4); // => true
 * almostEqual(1e-20, 0, 4); // => false
 * ```
 */
export function almostEqual(a: number, b: number, ulps: number): boolean {
  return isWithin(ulpDistance(asNumber("almostEqual", "a", a), asNumber("almostEqual", "b", b)), ulps);
}

function rank(x: number): bigint {
  return x < 0 ? -toBits(-x) : toBits(Math.abs(x));
}

/**
 * The double that has as many doubles between it and `a` as between it and `b`, the one nearer zero if two do. A
 * search that halves with it ends within 64 steps. NaN if either is.
 *
 * @example
 * ```ts
 * bisect(1, 16); // => 4
 * ```
 */
export function bisect(a: number, b: number): number {
  const [x, y] = [+a, +b];
  if (x !== x || y !== y) return NaN;
  const middle = (rank(x) + rank(y)) / 2n;
  if (middle === 0n) return x + y < 0 || Object.is(x + y, -0) ? -0 : 0;
  return middle < 0n ? -fromBits(-middle) : fromBits(middle);
}

/** `sameSignificandBits` in either format, given `a - b` as that format rounds it. */
export function sameSignificandBitsIn(format: Format, a: number, b: number, difference: number): number {
  if (a === b) return format.precision;
  const exponentA = logB(a);
  const exponentB = logB(b);
  // The mean exponent treats both arguments alike when they lie either side of a power of two.
  const gap = Math.floor((exponentA + exponentB - 1) / 2) - logB(difference);
  if (gap > 0) return gap + 1;
  return gap === 0 && exponentA === exponentB ? 1 : 0;
}

/**
 * To how many leading bits `a` and `b` agree: 53 if equal; 0 if either is NaN or they differ by a factor of two.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * sameSignificandBits(Math.PI, 3.14159); // => 20
 * ```
 */
export function sameSignificandBits(a: number, b: number): number {
  const x = asNumber("sameSignificandBits", "a", a);
  const y = asNumber("sameSignificandBits", "b", b);
  return sameSignificandBitsIn(BINARY64, x, y, x - y);
}

/**
 * The number halfway between `a` and `b`, rounded once. Unlike `(a + b) / 2`, it does not overflow on the way.
 *
 * @example
 * ```ts
 * midpoint(1e308, 1.5e308); // => 1.25e308
 * ```
 */
export function midpoint(a: number, b: number): number {
  const sum = +a + +b;
  return Number.isFinite(sum) ? sum / 2 : a / 2 + b / 2;
}
