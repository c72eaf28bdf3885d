// The interchange encoding of IEEE 1788: `inf` and then `sup`, each in the given byte order.

import { type ByteOrder, fromBytes as readDouble, toBytes as writeDouble } from "@ulpwise/ieee-core";
import { checkInteger, lengthOf } from "@ulpwise/tooling/checks";
import { inf, sup } from "./numeric.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { unchecked } from "./value.ts";

/** `length` bytes that start with the two numbers. */
export function writeBounds(lo: number, hi: number, order: ByteOrder, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  bytes.set(writeDouble(lo, order));
  bytes.set(writeDouble(hi, order), 8);
  return bytes;
}

/** The two numbers at the start of exactly `length` bytes. They may not make an interval. */
export function readBounds(bytes: ArrayLike<number>, order: ByteOrder, length: number): Interval {
  lengthOf("fromBytes", "bytes", bytes, length);
  const copy = Array.from(bytes);
  for (const [i, byte] of copy.entries()) checkInteger("fromBytes", `bytes[${i}]`, byte, 0, 255);
  return unchecked(readDouble(copy.slice(0, 8), order), readDouble(copy.slice(8, 16), order));
}

/**
 * Writes `x` as 16 bytes, in IEEE 1788's interchange form: the lower bound, then the upper.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. `RangeError` for an
 * unknown `order`.
 * @example
 * ```ts
 * toBytes(interval(1, 2), "be").length; // => 16
 * ```
 */
export function toBytes(x: IntervalLike, order: ByteOrder): Uint8Array {
  const checked = operand(x, "toBytes: x");
  return writeBounds(inf(checked), sup(checked), order, 16);
}

/**
 * Reads what {@link toBytes} wrote in the same byte order.
 *
 * @throws `RangeError` unless there are 16 bytes that encode an interval; `TypeError` for a wrong type.
 * @example
 * ```ts
 * String(fromBytes(toBytes(interval(1, 2), "le"), "le")); // => "[1, 2]"
 * ```
 */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): Interval {
  return operand(readBounds(bytes, order, 16), "fromBytes: the encoded value");
}
