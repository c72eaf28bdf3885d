// Rounds exact values, held as bigints, to either format. Every slow path of the main entry ends here.

import { checkType } from "@ulpwise/tooling/checks";
import { bitLength, magnitudeOf } from "../big/integer.ts";
import { scaleUnchecked } from "../representation/exponent.ts";
import { BINARY64, type Format } from "../representation/format.ts";
import { checkRounding, type Rounding, roundsAway } from "./rounding.ts";

/** The magnitude `dividend / divisor` rounded to an integer, for a value of the given sign. */
export function roundQuotient(
  dividend: bigint,
  divisor: bigint,
  negative: boolean,
  rounding: Rounding,
): bigint {
  const quotient = dividend / divisor;
  const twiceRest = 2n * (dividend - quotient * divisor);
  const away =
    rounding === "nearest"
      ? twiceRest + (quotient & 1n) > divisor
      : twiceRest > 0n && roundsAway(rounding, negative);
  return away ? quotient + 1n : quotient;
}

/** `numerator / denominator × 2^exponent` rounded once, for a non-zero numerator and a positive denominator. */
export function roundExact(
  format: Format,
  numerator: bigint,
  denominator: bigint,
  exponent: number,
  rounding: Rounding,
): number {
  const negative = numerator < 0n;
  const magnitude = magnitudeOf(numerator);
  // The ratio lies in [2^(size - 1), 2^size).
  let size = bitLength(magnitude) - bitLength(denominator);
  if (magnitude >> BigInt(size) >= denominator) size++;
  const unit = Math.max(size + exponent - format.precision, format.leastExponent);
  // Everything below a quarter of a unit rounds alike, so a vast negative exponent builds no vast divisor.
  const shift = Math.min(unit - exponent, size + 2);
  const units =
    shift < 0
      ? roundQuotient(magnitude << BigInt(-shift), denominator, negative, rounding)
      : roundQuotient(magnitude, denominator << BigInt(shift), negative, rounding);
  let result = scaleUnchecked(Number(units), unit);
  if (result > format.maxFinite) {
    result = rounding === "nearest" || roundsAway(rounding, negative) ? Infinity : format.maxFinite;
  }
  return negative ? -result : result;
}

/** `fromRatioRounded` in either format. */
export function fromRatioIn(
  format: Format,
  functionName: string,
  numerator: bigint,
  denominator: bigint,
  rounding: Rounding,
): number {
  checkType(functionName, "numerator", numerator, "bigint");
  checkType(functionName, "denominator", denominator, "bigint");
  checkRounding(functionName, rounding);
  if (numerator === 0n || denominator === 0n) {
    return Math.sign(Number(numerator)) / Math.sign(Number(denominator));
  }
  return roundExact(format, denominator < 0n ? -numerator : numerator, magnitudeOf(denominator), 0, rounding);
}

/**
 * The double nearest to the quotient of two bigints, however large they are. Zeros behave as in division: 1n over
 * 0n is Infinity, and 0n over 0n is NaN.
 *
 * @throws `TypeError` unless both are bigints.
 * @example
 * ```ts
 * fromRatio(10n ** 400n, 4n * 10n ** 400n); // => 0.25
 * ```
 */
export function fromRatio(numerator: bigint, denominator: bigint): number {
  return fromRatioIn(BINARY64, "fromRatio", numerator, denominator, "nearest");
}

/**
 * The quotient of two bigints, rounded once in the direction that you choose.
 *
 * @throws `TypeError` unless both are bigints. `RangeError` for an unknown `rounding`.
 * @example
 * ```ts
 * fromRatioRounded(1n, 10n, "down"); // => 0.09999999999999999
 * ```
 */
export function fromRatioRounded(numerator: bigint, denominator: bigint, rounding: Rounding): number {
  return fromRatioIn(BINARY64, "fromRatioRounded", numerator, denominator, rounding);
}
