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

/**
 * The 32-bit float nearest to `x`.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * fromNumber(0.1); // => 0.10000000149011612
 * ```
 */
export function fromNumber(x: number): number {
  checkNumber("fromNumber", "x", x);
  return Math.fround(x);
}

/**
 * `x` rounded to a 32-bit float in the direction that you choose.
 *
 * @throws `TypeError` if `x` is not a number. `RangeError` for an unknown `rounding`.
 * @example
 * ```ts
 * fromNumberRounded(0.1, "down"); // => 0.09999999403953552
 * ```
 */
export function fromNumberRounded(x: number, rounding: Rounding): number {
  checkNumber("fromNumberRounded", "x", x);
  checkRounding("fromNumberRounded", rounding);
  if (rounding === "nearest") return Math.fround(x);
  return rounding === "up" || (rounding === "zero" && x < 0) ? narrowUp(x) : -narrowUp(-x);
}

/**
 * `a + b` rounded up to a float.
 *
 * @example
 * ```ts
 * addUp(1, 1e-20); // => 1 + 2 ** -23
 * ```
 */
export function addUp(a: number, b: number): number {
  return narrowUp(addUpDouble(Math.fround(a), Math.fround(b)));
}

/**
 * `a + b` rounded down to a float. Operands that cancel give -0.
 *
 * @see {@link @ulpwise/ieee-core!addDown | addDown for doubles}
 */
export function addDown(a: number, b: number): number {
  return -addUp(-a, -b);
}

/**
 * `a - b` rounded up to a float.
 *
 * @see {@link @ulpwise/ieee-core!subUp | subUp for doubles}
 */
export function subUp(a: number, b: number): number {
  return addUp(a, -b);
}

/**
 * `a - b` rounded down to a float. Operands that cancel give -0.
 *
 * @see {@link @ulpwise/ieee-core!subDown | subDown for doubles}
 */
export function subDown(a: number, b: number): number {
  return -addUp(-a, b);
}

/**
 * `a × b` rounded up to a float.
 *
 * @see {@link @ulpwise/ieee-core!mulUp | mulUp for doubles}
 */
export function mulUp(a: number, b: number): number {
  return narrowUp(Math.fround(a) * Math.fround(b));
}

/**
 * `a × b` rounded down to a float.
 *
 * @see {@link @ulpwise/ieee-core!mulDown | mulDown for doubles}
 */
export function mulDown(a: number, b: number): number {
  return -mulUp(-a, b);
}

/**
 * `a / b` rounded up to a float.
 *
 * @example
 * ```ts
 * divUp(1, 3); // => 0.3333333432674408
 * ```
 */
export function divUp(a: number, b: number): number {
  return narrowUp(Math.fround(a) / Math.fround(b));
}

/**
 * `a / b` rounded down to a float.
 *
 * @example
 * ```ts
 * divDown(1, 3); // => 0.3333333134651184
 * ```
 */
export function divDown(a: number, b: number): number {
  return -divUp(-a, b);
}

/**
 * The square root rounded up to a float. A negative `x` gives NaN.
 *
 * @see {@link @ulpwise/ieee-core!sqrtUp | sqrtUp for doubles}
 */
export function sqrtUp(x: number): number {
  return narrowUp(Math.sqrt(Math.fround(x)));
}

/**
 * The square root rounded down to a float. A negative `x` gives NaN.
 *
 * @see {@link @ulpwise/ieee-core!sqrtDown | sqrtDown for doubles}
 */
export function sqrtDown(x: number): number {
  return -narrowUp(-Math.sqrt(Math.fround(x)));
}

/**
 * Fused multiply-add: `a × b + c` with one rounding, to the nearest float.
 *
 * @example
 * ```ts
 * fma(0.1, 10, -1); // => 2 ** -26
 * ```
 */
export function fma(a: number, b: number, c: number): number {
  return Math.fround(stickySum(Math.fround(a) * Math.fround(b), Math.fround(c)));
}

/**
 * `a × b + c` with one rounding, up to a float.
 *
 * @see {@link @ulpwise/ieee-core!fmaUp | fmaUp for doubles}
 */
export function fmaUp(a: number, b: number, c: number): number {
  return narrowUp(addUpDouble(Math.fround(a) * Math.fround(b), Math.fround(c)));
}

/**
 * `a × b + c` with one rounding, down to a float. Terms that cancel give -0.
 *
 * @see {@link @ulpwise/ieee-core!fmaDown | fmaDown for doubles}
 */
export function fmaDown(a: number, b: number, c: number): number {
  return -fmaUp(-a, b, -c);
}

/**
 * The rounded sum and its error, which add up to `a + b` exactly. The error is NaN if the sum is not finite.
 *
 * @see {@link @ulpwise/ieee-core!twoSum | twoSum for doubles}
 */
export function twoSum(a: number, b: number): [sum: number, error: number] {
  const [wide, rest] = twoSumDouble(Math.fround(a), Math.fround(b));
  const sum = Math.fround(wide);
  return [sum, Number.isFinite(sum) ? wide - sum + rest : NaN];
}

/**
 * The rounded product and its error, which add up to `a × b` exactly unless the error underflows (products below
 * 2^-102), when it is rounded to nearest. The error is NaN if the product is not finite.
 *
 * @see {@link @ulpwise/ieee-core!twoProduct | twoProduct for doubles}
 */
export function twoProduct(a: number, b: number): [product: number, error: number] {
  const exact = Math.fround(a) * Math.fround(b);
  const product = Math.fround(exact);
  return [product, Number.isFinite(product) ? Math.fround(exact - product) : NaN];
}
