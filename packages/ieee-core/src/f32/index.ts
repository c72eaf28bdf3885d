export type { IntegerType } from "../arithmetic/integer.ts";
export type { Rounding } from "../arithmetic/rounding.ts";
export type { ByteOrder } from "../representation/bits.ts";
export type { FloatClass } from "../representation/classify.ts";
export { RADIX } from "../representation/constants.ts";
export type { IntegerParts } from "../representation/exponent.ts";
export type { DecodedBits, NanFields } from "../representation/nan.ts";
export { isSignNegative, isSignPositive, signum } from "../representation/sign.ts";
export {
  addDown,
  addUp,
  divDown,
  divUp,
  fma,
  fmaDown,
  fmaUp,
  fromNumber,
  fromNumberRounded,
  mulDown,
  mulUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
  twoProduct,
  twoSum,
} from "./arithmetic.ts";
export {
  decodeBits,
  fromBits,
  fromBytes,
  identical,
  integerDecode,
  nanBits,
  nanPayload,
  nanWithPayload,
  toBits,
  toBytes,
  totalCompare,
  totalCompareBits,
} from "./bits.ts";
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
} from "./constants.ts";
export {
  clamp,
  classify,
  copySign,
  fract,
  frexp,
  isInfinite,
  isNormal,
  isSubnormal,
  ldexp,
  logB,
  maximum,
  maxNum,
  minimum,
  minNum,
  positiveDifference,
  powi,
  recip,
  roundTiesToAway,
  roundTiesToEven,
  toDegrees,
  toInteger,
  toRadians,
} from "./narrowed.ts";
export {
  almostEqual,
  bisect,
  midpoint,
  nextAfter,
  nextDown,
  nextUp,
  sameSignificandBits,
  ulp,
  ulpDistance,
} from "./neighbours.ts";
export {
  fromRatio,
  fromRatioRounded,
  parse,
  parseRadix,
  parseRounded,
  toDecimal,
  toDecimalRounded,
  toExactDecimal,
  toHex,
  tryParse,
} from "./text.ts";
