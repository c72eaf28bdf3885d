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

/** The sine. */
export function sin(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "sin: x");
  return lo > hi ? empty() : runKernel(sinBounds, lo, hi);
}

/** The cosine. */
export function cos(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "cos: x");
  return lo > hi ? empty() : runKernel(cosBounds, lo, hi);
}

/** `[sin(x), cos(x)]`. */
export function sinCos(x: IntervalLike): [sin: Interval, cos: Interval] {
  const checked = operand(x, "sinCos: x");
  return [sin(checked), cos(checked)];
}

/** The tangent; entire across a pole. */
export function tan(x: IntervalLike): Interval {
  return tangent(DOUBLES, CIRCLE, operand(x, "tan: x"), tanRounded);
}

/** `1 / cos x`; entire across a pole. */
export function sec(x: IntervalLike): Interval {
  return secant(DOUBLES, CIRCLE, operand(x, "sec: x"), secRounded);
}

/** `1 / sin x`; entire across a pole. */
export function csc(x: IntervalLike): Interval {
  return cosecant(DOUBLES, CIRCLE, operand(x, "csc: x"), cscRounded);
}

/** `1 / tan x`; entire across a pole. */
export function cot(x: IntervalLike): Interval {
  return cotangent(DOUBLES, CIRCLE, operand(x, "cot: x"), cotRounded);
}

/** The arcsine of the members in [-1, 1]. */
export function asin(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "asin: x"), asinRounded, CLOSED_UNIT);
}

/** The arccosine of the members in [-1, 1]. */
export function acos(x: IntervalLike): Interval {
  return decreasing(DOUBLES, operand(x, "acos: x"), acosRounded, CLOSED_UNIT);
}

/** The arctangent. */
export function atan(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "atan: x"), atanRounded);
}

/** The arccotangent, which is continuous and ranges over (0, π). */
export function acot(x: IntervalLike): Interval {
  return decreasing(DOUBLES, operand(x, "acot: x"), acotRounded);
}

/** The angles, in (-π, π], of the points (x, y) other than the origin. */
export function atan2(y: IntervalLike, x: IntervalLike): Interval {
  return angle(DOUBLES, operand(y, "atan2: y"), operand(x, "atan2: x"), atan2Rounded);
}
