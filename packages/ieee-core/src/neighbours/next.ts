import { MAX_FINITE, MIN_NORMAL, MIN_SUBNORMAL } from "../representation/constants.ts";

// x + |x| × STEP rounds to the successor of x as long as the product is normal: Rump, Zimmermann, Boldo
// and Melquiond, "Computing predecessor and successor in rounding to nearest" (2009). STEP is 2^-53 + 2^-105.
const STEP = 1.1102230246251568e-16;
const TWO_TO_64 = 18446744073709551616;

/** The least double above `x`. +∞ and NaN stay as they are. */
export function nextUp(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude > 1e-290) return x === -Infinity ? -MAX_FINITE : x + magnitude * STEP;
  // Negated twice so that the successor of -MIN_SUBNORMAL is -0.
  if (magnitude <= MIN_NORMAL) return -(-x - MIN_SUBNORMAL);
  return (x * TWO_TO_64 + magnitude * TWO_TO_64 * STEP) / TWO_TO_64;
}

/** The greatest double below `x`. -∞ and NaN stay as they are. */
export function nextDown(x: number): number {
  return -nextUp(-x);
}

/** The neighbour of `x` in the direction of `toward`, or `toward` if they are equal. NaN if either is. */
export function nextAfter(x: number, toward: number): number {
  if (x < toward) return nextUp(x);
  if (x > toward) return nextDown(x);
  return x === toward ? toward : x + toward;
}
