import { sumError } from "../../arithmetic/residual.ts";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigLog, bigLog1p, bigLog2, bigLog10, bigLogBase } from "../../big/functions/log.ts";
import { isNearOne, logOfBall, logOfDouble } from "../approximations/log.ts";
import { breakTie, fullNearZero } from "../approximations/series.ts";
import { divide, multiply, set } from "../ball.ts";
import { double, timesTwoTo } from "../binade.ts";
import { estimate, input, operand, setInputs, settle } from "../estimate.ts";
import { multiplyQuickLog, quickLog1pKernel, quickLogKernel } from "../quick/log.ts";
import { quickSeries } from "../quick/series.ts";
import { round, roundToNearest } from "../round.ts";
import {
  INVERSE_LN_2,
  INVERSE_LN_10,
  POWERS_OF_TEN,
  SHORT_INVERSE_LN_2,
  SHORT_INVERSE_LN_10,
} from "../tables/bases.ts";
import { GRID_0, TWO_M8, TWO_M60 } from "../tables/powers-of-two.ts";
import { LOG1P_SERIES } from "../tables/series.ts";

function isRegular(x: number): boolean {
  return x > 0 && x < Infinity && x !== 1;
}

// The logarithm of an x that is not regular, to any base above 1.
function specialLog(x: number): number {
  if (x === 0) return -Infinity;
  if (x === 1) return 0;
  return x > 0 ? x : NaN;
}

// Sets `estimate` to ln x, and says whether that is a ball.
function tryLog(): boolean {
  const x = input.x;
  if (!isRegular(x)) {
    settle(specialLog(x), 0);
    return false;
  }
  estimate.hi = x;
  logOfDouble();
  return true;
}

/** The estimator of `log`. */
export function estimateLog(): void {
  if (tryLog() && isNearOne(input.x)) breakTie();
}

/** The estimator of `log2`. */
export function estimateLog2(): void {
  if (!tryLog()) return;
  multiply(estimate, estimate, INVERSE_LN_2);
  const n = estimate.hi + GRID_0 - GRID_0;
  if (Math.abs(estimate.hi - n) < 1e-12 && timesTwoTo(input.x, 0 - (n | 0)) === 1) settle(n, 0);
}

/** The estimator of `log10`. */
export function estimateLog10(): void {
  if (!tryLog()) return;
  multiply(estimate, estimate, INVERSE_LN_10);
  const n = estimate.hi + GRID_0 - GRID_0;
  if (Math.abs(estimate.hi - n) < 1e-12 && n > 0 && n <= 22 && POWERS_OF_TEN[n | 0] === input.x) settle(n, 0);
}

/** The estimator of `log1p`. */
export function estimateLog1p(): void {
  const x = input.x;
  const sum = 1 + x;
  if (Math.abs(x) < TWO_M8) fullNearZero(LOG1P_SERIES);
  else if (isRegular(sum)) {
    set(estimate, sum, sumError(1, x, sum), 0);
    logOfBall();
  } else settle(specialLog(sum), 0);
}

/** The estimator of `logBase`. */
export function estimateLogBase(): void {
  const { x, y: base } = input;
  if (!isRegular(x) || !isRegular(base)) {
    // Beside a zero or an infinity, only the sign of a regular logarithm counts.
    const top = isRegular(x) ? x - 1 : specialLog(x);
    settle(top / (isRegular(base) ? base - 1 : specialLog(base)), 0);
    return;
  }
  estimate.hi = base;
  logOfDouble();
  set(operand, estimate.hi, estimate.lo, estimate.error);
  estimate.hi = x;
  logOfDouble();
  divide(estimate, estimate, operand);
}

/** A first try at `log`. Beside 1, the kernel's absolute error would fail the rounding test. */
export const quickLog = (): void => {
  double[0] = input.x;
  if (Math.abs(input.x - 1) < TWO_M8) quickSeries(LOG1P_SERIES, 1);
  else quickLogKernel();
};

/** A first try at `log2`. */
export const quickLog2 = (): void => {
  double[0] = input.x;
  quickLogKernel();
  multiplyQuickLog(SHORT_INVERSE_LN_2);
};

/** A first try at `log10`. */
export const quickLog10 = (): void => {
  double[0] = input.x;
  quickLogKernel();
  multiplyQuickLog(SHORT_INVERSE_LN_10);
};

/** A first try at `log1p`. */
export const quickLog1p = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8) quickLog1pKernel();
  else if (size > TWO_M60) quickSeries(LOG1P_SERIES, 0);
  else estimateLog1p();
};

/**
 * The natural logarithm, correctly rounded. It is -∞ at 0, and NaN below.
 *
 * @example
 * ```ts
 * log(2); // => 0.6931471805599453
 * log(0); // => -Infinity
 * ```
 */
export function log(x: number): number {
  input.x = +x;
  quickLog();
  return roundToNearest(bigLog, estimateLog);
}

/**
 * {@link log}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function logRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickLog();
  return round("logRounded", rounding, bigLog, estimateLog);
}

/**
 * The logarithm to base 2, correctly rounded, and so exact for every power of two. It is NaN below 0.
 *
 * @example
 * ```ts
 * log2(1024); // => 10
 * log2(10); // => 3.321928094887362
 * ```
 */
export function log2(x: number): number {
  input.x = +x;
  quickLog2();
  return roundToNearest(bigLog2, estimateLog2);
}

/**
 * {@link log2}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function log2Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickLog2();
  return round("log2Rounded", rounding, bigLog2, estimateLog2);
}

/**
 * The logarithm to base 10, correctly rounded. It is NaN below 0.
 *
 * @example
 * ```ts
 * log10(1000); // => 3
 * log10(2); // => 0.3010299956639812
 * ```
 */
export function log10(x: number): number {
  input.x = +x;
  quickLog10();
  return roundToNearest(bigLog10, estimateLog10);
}

/**
 * {@link log10}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function log10Rounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickLog10();
  return round("log10Rounded", rounding, bigLog10, estimateLog10);
}

/**
 * ln(1 + x), correctly rounded. Near 0 it keeps the digits that `log(1 + x)` loses. It is NaN below -1.
 *
 * @example
 * ```ts
 * log1p(1e-20); // => 1e-20
 * log1p(1); // => 0.6931471805599453
 * ```
 */
export function log1p(x: number): number {
  input.x = +x;
  quickLog1p();
  return roundToNearest(bigLog1p, estimateLog1p);
}

/**
 * {@link log1p}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function log1pRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickLog1p();
  return round("log1pRounded", rounding, bigLog1p, estimateLog1p);
}

/**
 * The logarithm of `x` to any base: ln x / ln base, rounded once. Zeros, infinities and NaN follow from that quotient.
 *
 * @example
 * ```ts
 * logBase(125, 5); // => 3
 * ```
 */
export function logBase(x: number, base: number): number {
  setInputs(x, base);
  estimateLogBase();
  return roundToNearest(bigLogBase);
}
