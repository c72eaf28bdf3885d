// x^y as in school: the standard's `pow`, and also any base at a whole exponent, with 0^0 = 1.
import type { Interval } from "../../bare/types.ts";
import type { Decoration } from "../../decorated/types.ts";
import * as I from "../../index.ts";

/** The hull of the integers in `x`. */
export function integersIn(x: Interval): Interval {
  return I.numsToInterval(Math.ceil(x.lo), Math.floor(x.hi));
}

const isWhole = (y: Interval): boolean => y.lo === y.hi && Number.isInteger(y.lo);

export function realPower(x: Interval, y: Interval): Interval {
  if (isWhole(y) && Number.isSafeInteger(y.lo)) return I.pown(x, y.lo);
  if (x.lo > 0) return I.pow(x, y);
  return I.hull([...I.powMulti(x, y), I.hasZero(x) && I.hasZero(y) ? 1 : I.EMPTY]);
}

export function realPowerRule(x: Interval, y: Interval): Decoration {
  if (x.lo > 0 || (x.lo === 0 && y.lo > 0)) return "com";
  if (isWhole(y)) return y.lo > 0 || !I.hasZero(x) ? "com" : y.lo === 0 ? "dac" : "trv";
  return x.lo === 0 && y.lo === 0 ? "def" : "trv";
}

/** The bases in `x` that some exponent in `y` raises into `value`. */
export function solveBase(value: Interval, x: Interval, y: Interval): Interval {
  if (isWhole(y) && Number.isSafeInteger(y.lo)) return I.pownRev(value, y.lo, x);
  if (I.hasZero(y) && I.isMember(1, value)) return x;
  const negative = x.lo < 0 ? I.neg(I.powRev1(integersIn(y), I.abs(value), I.neg(x))) : I.EMPTY;
  return I.convexHull(negative, I.powRev1(y, value, x));
}

/** As `solveBase` but wider by some doubles, at a tenth of the cost if the base cannot be negative. */
export function solveBaseQuickly(value: Interval, x: Interval, y: Interval): Interval {
  const mayBeNegative = x.lo < 0 && !I.isEmpty(integersIn(y));
  return mayBeNegative || I.hasZero(y) ? solveBase(value, x, y) : I.pow(value, I.recip(y));
}

/** The exponents in `y` that raise some base in `x` into `value`. */
export function solveExponent(value: Interval, x: Interval, y: Interval): Interval {
  if (I.isSingleton(y)) return y;
  const ofNegative = x.lo < 0 ? integersIn(I.powRev2(I.neg(x), I.abs(value), y)) : I.EMPTY;
  return I.hull([I.powRev2(x, value, y), ofNegative, I.isMember(1, value) && I.hasZero(y) ? 0 : I.EMPTY]);
}
