// The first pass over a long array: a total as head + tail, and a bound on its error that costs little to keep.
// Each function returns the correctly rounded total if that bound proves it, and NaN otherwise. That includes an
// element that is not a number, and any overflow on the way, since no step makes an infinity finite again.
//
// Both add to the tail in the same way. With u = 2^-53, step i rounds e_i = p_i + q_i and t_i = t_(i-1) + e_i, and so
// loses at most u |e_i| + u |t_i|; a sum that underflows is exact. As |e_i| ≤ (1 + u) |t_i| + |t_(i-1)|, all the
// steps together lose less than 4u Σ |t_i|. `tails` is that sum.

import { addDown, addUp } from "./directed.ts";
import { productError, sumError } from "./residual.ts";
import type { Rounding } from "./rounding.ts";

const FOUR_U = 4.440892098500626e-16;
// Short totals are often ties, which no bound but zero can decide.
const LEAST_LENGTH = 64;
const BLOCK = 256;
// (BLOCK × u)², which is 2^-90.
const BLOCK_ERROR = 8.077935669463161e-28;

/** More than `productError` can be off by when the product is too small for it to be exact. */
export const UNDERFLOW_ERROR = 1e-300;

function addRounded(a: number, b: number, rounding: Rounding): number {
  if (rounding === "nearest") return a + b;
  return rounding === "up" || (rounding === "zero" && a + b < 0) ? addUp(a, b) : addDown(a, b);
}

/** How everything within `lost` of `head + tail` rounds, if that is to one non-zero value. Otherwise NaN. */
export function certify(head: number, tail: number, lost: number, rounding: Rounding): number {
  if (!Number.isFinite(head + tail + lost)) return NaN;
  // Doubling covers the rounding errors in `lost` itself, for up to 2^50 terms.
  const least = addRounded(head, addDown(tail, -2 * lost), rounding);
  const most = addRounded(head, addUp(tail, 2 * lost), rounding);
  return least === most && least !== 0 ? least : NaN;
}

/**
 * The sum of the values, or of their magnitudes, or NaN.
 *
 * Each block is added to a `bias` of at least four times its `mass`, the sum of its magnitudes. The running sum then
 * stays between bias/2 and 3 bias/2, above every term. So two steps give each rounding error exactly (Dekker's
 * FastTwoSum) where five are needed in general, which is 1.6 times faster, and taking the bias off is exact (Sterbenz).
 * Each such error is at most 3u bias/2, and the k-th addition of them loses at most u k times that: less than
 * (BLOCK u)² bias in all. What is lost is a multiple of 2^-1074, so that bound also holds where it underflows.
 */
export function quickSum(values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const { length } = values;
  if (length < LEAST_LENGTH) return NaN;
  let head = 0;
  let tail = 0;
  let tails = 0;
  let lost = 0;
  let bias = 0;
  for (let start = 0; start < length; ) {
    const end = Math.min(start + BLOCK, length);
    let biased = bias;
    let errors = 0;
    let mass = 0;
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (typeof value !== "number") return NaN;
      const size = Math.abs(value);
      const term = absolute ? size : +value;
      const next = biased + term;
      errors += term - (next - biased);
      biased = next;
      mass += size;
    }
    if (!(mass < Infinity)) return NaN;
    if (4 * mass > bias) {
      // The block is done again, with room for later ones to be 16 times larger.
      bias = 64 * mass;
      continue;
    }
    const part = biased - bias;
    const nextHead = head + part;
    tail += sumError(head, part, nextHead) + errors;
    tails += Math.abs(tail);
    lost += BLOCK_ERROR * bias;
    head = nextHead;
    start = end;
  }
  return certify(head, tail, lost + FOUR_U * tails, rounding);
}

/** The dot product of two arrays of one length, or NaN. It is Ogita, Rump and Oishi's Dot2, with the bound above. */
export function quickDot(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  const { length } = a;
  if (length < LEAST_LENGTH) return NaN;
  let head = 0;
  let tail = 0;
  let tails = 0;
  for (let i = 0; i < length; i++) {
    const x = a[i];
    const y = b[i];
    if (typeof x !== "number" || typeof y !== "number") return NaN;
    const product = x * y;
    const nextHead = head + product;
    tail += sumError(head, product, nextHead) + productError(x, y, product);
    tails += Math.abs(tail);
    head = nextHead;
  }
  return certify(head, tail, FOUR_U * tails + length * UNDERFLOW_ERROR, rounding);
}
