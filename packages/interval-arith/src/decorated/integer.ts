import * as integer from "../bare/integer.ts";
import { unary } from "./lift.ts";
import { steps } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

export function isZero(at: number): boolean {
  return at === 0;
}

export function isNonzeroInteger(at: number): boolean {
  return at !== 0 && Number.isInteger(at);
}

export function isTie(at: number): boolean {
  return Math.abs(at % 1) === 0.5;
}

/**
 * The smallest interval that holds the members' signs: -1, 0 or 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sign | sign without decorations}
 */
export function sign(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sign", x, integer.sign, (part, result) => steps(part, result, isZero));
}

/**
 * The members rounded up to integers.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!ceil | ceil without decorations}
 */
export function ceil(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("ceil", x, integer.ceil, (part, result) => steps(part, result, Number.isInteger));
}

/**
 * The members rounded down to integers. It is decorated "def", for "defined but not continuous", across a jump.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @example
 * ```ts
 * String(floor(interval(0.5, 1.5))); // => "[0, 1]_def"
 * ```
 */
export function floor(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("floor", x, integer.floor, (part, result) => steps(part, result, Number.isInteger));
}

/**
 * The members rounded toward 0 to integers.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!trunc | trunc without decorations}
 */
export function trunc(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("trunc", x, integer.trunc, (part, result) => steps(part, result, isNonzeroInteger));
}

/**
 * The members rounded to the nearest integers, ties to even.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!roundTiesToEven | roundTiesToEven without decorations}
 */
export function roundTiesToEven(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("roundTiesToEven", x, integer.roundTiesToEven, (part, result) => steps(part, result, isTie));
}

/**
 * The members rounded to the nearest integers, ties away from 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!roundTiesToAway | roundTiesToAway without decorations}
 */
export function roundTiesToAway(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("roundTiesToAway", x, integer.roundTiesToAway, (part, result) => steps(part, result, isTie));
}
