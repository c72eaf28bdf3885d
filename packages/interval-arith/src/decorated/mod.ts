import { mod as bareMod, isModContinuous } from "../bare/mod.ts";
import { hasZero } from "../bare/relations.ts";
import type { Interval } from "../bare/types.ts";
import { binary } from "./lift.ts";
import type { DecoratedInterval, DecoratedIntervalLike, Decoration } from "./types.ts";

export function modRule(x: Interval, y: Interval, result: Interval): Decoration {
  if (hasZero(y)) return "trv";
  if (!isModContinuous(x, y)) return "def";
  // A remainder is a multiple of the least double, so a bound is 0 only if the box touches a jump.
  return hasZero(result) ? "dac" : "com";
}

/**
 * The remainder `x - y × floor(x / y)`. It is decorated "def" across a jump, and "trv" if `y` contains 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mod | mod without decorations}
 */
export function mod(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("mod", x, y, bareMod, modRule);
}
