import { sumError } from "../../arithmetic/residual.ts";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigAcosh, bigAcoth, bigAsinh, bigAtanh } from "../../big/functions/inverse-hyperbolic.ts";
import { rootOfSquarePlus } from "../approximations/leg.ts";
import { logKernel, logOfBall } from "../approximations/log.ts";
import { oddNearZero, oddSeries } from "../approximations/series.ts";
import { divide, multiplyExactly, set, signOf } from "../ball.ts";
import { estimate, input, invert, operand, settle, settleQuotient } from "../estimate.ts";
import { quickAtanhKernel, quickLogOfRootSum } from "../quick/log.ts";
import { round, roundToNearest } from "../round.ts";
import { TWO_M8, TWO_M98, TWO_P40, TWO_P60, TWO_P400 } from "../tables/powers-of-two.ts";
import { ASINH_SERIES, ATANH_SERIES } from "../tables/series.ts";

// ln(|x| + √(x² + addend)), for an addend of ±1 and a result of at least 2^-26.
function logOfRootSum(addend: number): void {
  const size = Math.abs(input.x);
  if (size < TWO_P40) {
    rootOfSquarePlus(estimate, addend);
    const sum = size + estimate.hi;
    // The root is good to 2^-102 of itself, and the new low part rounds by 4u² of the sum: 2^-101.6, bounded by 2^-98.
    set(estimate, sum, sumError(size, estimate.hi, sum) + estimate.lo, sum * TWO_M98);
    logOfBall();
  } else if (size < Infinity) {
    // ln 2|x| is off by about 1/4x² ≤ 2^-82: a quarter of a unit, of the 2 that the kernel leaves its caller.
    estimate.hi = size;
    logKernel(1);
  } else settle(size, 0);
}

/** The estimator of `asinh`. */
export function estimateAsinh(): void {
  if (Math.abs(input.x) < TWO_M8) oddNearZero(ASINH_SERIES);
  else {
    logOfRootSum(1);
    multiplyExactly(estimate, signOf(input.x));
  }
}

/** The estimator of `acosh`. */
export function estimateAcosh(): void {
  if (input.x > 1) logOfRootSum(-1);
  else settle(input.x === 1 ? 0 : NaN, 0);
}

// ln((a + b)/(a - b)) / 2 with the sign of x, for a ≥ b ≥ 2^-8 a; NaN for a < b.
function halfLogOfRatio(a: number, b: number): void {
  if (a > b) {
    set(estimate, a, b, 0);
    set(operand, a, -b, 0);
    divide(estimate, estimate, operand);
    logOfBall();
    multiplyExactly(estimate, 0.5 * signOf(input.x));
  } else settle(a === b ? input.x * Infinity : NaN, 0);
}

/** The estimator of `atanh`. */
export function estimateAtanh(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) oddNearZero(ATANH_SERIES);
  else halfLogOfRatio(1, size);
}

/** The estimator of `acoth`. */
export function estimateAcoth(): void {
  const size = Math.abs(input.x);
  if (size > TWO_P60) settleQuotient(1, input.x, 1);
  else if (size > 256) {
    set(estimate, input.x, 0, 0);
    invert();
    oddSeries(ATANH_SERIES);
  } else halfLogOfRatio(size, 1);
}

/** A first try at `asinh`. */
export const quickAsinh = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < TWO_P400) quickLogOfRootSum(1);
  else estimateAsinh();
};

/** A first try at `acosh`. */
export const quickAcosh = (): void => {
  if (input.x > 1 + TWO_M8 && input.x < TWO_P400) quickLogOfRootSum(-1);
  else estimateAcosh();
};

/** A first try at `atanh`. */
export const quickAtanh = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < 1 - TWO_M8) quickAtanhKernel();
  else estimateAtanh();
};

/**
 * The number whose hyperbolic sine is `x`, correctly rounded.
 *
 * @example
 * ```ts
 * asinh(1); // => 0.881373587019543
 * ```
 */
export function asinh(x: number): number {
  input.x = +x;
  quickAsinh();
  return roundToNearest(bigAsinh, estimateAsinh);
}

/**
 * {@link asinh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function asinhRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAsinh();
  return round("asinhRounded", rounding, bigAsinh, estimateAsinh);
}

/**
 * The number from 0 up whose hyperbolic cosine is `x`, correctly rounded. It is NaN below 1.
 *
 * @example
 * ```ts
 * acosh(2); // => 1.3169578969248168
 * ```
 */
export function acosh(x: number): number {
  input.x = +x;
  quickAcosh();
  return roundToNearest(bigAcosh, estimateAcosh);
}

/**
 * {@link acosh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function acoshRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAcosh();
  return round("acoshRounded", rounding, bigAcosh, estimateAcosh);
}

/**
 * The number whose hyperbolic tangent is `x`, correctly rounded. It is infinite at ±1, and NaN beyond.
 *
 * @example
 * ```ts
 * atanh(0.5); // => 0.5493061443340549
 * ```
 */
export function atanh(x: number): number {
  input.x = +x;
  quickAtanh();
  return roundToNearest(bigAtanh, estimateAtanh);
}

/**
 * {@link atanh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function atanhRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAtanh();
  return round("atanhRounded", rounding, bigAtanh, estimateAtanh);
}

/**
 * The number whose hyperbolic cotangent is `x`, correctly rounded. It is infinite at ±1, and NaN between.
 *
 * @example
 * ```ts
 * acoth(2); // => 0.5493061443340549
 * ```
 */
export function acoth(x: number): number {
  input.x = +x;
  estimateAcoth();
  return roundToNearest(bigAcoth);
}

/**
 * {@link acoth}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function acothRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateAcoth();
  return round("acothRounded", rounding, bigAcoth);
}
