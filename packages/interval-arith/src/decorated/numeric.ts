import * as bare from "../bare/numeric.ts";
import { query, unary } from "./lift.ts";
import { trivial } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/**
 * The lower bound, or infimum. It is -0 if it is zero, and NaN for NaI, "not an interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!inf | inf without decorations}
 */
export function inf(x: DecoratedIntervalLike): number {
  return query("inf", x, bare.inf, NaN);
}

/**
 * The upper bound, or supremum. It is NaN for NaI, "not an interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sup | sup without decorations}
 */
export function sup(x: DecoratedIntervalLike): number {
  return query("sup", x, bare.sup, NaN);
}

/**
 * The midpoint, rounded to the nearest double. It is NaN for the empty interval and for NaI, "not an interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mid | mid without decorations}
 */
export function mid(x: DecoratedIntervalLike): number {
  return query("mid", x, bare.mid, NaN);
}

/**
 * The radius: the least distance from `mid(x)` that reaches both bounds. It is NaN for the empty interval and for
 * NaI, "not an interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!rad | rad without decorations}
 */
export function rad(x: DecoratedIntervalLike): number {
  return query("rad", x, bare.rad, NaN);
}

/**
 * The width: the upper bound less the lower, rounded up. It is NaN for the empty interval and for NaI, "not an
 * interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!wid | wid without decorations}
 */
export function wid(x: DecoratedIntervalLike): number {
  return query("wid", x, bare.wid, NaN);
}

/**
 * The magnitude: how far the furthest member lies from 0. It is NaN for the empty interval and for NaI, "not an
 * interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mag | mag without decorations}
 */
export function mag(x: DecoratedIntervalLike): number {
  return query("mag", x, bare.mag, NaN);
}

/**
 * The mignitude: how far the nearest member lies from 0. It is NaN for the empty interval and for NaI, "not an
 * interval".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mig | mig without decorations}
 */
export function mig(x: DecoratedIntervalLike): number {
  return query("mig", x, bare.mig, NaN);
}

/**
 * The midpoint and the radius together: `[mid(x), rad(x)]`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!midRad | midRad without decorations}
 */
export function midRad(x: DecoratedIntervalLike): [mid: number, rad: number] {
  return query("midRad", x, bare.midRad, [NaN, NaN]);
}

/**
 * An interval around the exact width, decorated "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!widthEnclosure | widthEnclosure without decorations}
 */
export function widthEnclosure(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("widthEnclosure", x, bare.widthEnclosure, trivial);
}

/**
 * Which signs the members of `x` have; undefined for NaI.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!signClass | signClass without decorations}
 */
export function signClass(x: DecoratedIntervalLike): bare.SignClass | undefined {
  return query<bare.SignClass | undefined>("signClass", x, bare.signClass, undefined);
}
