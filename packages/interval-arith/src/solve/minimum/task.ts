import type { Program, Relation } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";

/** One side of a relation minus the other, which is `output` of the program, compared with zero. */
export type Comparison = Exclude<Relation, { parts: unknown }>;

/** A function to minimise. */
export interface Task {
  /** Its output 0 is the objective. The others belong to the constraints. */
  readonly program: Program;
  /** A point is feasible if the objective has a value there and all these hold. */
  readonly constraints: readonly Relation[];
  /** The least box of doubles around the domain. */
  readonly outer: FlatBox;
  /**
   * For each end of the domain, a double that is on or inside it. It differs from `outer` where an end, such as π,
   * is no double. The two ends of a side may then cross.
   */
  readonly inner: FlatBox;
}

export const OBJECTIVE = 0;

export function comparisonsOf(relation: Relation): Comparison[] {
  return "parts" in relation ? relation.parts.flatMap(comparisonsOf) : [relation];
}

/** The same relation between other outputs. */
export function renumbered(relation: Relation, outputFor: (output: number) => number): Relation {
  if (!("parts" in relation)) return { ...relation, output: outputFor(relation.output) };
  return { ...relation, parts: relation.parts.map((part) => renumbered(part, outputFor)) };
}

/** Writes to `box` the least box around `point`, which is within `outer`, that is sure to meet the domain. */
export function witnessOf({ inner }: Task, point: Float64Array, box: FlatBox): FlatBox {
  for (let axis = 0; axis < point.length; axis++) {
    box[2 * axis] = Math.min(point[axis], inner[2 * axis + 1]);
    box[2 * axis + 1] = Math.max(point[axis], inner[2 * axis]);
  }
  return box;
}
