import { checkInteger } from "@ulpwise/tooling/checks";
import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigPow } from "../../big/functions/pow.ts";
import { bigRootn } from "../../big/functions/root.ts";
import type { Real } from "../../big/real.ts";
import type { Value } from "../../big/value.ts";
import { isUndecided, tryExactPower, tryExactRoot } from "../approximations/exact-power.ts";
import { EXP_LIMIT, exponentiate } from "../approximations/exp.ts";
import { logOfDouble, preciseLog } from "../approximations/log.ts";
import { divide, head, multiply, multiplyExactly, set } from "../ball.ts";
import { double } from "../binade.ts";
import { estimate, input, operand, saturate, setInputs, settle, settleQuotient } from "../estimate.ts";
import { QUICK_EXP_LIMIT, quickExponentiate } from "../quick/exp.ts";
import { multiplyQuickLog, quickLogKernel } from "../quick/log.ts";
import { round, roundToNearest } from "../round.ts";
import { TWO_M60, TWO_M400, TWO_P400 } from "../tables/powers-of-two.ts";

function isOdd(y: number): boolean {
  return Number.isInteger(y) && (y & 1) === 1;
}

// |x|^y, for a finite |x| other than 0 and 1, and a finite y other than 0.
function powOfSize(isPrecise: boolean): void {
  const size = Math.abs(input.x);
  const y = input.y;
  estimate.hi = size;
  // The power of a tiny x has |y| < 1.1, which does not magnify the logarithm's error.
  if (isPrecise && size > 1e-300) preciseLog();
  else logOfDouble();
  const product = Math.abs(y * (estimate.hi + estimate.lo));
  if (product > EXP_LIMIT) saturate(size > 1 === y > 0);
  else if (product < TWO_M60) settle(1, size > 1 ? y : -y);
  else {
    set(operand, y, 0, 0);
    multiply(estimate, estimate, operand);
    exponentiate();
    if (isUndecided()) tryExactPower(size, y);
  }
}

// IEEE 754 clause 9.2.1. Unlike `**`, it makes 1^NaN and (±1)^±∞ equal to 1.
function powOfAny(isPrecise: boolean): void {
  const { x, y } = input;
  const size = Math.abs(x);
  if (y === 0 || x === 1) settle(1, 0);
  else if (x !== x || y !== y) settle(NaN, 0);
  else if (x < 0 && x > -Infinity && Math.floor(y) !== y) settle(NaN, 0);
  else {
    if (size === 1) settle(1, 0);
    else if (size > 0 && size < Infinity && Number.isFinite(y)) powOfSize(isPrecise);
    else settle(size > 1 === y > 0 ? Infinity : 0, 0);
    if ((x < 0 || Object.is(x, -0)) && isOdd(y)) multiplyExactly(estimate, -1);
  }
}

/** The estimator of `pow`. The usual logarithm's error grows with y, to 2^-57 of the result; a closer one follows if need be. */
export function estimatePow(): void {
  powOfAny(false);
  if (estimate.error > 0 && isUndecided()) powOfAny(true);
}

/** A first try at `pow`. Up to |y| = 64, the low part of y ln |x| is small enough for `quickExponentiate`. */
export const quickPow = (): void => {
  const { x, y } = input;
  const size = Math.abs(x);
  if (Math.abs(y) <= 64 && size > TWO_M400 && size < TWO_P400 && ((y | 0) === y || x > 0)) {
    double[0] = size;
    quickLogKernel();
    operand.hi = head(y);
    operand.lo = y - operand.hi;
    multiplyQuickLog(operand);
    if (Math.abs(estimate.hi) < QUICK_EXP_LIMIT) {
      quickExponentiate();
      if (x < 0) multiplyExactly(estimate, 1 - 2 * (y & 1));
      return;
    }
  }
  estimatePow();
};

/** The estimator of `rootn`. */
export function estimateRootn(): void {
  const { x, y: n } = input;
  const size = Math.abs(x);
  if (n === 0 || x !== x || (x < 0 && !isOdd(n))) {
    settle(NaN, 0);
    return;
  }
  if (n === 1) settle(size, 0);
  else if (n === -1) settleQuotient(1, size, 0);
  else if (size === 0 || size === 1 || size === Infinity) settle(n > 0 ? size : 1 / size, 0);
  else {
    estimate.hi = size;
    logOfDouble();
    set(operand, n, 0, 0);
    divide(estimate, estimate, operand);
    exponentiate();
    if (isUndecided()) tryExactRoot(size, n);
  }
  if ((x < 0 || Object.is(x, -0)) && isOdd(n)) multiplyExactly(estimate, -1);
}

function exactRootn(x: Value): Real {
  return bigRootn(x, input.y);
}

function checkDegree(functionName: string, n: number): void {
  if (!Number.isSafeInteger(n))
    checkInteger(functionName, "n", n, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

/**
 * `x` to the power `y`, correctly rounded. A negative `x` gives NaN unless `y` is whole. As in IEEE 754, and unlike `**`,
 * `pow(1, NaN)` and `pow(-1, Infinity)` are 1.
 *
 * @example
 * ```ts
 * pow(10, -5); // => 0.00001
 * pow(2, 0.5); // => 1.4142135623730951
 * ```
 */
export function pow(x: number, y: number): number {
  setInputs(x, y);
  // The commonest powers are single operations, which IEEE 754 rounds correctly. That is ten times as fast.
  if (input.y === 2) return input.x * input.x;
  if (input.y === 0.5 && input.x > 0) return Math.sqrt(input.x);
  quickPow();
  return roundToNearest(bigPow, estimatePow);
}

/**
 * {@link pow}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function powRounded(x: number, y: number, rounding: Rounding): number {
  setInputs(x, y);
  quickPow();
  return round("powRounded", rounding, bigPow, estimatePow);
}

/**
 * `x` to the whole power `n`, correctly rounded.
 *
 * @throws `RangeError` unless `n` is a safe integer.
 * @example
 * ```ts
 * pown(-2, 3); // => -8
 * pown(1.1, 10); // => 2.5937424601000023
 * ```
 */
export function pown(x: number, n: number): number {
  checkDegree("pown", n);
  setInputs(x, n);
  quickPow();
  return roundToNearest(bigPow, estimatePow);
}

/**
 * {@link pown}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction, or `n` not a safe integer.
 * @see {@link expRounded}
 */
export function pownRounded(x: number, n: number, rounding: Rounding): number {
  checkDegree("pownRounded", n);
  setInputs(x, n);
  quickPow();
  return round("pownRounded", rounding, bigPow, estimatePow);
}

/**
 * The `n`th root of `x`, correctly rounded. `n` may be negative. It is NaN if `n` is 0, or even with a negative `x`.
 *
 * @throws `RangeError` unless `n` is a safe integer.
 * @example
 * ```ts
 * rootn(-32, 5); // => -2
 * rootn(2, 12); // => 1.0594630943592953
 * ```
 */
export function rootn(x: number, n: number): number {
  checkDegree("rootn", n);
  setInputs(x, n);
  estimateRootn();
  return roundToNearest(exactRootn);
}

/**
 * {@link rootn}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction, or `n` not a safe integer.
 * @see {@link expRounded}
 */
export function rootnRounded(x: number, n: number, rounding: Rounding): number {
  checkDegree("rootnRounded", n);
  setInputs(x, n);
  estimateRootn();
  return round("rootnRounded", rounding, exactRootn);
}
