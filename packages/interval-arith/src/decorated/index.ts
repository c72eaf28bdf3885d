export type { ByteOrder } from "@ulpwise/ieee-core";
export type { SignClass } from "../bare/numeric.ts";
export type { FormatOptions } from "../bare/text/format.ts";
export type { Signal, SignalHandler } from "../bare/types.ts";
export type { OverlapState } from "../generic/relations.ts";
export {
  abs,
  add,
  div,
  fma,
  max,
  min,
  mul,
  neg,
  pos,
  recip,
  sqr,
  sqrt,
  sub,
} from "./arithmetic.ts";
export { fromBytes, toBytes } from "./bytes.ts";
export { cancelMinus, cancelPlus } from "./cancel.ts";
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
  NAI,
  ONE,
  PI,
  SQRT1_2,
  SQRT2,
  TAU,
  ZERO,
} from "./constants.ts";
export {
  exp,
  exp2,
  exp10,
  expm1,
  log,
  log1p,
  log2,
  log10,
  logBase,
} from "./exponential.ts";
export { acosh, acoth, asinh, atanh, cosh, coth, csch, sech, sinh, tanh } from "./hyperbolic.ts";
export { ceil, floor, roundTiesToAway, roundTiesToEven, sign, trunc } from "./integer.ts";
export {
  decorationPart,
  fromMidRad,
  hull,
  interval,
  intervalPart,
  isNaI,
  newDec,
  numsToInterval,
  point,
  setDec,
} from "./make.ts";
export { mod } from "./mod.ts";
export { inf, mag, mid, midRad, mig, rad, signClass, sup, wid, widthEnclosure } from "./numeric.ts";
export { cbrt, hypot, pow, pown, rootn } from "./powers.ts";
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
} from "./relations.ts";
export {
  absRev,
  atan2Rev1,
  atan2Rev2,
  coshRev,
  cosRev,
  mulRev,
  mulRevToPair,
  pownRev,
  powRev1,
  powRev2,
  sinRev,
  sqrRev,
  tanRev,
} from "./reverse.ts";
export {
  bisect,
  convexHull,
  divMulti,
  intersection,
  powMulti,
  split,
} from "./sets.ts";
export { format, parse, textToInterval, toExact, tryParse } from "./text.ts";
export { acos, acot, asin, atan, atan2, cos, cot, csc, sec, sin, sinCos, tan } from "./trigonometric.ts";
export type { DecoratedInterval, DecoratedIntervalLike, Decoration } from "./types.ts";
