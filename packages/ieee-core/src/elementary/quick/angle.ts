// First tries on the table of `angleKernel`. For t from 0 to 1 and c = j/128 nearest to it, atan t = atan c + atan v,
// where v = (t - c)/(1 + t c) is at most 2^-8. The leading parts of π/2 and atan c are multiples of 2^-50, and that of
// t - c is one of 2^-26, so `hi` is exact.
//
// `main` is the largest term of the low part, and its roundings have a running bound. The rest, in units of 2^-77: 5.7
// in `tail`, which is below 2^-25.5 (five roundings, and at most four in v, cubed); 3.6 in the terms cut off; 2 in the
// other sums and the rounding test; 1 in t. That is 12.3, bounded by 16.

import { head, signOf } from "../ball.ts";
import { estimate, input } from "../estimate.ts";
import { ANGLE_TABLE, RIGHT_ANGLE_1, RIGHT_ANGLE_2 } from "../tables/angle.ts";
import { GRID_26, TWO_M49, TWO_M50, TWO_M73 } from "../tables/powers-of-two.ts";

/**
 * atan x for x = `input.x`, |x| < 2^400.
 *
 * Up to 1, t = |x| and v = d - v t c with d = t - c exact. Above, t = 1/|x| and the result π/2 - atan t is large enough to
 * take v = (1 - c |x|)/(|x| + c) in plain doubles; c has 8 bits, so only the last sum of that numerator rounds. So `main`
 * has four roundings or three, and its sum and the rounding test two more: 6u, bounded by 8u.
 */
export const quickAtanKernel = (): void => {
  const size = Math.abs(input.x);
  const j = (size > 1 ? 128 / size + 0.5 : 128 * size + 0.5) & 255;
  const c = j * (1 / 128);
  let hi = ANGLE_TABLE[2 * j];
  let lo = ANGLE_TABLE[2 * j + 1];
  let v: number;
  let main: number;
  if (size > 1) {
    const sizeHi = head(size);
    v = (c * sizeHi - 1 + c * (size - sizeHi)) / (size + c);
    main = v;
    hi = RIGHT_ANGLE_1 - hi;
    lo = RIGHT_ANGLE_2 - lo;
  } else {
    const sizeHi = size + GRID_26 - GRID_26;
    v = (size - c) / (1 + size * c);
    main = -v * (size * c);
    hi += sizeHi - c;
    lo += size - sizeHi;
  }
  const z = v * v;
  const tail = v * z * (z * (0.2 - z * (1 / 7)) - 1 / 3);
  const sign = signOf(input.x);
  estimate.hi = sign * hi;
  estimate.lo = sign * (lo + tail + main);
  estimate.error = Math.abs(main) * TWO_M50 + TWO_M73;
};

/**
 * The angle of the point (x, y) for the inputs y ≠ 0 and x, with |x| + |y| from 2^-400 to 2^400.
 *
 * t is the smaller magnitude over the larger. Its head has 26 bits, so both products in `tLo` are exact, and the four
 * roundings there are of terms below 2^-25.4, 2^-77.4 in all. Then d = t - c takes one rounding and `product` two, so v has
 * four and `main` six. Its two sums and the rounding test make that 9u, bounded by 16u.
 */
export const quickAtan2Kernel = (): void => {
  const { x: y, y: x } = input;
  const behind = +(x < 0);
  let top = Math.abs(y);
  let bottom = Math.abs(x);
  let turns = 2 * behind;
  let direction = 1 - turns;
  if (top > bottom) {
    top = bottom;
    bottom = Math.abs(y);
    turns = 1;
    direction = -direction;
  }
  const t = top / bottom;
  const tHi = t + GRID_26 - GRID_26;
  const bottomHi = head(bottom);
  const tLo = (top - tHi * bottomHi - tHi * (bottom - bottomHi)) / bottom;
  const j = (128 * t + 0.5) & 255;
  const c = j * (1 / 128);
  const product = t * c;
  const v = (tHi - c + tLo) / (1 + product);
  const main = v * product;
  const z = v * v;
  const tail = v * z * (z * (0.2 - z * (1 / 7)) - 1 / 3);
  const sign = signOf(y);
  const result = estimate;
  result.hi = sign * (turns * RIGHT_ANGLE_1 + direction * (ANGLE_TABLE[2 * j] + (tHi - c)));
  result.lo = sign * (turns * RIGHT_ANGLE_2 + direction * (ANGLE_TABLE[2 * j + 1] + tLo + tail - main));
  result.error = Math.abs(main) * TWO_M49 + TWO_M73;
};
