import { checkType, show } from "@ulpwise/tooling/checks";
import { INFINITY, type Infinitable, isFiniteValue, NEG_INFINITY } from "./infinitable.ts";

const MAX_TEXT_LENGTH = 1_000_000;
const INFINITE = /^([+\-−]?)(?:inf|infinity|∞)$/i;
const DECIMAL_PREFIX = /^[+\-−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+\-−]?\d+)?/i;

/**
 * `"inf"`, `"-inf"`, or the finite value as `formatFinite` writes it (`String` by default).
 *
 * @example
 * ```ts
 * format(NEG_INFINITY); // => "-inf"
 * format(2.5, (x) => x.toFixed(2)); // => "2.50"
 * ```
 */
export function format<T>(value: Infinitable<T>, formatFinite?: (value: T) => string): string {
  if (!isFiniteValue(value)) return value === INFINITY ? "inf" : "-inf";
  return typeof formatFinite === "function" ? formatFinite(value) : String(value);
}

/**
 * Reads a decimal number, or `inf`, `infinity` or `∞` with any sign and letter case.
 *
 * @throws `SyntaxError` for other text.
 * @throws `RangeError` for a number too large for a double, or over 1,000,000 characters.
 * @example
 * ```ts
 * parse("∞"); // => INFINITY
 * parse("12", BigInt); // => 12n
 * ```
 */
export function parse(text: string): Infinitable<number>;
/** Reads an infinity, and hands any other text, trimmed, to `parseFinite`. */
export function parse<T>(text: string, parseFinite: (text: string) => T): Infinitable<T>;
export function parse<T>(text: string, parseFinite?: (text: string) => T): Infinitable<T | number> {
  checkType("parse", "text", text, "string");
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`parse: text has ${text.length} characters; the limit is ${MAX_TEXT_LENGTH}`);
  }
  const trimmed = text.trim();
  const sign = INFINITE.exec(trimmed)?.[1];
  if (sign !== undefined) return sign === "" || sign === "+" ? INFINITY : NEG_INFINITY;
  if (trimmed === "") throw new SyntaxError(`parse: expected a value at position 0 of ${show(text)}`);
  if (typeof parseFinite === "function") return parseFinite(trimmed);

  const read = DECIMAL_PREFIX.exec(trimmed)?.[0].length ?? 0;
  if (read < trimmed.length) {
    const position = text.length - text.trimStart().length + read;
    throw new SyntaxError(`parse: expected a decimal number at position ${position} of ${show(text)}`);
  }
  const value = Number(trimmed.replaceAll("−", "-"));
  if (!Number.isFinite(value)) throw new RangeError(`parse: text ${show(text)} is too large for a number`);
  return value;
}
