import { conjunctsOf, Engine, type Program, ProgramBuilder, readRelations } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";
import { liftSteps } from "../lift.ts";
import { Conditions } from "./conditions.ts";

/** Equations in some unknowns. The variables of its programs are the unknowns, and then the parameters. */
export interface System {
  readonly unknowns: number;
  /** Every output must be zero. */
  readonly equations: Program;
}

export interface Problem extends System {
  /** Whatever else must hold, such as inequalities. */
  readonly conditions: Conditions;
  /** The ranges of the parameters. */
  readonly parameters: FlatBox;
}

/** Makes a parameter of each uncertain constant, such as `(9.81 ± 0.02)`, so that it too can be cut into cases. */
function liftUncertain(program: Program): { program: Program; ranges: number[] } {
  const uncertain = [...program.steps.keys()].filter((step) => program.steps[step].operation === "between");
  // An engine works out its constants at once.
  const { values } = new Engine(program, "tight");
  const ranges = uncertain.flatMap((step) => [values[2 * step], values[2 * step + 1]]);
  return { program: liftSteps(program, uncertain), ranges };
}

export function readProblem(
  caller: string,
  sources: string[],
  unknowns: readonly string[],
  { names, values }: { readonly names: readonly string[]; readonly values: FlatBox },
): Problem {
  const both = unknowns.find((name) => names.includes(name));
  if (both !== undefined)
    throw new RangeError(`${caller}: ${both} cannot be both an unknown and a parameter`);
  const read = readRelations(caller, sources, {
    variables: [...unknowns, ...names],
    otherwise: "Give it a range in the box, or a value in options.parameters",
  });
  const { program, ranges } = liftUncertain(read.program);
  const parts = read.relations.flatMap(conjunctsOf);
  const differences = parts.flatMap((part) => (part.kind === "=" ? program.outputs[part.output] : []));
  const others = parts.filter(({ kind }) => kind !== "=");
  return {
    unknowns: unknowns.length,
    equations: ProgramBuilder.from(program).finish(differences),
    conditions: new Conditions(program, others),
    parameters: Float64Array.of(...values, ...ranges),
  };
}
