export {
  addDown,
  addUp,
  divDown,
  divUp,
  mulDown,
  mulUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
} from "./arithmetic/directed.ts";
export { fma, fmaDown, fmaUp, twoProduct, twoSum } from "./arithmetic/fma.ts";
export {
  fract,
  type IntegerType,
  roundTiesToAway,
  roundTiesToEven,
  toInteger,
} from "./arithmetic/integer.ts";
export { positiveDifference, recip, toDegrees, toRadians } from "./arithmetic/one-step.ts";
export { powi } from "./arithmetic/powi.ts";
export {
  dot,
  dotRounded,
  sum,
  sumAbs,
  sumAbsRounded,
  sumRounded,
  sumSquare,
  sumSquareRounded,
} from "./arithmetic/reductions.ts";
export { fromRatio, fromRatioRounded } from "./arithmetic/round-exact.ts";
export type { Rounding } from "./arithmetic/rounding.ts";
export {
  almostEqual,
  bisect,
  midpoint,
  sameSignificandBits,
  ulp,
  ulpDistance,
} from "./neighbours/distance.ts";
export { nextAfter, nextDown, nextUp } from "./neighbours/next.ts";
export {
  clamp,
  maximum,
  maxNum,
  minimum,
  minNum,
  totalCompare,
  totalCompareBits,
} from "./neighbours/order.ts";
export { type ByteOrder, fromBits, fromBytes, toBits, toBytes } from "./representation/bits.ts";
export { classify, type FloatClass, isInfinite, isNormal, isSubnormal } from "./representation/classify.ts";
export {
  DIGITS,
  EPSILON,
  MANTISSA_DIGITS,
  MAX_10_EXP,
  MAX_EXP,
  MAX_FINITE,
  MAX_NAN_PAYLOAD,
  MIN_10_EXP,
  MIN_EXP,
  MIN_NORMAL,
  MIN_SUBNORMAL,
  RADIX,
} from "./representation/constants.ts";
export { frexp, type IntegerParts, integerDecode, ldexp, logB } from "./representation/exponent.ts";
export {
  type DecodedBits,
  decodeBits,
  type NanFields,
  nanBits,
  nanPayload,
  nanWithPayload,
} from "./representation/nan.ts";
export { copySign, identical, isSignNegative, isSignPositive, signum } from "./representation/sign.ts";
export { parse, parseRadix, parseRounded, tryParse } from "./text/parse.ts";
export { toDecimal, toDecimalRounded, toExactDecimal, toHex } from "./text/print.ts";
