import * as cancel from "../bare/cancel.ts";
import { binary } from "./lift.ts";
import { trivial } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/** The tightest `z` such that `y + z` contains `x`, decorated "trv". */
export function cancelMinus(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("cancelMinus", x, y, cancel.cancelMinus, trivial);
}

/** `cancelMinus(x, neg(y))`. */
export function cancelPlus(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("cancelPlus", x, y, cancel.cancelPlus, trivial);
}
