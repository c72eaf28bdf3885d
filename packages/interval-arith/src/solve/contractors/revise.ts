import type { Engine } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";
import type { Constraint } from "./contractor.ts";

/** HC4-revise: the constraint that one output of an engine has a value, from `lo` to `hi`. */
export class Revise implements Constraint {
  readonly axes: readonly number[];

  constructor(
    private readonly engine: Engine,
    private readonly output: number,
    private readonly lo: number,
    private readonly hi: number,
  ) {
    this.axes = engine.axesOf(output);
  }

  contract(box: FlatBox): boolean {
    return this.engine.contract(this.output, box, this.lo, this.hi);
  }
}
