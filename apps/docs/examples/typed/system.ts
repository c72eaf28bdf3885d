// Sorts the words of a command line into equations, unknowns and known values.
import { type Interval, mag, wid } from "@ulpwise/interval-arith";
import { compile } from "@ulpwise/interval-arith/expr";
import { readAssignment } from "./ranges.ts";

export interface TypedSystem {
  /** Equations and conditions. */
  readonly equations: string[];
  readonly box: Record<string, Interval>;
  readonly parameters: Record<string, Interval>;
}

/** How many brackets are open at the end of a text. */
const depthOf = (text: string): number => text.split(/[[(]/).length - text.split(/[\])]/).length;

/** A shell cuts `x = [1, 2]` at its spaces, unless it is in quotes. And one word may list several equations. */
function statementsOf(words: readonly string[]): string[] {
  const texts: string[] = [];
  for (const word of words) {
    const last = texts.at(-1) ?? "";
    const continues =
      depthOf(last) > 0 || /([=+*/^±-]|\sin)$/.test(last) || /^([=*/^±]|([+-]|in)$)/.test(word);
    texts.push(last && continues ? `${texts.pop()} ${word}` : word);
  }
  const statements: string[] = [];
  // A comma between digits is no separator, but a mistake for the parser to name.
  for (const part of texts.flatMap((text) => text.split(/;|(?<!\d),|,(?!\d)/)))
    statements.push(depthOf(statements.at(-1) ?? "") > 0 ? `${statements.pop()},${part}` : part);
  return statements.map((text) => text.trim()).filter((text) => text !== "");
}

/** `y = (2 ± 0.1) x` starts like a range, but is an equation. */
function assignmentIn(text: string): ReturnType<typeof readAssignment> {
  try {
    return readAssignment(text);
  } catch (error) {
    try {
      compile(text);
    } catch {
      throw error;
    }
    return undefined;
  }
}

/** Whether a range is one number, up to rounding. */
const isValue = (range: Interval): boolean => wid(range) < Infinity && wid(range) <= 2 ** -48 * mag(range);

/**
 * A name with a range is an unknown. `k = 3` is an equation if `k` is an unknown or is used nowhere else, and otherwise gives it a value.
 * `given` are assignments that must be read as parameters.
 */
export function readSystem(words: readonly string[], given: readonly string[]): TypedSystem {
  const typed = statementsOf(words).map((text) => ({ text, assignment: assignmentIn(text) }));
  const [box, parameters] = [new Map<string, Interval>(), new Map<string, Interval>()];
  const bind = (bindings: Map<string, Interval>, name: string, range: Interval): void => {
    if (box.has(name) || parameters.has(name)) throw new Error(`${name} is given twice`);
    bindings.set(name, range);
  };
  for (const text of given) {
    const assignment = readAssignment(text);
    if (!assignment) throw new Error(`expected a parameter such as k=2±0.1, got "${text}"`);
    bind(parameters, assignment.name, assignment.range);
  }
  // `0 < x < 1` is a condition if x has a range as well, so those come last.
  const isChain = (text: string): boolean => /[<≤]/.test(text);
  const rest = [
    ...typed.filter(({ text }) => !isChain(text)),
    ...typed.filter(({ text }) => isChain(text)),
  ].filter(({ text, assignment }) => {
    if (!assignment || isValue(assignment.range) || (isChain(text) && box.has(assignment.name))) return true;
    bind(box, assignment.name, assignment.range);
    return false;
  });
  const equations: string[] = [];
  const isUsed = (name: string, by: string): boolean =>
    typed.some(
      ({ text }) =>
        text !== by && text.split(/[^\p{ID_Continue}$]+/u).some((word) => word.replace(/^\d+/, "") === name),
    );
  for (const { text, assignment } of rest) {
    if (assignment && !box.has(assignment.name) && isUsed(assignment.name, text))
      bind(parameters, assignment.name, assignment.range);
    else equations.push(text);
  }
  return { equations, box: Object.fromEntries(box), parameters: Object.fromEntries(parameters) };
}
