import { checkInteger, checkNumber } from "@ulpwise/tooling/checks";
import { compareWords } from "../neighbours/order.ts";
import { asNumber } from "../representation/argument.ts";
import { type ByteOrder, fromBytesIn, toBytesIn } from "../representation/bits.ts";
import type { IntegerParts } from "../representation/exponent.ts";
import { BINARY32 } from "../representation/format.ts";
import {
  checkNan,
  type DecodedBits,
  decodeBitsIn,
  type NanFields,
  nanBitsIn,
} from "../representation/nan.ts";
import { scratch } from "../representation/scratch.ts";

function checkBits(functionName: string, argument: string, bits: number): void {
  checkInteger(functionName, argument, bits, 0, 0xffffffff);
}

/** The 32 bits that encode `x`, unsigned. */
export function toBits(x: number): number {
  scratch.setFloat32(0, asNumber("toBits", "x", x));
  return scratch.getUint32(0);
}

/** The float that 32 unsigned bits encode. */
export function fromBits(bits: number): number {
  checkBits("fromBits", "bits", bits);
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

/** The 4 bytes that encode `x`. */
export function toBytes(x: number, order: ByteOrder): Uint8Array {
  return toBytesIn(BINARY32, x, order);
}

/** The float that exactly 4 bytes encode. */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): number {
  return fromBytesIn(BINARY32, bytes, order);
}

/** The significand as an integer, its exponent and the sign. Infinities and NaN decode as if they were normal. */
export function integerDecode(x: number): IntegerParts {
  const bits = toBits(asNumber("integerDecode", "x", x));
  const field = (bits >> 23) & 0xff;
  return {
    mantissa: (bits & 0x7fffff) | (field === 0 ? 0 : 0x800000),
    exponent: Math.max(field - 1, 0) + BINARY32.leastExponent,
    sign: bits >>> 31 ? -1 : 1,
  };
}

/** Whether the bits are equal: the zeros differ, and so may two NaNs. */
export function identical(a: number, b: number): boolean {
  return toBits(asNumber("identical", "a", a)) === toBits(asNumber("identical", "b", b));
}

/** IEEE 754 totalOrder: -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN. A NaN's sign and payload are best effort. */
export function totalCompare(a: number, b: number): -1 | 0 | 1 {
  const x = asNumber("totalCompare", "a", a);
  const y = asNumber("totalCompare", "b", b);
  return compareWords(toBits(x) | 0, 0, toBits(y) | 0, 0);
}

/** `totalCompare` on bit patterns, exact for every NaN. */
export function totalCompareBits(a: number, b: number): -1 | 0 | 1 {
  checkBits("totalCompareBits", "a", a);
  checkBits("totalCompareBits", "b", b);
  return compareWords(a | 0, 0, b | 0, 0);
}

/** The exact bit pattern of a NaN. A signalling one needs a payload of at least 1. */
export function nanBits(fields: NanFields = {}): number {
  return Number(nanBitsIn(BINARY32, "nanBits", fields));
}

/** The fields of a 32-bit pattern, exact for every NaN. */
export function decodeBits(bits: number): DecodedBits {
  checkBits("decodeBits", "bits", bits);
  return decodeBitsIn(BINARY32, BigInt(bits));
}

/** A quiet NaN that carries `payload`. Best effort: an engine may reset a NaN's bits when it is stored or copied. */
export function nanWithPayload(payload: number): number {
  checkNumber("nanWithPayload", "payload", payload);
  return fromBits(Number(nanBitsIn(BINARY32, "nanWithPayload", { payload })));
}

/** The payload of a NaN, best effort. Throws `RangeError` for any other number. */
export function nanPayload(x: number): number {
  checkNan(x);
  return decodeBits(toBits(x)).payload;
}
