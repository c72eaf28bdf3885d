import * as bare from "../bare/hyperbolic.ts";
import { FROM_ONE, OPEN_UNIT } from "../generic/domains.ts";
import { unary } from "./lift.ts";
import { definedIf, everywhere, exceptZero, inside } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/**
 * The hyperbolic sine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sinh | sinh without decorations}
 */
export function sinh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sinh", x, bare.sinh, everywhere);
}

/**
 * The hyperbolic cosine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cosh | cosh without decorations}
 */
export function cosh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cosh", x, bare.cosh, everywhere);
}

/**
 * The hyperbolic tangent.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!tanh | tanh without decorations}
 */
export function tanh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("tanh", x, bare.tanh, everywhere);
}

/**
 * The hyperbolic secant, `1 / cosh x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sech | sech without decorations}
 */
export function sech(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sech", x, bare.sech, everywhere);
}

/**
 * The hyperbolic cosecant, `1 / sinh x`, of the nonzero members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!csch | csch without decorations}
 */
export function csch(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("csch", x, bare.csch, exceptZero);
}

/**
 * The hyperbolic cotangent, `1 / tanh x`, of the nonzero members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!coth | coth without decorations}
 */
export function coth(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("coth", x, bare.coth, exceptZero);
}

/**
 * The inverse hyperbolic sine.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!asinh | asinh without decorations}
 */
export function asinh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("asinh", x, bare.asinh, everywhere);
}

/**
 * The inverse hyperbolic cosine of the members from 1 up.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!acosh | acosh without decorations}
 */
export function acosh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acosh", x, bare.acosh, (part) => inside(part, FROM_ONE));
}

/**
 * The inverse hyperbolic tangent of the members in (-1, 1).
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!atanh | atanh without decorations}
 */
export function atanh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("atanh", x, bare.atanh, (part) => inside(part, OPEN_UNIT));
}

/**
 * The inverse hyperbolic cotangent of the members outside [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!acoth | acoth without decorations}
 */
export function acoth(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acoth", x, bare.acoth, ({ lo, hi }) => definedIf(lo > 1 || hi < -1));
}
