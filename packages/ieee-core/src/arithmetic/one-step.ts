/** `1 / x`. */
export function recip(x: number): number {
  return 1 / x;
}

/** `a - b` if `a > b`, otherwise +0, like C's `fdim`. NaN if either is. */
export function positiveDifference(a: number, b: number): number {
  return +a <= +b ? 0 : a - b;
}

/** Radians to degrees, by one multiplication. */
export function toDegrees(radians: number): number {
  return radians * (180 / Math.PI);
}

/** Degrees to radians, by one multiplication. */
export function toRadians(degrees: number): number {
  return degrees * (Math.PI / 180);
}
