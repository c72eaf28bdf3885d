// fastmath-rules reads JavaScript, where `x^2` is a bitwise operation and `2x` an error. People type both.
import { optimize } from "@ulpwise/fastmath-rules";
import type { Arithmetic } from "@ulpwise/interval-arith/expr";
import { Mistake, reading } from "../work/mistake.ts";
import { readFormula } from "./formula.ts";

/** Code, and how tightly its outermost operator binds. */
type Code = readonly [text: string, level: number];
const [SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5];

const at = (least: number, [text, level]: Code): string => (level < least ? `(${text})` : text);
const atom = (text: string): Code => [text, ATOM];
const call = (name: string, ...parts: Code[]): Code =>
  atom(`Math.${name}(${parts.map(([text]) => text).join(", ")})`);
const infix =
  (sign: string, level: number) =>
  (x: Code, y: Code): Code => [`${at(level, x)} ${sign} ${at(level + 1, y)}`, level];
const div = infix("/", PRODUCT);
const over = (name: string) => (x: Code) => div(atom("1"), call(name, x));
const pow = (x: Code, y: Code): Code =>
  x[0] === "Math.E" ? call("exp", y) : [`${at(ATOM, x)} ** ${at(SIGN, y)}`, POWER];

const JAVASCRIPT: Arithmetic<Code> = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, call.bind(null, name)])),
  parse: (text) => [text, text.startsWith("-") ? SIGN : ATOM],
  neg: (x) => [`-${at(ATOM, x)}`, SIGN],
  add: infix("+", SUM),
  sub: infix("-", SUM),
  mul: infix("*", PRODUCT),
  div,
  pow,
  sqr: (x) => pow(x, atom("2")),
  exp: (x) => (x[0] === "1" ? atom("Math.E") : call("exp", x)),
  acos: (x) => (x[0] === "-1" ? atom("Math.PI") : call("acos", x)),
  logBase: (x, base) => div(call("log", x), call("log", base)),
  sec: over("cos"),
  csc: over("sin"),
  cot: over("tan"),
};

/** A caret, a call without `Math.` or a bare π: legal JavaScript, but surely meant as maths. */
const MATHS = /\^|(?<![\w.$])(?:\w+\s*\(|pi\b|PI\b|π)/;

function mistakeIn(read: () => unknown): Mistake | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    return error as Mistake;
  }
}

function translate(field: string, text: string, meant: readonly string[]): string {
  const formula = readFormula(field, text, meant);
  const names = Object.fromEntries([...formula.variables, ...meant].map((name) => [name, atom(name)]));
  try {
    return formula.evaluateWith(JAVASCRIPT, names)[0];
  } catch {
    throw new Mistake(field, "Write this one in JavaScript, as in x < 0 ? Math.sin(x) : x ** 2");
  }
}

/** The text of a field as JavaScript: itself, or the translation of a formula. `meant` are names that have ranges. */
export function asJavaScript(field: string, text: string, meant: readonly string[]): string {
  const inJavaScript = mistakeIn(() => reading(field, () => optimize(text, { families: [] })));
  const inMaths = mistakeIn(() => readFormula(field, text, meant));
  if (!inMaths) return inJavaScript || MATHS.test(text) ? translate(field, text, meant) : text;
  // Whichever reading gets further is the likelier one.
  if (inJavaScript) throw (inJavaScript.position ?? 0) > (inMaths.position ?? 0) ? inJavaScript : inMaths;
  if (text.includes("^") || /^Unknown name/.test(inMaths.message)) throw inMaths;
  return text;
}
