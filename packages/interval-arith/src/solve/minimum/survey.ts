import {
  CONTINUOUS,
  DEFINED,
  Derivatives,
  Engine,
  type Relation,
  SMOOTH,
  truthOf,
} from "../../expr/engine/index.ts";
import { type FlatBox, widthOf } from "../box.ts";
import type { Method, Region } from "./method.ts";
import { type Comparison, OBJECTIVE, type Task } from "./task.ts";

/** What one evaluation shows of a task on a box. It all stays true of any box within that one. */
export class Survey implements Method {
  /** Holds the range of each output. */
  readonly derivatives: Derivatives;
  /** A row for each output, as `lo, hi, …`. It encloses the slopes of those outputs that are continuous. */
  readonly jacobian: Float64Array;
  /** The comparisons that may decide whether a point of the box is feasible. */
  readonly undecided: Comparison[] = [];
  /** Those of them that hold at every feasible point of the box, except for `!=`. */
  readonly binding: Comparison[] = [];
  readonly dimension: number;
  private readonly engine: Engine | undefined;

  constructor(
    private readonly task: Task,
    mode: "quick" | "tight",
  ) {
    this.dimension = task.program.variables.length;
    this.derivatives = new Derivatives(task.program, mode);
    this.jacobian = new Float64Array(2 * this.dimension * task.program.outputs.length);
    this.engine = task.constraints.length > 0 ? new Engine(task.program, mode) : undefined;
  }

  get work(): number {
    return this.derivatives.work + (this.engine?.work ?? 0);
  }

  /** Surveys the box. False if no point of it is feasible. */
  narrow({ box }: Region): boolean {
    const { engine, derivatives } = this;
    if (engine) {
      engine.evaluate(box);
      this.undecided.length = this.binding.length = 0;
      for (const relation of this.task.constraints) {
        if (truthOf(relation, engine) === false) return false;
        this.collect(relation, engine, true);
      }
    }
    derivatives.jacobian(box, this.jacobian);
    return derivatives.lo(OBJECTIVE) <= derivatives.hi(OBJECTIVE);
  }

  /** Whether every point of the box is feasible. */
  get isFeasible(): boolean {
    return this.undecided.length === 0 && (this.derivatives.flags(OBJECTIVE) & DEFINED) !== 0;
  }

  isContinuous(output: number): boolean {
    return (this.derivatives.flags(output) & CONTINUOUS) !== 0;
  }

  /**
   * Whether a point of `box` can be a minimiser only if no direction within the domain leads downhill from it, by the
   * derivatives there. That fails at a kink, a jump or the edge of a constraint. The box must be bounded too, or
   * its values might approach the infimum without reaching it.
   */
  isOpenGround(box: FlatBox): boolean {
    const { derivatives } = this;
    for (let output = 0; output < this.task.program.outputs.length; output++) {
      const isClear = output === OBJECTIVE || derivatives.hi(output) < 0 || derivatives.lo(output) > 0;
      if (!isClear || !(derivatives.flags(output) & SMOOTH)) return false;
    }
    for (let i = 0; i < box.length; i++) if (!Number.isFinite(box[i])) return false;
    return true;
  }

  leastSlope(output: number, axis: number): number {
    return this.jacobian[2 * (output * this.dimension + axis)];
  }

  greatestSlope(output: number, axis: number): number {
    return this.jacobian[2 * (output * this.dimension + axis) + 1];
  }

  /** About the most that a continuous output changes along one side of `box`. */
  effectOf(output: number, axis: number, box: FlatBox): number {
    return (
      Math.max(this.greatestSlope(output, axis), -this.leastSlope(output, axis)) * widthOf(box, axis) || 0
    );
  }

  private collect(relation: Relation, engine: Engine, isBinding: boolean): void {
    if (truthOf(relation, engine) !== undefined) return;
    if ("parts" in relation) {
      const possible = relation.parts.filter((part) => truthOf(part, engine) !== false);
      const isEachBinding = isBinding && (relation.kind === "and" || possible.length === 1);
      for (const part of possible) this.collect(part, engine, isEachBinding);
    } else {
      this.undecided.push(relation);
      if (isBinding && relation.kind !== "!=") this.binding.push(relation);
    }
  }
}
