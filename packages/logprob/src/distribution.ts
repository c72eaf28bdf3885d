import { checkFunction, checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { sumOf } from "./log-sum-exp.ts";
import { remainder } from "./math/exact.ts";
import { term, UNSCALE } from "./math/exp.ts";
import { addLog, addLog1p } from "./math/log.ts";
import { addParts, othersOverLargest } from "./running-sum.ts";
import { countInfinite } from "./softmax.ts";

/**
 * How uncertain the distribution `softmax(values)` is: its entropy in nats, within 4ε of itself. Divide by
 * `Math.LN2` for bits. NaN where `softmax` is, and for no values.
 *
 * @throws `TypeError` if a value is not a number.
 * @example
 * ```ts
 * entropy([0, 0]) / Math.LN2; // => 1
 * ```
 */
export function entropy(values: ArrayLike<number>): number {
  const sum = sumOf("entropy", values);
  const { largest } = sum;
  if (!Number.isFinite(largest)) return largest === Infinity ? addLog(0, countInfinite(values), 0, 0) : NaN;
  const others = othersOverLargest(sum);
  const logTotal = addLog1p(0, others, remainder[0]);
  // The mean distance below the largest value. Neither part is negative, so nothing cancels.
  const moment = { high: 0, low: 0 };
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const weight = term(x, largest);
    if (weight > 0) addParts(moment, weight * (largest - x), 0);
  }
  return logTotal + (moment.high / (1 + others)) * UNSCALE;
}

/**
 * An index drawn at random with the probabilities `softmax(values)`, from one number in [0, 1) that `source`
 * gives. It is never that of a -∞.
 *
 * @throws `RangeError` if the values hold NaN or nothing above -∞.
 * @example
 * ```ts
 * sampleIndex([-1000, -Infinity, -1000], () => 0.75); // => 2
 * ```
 */
export function sampleIndex(values: ArrayLike<number>, source: () => number = Math.random): number {
  checkFunction("sampleIndex", "source", source);
  const sum = sumOf("sampleIndex", values);
  const { largest } = sum;
  if (!(largest > -Infinity))
    throw outOfRange("sampleIndex", "the largest of values", "above -Infinity", largest);
  const uniform = source();
  checkNumber("sampleIndex", "the value from source", uniform);
  if (!(uniform >= 0 && uniform < 1))
    throw outOfRange("sampleIndex", "the value from source", "in [0, 1)", uniform);

  const isUnbounded = largest === Infinity;
  const total = isUnbounded ? countInfinite(values) : (1 + othersOverLargest(sum)) / UNSCALE;
  const beyondTarget = { high: -uniform * total, low: 0 };
  let index = -1;
  for (let i = 0; i < values.length && beyondTarget.high <= 0; i++) {
    const weight = isUnbounded ? Number(values[i] === Infinity) : term(values[i], largest);
    if (weight > 0) index = i;
    addParts(beyondTarget, weight, 0);
  }
  return index;
}
