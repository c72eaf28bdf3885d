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

/** The 16 bytes of the standard's interchange form. */
export function toBytes(x: IntervalLike, order: ByteOrder): Uint8Array {
  const checked = operand(x, "toBytes: x");
  return writeBounds(inf(checked), sup(checked), order, 16);
}

/** Reads what `toBytes` wrote. Throws `RangeError` if the bytes encode no interval. */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): Interval {
  return operand(readBounds(bytes, order, 16), "fromBytes: the encoded value");
}
