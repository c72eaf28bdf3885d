import { isWithin, sameSignificandBitsIn, ulpIn } from "../neighbours/distance.ts";
import { asNumber } from "../representation/argument.ts";
import { BINARY32 } from "../representation/format.ts";
import { fromBits, toBits } from "./bits.ts";
import { MAX_FINITE, MIN_SUBNORMAL } from "./constants.ts";

// 2^-24 + 2^-47: a step of just over half an ulp, which in doubles cannot underflow.
const STEP = 5.960465188081798e-8;

/**
 * The least float above `x`. +∞ and NaN stay as they are.
 *
 * @example
 * ```ts
 * nextUp(16777216); // => 16777218
 * ```
 */
export function nextUp(x: number): number {
  const float = Math.fround(x);
  if (float === -Infinity) return -MAX_FINITE;
  const step = Math.abs(float) * STEP;
  // Negated twice so that the successor of -MIN_SUBNORMAL is -0.
  return -Math.fround(-float - Math.max(step, MIN_SUBNORMAL));
}

/**
 * The greatest float below `x`. -∞ and NaN stay as they are.
 *
 * @see {@link @ulpwise/ieee-core!nextDown | nextDown for doubles}
 */
export function nextDown(x: number): number {
  return -nextUp(-x);
}

/**
 * The neighbour of `x` in the direction of `toward`, or `toward` if they are equal. NaN if either is.
 *
 * @see {@link @ulpwise/ieee-core!nextAfter | nextAfter for doubles}
 */
export function nextAfter(x: number, toward: number): number {
  const from = Math.fround(x);
  const to = Math.fround(toward);
  if (from === to || to !== to) return to;
  return from < to ? nextUp(from) : nextDown(from);
}

/**
 * The unit in the last place of `x`: the gap from its magnitude to the next larger float. An infinity gives
 * Infinity.
 *
 * @example
 * ```ts
 * ulp(1); // => 2 ** -23
 * ```
 */
export function ulp(x: number): number {
  return ulpIn(BINARY32, Math.fround(x));
}

function rank(x: number): number {
  return Math.sign(x) * toBits(Math.abs(x));
}

/**
 * How many steps from one float to the next separate `a` and `b`. The two zeros are 0 apart. It is NaN if either
 * is.
 *
 * @example
 * ```ts
 * ulpDistance(1, 1.000001); // => 8
 * ```
 */
export function ulpDistance(a: number, b: number): number {
  return Math.abs(rank(a) - rank(b));
}

/**
 * Whether `a` and `b` are at most `ulps` floats apart. It is never true of NaN.
 *
 * @throws `TypeError` if an argument is not a number. `RangeError` if `ulps` is negative or NaN, or looks like a
 * tolerance: above 0 and below 0.5.
 * @example
 * ```ts
 * almostEqual(1, 1.0000001, 4); // => true
 * ```
 */
export function almostEqual(a: number, b: number, ulps: number): boolean {
  return isWithin(ulpDistance(asNumber("almostEqual", "a", a), asNumber("almostEqual", "b", b)), ulps);
}

/**
 * The float with as many floats between it and `a` as between it and `b`, the one nearer zero if two do.
 *
 * @see {@link @ulpwise/ieee-core!bisect | bisect for doubles}
 */
export function bisect(a: number, b: number): number {
  const middle = Math.trunc((rank(a) + rank(b)) / 2);
  // Zeros and NaN stand for themselves.
  return middle ? Math.sign(middle) * fromBits(Math.abs(middle)) : middle;
}

/**
 * To how many leading bits `a` and `b` agree: 24 if equal; 0 if either is NaN or they differ by a factor of two.
 *
 * @throws `TypeError` if an argument is not a number.
 * @see {@link @ulpwise/ieee-core!sameSignificandBits | sameSignificandBits for doubles}
 */
export function sameSignificandBits(a: number, b: number): number {
  const x = Math.fround(asNumber("sameSignificandBits", "a", a));
  const y = Math.fround(asNumber("sameSignificandBits", "b", b));
  return sameSignificandBitsIn(BINARY32, x, y, Math.fround(x - y));
}

/**
 * The float halfway between `a` and `b`, rounded once, without overflow on the way.
 *
 * @see {@link @ulpwise/ieee-core!midpoint | midpoint for doubles}
 */
export function midpoint(a: number, b: number): number {
  return Math.fround((Math.fround(a) + Math.fround(b)) / 2);
}
