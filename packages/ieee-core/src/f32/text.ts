import { fromRatioIn } from "../arithmetic/round-exact.ts";
import type { Rounding } from "../arithmetic/rounding.ts";
import { BINARY32 } from "../representation/format.ts";
import { parseIn, parseRadixIn, tryParseIn } from "../text/parse.ts";
import * as print from "../text/print.ts";

// Anything but a number passes through, for the binary64 function to refuse.
const narrow = (x: number): number => (typeof x === "number" ? Math.fround(x) : x);

/**
 * Reads a decimal, a hex float, `inf`, `infinity` or `nan`, and gives the nearest float. It rounds once, where
 * `Math.fround(Number(text))` rounds twice.
 *
 * @throws `SyntaxError`, with the position, for any other text; `TypeError` unless `text` is a string; `RangeError`
 * if it has more than 10,000,000 characters.
 * @example
 * ```ts
 * parse("1.00000005960464477539062500001"); // => 1.0000001192092896
 * ```
 */
export function parse(text: string): number {
  return parseIn(BINARY32, "parse", text, "nearest");
}

/**
 * Reads what {@link parse} reads, and rounds it to a float in the direction that you choose.
 *
 * @throws `SyntaxError`, with the position, for any other text; `TypeError` unless `text` is a string; `RangeError`
 * if it has more than 10,000,000 characters. `RangeError` for an unknown `rounding`.
 * @example
 * ```ts
 * parseRounded("0.1", "down"); // => 0.09999999403953552
 * ```
 */
export function parseRounded(text: string, rounding: Rounding): number {
  return parseIn(BINARY32, "parseRounded", text, rounding);
}

/**
 * Reads what {@link parse} reads, and gives `undefined` where that throws.
 *
 * @see {@link @ulpwise/ieee-core!tryParse | tryParse for doubles}
 */
export function tryParse(text: string): number | undefined {
  return tryParseIn(BINARY32, text);
}

/**
 * The float nearest a numeral in base 2 to 36, without a prefix.
 *
 * @throws `SyntaxError`, with the position, for any other text; `RangeError` unless `radix` is an integer from 2 to
 * 36, or if the text is too long.
 * @see {@link @ulpwise/ieee-core!parseRadix | parseRadix for doubles}
 */
export function parseRadix(text: string, radix: number): number {
  return parseRadixIn(BINARY32, text, radix);
}

/**
 * The float nearest `numerator / denominator`. Zeros behave as in division.
 *
 * @throws `TypeError` unless both are bigints.
 * @see {@link @ulpwise/ieee-core!fromRatio | fromRatio for doubles}
 */
export function fromRatio(numerator: bigint, denominator: bigint): number {
  return fromRatioIn(BINARY32, "fromRatio", numerator, denominator, "nearest");
}

/**
 * The quotient of two bigints, rounded once to a float in the direction that you choose.
 *
 * @throws `TypeError` unless both are bigints. `RangeError` for an unknown `rounding`.
 * @see {@link @ulpwise/ieee-core!fromRatioRounded | fromRatioRounded for doubles}
 */
export function fromRatioRounded(numerator: bigint, denominator: bigint, rounding: Rounding): number {
  return fromRatioIn(BINARY32, "fromRatioRounded", numerator, denominator, rounding);
}

/**
 * The exact hex float, as short as can be and with a leading 1 unless zero.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toHex(0.1); // => "0x1.99999ap-4"
 * ```
 */
export function toHex(x: number): string {
  return print.toHex(narrow(x));
}

/**
 * Every decimal digit of the float `x`, without an exponent.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toExactDecimal(0.1); // => "0.100000001490116119384765625"
 * ```
 */
export function toExactDecimal(x: number): string {
  return print.toExactDecimal(narrow(x));
}

/**
 * The float `x` to 1 to 10,000 significant digits, ties to even, laid out like `toPrecision`.
 *
 * @throws `RangeError` unless `digits` is an integer from 1 to 10,000; `TypeError` if `x` is not a number.
 * @see {@link @ulpwise/ieee-core!toDecimal | toDecimal for doubles}
 */
export function toDecimal(x: number, digits: number): string {
  return print.toDecimal(narrow(x), digits);
}

/**
 * Writes the float `x` to a number of significant digits, rounded in the direction that you choose.
 *
 * @throws `RangeError` unless `digits` is an integer from 1 to 10,000 and `rounding` is known; `TypeError` if `x`
 * is not a number.
 * @see {@link @ulpwise/ieee-core!toDecimalRounded | toDecimalRounded for doubles}
 */
export function toDecimalRounded(x: number, digits: number, rounding: Rounding): string {
  return print.toDecimalRounded(narrow(x), digits, rounding);
}
