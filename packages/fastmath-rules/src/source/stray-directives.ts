import type { Node } from "@babel/types";
import { isOurs } from "./directives.ts";
import type { Site } from "./sites.ts";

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

/** How a directive starts, spelt rightly or nearly so. */
const LOOKALIKE = /(use|no)[\s_-]*fast[\s_-]*math/i;
const QUOTED_LOOKALIKE = /["'`]\s*(use|no)[\s_-]*fast[\s_-]*math/i;

/** Whether `source` could hold a directive, or a failed attempt at one. Most files do not, and are never parsed. */
export function mentionsDirective(source: string): boolean {
  return QUOTED_LOOKALIKE.test(source);
}

/** The text of a statement that is nothing but a string. */
function textOf(node: Node): string | undefined {
  if (node.type === "Directive") return node.value.value;
  if (node.type !== "ExpressionStatement") return undefined;
  const { expression } = node;
  if (expression.type === "TemplateLiteral") return expression.quasis[0].value.raw;
  return expression.type === "StringLiteral" ? expression.value : undefined;
}

/** A warning for each string that was meant as a directive, but is misspelt or stands where none can. */
export function strayDirectives(sites: readonly Site[]): SourceWarning[] {
  return sites.flatMap(({ node }) => {
    const text = textOf(node)?.trim() ?? "";
    const found = LOOKALIKE.exec(text);
    if (found?.index !== 0 || (node.type === "Directive" && isOurs(node))) return [];
    const advice =
      node.type === "Directive"
        ? `Did you mean "${found[1].toLowerCase()} fastmath"?`
        : "Put it first in a function or file, before any import, in plain quotes.";
    const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
    return { message: `"${text}" has no effect. ${advice}`, line, column: column + 1 };
  });
}
