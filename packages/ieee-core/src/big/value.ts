import { integerDecode } from "../representation/exponent.ts";
import { bitLength, magnitudeOf } from "./integer.ts";

/** The number `mantissa × 2^exponent`. The mantissa is odd, so each number has one form. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** An exact floating-point datum of any length. Only ±0, ±∞ and NaN are held as a `number`. */
export type Value = Dyadic | number;

export const ONE: Dyadic = { mantissa: 1n, exponent: 0 };
export const MINUS_ONE: Dyadic = { mantissa: -1n, exponent: 0 };

/** `mantissa × 2^exponent`, for any mantissa but 0. */
export function dyadic(mantissa: bigint, exponent: number): Dyadic {
  if (mantissa & 1n) return { mantissa, exponent };
  const zeros = bitLength(mantissa & -mantissa) - 1;
  return { mantissa: mantissa >> BigInt(zeros), exponent: exponent + zeros };
}

/** The value of an integer. */
export function fromInteger(n: bigint): Value {
  return n === 0n ? 0 : dyadic(n, 0);
}

/** The value of a double. */
export function fromDouble(x: number): Value {
  if (x === 0 || !Number.isFinite(x)) return x;
  const { sign, mantissa, exponent } = integerDecode(x);
  return dyadic(BigInt(sign * mantissa), exponent);
}

/** The integer t with 2^(t-1) ≤ |x| < 2^t. */
export function orderOf(x: Dyadic): number {
  return x.exponent + bitLength(x.mantissa);
}

/** ±1 in place of a finite nonzero value, so that the arithmetic of doubles can settle special cases. */
export function proxyOf(x: Value): number {
  if (typeof x === "number") return x;
  return x.mantissa < 0n ? -1 : 1;
}

/** Whether the sign is minus, as it is for -0. False for NaN. */
export function isNegative(x: Value): boolean {
  return typeof x === "number" ? x < 0 || 1 / x < 0 : x.mantissa < 0n;
}

/** -x. */
export function negate(x: Value): Value {
  return typeof x === "number" ? -x : { mantissa: -x.mantissa, exponent: x.exponent };
}

/** |x|. */
export function absolute(x: Dyadic): Dyadic {
  return x.mantissa < 0n ? { mantissa: -x.mantissa, exponent: x.exponent } : x;
}

/** The sign of |x| - 1. */
export function compareMagnitudeToOne(x: Dyadic): number {
  if (orderOf(x) <= 0) return -1;
  return x.exponent === 0 && magnitudeOf(x.mantissa) === 1n ? 0 : 1;
}

/** The sign of x - y: -1, 0 or 1, and NaN if either is NaN. */
export function compareValues(x: Value, y: Value): number {
  const left = proxyOf(x);
  const right = proxyOf(y);
  if (left !== right) return Math.sign(left - right);
  if (typeof x === "number" || typeof y === "number") return 0;
  const gap = orderOf(x) - orderOf(y);
  if (gap !== 0) return gap > 0 ? left : -left;
  const shift = x.exponent - y.exponent;
  const a = shift > 0 ? x.mantissa << BigInt(shift) : x.mantissa;
  const b = shift < 0 ? y.mantissa << BigInt(-shift) : y.mantissa;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** x as a number if it is an integer below 2^bits in magnitude, for `bits` ≤ 53. */
export function smallInteger(x: Dyadic, bits: number): number | undefined {
  return x.exponent >= 0 && orderOf(x) <= bits ? Number(x.mantissa << BigInt(x.exponent)) : undefined;
}
