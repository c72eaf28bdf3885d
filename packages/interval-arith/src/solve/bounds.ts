// Reads the ranges that solvers are given: intervals, pairs of numbers or formulas, and text.
import { outOfRange, wrongType } from "@ulpwise/tooling/checks";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { type Bindings, checkBindings, operandOrAdvice } from "../expr/bindings.ts";
import { compile } from "../expr/compile.ts";
import { isEmpty, parse, tryParse } from "../index.ts";

/** One end of a range: a number, or a formula without variables such as `"2pi"`. */
export type Bound = number | string;

/**
 * A range to search: an interval, a pair such as `[0, 1]` or `["-pi", "pi"]`, or text such as `"5 ± 1"`.
 * An end that is not a double is rounded outwards.
 */
// The array is not typed as a tuple, since TypeScript infers `number[]` for a pair kept in a variable.
export type Bounds = IntervalLike | string | readonly Bound[];

const INFINITY = /^\s*([-−+]?)\s*(?:inf|infinity|∞)\s*$/i;

/** Runs `read`, and puts the caller and the argument in place of the name that starts its error. */
function onBehalfOf<T>(caller: string, argument: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(/^\w+:/, `${caller}: in ${argument},`);
    throw error;
  }
}

function valueOfFormula(caller: string, argument: string, text: string): Interval {
  const formula = onBehalfOf(caller, argument, () => compile(text));
  if (formula.variables.length > 0) throw outOfRange(caller, argument, "a formula without variables", text);
  const value = formula.evaluate();
  if (isEmpty(value)) throw outOfRange(caller, argument, "a formula that has a value", text);
  return value;
}

/** The doubles on either side of one end of a range. Both are the same infinity for an end that is open. */
export function readBound(caller: string, argument: string, bound: Bound): { lo: number; hi: number } {
  if (typeof bound === "number") {
    if (Number.isNaN(bound)) throw outOfRange(caller, argument, "a number", bound);
    return { lo: bound, hi: bound };
  }
  if (typeof bound !== "string") throw wrongType(caller, argument, "a number or a formula", bound);
  const sign = INFINITY.exec(bound)?.[1];
  if (sign === undefined) return valueOfFormula(caller, argument, bound);
  return readBound(caller, argument, sign === "" || sign === "+" ? Infinity : -Infinity);
}

/** The ends of text such as `[-pi, 2pi]`, split at the comma that is outside all inner brackets. */
function endsOfText(text: string): string[] | undefined {
  const inner = /^\s*\[(.*)\]\s*$/s.exec(text)?.[1] ?? "";
  for (let i = 0, depth = 0; i < inner.length && depth >= 0; i++) {
    if ("([".includes(inner[i])) depth++;
    else if (")]".includes(inner[i])) depth--;
    else if (inner[i] === "," && depth === 0) return [inner.slice(0, i), inner.slice(i + 1)];
  }
  return undefined;
}

function readPair(caller: string, argument: string, pair: readonly Bound[]): Interval {
  if (pair.length !== 2) throw outOfRange(caller, `the length of ${argument}`, "2", pair.length);
  const { lo } = readBound(caller, `${argument}[0]`, pair[0]);
  const { hi } = readBound(caller, `${argument}[1]`, pair[1]);
  if (hi - lo >= 0) return unchecked(lo, hi);
  throw new RangeError(
    `${caller}: ${argument} must go from a lower end to an upper one, got [${pair.join(", ")}]`,
  );
}

function readText(caller: string, argument: string, text: string): Interval {
  const literal = tryParse(text);
  if (literal) return literal;
  const ends = endsOfText(text);
  if (ends) return readPair(caller, argument, ends);
  if (/^\s*</.test(text)) return onBehalfOf(caller, argument, () => parse(text));
  return valueOfFormula(caller, argument, text);
}

/** The least interval of doubles around a range. */
export function readBounds(caller: string, argument: string, bounds: Bounds): Interval {
  if (typeof bounds === "string") return readText(caller, argument, bounds);
  if (Array.isArray(bounds)) return readPair(caller, argument, bounds);
  const { lo, hi } = operandOrAdvice(bounds as IntervalLike, `${caller}: ${argument}`);
  return unchecked(lo, hi);
}

/** Every range of `box`, the argument `argument` of `caller`, by name. */
export function readBox(caller: string, argument: string, box: Bindings<Bounds>): Record<string, Interval> {
  checkBindings(caller, argument, box);
  return Object.fromEntries(Object.keys(box).map((name) => [name, readBounds(caller, name, box[name])]));
}
