import { fromRatioRounded } from "@ulpwise/ieee-core";
import type { Direction } from "../../generic/bound-type.ts";
import { type LiteralBound, roughLog2, toFraction } from "../../generic/exact.ts";
import { type Literal, readLiteral } from "../../generic/literal.ts";
import { checkHandler } from "../operand.ts";
import type { Interval, SignalHandler } from "../types.ts";
import { empty, unchecked } from "../value.ts";

const LIMIT = 100_000;

function round(bound: LiteralBound, direction: Direction): number {
  if (typeof bound === "number") return bound;
  if (bound.numerator === 0n) return 0;
  const size = Number(roughLog2(bound));
  if (Math.abs(size) < 1100) return fromRatioRounded(...toFraction(bound), direction);
  // All numbers this far out of range round alike, so a stand-in saves building a vast one.
  const sign = bound.numerator < 0n ? -1n : 1n;
  return size > 0
    ? fromRatioRounded(sign << 1100n, 1n, direction)
    : fromRatioRounded(sign, 1n << 1100n, direction);
}

/** The tightest interval around a literal. */
export function enclose({ lo, hi }: Literal): Interval {
  return unchecked(round(lo, "down"), round(hi, "up"));
}

/** Reads a literal in the lenient grammar, or throws. */
export function readText(text: string, decorated: boolean): Literal {
  return readLiteral(text, { caller: "parse", strict: false, decorated, limit: LIMIT });
}

/** Reads a literal, or gives undefined. */
export function tryReadText(text: string, decorated: boolean, strict: boolean): Literal | undefined {
  try {
    return readLiteral(text, { caller: "parse", strict, decorated, limit: LIMIT });
  } catch {
    return undefined;
  }
}

/** Reads a literal in the standard's grammar, with the standard's signals. */
export function readSignalling(
  text: string,
  decorated: boolean,
  onSignal?: SignalHandler,
): Literal | undefined {
  checkHandler("textToInterval", onSignal);
  const literal = tryReadText(text, decorated, true);
  if (!literal) onSignal?.("UndefinedOperation");
  else if (literal.doubtful) onSignal?.("PossiblyUndefinedOperation");
  return literal;
}

/**
 * Reads text as the smallest interval around what it stands for, so that a decimal which no double equals is still
 * inside. It takes `[1, 2]`, `[1/3]`, `[0x1p-3,]`, `[empty]`, `3.56?1`, a bare `0.1`, `<1, 2>`, `1 ± 0.1` and
 * `220 ± 5%`.
 *
 * @throws `SyntaxError`, with the position, for other text; `RangeError` for reversed bounds or more than 100,000
 * characters; `TypeError` unless `text` is a string.
 * @example
 * ```ts
 * String(parse("220 ± 5%")); // => "[209, 231]"
 * const tenth = parse("0.1");
 * [tenth.lo, tenth.hi]; // => [0.09999999999999999, 0.1]
 * ```
 */
export function parse(text: string): Interval {
  return enclose(readText(text, false));
}

/**
 * Reads what {@link parse} reads, and gives `undefined` where that throws.
 *
 * @example
 * ```ts
 * tryParse("[2, 1]"); // => undefined
 * ```
 */
export function tryParse(text: string): Interval | undefined {
  const literal = tryReadText(text, false, false);
  return literal && enclose(literal);
}

/**
 * IEEE 1788's form of {@link parse}, which reads only the standard's literals. Other text does not throw: it
 * signals `UndefinedOperation` and gives the empty interval.
 *
 * @throws `TypeError` if `onSignal` is given and is not a function.
 * @example
 * ```ts
 * String(textToInterval("[1, 2]")); // => "[1, 2]"
 * isEmpty(textToInterval("1 ± 2")); // => true
 * ```
 */
export function textToInterval(text: string, onSignal?: SignalHandler): Interval {
  const literal = readSignalling(text, false, onSignal);
  return literal ? enclose(literal) : empty();
}
