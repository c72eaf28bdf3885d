import { frexp } from "@ulpwise/ieee-core";
import { lengthOf, numberAt, outOfRange } from "@ulpwise/tooling/checks";
import { productError, remainder, sumError } from "../math/exact.ts";
import { expParts } from "../math/exp.ts";
import { addLog } from "../math/log.ts";
import { addParts } from "../running-sum.ts";
import { exactWeightedSum } from "./exact-sum.ts";
import type { SignedLog } from "./signed-log.ts";

const CALLER = "logSumExpWeighted";
// No ratio of two weights makes up for a value this far below the largest.
const BEYOND_ANY_WEIGHT = -2400;
// In units of 2^-62 of a term, `expParts` is off by 8.3: 2.5 in its series, 1 in each of three sums, and 1.4 each in
// the product and in the table's low part times r, which it drops. The second part is then rounded four more times, at
// 1.4 each. So a sum this many times smaller than its terms is within 14ε, and `addLog` adds less than 1ε.
const MOST_CANCELLATION = 1024;

/**
 * The sum of `weights[i] × exp(values[i])`, for weights of any sign and size, as a logarithm and a sign.
 * A weight of 0 or a value of -∞ drops its term.
 *
 * The sign is always right, and `log` is within 16ε × max(1, |log|, |largest value|), however much cancels.
 * A sum under a thousandth of its terms' total size is redone in exact arithmetic, which is far slower.
 *
 * @throws `RangeError` if the lengths differ, or if unequal terms cancel to more than 32,768 bits.
 * @example
 * ```ts
 * logSumExpWeighted([0, Math.log(3)], [1, -1]).sign; // => -1
 * logSumExpWeighted([0, 0, -900], [1, -1, 1]); // => { log: -900, sign: 1 }
 * ```
 */
export function logSumExpWeighted(values: ArrayLike<number>, weights: ArrayLike<number>): SignedLog {
  const length = lengthOf(CALLER, "values", values);
  if (lengthOf(CALLER, "weights", weights) !== length) {
    throw outOfRange(CALLER, "the length of weights", `that of values (${length})`, weights.length);
  }
  let largest = -Infinity;
  let unbounded = 0;
  for (let i = 0; i < length; i++) {
    const value = numberAt(CALLER, "values", values, i);
    const weight = numberAt(CALLER, "weights", weights, i);
    if (value !== value || weight !== weight) unbounded = NaN;
    else if (weight === 0 || value === -Infinity) continue;
    else if (value === Infinity || !Number.isFinite(weight)) unbounded += weight * Infinity;
    else if (value > largest) largest = value;
  }
  if (unbounded !== 0) return { log: Math.abs(unbounded), sign: Math.sign(unbounded) };
  return largest === -Infinity ? { log: largest, sign: 0 } : sumFinite(values, weights, largest);
}

// Terms are measured in units of exp(largest) × 2^power, which is about the size of the greatest.
function sumFinite(values: ArrayLike<number>, weights: ArrayLike<number>, largest: number): SignedLog {
  const counts = (i: number): boolean => weights[i] !== 0 && values[i] - largest > BEYOND_ANY_WEIGHT;
  let power = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (counts(i))
      power = Math.max(power, frexp(weights[i])[1] + Math.ceil((values[i] - largest) * Math.LOG2E));
  }
  // Room below keeps the smallest terms that can matter normal.
  power -= 200;
  const sum = { high: 0, low: 0 };
  let magnitude = 0;
  for (let i = 0; i < values.length; i++) {
    if (!counts(i)) continue;
    const distance = values[i] - largest;
    const [fraction, exponent] = frexp(weights[i]);
    const first = expParts(distance, 0, -sumError(values[i], -largest, distance), exponent - power);
    const product = first * fraction;
    magnitude += Math.abs(product);
    addParts(sum, product, productError(first, fraction, product) + remainder[0] * fraction);
  }
  if (magnitude > MOST_CANCELLATION * Math.abs(sum.high)) return exactWeightedSum(values, weights);
  const sign = Math.sign(sum.high);
  return { log: addLog(largest, sign * sum.high, sign * sum.low, power), sign };
}
