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

/**
 * Reads what the main entry's `parse` reads, and also `[nai]` and a decoration as a suffix: `[1, 2]_def`. Without a
 * suffix it decorates as {@link newDec} does.
 *
 * @throws `SyntaxError`, with the position, for other text; `RangeError` for reversed bounds or more than 100,000
 * characters; `TypeError` unless `text` is a string.
 * @example
 * ```ts
 * String(parse("220 ± 5%")); // => "[209, 231]_com"
 * parse("[1, 2]_def").decoration; // => "def"
 * ```
 */
export function parse(text: string): DecoratedInterval {
  return fromLiteral(readText(text, true));
}

/**
 * Reads what {@link parse} reads, and gives `undefined` where that throws.
 *
 * @see {@link @ulpwise/interval-arith!tryParse | tryParse without decorations}
 */
export function tryParse(text: string): DecoratedInterval | undefined {
  const literal = tryReadText(text, true, false);
  return literal && fromLiteral(literal);
}

/**
 * Reads the standard's literals alone. Other text signals `UndefinedOperation` and gives NaI.
 *
 * @throws `TypeError` if `onSignal` is given and is not a function.
 * @see {@link @ulpwise/interval-arith!textToInterval | textToInterval without decorations}
 */
export function textToInterval(text: string, onSignal?: SignalHandler): DecoratedInterval {
  const literal = readSignalling(text, true, onSignal);
  return literal ? fromLiteral(literal) : nai();
}

/**
 * Writes `x` in decimal, rounded outward, with the decoration as a suffix.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer. Also for
 * `digits` or a `style` that {@link FormatOptions} does not allow.
 * @example
 * ```ts
 * format(PI, { digits: 3 }); // => "[3.14, 3.15]_com"
 * ```
 */
export function format(x: DecoratedIntervalLike, options: FormatOptions = {}): string {
  const checked = operand(x, "format", "x");
  const settings = readFormatOptions(options);
  return printDecorated(checked, (part) => bareFormat(part, settings));
}

/**
 * Text with hex-float bounds and the decoration, which `parse` reads back unchanged.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @see {@link @ulpwise/interval-arith!toExact | toExact without decorations}
 */
export function toExact(x: DecoratedIntervalLike): string {
  return printDecorated(operand(x, "toExact", "x"), printExact);
}
