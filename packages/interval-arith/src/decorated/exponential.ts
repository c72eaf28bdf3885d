import * as bare from "../bare/exponential.ts";
import { isMember } from "../bare/relations.ts";
import { logBase as bareLogBase } from "../bare/reverse/power.ts";
import { ABOVE_MINUS_ONE, POSITIVE } from "../generic/domains.ts";
import { binary, unary } from "./lift.ts";
import { type BinaryRule, definedIf, everywhere, inside, type UnaryRule } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

export const logRule: UnaryRule = (x) => inside(x, POSITIVE);

export const logBaseRule: BinaryRule = (x, base) => definedIf(x.lo > 0 && base.lo > 0 && !isMember(1, base));

/**
 * The exponential: e to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!exp | exp without decorations}
 */
export function exp(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("exp", x, bare.exp, everywhere);
}

/**
 * 2 to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!exp2 | exp2 without decorations}
 */
export function exp2(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("exp2", x, bare.exp2, everywhere);
}

/**
 * 10 to the power of each member.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!exp10 | exp10 without decorations}
 */
export function exp10(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("exp10", x, bare.exp10, everywhere);
}

/**
 * e to the power of each member, less 1. It keeps its digits near 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!expm1 | expm1 without decorations}
 */
export function expm1(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("expm1", x, bare.expm1, everywhere);
}

/**
 * The natural logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!log | log without decorations}
 */
export function log(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("log", x, bare.log, logRule);
}

/**
 * The base-2 logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!log2 | log2 without decorations}
 */
export function log2(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("log2", x, bare.log2, logRule);
}

/**
 * The base-10 logarithm of the positive members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!log10 | log10 without decorations}
 */
export function log10(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("log10", x, bare.log10, logRule);
}

/**
 * The natural logarithm of 1 plus each member above -1. It keeps its digits near 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!log1p | log1p without decorations}
 */
export function log1p(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("log1p", x, bare.log1p, (part) => inside(part, ABOVE_MINUS_ONE));
}

/**
 * The logarithm of the positive members of `x` to the positive bases other than 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!logBase | logBase without decorations}
 */
export function logBase(x: DecoratedIntervalLike, base: DecoratedIntervalLike): DecoratedInterval {
  return binary("logBase", x, base, bareLogBase, logBaseRule, ["x", "base"]);
}
