/**
 * The reciprocal, `1 / x`.
 *
 * @example
 * ```ts
 * [2, -0].map(recip); // => [0.5, -Infinity]
 * ```
 */
export function recip(x: number): number {
  return 1 / x;
}

/**
 * How far `a` exceeds `b`: `a - b`, or 0 if that would be negative, like C's `fdim`. It is NaN if either is.
 *
 * @example
 * ```ts
 * [positiveDifference(5, 3), positiveDifference(3, 5)]; // => [2, 0]
 * ```
 */
export function positiveDifference(a: number, b: number): number {
  return +a <= +b ? 0 : a - b;
}

/**
 * Converts radians to degrees, by one multiplication.
 *
 * @example
 * ```ts
 * toDegrees(Math.PI); // => 180
 * ```
 */
export function toDegrees(radians: number): number {
  return radians * (180 / Math.PI);
}

/**
 * Converts degrees to radians, by one multiplication.
 *
 * @example
 * ```ts
 * toRadians(90); // => Math.PI / 2
 * ```
 */
export function toRadians(degrees: number): number {
  return degrees * (Math.PI / 180);
}
