export type { ByteOrder } from "@ulpwise/ieee-core";
export { abs, add, div, fma, max, min, mul, neg, pos, recip, sqr, sqrt, sub } from "./bare/arithmetic.ts";
export { fromBytes, toBytes } from "./bare/bytes.ts";
export { cancelMinus, cancelPlus } from "./bare/cancel.ts";
export {
  E,
  EMPTY,
  ENTIRE,
  FRAC_1_PI,
  FRAC_2_PI,
  FRAC_2_SQRT_PI,
  FRAC_PI_2,
  FRAC_PI_3,
  FRAC_PI_4,
  FRAC_PI_6,
  FRAC_PI_8,
  LN2,
  LN10,
  LOG2_10,
  LOG2E,
  LOG10_2,
  LOG10E,
  ONE,
  PI,
  SQRT1_2,
  SQRT2,
  TAU,
  ZERO,
} from "./bare/constants.ts";
export { exp, exp2, exp10, expm1, log, log1p, log2, log10 } from "./bare/exponential.ts";
export { acosh, acoth, asinh, atanh, cosh, coth, csch, sech, sinh, tanh } from "./bare/hyperbolic.ts";
export { ceil, floor, roundTiesToAway, roundTiesToEven, sign, trunc } from "./bare/integer.ts";
export { fromMidRad, hull, interval, numsToInterval, point } from "./bare/make.ts";
export { mod } from "./bare/mod.ts";
export {
  inf,
  mag,
  mid,
  midRad,
  mig,
  rad,
  type SignClass,
  signClass,
  sup,
  wid,
  widthEnclosure,
} from "./bare/numeric.ts";
export { cbrt, hypot, pow, powMulti, pown, rootn } from "./bare/powers.ts";
export {
  disjoint,
  equal,
  hasZero,
  interior,
  isCommonInterval,
  isEmpty,
  isEntire,
  isMember,
  isSingleton,
  isZero,
  less,
  overlap,
  precedes,
  strictLess,
  strictPrecedes,
  subset,
} from "./bare/relations.ts";
export { absRev, coshRev, mulRev, mulRevToPair, pownRev, sqrRev } from "./bare/reverse/algebraic.ts";
export { atan2Rev1, atan2Rev2 } from "./bare/reverse/angle.ts";
export { cosRev, sinRev, tanRev } from "./bare/reverse/periodic.ts";
export { logBase, powRev1, powRev2 } from "./bare/reverse/power.ts";
export { bisect, convexHull, divMulti, intersection, split } from "./bare/sets.ts";
export { type FormatOptions, format, toExact } from "./bare/text/format.ts";
export { parse, textToInterval, tryParse } from "./bare/text/parse.ts";
export {
  acos,
  acot,
  asin,
  atan,
  atan2,
  cos,
  cot,
  csc,
  sec,
  sin,
  sinCos,
  tan,
} from "./bare/trigonometric.ts";
export type { Interval, IntervalLike, Signal, SignalHandler } from "./bare/types.ts";
export type { OverlapState } from "./generic/relations.ts";
