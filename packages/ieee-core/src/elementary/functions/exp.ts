import { productError, sumError } from "../../arithmetic/residual.ts";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigExp, bigExp2, bigExp10, bigExpm1 } from "../../big/functions/exp.ts";
import { EXP_LIMIT, expKernel, exponentiate, quickExpKernel } from "../approximations/exp.ts";
import { fullNearZero } from "../approximations/series.ts";
import { type Ball, multiply, set } from "../ball.ts";
import { shiftBall } from "../binade.ts";
import { estimate, input, saturate, settle, settleScaled } from "../estimate.ts";
import { round, roundToNearest } from "../round.ts";
import { LN_2, LN_10, POWERS_OF_TEN } from "../tables/bases.ts";
import { TWO_M8, TWO_M49, TWO_M60 } from "../tables/powers-of-two.ts";
import { EXPM1_SERIES } from "../tables/series.ts";

// For any base from 2 to 10. False, and nothing done, unless x is tiny, huge or NaN.
function settleExtreme(): boolean {
  const x = input.x;
  if (Math.abs(x) < TWO_M60) settle(1, x);
  else if (Math.abs(x) < 2 * EXP_LIMIT) return false;
  else if (Number.isFinite(x)) saturate(x > 0);
  else settle(Math.max(x, 0), 0);
  return true;
}

/** The estimator of `exp`. */
export function estimateExp(): void {
  if (settleExtreme()) return;
  set(estimate, input.x, 0, 0);
  exponentiate();
}

/** A first try at `exp`. */
export function quickExp(): void {
  if (Math.abs(input.x) < 640) quickExpKernel(estimate, 1);
  else estimateExp();
}

function raise(logOfBase: Ball): void {
  set(estimate, input.x, 0, 0);
  multiply(estimate, estimate, logOfBase);
  exponentiate();
}

/** The estimator of `exp2`. */
export function estimateExp2(): void {
  if (settleExtreme()) return;
  const n = input.x | 0;
  if (n === input.x) settleScaled(1, 0, n);
  else raise(LN_2);
}

/** The estimator of `exp10`. */
export function estimateExp10(): void {
  if (settleExtreme()) return;
  const n = input.x | 0;
  if (n === input.x && n > 0 && n <= 23) {
    // 10^23 is a midpoint.
    const hi = POWERS_OF_TEN[n - 1] * 10;
    set(estimate, hi, productError(POWERS_OF_TEN[n - 1], 10, hi), 0);
  } else raise(LN_10);
}

/** The estimator of `expm1`. */
export function estimateExpm1(): void {
  const x = input.x;
  if (Math.abs(x) < TWO_M8) fullNearZero(EXPM1_SERIES);
  // e^-38 is below 2^-54, and e^-60 is 2^-86, within the slack of the kernel's bound.
  else if (x < -38) settle(-1, x === -Infinity ? 0 : 1);
  else if (!(x < 60)) estimateExp();
  else {
    set(estimate, x, 0, 0);
    shiftBall(estimate, expKernel(estimate));
    const hi = estimate.hi - 1;
    const residual = sumError(estimate.hi, -1, hi);
    // For a negative x the residual can dwarf the low part, so the rounding of their sum has its own term.
    set(estimate, hi, residual + estimate.lo, estimate.error + Math.abs(residual) * TWO_M49);
  }
}

/** e^x, correctly rounded. */
export function exp(x: number): number {
  input.x = +x;
  quickExp();
  return roundToNearest(bigExp, estimateExp);
}

/** `exp`, rounded in the given direction. */
export function expRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickExp();
  return round("expRounded", rounding, bigExp, estimateExp);
}

/** 2^x, correctly rounded. */
export function exp2(x: number): number {
  input.x = +x;
  estimateExp2();
  return roundToNearest(bigExp2);
}

/** `exp2`, rounded in the given direction. */
export function exp2Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateExp2();
  return round("exp2Rounded", rounding, bigExp2);
}

/** 10^x, correctly rounded. */
export function exp10(x: number): number {
  input.x = +x;
  estimateExp10();
  return roundToNearest(bigExp10);
}

/** `exp10`, rounded in the given direction. */
export function exp10Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateExp10();
  return round("exp10Rounded", rounding, bigExp10);
}

/** e^x - 1, correctly rounded. */
export function expm1(x: number): number {
  input.x = +x;
  estimateExpm1();
  return roundToNearest(bigExpm1);
}

/** `expm1`, rounded in the given direction. */
export function expm1Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateExpm1();
  return round("expm1Rounded", rounding, bigExpm1);
}
