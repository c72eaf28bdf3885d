// The interchange encoding of IEEE 1788: the bare form, then one byte: ill 0, trv 4, def 8, dac 12, com 16.

import type { ByteOrder } from "@ulpwise/ieee-core";
import { outOfRange } from "@ulpwise/tooling/checks";
import { readBounds, writeBounds } from "../bare/bytes.ts";
import { inf, sup } from "./numeric.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";
import { DECORATIONS, decorate, nai, operand } from "./value.ts";

/**
 * Writes `x` as 17 bytes, in IEEE 1788's interchange form: the two bounds, then the decoration.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * `RangeError` for an unknown `order`.
 * @example
 * ```ts
 * toBytes(interval(1, 2), "be").length; // => 17
 * ```
 */
export function toBytes(x: DecoratedIntervalLike, order: ByteOrder): Uint8Array {
  const checked = operand(x, "toBytes", "x");
  const bytes = writeBounds(inf(checked), sup(checked), order, 17);
  bytes[16] = 4 * DECORATIONS.indexOf(checked.decoration);
  return bytes;
}

/**
 * Reads what {@link toBytes} wrote in the same byte order.
 *
 * @throws `RangeError` unless there are 17 bytes that encode a decorated interval; `TypeError` for a wrong type.
 * @example
 * ```ts
 * String(fromBytes(toBytes(interval(1, 2), "le"), "le")); // => "[1, 2]_com"
 * ```
 */
export function fromBytes(bytes: ArrayLike<number>, order: ByteOrder): DecoratedInterval {
  const { lo, hi } = readBounds(bytes, order, 17);
  const decoration = DECORATIONS[bytes[16] / 4];
  if (!decoration) throw outOfRange("fromBytes", "bytes[16]", "0, 4, 8, 12 or 16", bytes[16]);
  if (decoration !== "ill")
    return decorate(operand({ lo, hi, decoration }, "fromBytes", "the encoded value"), decoration);
  if (lo !== lo && hi !== hi) return nai();
  throw new RangeError(`fromBytes: the bounds of NaI must be NaN, got ${lo} and ${hi}`);
}
