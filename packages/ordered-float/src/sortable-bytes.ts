import { fromBytes, toBytes } from "@ulpwise/ieee-core";
import { checkNumber, wrongType } from "@ulpwise/tooling/checks";

const KEY_LENGTH = 8;
const SIGN_BIT = 0x80;

// Spelled out, because engines differ in the bits that they write for NaN.
const nanKey = (): Uint8Array => Uint8Array.of(0xff, 0xf8, 0, 0, 0, 0, 0, 0);

// Inverting every bit reverses the order of the negatives; inverting the sign puts the others above them.
function flip(bytes: Uint8Array, isNegative: boolean): Uint8Array {
  if (isNegative) for (let i = 0; i < KEY_LENGTH; i++) bytes[i] ^= 0xff;
  else bytes[0] ^= SIGN_BIT;
  return bytes;
}

/**
 * A key for a database that sorts bytes: eight of them, whose order is that of {@link compare}.
 * Equal numbers get the same key.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toSortableBytes(1); // => Uint8Array.of(0xbf, 0xf0, 0, 0, 0, 0, 0, 0)
 * ```
 */
export function toSortableBytes(x: number): Uint8Array {
  checkNumber("toSortableBytes", "x", x);
  return x === x ? flip(toBytes(x + 0, "be"), x < 0) : nanKey();
}

/**
 * The number behind a key.
 *
 * @throws `RangeError` for bytes that `toSortableBytes` never writes.
 * @example
 * ```ts
 * fromSortableBytes(toSortableBytes(-2.5)); // => -2.5
 * ```
 */
export function fromSortableBytes(bytes: ArrayLike<number>): number {
  if (typeof bytes !== "object" || typeof bytes?.length !== "number") {
    throw wrongType("fromSortableBytes", "bytes", "a Uint8Array or an array", bytes);
  }
  if (bytes.length !== KEY_LENGTH) {
    throw new RangeError(`fromSortableBytes: bytes must have length ${KEY_LENGTH}, got ${bytes.length}`);
  }
  const copy = new Uint8Array(KEY_LENGTH);
  for (let i = 0; i < KEY_LENGTH; i++) {
    checkNumber("fromSortableBytes", `bytes[${i}]`, bytes[i]);
    copy[i] = bytes[i];
  }
  const x = fromBytes(flip(copy, copy[0] < SIGN_BIT), "be");
  if (toSortableBytes(x).some((byte, i) => byte !== bytes[i])) {
    throw new RangeError(`fromSortableBytes: bytes must be the key of a number, got [${Array.from(bytes)}]`);
  }
  return x;
}
