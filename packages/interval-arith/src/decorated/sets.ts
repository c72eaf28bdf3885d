import { powMulti as barePowMulti } from "../bare/powers.ts";
import * as bare from "../bare/sets.ts";
import type { Interval } from "../bare/types.ts";
import { empty } from "../bare/value.ts";
import { binary, partsOf } from "./lift.ts";
import { trivial } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { decorate, nai } from "./value.ts";

type Halves = [left: DecoratedInterval, right: DecoratedInterval];

function trv(x: Interval): DecoratedInterval {
  return decorate(x, "trv");
}

function halves(caller: string, x: DecoratedIntervalLike, cut: (x: Interval) => Interval[]): Halves {
  const parts = partsOf(caller, { x });
  // NaI is cut too, as if empty, so that a bad second argument still throws.
  const [left, right] = cut(parts?.[0] ?? empty());
  return parts ? [trv(left), trv(right)] : [nai(), nai()];
}

/**
 * The members that `x` and `y` share, decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!intersection | intersection without decorations}
 */
export function intersection(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("intersection", x, y, bare.intersection, trivial);
}

/**
 * The smallest interval that contains `x` and `y`, decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!convexHull | convexHull without decorations}
 */
export function convexHull(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("convexHull", x, y, bare.convexHull, trivial);
}

/**
 * The members that are at most `at`, and those that are at least `at`, decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer. Also if
 * `at` is NaN or not a number.
 * @see {@link @ulpwise/interval-arith!split | split without decorations}
 */
export function split(x: DecoratedIntervalLike, at: number): Halves {
  return halves("split", x, (part) => bare.split(part, at));
}

/**
 * Cuts `x` in two at its midpoint. Both halves are decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!bisect | bisect without decorations}
 */
export function bisect(x: DecoratedIntervalLike): Halves {
  return halves("bisect", x, bare.bisect);
}

/**
 * `x / y` as up to two disjoint pieces, decorated "trv"; one NaI if either is.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!divMulti | divMulti without decorations}
 */
export function divMulti(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval[] {
  const parts = partsOf("divMulti", { x, y });
  return parts ? bare.divMulti(parts[0], parts[1]).map(trv) : [nai()];
}

/**
 * `pow`, with negative bases too, as up to two disjoint pieces, decorated "trv"; one NaI if either is.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!powMulti | powMulti without decorations}
 */
export function powMulti(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval[] {
  const parts = partsOf("powMulti", { x, y });
  return parts ? barePowMulti(parts[0], parts[1]).map(trv) : [nai()];
}
