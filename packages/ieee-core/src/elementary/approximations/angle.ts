import { Ball, divide, head, set } from "../ball.ts";
import { estimate } from "../estimate.ts";
import { ANGLE_TABLE, RIGHT_ANGLE_1, RIGHT_ANGLE_2 } from "../tables/angle.ts";
import { GRID_0, TWO_M8, TWO_M48, TWO_M73 } from "../tables/powers-of-two.ts";
import { ATAN_SERIES } from "../tables/series.ts";
import { oddSeries } from "./series.ts";

/** |y| of the point whose angle `angleKernel` finds. */
export const rise: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

/** |x| of that point. */
export const run: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

/**
 * Sets `estimate` to turns × π/2 + sign × atan t, for t = y/x from 0 to 1.
 *
 * With c = j/128 nearest to t, atan t = atan c + atan v, where v = (y - c x)/(x + c y). Either c is 0 or t ≥ 2^-8, so
 * c ≤ 2t and |v| ≤ min(t, 2^-8). c has 8 bits, so `topHi` and `bottom` are exact on the leading 26 bits of x and y.
 * `base` is exact, and 0 or larger than v, so the residual of `hi` is exact too.
 *
 * Take x as 1. The low parts are at most 2^-26 of their numbers, so a rounding of one costs 2^-79 of that number. In
 * units of 2^-79 t, v is off by:
 * - 8 in `topLo`: t in `yLo`, c each in `xLo` and its product, t + c in the difference;
 * - 4.5 in `bottomLo`, whose five roundings lose at most 4.5 × 2^-79 of the divisor, and so of v;
 * - 17 in `vLo`: 6 in the first difference, 2 in the product with `bottomLo`, 5 in the second difference, and 1 each in
 *   their sum, the divisor, `inverse` and the last product;
 * - 5 in the four sums that follow and the rounding test;
 * - 0.1 in the terms cut off, the tables, the errors of x and y, and a cap of 2^100 on their ratio.
 * The result is at least π t/4, so those 34.6 are 44.1 × 2^-79 of it, bounded by 64. The tail takes five roundings, v's
 * own four, cubed (12u), and four in the sums and the test: 21u, bounded by 32u. If a low part underflows, t is below
 * 2^-400 and `turns` is not 0, so the loss is nothing beside the result.
 */
function rotate(y: Ball, x: Ball, turns: number, sign: number): void {
  const steps = (y.hi / x.hi) * 128 + GRID_0 - GRID_0;
  const c = steps * (1 / 128);
  const xHi = head(x.hi);
  const yHi = head(y.hi);
  const xLo = x.hi - xHi + x.lo;
  const yLo = y.hi - yHi + y.lo;
  const topHi = yHi - c * xHi;
  const topLo = yLo - c * xLo;
  const bottom = xHi + c * yHi;
  const bottomHi = head(bottom);
  const bottomLo = bottom - bottomHi + (xLo + c * yLo);
  const inverse = 1 / (bottomHi + bottomLo);
  const v = (topHi + topLo) * inverse;
  const vHi = head(v);
  const vLo = (topHi - vHi * bottomHi + (topLo - vHi * bottomLo)) * inverse;
  const z = v * v;
  const tail = v * z * (z * (0.2 - z * (1 / 7 - z * (1 / 9))) - 1 / 3);
  const row = steps << 1;
  const base = turns * RIGHT_ANGLE_1 + sign * ANGLE_TABLE[row];
  const rest = turns * RIGHT_ANGLE_2 + sign * (ANGLE_TABLE[row + 1] + vLo + tail);
  const hi = base + sign * vHi;
  set(estimate, hi, sign * vHi - (hi - base) + rest, hi * TWO_M73 + Math.abs(tail) * TWO_M48);
}

/**
 * Sets `estimate` to the angle, from 0 to π, of the point (±run, rise); the sign is minus if `behind` is 1, and plus if 0.
 *
 * Both balls must be good to 2^-98 of themselves, with |lo| ≤ 4u |hi|. Each is exact, or comes from `rootOfSquarePlus`,
 * whose root is good to 3u. The larger must be from 2^-500 to 2^500: it is from 0.7 to 2^100 but for atan2, which scales
 * its arguments. The angle must be at least 2^-61: every caller settles a smaller one, or takes it to a series.
 */
export function angleKernel(behind: number): void {
  if (rise.hi > run.hi) rotate(run, rise, 1, 2 * behind - 1);
  else if (rise.hi > run.hi * TWO_M8 || behind) rotate(rise, run, 2 * behind, 1 - 2 * behind);
  else {
    divide(estimate, rise, run);
    oddSeries(ATAN_SERIES);
  }
}
