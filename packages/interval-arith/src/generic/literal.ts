// Interval literals (IEEE 1788, clauses 9.7 and 12.11), read exactly. Rounding is left to the caller.
import { checkType } from "@ulpwise/tooling/checks";
import { addDecimals, compareExact, decimal, type Exact, type LiteralBound } from "./exact.ts";
import { Scanner } from "./scanner.ts";

/** Exact bounds; empty is `[Infinity, -Infinity]`. */
export interface Literal {
  readonly lo: LiteralBound;
  readonly hi: LiteralBound;
  /** The suffix in lower case, or "ill" for `[nai]`. */
  readonly decoration?: string;
  /** Set when the order of the bounds could not be decided. */
  readonly doubtful?: boolean;
}

export interface Grammar {
  /** The function to name in errors. */
  readonly caller: string;
  /** The standard's grammar alone. */
  readonly strict: boolean;
  /** Whether `[nai]` and a decoration suffix are allowed. */
  readonly decorated: boolean;
  /** The longest text, in characters. It must exceed the decimal digits of the precision by 1,400. */
  readonly limit: number;
}

const SPACE = /\s*/y;
const DECIMAL = /([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?/y;
const EXPONENT = /e([+-]?\d+)/iy;
const HEXADECIMAL = /([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?/iy;

function readExponent(scanner: Scanner): bigint {
  return BigInt(scanner.take(EXPONENT)?.[1] ?? 0);
}

function readDigits(scanner: Scanner): Exact | undefined {
  const match = scanner.take(DECIMAL);
  if (!match) return undefined;
  const [, sign, whole, fraction = ""] = match;
  return decimal(BigInt(sign + whole + fraction), BigInt(-fraction.length));
}

function readDecimal(scanner: Scanner): Exact | undefined {
  const digits = readDigits(scanner);
  return digits && decimal(digits.numerator, digits.exponent + readExponent(scanner));
}

function readInfinity(scanner: Scanner): number | undefined {
  const match = scanner.take(/([+-]?)inf(?:inity)?/iy) ?? scanner.takeLenient(/([+-]?)∞/y);
  if (!match) return undefined;
  return match[1] === "-" ? -Infinity : Infinity;
}

function readNumber(scanner: Scanner): LiteralBound | undefined {
  const hexadecimal = scanner.take(HEXADECIMAL);
  if (hexadecimal) {
    const [, sign, whole, fraction = ""] = hexadecimal;
    const power = scanner.take(/p([+-]?\d+)/iy);
    if (!power && scanner.strict) scanner.fail("a binary exponent");
    const magnitude = BigInt(`0x${whole}${fraction}`);
    const exponent = BigInt(power?.[1] ?? 0) - BigInt(4 * fraction.length);
    return { numerator: sign === "-" ? -magnitude : magnitude, denominator: 1n, radix: 2, exponent };
  }
  const ratio = scanner.take(/([+-]?\d+)\/(\d+)/y);
  if (!ratio) return readDecimal(scanner) ?? readInfinity(scanner);
  const denominator = BigInt(ratio[2]);
  if (denominator === 0n) scanner.fail("a positive denominator", scanner.position - ratio[2].length);
  return { numerator: BigInt(ratio[1]), denominator, radix: 10, exponent: 0n };
}

function between(scanner: Scanner, lo: LiteralBound, hi: LiteralBound, limit: number): Literal {
  if (lo === Infinity || hi === -Infinity) scanner.refuse("an infinity is not a real number");
  if (typeof lo === "number" || typeof hi === "number" || lo === hi) return { lo, hi };
  const order = compareExact(lo, hi, limit);
  if (order > 0) scanner.refuse("the lower bound exceeds the upper");
  return { lo, hi, doubtful: Number.isNaN(order) };
}

/** What stands between the brackets. */
function readInside(scanner: Scanner, { decorated, limit }: Grammar): Literal {
  if (scanner.take(/empty|(?=\])/iy)) return { lo: Infinity, hi: -Infinity };
  if (scanner.take(/entire/iy)) return { lo: -Infinity, hi: Infinity };
  if (decorated && scanner.take(/nai/iy)) return { lo: Infinity, hi: -Infinity, decoration: "ill" };
  const lo = readNumber(scanner);
  if (scanner.take(/\s*,\s*/y))
    return between(scanner, lo ?? -Infinity, readNumber(scanner) ?? Infinity, limit);
  return lo === undefined ? scanner.fail('a number, "empty" or "entire"') : between(scanner, lo, lo, limit);
}

/** `3.56?1`: a radius in units of the last digit, half a unit if omitted, infinite if `?`. */
function readUncertain(scanner: Scanner, center: Exact): Literal {
  const [, radius, side] = scanner.take(/(\?|\d*)([ud]?)/iy) as RegExpExecArray;
  const tenths = center.exponent + readExponent(scanner) - 1n;
  const end = (sign: number, closedBy: string): LiteralBound => {
    if (side.toLowerCase() === closedBy) return decimal(10n * center.numerator, tenths);
    if (radius === "?") return sign * Infinity;
    return decimal(10n * center.numerator + BigInt(sign) * (radius ? 10n * BigInt(radius) : 5n), tenths);
  };
  return { lo: end(-1, "u"), hi: end(1, "d") };
}

function percentOf({ numerator, exponent }: Exact, share: Exact): Exact {
  return decimal((numerator < 0n ? -numerator : numerator) * share.numerator, exponent + share.exponent - 2n);
}

/** What follows `±`. */
function readRadius(scanner: Scanner, center: Exact, limit: number): Literal {
  if (scanner.take(/(?=-)/y)) scanner.fail("a radius without a minus sign");
  if (readInfinity(scanner)) return { lo: -Infinity, hi: Infinity };
  const written = readDecimal(scanner) ?? scanner.fail("a decimal radius");
  const radius = scanner.take(/\s*%/y) ? percentOf(center, written) : written;
  const below = decimal(-radius.numerator, radius.exponent);
  return { lo: addDecimals(center, below, limit), hi: addDecimals(center, radius, limit) };
}

function readBare(scanner: Scanner, grammar: Grammar): Literal {
  const opening = scanner.take(/(\[)\s*/y) ?? scanner.takeLenient(/(<)\s*/y);
  if (opening) {
    const literal = readInside(scanner, grammar);
    scanner.take(SPACE);
    const square = opening[1] === "[";
    return scanner.take(square ? /\]/y : />/y) ? literal : scanner.fail(square ? '"]"' : '">"');
  }
  if (scanner.takeLenient(/∅/y)) return { lo: Infinity, hi: -Infinity };
  const start = scanner.position;
  const digits = readDigits(scanner);
  if (digits && scanner.take(/\?/y)) return readUncertain(scanner, digits);
  if (scanner.strict) scanner.fail(digits ? '"?"' : '"[" or a decimal number');
  scanner.position = start;
  const center = readDecimal(scanner);
  if (center && scanner.take(/\s*(?:±|\+\/?-)\s*/y)) return readRadius(scanner, center, grammar.limit);
  scanner.position = start;
  const value = readNumber(scanner) ?? scanner.fail('"[" or a number');
  return between(scanner, value, value, grammar.limit);
}

function readDecoration(scanner: Scanner, literal: Literal, grammar: Grammar): Literal {
  if (literal.decoration || !scanner.take(/_/y)) return literal;
  if (!grammar.decorated) scanner.fail("no decoration on a bare interval", scanner.position - 1);
  const suffix = scanner.take(/com|dac|def|trv/iy) ?? scanner.fail('"com", "dac", "def" or "trv"');
  const decoration = suffix[0].toLowerCase();
  if (literal.lo === Infinity && decoration !== "trv") scanner.refuse('the empty set can only be "trv"');
  const unbounded = typeof literal.lo === "number" || typeof literal.hi === "number";
  if (unbounded && decoration === "com") scanner.refuse('an unbounded interval cannot be "com"');
  return { ...literal, decoration };
}

/**
 * Reads a whole literal. Throws `TypeError` for what is not a string, `SyntaxError` with the position for
 * bad text, and `RangeError` past the limit or for bounds that make no interval.
 */
export function readLiteral(text: string, grammar: Grammar): Literal {
  const { caller, limit } = grammar;
  checkType(caller, "text", text, "string");
  if (text.length > limit)
    throw new RangeError(`${caller}: text has ${text.length} characters; the limit is ${limit}`);
  const scanner = new Scanner(caller, text, grammar.strict);
  scanner.takeLenient(SPACE);
  // The output of JSON.stringify comes in quotes.
  const quoted = scanner.takeLenient(/"\s*/y);
  const literal = readDecoration(scanner, readBare(scanner, grammar), grammar);
  scanner.takeLenient(SPACE);
  if (quoted && !scanner.take(/"\s*/y)) scanner.fail("a closing quote");
  if (scanner.position < text.length) scanner.fail("the end");
  return literal;
}
