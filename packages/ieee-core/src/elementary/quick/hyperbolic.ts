import { head } from "../ball.ts";
import { twoTo } from "../binade.ts";
import { estimate, input } from "../estimate.ts";
import { EXP_INVERSE_STEP, EXP_STEP_1, EXP_STEP_2, EXP_TABLE } from "../tables/exp.ts";
import { GRID_0, GRID_26, TWO_M70 } from "../tables/powers-of-two.ts";
import { splitExpKernel } from "./exp.ts";

/**
 * (e^x + sign e^-x) / 2 for x = `input.x` within `QUICK_EXP_LIMIT`: cosh for a sign of 1, and sinh for -1.
 *
 * One reduction serves both terms: e^x = P e^r and e^-x = e^-r / P, where P = 2^n T has 26 bits and so has the head of
 * 1/P. r is split at 2^-26, so the leading products are exact, and so is the residual of their sum (Knuth's TwoSum).
 * The reduction repeats that of `splitExpKernel`: a shared one would hand back its five results through memory.
 *
 * Each exponential has a low part below 2^-20 of itself. In units of 2^-73 of it: 1.4 from the rounding of `r`; 3 in
 * `even`; 1 each in its sum with `odd`, in `inverse` and in their product; 3 in the last sums; 1 in the rounding test;
 * 0.2 in `odd`, `inverseLo` and the terms cut off. That is 11.6, bounded by 16.
 */
export const quickTwoSidedKernel = (sign: number): void => {
  const x = input.x;
  const steps = x * EXP_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  const row = (k & 255) << 1;
  const exact = x - steps * EXP_STEP_1;
  const small = EXP_TABLE[row + 1] - steps * EXP_STEP_2;
  const r = exact + small;
  const rHi = r + GRID_26 - GRID_26;
  const z = r * r;
  const even = z * (0.5 + z * (1 / 24 + z * (1 / 720)));
  const odd = exact - rHi + small + r * z * (1 / 6 + z * (1 / 120));
  const power = EXP_TABLE[row] * twoTo(k >> 8);
  const inverse = sign / power;
  const inverseHi = head(inverse);
  const inverseLo = (sign - power * inverseHi) * Math.abs(inverse);
  const rising = power * (1 + rHi);
  const falling = inverseHi * (1 - rHi);
  const sum = rising + falling;
  const partOfFalling = sum - rising;
  const residual = rising - (sum - partOfFalling) + (falling - partOfFalling);
  estimate.hi = 0.5 * sum;
  estimate.lo = 0.5 * (residual + inverseLo * (1 - rHi) + (power * (even + odd) + inverse * (even - odd)));
  estimate.error = (power + Math.abs(inverse)) * TWO_M70;
};

/**
 * tanh x for x = `input.x`, |x| < 20. With E = e^2x, and w the multiple of 2^-26 nearest to 2/(E + 1),
 * tanh x = 1 - w + (w E + w - 2)/(E + 1). w has 27 bits, so its product with the head of E is exact.
 *
 * A relative change of E moves tanh x by 2E/(E + 1)² ≤ 1/2 of that. Absolute error, in units of 2^-73: half of the 7.5
 * in E, and half of 1.1 each in `rest`, its product and the sum that cancels it; 0.1 in the six roundings of the low
 * part, which is at most 2^-27. That is 5.5, bounded by 8.
 */
export const quickTanhKernel = (): void => {
  splitExpKernel(2);
  const { hi, lo } = estimate;
  const lead = head(hi);
  const rest = hi - lead + lo;
  const inverse = 1 / (hi + 1 + lo);
  const w = 2 * inverse + GRID_26 - GRID_26;
  estimate.hi = 1 - w;
  estimate.lo = (w * lead + (w - 2) + w * rest) * inverse;
  estimate.error = TWO_M70;
};
