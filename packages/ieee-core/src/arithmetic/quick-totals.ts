// The first pass over a long array: a total as head + tail, and a bound on its error that costs little to keep.
// `quickSum` and `quickDot` return the correctly rounded total if that bound proves it, and NaN otherwise. That
// includes an element that is not a number, and any overflow on the way, since no step makes an infinity finite again.

import { addDown, addUp } from "./directed.ts";
import { productError, sumError } from "./residual.ts";
import type { Rounding } from "./rounding.ts";

const FOUR_U = 4.440892098500626e-16;
// One block gains nothing: it is read twice, and short totals are often ties, which no bound but zero can decide.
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
 * A total of blocks of at most B = BLOCK terms. The caller adds a block's terms to `bias`, and adds up the rounding
 * `errors` and the `mass`, which is the sum of the terms' magnitudes. Let u = 2^-53.
 *
 * Within a block. The bias is at least four times the mass, so the running sum stays between bias/2 and 3 bias/2, above
 * every term. Two steps then give each rounding error exactly (Dekker's FastTwoSum) where five are needed in general,
 * which makes a sum 1.6 times faster, and taking the bias off is exact (Sterbenz). That error is at most 3u bias/2, and
 * a product's own at most u bias/4: together e = 7u bias/4. Joining the two loses at most u e, and adding the k-th
 * to `errors` at most u k e. In all that is u e B (B + 3)/2 < 0.89 (B u)² bias, which leaves room for higher orders.
 * What is lost is a multiple of 2^-1074, so the bound also holds where it underflows.
 *
 * Between blocks. The head's error is exact. Block i rounds it and `errors` to d_i, and t_i = t_(i-1) + d_i, which loses
 * at most u |d_i| + u |t_i|. As |d_i| ≤ (1 + u) |t_i| + |t_(i-1)|, all the blocks lose less than 4u Σ |t_i|.
 */
class BlockTotal {
  bias = 0;
  private head = 0;
  private tail = 0;
  private tails = 0;
  private lost = 0;

  /** Takes a block in, or else raises the bias and returns false: the block must then be done again. */
  accept(biased: number, errors: number, mass: number): boolean {
    if (4 * mass > this.bias) {
      // Room for later blocks to be 16 times larger.
      this.bias = 64 * mass;
      return false;
    }
    const part = biased - this.bias;
    const head = this.head + part;
    this.tail += sumError(this.head, part, head) + errors;
    this.tails += Math.abs(this.tail);
    this.lost += BLOCK_ERROR * this.bias;
    this.head = head;
    return true;
  }

  /** The rounded total, or NaN. The terms themselves may be off by `termErrors` in all. */
  round(termErrors: number, rounding: Rounding): number {
    return certify(this.head, this.tail, this.lost + FOUR_U * this.tails + termErrors, rounding);
  }
}

/** The sum of the values, or of their magnitudes, or NaN. */
export function quickSum(values: ArrayLike<number>, absolute: boolean, rounding: Rounding): number {
  const { length } = values;
  if (length <= BLOCK) return NaN;
  const total = new BlockTotal();
  for (let start = 0; start < length; ) {
    const end = Math.min(start + BLOCK, length);
    let biased = total.bias;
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
    if (total.accept(biased, errors, mass)) start = end;
  }
  return total.round(0, rounding);
}

/** The dot product of two arrays of one length, or NaN. */
export function quickDot(a: ArrayLike<number>, b: ArrayLike<number>, rounding: Rounding): number {
  const { length } = a;
  if (length <= BLOCK) return NaN;
  const total = new BlockTotal();
  for (let start = 0; start < length; ) {
    const end = Math.min(start + BLOCK, length);
    let biased = total.bias;
    let errors = 0;
    let mass = 0;
    for (let i = start; i < end; i++) {
      const x = a[i];
      const y = b[i];
      if (typeof x !== "number" || typeof y !== "number") return NaN;
      const term = x * y;
      const next = biased + term;
      errors += term - (next - biased) + productError(x, y, term);
      biased = next;
      mass += Math.abs(term);
    }
    if (!(mass < Infinity)) return NaN;
    if (total.accept(biased, errors, mass)) start = end;
  }
  return total.round(length * UNDERFLOW_ERROR, rounding);
}
