import { type Ball, multiplyExactly, set } from "../ball.ts";
import { estimate, input } from "../estimate.ts";
import { GRID_0, GRID_26, TWO_M63, TWO_M73 } from "../tables/powers-of-two.ts";
import { TRIG_INVERSE_STEP, TRIG_STEP_1, TRIG_STEP_2, TRIG_STEP_3 } from "../tables/reduction.ts";
import { COS_SERIES, SIN_SERIES } from "../tables/series.ts";
import { SINE_TABLE } from "../tables/sine.ts";
import { remainder } from "./reduction.ts";
import { evenSeries, oddSeries } from "./series.ts";

// Beside a multiple of π/2 the result is near 0 or ±1, where only the series' shrinking bounds will do.
function sineBesideAxis(target: Ball, k: number): void {
  set(estimate, remainder.hi, remainder.lo, remainder.error);
  if (k & 128) evenSeries(COS_SERIES);
  else oddSeries(SIN_SERIES);
  if (k & 256) multiplyExactly(estimate, -1);
  set(target, estimate.hi, estimate.lo, estimate.error);
}

/**
 * Sets `target` to sin(k π/256 + r), for the `remainder` r, at least 2^-61. It may overwrite `estimate`.
 *
 * The result is S cos r + C sin r. The table's S and C, and sin r and cos r, are all split at 2^-26, so the
 * products of the leading parts and their sum are exact.
 *
 * Absolute error, in units of 2^-80: 34 in `sineRest`, which is below 2^-24.3 (the cubic's roundings 19, that of
 * `r` 10, the sums 5); 3 in `cosineRest`; 5 in their products; 5 in the terms with the table's low parts; 12 in
 * the sums; 8 in the rounding test. That is 67, bounded by 128.
 */
export function sineKernel(target: Ball, k: number): void {
  if ((k & 127) === 0) {
    sineBesideAxis(target, k);
    return;
  }
  const r = remainder.hi + remainder.lo;
  const rHi = r + GRID_26 - GRID_26;
  const rLo = remainder.hi - rHi + remainder.lo;
  const z = r * r;
  const drop = 0.5 * rHi * rHi;
  const dropHi = drop + GRID_26 - GRID_26;
  const cosine = 1 - dropHi;
  const cosineRest =
    dropHi - drop + (z * z * (1 / 24 - z * (1 / 720 - z * (1 / 40320))) - 0.5 * rLo * (r + rHi));
  const sineRest = rLo - r * z * (1 / 6 - z * (1 / 120 - z * (1 / 5040)));
  const sRow = (k & 511) << 1;
  const cRow = (sRow + 256) & 1023;
  const s = SINE_TABLE[sRow];
  const c = SINE_TABLE[cRow];
  const low = SINE_TABLE[sRow + 1] * (cosine + cosineRest) + SINE_TABLE[cRow + 1] * (rHi + sineRest);
  set(target, s * cosine + c * rHi, low + s * cosineRest + c * sineRest, TWO_M73);
}

/**
 * A first try at sin(x + shift π/256) for x = `input.x`, |x| < 2^20: the reduction of `reduce`, then S + C r
 * exactly on the leading parts, and the rest in plain doubles.
 *
 * Absolute error, in units of 2^-69: 38.5 in the terms cut off; 8.5 in the product with z, which is below 2^-15.6; 1 each
 * in the last sum and the rounding test; 0.1 in the rest. That is 49.1, bounded by 64.
 */
export function quickSineKernel(target: Ball, shift: number): void {
  const x = input.x;
  const steps = x * TRIG_INVERSE_STEP + GRID_0 - GRID_0;
  const sRow = ((steps | 0) + shift) << 1;
  const exact = x - steps * TRIG_STEP_1 - steps * TRIG_STEP_2;
  const rHi = exact + GRID_26 - GRID_26;
  const small = steps * TRIG_STEP_3;
  const r = exact - small;
  const z = r * r;
  const s = SINE_TABLE[sRow & 1022];
  const sLo = SINE_TABLE[(sRow & 1022) + 1];
  const c = SINE_TABLE[(sRow + 256) & 1022];
  const cLo = SINE_TABLE[((sRow + 256) & 1022) + 1];
  const odd = (c + cLo) * r * (z * (1 / 120) - 1 / 6);
  const even = (s + sLo) * (z * (1 / 24 - z * (1 / 720)) - 0.5);
  target.hi = s + c * rHi;
  target.lo = sLo + cLo * r + c * (exact - rHi - small) + z * (odd + even);
  target.error = TWO_M63;
}
