// Ranges as people type them, for the commands and the live pages.
import * as doubles from "@ulpwise/interval-arith";
import { type Arithmetic, compile } from "@ulpwise/interval-arith/expr";

/** What reading a range needs of an arithmetic, beyond what formulas do. */
export type Intervals<T> = Arithmetic<T> & {
  convexHull(a: NoInfer<T>, b: NoInfer<T>): T;
  strictPrecedes(a: NoInfer<T>, b: NoInfer<T>): boolean;
  isEmpty(x: NoInfer<T>): boolean;
};

/** The pattern of a variable's name. */
export const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;

const ASSIGNMENT = new RegExp(String.raw`^\s*(${NAME})\s*(?:[=∈:]|\sin\b)`, "u");
const BETWEEN = new RegExp(String.raw`^([^<≤]+)(<=?|≤)\s*(${NAME})\s*(<=?|≤)([^<≤]+)$`, "u");
const MINUS_INFINITY = /^\s*[-−](inf|infinity|∞)\s*$/i;
const INFINITY = /^\s*\+?(inf|infinity|∞)\s*$/i;

// Parts keep their place in the whole text, so that an error's position counts from its start.
const blank = (text: string): string => " ".repeat(text.length);

/** The two ends of `[a, b]`, `(a, b)`, `a..b` or `a to b`. */
export function endsOf(text: string): [string, string] | undefined {
  const [, opening, first, comma, second] =
    /^(\s*[[(])((?:[^,()]|\([^()]*\))*|[^,]*)(,)(.*)[\])]\s*$/s.exec(text) ?? [];
  if (comma) return [blank(opening) + first, blank(opening + first + comma) + second];
  const [, from, dots, to] =
    /^(.+?)(\.{2,3}|…|\sto\s)(.+)$/s.exec(text.replace(/^(\s*)\[(.*)\](\s*)$/s, "$1 $2 $3")) ?? [];
  return dots ? [from, blank(from + dots) + to] : undefined;
}

/** The value of a formula without variables, such as `2pi` or `1/6`. */
export function readConstant<T>(arithmetic: Arithmetic<T>, text: string): T {
  const formula = compile(text, { variables: [] });
  return formula.evaluateWith(arithmetic);
}

function readEnd<T>(intervals: Intervals<T>, text: string): T {
  const value = readConstant(intervals, text);
  if (intervals.isEmpty(value)) throw new RangeError(`${text.trim()} has no value`);
  return value;
}

function readEnds<T>(intervals: Intervals<T>, [from, to]: [string, string]): T {
  const reaching = (end: string, reach: string): T =>
    compile("end + reach").evaluateWith(intervals, {
      end: readEnd(intervals, end),
      reach: intervals.parse(reach),
    });
  if (MINUS_INFINITY.test(from))
    return INFINITY.test(to) ? intervals.parse("[entire]") : reaching(to, "[-inf, 0]");
  if (INFINITY.test(to)) return reaching(from, "[0, inf]");
  const [lo, hi] = [readEnd(intervals, from), readEnd(intervals, to)];
  if (!intervals.strictPrecedes(hi, lo)) return intervals.convexHull(lo, hi);
  throw new RangeError(`the lower end comes first: write [${to.trim()}, ${from.trim()}]`);
}

/** An interval literal such as `5 ± 1`, a formula without variables, or two of those as the ends of a range. */
export function readRangeIn<T>(intervals: Intervals<T>, text: string): T {
  try {
    return intervals.parse(text);
  } catch {
    const ends = endsOf(text);
    return ends ? readEnds(intervals, ends) : readEnd(intervals, text);
  }
}

/** A range of doubles. */
export const readRange = (text: string): doubles.Interval => readRangeIn(doubles, text);

/** The name and the text of the range in `x = 1..2`, `x in [1, 2]` or `1 < x < 2`. */
export function splitAssignment(text: string): { name: string; range: string } | undefined {
  const [lead, name] = ASSIGNMENT.exec(text) ?? [];
  if (lead) return { name, range: blank(lead) + text.slice(lead.length) };
  const [, from, below, between, above, to] = BETWEEN.exec(text) ?? [];
  return between
    ? { name: between, range: `${from}..${blank(below + between + above).slice(2)}${to}` }
    : undefined;
}

/** A variable and its range, unless the text is something else, such as the equation `y = x^2`. */
export function readAssignment(text: string): { name: string; range: doubles.Interval } | undefined {
  const { name, range } = splitAssignment(text) ?? {};
  if (name === undefined || range === undefined) return undefined;
  const looksLikeRange = endsOf(range) !== undefined || /±|\+\/-/.test(range);
  try {
    return { name, range: readRange(range) };
  } catch (error) {
    if (looksLikeRange) throw new Error(`the range of ${name}: ${(error as Error).message}`);
    return undefined;
  }
}
