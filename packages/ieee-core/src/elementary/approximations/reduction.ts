import { Ball, multiply, multiplyExactly, normalize, set, signOf } from "../ball.ts";
import { exponentOf, twoTo } from "../binade.ts";
import { input } from "../estimate.ts";
import {
  GRID_0,
  TWO_M24,
  TWO_M40,
  TWO_M98,
  TWO_M110,
  TWO_M145,
  TWO_M168,
  TWO_P20,
  TWO_P24,
} from "../tables/powers-of-two.ts";
import {
  INVERSE_STEP_DIGITS,
  TRIG_INVERSE_STEP,
  TRIG_STEP_1,
  TRIG_STEP_2,
  TRIG_STEP_3,
  TRIG_WIDE_STEP_1,
  TRIG_WIDE_STEP_2,
} from "../tables/reduction.ts";

/** What the last `reduce` left over: at most 2^-7.34, with |lo| < 2^-32. */
export const remainder: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

const STEP = /* @__PURE__ */ new Ball(TRIG_WIDE_STEP_1, TRIG_WIDE_STEP_2, 0);

/**
 * Payne and Hanek's reduction, for |x| ≥ 2^-8: a long multiplication of x by 256/π in base 2^24, of which only
 * the units and seven places count. Each column is below 2^50, hence exact, and the carries leave signed digits,
 * so the fraction does not cancel.
 *
 * The columns left out are below 2^-142 steps, or 2^-148; the sum and the product lose 2^-102 of the result.
 * The bounds are 2^-145 and 2^-98. No double is nearer than 2^-61 to a nonzero multiple of π/2 (Kahan and
 * McDonald), so the remainder is good to 2^-83 of itself where that matters.
 */
function reduceExactly(): number {
  const size = Math.abs(input.x);
  const place = (((exponentOf(size) + 20) / 24) | 0) - 3;
  const from0 = size * twoTo(0 - 24 * place);
  const from1 = Math.floor(from0 * TWO_M24);
  const from2 = Math.floor(from1 * TWO_M24);
  const limb3 = Math.floor(from2 * TWO_M24);
  const limb2 = from2 - limb3 * TWO_P24;
  const limb1 = from1 - from2 * TWO_P24;
  const limb0 = from0 - from1 * TWO_P24;
  const digits = INVERSE_STEP_DIGITS;
  let hi = 0;
  let lo = 0;
  let carry = 0;
  let weight = TWO_M168;
  for (let i = place + 10; ; i--) {
    const column =
      limb0 * digits[i] + limb1 * digits[i + 1] + limb2 * digits[i + 2] + limb3 * digits[i + 3] + carry;
    carry = column * TWO_M24 + GRID_0 - GRID_0;
    const digit = column - carry * TWO_P24;
    if (i === place + 3) {
      set(remainder, hi, lo, 0);
      multiply(remainder, remainder, STEP);
      remainder.error = Math.abs(remainder.hi) * TWO_M98 + TWO_M145;
      multiplyExactly(remainder, signOf(input.x));
      return (digit * signOf(input.x)) | 0;
    }
    const term = digit * weight;
    const sum = term + hi;
    lo += hi - (sum - term);
    hi = sum;
    weight *= TWO_P24;
  }
}

// Beside a multiple of π/2 the remainder must be accurate relative to itself.
function reduceBesideAxis(k: number): number {
  normalize(remainder);
  remainder.error = Math.abs(k) * TWO_M110;
  return Math.abs(remainder.hi) < Math.abs(k) * TWO_M40 ? reduceExactly() : k;
}

/**
 * Writes a finite `input.x` as k π/256 + `remainder`, and returns k modulo 2^24, with either sign. If k is a
 * multiple of 128, the remainder carries its error bound, at most 2^-70 of itself; else it is good to 2^-84.
 *
 * Below 2^20 this is Cody and Waite's method: |k| < 2^26.4, so the products with the first two parts of π/256
 * are exact, and so are both differences. The third part and its product lose 2^-113 |k| each.
 */
export function reduce(): number {
  const x = input.x;
  if (Math.abs(x) >= TWO_P20) return reduceExactly();
  const steps = x * TRIG_INVERSE_STEP + GRID_0 - GRID_0;
  const k = steps | 0;
  remainder.hi = x - steps * TRIG_STEP_1 - steps * TRIG_STEP_2;
  remainder.lo = -steps * TRIG_STEP_3;
  return (k & 127) === 0 ? reduceBesideAxis(k) : k;
}

/** floor(x / (π/2)) mod 8, for the `k` that the last `reduce` returned. */
export function quadrantOf(k: number): number {
  return ((k - +(remainder.hi < 0)) >> 7) & 7;
}
