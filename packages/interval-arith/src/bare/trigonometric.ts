import {
  acosRounded,
  acotRounded,
  asinRounded,
  atan2Rounded,
  atanRounded,
  cotRounded,
  cscRounded,
  secRounded,
  tanRounded,
} from "@ulpwise/ieee-core/elementary";
import { cosBounds, sinBounds } from "@ulpwise/ieee-core/kernels";
import { angle, cosecant, cotangent, secant, tangent } from "../generic/circular.ts";
import { CLOSED_UNIT } from "../generic/domains.ts";
import { decreasing, increasing } from "../generic/monotone.ts";
import { CIRCLE } from "./circle.ts";
import { runKernel } from "./kernel.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty } from "./value.ts";

/**
 * The sine of every member, in radians, with any peak that lies between the bounds.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(sin(interval(0, 3)), { digits: 4 }); // => "[0, 1]"
 * ```
 */
export function sin(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "sin: x");
  return lo > hi ? empty() : runKernel(sinBounds, lo, hi);
}

/**
 * The cosine of every member, in radians, with any peak that lies between the bounds.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(cos(interval(-1, 1)), { digits: 4 }); // => "[0.5403, 1]"
 * ```
 */
export function cos(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "cos: x");
  return lo > hi ? empty() : runKernel(cosBounds, lo, hi);
}

/**
 * The sine and the cosine together: `[sin(x), cos(x)]`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * sinCos(interval(0, 7)).map(String); // => ["[-1, 1]", "[-1, 1]"]
 * ```
 */
export function sinCos(x: IntervalLike): [sin: Interval, cos: Interval] {
  const checked = operand(x, "sinCos: x");
  return [sin(checked), cos(checked)];
}

/**
 * The tangent, in radians. It is the whole line if `x` spans a pole, such as π/2.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(tan(interval(0, 1)), { digits: 4 }); // => "[0, 1.558]"
 * isEntire(tan(interval(1, 2))); // => true
 * ```
 */
export function tan(x: IntervalLike): Interval {
  return tangent(DOUBLES, CIRCLE, operand(x, "tan: x"), tanRounded);
}

/**
 * The secant, `1 / cos x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(sec(interval(0, 1)), { digits: 4 }); // => "[1, 1.851]"
 * ```
 */
export function sec(x: IntervalLike): Interval {
  return secant(DOUBLES, CIRCLE, operand(x, "sec: x"), secRounded);
}

/**
 * The cosecant, `1 / sin x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(csc(interval(1, 2)), { digits: 4 }); // => "[1, 1.189]"
 * ```
 */
export function csc(x: IntervalLike): Interval {
  return cosecant(DOUBLES, CIRCLE, operand(x, "csc: x"), cscRounded);
}

/**
 * The cotangent, `1 / tan x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(cot(interval(1, 2)), { digits: 4 }); // => "[-0.4577, 0.6421]"
 * ```
 */
export function cot(x: IntervalLike): Interval {
  return cotangent(DOUBLES, CIRCLE, operand(x, "cot: x"), cotRounded);
}

/**
 * The arcsine of the members in [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(asin(interval(0, 1)), { digits: 4 }); // => "[0, 1.571]"
 * ```
 */
export function asin(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "asin: x"), asinRounded, CLOSED_UNIT);
}

/**
 * The arccosine of the members in [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(acos(interval(0, 1)), { digits: 4 }); // => "[0, 1.571]"
 * ```
 */
export function acos(x: IntervalLike): Interval {
  return decreasing(DOUBLES, operand(x, "acos: x"), acosRounded, CLOSED_UNIT);
}

/**
 * The arctangent.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(atan(interval(0, 1)), { digits: 4 }); // => "[0, 0.7854]"
 * ```
 */
export function atan(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "atan: x"), atanRounded);
}

/**
 * The arccotangent, which is continuous and ranges over (0, π).
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(acot(interval(0, 1)), { digits: 4 }); // => "[0.7853, 1.571]"
 * ```
 */
export function acot(x: IntervalLike): Interval {
  return decreasing(DOUBLES, operand(x, "acot: x"), acotRounded);
}

/**
 * The angles, in (-π, π], of the points (x, y) other than the origin.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(atan2(interval(0, 1), 1), { digits: 4 }); // => "[0, 0.7854]"
 * ```
 */
export function atan2(y: IntervalLike, x: IntervalLike): Interval {
  return angle(DOUBLES, operand(y, "atan2: y"), operand(x, "atan2: x"), atan2Rounded);
}
