import { Engine, type Program, type Relation } from "../expr/engine/index.ts";
import type { FlatBox } from "../solve/box.ts";
import type { Constraint } from "../solve/contractors/contractor.ts";
import { constraintOf } from "../solve/contractors/relation.ts";
import { liftSteps } from "../solve/lift.ts";

/** The operations whose values are whole numbers. A comparison gives 0 or 1. */
const STAIRCASES: readonly string[] = [
  "floor",
  "ceil",
  "trunc",
  "roundTiesToEven",
  "roundTiesToAway",
  "roundTiesUp",
  "sign",
  "less",
  "lessEqual",
  "equal",
];

const MOST_BRANCHES = 16;

/**
 * Clears a cell in which several functions jump at once, as in floor(x) + floor(2x) at 1. Their ranges fill the gap
 * of the jump, so each choice of their values is tried apart. This is a plain form of Tupper's branch cut tracking.
 */
export class Branches {
  private readonly steps: number[];
  private readonly engine: Engine;
  /** Of x, y and then the value of each of `steps`. */
  private readonly constraint: Constraint;
  private readonly choice: FlatBox;

  constructor(program: Program, relation: Relation) {
    const { steps } = program;
    this.steps = [...steps.keys()].filter((k) => steps[k].varies && STAIRCASES.includes(steps[k].operation));
    this.engine = new Engine(program, "quick");
    this.constraint = constraintOf(new Engine(liftSteps(program, this.steps), "quick"), relation);
    this.choice = new Float64Array(4 + 2 * this.steps.length);
  }

  refutes(box: FlatBox): boolean {
    const { steps, choice } = this;
    if (steps.length === 0) return false;
    this.engine.evaluate(box);
    const { values } = this.engine;
    // An empty or unbounded range gives no count from 1 to the limit, and nor may one beyond the safe integers.
    const counts = steps.map((k) =>
      Math.max(-values[2 * k], values[2 * k + 1]) < 2 ** 52 ? values[2 * k + 1] - values[2 * k] + 1 : 0,
    );
    const total = counts.reduce((product, count) => product * Math.max(count, 0), 1);
    if (!(total > 1 && total <= MOST_BRANCHES)) return false;
    for (let branch = 0; branch < total; branch++) {
      choice.set(box);
      for (let i = 0, rest = branch; i < steps.length; rest = Math.floor(rest / counts[i++]))
        choice.fill(values[2 * steps[i]] + (rest % counts[i]), 4 + 2 * i, 6 + 2 * i);
      if (this.constraint.contract(choice)) return false;
    }
    return true;
  }
}
