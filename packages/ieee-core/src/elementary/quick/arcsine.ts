import { head, set, signOf } from "../ball.ts";
import { estimate, input } from "../estimate.ts";
import { RIGHT_ANGLE_1, RIGHT_ANGLE_2 } from "../tables/angle.ts";
import { ARCSINE_TABLE } from "../tables/arcsine.ts";
import { GRID_0, TWO_M59, TWO_M98 } from "../tables/powers-of-two.ts";

/**
 * A first try at offset × π/2 + direction × asin x, for x = `input.x` and |x| < 1. Above 1/2 it uses
 * asin |x| = π/2 - 2 asin s with s = √((1 - |x|)/2); else s = |x|. Then asin s comes from its Taylor polynomial
 * about the nearest c = j/128, of which asin c + (s - c) is exact.
 *
 * The error in asin s is greatest at s = 1/2, and falls at least as fast as s. In units of 2^-64 it is 3.9 in the
 * terms cut off; 3 in the polynomial, which is below 2^-10.6; 1 each in the last sum and the rounding test; 0.8 in
 * the slope that the root's low part is given. That is 9.7, bounded by 32 s. The low parts of π/2 lose 2^-102.
 */
export function quickArcsineKernel(offset: number, direction: number): void {
  const sign = direction * signOf(input.x);
  let s = Math.abs(input.x);
  let sLo = 0;
  let turns = offset;
  let factor = sign;
  if (s > 0.5) {
    const square = 0.5 - 0.5 * s;
    s = Math.sqrt(square);
    const sHi = head(s);
    sLo = (square - sHi * sHi - (s - sHi) * (s + sHi)) / (2 * s);
    turns += sign;
    factor *= -2;
  }
  const steps = s * 128 + GRID_0 - GRID_0;
  const row = (steps | 0) * 9;
  const d = s - steps * (1 / 128);
  const z = d * d;
  const a = ARCSINE_TABLE;
  const higher =
    a[row + 3] + d * a[row + 4] + z * (a[row + 5] + d * a[row + 6] + z * (a[row + 7] + d * a[row + 8]));
  const slope = a[row + 2] + d * higher;
  const base = turns * RIGHT_ANGLE_1 + factor * a[row];
  const hi = base + factor * d;
  const small = factor * d - (hi - base) + turns * RIGHT_ANGLE_2 + factor * (a[row + 1] + sLo + sLo * slope);
  set(estimate, hi, small + factor * d * slope, Math.abs(factor) * s * TWO_M59 + TWO_M98);
}
