import { Engine } from "../../../expr/engine/index.ts";
import type { Constraint } from "../../contractors/contractor.ts";
import { Propagation } from "../../contractors/propagation.ts";
import { constraintOf } from "../../contractors/relation.ts";
import type { Method, Region } from "../method.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** Removes points that break a constraint, or at which the objective exceeds the ceiling or has no value. */
export class Pruning implements Method {
  private readonly engine: Engine;
  private readonly propagation: Propagation;
  private ceiling = Infinity;

  constructor({ program, constraints }: Task, mode: "quick" | "tight") {
    const engine = new Engine(program, mode);
    const belowCeiling: Constraint = {
      axes: engine.axesOf(OBJECTIVE),
      contract: (box) => engine.contract(OBJECTIVE, box, -Infinity, this.ceiling),
    };
    const all = [...constraints.map((relation) => constraintOf(engine, relation)), belowCeiling];
    this.engine = engine;
    this.propagation = new Propagation(all, program.variables.length);
  }

  get work(): number {
    return this.engine.work;
  }

  narrow({ box }: Region, ceiling: number): boolean {
    this.ceiling = ceiling;
    return this.propagation.contract(box);
  }
}
