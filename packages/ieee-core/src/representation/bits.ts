import { checkInteger, checkNumber, checkType, lengthOf, outOfRange } from "@ulpwise/tooling/checks";
import { asNumber } from "./argument.ts";
import { BINARY64, type Format } from "./format.ts";
import { scratch } from "./scratch.ts";

/** Big-endian, little-endian, or this machine's order. */
export type ByteOrder = "be" | "le" | "native";

/** Throws unless `bits` is an unsigned 64-bit pattern. */
export function checkBits(functionName: string, argument: string, bits: bigint): void {
  checkType(functionName, argument, bits, "bigint");
  if (BigInt.asUintN(64, bits) !== bits) {
    throw outOfRange(functionName, argument, "from 0 to 2^64 - 1", bits);
  }
}

/**
 * The 64 bits that encode `x`, as an unsigned bigint.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toBits(1); // => 0x3ff0000000000000n
 * ```
 */
export function toBits(x: number): bigint {
  scratch.setFloat64(0, asNumber("toBits", "x", x));
  return scratch.getBigUint64(0);
}

/**
 * The double that 64 unsigned bits encode.
 *
 * @throws `TypeError` unless `bits` is a bigint; `RangeError` unless it is from 0 to 2^64 - 1.
 * @example
 * ```ts
 * fromBits(0x3ff0000000000000n); // => 1
 * ```
 */
export function fromBits(bits: bigint): number {
  checkBits("fromBits", "bits", bits);
  scratch.setBigUint64(0, bits);
  return scratch.getFloat64(0);
}

function isLittleEndian(functionName: string, order: ByteOrder): boolean {
  if (order === "be" || order === "le") return order === "le";
  if (order === "native") return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  checkType(functionName, "order", order, "string");
  throw outOfRange(functionName, "order", '"be", "le" or "native"', order);
}

/** `toBytes` in either format. */
export function toBytesIn(format: Format, x: number, order: ByteOrder): Uint8Array {
  checkNumber("toBytes", "x", x);
  const littleEndian = isLittleEndian("toBytes", order);
  const bytes = new Uint8Array(format.width / 8);
  if (format.width === 64) scratch.setFloat64(0, x, littleEndian);
  else scratch.setFloat32(0, x, littleEndian);
  for (let i = 0; i < bytes.length; i++) bytes[i] = scratch.getUint8(i);
  return bytes;
}

/** `fromBytes` in either format. */
export function fromBytesIn(format: Format, bytes: ArrayLike<number>, order: ByteOrder): number {
  const littleEndian = isLittleEndian("fromBytes", order);
  const size = format.width / 8;
  lengthOf("fromBytes", "bytes", bytes, size);
  // Copied first, since a getter might use the scratch bytes too.
  const copy = Array.from(bytes);
  for (let i = 0; i < size; i++) {
    checkInteger("fromBytes", `bytes[${i}]`, copy[i], 0, 255);
    scratch.setUint8(i, copy[i]);
  }
  return size === 8 ? scratch.getFloat64(0, littleEndian) : scratch.getFloat32(0, littleEndian);
}

/**
 * The 8 bytes that encode `x`, in the given order.
 *
 * @throws `TypeError` if `x` is not a number. `RangeError` for an unknown `order`.
 * @example
 * ```ts
 * [...toBytes(1, "be")]; // => [0x3f, 0xf0, 0, 0, 0, 0, 0, 0]
 * ```
 */
export function toBytes(x: number, order: ByteOrder): Uint8Array {
  return toBytesIn(BINARY64, x, order);
}

/**
 * The double that 8 bytes encode, in the given order.
 *
 * @throws `RangeError` unless there are exactly 8 integers from 0 to 255 and `order` is known; `TypeError` for a
 * wrong type.
 * @example
 * ```ts
 * fromBytes([0, 0, 0, 0, 0, 0, 0xf0, 0x3f], "le"); // => 1
 * ```
 */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): number {
  return fromBytesIn(BINARY64, bytes, order);
}
