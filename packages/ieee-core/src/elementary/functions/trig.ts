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

/** A first try at `cos`. */
export const quickCos = (): void => {
  if (suitsQuickKernel()) quickSineKernel(QUARTER_TURN);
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

/** The sine of `x` radians, correctly rounded. */
export function sin(x: number): number {
  input.x = +x;
  quickSin();
  return roundToNearest(bigSin, estimateSin);
}

/** `sin`, rounded in the given direction. */
export function sinRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickSin();
  return round("sinRounded", rounding, bigSin, estimateSin);
}

/** The cosine of `x` radians, correctly rounded. */
export function cos(x: number): number {
  input.x = +x;
  quickCos();
  return roundToNearest(bigCos, estimateCos);
}

/** `cos`, rounded in the given direction. */
export function cosRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCos();
  return round("cosRounded", rounding, bigCos, estimateCos);
}

/** The tangent of `x` radians, correctly rounded. */
export function tan(x: number): number {
  input.x = +x;
  quickTan();
  return roundToNearest(bigTan, estimateTan);
}

/** `tan`, rounded in the given direction. */
export function tanRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickTan();
  return round("tanRounded", rounding, bigTan, estimateTan);
}

/** The secant of `x` radians, correctly rounded. */
export function sec(x: number): number {
  input.x = +x;
  estimateSec();
  return roundToNearest(bigSec);
}

/** `sec`, rounded in the given direction. */
export function secRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateSec();
  return round("secRounded", rounding, bigSec);
}

/** The cosecant of `x` radians, correctly rounded. */
export function csc(x: number): number {
  input.x = +x;
  estimateCsc();
  return roundToNearest(bigCsc);
}

/** `csc`, rounded in the given direction. */
export function cscRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateCsc();
  return round("cscRounded", rounding, bigCsc);
}

/** The cotangent of `x` radians, correctly rounded. */
export function cot(x: number): number {
  input.x = +x;
  quickCot();
  return roundToNearest(bigCot, estimateCot);
}

/** `cot`, rounded in the given direction. */
export function cotRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCot();
  return round("cotRounded", rounding, bigCot, estimateCot);
}
