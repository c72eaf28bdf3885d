import { integerDecode, MIN_NORMAL } from "@ulpwise/ieee-core";
import { checkInteger, wrongType } from "@ulpwise/tooling/checks";
import { fixedExp, fixedLogTen } from "../math/fixed-point.ts";
import { addLog } from "../math/log.ts";
import { logOfDecimal } from "./parse.ts";

/** How `LogProb.format` writes a probability. */
export interface FormatOptions {
  /** The number of significant digits, from 1 to 100. By default, as few as identify the logarithm. */
  readonly digits?: number;
}

const CALLER = "LogProb.format";
const MAX_DIGITS = 100;
const GUARD_BITS = 96;

/** The number 0.`digits` × 10^`exponent`. */
interface Decimal {
  readonly digits: string;
  readonly exponent: bigint;
}

/** The probability whose logarithm is `log`, in decimal. */
export function formatProbability(log: number, options: FormatOptions = {}): string {
  if (typeof options !== "object" || options === null)
    throw wrongType(CALLER, "options", "{ digits }", options);
  const { digits } = options;
  if (digits !== undefined) checkInteger(CALLER, "digits", digits, 1, MAX_DIGITS);
  if (log === -Infinity) return "0";
  if (log === 0) return layOut({ digits: "1".padEnd(digits ?? 1, "0"), exponent: 1n });
  const toDigits = exponential(log, digits ?? 20);
  if (digits !== undefined) return layOut(toDigits(digits));
  for (let count = 1; ; count++) {
    const decimal = toDigits(count);
    if (decimal.exponent <= 0n && identifies(decimal, log)) return layOut(decimal);
  }
}

// Text identifies a logarithm if `parse` gives it back, or `fromProb` does from the double that the text
// is the shortest form of. Without the second, 0.9 would come back as 0.90000000000000002.
function identifies(decimal: Decimal, log: number): boolean {
  const double = Number(`0.${decimal.digits}e${decimal.exponent}`);
  if (double >= MIN_NORMAL && addLog(0, double, 0, 0) === log && layOut(decimal) === String(double))
    return true;
  return logOfDecimal(decimal.digits, decimal.exponent) === log;
}

// Gives exp(log) rounded to any count of digits, up to `most` beyond its leading nines.
function exponential(log: number, most: number): (count: number) => Decimal {
  const { mantissa, exponent } = integerDecode(log);
  // A huge logarithm needs more bits of log 10, and a tiny one more bits to show beside 1.
  const bits = BigInt(GUARD_BITS + 4 * most + Math.abs(exponent + 52));
  const magnitude = BigInt(mantissa) << (bits + BigInt(exponent));
  const logTen = fixedLogTen(bits);
  const decades = magnitude / logTen;
  const significand = fixedExp((decades + 1n) * logTen - magnitude, bits);
  return (count) => {
    const digits = String((significand * 10n ** BigInt(count - 1) + (1n << (bits - 1n))) >> bits);
    return { digits: digits.slice(0, count), exponent: BigInt(digits.length - count) - decades };
  };
}

// As `String` lays out a number.
function layOut({ digits, exponent }: Decimal): string {
  if (exponent <= 0n && exponent > -6n) return `0.${"0".repeat(Number(-exponent))}${digits}`;
  const significand = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return exponent === 1n ? significand : `${significand}e${exponent - 1n}`;
}
