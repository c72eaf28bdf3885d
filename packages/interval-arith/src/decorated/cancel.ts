import * as cancel from "../bare/cancel.ts";
import { binary } from "./lift.ts";
import { trivial } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/**
 * Undoes an addition: the smallest `z` such that `y + z` contains `x`, decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cancelMinus | cancelMinus without decorations}
 */
export function cancelMinus(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("cancelMinus", x, y, cancel.cancelMinus, trivial);
}

/**
 * Undoes a subtraction: the smallest `z` such that `z - y` contains `x`. It is `cancelMinus(x, neg(y))`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cancelPlus | cancelPlus without decorations}
 */
export function cancelPlus(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("cancelPlus", x, y, cancel.cancelPlus, trivial);
}
