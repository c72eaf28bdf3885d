// Bounds on rounding errors for loops that compute in plain doubles, where u = 2^-53.

/** 2u. */
export const EPSILON = 2 ** -52;

/** Exceeds the underflow of 2^50 operations, and is normal, since arithmetic on subnormals is slow. */
export const TINY = 2 ** -1020;

/** At most any real number that rounds to `x`. It is NaN for +∞, so test a result by what it proves. */
export function below(x: number): number {
  return x - (Math.abs(x) * EPSILON + TINY);
}

/** At least any real number that rounds to `x`. It is NaN for -∞. */
export function above(x: number): number {
  return x + (Math.abs(x) * EPSILON + TINY);
}

/**
 * Exceeds the error of a sum of `count` products, given the computed sum of their magnitudes. That error is at most
 * γ(count) times the true sum (Higham, Accuracy and Stability, §3.1). This is twice that and more, which covers
 * the rounding of `magnitude`, of this formula, and of adding the result to a number no greater than `magnitude`.
 */
export function sumError(count: number, magnitude: number): number {
  return (count + 2) * EPSILON * magnitude + TINY;
}

/** A double in [lo, hi], near the middle. Not finite if an end is not. */
export function middleOf(lo: number, hi: number): number {
  return Math.min(Math.max(0.5 * lo + 0.5 * hi, lo), hi);
}

/** At least the distance from `center` to either end of [lo, hi]. */
export function radiusOf(lo: number, hi: number, center: number): number {
  return Math.max(hi - center, center - lo) * (1 + EPSILON);
}
