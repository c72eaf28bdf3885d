import { CONTINUOUS, Derivatives, type Engine } from "../../expr/engine/index.ts";
import { type FlatBox, widthOf } from "../box.ts";
import { NewtonStep, type Verdict } from "../linear/newton-step.ts";
import { middleOf } from "../linear/rounding.ts";
import type { Problem } from "./problem.ts";

/** The interval Newton method on the equations of a problem. A verdict holds for each value of the parameters. */
export class Newton {
  /** Holds the Jacobian on the last box, and the values at its centre. */
  readonly step: NewtonStep;
  /** By equation: whether it is continuous on the last box, and the width of its range there. */
  readonly isContinuous: boolean[];
  readonly spreads: number[];
  private readonly derivatives: Derivatives;
  private readonly center: FlatBox;
  private steps = 0;

  constructor(private readonly problem: Problem) {
    this.step = new NewtonStep(problem.unknowns);
    this.derivatives = new Derivatives(problem.equations, "quick", problem.unknowns);
    this.center = new Float64Array(2 * problem.equations.variables.length);
    this.isContinuous = problem.equations.outputs.map(() => false);
    this.spreads = problem.equations.outputs.map(() => 0);
  }

  /** In the units of the engine, in which the matrix product of a step costs about n³ / 2. */
  get work(): number {
    return this.derivatives.work + (this.steps * this.problem.unknowns ** 3) / 2;
  }

  /** Narrows the unknowns of `box` in place. `engine` gives the values at the centre, which set the sharpness. */
  apply(box: FlatBox, engine: Engine): Verdict {
    const { step, derivatives, center, isContinuous } = this;
    const { unknowns } = this.problem;
    let isBounded = true;
    center.set(box);
    for (let axis = 0; axis < unknowns; axis++) {
      const middle = middleOf(box[2 * axis], box[2 * axis + 1]);
      if (widthOf(box, axis) < Infinity) step.center[axis] = center[2 * axis] = center[2 * axis + 1] = middle;
      else isBounded = false;
    }
    engine.evaluate(center);
    derivatives.jacobian(box, step.jacobian);
    for (let row = 0; row < unknowns; row++) {
      isContinuous[row] = (derivatives.flags(row) & CONTINUOUS) !== 0;
      this.spreads[row] = derivatives.hi(row) - derivatives.lo(row);
      step.residual[2 * row] = engine.lo(row);
      step.residual[2 * row + 1] = engine.hi(row);
    }
    if (!isBounded || isContinuous.includes(false)) return "unknown";
    this.steps++;
    return step.apply(box);
  }
}
