import { hasZero } from "../bare/relations.ts";
import * as bare from "../bare/trigonometric.ts";
import { CLOSED_UNIT } from "../generic/domains.ts";
import { binary, unary } from "./lift.ts";
import { type BinaryRule, betweenPoles, betweenPolesAndZero, everywhere, inside } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { operand } from "./value.ts";

// The angle is undefined at the origin, and jumps just below the negative x axis.
export const angleRule: BinaryRule = (y, x) => {
  if (!hasZero(y) || x.lo > 0) return "com";
  if (x.hi >= 0) return "trv";
  return y.lo < 0 ? "def" : "dac";
};

/**
 * The sine of every member, in radians, with any peak that lies between the bounds.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sin | sin without decorations}
 */
export function sin(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sin", x, bare.sin, everywhere);
}

/**
 * The cosine of every member, in radians, with any peak that lies between the bounds.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cos | cos without decorations}
 */
export function cos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cos", x, bare.cos, everywhere);
}

/**
 * The sine and the cosine together: `[sin(x), cos(x)]`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sinCos | sinCos without decorations}
 */
export function sinCos(x: DecoratedIntervalLike): [sin: DecoratedInterval, cos: DecoratedInterval] {
  const checked = operand(x, "sinCos", "x");
  return [sin(checked), cos(checked)];
}

/**
 * The tangent, in radians. It is the whole line if `x` spans a pole, such as π/2.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!tan | tan without decorations}
 */
export function tan(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("tan", x, bare.tan, betweenPoles);
}

/**
 * The secant, `1 / cos x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!sec | sec without decorations}
 */
export function sec(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sec", x, bare.sec, betweenPoles);
}

/**
 * The cosecant, `1 / sin x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!csc | csc without decorations}
 */
export function csc(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("csc", x, bare.csc, betweenPolesAndZero);
}

/**
 * The cotangent, `1 / tan x`. It is the whole line if `x` spans a pole.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cot | cot without decorations}
 */
export function cot(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cot", x, bare.cot, betweenPolesAndZero);
}

/**
 * The arcsine of the members in [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!asin | asin without decorations}
 */
export function asin(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("asin", x, bare.asin, (part) => inside(part, CLOSED_UNIT));
}

/**
 * The arccosine of the members in [-1, 1].
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!acos | acos without decorations}
 */
export function acos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acos", x, bare.acos, (part) => inside(part, CLOSED_UNIT));
}

/**
 * The arctangent.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!atan | atan without decorations}
 */
export function atan(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("atan", x, bare.atan, everywhere);
}

/**
 * The arccotangent, which is continuous and ranges over (0, π).
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!acot | acot without decorations}
 */
export function acot(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acot", x, bare.acot, everywhere);
}

/**
 * The angles, in (-π, π], of the points (x, y) other than the origin.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!atan2 | atan2 without decorations}
 */
export function atan2(y: DecoratedIntervalLike, x: DecoratedIntervalLike): DecoratedInterval {
  return binary("atan2", y, x, bare.atan2, angleRule, ["y", "x"]);
}
