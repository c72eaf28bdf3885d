import { format as bareFormat, type FormatOptions, readFormatOptions } from "../bare/text/format.ts";
import { enclose, readSignalling, readText, tryReadText } from "../bare/text/parse.ts";
import { printExact } from "../bare/text/print.ts";
import type { SignalHandler } from "../bare/types.ts";
import type { Literal } from "../generic/literal.ts";
import type { DecoratedInterval, DecoratedIntervalLike, Decoration } from "./types.ts";
import { decorate, nai, operand, printDecorated } from "./value.ts";

function fromLiteral(literal: Literal): DecoratedInterval {
  const decoration = (literal.decoration ?? "com") as Decoration;
  return decoration === "ill" ? nai() : decorate(enclose(literal), decoration);
}

/** As the bare `parse`, with `[nai]` and an optional suffix: `[1, 2]_def`. Without one, as `newDec` decorates. */
export function parse(text: string): DecoratedInterval {
  return fromLiteral(readText(text, true));
}

/** As `parse`, but gives undefined where that throws. */
export function tryParse(text: string): DecoratedInterval | undefined {
  const literal = tryReadText(text, true, false);
  return literal && fromLiteral(literal);
}

/** Reads the standard's literals alone. Other text signals `UndefinedOperation` and gives NaI. */
export function textToInterval(text: string, onSignal?: SignalHandler): DecoratedInterval {
  const literal = readSignalling(text, true, onSignal);
  return literal ? fromLiteral(literal) : nai();
}

/** Decimal text, rounded outward, with the decoration as a suffix: `[1, 2]_com`. */
export function format(x: DecoratedIntervalLike, options: FormatOptions = {}): string {
  const checked = operand(x, "format", "x");
  const settings = readFormatOptions(options);
  return printDecorated(checked, (part) => bareFormat(part, settings));
}

/** Text with hex-float bounds and the decoration, which `parse` reads back unchanged. */
export function toExact(x: DecoratedIntervalLike): string {
  return printDecorated(operand(x, "toExact", "x"), printExact);
}
