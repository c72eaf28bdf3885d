import {
  cbrtRounded,
  hypotRounded,
  pownRounded,
  powRounded,
  rootnRounded,
} from "@ulpwise/ieee-core/elementary";
import { increasing } from "../generic/monotone.ts";
import { distance, integerPower, integerRoot, power } from "../generic/powers.ts";
import { neg, sqr } from "./arithmetic.ts";
import { runKernel } from "./kernel.ts";
import { checkSafeInteger, operand } from "./operand.ts";
import { convexHull, piecesOf } from "./sets.ts";
import { SMALL_EXPONENT, smallPowerBounds } from "./small-powers.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, unchecked } from "./value.ts";

/**
 * The cube root.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(cbrt(interval(-8, 27))); // => "[-2, 3]"
 * ```
 */
export function cbrt(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "cbrt: x"), cbrtRounded);
}

/**
 * The length of the vector (x, y): `√(x² + y²)`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(hypot(interval(0, 3), 4)); // => "[4, 5]"
 * ```
 */
export function hypot(x: IntervalLike, y: IntervalLike): Interval {
  return distance(DOUBLES, operand(x, "hypot: x"), operand(y, "hypot: y"), hypotRounded);
}

/**
 * `x` to the power `y`, for the positive members of `x`, and for 0 where `y` is positive. Negative members are left
 * out, as IEEE 1788 says: for those, use {@link pown} or {@link powMulti}.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(pow(interval(2, 3), interval(1, 2))); // => "[2, 9]"
 * String(pow(interval(-3, 2), 2)); // => "[0, 4]"
 * ```
 */
export function pow(x: IntervalLike, y: IntervalLike): Interval {
  return power(DOUBLES, operand(x, "pow: x"), operand(y, "pow: y"), powRounded);
}

/**
 * `x` to the power of the safe integer `n`, for bases of either sign. 0⁰ is 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. `RangeError` unless
 * `n` is a safe integer.
 * @example
 * ```ts
 * String(pown(interval(-3, 2), 2)); // => "[0, 9]"
 * ```
 */
export function pown(x: IntervalLike, n: number): Interval {
  const base = operand(x, "pown: x");
  checkSafeInteger("pown", "n", n);
  if (n === 2) return sqr(base);
  if (n > 0 && n <= SMALL_EXPONENT && base.lo <= base.hi)
    return runKernel(smallPowerBounds, base.lo, base.hi, n);
  return integerPower(DOUBLES, base, n, (bound, direction) => pownRounded(bound, n, direction));
}

/**
 * The `n`th root, for a safe integer `n`. An even root leaves out negative members; the 0th is empty.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. `RangeError` unless
 * `n` is a safe integer.
 * @example
 * ```ts
 * String(rootn(interval(-32, 1), 5)); // => "[-2, 1]"
 * ```
 */
export function rootn(x: IntervalLike, n: number): Interval {
  const radicand = operand(x, "rootn: x");
  checkSafeInteger("rootn", "n", n);
  return integerRoot(DOUBLES, radicand, n, (bound, direction) => rootnRounded(bound, n, direction));
}

/** The hull of the even (0) or odd (1) integers in `y`. Past 2^53 an odd one rounds outward to the bound. */
function integersIn(y: Interval, parity: 0 | 1): Interval {
  const first = (bound: number): number => {
    const n = Math.ceil(bound);
    return Math.abs(n % 2) === parity || !(n >= -(2 ** 53) && n < 2 ** 53) ? n : n + 1;
  };
  const lo = first(y.lo);
  const hi = -first(-y.hi);
  return lo > hi || (lo === hi && Math.abs(lo % 2) !== parity) ? empty() : unchecked(lo, hi);
}

/**
 * {@link pow}, extended to negative bases at the integers in `y`. It gives up to two separate intervals in
 * ascending order: one around the negative powers, and one around the others.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * powMulti(-2, interval(2, 3)).map(String); // => ["[-8, -8]", "[4, 4]"]
 * ```
 */
export function powMulti(x: IntervalLike, y: IntervalLike): Interval[] {
  const base = operand(x, "powMulti: x");
  const exponent = operand(y, "powMulti: y");
  const mirrored = base.lo < 0 ? neg(base) : empty();
  const even = pow(mirrored, integersIn(exponent, 0));
  const odd = pow(mirrored, integersIn(exponent, 1));
  return piecesOf(neg(odd), convexHull(even, pow(base, exponent)));
}
