import { destination, lengthOf } from "@ulpwise/tooling/checks";
import { checkNumbers, readableBeside } from "./arrays.ts";
import { addTerm, emptySum, logOf } from "./running-sum.ts";

/**
 * The running totals: the {@link logSumExp} of each prefix of `values`, with its error bound. They never decrease.
 * `out` may be `values`.
 *
 * @throws `RangeError` if `out` has another length.
 * @example
 * ```ts
 * logCumSumExp([-Infinity, 0, 0]); // => Float64Array.of(-Infinity, 0, Math.LN2)
 * ```
 */
export function logCumSumExp(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  const length = lengthOf("logCumSumExp", "values", values);
  const result = destination("logCumSumExp", "out", out, Float64Array, length);
  checkNumbers("logCumSumExp", "values", values, length);
  const source = readableBeside(out, values);
  const sum = emptySum();
  for (let i = 0, previous = -Infinity; i < length; i++) {
    addTerm(sum, source[i]);
    previous = Math.max(previous, logOf(sum));
    result[i] = previous;
  }
  return result;
}
