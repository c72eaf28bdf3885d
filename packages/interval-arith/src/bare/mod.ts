import { addDown, addUp, divDown, divUp } from "@ulpwise/ieee-core";
import { type Dividing, flooredRemainder, jumps } from "../generic/mod.ts";
import { neg } from "./arithmetic.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

// A spread at the top level would defeat tree shaking.
const DIVIDING: Dividing<number, Interval> = /* @__PURE__ */ Object.assign({}, DOUBLES, {
  add: (a: number, b: number, direction: string) => (direction === "up" ? addUp(a, b) : addDown(a, b)),
  div: (a: number, b: number, direction: string) => (direction === "up" ? divUp(a, b) : divDown(a, b)),
  rem: (a: number, b: number) => a % b,
  floor: (a: number) => Math.floor(a),
  isModest: (k: number) => Math.abs(k) < 9007199254740992,
});

/**
 * The remainder `x - y × floor(x / y)`, over the nonzero members of `y`. Unlike `%`, it has the sign of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(mod(interval(370, 380), 360)); // => "[10, 20]"
 * ```
 */
export function mod(x: IntervalLike, y: IntervalLike): Interval {
  return flooredRemainder(DIVIDING, operand(x, "mod: x"), operand(y, "mod: y"));
}

/** Whether the remainder is continuous on a nonempty box whose divisor excludes 0. */
export function isModContinuous(x: Interval, y: Interval): boolean {
  return !(y.lo > 0 ? jumps(DIVIDING, x, y) : jumps(DIVIDING, neg(x), neg(y)));
}
