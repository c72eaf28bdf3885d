import { double, HIGH, words } from "../binade.ts";
import { estimate, input } from "../estimate.ts";
import { CBRT_TANGENTS, COARSE_CUBE_ROOTS, FINE_CUBE_ROOTS } from "../tables/cbrt-seeds.ts";
import { TWO_M49, TWO_M73, TWO_P27 } from "../tables/powers-of-two.ts";

// 2^36 + 1: Veltkamp's split by it leaves 17 bits.
const SPLIT_17 = 68719476737;

/**
 * ∛x for x = `input.x`, with |x| from 2^-400 to 2^400. Tables give the root of the power of two, and a tangent that of
 * the significand, to 2^-15. That is rounded to y, of 17 bits, whose cube is exact and so is its difference from x. Then
 * ∛x = y (1 - h)^(-1/3) with h = (x - y³)/x below 2^-13.
 *
 * The correction takes seven roundings (two in h, the constant, two sums, two products) and the rounding test one more; the terms
 * cut off are 91 h⁴/243 of it, below 0.8u. That is 8.8u, bounded by 16u.
 */
export const quickCbrtKernel = (): void => {
  const x = input.x;
  double[0] = x;
  const bits = words[HIGH];
  const row = (bits >> 14) & 62;
  const power =
    COARSE_CUBE_ROOTS[(bits >> 25) & 63] * FINE_CUBE_ROOTS[(bits >> 20) & 31] * ((bits >> 31) | 1);
  const seed = power * (CBRT_TANGENTS[row] + CBRT_TANGENTS[row + 1] * (bits & 32767));
  const spread = seed * SPLIT_17;
  const y = spread - (spread - seed);
  const h = (x - y * y * y) * (1 / x);
  estimate.hi = y;
  estimate.lo = y * h * (1 / 3 + h * (2 / 9) + h * h * (14 / 81 + h * (35 / 243)));
  estimate.error = Math.abs(estimate.lo) * TWO_M49;
};

/**
 * √(x² + y²) for the two inputs, where x² + y² is from 2^-801 to 2^800: a root r in plain doubles, good to 2u, then
 * one step of Newton's method.
 *
 * Adding and subtracting 2^27 r splits each of x, y and r into a multiple h of one power of two, of 26 bits at most, and a
 * rest of at most 2^-25 r. Its square s² is h² + (s - h)(s + h), and the sum of the h² is exact. The other terms add up to
 * under 4.9 × 2^-25 r², and take two roundings each and two in their sum. Divided by 2r, that is 9.8 × 2^-78 r, bounded by
 * 32. The step is below 2u r, so its own roundings, the square that it drops and any underflow are below 2^-100 r.
 */
export const quickHypotKernel = (): void => {
  const x = Math.abs(input.x);
  const y = Math.abs(input.y);
  const root = Math.sqrt(x * x + y * y);
  const grid = root * TWO_P27;
  const xHi = x + grid - grid;
  const yHi = y + grid - grid;
  const rootHi = root + grid - grid;
  const heads = xHi * xHi + yHi * yHi - rootHi * rootHi;
  const rests = (x - xHi) * (x + xHi) + (y - yHi) * (y + yHi) - (root - rootHi) * (root + rootHi);
  estimate.hi = root;
  estimate.lo = (heads + rests) / (2 * root);
  estimate.error = root * TWO_M73;
};
