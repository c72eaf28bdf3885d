import { productError, sumError } from "../../arithmetic/residual.ts";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigExp, bigExp2, bigExp10, bigExpm1 } from "../../big/functions/exp.ts";
import { EXP_LIMIT, expKernel, exponentiate } from "../approximations/exp.ts";
import { fullNearZero } from "../approximations/series.ts";
import { type Ball, multiply, set } from "../ball.ts";
import { shiftBall } from "../binade.ts";
import { estimate, input, saturate, settle, settleScaled } from "../estimate.ts";
import { QUICK_EXP_LIMIT, quickExpKernel, quickExpm1Kernel, quickRaise } from "../quick/exp.ts";
import { quickSeries } from "../quick/series.ts";
import { round, roundToNearest } from "../round.ts";
import { LN_2, LN_10, POWERS_OF_TEN, SHORT_LN_2, SHORT_LN_10 } from "../tables/bases.ts";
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
export const quickExp = (): void => {
  if (Math.abs(input.x) < QUICK_EXP_LIMIT) quickExpKernel();
  else estimateExp();
};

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
  // e^-38 is below 2^-54, and from 60 on, dropping the 1 spends 0.02 units of the kernel's bound.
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

/** A first try at `exp2`. */
export const quickExp2 = (): void => {
  if (Math.abs(input.x) < QUICK_EXP_LIMIT) quickRaise(SHORT_LN_2);
  else estimateExp2();
};

/** A first try at `exp10`. */
export const quickExp10 = (): void => {
  if (Math.abs(input.x) < QUICK_EXP_LIMIT / 2.5) quickRaise(SHORT_LN_10);
  else estimateExp10();
};

/** A first try at `expm1`. */
export const quickExpm1 = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < 38) quickExpm1Kernel();
  else if (size > TWO_M60 && size <= TWO_M8) quickSeries(EXPM1_SERIES, 0);
  else estimateExpm1();
};

/**
 * e to the power `x`, correctly rounded.
 *
 * @example
 * ```ts
 * exp(1); // => 2.718281828459045
 * exp(-Infinity); // => 0
 * ```
 */
export function exp(x: number): number {
  input.x = +x;
  quickExp();
  return roundToNearest(bigExp, estimateExp);
}

/**
 * {@link exp}, rounded in the given direction. "down" and "up" give the doubles on either side of the true result, or
 * the result itself if it is a double. "zero" rounds toward zero, and "nearest" is what `exp` does.
 *
 * @throws `RangeError` if `rounding` is any other text, and `TypeError` if it is not text.
 * @example
 * ```ts
 * expRounded(1, "down"); // => 2.718281828459045
 * expRounded(1, "up"); // => 2.7182818284590455
 * ```
 */
export function expRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickExp();
  return round("expRounded", rounding, bigExp, estimateExp);
}

/**
 * 2 to the power `x`, correctly rounded.
 *
 * @example
 * ```ts
 * exp2(10); // => 1024
 * exp2(0.5); // => 1.4142135623730951
 * ```
 */
export function exp2(x: number): number {
  input.x = +x;
  quickExp2();
  return roundToNearest(bigExp2, estimateExp2);
}

/**
 * {@link exp2}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function exp2Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickExp2();
  return round("exp2Rounded", rounding, bigExp2, estimateExp2);
}

/**
 * 10 to the power `x`, correctly rounded. For a whole `x` that is the number that `1e-5` and its kin stand for.
 *
 * @example
 * ```ts
 * exp10(-5); // => 0.00001
 * exp10(0.5); // => 3.1622776601683795
 * ```
 */
export function exp10(x: number): number {
  input.x = +x;
  quickExp10();
  return roundToNearest(bigExp10, estimateExp10);
}

/**
 * {@link exp10}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function exp10Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickExp10();
  return round("exp10Rounded", rounding, bigExp10, estimateExp10);
}

/**
 * e^x - 1, correctly rounded. Near 0 it keeps the digits that `exp(x) - 1` loses.
 *
 * @example
 * ```ts
 * expm1(1e-20); // => 1e-20
 * expm1(1); // => 1.7182818284590453
 * ```
 */
export function expm1(x: number): number {
  input.x = +x;
  quickExpm1();
  return roundToNearest(bigExpm1, estimateExpm1);
}

/**
 * {@link expm1}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function expm1Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickExpm1();
  return round("expm1Rounded", rounding, bigExpm1, estimateExpm1);
}
