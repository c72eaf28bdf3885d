// A first pass keeps the total as head + tail and adds up, in magnitude, what the tail itself loses (the
// cascade of Ogita, Rump and Oishi, 2005). If that cannot change the rounded result, it is the answer.
// Otherwise (deep cancellation, overflow, a zero whose sign matters) a second pass is exact.

import { checkNumber, lengthOf } from "@ulpwise/tooling/checks";
import { Accumulator } from "./accumulator.ts";
import { addDown, addUp } from "./directed.ts";
import { productError, sumError } from "./residual.ts";
import { checkRounding, type Rounding } from "./rounding.ts";

function addRounded(a: number, b: number, rounding: Rounding): number {
  if (rounding === "nearest") return a + b;
  return rounding === "up" || (rounding === "zero" && a + b < 0) ? addUp(a, b) : addDown(a, b);
}

/** The rounded total if the first pass proves it finite and non-zero, else NaN. */
function certify(head: number, tail: number, lost: number, rounding: Rounding): number {
  if (!Number.isFinite(head + tail + lost)) return NaN;
  // Doubling covers the rounding errors in `lost` itself, for up to 2^50 terms.
  const least = addRounded(head, addDown(tail, -2 * lost), rounding);
  const most = addRounded(head, addUp(tail, 2 * lost), rounding);
  return least === most && least !== 0 ? least : NaN;
}

function sumOf(name: string, values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const length = lengthOf(name, "values", values);
  checkRounding(name, rounding);
  let head = 0;
  let tail = 0;
  let lost = 0;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== "number") checkNumber(name, `values[${i}]`, value);
    const term = absolute ? Math.abs(value) : +value;
    const nextHead = head + term;
    const error = sumError(head, term, nextHead);
    const nextTail = tail + error;
    lost += Math.abs(sumError(tail, error, nextTail));
    head = nextHead;
    tail = nextTail;
  }
  return certify(head, tail, lost, rounding) || exactSum(values, absolute, rounding);
}

function exactSum(values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const total = new Accumulator();
  for (let i = 0; i < values.length; i++) total.add(absolute ? Math.abs(values[i]) : values[i]);
  return total.round(rounding);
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
  let head = 0;
  let tail = 0;
  let lost = 0;
  for (let i = 0; i < length; i++) {
    const x = a[i];
    const y = b[i];
    if (typeof x !== "number") checkNumber(name, `${nameA}[${i}]`, x);
    if (typeof y !== "number") checkNumber(name, `${nameB}[${i}]`, y);
    const product = x * y;
    // The error of so small a product is inexact, but far smaller than this.
    if (Math.abs(product) <= 1e-290 && x !== 0 && y !== 0) lost += 1e-300;
    const nextHead = head + product;
    const ofSum = sumError(head, product, nextHead);
    const ofProduct = productError(x, y, product);
    const error = ofSum + ofProduct;
    const nextTail = tail + error;
    lost += Math.abs(sumError(ofSum, ofProduct, error)) + Math.abs(sumError(tail, error, nextTail));
    head = nextHead;
    tail = nextTail;
  }
  return certify(head, tail, lost, rounding) || exactDot(a, b, rounding);
}

function exactDot(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  const total = new Accumulator();
  for (let i = 0; i < a.length; i++) total.addProduct(a[i], b[i]);
  return total.round(rounding);
}

/** The exact sum, rounded once to nearest, so the order of the terms does not matter. +0 if there are none. */
export function sum(values: ArrayLike<number>): number {
  return sumOf("sum", values, false, "nearest");
}

/** `sum` in a chosen direction. */
export function sumRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return sumOf("sumRounded", values, false, rounding);
}

/** The exact sum of the magnitudes, rounded once to nearest. */
export function sumAbs(values: ArrayLike<number>): number {
  return sumOf("sumAbs", values, true, "nearest");
}

/** `sumAbs` in a chosen direction. */
export function sumAbsRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return sumOf("sumAbsRounded", values, true, rounding);
}

/** The exact sum of the squares, rounded once to nearest. */
export function sumSquare(values: ArrayLike<number>): number {
  return dotOf("sumSquare", ["values", "values"], values, values, "nearest");
}

/** `sumSquare` in a chosen direction. */
export function sumSquareRounded(values: ArrayLike<number>, rounding: Rounding): number {
  return dotOf("sumSquareRounded", ["values", "values"], values, values, rounding);
}

/** The exact sum of `a[i] × b[i]`, rounded once to nearest. Throws `RangeError` if the lengths differ. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return dotOf("dot", ["a", "b"], a, b, "nearest");
}

/** `dot` in a chosen direction. */
export function dotRounded(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  return dotOf("dotRounded", ["a", "b"], a, b, rounding);
}
