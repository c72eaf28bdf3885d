import type { Rounding } from "../arithmetic/rounding.ts";
import { layOut, signed, withPointAfter } from "../text/layout.ts";
import { bitLength, magnitudeOf } from "./integer.ts";
import { timesPowerOfTen } from "./parse.ts";
import { roundReal } from "./real.ts";
import { integersOf } from "./round.ts";
import { absolute, type Dyadic, dyadic, isNegative, orderOf, type Value } from "./value.ts";

/** |x × 10^n| after rounding it to an integer. */
function scaledInteger(x: Dyadic, n: number, rounding: Rounding): bigint {
  const format = integersOf(orderOf(x) + Math.ceil(n * 3.321928094887362) + 2);
  const rounded = roundReal(timesPowerOfTen(x, n), format, rounding);
  return typeof rounded === "number" ? 0n : magnitudeOf(rounded.mantissa) << BigInt(rounded.exponent);
}

/** floor(log₁₀ |x|). */
function decimalExponent(x: Dyadic): number {
  const tooLow = Math.floor((orderOf(x) - 1) * 0.3010299956639812) - 1;
  return tooLow + String(scaledInteger(x, -tooLow, "zero")).length - 1;
}

function signOf(x: Value): string {
  return isNegative(x) ? "-" : "";
}

/** x correctly rounded to `count` significant digits. */
export function printDecimal(x: Value, count: number, rounding: Rounding): string {
  if (typeof x === "number") return x === 0 ? signOf(x) + layOut("0".repeat(count), 0, count) : String(x);
  const exponent = decimalExponent(x);
  const digits = String(scaledInteger(x, count - 1 - exponent, rounding));
  // Rounding 99… away from zero gains a digit.
  return signOf(x) + layOut(digits.slice(0, count), exponent + digits.length - count, count);
}

/** The least and the greatest integer that, times 10^-n, rounds to x > 0 at `precision`. */
function roundTripRange(x: Dyadic, precision: number, n: number): [bigint, bigint] {
  const padding = precision - bitLength(x.mantissa);
  const quarters = x.mantissa << BigInt(padding + 2);
  const unit = x.exponent - padding - 2;
  const below = dyadic(quarters - (x.mantissa === 1n ? 1n : 2n), unit);
  const above = dyadic(quarters + 2n, unit);
  const winsTies = padding > 0;
  return winsTies
    ? [scaledInteger(below, n, "up"), scaledInteger(above, n, "down")]
    : [scaledInteger(below, n, "down") + 1n, scaledInteger(above, n, "up") - 1n];
}

/** The shortest decimal that reads back as x at `precision`; of several, the nearest. */
export function printShortest(x: Value, precision: number): string {
  if (typeof x === "number") return Object.is(x, -0) ? "-0" : String(x);
  const enough = Math.ceil(precision * 0.30103) + 2;
  const n = enough - 1 - decimalExponent(x);
  const [least, greatest] = roundTripRange(absolute(x), precision, n);
  // The range holds a multiple of 10^k exactly if its upper end and the integer before it differ above digit k.
  const upper = String(greatest);
  const before = String(least - 1n).padStart(upper.length, "0");
  let common = 0;
  while (upper[common] === before[common]) common++;
  const dropped = Math.min(upper.length - common, enough) - 1;
  const step = 10n ** BigInt(dropped);
  let chosen = scaledInteger(x, n - dropped, "nearest");
  if (chosen * step < least) chosen++;
  else if (chosen * step > greatest) chosen--;
  const digits = String(chosen);
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  return signOf(x) + layOut(digits.slice(0, length), digits.length - 1 + dropped - n, Math.max(21, length));
}

/** The exact hex float, with a leading 1 unless zero. */
export function printHex(x: Value): string {
  const sign = signOf(x);
  if (typeof x === "number") return x === 0 ? `${sign}0x0p+0` : String(x);
  const padding = (1 - bitLength(x.mantissa)) & 3;
  const digits = (magnitudeOf(x.mantissa) << BigInt(padding)).toString(16);
  return `${sign}0x${withPointAfter(1, digits)}p${signed(orderOf(x) - 1)}`;
}
