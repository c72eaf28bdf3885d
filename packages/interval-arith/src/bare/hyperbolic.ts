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

/**
 * The hyperbolic sine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(sinh(interval(0, 1)), { digits: 4 }); // => "[0, 1.176]"
 * ```
 */
export function sinh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "sinh: x"), sinhRounded);
}

/**
 * The hyperbolic cosine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(cosh(interval(-1, 1)), { digits: 4 }); // => "[1, 1.544]"
 * ```
 */
export function cosh(x: IntervalLike): Interval {
  return valley(DOUBLES, operand(x, "cosh: x"), coshRounded);
}

/**
 * The hyperbolic tangent.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(tanh(interval(0, 1)), { digits: 4 }); // => "[0, 0.7616]"
 * ```
 */
export function tanh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "tanh: x"), tanhRounded);
}

/**
 * The hyperbolic secant, `1 / cosh x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(sech(interval(-1, 1)), { digits: 4 }); // => "[0.648, 1]"
 * ```
 */
export function sech(x: IntervalLike): Interval {
  return peak(DOUBLES, operand(x, "sech: x"), sechRounded);
}

/**
 * The hyperbolic cosecant, `1 / sinh x`, of the nonzero members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(csch(interval(1, 2)), { digits: 4 }); // => "[0.2757, 0.851]"
 * ```
 */
export function csch(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "csch: x"), cschRounded);
}

/**
 * The hyperbolic cotangent, `1 / tanh x`, of the nonzero members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(coth(interval(1, 2)), { digits: 4 }); // => "[1.037, 1.314]"
 * ```
 */
export function coth(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "coth: x"), cothRounded);
}

/**
 * The inverse hyperbolic sine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(asinh(interval(0, 1)), { digits: 4 }); // => "[0, 0.8814]"
 * ```
 */
export function asinh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "asinh: x"), asinhRounded);
}

/**
 * The inverse hyperbolic cosine of the members from 1 up.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(acosh(interval(0, 2)), { digits: 4 }); // => "[0, 1.317]"
 * ```
 */
export function acosh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "acosh: x"), acoshRounded, FROM_ONE);
}

/**
 * The inverse hyperbolic tangent of the members in (-1, 1).
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(atanh(interval(0, 0.5)), { digits: 4 }); // => "[0, 0.5494]"
 * ```
 */
export function atanh(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "atanh: x"), atanhRounded, OPEN_UNIT);
}

/**
 * The inverse hyperbolic cotangent of the members outside [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * format(acoth(interval(2, 3)), { digits: 4 }); // => "[0.3465, 0.5494]"
 * ```
 */
export function acoth(x: IntervalLike): Interval {
  return hyperbola(DOUBLES, operand(x, "acoth: x"), acothRounded, 1);
}
