// Reads the formulas that solvers are given, and tells their unknowns from their parameters.
import { checkObject, wrongType } from "@ulpwise/tooling/checks";
import type { Expression } from "../expr/compile.ts";
import { readRelations } from "../expr/engine/index.ts";
import { isEmpty } from "../index.ts";
import { readBox } from "./bounds.ts";
import { type FlatBox, flatten } from "./box.ts";
import type { EquationOptions } from "./options.ts";

/** The text of a formula that was given as text or compiled. */
export function sourceOf(caller: string, argument: string, formula: string | Expression): string {
  const source = typeof formula === "string" ? formula : formula?.source;
  if (typeof source === "string") return source;
  const advice =
    typeof formula === "function" ? 'Put the formula itself in quotes, as in "x^2 - 2"' : undefined;
  throw wrongType(caller, argument, "text or come from compile", formula, advice);
}

export function readParameters(
  caller: string,
  options: Pick<EquationOptions, "parameters">,
): { names: string[]; values: FlatBox } {
  checkObject(caller, "options", options);
  const ranges = readBox(caller, "parameters", options.parameters ?? {});
  const names = Object.keys(ranges);
  const empty = names.find((name) => isEmpty(ranges[name]));
  if (empty !== undefined)
    throw new RangeError(`${caller}: the parameter ${empty} is empty, so it has no value`);
  return { names, values: flatten(Object.values(ranges)) };
}

/**
 * The one name in a formula that is no parameter, if it has any. Failing an ordinary variable, that is `E` or `e`:
 * nobody solves for nothing, and Kepler's equation is written with E.
 */
export function unknownOf(
  caller: string,
  formula: string | Expression,
  parameters: readonly string[],
): string | undefined {
  const declared = typeof formula === "string" ? [] : (formula.variables ?? []);
  const isBound = (name: string): boolean => parameters.includes(name) || declared.includes(name);
  const { program } = readRelations(caller, [sourceOf(caller, "expression", formula)], { isBound });
  const free = program.variables.filter((name) => !parameters.includes(name));
  if (free.length > 1) {
    throw new RangeError(
      `${caller}: the expression must have one variable, got ${free.join(", ")}. Give the others values in options.parameters`,
    );
  }
  const letters = program.constants.filter((name) => name === "E" || name === "e");
  if (free.length === 0 && letters.length > 1) {
    throw new RangeError(
      `${caller}: it is unclear whether E or e is the unknown. Give the other a value in options.parameters, or write exp(1) for Euler's number`,
    );
  }
  return free[0] ?? letters[0];
}
