import { CONTINUOUS, Derivatives, type Engine } from "../../expr/engine/index.ts";
import { type FlatBox, widthOf } from "../box.ts";
import { NewtonStep, type Verdict } from "../linear/newton-step.ts";
import { middleOf } from "../linear/rounding.ts";
import type { System } from "./problem.ts";

/** The interval Newton method on the equations of a system. A verdict holds for each value of the parameters. */
export class Newton {
  /** Holds the Jacobian on the last box, and the values at its centre. */
  readonly step: NewtonStep;
  /**
   * By equation: whether it is as good as linear or constant on the last box, beside the width of its value at the
   * centre, which comes from rounding and from the parameters.
   */
  readonly isSettled: boolean[];
  private readonly derivatives: Derivatives;
  private readonly center: FlatBox;
  private steps = 0;

  /** `engine` gives the values at the centre, which set the sharpness. */
  constructor(
    private readonly system: System,
    private readonly engine: Engine,
  ) {
    this.step = new NewtonStep(system.unknowns);
    this.derivatives = new Derivatives(system.equations, "quick", system.unknowns);
    this.center = new Float64Array(2 * system.equations.variables.length);
    this.isSettled = system.equations.outputs.map(() => false);
  }

  /** In the units of the engine, in which the matrix product of a step costs about n³ / 2. */
  get work(): number {
    return this.derivatives.work + (this.steps * this.system.unknowns ** 3) / 2;
  }

  /** Narrows the unknowns of `box` in place. */
  apply(box: FlatBox): Verdict {
    const { step, engine, derivatives, center } = this;
    const { unknowns } = this.system;
    let isBounded = true;
    center.set(box);
    for (let axis = 0; axis < unknowns; axis++) {
      const middle = middleOf(box[2 * axis], box[2 * axis + 1]);
      if (widthOf(box, axis) < Infinity) step.center[axis] = center[2 * axis] = center[2 * axis + 1] = middle;
      else isBounded = false;
    }
    engine.evaluate(center);
    const flags = derivatives.jacobian(box, step.jacobian);
    for (let row = 0; row < unknowns; row++) {
      step.residual[2 * row] = engine.lo(row);
      step.residual[2 * row + 1] = engine.hi(row);
      this.isSettled[row] = this.settles(row, box);
    }
    if (!isBounded || (flags & CONTINUOUS) === 0) return step.skip();
    this.steps++;
    return step.apply(box);
  }

  private settles(row: number, box: FlatBox): boolean {
    const { step, derivatives } = this;
    const n = this.system.unknowns;
    const noise = widthOf(step.residual, row);
    if (derivatives.hi(row) - derivatives.lo(row) <= 2 * noise) return true;
    let bend = 0;
    for (let axis = 0; axis < n; axis++) bend += widthOf(step.jacobian, row * n + axis) * widthOf(box, axis);
    return bend <= 4 * noise && (derivatives.flags(row) & CONTINUOUS) !== 0;
  }
}
