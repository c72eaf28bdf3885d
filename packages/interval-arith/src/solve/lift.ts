import { type Program, ProgramBuilder } from "../expr/engine/index.ts";

/** `program` with a further variable in place of each of these steps. */
export function liftSteps(program: Program, steps: readonly number[]): Program {
  if (steps.length === 0) return program;
  const builder = new ProgramBuilder(program.variables);
  // No formula can spell these names.
  const variables = new Map(steps.map((step) => [step, builder.variable(`step ${step}`)]));
  return builder.finish(
    program.outputs.map((output) => builder.copy(program, output, (step) => variables.get(step))),
  );
}
