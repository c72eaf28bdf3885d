import { BigFloat } from "@ulpwise/ieee-core/big";
import { type FormatOptions, readFormatOptions } from "../bare/text/format.ts";
import type { Direction } from "../generic/bound-type.ts";
import { type Printable, printMidRad, printUncertain } from "../generic/centered.ts";
import type { LiteralBound } from "../generic/exact.ts";
import { readLiteral } from "../generic/literal.ts";
import { isCommonInterval } from "../generic/relations.ts";
import { rad } from "./arithmetic.ts";
import type { BigInterval } from "./types.ts";
import { BIG_FLOATS, digitsFor, printDecimal } from "./value.ts";

const MAX_LENGTH = 100_000;
const MAX_DIGITS = 40_000;
/** `BigFloat.parse` reads this many digits with any exponent. Only a center and a far smaller radius add up to more. */
const KEPT_DIGITS = 190_000;

function round(bound: LiteralBound, precision: number, rounding: Direction): BigFloat {
  const options = { precision, rounding };
  if (typeof bound === "number") return BigFloat.from(bound, options);
  const { numerator, denominator, radix, exponent } = bound;
  if (exponent === 0n) return BigFloat.fromRatio(numerator, denominator, options);
  // Beyond this every exponent overflows or underflows alike.
  const power = Math.max(-1e12, Math.min(Number(exponent), 1e12));
  if (radix === 2)
    return BigFloat.parse(`${numerator.toString(16).replace(/^-?/, "$&0x")}p${power}`, options);
  const digits = String(numerator);
  const cut = Math.max(0, digits.length - KEPT_DIGITS);
  if (cut === 0) return BigFloat.parse(`${digits}e${power}`, options);
  const isOutward = numerator < 0n === (rounding === "down") && /[1-9]/.test(digits.slice(-cut));
  const step = isOutward ? BigInt(rounding === "up" ? 1 : -1) : 0n;
  return BigFloat.parse(`${BigInt(digits.slice(0, -cut)) + step}e${power + cut}`, options);
}

/** The tightest interval around a literal. */
export function parse(text: string, precision: number): BigInterval {
  const literal = readLiteral(text, { caller: "parse", strict: false, decorated: false, limit: MAX_LENGTH });
  const lo = round(literal.lo, precision, "down");
  const hi = round(literal.hi, precision, "up");
  if (literal.doubtful && hi.lessThan(lo)) throw new RangeError("parse: the lower bound exceeds the upper");
  return BIG_FLOATS.make(lo, hi);
}

/** Decimal text that contains `x`. */
export function format(x: BigInterval, options: FormatOptions, precision: number): string {
  const { digits = digitsFor(precision), style } = readFormatOptions(options, MAX_DIGITS);
  if (style === "inf-sup" || !isCommonInterval(BIG_FLOATS, x)) return printDecimal(x, digits);
  const printable: Printable<BigFloat> = {
    ...BIG_FLOATS,
    toDecimal: (bound, count, direction) => bound.toDecimal(count, direction),
    radius: (bounds) => rad(bounds, Math.max(bounds.lo.precision, bounds.hi.precision)),
  };
  return (style === "mid-rad" ? printMidRad : printUncertain)(printable, x, digits);
}
