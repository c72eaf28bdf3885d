import { Engine } from "../../expr/engine/index.ts";
import { type FlatBox, halvesAlong, hasAnyShrunk, sideOf, widthOf } from "../box.ts";
import { Propagation } from "../contractors/propagation.ts";
import { Relaxation } from "../contractors/relaxation.ts";
import { Revise } from "../contractors/revise.ts";
import { Shaving } from "../contractors/shaving.ts";
import { isVast, plainCutOf } from "../splitting.ts";
import { Influence } from "./influence.ts";
import { Newton } from "./newton.ts";
import type { Problem } from "./problem.ts";

/** How many sides are shaved in a step. */
const SHAVED_SIDES = 2;

/** The linear relaxation is repeated while a side loses this share of its width. */
const GOOD_PROGRESS = 0.2;
const MOST_RELAXATIONS = 8;

/** A wider side is cut by its exponent. On ranges of ±1e8, that took five times as many steps as halving. */
const WIDEST_TO_HALVE = 2 ** 40;

/** One step of the search for the solutions of a system. Its boxes have the unknowns, and then the parameters. */
export class Brancher {
  private readonly engine: Engine;
  private readonly newton: Newton;
  private readonly influence: Influence;
  private readonly propagation: Propagation;
  private readonly shaving: Shaving;
  private readonly relaxation: Relaxation;
  private readonly atStart: FlatBox;
  private readonly beforeRelaxing: FlatBox;

  /** A side no wider than `narrow` is not cut. */
  constructor(
    private readonly problem: Problem,
    narrow: number,
  ) {
    const { equations, conditions, unknowns } = problem;
    const dimension = equations.variables.length;
    this.engine = new Engine(equations, "quick");
    this.newton = new Newton(problem, this.engine);
    this.influence = new Influence(this.newton, narrow);
    const constraints = equations.outputs.map((_, output) => new Revise(this.engine, output, 0, 0));
    this.propagation = new Propagation([...constraints, ...conditions.constraints], dimension);
    this.shaving = new Shaving(this.propagation, dimension, []);
    this.relaxation = new Relaxation(this.engine, unknowns);
    this.atStart = new Float64Array(2 * dimension);
    this.beforeRelaxing = new Float64Array(2 * dimension);
  }

  get work(): number {
    return this.engine.work + this.newton.work + this.relaxation.work + this.problem.conditions.work;
  }

  /**
   * Boxes that hold the solutions in `box`, or "final" if `box`, now narrowed, is not worth another step.
   * Contraction narrows the parameters too, but a proof must cover all their values, so they are put back.
   */
  branch(box: FlatBox, parameters: FlatBox): FlatBox[] | "final" {
    const { atStart, influence } = this;
    atStart.set(box);
    if (!this.propagation.contract(box) || !this.relax(box)) return [];
    box.set(parameters, 2 * this.problem.unknowns);
    if (this.newton.apply(box) === "none") return [];
    const axes = influence.best(box, SHAVED_SIDES);
    if (axes.length === 0 || this.isLostInNoise(box)) return "final";
    this.shaving.axes = axes;
    if (!this.shaving.contract(box)) return [];
    box.set(parameters, 2 * this.problem.unknowns);
    if (widthOf(box, axes[0]) < widthOf(atStart, axes[0]) / 2) return [box];
    const [axis] = influence.best(box, 1);
    if (axis === undefined) return "final";
    return halvesAlong(
      box,
      axis,
      widthOf(box, axis) <= WIDEST_TO_HALVE ? plainCutOf(sideOf(box, axis)) : undefined,
    );
  }

  private relax(box: FlatBox): boolean {
    for (let round = 0; round < MOST_RELAXATIONS; round++) {
      this.beforeRelaxing.set(box);
      if (!this.relaxation.contract(box)) return false;
      if (!hasAnyShrunk(this.beforeRelaxing, box, GOOD_PROGRESS)) break;
      if (!this.propagation.contract(box)) return false;
    }
    return true;
  }

  /** Whether rounding, or the ranges of the parameters, would blur whatever smaller boxes could show. */
  private isLostInNoise(box: FlatBox): boolean {
    const { isSettled, step } = this.newton;
    // The noise at the centre says little about other orders of magnitude.
    return (
      (step.isBlurred || !isSettled.includes(false)) &&
      !isSettled.some((_, axis) => isVast(sideOf(box, axis)))
    );
  }
}
