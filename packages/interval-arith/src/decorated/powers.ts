import { checkSafeInteger } from "../bare/operand.ts";
import * as powers from "../bare/powers.ts";
import { NONNEGATIVE, POSITIVE } from "../generic/domains.ts";
import { binary, unary } from "./lift.ts";
import { type BinaryRule, definedIf, everywhere, exceptZero, inside, type UnaryRule } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

const powRule: BinaryRule = (x, y) => definedIf(x.lo > 0 || (x.lo === 0 && y.lo > 0));

export function rootRule(n: number): UnaryRule {
  if (n % 2 === 0) return (x) => inside(x, n > 0 ? NONNEGATIVE : POSITIVE);
  return n > 0 ? everywhere : exceptZero;
}

/**
 * The cube root.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!cbrt | cbrt without decorations}
 */
export function cbrt(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("cbrt", x, powers.cbrt, everywhere);
}

/**
 * The length of the vector (x, y): `√(x² + y²)`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!hypot | hypot without decorations}
 */
export function hypot(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("hypot", x, y, powers.hypot, everywhere);
}

/**
 * `x` to the power `y`, for the positive members of `x`, and for 0 where `y` is positive. Negative members are left
 * out, as IEEE 1788 says: for those, use {@link pown} or {@link powMulti}.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!pow | pow without decorations}
 */
export function pow(x: DecoratedIntervalLike, y: DecoratedIntervalLike): DecoratedInterval {
  return binary("pow", x, y, powers.pow, powRule);
}

/**
 * `x` to the power of the safe integer `n`, for bases of either sign. 0⁰ is 1.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * `RangeError` unless `n` is a safe integer.
 * @see {@link @ulpwise/interval-arith!pown | pown without decorations}
 */
export function pown(x: DecoratedIntervalLike, n: number): DecoratedInterval {
  checkSafeInteger("pown", "n", n);
  return unary("pown", x, (part) => powers.pown(part, n), n < 0 ? exceptZero : everywhere);
}

/**
 * The `n`th root, for a safe integer `n`. An even root leaves out negative members; the 0th is empty.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * `RangeError` unless `n` is a safe integer.
 * @see {@link @ulpwise/interval-arith!rootn | rootn without decorations}
 */
export function rootn(x: DecoratedIntervalLike, n: number): DecoratedInterval {
  checkSafeInteger("rootn", "n", n);
  return unary("rootn", x, (part) => powers.rootn(part, n), rootRule(n));
}
