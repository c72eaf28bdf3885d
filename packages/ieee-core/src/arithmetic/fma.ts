// After Boldo and Melquiond, "Emulation of a FMA and correctly rounded sums" (2008): a × b + c is exactly
// head + two small errors. Either one of those is zero, or their sum is within two ulps of head, where the
// rounding boundaries are short numbers that a sticky or same-direction rounding of that sum cannot cross.

import { integerDecode } from "../representation/exponent.ts";
import { BINARY64 } from "../representation/format.ts";
import { addUp } from "./directed.ts";
import { productError, stickySum, sumError } from "./residual.ts";
import { roundExact } from "./round-exact.ts";

function fmaExtreme(left: number, right: number, addend: number, rounding: "nearest" | "up"): number {
  const a = +left;
  const b = +right;
  const c = +addend;
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [x, y, z] = [integerDecode(a), integerDecode(b), integerDecode(c)];
  const exponent = Math.min(x.exponent + y.exponent, z.exponent);
  const product = BigInt(x.sign * x.mantissa) * BigInt(y.sign * y.mantissa);
  const total =
    (product << BigInt(x.exponent + y.exponent - exponent)) +
    (BigInt(z.sign * z.mantissa) << BigInt(z.exponent - exponent));
  return total === 0n ? 0 : roundExact(BINARY64, total, 1n, exponent, rounding);
}

/**
 * Fused multiply-add: `a × b + c` with one rounding at the end, where `a * b + c` rounds twice.
 *
 * @example
 * ```ts
 * 0.1 * 10 - 1; // => 0
 * fma(0.1, 10, -1); // => 5.551115123125783e-17
 * ```
 */
export function fma(a: number, b: number, c: number): number {
  const product = a * b;
  const head = product + +c;
  const tail = stickySum(sumError(product, c, head), productError(a, b, product));
  if (Math.abs(product) > 1e-290 && tail - tail === 0) return head + tail;
  return +fmaExtreme(a, b, c, "nearest");
}

/**
 * `a × b + c` with one rounding, upward.
 *
 * @example
 * ```ts
 * fmaUp(0.1, 10, 1); // => 2.0000000000000004
 * ```
 */
export function fmaUp(a: number, b: number, c: number): number {
  const product = a * b;
  const head = product + +c;
  const tail = addUp(sumError(product, c, head), productError(a, b, product));
  if (Math.abs(product) > 1e-290 && tail - tail === 0) return addUp(head, tail);
  return +fmaExtreme(a, b, c, "up");
}

/**
 * `a × b + c` with one rounding, downward. Terms that cancel give -0.
 *
 * @example
 * ```ts
 * fmaDown(0.1, 10, 1); // => 2
 * ```
 */
export function fmaDown(a: number, b: number, c: number): number {
  return -fmaUp(-a, b, -c);
}

/**
 * The rounded sum and its error, which add up to `a + b` exactly. The error is NaN if the sum is not finite.
 *
 * @example
 * ```ts
 * twoSum(1, 1e-20); // => [1, 1e-20]
 * ```
 */
export function twoSum(a: number, b: number): [sum: number, error: number] {
  const sum = +a + +b;
  const error = sumError(a, b, sum);
  if (error === error || !Number.isFinite(sum)) return [sum, error];
  // A step overflowed although the sum did not, which cannot happen with the larger operand first.
  return [sum, sumError(b, a, sum)];
}

/**
 * The rounded product and its error, which add up to `a × b` exactly unless the error underflows (products below
 * 2^-969), when it is rounded to nearest. The error is NaN if the product is not finite.
 *
 * @example
 * ```ts
 * twoProduct(0.1, 10); // => [1, 5.551115123125783e-17]
 * ```
 */
export function twoProduct(a: number, b: number): [product: number, error: number] {
  const product = a * b;
  const error = productError(a, b, product);
  if (Math.abs(product) > 1e-290 && error - error === 0) return [product, error];
  return [product, Number.isFinite(product) ? fmaExtreme(a, b, -product, "nearest") : NaN];
}
