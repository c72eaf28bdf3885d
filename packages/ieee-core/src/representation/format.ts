import { MAX_FINITE } from "./constants.ts";

/** What the code shared by binary32 and binary64 needs to know of a format. */
export interface Format {
  /** Bits in the encoding. */
  readonly width: number;
  /** Bits in the significand, the implicit one included. */
  readonly precision: number;
  /** The smallest positive value is 2 to this power. */
  readonly leastExponent: number;
  readonly maxFinite: number;
}

/** IEEE 754 double precision. */
export const BINARY64: Format = { width: 64, precision: 53, leastExponent: -1074, maxFinite: MAX_FINITE };

/** IEEE 754 single precision. */
export const BINARY32: Format = {
  width: 32,
  precision: 24,
  leastExponent: -149,
  maxFinite: 3.4028234663852886e38,
};
