import { parse } from "@ulpwise/ieee-core";
import { show, wrongType } from "@ulpwise/tooling/checks";

const MAX_LENGTH = 100_000;

/** The number in text as people type it. */
export function readNumber(caller: string, text: string | number): number {
  if (typeof text === "number") return text;
  if (typeof text !== "string") throw wrongType(caller, "text", "a string or a number", text);
  if (text.length > MAX_LENGTH) {
    throw new RangeError(`${caller}: text must have at most ${MAX_LENGTH} characters, got ${text.length}`);
  }
  // Both replacements keep every position at which a fault can be found.
  const strict = text
    .trim()
    .replaceAll("−", "-")
    .replace(/^([+-]?)∞$/, "$1inf");
  try {
    return parse(strict);
  } catch (error) {
    const [, expected = "a number", offset = 0] =
      /expected (.+?) at position (\d+)/.exec(String(error)) ?? [];
    const position = Number(offset) + text.length - text.trimStart().length;
    throw new SyntaxError(`${caller}: expected ${expected} at position ${position} of ${show(text)}`);
  }
}
