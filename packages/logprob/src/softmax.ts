import { destination, lengthOf } from "@ulpwise/tooling/checks";
import { load, readableBeside, store } from "./arrays.ts";
import { withKernel } from "./kernel/kernel.ts";
import { CHUNK } from "./kernel/layout.ts";
import type { Kernel } from "./kernel/operations.ts";
import { addTerms, sumOf } from "./log-sum-exp.ts";
import { remainder } from "./math/exact.ts";
import { addLog, addLog1p } from "./math/log.ts";
import { othersOverLargest } from "./running-sum.ts";

/** How many of `values` are +∞. They share all the probability equally. */
export function countInfinite(values: ArrayLike<number>): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] === Infinity) count++;
  return count;
}

/**
 * Turns scores of any size into probabilities that add up to 1: `exp(values[i])` over the sum of all those, each
 * within 3ε of itself. `out` may be `values`.
 *
 * Values of +∞ share the whole. All results are NaN if a value is, or if all are -∞.
 *
 * @throws `RangeError` if `out` has another length.
 * @example
 * ```ts
 * softmax([1000, 1000, -Infinity]); // => Float64Array.of(0.5, 0.5, 0)
 * ```
 */
export function softmax(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  const length = lengthOf("softmax", "values", values);
  const result = destination("softmax", "out", out, Float64Array, length);
  const source = readableBeside(out, values);
  return withKernel(length, (kernel) => {
    let largest = -Infinity;
    for (let start = 0; start < length; start += CHUNK) {
      const n = Math.min(CHUNK, length - start);
      load("softmax", "values", source, start, n, kernel.doubles, 0);
      largest = Math.max(largest, kernel.greatest(n));
    }
    if (Number.isFinite(largest)) return normalize(source, largest, kernel, result);
    if (largest !== Infinity) return result.fill(NaN);
    const share = 1 / countInfinite(source);
    for (let i = 0; i < length; i++) result[i] = source[i] === Infinity ? share : 0;
    return result;
  });
}

// Each pass starts with the chunk that the one before it ended on, which is still in the kernel.
function normalize(
  values: ArrayLike<number>,
  largest: number,
  kernel: Kernel,
  out: Float64Array,
): Float64Array {
  const { length } = out;
  const last = length - 1 - ((length - 1) % CHUNK);
  const sum = { largest, anchor: largest, high: 0, low: 0 };
  for (let start = last; start >= 0; start -= CHUNK) {
    const n = Math.min(CHUNK, length - start);
    if (start < last) load("softmax", "values", values, start, n, kernel.doubles, 0);
    addTerms(sum, kernel, n);
    if (start > 0) store(kernel.doubles, n, out, start);
  }
  for (let start = 0; start < length; start += CHUNK) {
    const n = Math.min(CHUNK, length - start);
    if (start > 0) load("softmax", "out", out, start, n, kernel.doubles, 0);
    kernel.multiply(n, 1 / sum.high);
    store(kernel.doubles, n, out, start);
  }
  return out;
}

/**
 * The logarithms of `softmax(values)`, each within 3ε of itself and never above 0. `out` may be `values`.
 *
 * @throws `RangeError` if `out` has another length.
 * @example
 * ```ts
 * logSoftmax([7, 7]); // => Float64Array.of(-Math.LN2, -Math.LN2)
 * ```
 */
export function logSoftmax(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  const result = destination(
    "logSoftmax",
    "out",
    out,
    Float64Array,
    lengthOf("logSoftmax", "values", values),
  );
  const source = readableBeside(out, values);
  const sum = sumOf("logSoftmax", source);
  const { largest } = sum;
  if (!(largest > -Infinity)) return result.fill(NaN);
  const excess =
    largest === Infinity
      ? addLog(0, countInfinite(source), 0, 0)
      : addLog1p(0, othersOverLargest(sum), remainder[0]);
  for (let i = 0; i < result.length; i++) {
    const x = source[i];
    result[i] = (x === largest ? 0 : x - largest) - excess;
  }
  return result;
}
