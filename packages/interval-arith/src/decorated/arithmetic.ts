import * as bare from "../bare/arithmetic.ts";
import { NONNEGATIVE } from "../generic/domains.ts";
import { binary, unary } from "./lift.ts";
import { everywhere, exceptZero, inside } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { decorate, nai, operand, strip, weaker } from "./value.ts";

/**
 * `x` unchanged.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!pos | pos without decorations}
 */
export function pos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("pos", x, bare.pos, everywhere);
}

/**
 * The negatives of the members of `x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!neg | neg without decorations}
 */
export function neg(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("neg", x, bare.neg, everywhere);
}

/**
 * The smallest interval that holds every sum of a member of `x` and a member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!add | add without decorations}
 */
export function add(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("add", x, y, bare.add, everywhere);
}

/**
 * The smallest interval that holds every difference of a member of `x` and a member of `y`. The two vary
 * independently, so `sub(x, x)` is not 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sub | sub without decorations}
 */
export function sub(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("sub", x, y, bare.sub, everywhere);
}

/**
 * The smallest interval that holds every product of a member of `x` and a member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mul | mul without decorations}
 */
export function mul(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("mul", x, y, bare.mul, everywhere);
}

/**
 * The quotient `x / y`. It is decorated "trv", for "not known to be defined", if `y` contains 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @example
 * ```ts
 * String(div(1, interval(0, 2))); // => "[0.5, inf]_trv"
 * ```
 */
export function div(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("div", x, y, bare.div, (_, divisor) => exceptZero(divisor));
}

/**
 * The reciprocal, `1 / x`. It is decorated "trv" if `x` contains 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!recip | recip without decorations}
 */
export function recip(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("recip", x, bare.recip, exceptZero);
}

/**
 * The square, which unlike `mul(x, x)` is never negative.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sqr | sqr without decorations}
 */
export function sqr(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sqr", x, bare.sqr, everywhere);
}

/**
 * The square root of the members that have one. It is decorated "trv" if some do not.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @example
 * ```ts
 * String(sqrt(interval(-1, 4))); // => "[0, 2]_trv"
 * ```
 */
export function sqrt(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sqrt", x, bare.sqrt, (part) => inside(part, NONNEGATIVE));
}

/**
 * Fused multiply-add: `x × y + z`, with each bound rounded once.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!fma | fma without decorations}
 */
export function fma(
  x: DecoratedIntervalLike,
  y: DecoratedIntervalLike,
  z: DecoratedIntervalLike,
): DecoratedInterval {
  const [a, b, c] = [operand(x, "fma", "x"), operand(y, "fma", "y"), operand(z, "fma", "z")];
  const decoration = weaker(weaker(a.decoration, b.decoration), c.decoration);
  return decoration === "ill" ? nai() : decorate(bare.fma(strip(a), strip(b), strip(c)), decoration);
}

/**
 * The absolute values of the members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!abs | abs without decorations}
 */
export function abs(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("abs", x, bare.abs, everywhere);
}

/**
 * Every value that the smaller of a member of `x` and a member of `y` can take.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!min | min without decorations}
 */
export function min(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("min", x, y, bare.min, everywhere);
}

/**
 * Every value that the larger of a member of `x` and a member of `y` can take.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!max | max without decorations}
 */
export function max(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("max", x, y, bare.max, everywhere);
}
