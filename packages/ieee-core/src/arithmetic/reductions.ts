// Up to three passes, each slower than the last, until one proves the rounded result.
// 1. A quick one, for long arrays, bounds its error.
// 2. A careful one keeps the total as head + tail and adds up, in magnitude, what the tail really loses (the cascade
//    of Ogita, Rump and Oishi, 2005). That is often nothing, so it also decides ties and totals that are doubles.
// 3. An exact one takes the rest: deep cancellation, overflow, a zero whose sign matters.

import { lengthOf, numberAt } from "@ulpwise/tooling/checks";
import { Accumulator } from "./accumulator.ts";
import { certify, quickDot, quickSum, UNDERFLOW_ERROR } from "./quick-totals.ts";
import { productError, sumError } from "./residual.ts";
import { checkRounding, type Rounding } from "./rounding.ts";

function carefulSum(values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const { length } = values;
  let head = 0;
  let tail = 0;
  let lost = 0;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== "number") return NaN;
    const term = absolute ? Math.abs(value) : +value;
    const nextHead = head + term;
    const error = sumError(head, term, nextHead);
    const nextTail = tail + error;
    lost += Math.abs(sumError(tail, error, nextTail));
    head = nextHead;
    tail = nextTail;
  }
  return certify(head, tail, lost, rounding);
}

function sumOf(name: string, values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const length = lengthOf(name, "values", values);
  checkRounding(name, rounding);
  const proved = quickSum(values, absolute, rounding) || carefulSum(values, absolute, rounding);
  if (proved) return proved;
  const total = new Accumulator();
  for (let i = 0; i < length; i++) {
    const value = numberAt(name, "values", values, i);
    total.add(absolute ? Math.abs(value) : value);
  }
  return total.round(rounding);
}

function carefulDot(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  const { length } = a;
  let head = 0;
  let tail = 0;
  let lost = 0;
  for (let i = 0; i < length; i++) {
    const x = a[i];
    const y = b[i];
    if (typeof x !== "number" || typeof y !== "number") return NaN;
    const product = x * y;
    if (Math.abs(product) <= 1e-290 && x !== 0 && y !== 0) lost += UNDERFLOW_ERROR;
    const nextHead = head + product;
    const ofSum = sumError(head, product, nextHead);
    const ofProduct = productError(x, y, product);
    const error = ofSum + ofProduct;
    const nextTail = tail + error;
    lost += Math.abs(sumError(ofSum, ofProduct, error)) + Math.abs(sumError(tail, error, nextTail));
    head = nextHead;
    tail = nextTail;
  }
  return certify(head, tail, lost, rounding);
}

function dotOf(
  name: string,
  [nameA, nameB]: readonly [string, string],
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  rounding: Rounding,
): number {
  const length = lengthOf(name, nameA, a);
  lengthOf(name, nameB, b, length);
  checkRounding(name, rounding);
  const proved = quickDot(a, b, rounding) || carefulDot(a, b, rounding);
  if (proved) return proved;
  const total = new Accumulator();
  for (let i = 0; i < length; i++) total.addProduct(numberAt(name, nameA, a, i), numberAt(name, nameB, b, i));
  return total.round(rounding);
}

/**
 * Adds the values exactly and rounds once, so the order of the terms does not matter. No values give 0.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers.
 * @example
 * ```ts
 * 0.1 + 0.2 + 0.3; // => 0.6000000000000001
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum([1e100, 1, -1e100]); // => 1
 * ```
 */
export function sum(values: ArrayLike<number>): number {
  return sumOf("sum", values, false, "nearest");
}

/**
 * The exact sum, rounded once in the direction that you choose.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers. `RangeError` for an unknown
 * `rounding`.
 * @example
 * ```ts
 * sumRounded([1, 1e-20], "up"); // => 1.0000000000000002
 * ```
 */
export function sumRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return sumOf("sumRounded", values, false, rounding);
}

/**
 * The exact sum of the absolute values, rounded once to nearest.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers.
 * @example
 * ```ts
 * sumAbs([-0.1, 0.2, -0.3]); // => 0.6
 * ```
 */
export function sumAbs(values: ArrayLike<number>): number {
  return sumOf("sumAbs", values, true, "nearest");
}

/**
 * The exact sum of the absolute values, rounded once in the direction that you choose.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers. `RangeError` for an unknown
 * `rounding`.
 * @example
 * ```ts
 * sumAbsRounded([-1, 1e-20], "up"); // => 1.0000000000000002
 * ```
 */
export function sumAbsRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return sumOf("sumAbsRounded", values, true, rounding);
}

/**
 * The exact sum of the squares, rounded once to nearest.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers.
 * @example
 * ```ts
 * sumSquare([3, -4]); // => 25
 * ```
 */
export function sumSquare(values: ArrayLike<number>): number {
  return dotOf("sumSquare", ["values", "values"], values, values, "nearest");
}

/**
 * The exact sum of the squares, rounded once in the direction that you choose.
 *
 * @throws `TypeError` unless `values` is an array or a typed array of numbers. `RangeError` for an unknown
 * `rounding`.
 * @example
 * ```ts
 * sumSquareRounded([1, 1e-200], "up"); // => 1.0000000000000002
 * ```
 */
export function sumSquareRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return dotOf("sumSquareRounded", ["values", "values"], values, values, rounding);
}

/**
 * The dot product: the exact sum of `a[i] × b[i]`, rounded once to nearest.
 *
 * @throws `TypeError` unless both are arrays or typed arrays of numbers; `RangeError` if their lengths differ.
 * @example
 * ```ts
 * dot([1, 2, 3], [4, 5, 6]); // => 32
 * dot([1e200, 1, 1e200], [1e200, 1, -1e200]); // => 1
 * ```
 */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return dotOf("dot", ["a", "b"], a, b, "nearest");
}

/**
 * The exact dot product, rounded once in the direction that you choose.
 *
 * @throws `TypeError` unless both are arrays or typed arrays of numbers; `RangeError` if their lengths differ or
 * `rounding` is unknown.
 * @example
 * ```ts
 * dotRounded([0.1], [10], "up"); // => 1.0000000000000002
 * ```
 */
export function dotRounded(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  return dotOf("dotRounded", ["a", "b"], a, b, rounding);
}
