import { fromRatio, integerDecode } from "@ulpwise/ieee-core";
import { fixedExp, fixedLog } from "../math/fixed-point.ts";
import type { SignedLog } from "./signed-log.ts";

/** Every double is a whole number of units of 2^-1074. */
const FRACTION_BITS = 1074;
/** Cancelling even 2,000 bits takes terms that were made for it. */
const MOST_BITS = 32_768;
/** Covers 2^16 for the Taylor series of `fixedExp` and 2^21 for its squarings, with room to spare. */
const GUARD_BITS = 48;
const LOG_BITS = 128n;

function unitsOf(x: number): bigint {
  const { mantissa, exponent, sign } = integerDecode(x);
  return BigInt(sign * mantissa) << BigInt(exponent + FRACTION_BITS);
}

const bitLength = (positive: bigint): number => positive.toString(2).length;
const magnitudeOf = (n: bigint): bigint => (n < 0n ? -n : n);

/** Each distinct value with the exact total of its weights, unless that is 0. */
function mergedTerms(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
): [value: number, weight: bigint][] {
  const totals = new Map<number, bigint>();
  for (let i = 0; i < values.length; i++) {
    if (weights[i] !== 0 && values[i] > -Infinity)
      totals.set(values[i], (totals.get(values[i]) ?? 0n) + unitsOf(weights[i]));
  }
  return [...totals].filter(([, weight]) => weight !== 0n);
}

/** exp(`distance`) in units of 2^-`bits`, for a distance from 0 to 2^15 in units of 2^-1074. */
function growth(distance: bigint, bits: number): bigint {
  const squarings = Math.max(0, bitLength(distance) - FRACTION_BITS + 6);
  let result = fixedExp(distance << BigInt(bits - FRACTION_BITS - squarings), BigInt(bits));
  for (let i = 0; i < squarings; i++) result = (result * result) >> BigInt(bits);
  return result;
}

/** `base` + log(`positive` × 2^`power`), with `base` in units of 2^-1074. */
function addLogOf(base: bigint, positive: bigint, power: number): number {
  const whole = bitLength(positive) - 1;
  const log =
    fixedLog(positive, 1n << BigInt(whole), LOG_BITS) + BigInt(whole + power) * fixedLog(2n, 1n, LOG_BITS);
  return fromRatio(base + (log << (BigInt(FRACTION_BITS) - LOG_BITS)), 1n << BigInt(FRACTION_BITS));
}

/**
 * `logSumExpWeighted` of terms that are finite or zero, at a precision that rises until 64 bits survive.
 * Once equal values are merged, the sum is 0 only if it has no terms (Lindemann and Weierstrass).
 */
export function exactWeightedSum(values: ArrayLike<number>, weights: ArrayLike<number>): SignedLog {
  const merged = mergedTerms(values, weights);
  if (merged.length === 0) return { log: -Infinity, sign: 0 };
  const largest = merged.reduce((most, [value]) => Math.max(most, value), -Infinity);
  // A term over exp(largest) is under 2^size of the weights' units.
  const terms = merged.map(([value, weight]) => ({
    weight,
    distance: unitsOf(largest) - unitsOf(value),
    size: bitLength(magnitudeOf(weight)) + 1 - (largest - value) * Math.LOG2E,
  }));
  const top = Math.ceil(terms.reduce((most, { size }) => Math.max(most, size), -Infinity));

  for (let bits = 128; bits <= MOST_BITS; bits *= 2) {
    // In units of 2^(top - bits). Each term is off by under two of them, the dropped ones too.
    let total = 0n;
    for (const { weight, distance, size } of terms) {
      if (size < top - bits) continue;
      total += (weight << BigInt(2 * bits + GUARD_BITS - top)) / growth(distance, bits + GUARD_BITS);
    }
    if (magnitudeOf(total) > BigInt(terms.length) << 65n) {
      const log = addLogOf(unitsOf(largest), magnitudeOf(total), top - bits - FRACTION_BITS);
      return { log, sign: total > 0n ? 1 : -1 };
    }
  }
  throw new RangeError(`logSumExpWeighted: the terms cancel to more than ${MOST_BITS} bits`);
}
