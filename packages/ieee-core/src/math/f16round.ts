// Halfway from the greatest binary16 number, 65504, to 2^16.
const OVERFLOW = 65520;

// Adding and subtracting this, 2^28, rounds a magnitude to a multiple of 2^-24: the least subnormal.
const SUBNORMAL_GRID = 268435456;
const LEAST_NORMAL = 1 / 16384;

/** The nearest binary16 number, ties to even. */
export function f16round(x: number): number {
  const value = +x;
  const size = Math.abs(value);
  if (!(size < OVERFLOW)) return value * Infinity;
  // The power of two at or below size / LEAST_NORMAL, and at least 1.
  const binade = 1 << (31 - Math.clz32(Math.max(1, size / LEAST_NORMAL)));
  const grid = binade * SUBNORMAL_GRID;
  return Math.sign(value) * (size + grid - grid);
}
