import {
  exp2Rounded,
  exp10Rounded,
  expm1Rounded,
  log1pRounded,
  log2Rounded,
  log10Rounded,
} from "@ulpwise/ieee-core/elementary";
import { expBounds, logBounds } from "@ulpwise/ieee-core/kernels";
import { ABOVE_MINUS_ONE, POSITIVE } from "../generic/domains.ts";
import { increasing } from "../generic/monotone.ts";
import { runKernel } from "./kernel.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty } from "./value.ts";

/**
 * The exponential: e to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(exp(interval(0, 1))); // => "[1, 2.7182818284590456]"
 * ```
 */
export function exp(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "exp: x");
  return lo > hi ? empty() : runKernel(expBounds, lo, hi);
}

/**
 * 2 to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(exp2(interval(-1, 3))); // => "[0.5, 8]"
 * ```
 */
export function exp2(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "exp2: x"), exp2Rounded);
}

/**
 * 10 to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(exp10(interval(0, 3))); // => "[1, 1000]"
 * ```
 */
export function exp10(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "exp10: x"), exp10Rounded);
}

/**
 * e to the power of each member, less 1. It keeps its digits near 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(expm1(parse("[0, 1e-20]"))); // => "[0, 1.0000000000000003e-20]"
 * ```
 */
export function expm1(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "expm1: x"), expm1Rounded);
}

/**
 * The natural logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(log(interval(-1, 1))); // => "[-inf, 0]"
 * ```
 */
export function log(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "log: x");
  return hi <= 0 ? empty() : runKernel(logBounds, Math.max(lo, 0), hi);
}

/**
 * The base-2 logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(log2(interval(1, 8))); // => "[0, 3]"
 * ```
 */
export function log2(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log2: x"), log2Rounded, POSITIVE);
}

/**
 * The base-10 logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(log10(interval(10, 1000))); // => "[1, 3]"
 * ```
 */
export function log10(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log10: x"), log10Rounded, POSITIVE);
}

/**
 * The natural logarithm of 1 plus each member above -1. It keeps its digits near 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(log1p(interval(0, 1))); // => "[0, 0.6931471805599454]"
 * ```
 */
export function log1p(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log1p: x"), log1pRounded, ABOVE_MINUS_ONE);
}
