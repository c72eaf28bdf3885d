import { checkInteger } from "@ulpwise/tooling/checks";
import { asNumber } from "./argument.ts";
import { MIN_NORMAL } from "./constants.ts";
import { BINARY64, type Format } from "./format.ts";
import { highWord, scratch } from "./scratch.ts";

const TWO_TO_64 = 18446744073709551616;

/** 2^n for an integer n from -1022 to 1023. Built from bits, since engines may approximate `2 ** n`. */
function powerOfTwo(n: number): number {
  scratch.setInt32(4, 0);
  scratch.setInt32(0, (n + 1023) << 20);
  return scratch.getFloat64(0);
}

/** `ldexp` for an exponent known to be an integer. */
export function scaleUnchecked(x: number, exponent: number): number {
  let scaled = x;
  let rest = exponent;
  for (let step = 0; step < 2 && rest > 1023; step++) {
    scaled *= powerOfTwo(1023);
    rest -= 1023;
  }
  // Steps down leave a factor below 2^-53, so if one of them rounds, the result is zero either way.
  for (let step = 0; step < 2 && rest < -1022; step++) {
    scaled *= powerOfTwo(-969);
    rest += 969;
  }
  return scaled * powerOfTwo(Math.max(-1022, Math.min(rest, 1023)));
}

/**
 * `x × 2^exponent`, rounded once, even where that power of two is itself out of range. It undoes {@link frexp}.
 *
 * @throws `RangeError` unless `exponent` is an integer or infinite.
 * @example
 * ```ts
 * ldexp(0.75, 4); // => 12
 * ```
 */
export function ldexp(x: number, exponent: number): number {
  if (Math.trunc(exponent) !== exponent) checkInteger("ldexp", "exponent", exponent);
  return scaleUnchecked(x, exponent);
}

/**
 * The binary exponent of `x`: `floor(log2 |x|)`, exactly, subnormals included. A zero gives -∞, and an infinity +∞.
 *
 * @example
 * ```ts
 * [1, 1023, 0.25].map(logB); // => [0, 9, -2]
 * ```
 */
export function logB(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude < Infinity)) return magnitude;
  if (magnitude >= MIN_NORMAL) return (highWord(magnitude) >> 20) - 1023;
  return magnitude === 0 ? -Infinity : (highWord(magnitude * TWO_TO_64) >> 20) - 1023 - 64;
}

/**
 * Splits `x` into `fraction × 2^exponent` with 0.5 ≤ |fraction| < 1. Zeros, infinities and NaN give `[x, 0]`.
 *
 * @example
 * ```ts
 * frexp(12); // => [0.75, 4]
 * ```
 */
export function frexp(x: number): [fraction: number, exponent: number] {
  const exponent = logB(x) + 1;
  return Number.isFinite(exponent) ? [scaleUnchecked(x, -exponent), exponent] : [+x, 0];
}

/** The exponent of the last significand bit of a finite `x` in `format`. */
export function ulpExponent(format: Format, x: number): number {
  return Math.max(logB(x) + 1 - format.precision, format.leastExponent);
}

/** A finite value as `sign × mantissa × 2^exponent`, all three integers. */
export interface IntegerParts {
  readonly mantissa: number;
  readonly exponent: number;
  readonly sign: 1 | -1;
}

/**
 * Splits `x` into integers whose value is `sign × mantissa × 2^exponent`. Infinities and NaN decode as if they were
 * normal numbers.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * integerDecode(-1); // => { mantissa: 2 ** 52, exponent: -52, sign: -1 }
 * ```
 */
export function integerDecode(x: number): IntegerParts {
  scratch.setFloat64(0, asNumber("integerDecode", "x", x));
  const high = scratch.getInt32(0);
  const field = (high >> 20) & 0x7ff;
  const top = (high & 0xfffff) | (field === 0 ? 0 : 0x100000);
  return {
    mantissa: top * 0x100000000 + scratch.getUint32(4),
    exponent: Math.max(field - 1, 0) + BINARY64.leastExponent,
    sign: high < 0 ? -1 : 1,
  };
}
