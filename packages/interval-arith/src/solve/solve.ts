import { wrongType } from "@ulpwise/tooling/checks";
import type { Interval } from "../bare/types.ts";
import type { Expression } from "../expr/compile.ts";
import { isEmpty } from "../index.ts";
import { type Bounds, readBox } from "./bounds.ts";
import { type FlatBox, flatten, sideOf } from "./box.ts";
import { Budget, toleranceFor } from "./budget.ts";
import { readParameters, sourceOf } from "./formulas.ts";
import type { EquationOptions } from "./options.ts";
import { searchAllCases } from "./zeros/parameters.ts";
import { type Problem, readProblem } from "./zeros/problem.ts";
import { DEFAULT_WORK, SystemSearch } from "./zeros/system-search.ts";

/** Where a solution of a system is, or may be. */
export interface Solution<Name extends string = string> {
  /** A range for each unknown. */
  readonly box: Record<Name, Interval>;
  /** `"unique"`: the box holds exactly one solution, proved. `"possible"`: it may hold none, one or many. */
  readonly status: "unique" | "possible";
  /**
   * Only on a wide `"possible"` box, such as a spent budget leaves: the solutions inside it that were proved all the same.
   * Each of these boxes holds exactly one, and there may be more.
   */
  readonly proved?: Record<Name, Interval>[];
}

/** What `solve` found. */
export interface Solutions<Name extends string = string> {
  /** Together they hold every solution. No two overlap, so none is listed twice. */
  readonly solutions: Solution<Name>[];
  /** False if the budget ran out. The boxes still hold every solution, but some may be wide. */
  readonly complete: boolean;
}

type Equation = string | Expression;

function sourcesOf(equations: Equation | readonly Equation[]): string[] {
  if (Array.isArray(equations))
    return Array.from(equations, (equation, i) => sourceOf("solve", `equations[${i}]`, equation));
  if (typeof equations === "string" || (equations as Expression)?.source !== undefined)
    return [sourceOf("solve", "equations", equations as Equation)];
  throw wrongType("solve", "equations", 'an array of formulas, such as ["x + y = 1", "x = y"]', equations);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function checkSquare({ equations, conditions }: Problem, names: readonly string[]): void {
  const count = equations.outputs.length;
  if (count === names.length && count > 0) return;
  const unknowns = counted(names.length, "unknown") + (names.length > 0 ? ` (${names.join(", ")})` : "");
  const fix =
    count < names.length
      ? "Add an equation, or move a known quantity from the box to options.parameters"
      : "Give each unknown a range in the box, and leave out an equation that follows from the others";
  const aside = conditions.constraints.length > 0 ? ". A condition such as x > 0 is not an equation" : "";
  throw new RangeError(
    `solve: there must be as many equations as unknowns, got ${counted(count, "equation")} and ${unknowns}. ${fix}${aside}`,
  );
}

/**
 * Finds all the solutions of a system of equations within a box, with proof. It needs no starting guess.
 *
 * A solution at which the curves only touch, or a whole curve of solutions, is reported as `"possible"`. So is one
 * that lies so near the edge of the box that rounding hides on which side it is.
 *
 * @param equations - As many as there are unknowns, such as `"y = x^2"`. A bare expression means "= 0". Conditions
 * such as `"x > 0"` may be added, and do not count as equations.
 * @param box - The range to search for each unknown.
 * @throws `SyntaxError` for a formula that cannot be read, or that has a name without a range.
 * @throws `RangeError` if the counts of equations and unknowns differ, or a range or an option is out of order.
 * @example
 * ```ts
 * const { solutions, complete } = solve(["x^2 + y^2 = 25", "y = x + 1"], { x: [-10, 10], y: [-10, 10] });
 * complete; // => true
 * solutions.map(({ status }) => status); // => ["unique", "unique"]
 * solutions.map(({ box }) => [box.x.lo, box.y.lo]); // => [[-4, -3], [3, 4]]
 * ```
 */
export function solve<Name extends string>(
  equations: string | Expression | readonly (string | Expression)[],
  box: Readonly<Record<Name, Bounds>>,
  options: EquationOptions = {},
): Solutions<Name> {
  const sources = sourcesOf(equations);
  const ranges = readBox("solve", "box", box);
  const names = Object.keys(ranges);
  const parameters = readParameters("solve", options);
  const domain = flatten(Object.values(ranges));
  const budget = new Budget("solve", options, { work: DEFAULT_WORK, tolerance: toleranceFor(domain) });
  const problem = readProblem("solve", sources, names, parameters);
  checkSquare(problem, names);
  if (Object.values(ranges).some(isEmpty)) return { solutions: [], complete: true };

  const search = new SystemSearch(problem, domain, budget);
  const findings = searchAllCases(
    (starts, values) => search.run(starts, values),
    domain,
    problem.parameters,
    budget,
  );
  budget.report(() => ({ steps: budget.steps, pending: search.pending }));
  const named = (box: FlatBox) =>
    Object.fromEntries(names.map((name, axis) => [name, sideOf(box, axis)])) as Record<Name, Interval>;
  const guess = names.find((name) => typeof box[name as Name] === "number");
  if (guess !== undefined && findings.length === 0) {
    const fix = "It takes no starting guess, and found no solution at that exact value";
    throw wrongType("solve", guess, "a range to search, such as [-10, 10]", box[guess as Name], fix);
  }
  const solutions = findings.map(
    ({ box, isUnique, proved = [] }): Solution<Name> => ({
      box: named(box),
      status: isUnique ? "unique" : "possible",
      ...(proved.length > 0 && { proved: proved.map(named) }),
    }),
  );
  return { solutions, complete: search.pending === 0 };
}
