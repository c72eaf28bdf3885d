import { type Program, ProgramBuilder, type Relation, readRelations } from "../../expr/engine/index.ts";
import { Conditions } from "./conditions.ts";

/** Equations in some unknowns. The variables of its programs are the unknowns, and then the parameters. */
export interface Problem {
  readonly unknowns: number;
  /** Every output must be zero. */
  readonly equations: Program;
  /** Whatever else must hold, such as inequalities. */
  readonly conditions: Conditions;
}

function conjuncts(relation: Relation): Relation[] {
  return relation.kind === "and" ? relation.parts.flatMap(conjuncts) : [relation];
}

export function readProblem(
  caller: string,
  sources: string[],
  unknowns: readonly string[],
  parameters: readonly string[],
): Problem {
  const both = unknowns.find((name) => parameters.includes(name));
  if (both !== undefined)
    throw new RangeError(`${caller}: ${both} cannot be both an unknown and a parameter`);
  const { program, relations } = readRelations(caller, sources, { variables: [...unknowns, ...parameters] });
  const parts = relations.flatMap(conjuncts);
  const differences = parts.flatMap((part) => (part.kind === "=" ? program.outputs[part.output] : []));
  const others = parts.filter(({ kind }) => kind !== "=");
  return {
    unknowns: unknowns.length,
    equations: ProgramBuilder.from(program).finish(differences),
    conditions: new Conditions(program, others),
  };
}
