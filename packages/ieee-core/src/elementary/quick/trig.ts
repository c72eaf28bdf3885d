// First tries on the reduction of `reduce`, for |x| < 2^20: x = k π/256 + r with |r| < 2^-7.34, good to 2^-84. S and C
// are the sine and cosine of k π/256. They and r are split at 2^-26, so products and sums of leading parts are exact.

import { head } from "../ball.ts";
import { estimate, input } from "../estimate.ts";
import { GRID_0, GRID_26, TWO_M63, TWO_M70 } from "../tables/powers-of-two.ts";
import { TRIG_INVERSE_STEP, TRIG_STEP_1, TRIG_STEP_2, TRIG_STEP_3 } from "../tables/reduction.ts";
import { SINE_TABLE } from "../tables/sine.ts";

/**
 * sin(x + shift π/256) for x = `input.x`: S + C r, and the rest in plain doubles.
 *
 * Absolute error, in units of 2^-69: 38.5 in the terms cut off; 8.5 in the product with z, which is below 2^-15.6; 1 each
 * in the last sum and the rounding test; 0.1 in the rest. That is 49.1, bounded by 64.
 */
export const quickSineKernel = (shift: number): void => {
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
  estimate.hi = s + c * rHi;
  estimate.lo = sLo + cLo * r + c * (exact - rHi - small) + z * (odd + even);
  estimate.error = TWO_M63;
};

/**
 * tan(x + shift π/256) for x = `input.x` and a shift of 0 or 128. With t = tan r it is N/D, where N = S + C t and
 * D = C - S t. The quotient's head q has 26 bits, and so has D's multiple of 2^-26, so their product is exact.
 *
 * Absolute error of N and of D, in units of 2^-76: 20.4 in the terms of t cut off, 62 r⁹/2835; 7 in `tLo`, which is below
 * 2^-23.4 (its cubic term takes eight roundings, of which r's counts three); 2.5 in the low parts' products and sums, which
 * are below 2^-23. That is 30. The remainder N - q D has terms below 2^-22.8 (1 + |q|), whose five roundings add
 * 5.8 (1 + |q|); it is itself below 2^-26 |N|, so the last four add 0.5. Divided by D, that is 36.3 (1 + |q|)/|D|, bounded by 64.
 * D is at least 2^-62 (see `reduceExactly`), so the second order of its error is under 1% of the first.
 */
export const quickTangentKernel = (shift: number): void => {
  const x = input.x;
  const steps = x * TRIG_INVERSE_STEP + GRID_0 - GRID_0;
  const sRow = (((steps | 0) + shift) << 1) & 1022;
  const cRow = (sRow + 256) & 1022;
  const exact = x - steps * TRIG_STEP_1 - steps * TRIG_STEP_2;
  const tHi = exact + GRID_26 - GRID_26;
  const small = steps * TRIG_STEP_3;
  const r = exact - small;
  const z = r * r;
  const tLo = exact - tHi - small + r * z * (1 / 3 + z * (2 / 15 + z * (17 / 315)));
  const t = tHi + tLo;
  const s = SINE_TABLE[sRow];
  const sLo = SINE_TABLE[sRow + 1];
  const c = SINE_TABLE[cRow];
  const cLo = SINE_TABLE[cRow + 1];
  const top = s + c * tHi;
  const topLo = sLo + cLo * t + c * tLo;
  const bottom = c - s * tHi;
  const bottomLo = cLo - sLo * t - s * tLo;
  const inverse = 1 / (bottom + bottomLo);
  const q = head((top + topLo) * inverse);
  const bottomHi = bottom + GRID_26 - GRID_26;
  estimate.hi = q;
  estimate.lo = (top - q * bottomHi + (topLo - q * (bottom - bottomHi + bottomLo))) * inverse;
  estimate.error = (1 + Math.abs(q)) * Math.abs(inverse) * TWO_M70;
};
