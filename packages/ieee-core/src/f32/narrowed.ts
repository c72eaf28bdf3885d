// The binary64 functions, between a rounding of their arguments and, where it is needed, of their result.

import { checkNumber } from "@ulpwise/tooling/checks";
import * as integers from "../arithmetic/integer.ts";
import * as arithmetic from "../arithmetic/one-step.ts";
import { powi as powiDouble } from "../arithmetic/powi.ts";
import * as order from "../neighbours/order.ts";
import { asNumber } from "../representation/argument.ts";
import { classifyFrom, type FloatClass } from "../representation/classify.ts";
import * as exponents from "../representation/exponent.ts";
import { copySign as copySignDouble } from "../representation/sign.ts";
import { MIN_NORMAL } from "./constants.ts";

/** The kind of value that `x` is as a float. */
export function classify(x: number): FloatClass {
  return classifyFrom(MIN_NORMAL, Math.fround(asNumber("classify", "x", x)));
}

/** Whether `x` is finite and neither zero nor subnormal. */
export function isNormal(x: number): boolean {
  return classify(asNumber("isNormal", "x", x)) === "normal";
}

/** Whether `x` is non-zero and smaller in magnitude than `MIN_NORMAL`. */
export function isSubnormal(x: number): boolean {
  return classify(asNumber("isSubnormal", "x", x)) === "subnormal";
}

/** Whether `x` is +∞ or -∞ as a float. */
export function isInfinite(x: number): boolean {
  return classify(asNumber("isInfinite", "x", x)) === "infinite";
}

/** The magnitude of `x` with the sign of `sign`. */
export function copySign(x: number, sign: number): number {
  return copySignDouble(Math.fround(x), sign);
}

/** Splits `x` into `fraction × 2^exponent` with 0.5 ≤ |fraction| < 1. Zeros, infinities and NaN give `[x, 0]`. */
export function frexp(x: number): [fraction: number, exponent: number] {
  return exponents.frexp(Math.fround(x));
}

/** `x × 2^exponent`, rounded once. Throws `RangeError` unless `exponent` is an integer or infinite. */
export function ldexp(x: number, exponent: number): number {
  return Math.fround(exponents.ldexp(Math.fround(x), exponent));
}

/** `floor(log2 |x|)`, exactly, subnormals included: -∞ for a zero, +∞ for an infinity. */
export function logB(x: number): number {
  return exponents.logB(Math.fround(x));
}

/** The lesser number, with -0 below +0. A NaN is ignored. */
export function minNum(a: number, b: number): number {
  return Math.fround(order.minNum(a, b));
}

/** The greater number, with +0 above -0. A NaN is ignored. */
export function maxNum(a: number, b: number): number {
  return Math.fround(order.maxNum(a, b));
}

/** The lesser number, with -0 below +0. NaN if either is. */
export function minimum(a: number, b: number): number {
  return Math.fround(order.minimum(a, b));
}

/** The greater number, with +0 above -0. NaN if either is. */
export function maximum(a: number, b: number): number {
  return Math.fround(order.maximum(a, b));
}

/** `x` held within `[min, max]`; NaN stays NaN. Throws `RangeError` if `min > max` or either is NaN. */
export function clamp(x: number, min: number, max: number): number {
  const least = Math.fround(asNumber("clamp", "min", min));
  const most = Math.fround(asNumber("clamp", "max", max));
  return order.clamp(Math.fround(x), least, most);
}

/** The nearest integer, with halves away from zero. */
export function roundTiesToAway(x: number): number {
  return integers.roundTiesToAway(Math.fround(x));
}

/** The nearest integer, with halves to the even neighbour. */
export function roundTiesToEven(x: number): number {
  return integers.roundTiesToEven(Math.fround(x));
}

/** `x - Math.trunc(x)`, exactly. NaN for an infinity. */
export function fract(x: number): number {
  return integers.fract(Math.fround(x));
}

/** `x` truncated toward zero, as a bigint for the 64-bit types. Throws `RangeError` if it does not fit. */
export function toInteger<Type extends integers.IntegerType>(
  x: number,
  type: Type,
): Type extends "u64" | "i64" ? bigint : number {
  checkNumber("toInteger", "x", x);
  return integers.toInteger(Math.fround(x), type);
}

/** `1 / x`. */
export function recip(x: number): number {
  return Math.fround(1 / Math.fround(x));
}

/** `x` to the integer power `n`: within one ulp, and exact whenever the power is a float. */
export function powi(x: number, n: number): number {
  return Math.fround(powiDouble(Math.fround(x), n));
}

/** `a - b` if `a > b`, otherwise +0. NaN if either is. */
export function positiveDifference(a: number, b: number): number {
  return Math.fround(arithmetic.positiveDifference(Math.fround(a), Math.fround(b)));
}

/** Radians to degrees. */
export function toDegrees(radians: number): number {
  return Math.fround(arithmetic.toDegrees(Math.fround(radians)));
}

/** Degrees to radians. */
export function toRadians(degrees: number): number {
  return Math.fround(arithmetic.toRadians(Math.fround(degrees)));
}
