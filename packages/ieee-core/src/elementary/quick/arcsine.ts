import { signOf } from "../ball.ts";
import { estimate, input } from "../estimate.ts";
import { RIGHT_ANGLE_1, RIGHT_ANGLE_2 } from "../tables/angle.ts";
import { ARCSINE_TABLE } from "../tables/arcsine.ts";
import { GRID_26, TWO_M62, TWO_M75 } from "../tables/powers-of-two.ts";

// 12 × 2^-53.
const TWELVE_U = 1.3322676295501878e-15;

// The terms from a₂ on. With them in it, the kernel is too long for V8 to inline.
const higherTerms = (row: number, d: number): number => {
  const a = ARCSINE_TABLE;
  const z = d * d;
  return (
    z * (a[row + 3] + d * a[row + 4] + z * (a[row + 5] + d * a[row + 6] + z * (a[row + 7] + d * a[row + 8])))
  );
};

/**
 * offset × π/2 + direction × asin x, for x = `input.x` and |x| < 1. Above 1/2 it uses asin |x| = π/2 - 2 asin s with
 * s = √((1 - |x|)/2); else s = |x|. Then asin s comes from its Taylor polynomial of degree 7 in d = s - c, about the
 * nearest c = j/128, so |d| ≤ 2^-8. s is split at 2^-26, and π/2 and asin c at 2^-50, so `hi` is exact.
 *
 * The error in asin s, with m = max(c, s) ≤ 1/2. The Taylor coefficients aₙ(m) are power series in m with no negative
 * term, so what follows the first term of each, divided by m², is greatest at 1/2. c is 0 below s = 2^-8, so m ≤ 2s.
 * - `linear` has three roundings of its own, and three in the sums and the rounding test: 6u of it.
 * - The terms from a₂ on add up to at most 0.8 m d², and take twelve roundings: 0.3 m 2^-64.
 * - Lagrange's remainder is at most a₈(m) d⁸. a₈ starts at 0.274 m and a₈(1/2) < 3.33, so a₈(m) ≤ 0.28 m + 12.8 m², which is
 *   at most 0.38 m + 12.8 c². Since a₁(c) - 1 ≥ c²/2, that makes 0.38 m 2^-64 and 3.2u of `linear`.
 * - `sLo` is about 2^-27 at most. Its own three roundings and the four that follow lose 2^-77.1, with the tables' low parts.
 * Doubled at most, that is 9.2u of the linear term, bounded by 12u; 2.8 s 2^-64, bounded by 4; and 2^-76.1, bounded by 2^-75.
 */
export const quickArcsineKernel = (offset: number, direction: number): void => {
  let s = Math.abs(input.x);
  let factor = direction * signOf(input.x);
  let turns = offset;
  let sHi = s + GRID_26 - GRID_26;
  let sLo = s - sHi;
  if (s > 0.5) {
    const square = 0.5 - 0.5 * s;
    s = Math.sqrt(square);
    sHi = s + GRID_26 - GRID_26;
    sLo = (square - sHi * sHi) / (s + sHi);
    turns += factor;
    factor *= -2;
  }
  const j = (s * 128 + 0.5) & 127;
  const row = j * 9;
  const dHi = sHi - j * (1 / 128);
  const d = dHi + sLo;
  const a = ARCSINE_TABLE;
  const linear = d * a[row + 2];
  const result = estimate;
  result.hi = turns * RIGHT_ANGLE_1 + factor * (a[row] + dHi);
  result.lo = turns * RIGHT_ANGLE_2 + factor * (a[row + 1] + sLo + higherTerms(row, d) + linear);
  result.error = Math.abs(factor * linear) * TWELVE_U + (s * TWO_M62 + TWO_M75);
};
