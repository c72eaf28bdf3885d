import { type Rounding, roundsAway } from "../arithmetic/rounding.ts";
import { bitLength } from "./integer.ts";
import { dyadic, type Value } from "./value.ts";

/** A set of binary floating-point numbers. */
export interface Format {
  readonly precision: number;
  /** The least positive number is 2^least. */
  readonly least: number;
  /** Every finite number is below 2^limit. */
  readonly limit: number;
  /** Whether precision tapers off towards 2^least, so that every number is a multiple of it. */
  readonly subnormals: boolean;
}

/** The format of the integers below 2^bits. */
export function integersOf(bits: number): Format {
  return { precision: Math.max(bits, 2), least: 0, limit: Infinity, subnormals: true };
}

/** `mantissa × 2^exponent`, for any mantissa but 0, rounded to `format` as IEEE 754 clauses 4.3 and 7.4 say. */
export function roundDyadic(mantissa: bigint, exponent: number, format: Format, rounding: Rounding): Value {
  const { precision, least, limit } = format;
  const negative = mantissa < 0n;
  const outward = roundsAway(rounding, negative);
  let magnitude = negative ? -mantissa : mantissa;
  const length = bitLength(magnitude);
  const order = exponent + length;
  let unit = order - precision;
  if (order <= least || (format.subnormals && unit < least)) unit = least;

  if (unit > exponent) {
    const dropped = BigInt(Math.min(unit - exponent, length + 1) - 1);
    const halves = magnitude >> dropped;
    const hasHalf = (halves & 1n) === 1n;
    const hasRest = halves << dropped !== magnitude;
    magnitude = halves >> 1n;
    const increments =
      rounding === "nearest"
        ? hasHalf && (hasRest || (magnitude & 1n) === 1n)
        : outward && (hasHalf || hasRest);
    if (increments) magnitude++;
    if (magnitude === 0n) return negative ? -0 : 0;
  } else {
    unit = exponent;
  }

  if (order >= limit && unit + bitLength(magnitude) > limit) {
    if (outward || rounding === "nearest") return negative ? -Infinity : Infinity;
    magnitude = (1n << BigInt(precision)) - 1n;
    unit = limit - precision;
  }
  return dyadic(negative ? -magnitude : magnitude, unit);
}
