import { frexp } from "../representation/exponent.ts";
import { BINARY64 } from "../representation/format.ts";
import { scratch } from "../representation/scratch.ts";
import { productError } from "./residual.ts";
import { roundExact } from "./round-exact.ts";
import type { Rounding } from "./rounding.ts";

// Digit i weighs 2^(32 i + LEAST_EXPONENT). The range holds both halves of any product of two doubles,
// with room above for the carries of 2^53 terms.
const LEAST_EXPONENT = -2336;
const DIGIT_COUNT = 142;
const BASE = 0x100000000;
// Digits are doubles, exact up to 2^53, so this many 32-bit additions fit between carries.
const ADDITIONS_PER_CARRY = 0x100000;
const POSITIVE = 1;
const NEGATIVE = 2;

/** An exact sum of doubles and of products of doubles: Kulisch's long accumulator, with deferred carries. */
export class Accumulator {
  private readonly digits = new Float64Array(DIGIT_COUNT);
  private additions = 0;
  /** The sum of the infinite and NaN terms. */
  private nonFinite = 0;
  /** The signs met so far, zeros included. */
  private signs = 0;

  /** Adds `x`. */
  add(x: number): void {
    if (Number.isFinite(x)) this.addScaled(x, 0);
    else this.nonFinite += x;
  }

  /** Adds `a × b`, unrounded. */
  addProduct(a: number, b: number): void {
    const product = a * b;
    const error = productError(a, b, product);
    if (Math.abs(product) > 1e-290 && error - error === 0) this.addPair(product, error, 0);
    else if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) this.add(product);
    else {
      const [x, exponentA] = frexp(a);
      const [y, exponentB] = frexp(b);
      this.addPair(x * y, productError(x, y, x * y), exponentA + exponentB);
    }
  }

  /** The total, rounded once. A zero takes its sign as in IEEE 754 addition (clause 6.3). */
  round(rounding: Rounding): number {
    if (this.nonFinite !== 0) return this.nonFinite;
    const { digits } = this;
    let [first, last] = [0, DIGIT_COUNT - 1];
    while (last >= 0 && digits[last] === 0) last--;
    while (first < last && digits[first] === 0) first++;
    let total = 0n;
    for (let i = last; i >= first; i--) total = (total << 32n) + BigInt(digits[i]);
    if (total !== 0n) return roundExact(BINARY64, total, 1n, 32 * first + LEAST_EXPONENT, rounding);
    return this.signs === NEGATIVE || (this.signs === (POSITIVE | NEGATIVE) && rounding === "down") ? -0 : 0;
  }

  private addPair(product: number, error: number, exponent: number): void {
    this.addScaled(product, exponent);
    if (error !== 0) this.addScaled(error, exponent);
  }

  private addScaled(x: number, exponent: number): void {
    scratch.setFloat64(0, x);
    const word = scratch.getInt32(0);
    const low = scratch.getInt32(4);
    const field = (word >> 20) & 0x7ff;
    const high = (word & 0xfffff) | (field === 0 ? 0 : 0x100000);
    const position = (field === 0 ? 1 : field) - 1075 + exponent - LEAST_EXPONENT;
    const index = position >> 5;
    const shift = position & 31;
    const sign = (word >> 31) | 1;
    const { digits } = this;
    // JavaScript cannot shift by 32, hence the two steps.
    digits[index] += sign * ((low << shift) >>> 0);
    digits[index + 1] += sign * (((high << shift) | ((low >>> 1) >>> (31 - shift))) >>> 0);
    digits[index + 2] += sign * ((high >>> 1) >>> (31 - shift));
    this.signs |= POSITIVE << (word >>> 31);
    if (++this.additions === ADDITIONS_PER_CARRY) this.carry();
  }

  private carry(): void {
    const { digits } = this;
    for (let i = 0; i < DIGIT_COUNT - 1; i++) {
      const carried = Math.trunc(digits[i] / BASE);
      digits[i] -= carried * BASE;
      digits[i + 1] += carried;
    }
    this.additions = 0;
  }
}
