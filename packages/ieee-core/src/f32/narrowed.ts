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

/**
 * Which of the five kinds of value `x` is as a float.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [1e-40, 1e40].map(classify); // => ["subnormal", "infinite"]
 * ```
 */
export function classify(x: number): FloatClass {
  return classifyFrom(MIN_NORMAL, Math.fround(asNumber("classify", "x", x)));
}

/**
 * Whether `x` is finite and neither zero nor subnormal.
 *
 * @throws `TypeError` if `x` is not a number.
 * @see {@link @ulpwise/ieee-core!isNormal | isNormal for doubles}
 */
export function isNormal(x: number): boolean {
  return classify(asNumber("isNormal", "x", x)) === "normal";
}

/**
 * Whether `x` is non-zero and smaller in magnitude than `MIN_NORMAL`.
 *
 * @throws `TypeError` if `x` is not a number.
 * @see {@link @ulpwise/ieee-core!isSubnormal | isSubnormal for doubles}
 */
export function isSubnormal(x: number): boolean {
  return classify(asNumber("isSubnormal", "x", x)) === "subnormal";
}

/**
 * Whether `x` is +∞ or -∞ as a float.
 *
 * @throws `TypeError` if `x` is not a number.
 * @see {@link @ulpwise/ieee-core!isInfinite | isInfinite for doubles}
 */
export function isInfinite(x: number): boolean {
  return classify(asNumber("isInfinite", "x", x)) === "infinite";
}

/**
 * The magnitude of `x` with the sign of `sign`.
 *
 * @throws `TypeError` if `sign` is not a number.
 * @see {@link @ulpwise/ieee-core!copySign | copySign for doubles}
 */
export function copySign(x: number, sign: number): number {
  return copySignDouble(Math.fround(x), sign);
}

/**
 * Splits `x` into `fraction × 2^exponent` with 0.5 ≤ |fraction| < 1. Zeros, infinities and NaN give `[x, 0]`.
 *
 * @see {@link @ulpwise/ieee-core!frexp | frexp for doubles}
 */
export function frexp(x: number): [fraction: number, exponent: number] {
  return exponents.frexp(Math.fround(x));
}

/**
 * `x × 2^exponent`, rounded once to a float.
 *
 * @throws `RangeError` unless `exponent` is an integer or infinite.
 * @see {@link @ulpwise/ieee-core!ldexp | ldexp for doubles}
 */
export function ldexp(x: number, exponent: number): number {
  return Math.fround(exponents.ldexp(Math.fround(x), exponent));
}

/**
 * The binary exponent of the float `x`: `floor(log2 |x|)`, exactly. A zero gives -∞, and an infinity +∞.
 *
 * @see {@link @ulpwise/ieee-core!logB | logB for doubles}
 */
export function logB(x: number): number {
  return exponents.logB(Math.fround(x));
}

/**
 * The lesser number, with -0 below +0. A NaN is ignored.
 *
 * @throws `TypeError` if an argument is not a number.
 * @see {@link @ulpwise/ieee-core!minNum | minNum for doubles}
 */
export function minNum(a: number, b: number): number {
  return Math.fround(order.minNum(a, b));
}

/**
 * The greater number, with +0 above -0. A NaN is ignored.
 *
 * @throws `TypeError` if an argument is not a number.
 * @see {@link @ulpwise/ieee-core!maxNum | maxNum for doubles}
 */
export function maxNum(a: number, b: number): number {
  return Math.fround(order.maxNum(a, b));
}

/**
 * The lesser number, with -0 below +0. NaN if either is.
 *
 * @see {@link @ulpwise/ieee-core!minimum | minimum for doubles}
 */
export function minimum(a: number, b: number): number {
  return Math.fround(order.minimum(a, b));
}

/**
 * The greater number, with +0 above -0. NaN if either is.
 *
 * @see {@link @ulpwise/ieee-core!maximum | maximum for doubles}
 */
export function maximum(a: number, b: number): number {
  return Math.fround(order.maximum(a, b));
}

/**
 * `x`, or the nearer of `min` and `max` if it lies outside them, as a float. NaN stays NaN.
 *
 * @throws `RangeError` if `min > max` or either is NaN; `TypeError` if either is not a number.
 * @see {@link @ulpwise/ieee-core!clamp | clamp for doubles}
 */
export function clamp(x: number, min: number, max: number): number {
  const least = Math.fround(asNumber("clamp", "min", min));
  const most = Math.fround(asNumber("clamp", "max", max));
  return order.clamp(Math.fround(x), least, most);
}

/**
 * The nearest integer, with halves away from zero.
 *
 * @see {@link @ulpwise/ieee-core!roundTiesToAway | roundTiesToAway for doubles}
 */
export function roundTiesToAway(x: number): number {
  return integers.roundTiesToAway(Math.fround(x));
}

/**
 * The nearest integer, with halves to the even neighbour.
 *
 * @see {@link @ulpwise/ieee-core!roundTiesToEven | roundTiesToEven for doubles}
 */
export function roundTiesToEven(x: number): number {
  return integers.roundTiesToEven(Math.fround(x));
}

/**
 * The part of the float `x` after the point, exactly and with its sign. An infinity gives NaN.
 *
 * @see {@link @ulpwise/ieee-core!fract | fract for doubles}
 */
export function fract(x: number): number {
  return integers.fract(Math.fround(x));
}

/**
 * Drops the fraction of the float `x`, and checks that the rest fits an integer type. The 64-bit types give a
 * bigint.
 *
 * @throws `RangeError` if it does not fit or the type is unknown; `TypeError` if `x` is not a number.
 * @see {@link @ulpwise/ieee-core!toInteger | toInteger for doubles}
 */
export function toInteger<Type extends integers.IntegerType>(
  x: number,
  type: Type,
): Type extends "u64" | "i64" ? bigint : number {
  checkNumber("toInteger", "x", x);
  return integers.toInteger(Math.fround(x), type);
}

/**
 * The reciprocal, `1 / x`, as a float.
 *
 * @see {@link @ulpwise/ieee-core!recip | recip for doubles}
 */
export function recip(x: number): number {
  return Math.fround(1 / Math.fround(x));
}

/**
 * `x` to the integer power `n`: within one ulp, and exact whenever the power is a float.
 *
 * @throws `RangeError` unless `n` is an integer.
 * @see {@link @ulpwise/ieee-core!powi | powi for doubles}
 */
export function powi(x: number, n: number): number {
  return Math.fround(powiDouble(Math.fround(x), n));
}

/**
 * How far `a` exceeds `b`: `a - b`, or 0 if that would be negative. It is NaN if either is.
 *
 * @see {@link @ulpwise/ieee-core!positiveDifference | positiveDifference for doubles}
 */
export function positiveDifference(a: number, b: number): number {
  return Math.fround(arithmetic.positiveDifference(Math.fround(a), Math.fround(b)));
}

/**
 * Converts radians to degrees, as a float.
 *
 * @see {@link @ulpwise/ieee-core!toDegrees | toDegrees for doubles}
 */
export function toDegrees(radians: number): number {
  return Math.fround(arithmetic.toDegrees(Math.fround(radians)));
}

/**
 * Converts degrees to radians, as a float.
 *
 * @see {@link @ulpwise/ieee-core!toRadians | toRadians for doubles}
 */
export function toRadians(degrees: number): number {
  return Math.fround(arithmetic.toRadians(Math.fround(degrees)));
}
