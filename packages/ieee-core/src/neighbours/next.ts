import { MAX_FINITE, MIN_NORMAL, MIN_SUBNORMAL } from "../representation/constants.ts";

// x + |x| × STEP rounds to the successor of x as long as the product is normal: Rump, Zimmermann, Boldo
// and Melquiond, "Computing predecessor and successor in rounding to nearest" (2009). STEP is 2^-53 + 2^-105.
const STEP = 1.1102230246251568e-16;
const TWO_TO_64 = 18446744073709551616;

/**
 * The least double above `x`. +∞ and NaN stay as they are.
 *
 * @example
 * ```ts
 * nextUp(1); // => 1.0000000000000002
 * nextUp(0); // => 5e-324
 * ```
 */
export function nextUp(x: number): number {
  const value = +x;
  const magnitude = Math.abs(value);
  if (magnitude > 1e-290) return value === -Infinity ? -MAX_FINITE : value + magnitude * STEP;
  // Negated twice so that the successor of -MIN_SUBNORMAL is -0.
  if (magnitude <= MIN_NORMAL) return -(-value - MIN_SUBNORMAL);
  return (value * TWO_TO_64 + magnitude * TWO_TO_64 * STEP) / TWO_TO_64;
}

/**
 * The greatest double below `x`. -∞ and NaN stay as they are.
 *
 * @example
 * ```ts
 * nextDown(1); // => 0.9999999999999999
 * ```
 */
export function nextDown(x: number): number {
  return -nextUp(-x);
}

/**
 * The neighbour of `x` in the direction of `toward`, or `toward` if they are equal. NaN if either is.
 *
 * @example
 * ```ts
 * nextAfter(1, 0); // => 0.9999999999999999
 * ```
 */
export function nextAfter(x: number, toward: number): number {
  const from = +x;
  const to = +toward;
  if (from < to) return nextUp(from);
  if (from > to) return nextDown(from);
  return from === to ? to : from + to;
}
