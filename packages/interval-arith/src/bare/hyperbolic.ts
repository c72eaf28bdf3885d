import {
  acoshRounded,
  acothRounded,
  asinhRounded,
  atanhRounded,
  coshRounded,
  cothRounded,
  cschRounded,
  sechRounded,
  sinhRounded,
  tanhRounded,
} from "@ulpwise/ieee-core/elementary";
import { FROM_ONE, OPEN_UNIT } from "../generic/domains.ts";
import { hyperbola, increasing, peak, valley } from "../generic/monotone.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

/** The hyperbolic sine. */
export function sinh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "sinh: x"), sinhRounded);
}

/** The hyperbolic cosine. */
export function cosh(x: IntervalLike): Interval {
  return valley(DOUBLES, operand(x, "cosh: x"), coshRounded);
}

/** The hyperbolic tangent. */
export function tanh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "tanh: x"), tanhRounded);
}

/** `1 / cosh x`. */
export function sech(x: IntervalLike): Interval {
  return peak(DOUBLES, operand(x, "sech: x"), sechRounded);
}

/** `1 / sinh x` of the nonzero members. */
export function csch(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "csch: x"), cschRounded);
}

/** `1 / tanh x` of the nonzero members. */
export function coth(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "coth: x"), cothRounded);
}

/** The inverse hyperbolic sine. */
export function asinh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "asinh: x"), asinhRounded);
}

/** The inverse hyperbolic cosine of the members from 1 up. */
export function acosh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "acosh: x"), acoshRounded, FROM_ONE);
}

/** The inverse hyperbolic tangent of the members in (-1, 1). */
export function atanh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "atanh: x"), atanhRounded, OPEN_UNIT);
}

/** The inverse hyperbolic cotangent of the members outside [-1, 1]. */
export function acoth(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "acoth: x"), acothRounded, 1);
}
