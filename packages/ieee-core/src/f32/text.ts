import { fromRatioIn } from "../arithmetic/round-exact.ts";
import type { Rounding } from "../arithmetic/rounding.ts";
import { BINARY32 } from "../representation/format.ts";
import { parseIn, parseRadixIn, tryParseIn } from "../text/parse.ts";
import * as print from "../text/print.ts";

// Anything but a number passes through, for the binary64 function to refuse.
const narrow = (x: number): number => (typeof x === "number" ? Math.fround(x) : x);

/** The float nearest a decimal, a hex float, `inf`, `infinity` or `nan`, rounded once. Else a `SyntaxError`. */
export function parse(text: string): number {
  return parseIn(BINARY32, "parse", text, "nearest");
}

/** `parse` in a chosen direction. */
export function parseRounded(text: string, rounding: Rounding): number {
  return parseIn(BINARY32, "parseRounded", text, rounding);
}

/** `parse`, with `undefined` in place of an error. */
export function tryParse(text: string): number | undefined {
  return tryParseIn(BINARY32, text);
}

/** The float nearest a numeral in base 2 to 36, without a prefix. */
export function parseRadix(text: string, radix: number): number {
  return parseRadixIn(BINARY32, text, radix);
}

/** The float nearest `numerator / denominator`. Zeros behave as in division. */
export function fromRatio(numerator: bigint, denominator: bigint): number {
  return fromRatioIn(BINARY32, "fromRatio", numerator, denominator, "nearest");
}

/** `fromRatio` in a chosen direction. */
export function fromRatioRounded(numerator: bigint, denominator: bigint, rounding: Rounding): number {
  return fromRatioIn(BINARY32, "fromRatioRounded", numerator, denominator, rounding);
}

/** The exact hex float, as short as can be and with a leading 1 unless zero. */
export function toHex(x: number): string {
  return print.toHex(narrow(x));
}

/** Every decimal digit of the float `x`, without an exponent. */
export function toExactDecimal(x: number): string {
  return print.toExactDecimal(narrow(x));
}

/** The float `x` to 1 to 10,000 significant digits, ties to even, laid out like `toPrecision`. */
export function toDecimal(x: number, digits: number): string {
  return print.toDecimal(narrow(x), digits);
}

/** `toDecimal` in a chosen direction. */
export function toDecimalRounded(x: number, digits: number, rounding: Rounding): string {
  return print.toDecimalRounded(narrow(x), digits, rounding);
}
