import * as bare from "../bare/arithmetic.ts";
import { NONNEGATIVE } from "../generic/domains.ts";
import { binary, unary } from "./lift.ts";
import { everywhere, exceptZero, inside } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { decorate, nai, operand, strip, weaker } from "./value.ts";

/** `x` itself. */
export function pos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("pos", x, bare.pos, everywhere);
}

/** `-x`. */
export function neg(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("neg", x, bare.neg, everywhere);
}

/** `x + y`. */
export function add(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("add", x, y, bare.add, everywhere);
}

/** `x - y`. */
export function sub(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("sub", x, y, bare.sub, everywhere);
}

/** `x × y`. */
export function mul(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("mul", x, y, bare.mul, everywhere);
}

/** `x / y`; "trv" if `y` contains 0. */
export function div(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("div", x, y, bare.div, (_, divisor) => exceptZero(divisor));
}

/** `1 / x`; "trv" if `x` contains 0. */
export function recip(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("recip", x, bare.recip, exceptZero);
}

/** `x²`, which unlike `mul(x, x)` is never negative. */
export function sqr(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sqr", x, bare.sqr, everywhere);
}

/** The square root; "trv" if `x` has negative members. */
export function sqrt(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sqrt", x, bare.sqrt, (part) => inside(part, NONNEGATIVE));
}

/** `x × y + z`, rounded once. */
export function fma(
  x: DecoratedIntervalLike,
  y: DecoratedIntervalLike,
  z: DecoratedIntervalLike,
): DecoratedInterval {
  const [a, b, c] = [operand(x, "fma", "x"), operand(y, "fma", "y"), operand(z, "fma", "z")];
  const decoration = weaker(weaker(a.decoration, b.decoration), c.decoration);
  return decoration === "ill" ? nai() : decorate(bare.fma(strip(a), strip(b), strip(c)), decoration);
}

/** `|x|`. */
export function abs(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("abs", x, bare.abs, everywhere);
}

/** The smaller of a member of `x` and a member of `y`. */
export function min(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("min", x, y, bare.min, everywhere);
}

/** The larger of a member of `x` and a member of `y`. */
export function max(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("max", x, y, bare.max, everywhere);
}
