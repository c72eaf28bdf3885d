import { Engine, type Program, type Relation, truthOf } from "../expr/engine/index.ts";
import type { FlatBox } from "../solve/box.ts";
import type { Constraint } from "../solve/contractors/contractor.ts";
import { constraintOf } from "../solve/contractors/relation.ts";

/** A pixel or a cell provably holds no solution. */
export const NONE = 0;
export const UNDECIDED = 1;
/** It provably holds one. */
export const SOME = 2;
export type Shade = typeof NONE | typeof UNDECIDED | typeof SOME;

export type Comparison = Extract<Relation, { output: number }>;

/** What a relation comes to on a box: true everywhere, false everywhere, the same as one comparison, or unknown. */
export type Reduced = boolean | Comparison | undefined;

function reduce(relation: Relation, engine: Engine): Reduced {
  if (!("parts" in relation)) return truthOf(relation, engine) ?? relation;
  const neutral = relation.kind === "and";
  let result: Reduced = neutral;
  for (const part of relation.parts) {
    const reduced = reduce(part, engine);
    if (reduced === !neutral) return reduced;
    if (reduced !== neutral) result = result === neutral ? reduced : undefined;
  }
  return result;
}

/** Decides a relation on boxes. */
export class Judge {
  readonly engine: Engine;
  private readonly constraint: Constraint;

  constructor(
    program: Program,
    private readonly relation: Relation,
    mode: "quick" | "tight",
  ) {
    this.engine = new Engine(program, mode);
    this.constraint = constraintOf(this.engine, relation);
  }

  /** Leaves the values on `box` in `engine`. */
  reduce(box: FlatBox): Reduced {
    this.engine.evaluate(box);
    return reduce(this.relation, this.engine);
  }

  /** Whether the last `reduce` found no bound for a side of some comparison. */
  isUnbounded(): boolean {
    const { engine } = this;
    return engine.program.outputs.some((_, output) => engine.hi(output) - engine.lo(output) === Infinity);
  }

  /**
   * Narrows `box` in place without losing a solution. False if there is none. Working back from the relation is what
   * clears a pole or a jump: the range of floor(x) around 1 includes ½, but no x gives that value.
   */
  contract(box: FlatBox): boolean {
    return this.constraint.contract(box);
  }
}
