import { checkNumber, lengthOf, numberAt } from "@ulpwise/tooling/checks";
import { compare } from "./compare.ts";

/**
 * The first index of sorted `values` whose element is not less than `x`, or the length if there is none.
 *
 * @throws `TypeError` if `x`, or an element that it looks at, is not a number.
 * @example
 * ```ts
 * lowerBound([1, 2, 2, 3], 2); // => 1
 * ```
 */
export function lowerBound(values: ArrayLike<number>, x: number): number {
  return firstAtLeast("lowerBound", values, x, 0);
}

/**
 * The first index of sorted `values` whose element is greater than `x`, or the length if there is none.
 *
 * @throws `TypeError` if `x`, or an element that it looks at, is not a number.
 * @example
 * ```ts
 * upperBound([1, 2, 2, 3], 2); // => 3
 * ```
 */
export function upperBound(values: ArrayLike<number>, x: number): number {
  return firstAtLeast("upperBound", values, x, 1);
}

function firstAtLeast(caller: string, values: ArrayLike<number>, x: number, ordering: 0 | 1): number {
  let low = 0;
  let high = lengthOf(caller, "values", values);
  checkNumber(caller, "x", x);
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (compare(numberAt(caller, "values", values, middle), x) < ordering) low = middle + 1;
    else high = middle;
  }
  return low;
}
