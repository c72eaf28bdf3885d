// What to tell someone whose file cannot be parsed. The parser's own messages speak of its tokens and plugins.
import type { ParserFailure } from "../expression/advice.ts";

const BRACKET = /^[)\]}]$/;

/** What is wrong where the parser stopped. Its message is kept only where it is a rule of the language in words. */
function problemOf(source: string, failure: ParserFailure & { missingPlugin?: unknown }): string {
  const { reasonCode = "", pos = 0, message } = failure;
  if (failure.missingPlugin) return "this syntax is not standard, so compile it away first";
  if (reasonCode === "UnterminatedJsxContent") return "a tag is never closed";
  if (reasonCode.startsWith("Unterminated"))
    return "a quote, a comment or a regular expression is never closed";
  if (reasonCode === "UnexpectedTokenUnaryExponentiation")
    return "a sign cannot stand before a power. Write -(x ** 2) or (-x) ** 2";
  if (reasonCode === "NumberIdentifier")
    return "a name follows a number. For a product, write * between them";
  if (!/^(Unexpected(Token|Keyword)|InvalidOrUnexpectedToken|MissingSemicolon)$/.test(reasonCode)) {
    const rule = message.replace(/\.? \(\d+:\d+\)$/, "");
    return rule.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase());
  }
  const [found] = /[\p{ID_Continue}$]+|\S/u.exec(source.slice(pos)) ?? [];
  if (found === undefined) return "the file ends too early. Look for a bracket that is never closed";
  const advice = BRACKET.test(found) ? "an operand or a bracket" : "an operator, a comma or a bracket";
  return `"${found.slice(0, 40)}" is not expected here. Look for ${advice} that is missing before it`;
}

/** Why `source` cannot be read as `language`. `readsAs` tells whether it could be under another extension. */
export function explainFileFailure(
  source: string,
  language: string,
  failure: ParserFailure,
  readsAs: (extension: string) => boolean,
): string {
  const start = `cannot be read as ${language}`;
  if (/^\s*<(script|template)\b/m.test(source))
    return `${start}: it looks like a component, whose name must end in .vue or .svelte`;
  if (/@flow\b/.test(source)) return `${start}: it has Flow's types, so strip those first`;
  const other = ["ts", "tsx"].find(readsAs);
  return other
    ? `${start}: it has syntax that needs a name ending in .${other}, or lang="${other}" in a component`
    : `${start}: ${problemOf(source, failure)}`;
}
