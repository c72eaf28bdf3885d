import { checkInteger, checkNumber } from "@ulpwise/tooling/checks";
import { roundQuotient } from "../arithmetic/round-exact.ts";
import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { frexp, integerDecode } from "../representation/exponent.ts";
import { isSignNegative } from "../representation/sign.ts";
import { layOut, signed, withPointAfter } from "./layout.ts";

const MAX_DIGITS = 10_000;

const signOf = (x: number): string => (isSignNegative(x) ? "-" : "");

/** The finite `|x|` as `integer × 10^-places`, with no more places than it needs. */
function exactDecimal(x: number): { integer: bigint; places: number } {
  if (Number.isInteger(x)) return { integer: BigInt(Math.abs(x)), places: 0 };
  let { mantissa, exponent } = integerDecode(x);
  for (; mantissa % 2 === 0; exponent++) mantissa /= 2;
  return { integer: BigInt(mantissa) * 5n ** BigInt(-exponent), places: -exponent };
}

/**
 * Writes `x` exactly as a hex float: hexadecimal digits times a power of two. It is as short as can be, starts with
 * 1 unless `x` is zero, and `parse` reads it back.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toHex(12); // => "0x1.8p+3"
 * ```
 */
export function toHex(x: number): string {
  checkNumber("toHex", "x", x);
  if (!Number.isFinite(x)) return String(x);
  if (x === 0) return `${signOf(x)}0x0p+0`;
  const [fraction, exponent] = frexp(x);
  const digits = BigInt(integerDecode(fraction).mantissa).toString(16).replace(/0+$/, "");
  return `${signOf(x)}0x${withPointAfter(1, digits)}p${signed(exponent - 1)}`;
}

/**
 * Writes every decimal digit of the value that `x` really holds, without an exponent.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toExactDecimal(0.1); // => "0.1000000000000000055511151231257827021181583404541015625"
 * ```
 */
export function toExactDecimal(x: number): string {
  checkNumber("toExactDecimal", "x", x);
  if (!Number.isFinite(x)) return String(x);
  const { integer, places } = exactDecimal(x);
  const digits = String(integer).padStart(places + 1, "0");
  return signOf(x) + withPointAfter(digits.length - places, digits);
}

function decimalOf(name: string, x: number, digits: number, rounding: Rounding): string {
  checkNumber(name, "x", x);
  checkInteger(name, "digits", digits, 1, MAX_DIGITS);
  checkRounding(name, rounding);
  if (!Number.isFinite(x)) return String(x);
  const { integer, places } = exactDecimal(x);
  let text = String(integer);
  let exponent = text.length - 1 - places;
  if (text.length > digits) {
    text = String(roundQuotient(integer, 10n ** BigInt(text.length - digits), x < 0, rounding));
    // Rounding 99… away from zero gains a digit.
    exponent += text.length - digits;
  }
  return signOf(x) + layOut(text.slice(0, digits).padEnd(digits, "0"), exponent, digits);
}

/**
 * Writes `x` to a number of significant digits, not decimal places, laid out like `toPrecision`. Ties go to the
 * even digit, and -0 keeps its sign.
 *
 * @throws `RangeError` unless `digits` is an integer from 1 to 10,000; `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toDecimal(123.456, 4); // => "123.5"
 * ```
 */
export function toDecimal(x: number, digits: number): string {
  return decimalOf("toDecimal", x, digits, "nearest");
}

/**
 * Writes `x` to a number of significant digits, rounded in the direction that you choose.
 *
 * @throws `RangeError` unless `digits` is an integer from 1 to 10,000 and `rounding` is known; `TypeError` if `x`
 * is not a number.
 * @example
 * ```ts
 * toDecimalRounded(2 / 3, 3, "down"); // => "0.666"
 * ```
 */
export function toDecimalRounded(x: number, digits: number, rounding: Rounding): string {
  return decimalOf("toDecimalRounded", x, digits, rounding);
}
