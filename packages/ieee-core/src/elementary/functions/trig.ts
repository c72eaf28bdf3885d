import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigCos, bigCot, bigCsc, bigSec, bigSin, bigTan } from "../../big/functions/trig.ts";
import { reduce } from "../approximations/reduction.ts";
import { evenNearZero, oddNearZero } from "../approximations/series.ts";
import { sineKernel } from "../approximations/sine.ts";
import { divide, multiplyExactly } from "../ball.ts";
import { estimate, input, invert, operand, settle, settleQuotient } from "../estimate.ts";
import { quickSineKernel, quickTangentKernel } from "../quick/trig.ts";
import { round, roundToNearest } from "../round.ts";
import { TWO_M8, TWO_M60, TWO_P20 } from "../tables/powers-of-two.ts";
import { COS_SERIES, SEC_SERIES, SIN_SERIES, TAN_SERIES } from "../tables/series.ts";

// In the steps that `reduce` counts: cos x = sin(x + π/2).
const QUARTER_TURN = 128;

/** The estimator of `sin`. */
export function estimateSin(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) oddNearZero(SIN_SERIES);
  else if (size < Infinity) sineKernel(estimate, reduce());
  else settle(NaN, 0);
}

/** The estimator of `cos`. */
export function estimateCos(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) evenNearZero(COS_SERIES);
  else if (size < Infinity) sineKernel(estimate, reduce() + QUARTER_TURN);
  else settle(NaN, 0);
}

const suitsQuickKernel = (): boolean => {
  const size = Math.abs(input.x);
  return size > TWO_M8 && size < TWO_P20;
};

/** A first try at `sin`. */
export const quickSin = (): void => {
  if (suitsQuickKernel()) quickSineKernel(0);
  else estimateSin();
};

/** A first try at `cos`. Its result is not small near 0, so the kernel's absolute error serves there too. */
export const quickCos = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M60 && size < TWO_P20) quickSineKernel(QUARTER_TURN);
  else estimateCos();
};

// sin(x + top) / sin(x + bottom), in steps.
function sineRatio(top: number, bottom: number): void {
  if (!Number.isFinite(input.x)) {
    settle(NaN, 0);
    return;
  }
  const k = reduce();
  sineKernel(operand, k + bottom);
  sineKernel(estimate, k + top);
  divide(estimate, estimate, operand);
}

/** The estimator of `tan`. */
export function estimateTan(): void {
  if (Math.abs(input.x) < TWO_M8) oddNearZero(TAN_SERIES);
  else sineRatio(0, QUARTER_TURN);
}

/** The estimator of `cot`. */
export function estimateCot(): void {
  if (Math.abs(input.x) < TWO_M60) settleQuotient(1, input.x, -1);
  else sineRatio(QUARTER_TURN, 0);
}

/** A first try at `tan`. */
export const quickTan = (): void => {
  if (suitsQuickKernel()) quickTangentKernel(0);
  else estimateTan();
};

/** A first try at `cot`. */
export const quickCot = (): void => {
  if (suitsQuickKernel()) {
    quickTangentKernel(QUARTER_TURN);
    multiplyExactly(estimate, -1);
  } else estimateCot();
};

/** The estimator of `sec`. */
export function estimateSec(): void {
  if (Math.abs(input.x) < TWO_M8) evenNearZero(SEC_SERIES);
  else {
    estimateCos();
    invert();
  }
}

/** The estimator of `csc`. */
export function estimateCsc(): void {
  if (Math.abs(input.x) < TWO_M60) settleQuotient(1, input.x, 1);
  else {
    estimateSin();
    invert();
  }
}

/**
 * The sine of `x` radians, correctly rounded however large `x` is.
 *
 * @example
 * ```ts
 * sin(1e22); // => -0.8522008497671888
 * sin(Math.PI); // => 1.2246467991473532e-16
 * ```
 */
export function sin(x: number): number {
  input.x = +x;
  quickSin();
  return roundToNearest(bigSin, estimateSin);
}

/**
 * {@link sin}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function sinRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickSin();
  return round("sinRounded", rounding, bigSin, estimateSin);
}

/**
 * The cosine of `x` radians, correctly rounded however large `x` is.
 *
 * @example
 * ```ts
 * cos(1); // => 0.5403023058681398
 * cos(Math.PI); // => -1
 * ```
 */
export function cos(x: number): number {
  input.x = +x;
  quickCos();
  return roundToNearest(bigCos, estimateCos);
}

/**
 * {@link cos}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cosRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCos();
  return round("cosRounded", rounding, bigCos, estimateCos);
}

/**
 * The tangent of `x` radians, correctly rounded. No double is exactly π/2, so it is never infinite.
 *
 * @example
 * ```ts
 * tan(1); // => 1.5574077246549023
 * tan(Math.PI / 2); // => 16331239353195370
 * ```
 */
export function tan(x: number): number {
  input.x = +x;
  quickTan();
  return roundToNearest(bigTan, estimateTan);
}

/**
 * {@link tan}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function tanRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickTan();
  return round("tanRounded", rounding, bigTan, estimateTan);
}

/**
 * The secant of `x` radians, 1 / cos x, rounded once.
 *
 * @example
 * ```ts
 * sec(1); // => 1.8508157176809257
 * ```
 */
export function sec(x: number): number {
  input.x = +x;
  estimateSec();
  return roundToNearest(bigSec);
}

/**
 * {@link sec}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function secRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateSec();
  return round("secRounded", rounding, bigSec);
}

/**
 * The cosecant of `x` radians, 1 / sin x, rounded once.
 *
 * @example
 * ```ts
 * csc(1); // => 1.1883951057781212
 * csc(0); // => Infinity
 * ```
 */
export function csc(x: number): number {
  input.x = +x;
  estimateCsc();
  return roundToNearest(bigCsc);
}

/**
 * {@link csc}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cscRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateCsc();
  return round("cscRounded", rounding, bigCsc);
}

/**
 * The cotangent of `x` radians, 1 / tan x, rounded once.
 *
 * @example
 * ```ts
 * cot(1); // => 0.6420926159343308
 * cot(0); // => Infinity
 * ```
 */
export function cot(x: number): number {
  input.x = +x;
  quickCot();
  return roundToNearest(bigCot, estimateCot);
}

/**
 * {@link cot}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cotRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCot();
  return round("cotRounded", rounding, bigCot, estimateCot);
}
