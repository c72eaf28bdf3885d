import { show } from "@ulpwise/tooling/checks";
import type { Tokens } from "./tokens.ts";

const BRACKETS = "Group with ( and ); square brackets hold a range, as in [38, 42]";

/** What a stray symbol may have been meant to do. */
const FIXES: Readonly<Record<string, string>> = {
  "%": "For a remainder write mod(a, b), and for a percentage a/100",
  "&": 'For "and" write &&',
  "|": 'For "or" write ||; an absolute value needs a | on each side',
  "!": "There is no factorial",
  "°": "Angles are in radians: multiply by pi/180",
  "\\": "LaTeX is not read: write sqrt(x) and a/b",
  ".": "A name holds no dot: write sin(x) or Math.sin(x)",
  "<": 'For "at most" write <=',
  ">": 'For "at least" write >=, and for "not equal" !=',
  "{": "Group with ( and )",
  "[": `For a product write *. ${BRACKETS}, and a name may hold digits, as in x1`,
  "]": BRACKETS,
  ",": "Write numbers with a decimal point and no separators, as in 1234.5",
  ";": "Join several equations or conditions with &&",
  ")": 'It closes no "("',
  ":": "A choice is written condition ? a : b, and a quotient a/b",
  "±": "Put the uncertain number in parentheses, as in (9.81 ± 0.02)",
};

/** Throws for the next token, where `what` should have come. */
export function failExpecting(tokens: Tokens, what: string, fix?: string): never {
  const token = tokens.peek();
  const found = token.kind === "end" ? "the end" : show(tokens.source.slice(token.position, token.end));
  const isList = token.text === "," && /[=<>≤≥].*,.*[=<>≤≥]/s.test(tokens.source);
  const symbol = isList ? ";" : token.text;
  const usual =
    token.kind === "number" ? "For a product write *" : token.kind === "symbol" ? FIXES[symbol] : "";
  return tokens.fail(`expected ${what}, found ${found}`, token, fix ?? usual);
}

/** What to write for a word that other languages put between two operands, which is then no factor. */
export function adviceOnWord(word: string): string | undefined {
  if (word === "and" || word === "or") return `Write ${word === "and" ? "&&" : "||"}`;
  if (word === "mod") return "Write mod(a, b)";
  if (word === "not") return "Write !(…)";
  return ["if", "then", "else"].includes(word) ? "Write condition ? a : b" : undefined;
}
