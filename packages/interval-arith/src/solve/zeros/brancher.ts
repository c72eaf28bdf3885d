import { Engine } from "../../expr/engine/index.ts";
import { type FlatBox, halvesAlong, hasAnyShrunk, sideOf, widthOf } from "../box.ts";
import { Propagation } from "../contractors/propagation.ts";
import { Relaxation } from "../contractors/relaxation.ts";
import { Revise } from "../contractors/revise.ts";
import { Shaving } from "../contractors/shaving.ts";
import { halvesOf, isVast } from "../splitting.ts";
import { Newton } from "./newton.ts";
import type { Problem } from "./problem.ts";

/** How many sides are shaved in a step. */
const SHAVED_SIDES = 2;

/** The linear relaxation is repeated while a side loses this share of its width. */
const GOOD_PROGRESS = 0.2;
const MOST_RELAXATIONS = 8;

/** One step of the search for the solutions of a system. Its boxes have the unknowns, and then the parameters. */
export class Brancher {
  private readonly engine: Engine;
  private readonly newton: Newton;
  private readonly propagation: Propagation;
  private readonly shaving: Shaving;
  private readonly relaxation: Relaxation;
  private readonly before: FlatBox;
  private readonly inner: FlatBox;
  private readonly scores: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly narrow: number,
  ) {
    const { equations, conditions, unknowns } = problem;
    const dimension = equations.variables.length;
    this.engine = new Engine(equations, "quick");
    this.newton = new Newton(problem);
    const constraints = equations.outputs.map((_, output) => new Revise(this.engine, output, 0, 0));
    this.propagation = new Propagation([...constraints, ...conditions.constraints], dimension);
    this.shaving = new Shaving(this.propagation, dimension, []);
    this.relaxation = new Relaxation(this.engine, unknowns);
    this.before = new Float64Array(2 * dimension);
    this.inner = new Float64Array(2 * dimension);
    this.scores = new Float64Array(unknowns);
  }

  get work(): number {
    return this.engine.work + this.newton.work + this.relaxation.work + this.problem.conditions.work;
  }

  /** Boxes that hold the solutions in `box`, or "final" if `box`, now narrowed, is not worth another step. */
  branch(box: FlatBox, parameters: FlatBox): FlatBox[] | "final" {
    const { before, inner } = this;
    before.set(box);
    if (!this.propagation.contract(box)) return [];
    for (let i = 0; i < MOST_RELAXATIONS; i++) {
      inner.set(box);
      if (!this.relaxation.contract(box)) return [];
      if (!hasAnyShrunk(inner, box, GOOD_PROGRESS)) break;
      if (!this.propagation.contract(box)) return [];
    }
    box.set(parameters, 2 * this.problem.unknowns);
    if (this.newton.apply(box, this.engine) === "none") return [];
    const axes = this.axesByInfluence(box);
    if (axes.length === 0 || this.isLostInNoise(box)) return "final";
    this.shaving.axes = axes.slice(0, SHAVED_SIDES);
    if (!this.shaving.contract(box)) return [];
    box.set(parameters, 2 * this.problem.unknowns);
    if (widthOf(box, axes[0]) < 0.5 * widthOf(before, axes[0])) return [box];
    const next = this.axesByInfluence(box);
    return next.length ? halvesAlong(box, next[0]) : "final";
  }

  /** The sides that can still be cut, by their shares in the variation of each equation (Araya and others, 2013). */
  private axesByInfluence(box: FlatBox): number[] {
    const { scores } = this;
    const { jacobian } = this.newton.step;
    const n = scores.length;
    const smear = (row: number, axis: number): number => {
      const at = 2 * (row * n + axis);
      const slope = Math.min(Math.max(-jacobian[at], jacobian[at + 1]), 1e100);
      return slope > 0 ? slope * Math.min(widthOf(box, axis), 1e200) : 0;
    };
    scores.fill(0);
    for (let row = 0; row < n; row++) {
      let total = 0;
      for (let axis = 0; axis < n; axis++) total += smear(row, axis);
      if (total > 0) for (let axis = 0; axis < n; axis++) scores[axis] += smear(row, axis) / total;
    }
    const axes = [];
    for (let axis = 0; axis < n; axis++)
      if (widthOf(box, axis) > this.narrow && halvesOf(sideOf(box, axis))) axes.push(axis);
    return axes.sort((a, b) => scores[b] - scores[a]);
  }

  private isLostInNoise(box: FlatBox): boolean {
    const { isContinuous, spreads, step } = this.newton;
    const n = this.problem.unknowns;
    for (let row = 0; row < n; row++) {
      const noise = widthOf(step.residual, row);
      let bend = 0;
      for (let axis = 0; axis < n; axis++)
        bend += widthOf(step.jacobian, row * n + axis) * widthOf(box, axis);
      if (!((isContinuous[row] && bend <= 4 * noise) || spreads[row] <= 2 * noise)) return false;
    }
    for (let axis = 0; axis < n; axis++) if (isVast(sideOf(box, axis))) return false;
    return true;
  }
}
