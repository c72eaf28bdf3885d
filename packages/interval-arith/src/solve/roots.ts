import type { Bindings } from "../expr/bindings.ts";
import type { Expression } from "../expr/compile.ts";
import { ProgramBuilder } from "../expr/engine/index.ts";
import { isEmpty } from "../index.ts";
import { type Bounds, readBounds } from "./bounds.ts";
import { flatten, sideOf } from "./box.ts";
import { Budget, toleranceFor } from "./budget.ts";
import { readParameters, sourceOf, unknownOf } from "./formulas.ts";
import type { EquationOptions } from "./options.ts";
import { Curve } from "./zeros/curve.ts";
import { type Search, searchAllCases } from "./zeros/parameters.ts";
import { type Problem, readProblem } from "./zeros/problem.ts";
import { proveRoots, type Root } from "./zeros/root-proof.ts";
import { searchRoots } from "./zeros/root-search.ts";

/** Stands in for the unknown of a formula that has none. No formula can spell it. */
const NAMELESS = "the unknown";

/** Conditions alone are solved as 0 = 0 under those conditions. */
function withOneEquation(problem: Problem): Problem {
  const count = problem.equations.outputs.length;
  if (count > 1) throw new RangeError(`roots: one unknown takes one equation, got ${count}`);
  if (count === 1) return problem;
  const builder = new ProgramBuilder(problem.equations.variables);
  return { ...problem, equations: builder.finish([builder.number("0")]) };
}

/** A domain may also be written as the box of the other solvers, which names the unknown. */
function splitDomain(domain: Bounds | Bindings<Bounds>): [name: string | undefined, range: Bounds] {
  const names =
    typeof domain === "object" && domain !== null && !Array.isArray(domain) ? Object.keys(domain) : [];
  if (names.length === 0 || "lo" in (domain as object) || "hi" in (domain as object))
    return [undefined, domain as Bounds];
  const range = (domain as Bindings<Bounds>)[names[0]];
  // Plain numbers, as in { from: 0, to: 1 }, are a misshapen interval and no box.
  if (typeof range === "number") return [undefined, domain as Bounds];
  if (names.length === 1) return [names[0], range];
  throw new RangeError(
    `roots: domain must give the range of one unknown, got ${names.slice(0, 5).join(", ")}. Use solve for several, or move the others to options.parameters`,
  );
}

/**
 * Finds all the roots of an equation in one unknown, with proof. They come as disjoint intervals in ascending order,
 * and no root in `domain` lies outside them.
 *
 * A `"unique"` root is narrowed as far as rounding allows. A root at which the curve only touches zero stays
 * `"possible"`, as does a stretch of roots. A change of sign across a pole or a jump is never taken for a root.
 *
 * @param expression - An equation such as `"cos(x) = x"`, or a bare expression, which means "= 0". It may carry
 * conditions, as in `"x^2 = 2 && x > 0"`. The unknown may have any name, `E` and `e` included.
 * @param domain - The range to search, such as `[0, 1]` or `["-pi", "pi"]`. It may be unbounded, and may name the
 * unknown, as in `{ x: [0, 1] }`.
 * @throws `SyntaxError` for a formula that cannot be read.
 * @throws `RangeError` if it is unclear which name is the unknown, or a range or an option is out of order.
 * @example
 * ```ts
 * const found = roots("x^3 = 4x", [-10, 10]);
 * found.map(({ interval }) => interval.lo); // => [-2, 0, 2]
 * found[0].status; // => "unique"
 *
 * const [side] = roots("s^2 = area", [0, 10], { parameters: { area: [4, 9] } });
 * [String(side.interval), side.status]; // => ["[2, 3]", "unique"]
 * ```
 */
export function roots(
  expression: string | Expression,
  domain: Bounds | Bindings<Bounds>,
  options: EquationOptions = {},
): Root[] {
  const source = sourceOf("roots", "expression", expression);
  const parameters = readParameters("roots", options);
  const [named, range] = splitDomain(domain);
  const unknown = named ?? unknownOf("roots", expression, parameters.names);
  const whole = readBounds("roots", named ?? "domain", range);
  const budget = new Budget("roots", options, { steps: 100_000, tolerance: toleranceFor(flatten([whole])) });
  const problem = withOneEquation(readProblem("roots", [source], [unknown ?? NAMELESS], parameters));
  if (unknown === undefined && parameters.names.length > 0) {
    throw new RangeError(
      `roots: the expression has no unknown, only the parameters ${parameters.names.join(", ")}. Leave the unknown out of options.parameters`,
    );
  }
  const f = new Curve(problem);
  if (isEmpty(whole)) return [];

  let pending = 0;
  const search: Search = (starts, values) => {
    f.parameters = values;
    const left = searchRoots(
      f,
      starts.map((start) => sideOf(start, 0)),
      budget,
    );
    pending += left.pending;
    return proveRoots(f, left.pieces, whole, budget).map(({ interval, status }) => ({
      box: flatten([interval]),
      isUnique: status === "unique",
    }));
  };
  const findings = searchAllCases(search, flatten([whole]), problem.parameters, budget);
  budget.report(() => ({ steps: budget.steps, pending }));
  return findings.map(({ box, isUnique }) => ({
    interval: sideOf(box, 0),
    status: isUnique ? "unique" : "possible",
  }));
}
