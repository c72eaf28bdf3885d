import { type Ball, normalize, set, signOf } from "../ball.ts";
import { estimate, saturate, scale, settle } from "../estimate.ts";
import { EXP_INVERSE_STEP, EXP_STEP_1, EXP_STEP_2, EXP_TABLE } from "../tables/exp.ts";
import { GRID_0, GRID_26, TWO_M20, TWO_M49, TWO_M60, TWO_M74 } from "../tables/powers-of-two.ts";
import { EXPM1_SERIES } from "../tables/series.ts";
import { addTerms, breakTie, fullSeries } from "./series.ts";

/** Beyond ±EXP_LIMIT, e^x overflows or is far below the least subnormal. */
export const EXP_LIMIT = 750;

/**
 * Replaces x in `ball`, with |hi| ≤ 750 and |lo| ≤ 2^-40, by m from 0.99 to 2, and returns n: e^x = m 2^n.
 * The error of x is the caller's to add.
 *
 * With x = (256 n + j) ln2/256 + r - δ, e^x = 2^n T e^r and |r| < 2^-9.5. T has 26 bits and e^r is split at
 * 2^-26, so the product of the leading parts is exact without Dekker's algorithm.
 *
 * Relative error, in units of 2^-80: 10 in `small` (the tables 2, the product 2, the sums 6); 1 in `rLo`; 2.9 in
 * `cubic`, which is below 2^-31 (the terms cut off 2.4, its roundings and that of `r` 0.5); 3.3 in the sums of
 * `rest`, which is below 2^-25.6; 2.6 each in the product with T and in the rounding test. That is 23, bounded
 * by 64. Four fifths of that is 51, so a caller may spend 28; one more rounding of the low part costs 2.6.
 */
export function expKernel(ball: Ball): number {
  const steps = ball.hi * EXP_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  const row = (k & 255) << 1;
  const exact = ball.hi - steps * EXP_STEP_1;
  const small = ball.lo + EXP_TABLE[row + 1] - steps * EXP_STEP_2;
  const r = exact + small;
  const rHi = r + GRID_26 - GRID_26;
  const rLo = exact - rHi + small;
  const z = r * r;
  const cubic = r * z * (1 / 6 + r * (1 / 24) + z * (1 / 120 + r * (1 / 720)));
  const quadratic = rHi + 0.5 * rHi * rHi;
  const lead = quadratic + GRID_26 - GRID_26;
  const rest = quadratic - lead + (rLo + (0.5 * rLo * (r + rHi) + cubic));
  const power = EXP_TABLE[row];
  set(ball, power * (1 + lead), power * rest, power * TWO_M74);
  return k >> 8;
}

// For 2^-60 ≤ |x| ≤ 2^-20. The series passes the error of x on unchanged, and the true slope is below 1 + 2^-19.
function expNearZero(): void {
  fullSeries(EXPM1_SERIES);
  addTerms(1, estimate.hi, estimate.lo, estimate.error + Math.abs(estimate.lo) * TWO_M49);
  breakTie();
}

/**
 * Replaces a nonzero finite ball in `estimate`, good to 2^-60 of itself, by the estimate of its exponential.
 *
 * Up to EXP_LIMIT, the normalised low part is below 2^-43, as the kernel needs, and the error ε below 2^-50. The true
 * argument is x + θ with |θ| ≤ ε, and e^(x + θ) - e^x = e^x (e^θ - 1), where |e^θ - 1| ≤ ε (1 + ε). The kernel's `hi` is
 * within 2^-24 of e^x, scaled. So hi ε bounds the change, to a factor of 1 + 2^-23.
 */
export function exponentiate(): void {
  normalize(estimate);
  const { hi, error } = estimate;
  const size = Math.abs(hi);
  if (size > EXP_LIMIT) saturate(hi > 0);
  else if (size > TWO_M20) {
    const exponent = expKernel(estimate);
    estimate.error += estimate.hi * error;
    scale(exponent);
  } else if (size < TWO_M60) settle(1, signOf(hi));
  else expNearZero();
}
