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

/** The sine. */
export function sin(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sin", x, bare.sin, everywhere);
}

/** The cosine. */
export function cos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cos", x, bare.cos, everywhere);
}

/** `[sin(x), cos(x)]`. */
export function sinCos(x: DecoratedIntervalLike): [sin: DecoratedInterval, cos: DecoratedInterval] {
  const checked = operand(x, "sinCos", "x");
  return [sin(checked), cos(checked)];
}

/** The tangent; entire across a pole. */
export function tan(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("tan", x, bare.tan, betweenPoles);
}

/** `1 / cos x`; entire across a pole. */
export function sec(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("sec", x, bare.sec, betweenPoles);
}

/** `1 / sin x`; entire across a pole. */
export function csc(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("csc", x, bare.csc, betweenPolesAndZero);
}

/** `1 / tan x`; entire across a pole. */
export function cot(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cot", x, bare.cot, betweenPolesAndZero);
}

/** The arcsine of the members in [-1, 1]. */
export function asin(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("asin", x, bare.asin, (part) => inside(part, CLOSED_UNIT));
}

/** The arccosine of the members in [-1, 1]. */
export function acos(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acos", x, bare.acos, (part) => inside(part, CLOSED_UNIT));
}

/** The arctangent. */
export function atan(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("atan", x, bare.atan, everywhere);
}

/** The arccotangent, which is continuous and ranges over (0, π). */
export function acot(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("acot", x, bare.acot, everywhere);
}

/** The angles, in (-π, π], of the points (x, y) other than the origin. */
export function atan2(y: DecoratedIntervalLike, x: DecoratedIntervalLike): DecoratedInterval {
  return binary("atan2", y, x, bare.atan2, angleRule, ["y", "x"]);
}
