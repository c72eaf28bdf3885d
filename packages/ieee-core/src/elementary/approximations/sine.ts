import { type Ball, multiplyExactly, set } from "../ball.ts";
import { estimate } from "../estimate.ts";
import { GRID_26, TWO_M73 } from "../tables/powers-of-two.ts";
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
