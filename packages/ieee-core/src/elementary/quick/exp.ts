// First tries on the reduction of `expKernel`: e^x = 2^n T e^r, where |r| < 2^-9.52 and T has 26 bits. Errors are
// relative to 2^n T, which is within 0.14% of the result.

import { sumError } from "../../arithmetic/residual.ts";
import { type Ball, head } from "../ball.ts";
import { twoTo } from "../binade.ts";
import { estimate, input } from "../estimate.ts";
import { EXP_INVERSE_STEP, EXP_STEP_1, EXP_STEP_2, EXP_TABLE } from "../tables/exp.ts";
import { GRID_0, GRID_26, TWO_M60, TWO_M69, TWO_M76, TWO_M98 } from "../tables/powers-of-two.ts";

/** Within ±QUICK_EXP_LIMIT, e^x and its low parts neither overflow nor underflow. */
export const QUICK_EXP_LIMIT = 640;

/**
 * e^x for x = `input.x` within the limit: T + T (e^r - 1) in plain doubles.
 *
 * In units of 2^-63: 1 in `r`, 1 in the last sum, 1.4 each in the product with T and in the rounding test, 0.1 in the
 * terms cut off and the rest. That is 4.9, bounded by 8.
 */
export const quickExpKernel = (): void => {
  const x = input.x;
  const steps = x * EXP_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  const row = (k & 255) << 1;
  const r = x - steps * EXP_STEP_1 + (EXP_TABLE[row + 1] - steps * EXP_STEP_2);
  const z = r * r;
  const power = EXP_TABLE[row] * twoTo(k >> 8);
  estimate.hi = power;
  estimate.lo = power * (r + z * (0.5 + r * (1 / 6) + z * (1 / 24 + r * (1 / 120))));
  estimate.error = power * TWO_M60;
};

/**
 * Replaces a ball in `estimate` by its exponential, as `quickExpKernel` does, for |hi| within the limit,
 * |lo| < 2^-10.8 and an error ε below 2^-50.
 *
 * The first difference in `r` is below 2^-9 and may now round, which makes 5.9 units, bounded by 8. The sum with `lo`
 * rounds by u |lo|, which ε covers as it would a rounding test. ε moves the result by e^ε - 1 < 1.001 ε of itself.
 */
export const quickExponentiate = (): void => {
  const { hi, lo, error } = estimate;
  const steps = (hi + lo) * EXP_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  const row = (k & 255) << 1;
  const r = hi - steps * EXP_STEP_1 + (lo + (EXP_TABLE[row + 1] - steps * EXP_STEP_2));
  const z = r * r;
  const power = EXP_TABLE[row] * twoTo(k >> 8);
  estimate.hi = power;
  estimate.lo = power * (r + z * (0.5 + r * (1 / 6) + z * (1 / 24 + r * (1 / 120))));
  estimate.error = power * (TWO_M60 + error);
};

/**
 * b^x for x = `input.x` with |x ln b| within the limit, given ln b with a `hi` of 26 bits.
 *
 * Both products with that `hi` are exact. In units of 2^-79 of x ln b, the low part of ln b and its product lose 1
 * each, and the sum and the later one with it 2 each. That is 6, bounded by 8.
 */
export const quickRaise = (logOfBase: Ball): void => {
  const x = input.x;
  const xHi = head(x);
  estimate.hi = xHi * logOfBase.hi;
  estimate.lo = (x - xHi) * logOfBase.hi + x * logOfBase.lo;
  estimate.error = Math.abs(estimate.hi) * TWO_M76;
  quickExponentiate();
};

/**
 * e^x for x = factor × `input.x`, exact and within the limit, closely enough to subtract 1 from it. r is split at 2^-26,
 * so T (1 + rHi) is exact and the low part is below 2^-20.
 *
 * In units of 2^-73, which is one rounding of the low part: 1.4 from the rounding of `r`; 1 each in `z`, the two sums
 * near 1/2, the product with `z`, the sum with `rLo` and the product with T; 0.1 in `rLo` and the terms cut off. That is
 * 7.5. The bound is 16, which leaves the caller 5 for its own sums and the rounding test.
 */
export const splitExpKernel = (factor: number): void => {
  const x = factor * input.x;
  const steps = x * EXP_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  const row = (k & 255) << 1;
  const exact = x - steps * EXP_STEP_1;
  const small = EXP_TABLE[row + 1] - steps * EXP_STEP_2;
  const r = exact + small;
  const rHi = r + GRID_26 - GRID_26;
  const rLo = exact - rHi + small;
  const z = r * r;
  const power = EXP_TABLE[row] * twoTo(k >> 8);
  estimate.hi = power * (1 + rHi);
  estimate.lo = power * (rLo + z * (0.5 + r * (1 / 6) + z * (1 / 24 + r * (1 / 120) + z * (1 / 720))));
  estimate.error = power * TWO_M69;
};

/**
 * e^x - 1 for x = `input.x` within the limit. The new sum and the rounding test each take one unit of `splitExpKernel`,
 * and u times the residual of the subtraction: below u² for e^x < 2, and far below a unit otherwise.
 */
export const quickExpm1Kernel = (): void => {
  splitExpKernel(1);
  const power = estimate.hi;
  estimate.hi = power - 1;
  estimate.lo += sumError(power, -1, power - 1);
  estimate.error += TWO_M98;
};
