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

/** `eˣ`. */
export function exp(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "exp: x");
  return lo > hi ? empty() : runKernel(expBounds, lo, hi);
}

/** `2ˣ`. */
export function exp2(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "exp2: x"), exp2Rounded);
}

/** `10ˣ`. */
export function exp10(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "exp10: x"), exp10Rounded);
}

/** `eˣ - 1`. */
export function expm1(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "expm1: x"), expm1Rounded);
}

/** The natural logarithm of the positive members. */
export function log(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "log: x");
  return hi <= 0 ? empty() : runKernel(logBounds, Math.max(lo, 0), hi);
}

/** The base-2 logarithm of the positive members. */
export function log2(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log2: x"), log2Rounded, POSITIVE);
}

/** The base-10 logarithm of the positive members. */
export function log10(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log10: x"), log10Rounded, POSITIVE);
}

/** `log(1 + x)` of the members above -1. */
export function log1p(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "log1p: x"), log1pRounded, ABOVE_MINUS_ONE);
}
