import { lengthOf, numberAt } from "@ulpwise/tooling/checks";
import { load } from "./arrays.ts";
import { SIMD_LENGTH, withKernel } from "./kernel/kernel.ts";
import { CHUNK, TOTALS } from "./kernel/layout.ts";
import type { Kernel } from "./kernel/operations.ts";
import { productError, remainder, sumError } from "./math/exact.ts";
import { termParts, UNSCALE } from "./math/exp.ts";
import { addLog, addLog1p } from "./math/log.ts";
import { addParts, emptySum, logOf, othersOverLargest, type RunningSum, raise } from "./running-sum.ts";

/** Replaces the `n` elements of the chunk by their terms under the anchor of `sum`, and adds them to it. */
export function addTerms(sum: RunningSum, kernel: Kernel, n: number): void {
  const { doubles } = kernel;
  kernel.exponentiate(n, sum.anchor);
  addParts(sum, doubles[TOTALS], doubles[TOTALS + 2]);
  addParts(sum, doubles[TOTALS + 1], doubles[TOTALS + 3]);
}

/** Adds the exponentials of the `n` elements of the chunk to `sum`. */
export function addChunk(sum: RunningSum, kernel: Kernel, n: number): void {
  const greatest = kernel.greatest(n) + 0;
  if (greatest > sum.largest) {
    // The old largest term takes the place of the new one, and is summed with the rest.
    kernel.replace(greatest, sum.largest);
    raise(sum, greatest, greatest);
  } else if (greatest !== greatest) sum.largest = NaN;
  if (Number.isFinite(sum.largest)) addTerms(sum, kernel, n);
}

/** The sum of the exponentials of `values`, in one pass. */
export function sumOf(caller: string, values: ArrayLike<number>): RunningSum {
  const length = lengthOf(caller, "values", values);
  return withKernel(length, (kernel) => {
    const sum = emptySum();
    for (let start = 0; start < length; start += CHUNK) {
      const n = Math.min(CHUNK, length - start);
      load(caller, "values", values, start, n, kernel.doubles, 0);
      addChunk(sum, kernel, n);
    }
    return sum;
  });
}

/** The `logSumExp` of the first `n` values. With no kernel and no running sum, a few take half the time. */
export function shortLogSumExp(values: ArrayLike<number>, n: number): number {
  let largest = -Infinity;
  let top = 0;
  for (let i = 0; i < n; i++) {
    const x = numberAt("logSumExp", "values", values, i);
    if (x > largest || x !== x) {
      largest = x;
      top = i;
    }
  }
  if (!Number.isFinite(largest)) return largest;
  let high = 0;
  let low = 0;
  for (let i = 0; i < n; i++) {
    if (i === top) continue;
    const first = termParts(values[i], largest);
    const next = high + first;
    low += sumError(high, first, next) + remainder[0];
    high = next;
  }
  return addLog1p(largest, high * UNSCALE, low * UNSCALE);
}

/**
 * Adds probabilities that are given as logarithms: the logarithm of the sum of `exp(values[i])`, with no
 * overflow or underflow. It is within 2ε × max(1, |result|, |largest value|) at any length, and -∞ for no values.
 *
 * @throws `TypeError` if a value is not a number.
 * @example
 * ```ts
 * logSumExp([-1000, -1000]); // => -1000 + Math.LN2
 * ```
 */
export function logSumExp(values: ArrayLike<number>): number {
  const length = lengthOf("logSumExp", "values", values);
  return length < SIMD_LENGTH ? shortLogSumExp(values, length) : logOf(sumOf("logSumExp", values));
}

/**
 * The logarithm of the mean of exp(values[i]), with the error bound of `logSumExp`. NaN if there are none.
 *
 * @throws `TypeError` if a value is not a number.
 * @example
 * ```ts
 * logMeanExp([-1000, -1000]); // => -1000
 * ```
 */
export function logMeanExp(values: ArrayLike<number>): number {
  const sum = sumOf("logMeanExp", values);
  const count = values.length;
  if (!Number.isFinite(sum.largest)) return count === 0 ? NaN : sum.largest;
  const whole = { high: 1, low: 0 };
  addParts(whole, othersOverLargest(sum), remainder[0]);
  const mean = whole.high / count;
  const back = mean * count;
  return addLog(
    sum.largest,
    mean,
    (whole.high - back - productError(mean, count, back) + whole.low) / count,
    0,
  );
}
