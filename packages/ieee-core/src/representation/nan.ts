import { checkInteger, checkNumber, checkObject, checkType, outOfRange } from "@ulpwise/tooling/checks";
import { checkBits, fromBits, toBits } from "./bits.ts";
import type { FloatClass } from "./classify.ts";
import { BINARY64, type Format } from "./format.ts";

/** What sets one NaN apart from another. By default it is positive and quiet, with payload 0. */
export interface NanFields {
  readonly payload?: number;
  readonly signaling?: boolean;
  readonly negative?: boolean;
}

/** The fields of a bit pattern. */
export interface DecodedBits {
  readonly kind: FloatClass;
  readonly negative: boolean;
  /** The exponent field as stored. */
  readonly biasedExponent: number;
  /** The fraction field as stored, without the implicit bit. */
  readonly fraction: number;
  /** False unless the pattern is a signalling NaN. */
  readonly signaling: boolean;
  /** The fraction without the quiet bit; 0 unless the pattern is a NaN. */
  readonly payload: number;
}

const quietBit = (format: Format): bigint => 1n << BigInt(format.precision - 2);
const signBit = (format: Format): bigint => 1n << BigInt(format.width - 1);

/** `nanBits` in either format. */
export function nanBitsIn(format: Format, functionName: string, fields: NanFields): bigint {
  checkObject(functionName, "fields", fields);
  const { payload = 0, signaling = false, negative = false } = fields;
  const quiet = quietBit(format);
  checkType(functionName, "signaling", signaling, "boolean");
  checkType(functionName, "negative", negative, "boolean");
  // A signalling NaN without a payload would be an infinity.
  const argument = signaling ? "the payload of a signaling NaN" : "payload";
  checkInteger(functionName, argument, payload, signaling ? 1 : 0, Number(quiet) - 1);
  const infinity = signBit(format) - 2n * quiet;
  return (negative ? signBit(format) : 0n) | infinity | (signaling ? 0n : quiet) | BigInt(payload);
}

/** `decodeBits` in either format, for a pattern known to fit. */
export function decodeBitsIn(format: Format, bits: bigint): DecodedBits {
  const quiet = Number(quietBit(format));
  const allOnes = (1 << (format.width - format.precision)) - 1;
  const biasedExponent = Number(bits >> BigInt(format.precision - 1)) & allOnes;
  const fraction = Number(BigInt.asUintN(format.precision - 1, bits));
  let kind: FloatClass = "normal";
  if (biasedExponent === 0) kind = fraction === 0 ? "zero" : "subnormal";
  else if (biasedExponent === allOnes) kind = fraction === 0 ? "infinite" : "nan";
  return {
    kind,
    negative: bits >= signBit(format),
    biasedExponent,
    fraction,
    signaling: kind === "nan" && fraction < quiet,
    payload: kind === "nan" ? fraction % quiet : 0,
  };
}

/** Throws unless `x`, the argument of `nanPayload`, is NaN. */
export function checkNan(x: number): void {
  checkNumber("nanPayload", "x", x);
  if (x === x) throw outOfRange("nanPayload", "x", "NaN", x);
}

/**
 * The exact bit pattern of a NaN. Its payload is the number held in the bits that a NaN leaves free.
 *
 * @throws `RangeError` unless the payload is an integer from 0 to `MAX_NAN_PAYLOAD`, and at least 1 in a signalling
 * NaN; `TypeError` for a wrong type.
 * @example
 * ```ts
 * nanBits({ payload: 5 }); // => 0x7ff8000000000005n
 * ```
 */
export function nanBits(fields: NanFields = {}): bigint {
  return nanBitsIn(BINARY64, "nanBits", fields);
}

/**
 * The fields of a 64-bit pattern. It never passes through a `number`, so a NaN's are exact.
 *
 * @throws `TypeError` unless `bits` is a bigint; `RangeError` unless it is from 0 to 2^64 - 1.
 * @example
 * ```ts
 * const { kind, negative, biasedExponent } = decodeBits(toBits(-2));
 * [kind, negative, biasedExponent]; // => ["normal", true, 1024]
 * ```
 */
export function decodeBits(bits: bigint): DecodedBits {
  checkBits("decodeBits", "bits", bits);
  return decodeBitsIn(BINARY64, bits);
}

/**
 * A quiet NaN that carries `payload`. Best effort: an engine may reset a NaN's bits when it is stored or copied.
 *
 * @throws `RangeError` unless `payload` is an integer from 0 to `MAX_NAN_PAYLOAD`.
 * @example
 * ```ts
 * nanWithPayload(5); // => NaN
 * ```
 */
export function nanWithPayload(payload: number): number {
  checkNumber("nanWithPayload", "payload", payload);
  return fromBits(nanBitsIn(BINARY64, "nanWithPayload", { payload }));
}

/**
 * The payload of a NaN. Best effort: an engine may have reset it.
 *
 * @throws `RangeError` for any number but NaN.
 * @example
 * ```ts
 * nanPayload(nanWithPayload(5)); // => 5
 * ```
 */
export function nanPayload(x: number): number {
  checkNan(x);
  return decodeBitsIn(BINARY64, toBits(x)).payload;
}
