import { Engine, type Program, type Relation, truthOf } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";
import type { Constraint } from "../contractors/contractor.ts";
import { constraintOf } from "../contractors/relation.ts";

/** What a solution must satisfy besides its equations. There may be nothing. */
export class Conditions {
  readonly constraints: readonly Constraint[];
  /** Tight, since solutions often lie exactly on the edge of a condition such as x ≥ 0. */
  private readonly engine: Engine;

  constructor(
    program: Program,
    private readonly parts: Relation[],
  ) {
    this.engine = new Engine(program, "tight");
    this.constraints = parts.map((part) => constraintOf(this.engine, part));
  }

  get work(): number {
    return this.engine.work;
  }

  /** True if they hold at every point of `box`, false if at none, and undefined if neither is proved. */
  truthOn(box: FlatBox): boolean | undefined {
    if (this.parts.length === 0) return true;
    this.engine.evaluate(box);
    return truthOf({ kind: "and", parts: this.parts }, this.engine);
  }
}
