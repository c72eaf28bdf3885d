import { sumError } from "../../arithmetic/residual.ts";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigCosh, bigCoth, bigCsch, bigSech, bigSinh, bigTanh } from "../../big/functions/hyperbolic.ts";
import { EXP_LIMIT, expKernel } from "../approximations/exp.ts";
import { evenNearZero, oddNearZero } from "../approximations/series.ts";
import { type Ball, divide, multiplyExactly, set, signOf } from "../ball.ts";
import { shiftBall } from "../binade.ts";
import { estimate, input, invert, operand, saturate, scale, settle, settleQuotient } from "../estimate.ts";
import { QUICK_EXP_LIMIT } from "../quick/exp.ts";
import { quickTanhKernel, quickTwoSidedKernel } from "../quick/hyperbolic.ts";
import { round, roundToNearest } from "../round.ts";
import { TWO_M8, TWO_M60 } from "../tables/powers-of-two.ts";
import { COSH_SERIES, SECH_SERIES, SINH_SERIES, TANH_SERIES } from "../tables/series.ts";

// The estimators keep the bound of `expKernel`, of which a caller may spend 28 units of 2^-80 of each exponential.

// From here on e^-x is below e^-60 < 2^-86 of e^x, so dropping it spends 0.02 units.
const ONE_SIDED = 30;

// From here on tanh and coth are within 2^-56 of ±1.
const SATURATED = 20;

// Sets `target` to e^(factor |x|) 2^shift.
function expOfSize(target: Ball, factor: number, shift: number): void {
  set(target, factor * Math.abs(input.x), 0, 0);
  shiftBall(target, expKernel(target) + shift);
}

// (e^|x| + sign e^-|x|) / 2, for 2^-8 ≤ |x| < ONE_SIDED. Each low part passes through two more sums, which spends 5.2
// units. The residual is exact and at most u of the terms, so its two roundings spend 2^-25. The result is at least 2^-8
// of the terms, so it is good to 2^-66 of itself, which is enough for `invert`.
function twoSided(sign: number): void {
  expOfSize(estimate, 1, -1);
  expOfSize(operand, -1, -1);
  const hi = estimate.hi + sign * operand.hi;
  const lo = sumError(estimate.hi, sign * operand.hi, hi) + (estimate.lo + sign * operand.lo);
  set(estimate, hi, lo, estimate.error + operand.error);
}

// (e^|x| / 2)^power for a power of ±1, and |x| ≥ ONE_SIDED or NaN.
function oneSided(power: number): void {
  const size = Math.abs(input.x);
  if (size < EXP_LIMIT) {
    set(estimate, power * size, 0, 0);
    scale(expKernel(estimate) - power);
  } else if (size < Infinity) saturate(power > 0);
  else settle(power > 0 ? size : 1 / size, 0);
}

/** The estimator of `sinh`. */
export function estimateSinh(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) oddNearZero(SINH_SERIES);
  else {
    if (size < ONE_SIDED) twoSided(-1);
    else oneSided(1);
    multiplyExactly(estimate, signOf(input.x));
  }
}

/** The estimator of `cosh`. */
export function estimateCosh(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) evenNearZero(COSH_SERIES);
  else if (size < ONE_SIDED) twoSided(1);
  else oneSided(1);
}

/** The estimator of `sech`. */
export function estimateSech(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) evenNearZero(SECH_SERIES);
  else if (size < ONE_SIDED) {
    twoSided(1);
    invert();
  } else oneSided(-1);
}

/** The estimator of `csch`. */
export function estimateCsch(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M60) settleQuotient(1, input.x, -1);
  else if (size < ONE_SIDED) {
    estimateSinh();
    invert();
  } else {
    oneSided(-1);
    multiplyExactly(estimate, signOf(input.x));
  }
}

// (e^2|x| - sign) / (e^2|x| + sign), with the sign of x: tanh for 1 and coth for -1. |x| ≥ 2^-8, or NaN.
// Above and below, the low part passes through one more sum, which spends 2.6 units, and the residual as in `twoSided`.
// The divisor is at least 2^-7.1 of the exponential, so it is good to 2^-66 of itself, which is enough for `divide`.
function ratioOfExponentials(sign: number): void {
  const x = input.x;
  if (Math.abs(x) < SATURATED) {
    expOfSize(estimate, 2, 0);
    const { hi, lo, error } = estimate;
    set(estimate, hi - sign, sumError(hi, -sign, hi - sign) + lo, error);
    set(operand, hi + sign, sumError(hi, sign, hi + sign) + lo, error);
    divide(estimate, estimate, operand);
    multiplyExactly(estimate, signOf(x));
  } else settle(Math.sign(x), Number.isFinite(x) ? -sign * x : 0);
}

/** The estimator of `tanh`. */
export function estimateTanh(): void {
  if (Math.abs(input.x) < TWO_M8) oddNearZero(TANH_SERIES);
  else ratioOfExponentials(1);
}

/** The estimator of `coth`. */
export function estimateCoth(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M60) settleQuotient(1, input.x, 1);
  else if (size < TWO_M8) {
    oddNearZero(TANH_SERIES);
    invert();
  } else ratioOfExponentials(-1);
}

/** A first try at `sinh`. */
export const quickSinh = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < QUICK_EXP_LIMIT) quickTwoSidedKernel(-1);
  else estimateSinh();
};

/** A first try at `cosh`. */
export const quickCosh = (): void => {
  if (Math.abs(input.x) < QUICK_EXP_LIMIT) quickTwoSidedKernel(1);
  else estimateCosh();
};

/** A first try at `tanh`. */
export const quickTanh = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < SATURATED) quickTanhKernel();
  else estimateTanh();
};

/** A first try at `sech`. */
export const quickSech = (): void => {
  if (Math.abs(input.x) < ONE_SIDED) {
    quickTwoSidedKernel(1);
    invert();
  } else estimateSech();
};

/** A first try at `csch`. */
export const quickCsch = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < ONE_SIDED) {
    quickTwoSidedKernel(-1);
    invert();
  } else estimateCsch();
};

/** A first try at `coth`. */
export const quickCoth = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < SATURATED) {
    quickTanhKernel();
    invert();
  } else estimateCoth();
};

/**
 * The hyperbolic sine, (e^x - e^-x) / 2, correctly rounded.
 *
 * @example
 * ```ts
 * sinh(1); // => 1.1752011936438014
 * ```
 */
export function sinh(x: number): number {
  input.x = +x;
  quickSinh();
  return roundToNearest(bigSinh, estimateSinh);
}

/**
 * {@link sinh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function sinhRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickSinh();
  return round("sinhRounded", rounding, bigSinh, estimateSinh);
}

/**
 * The hyperbolic cosine, (e^x + e^-x) / 2, correctly rounded.
 *
 * @example
 * ```ts
 * cosh(1); // => 1.5430806348152437
 * ```
 */
export function cosh(x: number): number {
  input.x = +x;
  quickCosh();
  return roundToNearest(bigCosh, estimateCosh);
}

/**
 * {@link cosh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function coshRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCosh();
  return round("coshRounded", rounding, bigCosh, estimateCosh);
}

/**
 * The hyperbolic tangent, sinh x / cosh x, correctly rounded. It rises from -1 to 1.
 *
 * @example
 * ```ts
 * tanh(1); // => 0.7615941559557649
 * tanh(20); // => 1
 * ```
 */
export function tanh(x: number): number {
  input.x = +x;
  quickTanh();
  return roundToNearest(bigTanh, estimateTanh);
}

/**
 * {@link tanh}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function tanhRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickTanh();
  return round("tanhRounded", rounding, bigTanh, estimateTanh);
}

/**
 * The hyperbolic secant, 1 / cosh x, rounded once.
 *
 * @example
 * ```ts
 * sech(1); // => 0.6480542736638853
 * ```
 */
export function sech(x: number): number {
  input.x = +x;
  quickSech();
  return roundToNearest(bigSech, estimateSech);
}

/**
 * {@link sech}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function sechRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickSech();
  return round("sechRounded", rounding, bigSech, estimateSech);
}

/**
 * The hyperbolic cosecant, 1 / sinh x, rounded once.
 *
 * @example
 * ```ts
 * csch(1); // => 0.8509181282393216
 * ```
 */
export function csch(x: number): number {
  input.x = +x;
  quickCsch();
  return roundToNearest(bigCsch, estimateCsch);
}

/**
 * {@link csch}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cschRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCsch();
  return round("cschRounded", rounding, bigCsch, estimateCsch);
}

/**
 * The hyperbolic cotangent, 1 / tanh x, rounded once.
 *
 * @example
 * ```ts
 * coth(1); // => 1.3130352854993312
 * ```
 */
export function coth(x: number): number {
  input.x = +x;
  quickCoth();
  return roundToNearest(bigCoth, estimateCoth);
}

/**
 * {@link coth}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cothRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCoth();
  return round("cothRounded", rounding, bigCoth, estimateCoth);
}
