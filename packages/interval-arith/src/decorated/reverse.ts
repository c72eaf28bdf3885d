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

/** The hull of the members of `x` (all reals if omitted) whose square is in `c`. */
export function sqrRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("sqrRev", { c }, x, algebraic.sqrRev);
}

/** The hull of the members of `x` (all reals if omitted) whose absolute value is in `c`. */
export function absRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("absRev", { c }, x, algebraic.absRev);
}

/** The hull of the members of `x` (all reals if omitted) whose hyperbolic cosine is in `c`. */
export function coshRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("coshRev", { c }, x, algebraic.coshRev);
}

/** The hull of the members of `x` (all reals if omitted) whose sine is in `c`. */
export function sinRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("sinRev", { c }, x, periodic.sinRev);
}

/** The hull of the members of `x` (all reals if omitted) whose cosine is in `c`. */
export function cosRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("cosRev", { c }, x, periodic.cosRev);
}

/** The hull of the members of `x` (all reals if omitted) whose tangent is in `c`. */
export function tanRev(c: DecoratedIntervalLike, x?: DecoratedInterval): DecoratedInterval {
  return reverse("tanRev", { c }, x, periodic.tanRev);
}

/** The hull of the members of `x` (all reals if omitted) whose `n`th power is in `c`. */
export function pownRev(c: DecoratedIntervalLike, n: number, x?: DecoratedInterval): DecoratedInterval {
  checkSafeInteger("pownRev", "n", n);
  return reverse("pownRev", { c }, x, (target, within) => algebraic.pownRev(target, n, within));
}

/** The hull of the members of `x` (all reals if omitted) that some member of `b` multiplies into `c`. */
export function mulRev(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("mulRev", { b, c }, x, algebraic.mulRev);
}

/** The hull of the members of `x` (all reals if omitted) that some exponent in `b` raises into `c`. */
export function powRev1(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("powRev1", { b, c }, x, power.powRev1);
}

/** The hull of the exponents in `x` (all reals if omitted) that raise some member of `a` into `c`. */
export function powRev2(
  a: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("powRev2", { a, c }, x, power.powRev2);
}

/** The hull of the members `y` of `x` (all reals if omitted) for which `atan2(y, b)` can be in `c`. */
export function atan2Rev1(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("atan2Rev1", { b, c }, x, angle.atan2Rev1);
}

/** The hull of the members of `x` (all reals if omitted) for which `atan2(a, x)` can be in `c`. */
export function atan2Rev2(
  a: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
  x?: DecoratedInterval,
): DecoratedInterval {
  return reverse("atan2Rev2", { a, c }, x, angle.atan2Rev2);
}

/** The solutions x of `b × x = c` as two intervals. The first is decorated as `div(c, b)`, the second "trv". */
export function mulRevToPair(
  b: DecoratedIntervalLike,
  c: DecoratedIntervalLike,
): [DecoratedInterval, DecoratedInterval] {
  const parts = partsOf("mulRevToPair", { b, c });
  if (!parts) return [nai(), nai()];
  const [first, second] = algebraic.mulRevToPair(parts[0], parts[1]);
  return [decorate(first, div(c, b).decoration), decorate(second, "trv")];
}
