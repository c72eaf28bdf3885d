import { estimate, input } from "../estimate.ts";
import { TWO_M50 } from "../tables/powers-of-two.ts";

/**
 * x + c₀x² + … + c₆x⁸ for x = `input.x` - centre, with c₀ = ±1/2 and the other coefficients below it. x must be exact,
 * and 0 or from 2^-60 to 2^-8 in magnitude.
 *
 * The low part takes three roundings and the rounding test one more; the inner terms lose 0.1u of it, and those cut
 * off 0.1u. That is 4.2u, bounded by 8u.
 */
export const quickSeries = (c: Float64Array, centre: number): void => {
  const x = input.x - centre;
  const z = x * x;
  estimate.hi = x;
  estimate.lo = z * (c[0] + (x * c[1] + z * (c[2] + x * c[3] + z * (c[4] + x * c[5] + z * c[6]))));
  estimate.error = Math.abs(estimate.lo) * TWO_M50;
};
