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

/**
 * The 32 bits that encode the float `x`, as an unsigned number.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toBits(1); // => 0x3f800000
 * ```
 */
export function toBits(x: number): number {
  scratch.setFloat32(0, asNumber("toBits", "x", x));
  return scratch.getUint32(0);
}

/**
 * The float that 32 unsigned bits encode.
 *
 * @throws `RangeError` unless `bits` is an integer from 0 to 2^32 - 1.
 * @example
 * ```ts
 * fromBits(0x3f800000); // => 1
 * ```
 */
export function fromBits(bits: number): number {
  checkBits("fromBits", "bits", bits);
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

/**
 * The 4 bytes that encode the float `x`, in the given order.
 *
 * @throws `TypeError` if `x` is not a number. `RangeError` for an unknown `order`.
 * @example
 * ```ts
 * [...toBytes(1, "be")]; // => [0x3f, 0x80, 0, 0]
 * ```
 */
export function toBytes(x: number, order: ByteOrder): Uint8Array {
  return toBytesIn(BINARY32, x, order);
}

/**
 * The float that 4 bytes encode, in the given order.
 *
 * @throws `RangeError` unless there are exactly 4 integers from 0 to 255 and `order` is known; `TypeError` for a
 * wrong type.
 * @example
 * ```ts
 * fromBytes([0, 0, 0x80, 0x3f], "le"); // => 1
 * ```
 */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): number {
  return fromBytesIn(BINARY32, bytes, order);
}

/**
 * Splits the float `x` into integers whose value is `sign × mantissa × 2^exponent`. Infinities and NaN decode as if
 * they were normal numbers.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * integerDecode(-1); // => { mantissa: 2 ** 23, exponent: -23, sign: -1 }
 * ```
 */
export function integerDecode(x: number): IntegerParts {
  const bits = toBits(asNumber("integerDecode", "x", x));
  const field = (bits >> 23) & 0xff;
  return {
    mantissa: (bits & 0x7fffff) | (field === 0 ? 0 : 0x800000),
    exponent: Math.max(field - 1, 0) + BINARY32.leastExponent,
    sign: bits >>> 31 ? -1 : 1,
  };
}

/**
 * Whether two floats have the same bits: the zeros differ, and so may two NaNs.
 *
 * @throws `TypeError` if an argument is not a number.
 * @example
 * ```ts
 * identical(0.1, 0.100000001); // => true
 * ```
 */
export function identical(a: number, b: number): boolean {
  return toBits(asNumber("identical", "a", a)) === toBits(asNumber("identical", "b", b));
}

/**
 * A comparator that gives every float a place: -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN. An engine may change a
 * NaN's sign, so a NaN can land at either end.
 *
 * @throws `TypeError` if an argument is not a number.
 * @see {@link @ulpwise/ieee-core!totalCompare | totalCompare for doubles}
 */
export function totalCompare(a: number, b: number): -1 | 0 | 1 {
  const x = asNumber("totalCompare", "a", a);
  const y = asNumber("totalCompare", "b", b);
  return compareWords(toBits(x) | 0, 0, toBits(y) | 0, 0);
}

/**
 * The order of {@link totalCompare} on bit patterns, which is exact for every NaN.
 *
 * @throws `RangeError` unless both are integers from 0 to 2^32 - 1.
 * @example
 * ```ts
 * totalCompareBits(toBits(Infinity), nanBits()); // => -1
 * ```
 */
export function totalCompareBits(a: number, b: number): -1 | 0 | 1 {
  checkBits("totalCompareBits", "a", a);
  checkBits("totalCompareBits", "b", b);
  return compareWords(a | 0, 0, b | 0, 0);
}

/**
 * The exact 32-bit pattern of a NaN.
 *
 * @throws `RangeError` unless the payload is an integer from 0 to `MAX_NAN_PAYLOAD`, and at least 1 in a signalling
 * NaN; `TypeError` for a wrong type.
 * @example
 * ```ts
 * nanBits({ payload: 5 }); // => 0x7fc00005
 * ```
 */
export function nanBits(fields: NanFields = {}): number {
  return Number(nanBitsIn(BINARY32, "nanBits", fields));
}

/**
 * The fields of a 32-bit pattern, exact for every NaN.
 *
 * @throws `RangeError` unless `bits` is an integer from 0 to 2^32 - 1.
 * @example
 * ```ts
 * decodeBits(0x7fc00005).payload; // => 5
 * ```
 */
export function decodeBits(bits: number): DecodedBits {
  checkBits("decodeBits", "bits", bits);
  return decodeBitsIn(BINARY32, BigInt(bits));
}

/**
 * A quiet NaN that carries `payload`. Best effort: an engine may reset a NaN's bits when it is stored or copied.
 *
 * @throws `RangeError` unless `payload` is an integer from 0 to `MAX_NAN_PAYLOAD`.
 * @see {@link @ulpwise/ieee-core!nanWithPayload | nanWithPayload for doubles}
 */
export function nanWithPayload(payload: number): number {
  checkNumber("nanWithPayload", "payload", payload);
  return fromBits(Number(nanBitsIn(BINARY32, "nanWithPayload", { payload })));
}

/**
 * The payload of a NaN. Best effort: an engine may have reset it.
 *
 * @throws `RangeError` for any number but NaN.
 * @see {@link @ulpwise/ieee-core!nanPayload | nanPayload for doubles}
 */
export function nanPayload(x: number): number {
  checkNan(x);
  return decodeBits(toBits(x)).payload;
}
