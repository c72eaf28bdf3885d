import { roundTiesToAway as tiesToAway, roundTiesToEven as tiesToEven } from "@ulpwise/ieee-core";
import { increasing } from "../generic/monotone.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

/**
 * The smallest interval that holds the members' signs: -1, 0 or 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(sign(interval(0, 5))); // => "[0, 1]"
 * ```
 */
export function sign(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "sign: x"), Math.sign);
}

/**
 * The members rounded up to integers.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(ceil(interval(-1.5, 2.5))); // => "[-1, 3]"
 * ```
 */
export function ceil(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "ceil: x"), Math.ceil);
}

/**
 * The members rounded down to integers.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(floor(interval(-1.5, 2.5))); // => "[-2, 2]"
 * ```
 */
export function floor(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "floor: x"), Math.floor);
}

/**
 * The members rounded toward 0 to integers.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(trunc(interval(-1.5, 2.5))); // => "[-1, 2]"
 * ```
 */
export function trunc(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "trunc: x"), Math.trunc);
}

/**
 * The members rounded to the nearest integers, ties to even.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(roundTiesToEven(interval(-1.5, 2.5))); // => "[-2, 2]"
 * ```
 */
export function roundTiesToEven(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "roundTiesToEven: x"), tiesToEven);
}

/**
 * The members rounded to the nearest integers, ties away from 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(roundTiesToAway(interval(-1.5, 2.5))); // => "[-2, 3]"
 * ```
 */
export function roundTiesToAway(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "roundTiesToAway: x"), tiesToAway);
}
