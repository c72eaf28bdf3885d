// First tries on the reduction of `logKernel`. Errors are absolute, in units of 2^-71: one rounding of a low part.

import { sumError } from "../../arithmetic/residual.ts";
import { type Ball, head, signOf } from "../ball.ts";
import { double, HIGH, words } from "../binade.ts";
import { estimate, input } from "../estimate.ts";
import { LOG_STEP_1, LOG_STEP_2, LOG_TABLE } from "../tables/log.ts";
import { GRID_17, GRID_26, TWO_M20, TWO_M52, TWO_M67, TWO_P27 } from "../tables/powers-of-two.ts";

/**
 * ln x for the x in `double`, with r² in plain doubles. The low part is below 2^-17.8. Unless x is positive and normal,
 * the error is infinite.
 *
 * The error is 1.7 in the terms cut off; 4.3 in `tail` (1 each in `z`, the first product and the last sum, 1.2 in the sum
 * with 1/2, 0.1 in the rest); 1 each in the sum with it and the rounding test. That is 8. The bound is 16, which leaves the caller 4.8.
 */
export const quickLogKernel = (): void => {
  const table = LOG_TABLE;
  const bits = words[HIGH];
  const row = (bits >> 10) & 1020;
  const r = ((bits & 4095) * TWO_M20 + (words[1 - HIGH] >>> 0) * TWO_M52) * table[row] + table[row + 1];
  const z = r * r;
  const e = (bits >> 20) - 1023;
  const whole = e * LOG_STEP_1 + table[row + 2];
  const hi = whole + r;
  const tail = z * (r * (1 / 3) - 0.5) + z * z * (r * 0.2 - 0.25 + z * (r * (1 / 7) - 1 / 6));
  const result = estimate;
  result.hi = hi;
  result.lo = r - (hi - whole) + (e * LOG_STEP_2 + table[row + 3]) + tail;
  result.error = TWO_M67;
  // As a conditional expression, this made V8 box the error.
  if ((bits - 0x100000) >>> 0 >= 0x7fe00000) result.error = Infinity;
};

/**
 * Multiplies the result of `quickLogKernel` by a factor whose `hi` has 26 bits. The logarithm is below 2^10, so its
 * nearest multiple of 2^-17 has 27 bits, and the leading product is exact. The factor must not be 0 if the error is infinite.
 *
 * `rest` is below 2^-16.9. Per unit of the factor, the error is the kernel's 7; 2 in `rest`; 2.2 each in `whole`, the
 * product, the sum and the rounding test. The other term is below 710 × 2^-26, and its four like roundings add 11.1. That
 * is 28.9, bounded by 48.
 */
export const multiplyQuickLog = (factor: Ball): void => {
  const lead = estimate.hi + GRID_17 - GRID_17;
  const rest = estimate.hi - lead + estimate.lo;
  const whole = factor.hi + factor.lo;
  estimate.hi = lead * factor.hi;
  estimate.lo = lead * factor.lo + rest * whole;
  estimate.error = 3 * Math.abs(whole) * estimate.error;
};

/** ln(1 + x) for any x = `input.x`. What the sum 1 + x loses is at most u of it, so its first order is enough. It adds 1. */
export const quickLog1pKernel = (): void => {
  const x = input.x;
  const sum = 1 + x;
  double[0] = sum;
  quickLogKernel();
  estimate.lo += sumError(1, x, sum) / sum;
};

/**
 * ln(a + R) with the sign of x = `input.x`, for a = |x| < 2^400 and R = √(a² + addend). The addend is 1, or -1 if
 * a ≥ 1 + 2^-8. The logarithm is that of the rounded sum s, plus (a + R - s)/s, which is below 9u.
 *
 * Adding and subtracting 2^27 s splits a and the root into multiples of one power of two, of at most 26 bits, and rests of
 * at most 2^-25 s. So the difference of the leading squares is exact, and `excess` is R² - rootHi² but for roundings of
 * 3u 2^-24 s². They come to 0.3, as s < 12.4 R. The root is good to 66u of itself, and so R - rootHi to 36u, which is 0.3
 * more; the last sum adds 1, and the others 0.1.
 */
export const quickLogOfRootSum = (addend: number): void => {
  const a = Math.abs(input.x);
  const sign = signOf(input.x);
  const root = Math.sqrt(a * a + addend);
  const sum = a + root;
  double[0] = sum;
  const grid = sum * TWO_P27;
  const aHi = a + grid - grid;
  const rootHi = root + grid - grid;
  const excess = aHi * aHi - rootHi * rootHi + addend + (a - aHi) * (a + aHi);
  const correction = (rootHi - sum + a + excess / (root + rootHi)) / sum;
  quickLogKernel();
  const result = estimate;
  result.hi *= sign;
  result.lo = sign * (result.lo + correction);
};

/**
 * atanh x for x = `input.x`, |x| ≤ 1 - 2^-8. With q the leading 26 bits of (1 + x)/(1 - x), it is (ln q)/2 + atanh t,
 * where t = (1 + x - q (1 - x))/(1 + x + q (1 - x)) is about 2^-27 at most, and t³/3 below 2^-82.
 *
 * x is split at 2^-26, so q (1 - xHi) is exact. The two terms of `excess` cancel, and each is up to
 * 2^-27/(1 - x²) < 2^-19.9 of the divisor. Their roundings lose 0.55 in t, and those of t itself 0.02. Against the
 * logarithm before it is halved, that is 1.2, and the last sum adds 1.
 */
export const quickAtanhKernel = (): void => {
  const x = input.x;
  const q = head((1 + x) / (1 - x));
  double[0] = q;
  const xHi = x + GRID_26 - GRID_26;
  const excess = 1 + xHi - q * (1 - xHi) + (x - xHi) * (1 + q);
  const t = excess / (1 + x + q * (1 - x));
  quickLogKernel();
  estimate.hi *= 0.5;
  estimate.lo = 0.5 * estimate.lo + t;
  estimate.error *= 0.5;
};
