import { Ball, divide, multiply, normalize, set, setSum } from "../ball.ts";
import { double, exponentOf, HIGH, twoTo, words } from "../binade.ts";
import { estimate, operand } from "../estimate.ts";
import { LOG_STEP_1, LOG_STEP_2, LOG_TABLE } from "../tables/log.ts";
import { ODD_RECIPROCALS } from "../tables/odd-reciprocals.ts";
import { GRID_26, TWO_M8, TWO_M20, TWO_M52, TWO_M75, TWO_M83, TWO_P64 } from "../tables/powers-of-two.ts";
import { LOG1P_SERIES } from "../tables/series.ts";
import { fullSeries } from "./series.ts";

/**
 * Sets `estimate` to ln(x 2^shift), for a positive normal x in `estimate.hi` and |shift| ≤ 64.
 *
 * With x = m 2^e and c ≈ 1/m from the table, r = m c - 1 is a multiple of 2^-61 and at most 1.5 × 2^-9, hence
 * exact: the table holds it for the leading 9 bits of m, and the other 44 times the 9 of c fit in a double. Then
 * ln x = e ln 2 - ln c + ln(1 + r). r is split at 2^-26, so that its leading square is exact too.
 *
 * Absolute error, in units of 2^-80: 8 in `cubic`, which is below 2^-26.8 (its roundings 5.7, the terms cut off
 * 2.3); 3.1 in the sums of the low part, which is below 2^-25.8; 2 in the rounding test; 2 if the caller adds
 * to it. That is 15.1, bounded by 32.
 */
export function logKernel(shift: number): void {
  double[0] = estimate.hi;
  const bits = words[HIGH];
  const row = (bits >> 10) & 1020;
  const r =
    ((bits & 4095) * TWO_M20 + (words[1 - HIGH] >>> 0) * TWO_M52) * LOG_TABLE[row] + LOG_TABLE[row + 1];
  const rHi = r + GRID_26 - GRID_26;
  const rLo = r - rHi;
  const z = r * r;
  const cubic = r * z * (1 / 3 + (z * (0.2 - r * (1 / 6) + z * (1 / 7 - r * 0.125)) - r * 0.25));
  const e = (bits >> 20) - 1023 + shift;
  const whole = e * LOG_STEP_1 + LOG_TABLE[row + 2];
  const quadratic = rHi - 0.5 * rHi * rHi;
  const hi = whole + quadratic;
  const small = e * LOG_STEP_2 + LOG_TABLE[row + 3] - 0.5 * rLo * (r + rHi);
  set(estimate, hi, quadratic - (hi - whole) + small + rLo + cubic, TWO_M75);
}

/** Whether ln x is too small for the kernel's absolute error, and comes from the series. */
export function isNearOne(x: number): boolean {
  return Math.abs(x - 1) < TWO_M8;
}

/** Sets `estimate` to ln x, for a positive finite x ≠ 1 in `estimate.hi`. */
export function logOfDouble(): void {
  const x = estimate.hi;
  if (isNearOne(x)) {
    set(estimate, x - 1, 0, 0);
    fullSeries(LOG1P_SERIES);
  } else if (x > 1e-300) logKernel(0);
  else {
    estimate.hi = x * TWO_P64;
    logKernel(-64);
  }
}

/** Replaces a ball in `estimate`, normal and at least 2^-60 from 1, by its logarithm. */
export function logOfBall(): void {
  normalize(estimate);
  const { hi, lo, error } = estimate;
  if (isNearOne(hi)) {
    set(estimate, hi - 1, lo, error);
    fullSeries(LOG1P_SERIES);
    return;
  }
  const inverse = 1 / hi;
  logKernel(0);
  estimate.lo += lo * inverse;
  estimate.error += error * inverse;
}

const square = /* @__PURE__ */ new Ball(0, 0, 0);

// Replaces r in `estimate`, exact and at most 2^-8, by ln(1 + r) = 2 atanh s with s = r/(2 + r). The terms cut
// off are below 2^-93 of the result, and the arithmetic loses under 2^-99.
function preciseLog1p(): void {
  set(operand, 2, estimate.hi, 0);
  divide(operand, estimate, operand);
  normalize(operand);
  multiply(square, operand, operand);
  normalize(square);
  set(estimate, 0, 0, 0);
  for (let row = ODD_RECIPROCALS.length - 2; row >= 0; row -= 2) {
    setSum(estimate, ODD_RECIPROCALS[row], estimate.hi, ODD_RECIPROCALS[row + 1] + estimate.lo, 0);
    multiply(estimate, estimate, row > 0 ? square : operand);
  }
}

/**
 * Sets `estimate` to ln x, for a positive normal x ≠ 1 in `estimate.hi`: the reduction of `logKernel`, then a series
 * in double-doubles. Slower, but as accurate as a large power needs. It overwrites `operand`.
 *
 * The low parts of e ln 2 - ln c are below (|e| + 1) 2^-43. The tables, the product, three sums and the rounding
 * test lose less than 6u of that. It is largest against |ln x| at 1 - 2^-8, where it is 2^-84.4, bounded by 2^-83.
 */
export function preciseLog(): void {
  const x = estimate.hi;
  if (isNearOne(x)) {
    set(estimate, x - 1, 0, 0);
    preciseLog1p();
  } else {
    const e = exponentOf(x);
    const fraction = x * twoTo(0 - e) - 1;
    const j = Math.floor(256 * fraction);
    const row = j << 2;
    set(estimate, (fraction - j / 256) * LOG_TABLE[row] + LOG_TABLE[row + 1], 0, 0);
    preciseLog1p();
    const small = e * LOG_STEP_2 + LOG_TABLE[row + 3];
    setSum(estimate, e * LOG_STEP_1 + LOG_TABLE[row + 2], estimate.hi, small + estimate.lo, 0);
  }
  estimate.error = Math.abs(estimate.hi) * TWO_M83;
}
