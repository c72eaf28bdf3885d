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

/** The exact hex float, as short as can be and with a leading 1 unless zero: `toHex(12)` is `"0x1.8p+3"`. */
export function toHex(x: number): string {
  checkNumber("toHex", "x", x);
  if (!Number.isFinite(x)) return String(x);
  if (x === 0) return `${signOf(x)}0x0p+0`;
  const [fraction, exponent] = frexp(x);
  const digits = BigInt(integerDecode(fraction).mantissa).toString(16).replace(/0+$/, "");
  return `${signOf(x)}0x${withPointAfter(1, digits)}p${signed(exponent - 1)}`;
}

/** Every decimal digit of `x`, without an exponent. */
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

/** `x` to 1 to 10,000 significant digits, ties to even, laid out like `toPrecision`. -0 keeps its sign. */
export function toDecimal(x: number, digits: number): string {
  return decimalOf("toDecimal", x, digits, "nearest");
}

/** `toDecimal` in a chosen direction. */
export function toDecimalRounded(x: number, digits: number, rounding: Rounding): string {
  return decimalOf("toDecimalRounded", x, digits, rounding);
}
