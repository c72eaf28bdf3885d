import { Engine, type Program, ProgramBuilder } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";

/**
 * Turns each uncertain constant of a program, such as `(9.81 ± 0.02)`, into a further variable, and gives the ranges
 * of those. As parameters, they can be cut into cases.
 */
export function liftUncertain(program: Program): { program: Program; ranges: FlatBox } {
  const uncertain = [...program.steps.keys()].filter((step) => program.steps[step].operation === "between");
  if (uncertain.length === 0) return { program, ranges: new Float64Array(0) };
  // An engine works out its constants at once. No formula can spell these names.
  const { values } = new Engine(program, "tight");
  const builder = new ProgramBuilder(program.variables);
  const variables = new Map(uncertain.map((step) => [step, builder.variable(`constant ${step}`)]));
  return {
    program: builder.finish(
      program.outputs.map((output) => builder.copy(program, output, (step) => variables.get(step))),
    ),
    ranges: Float64Array.from(uncertain.flatMap((step) => [values[2 * step], values[2 * step + 1]])),
  };
}
