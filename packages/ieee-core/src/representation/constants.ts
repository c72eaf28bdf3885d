/** The base of the format. */
export const RADIX = 2;
/** Bits of precision, the implicit one included. */
export const MANTISSA_DIGITS = 53;
/** Any decimal of this many significant digits survives a round trip through a normal double. */
export const DIGITS = 15;
/** The gap between 1 and the next double, 2^-52. */
export const EPSILON = 2.220446049250313e-16;
/** The largest finite double. */
export const MAX_FINITE = 1.7976931348623157e308;
/** The smallest positive normal double, 2^-1022. */
export const MIN_NORMAL = 2.2250738585072014e-308;
/** The smallest positive double, 2^-1074. */
export const MIN_SUBNORMAL = 5e-324;
/** The least exponent that `frexp` gives a normal double. */
export const MIN_EXP = -1021;
/** The greatest exponent that `frexp` gives. */
export const MAX_EXP = 1024;
/** The least n for which 10^n is normal. */
export const MIN_10_EXP = -307;
/** The greatest n for which 10^n is finite. */
export const MAX_10_EXP = 308;
/** The greatest payload of a NaN, 2^51 - 1. */
export const MAX_NAN_PAYLOAD = 2251799813685247;
