import { malformed, outOfRange } from "@ulpwise/tooling/checks";
import { withoutTrailingZeros } from "./timestamp.ts";

/** Room for PostgreSQL's longest numeric: 131,072 digits before the point and 16,383 after. */
const MAX_NUMERAL_LENGTH = 150_000;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const inAscii = (text: string): string => text.trim().replaceAll("−", "-");

/** Checks that the text of a bound is a decimal number, and returns it in ASCII. */
export function numeral(text: string, caller: string, argument: string): string {
  if (text.length > MAX_NUMERAL_LENGTH)
    throw outOfRange(caller, argument, `at most ${MAX_NUMERAL_LENGTH} characters long`, text);
  if (DECIMAL.test(text)) return text;
  const ascii = inAscii(text);
  if (DECIMAL.test(ascii)) return ascii;
  throw (/^nan$/i.test(ascii) ? outOfRange : malformed)(caller, argument, "a decimal number", text);
}

/** A numeral as `sign × 0.digits × 10^power`, where `digits` neither starts nor ends with a zero. */
function normalise(text: string): { sign: number; digits: string; power: number } {
  const [mantissa, exponent = 0] = inAscii(text).split(/e/i);
  const [whole, fraction = ""] = mantissa.replace(/^[+-]/, "").split(".");
  const significant = (whole + fraction).replace(/^0+/, "");
  return {
    sign: significant === "" ? 0 : mantissa[0] === "-" ? -1 : 1,
    digits: withoutTrailingZeros(significant),
    power: Number(exponent) + significant.length - fraction.length,
  };
}

/** Orders the digits after two decimal points. Neither may end with a zero. */
export function compareFractions(a: string, b: string): number {
  return a < b ? -1 : a === b ? 0 : 1;
}

/** Orders two numerals exactly. */
export function compareNumerals(first: string, second: string): number {
  const [a, b] = [normalise(first), normalise(second)];
  if (a.sign !== b.sign || a.sign === 0) return a.sign - b.sign;
  return a.sign * (a.power - b.power || compareFractions(a.digits, b.digits));
}

export function isWholeNumeral(text: string): boolean {
  const { sign, digits, power } = normalise(text);
  return sign === 0 || digits.length <= power;
}

/** The shortest digits that identify `x`, without an exponent, as PostgreSQL prints a numeric. */
export function positional(x: number): string {
  const text = String(x);
  if (!text.includes("e")) return text;
  const [mantissa, exponent] = text.split("e");
  const digits = mantissa.replace(/[-.]/g, "");
  const power = Number(exponent);
  return (
    (x < 0 ? "-" : "") + (power > 0 ? digits.padEnd(power + 1, "0") : `0.${"0".repeat(-power - 1)}${digits}`)
  );
}
