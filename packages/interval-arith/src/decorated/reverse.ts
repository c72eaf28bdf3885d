// Reverse operations give "trv", but for the plain quotient of `mulRevToPair`.
import { checkSafeInteger } from "../bare/operand.ts";
import * as algebraic from "../bare/reverse/algebraic.ts";
import * as angle from "../bare/reverse/angle.ts";
import * as periodic from "../bare/reverse/periodic.ts";
import * as power from "../bare/reverse/power.ts";
import { refuseNumber } from "../bare/reverse/solutions.ts";
import type { Interval } from "../bare/types.ts";
import { div } from "./arithmetic.ts";
import { partsOf } from "./lift.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { decorate, nai } from "./value.ts";

function reverse(
  caller: string,
  named: Record<string, DecoratedIntervalLike>,
  x: DecoratedInterval | undefined,
  bare: (...parts: Interval[]) => Interval,
): DecoratedInterval {
  refuseNumber(x, caller);
  const parts = partsOf(caller, x === undefined ? named : { ...named, x });
  return parts ? decorate(bare(...parts), "trv") : nai();
}

/**
 * Solves `t² = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!sqrRev | sqrRev without decorations}
 */
export function sqrRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("sqrRev", { c }, x, algebraic.sqrRev);
}

/**
 * Solves `|t| = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!absRev | absRev without decorations}
 */
export function absRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("absRev", { c }, x, algebraic.absRev);
}

/**
 * Solves `cosh t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!coshRev | coshRev without decorations}
 */
export function coshRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("coshRev", { c }, x, algebraic.coshRev);
}

/**
 * Solves `sin t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!sinRev | sinRev without decorations}
 */
export function sinRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("sinRev", { c }, x, periodic.sinRev);
}

/**
 * Solves `cos t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!cosRev | cosRev without decorations}
 */
export function cosRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("cosRev", { c }, x, periodic.cosRev);
}

/**
 * Solves `tan t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!tanRev | tanRev without decorations}
 */
export function tanRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("tanRev", { c }, x, periodic.tanRev);
}

/**
 * Solves `tⁿ = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default is
 * the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number. `RangeError` unless `n` is a safe integer.
 * @see {@link @ulpwise/interval-arith!pownRev | pownRev without decorations}
 */
export function pownRev(c: DecoratedIntervalLike, n: number, x?: DecoratedInterval): DecoratedInterval {
  checkSafeInteger("pownRev", "n", n);
  return reverse("pownRev", { c }, x, (target, within) => algebraic.pownRev(target, n, within));
}

/**
 * Solves `b × t = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by default
 * is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!mulRev | mulRev without decorations}
 */
export function mulRev(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("mulRev", { b, c }, x, algebraic.mulRev);
}

/**
 * Solves `pow(t, b) = c` for the base t. It gives the smallest interval around the solutions that lie in `x`, which
 * by default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!powRev1 | powRev1 without decorations}
 */
export function powRev1(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("powRev1", { b, c }, x, power.powRev1);
}

/**
 * Solves `pow(a, t) = c` for the exponent t. It gives the smallest interval around the solutions that lie in `x`,
 * which by default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!powRev2 | powRev2 without decorations}
 */
export function powRev2(
  a: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("powRev2", { a, c }, x, power.powRev2);
}

/**
 * Solves `atan2(t, b) = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by
 * default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!atan2Rev1 | atan2Rev1 without decorations}
 */
export function atan2Rev1(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("atan2Rev1", { b, c }, x, angle.atan2Rev1);
}

/**
 * Solves `atan2(a, t) = c` for t. It gives the smallest interval around the solutions that lie in `x`, which by
 * default is the whole line.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer, or if `x`
 * is a number.
 * @see {@link @ulpwise/interval-arith!atan2Rev2 | atan2Rev2 without decorations}
 */
export function atan2Rev2(
  a: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("atan2Rev2", { a, c }, x, angle.atan2Rev2);
}

/**
 * The solutions x of `b × x = c` as two intervals. The first is decorated as `div(c, b)`, the second "trv".
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!mulRevToPair | mulRevToPair without decorations}
 */
export function mulRevToPair(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
): [DecoratedInterval, DecoratedInterval] {
  const parts = partsOf("mulRevToPair", { b, c });
  if (!parts) return [nai(), nai()];
  const [first, second] = algebraic.mulRevToPair(parts[0], parts[1]);
  return [decorate(first, div(c, b).decoration), decorate(second, "trv")];
}
