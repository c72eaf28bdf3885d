// A product of two floats is exact in binary64. A quotient or root that is not a float lies too far from
// every float for its binary64 rounding to be one. A sum is rounded twice in the same direction.

import { checkNumber } from "@ulpwise/tooling/checks";
import { addUp as addUpDouble } from "../arithmetic/directed.ts";
import { twoSum as twoSumDouble } from "../arithmetic/fma.ts";
import { stickySum } from "../arithmetic/residual.ts";
import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { nextUp } from "./neighbours.ts";

function narrowUp(x: number): number {
  const nearest = Math.fround(x);
  return nearest < x ? nextUp(nearest) : nearest;
}

/** The float nearest `x`. Throws `TypeError` unless it is a number. */
export function fromNumber(x: number): number {
  checkNumber("fromNumber", "x", x);
  return Math.fround(x);
}

/** `fromNumber` in a chosen direction. */
export function fromNumberRounded(x: number, rounding: Rounding): number {
  checkNumber("fromNumberRounded", "x", x);
  checkRounding("fromNumberRounded", rounding);
  if (rounding === "nearest") return Math.fround(x);
  return rounding === "up" || (rounding === "zero" && x < 0) ? narrowUp(x) : -narrowUp(-x);
}

/** `a + b` rounded toward +∞. */
export function addUp(a: number, b: number): number {
  return narrowUp(addUpDouble(Math.fround(a), Math.fround(b)));
}

/** `a + b` rounded toward -∞. Operands that cancel give -0. */
export function addDown(a: number, b: number): number {
  return -addUp(-a, -b);
}

/** `a - b` rounded toward +∞. */
export function subUp(a: number, b: number): number {
  return addUp(a, -b);
}

/** `a - b` rounded toward -∞. Operands that cancel give -0. */
export function subDown(a: number, b: number): number {
  return -addUp(-a, b);
}

/** `a × b` rounded toward +∞. */
export function mulUp(a: number, b: number): number {
  return narrowUp(Math.fround(a) * Math.fround(b));
}

/** `a × b` rounded toward -∞. */
export function mulDown(a: number, b: number): number {
  return -mulUp(-a, b);
}

/** `a / b` rounded toward +∞. */
export function divUp(a: number, b: number): number {
  return narrowUp(Math.fround(a) / Math.fround(b));
}

/** `a / b` rounded toward -∞. */
export function divDown(a: number, b: number): number {
  return -divUp(-a, b);
}

/** The square root rounded toward +∞. NaN below zero. */
export function sqrtUp(x: number): number {
  return narrowUp(Math.sqrt(Math.fround(x)));
}

/** The square root rounded toward -∞. NaN below zero. */
export function sqrtDown(x: number): number {
  return -narrowUp(-Math.sqrt(Math.fround(x)));
}

/** `a × b + c` with one rounding, to nearest. */
export function fma(a: number, b: number, c: number): number {
  return Math.fround(stickySum(Math.fround(a) * Math.fround(b), Math.fround(c)));
}

/** `a × b + c` with one rounding, toward +∞. */
export function fmaUp(a: number, b: number, c: number): number {
  return narrowUp(addUpDouble(Math.fround(a) * Math.fround(b), Math.fround(c)));
}

/** `a × b + c` with one rounding, toward -∞. Terms that cancel give -0. */
export function fmaDown(a: number, b: number, c: number): number {
  return -fmaUp(-a, b, -c);
}

/** The rounded sum and its error, which add up to `a + b` exactly. The error is NaN if the sum is not finite. */
export function twoSum(a: number, b: number): [sum: number, error: number] {
  const [wide, rest] = twoSumDouble(Math.fround(a), Math.fround(b));
  const sum = Math.fround(wide);
  return [sum, Number.isFinite(sum) ? wide - sum + rest : NaN];
}

/**
 * The rounded product and its error, which add up to `a × b` exactly unless the error underflows (products
 * below 2^-102), when it is rounded to nearest. The error is NaN if the product is not finite.
 */
export function twoProduct(a: number, b: number): [product: number, error: number] {
  const exact = Math.fround(a) * Math.fround(b);
  const product = Math.fround(exact);
  return [product, Number.isFinite(product) ? Math.fround(exact - product) : NaN];
}
