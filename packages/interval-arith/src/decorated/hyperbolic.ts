import * as bare from "../bare/hyperbolic.ts";
import { FROM_ONE, OPEN_UNIT } from "../generic/domains.ts";
import { unary } from "./lift.ts";
import { definedIf, everywhere, exceptZero, inside } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/** The hyperbolic sine. */
export function sinh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sinh", x, bare.sinh, everywhere);
}

/** The hyperbolic cosine. */
export function cosh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cosh", x, bare.cosh, everywhere);
}

/** The hyperbolic tangent. */
export function tanh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("tanh", x, bare.tanh, everywhere);
}

/** `1 / cosh x`. */
export function sech(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sech", x, bare.sech, everywhere);
}

/** `1 / sinh x` of the nonzero members. */
export function csch(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("csch", x, bare.csch, exceptZero);
}

/** `1 / tanh x` of the nonzero members. */
export function coth(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("coth", x, bare.coth, exceptZero);
}

/** The inverse hyperbolic sine. */
export function asinh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("asinh", x, bare.asinh, everywhere);
}

/** The inverse hyperbolic cosine of the members from 1 up. */
export function acosh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acosh", x, bare.acosh, (part) => inside(part, FROM_ONE));
}

/** The inverse hyperbolic tangent of the members in (-1, 1). */
export function atanh(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("atanh", x, bare.atanh, (part) => inside(part, OPEN_UNIT));
}

/** The inverse hyperbolic cotangent of the members outside [-1, 1]. */
export function acoth(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acoth", x, bare.acoth, ({ lo, hi }) => definedIf(lo > 1 || hi < -1));
}
