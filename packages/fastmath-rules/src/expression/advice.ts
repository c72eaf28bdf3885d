// What to tell someone whose formula cannot be read. The parser's own messages are about JavaScript's grammar.
import type { Node } from "@babel/types";
import { isComparison, isMathCall, MATH_CONSTANTS } from "./operations.ts";

/** What the parser throws. */
export interface ParserFailure extends SyntaxError {
  readonly reasonCode?: string;
  readonly pos?: number;
  readonly loc?: { readonly line: number; readonly column: number };
}

/** The JavaScript for signs that are pasted from print. */
const SIGNS: Readonly<Record<string, string>> = {
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "÷": "/",
  "²": "** 2",
  "³": "** 3",
  "√": "Math.sqrt(…)",
  "≤": "<=",
  "≥": ">=",
  "≠": "!==",
  "|": "Math.abs(…)",
};

const ALIASES: Readonly<Record<string, string>> = {
  ln: "log",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
  fabs: "abs",
};

/** The function of `Math` that `name` means, if it is one that formulas may use. */
function functionMeant(name: string): string | undefined {
  const lower = name.toLowerCase();
  if (Object.hasOwn(ALIASES, lower)) return ALIASES[lower];
  return lower === "pow" || isMathCall(lower) ? lower : undefined;
}

function explainEnd(text: string): string {
  const count = (sign: string): number => text.split(sign).length;
  if (/[-+*/%?:,<>=&|]\s*$/.test(text)) return "the expression ends where an operand is expected";
  if (count("(") > count(")")) return 'a "(" is never closed. Add ")"';
  return count("?") > count(":")
    ? 'a "?" has no ":". Write condition ? a : b'
    : "the expression is incomplete";
}

/** Why `text` is no JavaScript expression, and the likely fix. */
export function explainFailure(text: string, { reasonCode, pos = 0 }: ParserFailure): string {
  if (reasonCode === "ParseExpressionEmptyInput") return "there is no expression. Write one, such as x + 1";
  if (reasonCode === "UnexpectedTokenUnaryExponentiation")
    return "JavaScript allows no sign before a power. Write -(x ** 2) or (-x) ** 2";
  if (reasonCode === "InvalidOrMissingExponent") return "a number's exponent has no digits, as 1e3 has";
  if (reasonCode === "UnterminatedRegExp") return 'an operand is missing before "/"';
  if (reasonCode?.startsWith("Unterminated")) return "a quote or a comment is never closed";
  if (reasonCode === "MixingCoalesceWithLogical")
    return "?? cannot stand beside || or && without parentheses";
  const [found] = /^(?:[\p{L}_$][\p{L}\d_$]*|\.?\d[\d.]*|\S)/u.exec(text.slice(pos, pos + 60)) ?? [];
  if (found === undefined) return explainEnd(text);
  if (Object.hasOwn(SIGNS, found)) return `"${found}" is not JavaScript here. Write ${SIGNS[found]}`;
  if (/^(;|return|const|let|var)$/.test(found)) return `give one expression alone, without "${found}"`;
  const [previous] = /(?:[\w$.]+|\))(?=\s*$)/.exec(text.slice(Math.max(0, pos - 60), pos)) ?? [];
  if (previous === "let") return 'give one expression alone, without "let"';
  if (previous === undefined || !/^[\p{L}\d_$]/u.test(found)) return `"${found}" is not expected here`;
  const called = functionMeant(previous.replace(/^Math\./, ""));
  if (called) return `a function needs parentheses. Write Math.${called}(${found})`;
  return `an operator is missing before "${found}". For a product, write ${previous === ")" ? "(…)" : previous} * ${found}`;
}

function adviceOnCall(callee: Node): string {
  const isMember = callee.type === "MemberExpression";
  const named = isMember ? callee.property : callee;
  if (named.type !== "Identifier") return "For a product, write * before the parenthesis";
  const meant = functionMeant(named.name);
  if (!meant) return `There is no known function ${named.name}`;
  const isWritten = isMember && callee.object.type === "Identifier" && callee.object.name === "Math";
  return isWritten && meant === named.name
    ? `Check how many arguments Math.${meant} takes`
    : `Write Math.${meant}`;
}

function adviceOn(node: Node): string | undefined {
  switch (node.type) {
    case "CallExpression":
      return adviceOnCall(node.callee);
    case "BinaryExpression":
      if (node.operator === "^") return "In JavaScript ^ is a bitwise operator; a power is written **";
      return isComparison(node.operator) ? "A comparison can only be the condition of c ? a : b" : undefined;
    case "MemberExpression": {
      const name = node.property.type === "Identifier" ? node.property.name.toUpperCase() : "";
      const isMath = node.object.type === "Identifier" && node.object.name === "Math";
      if (!isMath) return "Put a plain variable in its place";
      return (MATH_CONSTANTS as readonly string[]).includes(name) ? `Write Math.${name}` : undefined;
    }
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
      return "Give only the right-hand side";
    default:
      return undefined;
  }
}

/** A sentence to append to the refusal of `node`, which is JavaScript but no arithmetic; or nothing. */
export function adviceOnPart(node: Node): string {
  const advice = adviceOn(node);
  return advice ? `. ${advice}` : "";
}
