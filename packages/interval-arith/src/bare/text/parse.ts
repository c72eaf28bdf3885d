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
 * The tightest interval around what `text` denotes: `[1, 2]`, `[1/3]`, `[0x1p-3,]`, `[empty]`, `3.56?1`, a
 * bare `0.1`, `<1, 2>`, `1 ± 0.1` or `220 ± 5%`. Throws `SyntaxError` with the position, or `RangeError` for reversed
 * bounds or more than 100,000 characters.
 */
export function parse(text: string): Interval {
  return enclose(readText(text, false));
}

/** As `parse`, but gives undefined where that throws. */
export function tryParse(text: string): Interval | undefined {
  const literal = tryReadText(text, false, false);
  return literal && enclose(literal);
}

/** Reads the standard's literals alone. Other text signals `UndefinedOperation` and gives the empty interval. */
export function textToInterval(text: string, onSignal?: SignalHandler): Interval {
  const literal = readSignalling(text, false, onSignal);
  return literal ? enclose(literal) : empty();
}
