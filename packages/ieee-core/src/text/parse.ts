import { checkInteger, checkType, show } from "@ulpwise/tooling/checks";
import { roundExact } from "../arithmetic/round-exact.ts";
import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { BINARY64, type Format } from "../representation/format.ts";
import { type Numeral, scanNumeral } from "./numeral.ts";

const MAX_LENGTH = 10_000_000;
// In an odd radix every digit may matter, so each one costs bigint arithmetic.
const MAX_LENGTH_IN_ODD_RADIX = 100_000;
// In an even radix no double, and no midpoint of two, has this many significant digits.
const DECISIVE_DIGITS = 1100;
// A power of two beyond which everything overflows or underflows alike.
const OUT_OF_RANGE = 1200;

function integerOf(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (radix === 16) return BigInt(`0x${digits}`);
  if (digits.length > 10) {
    const half = digits.length >> 1;
    const high = integerOf(digits.slice(0, -half), radix);
    return high * BigInt(radix) ** BigInt(half) + integerOf(digits.slice(-half), radix);
  }
  // By hand, since engines may approximate `parseInt` of several digits in these bases.
  let value = 0;
  for (const digit of digits) value = value * radix + Number.parseInt(digit, radix);
  return BigInt(value);
}

function roundNumeral(format: Format, numeral: Numeral, rounding: Rounding): number {
  const { negative, radix, binaryExponent } = numeral;
  let [start, end] = [0, numeral.digits.length];
  while (numeral.digits[start] === "0") start++;
  if (start === end) return negative ? -0 : 0;
  while (numeral.digits[end - 1] === "0") end--;
  const sign = negative ? -1n : 1n;
  const leadingPlace = numeral.scale + numeral.digits.length - start;
  const size = leadingPlace * Math.log2(radix) + binaryExponent;
  if (Math.abs(size) > OUT_OF_RANGE)
    return roundExact(format, sign, 1n, Math.sign(size) * OUT_OF_RANGE, rounding);
  const isCut = radix % 2 === 0 && end - start > DECISIVE_DIGITS;
  // What is cut is not zero, and a final 1 stands for it.
  const digits = isCut
    ? `${numeral.digits.slice(start, start + DECISIVE_DIGITS)}1`
    : numeral.digits.slice(start, end);
  const integer = sign * integerOf(digits, radix);
  const scale = leadingPlace - digits.length;
  if (radix === 16) return roundExact(format, integer, 1n, 4 * scale + binaryExponent, rounding);
  const power = BigInt(radix) ** BigInt(Math.abs(scale));
  return scale < 0
    ? roundExact(format, integer, power, 0, rounding)
    : roundExact(format, integer * power, 1n, 0, rounding);
}

function valueIn(format: Format, text: string, scanned: Numeral | number, rounding: Rounding): number {
  if (typeof scanned === "number") return scanned;
  // ECMAScript requires correct rounding of decimals up to 20 digits.
  const isNative = format.width === 64 && rounding === "nearest" && scanned.radix === 10;
  return isNative && scanned.digits.length <= 20 ? Number(text) : roundNumeral(format, scanned, rounding);
}

/** `parseRounded` in either format; with a radix, `parseRadix`. */
export function parseIn(
  format: Format,
  name: string,
  text: string,
  rounding: Rounding,
  radix?: number,
): number {
  checkType(name, "text", text, "string");
  checkRounding(name, rounding);
  const limit = radix !== undefined && radix % 2 === 1 ? MAX_LENGTH_IN_ODD_RADIX : MAX_LENGTH;
  if (text.length > limit) {
    throw new RangeError(`${name}: text must have at most ${limit} characters, got ${text.length}`);
  }
  const scanned = scanNumeral(text, radix);
  if (typeof scanned === "object" && "expected" in scanned) {
    throw new SyntaxError(
      `${name}: expected ${scanned.expected} at position ${scanned.position} of ${show(text)}`,
    );
  }
  return valueIn(format, text, scanned, rounding);
}

/** `tryParse` in either format. */
export function tryParseIn(format: Format, text: string): number | undefined {
  if (typeof text !== "string" || text.length > MAX_LENGTH) return undefined;
  const scanned = scanNumeral(text);
  return typeof scanned === "object" && "expected" in scanned
    ? undefined
    : valueIn(format, text, scanned, "nearest");
}

/** `parseRadix` in either format. */
export function parseRadixIn(format: Format, text: string, radix: number): number {
  checkInteger("parseRadix", "radix", radix, 2, 36);
  return parseIn(format, "parseRadix", text, "nearest", radix);
}

/**
 * Reads a decimal (`-2.5e10`, `5.`, `.5`), a hex float (`0x1.8p3`), `inf`, `infinity` or `nan`, in any letter case,
 * and gives the nearest double. No spaces are allowed, even around it.
 *
 * @throws `SyntaxError`, with the position, for any other text; `TypeError` unless `text` is a string; `RangeError`
 * if it has more than 10,000,000 characters.
 * @example
 * ```ts
 * parse("0x1.8p3"); // => 12
 * parse("12px"); // throws SyntaxError
 * ```
 */
export function parse(text: string): number {
  return parseIn(BINARY64, "parse", text, "nearest");
}

/**
 * Reads what {@link parse} reads, and rounds it in the direction that you choose.
 *
 * @throws `SyntaxError`, with the position, for any other text; `TypeError` unless `text` is a string; `RangeError`
 * if it has more than 10,000,000 characters. `RangeError` for an unknown `rounding`.
 * @example
 * ```ts
 * parseRounded("0.1", "down"); // => 0.09999999999999999
 * ```
 */
export function parseRounded(text: string, rounding: Rounding): number {
  return parseIn(BINARY64, "parseRounded", text, rounding);
}

/**
 * Reads what {@link parse} reads, and gives `undefined` where that throws.
 *
 * @example
 * ```ts
 * ["1e3", "", "12px"].map(tryParse); // => [1000, undefined, undefined]
 * ```
 */
export function tryParse(text: string): number | undefined {
  return tryParseIn(BINARY64, text);
}

/**
 * The double nearest a numeral in base 2 to 36, such as `"-101.01"`, without a prefix. Base 10 may have an `e`
 * exponent and base 16 a `p` one. `inf`, `infinity` and `nan` are read unless they are digits of the base.
 *
 * @throws `SyntaxError`, with the position, for any other text; `RangeError` unless `radix` is an integer from 2 to
 * 36, or for more than 10,000,000 characters (100,000 in an odd base).
 * @example
 * ```ts
 * parseRadix("-101.01", 2); // => -5.25
 * ```
 */
export function parseRadix(text: string, radix: number): number {
  return parseRadixIn(BINARY64, text, radix);
}
