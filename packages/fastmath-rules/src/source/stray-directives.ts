import type { Node } from "@babel/types";
import { isOurs } from "./directives.ts";
import type { Unit } from "./unit.ts";

/** Something in a source that is probably a mistake. */
export interface SourceWarning {
  /** What is wrong, and how to mend it. */
  readonly message: string;
  /** Where it is in the source. Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** A warning or error as one line, which starts with its place. */
export function describeAt(filename: string, { line, column, message }: SourceWarning): string {
  return `${filename}:${line}:${column}: ${message}`;
}

/** The start of a string that could be a directive: its verb, if it has one, and the words after that. */
const OPENING = /["'`]\s*(?:(use|no)|(?=fast))([a-z _-]{6,16})/gi;
const MOST_TYPOS = 2;

/** Whether `text` starts with `word`, give or take `typos` letters that are missing, extra or wrong. */
function startsNearly(text: string, word: string, typos: number): boolean {
  if (typos < 0 || word === "") return typos >= 0;
  if (text[0] === word[0]) return startsNearly(text.slice(1), word.slice(1), typos);
  return (
    startsNearly(text, word.slice(1), typos - 1) ||
    startsNearly(text.slice(1), word, typos - 1) ||
    startsNearly(text.slice(1), word.slice(1), typos - 1)
  );
}

/** The first thing in `text` that opens like a directive, spelt rightly or nearly so. */
function lookalikeIn(text: string): RegExpMatchArray | undefined {
  for (const match of text.matchAll(OPENING))
    if (startsNearly(match[2].toLowerCase().replace(/[ _-]/g, ""), "fastmath", MOST_TYPOS)) return match;
  return undefined;
}

/** Whether `source` has the very words of a directive, in quotes. */
export function spellsDirective(source: string): boolean {
  return /["']\s*(use|no)\s+fastmath/.test(source);
}

/** Whether `source` could hold a directive, or a failed attempt at one. Most files do not, and are never parsed. */
export function mentionsDirective(source: string): boolean {
  return spellsDirective(source) || lookalikeIn(source) !== undefined;
}

/** The text of a statement that is nothing but a string. */
function textOf(node: Node): string | undefined {
  if (node.type === "Directive") return node.value.value;
  if (node.type !== "ExpressionStatement") return undefined;
  const { expression } = node;
  if (expression.type === "TemplateLiteral") return expression.quasis[0].value.raw;
  return expression.type === "StringLiteral" ? expression.value : undefined;
}

/** A warning for each string that was meant as a directive, but is misspelt or stands where none can work. */
export function strayDirectives({ sites, names }: Pick<Unit, "sites" | "names">): SourceWarning[] {
  return sites.flatMap((site) => {
    const { node } = site;
    const text = textOf(node)?.trim() ?? "";
    const found = lookalikeIn(`"${text}`);
    if (found?.index !== 0) return [];
    const verb = found[1]?.toLowerCase() ?? "use";
    let advice = "Put it first in a function or file, before any import, in plain quotes.";
    if (node.type === "Directive") {
      if (!isOurs(node)) advice = `Did you mean "${verb} fastmath"?`;
      else if (verb === "use" && !names.isStatic(site))
        advice = "eval or with can change what names mean here.";
      else return [];
    }
    const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
    return { message: `"${text}" has no effect. ${advice}`, line, column: column + 1 };
  });
}
