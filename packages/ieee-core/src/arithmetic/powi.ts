import { checkInteger } from "@ulpwise/tooling/checks";
import { scaleUnchecked } from "../representation/exponent.ts";
import { productError } from "./residual.ts";

const TWO_TO_256 = 1.157920892373162e77;

/** `(high + low) × 2^exponent`, with `high` kept within 2^±256 so that no product leaves the normal range. */
class Wide {
  high: number;
  low = 0;
  exponent = 0;

  constructor(magnitude: number) {
    this.high = magnitude;
    this.rescale();
  }

  multiply({ high, low, exponent }: Wide): void {
    const product = this.high * high;
    const error = productError(this.high, high, product) + (this.high * low + this.low * high);
    this.high = product + error;
    this.low = error - (this.high - product);
    this.exponent += exponent;
    this.rescale();
  }

  private rescale(): void {
    while (this.high > TWO_TO_256 || this.high < 1 / TWO_TO_256) {
      const isLarge = this.high > 1;
      const factor = isLarge ? 1 / TWO_TO_256 : TWO_TO_256;
      this.high *= factor;
      this.low *= factor;
      this.exponent += isLarge ? 256 : -256;
    }
  }
}

/**
 * `x` to the integer power `n`, the same on every engine, by squaring in double-double. For |n| up to 2^45 it is
 * within one ulp, and exact whenever the power is a double. `pown` in `/elementary` rounds correctly.
 *
 * @throws `RangeError` unless `n` is an integer.
 * @example
 * ```ts
 * powi(10, 22); // => 1e22
 * powi(-2, -3); // => -0.125
 * ```
 */
export function powi(x: number, n: number): number {
  checkInteger("powi", "n", n);
  if (n === 0) return 1;
  const base = +x;
  if (base === 0 || !Number.isFinite(base)) {
    const special = n % 2 === 0 ? Math.abs(base) : base;
    return n < 0 ? 1 / special : special;
  }
  const square = new Wide(Math.abs(base));
  const power = new Wide(1);
  for (let rest = Math.abs(n); rest > 0; ) {
    const half = Math.floor(rest / 2);
    if (rest > 2 * half) power.multiply(square);
    if (half > 0) square.multiply(square);
    rest = half;
  }
  const sign = base < 0 && n % 2 !== 0 ? -1 : 1;
  if (n > 0) return sign * scaleUnchecked(power.high, power.exponent);
  const inverse = 1 / power.high;
  const excess = productError(inverse, power.high, 1) + inverse * power.low;
  return sign * scaleUnchecked(inverse - inverse * excess, -power.exponent);
}
