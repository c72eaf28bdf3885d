import type { Interval } from "../../bare/types.ts";
import { type FlatBox, isInside, sideOf } from "../box.ts";
import { EPSILON } from "../linear/rounding.ts";
import { Singularities } from "../singular/singularities.ts";
import { roundestOf } from "../splitting.ts";
import { descend } from "./descent.ts";
import { Feasibility } from "./feasibility.ts";
import { LocalModel } from "./local-model.ts";
import { OBJECTIVE, type Task, witnessOf } from "./task.ts";

/** A local minimum that may be the global one. */
export interface Anchor {
  readonly point: Float64Array;
  readonly value: number;
  /** By output. Only constraints that must hold have one, and an inequality's is not negative. */
  readonly multipliers: Float64Array;
}

const MOST_ANCHORS = 32;

/** Local minima whose values or places agree to this share are taken to be the same. */
const LIKENESS = 2 ** -20;

/** How far inside the constraints to aim, in turn, as multiples of their rounding error. */
const MARGINS = [0, 0, 2, 16, 2 ** 8, 2 ** 14, 2 ** 20];

/** A singular point is approached to within this share of its size, or of 1. */
const CLOSENESS = 2 ** -50;

/** The best that has been found. */
export interface Best {
  /** A value that is proved to be reached or undercut, so at least the minimum. */
  ceiling: number;
  /** A tiny box in which that happens. */
  place?: FlatBox;
  /** The width that rounding and uncertain constants gave that value. */
  noise: number;
  /** The least value at a point that meets the constraints as far as rounding shows, with no proof. */
  hope: number;
}

/** The search for a better upper bound on the minimum. */
export class Incumbent {
  readonly anchors: Anchor[] = [];
  private readonly feasibility: Feasibility;
  private readonly model: LocalModel;
  private singularities: Singularities | undefined;

  constructor(
    private readonly task: Task,
    private readonly best: Best,
  ) {
    this.feasibility = new Feasibility(task);
    this.model = new LocalModel(task);
  }

  get work(): number {
    return this.feasibility.work + this.model.work + (this.singularities?.work ?? 0);
  }

  /** Lowers the ceiling if `point` is feasible and better. False if it is not proved feasible. */
  tryPoint(point: Float64Array, solvesRows = false): boolean {
    const { engine } = this.feasibility;
    const box = this.feasibility.proveNear(point, solvesRows ? this.model.rows : []);
    if (!box) return false;
    this.record(engine.value(OBJECTIVE), box);
    return true;
  }

  /** Tries the roundest point of a box, since jumps, singularities and the edges of domains tend to lie at such. */
  tryRoundest(box: FlatBox): void {
    const point = Float64Array.from({ length: box.length / 2 }, (_, axis) => roundestOf(sideOf(box, axis)));
    if (!this.tryPoint(point)) this.tryBeside(point);
  }

  /** Goes downhill from `start`, and tries where that ends. */
  tryDescent(start: Float64Array, isLate: () => boolean): void {
    const { model, anchors } = this;
    model.chooseRows(start);
    const { point, multipliers } = descend(model, start.slice(), isLate);
    const value = model.derivatives.valueAt(OBJECTIVE, point);
    const isRival = (other: number): boolean =>
      other <= this.best.ceiling + LIKENESS * Math.abs(this.best.ceiling) + LIKENESS ** 2;
    if (!isRival(value)) return;
    const { outer } = this.task;
    // An exact minimiser is often a round number, which the descent has only come near.
    const rounded = point.map((x, axis) => {
      const round = Math.round(x / LIKENESS) * LIKENESS;
      return round >= outer[2 * axis] && round <= outer[2 * axis + 1] && Number.isFinite(round) ? round : x;
    });
    const isRound = this.tryPoint(rounded);
    if (!this.tryFeasibleNear(point) && !isRound) {
      if (model.isNearlyFeasible(point)) this.best.hope = Math.min(this.best.hope, value);
      return;
    }

    const isSame = (x: number, axis: number): boolean =>
      Math.abs(x - point[axis]) <= LIKENESS * model.scaleOf(point, axis);
    if (anchors.some((anchor) => anchor.point.every(isSame) && anchor.value <= value)) return;
    const byOutput = new Float64Array(this.task.program.outputs.length);
    for (const [i, row] of model.rows.entries()) {
      if (this.task.constraints.includes(row) && Number.isFinite(multipliers[i]))
        byOutput[row.output] = row.kind === "=" ? multipliers[i] : Math.max(multipliers[i], 0);
    }
    const others = anchors.filter((anchor) => isRival(anchor.value) && !anchor.point.every(isSame));
    anchors.splice(
      0,
      anchors.length,
      { point, value, multipliers: byOutput },
      ...others.slice(0, MOST_ANCHORS - 1),
    );
  }

  private record({ lo, hi }: Interval, place: FlatBox): void {
    if (!(hi < this.best.ceiling)) return;
    this.best.ceiling = hi;
    this.best.place = place;
    this.best.noise = Math.max(hi - lo, EPSILON * Math.abs(hi));
  }

  /** Tries `start`, and then points ever farther inside the constraints, until one is proved feasible. */
  private tryFeasibleNear(start: Float64Array): boolean {
    let point: Float64Array | undefined = start;
    for (const margin of MARGINS) {
      if (this.tryPoint(point, true)) return true;
      point = this.model.rows.length > 0 ? this.stepInside(point, margin) : undefined;
      if (!point) return false;
    }
    return false;
  }

  /** The nearest point that meets the linearised rows with a margin. Equations need room in the domain too. */
  private stepInside(point: Float64Array, margin: number): Float64Array | undefined {
    const { model } = this;
    const { n, rows, values, gradients, steps } = model;
    const { engine } = this.feasibility;
    if (!model.linearize(point)) return undefined;
    engine.evaluate(witnessOf(this.task, point, new Float64Array(2 * n)));
    const size = Math.max(...point.map(Math.abs), LIKENESS);
    model.pose(point, (i) => {
      const { kind, output } = rows[i];
      if (kind === "=") return -values[i];
      const noise = gradients[i].reduce(
        (sum, slope, axis) => sum + Math.abs(slope) * (Math.abs(point[axis]) || size),
        0,
      );
      return -(margin > 0 ? Math.max(values[i], engine.hi(output)) : values[i]) - margin * EPSILON * noise;
    });
    const room = rows.some(({ kind }) => kind === "=") ? margin * EPSILON * size : 0;
    steps.curvature.fill(0);
    steps.gradient.fill(0);
    for (let axis = 0; axis < n; axis++) {
      const scale = model.scaleOf(point, axis);
      steps.curvature[axis * n + axis] = 1 / (scale * scale);
      if (steps.limits[2 * axis + 1] - steps.limits[2 * axis] <= 2 * room) continue;
      steps.limits[2 * axis] += room;
      steps.limits[2 * axis + 1] -= room;
    }
    return steps.solve(rows.length) === "solved" ? model.advance(point, 1) : undefined;
  }

  /** Where the objective has no value at `point`, as sin(x)/x has none at 0, tries its limit there. */
  private tryBeside(point: Float64Array): void {
    const { inner } = this.task;
    const box = witnessOf(this.task, point, new Float64Array(2 * point.length));
    for (const [axis, x] of point.entries()) {
      const reach = CLOSENESS * Math.max(Math.abs(x), 1);
      if (x + reach <= inner[2 * axis + 1]) box[2 * axis + 1] = Math.max(box[2 * axis + 1], x + reach);
      else if (x - reach >= inner[2 * axis]) box[2 * axis] = Math.min(box[2 * axis], x - reach);
    }
    // The formula may have its value anywhere in the box, so all of that must be in the domain.
    if (!isInside(box, inner) || !this.feasibility.satisfies(box)) return;
    this.singularities ??= new Singularities(this.task.program);
    const { value, isDefined } = this.singularities.bound(box);
    if (isDefined) this.record(value, box);
  }
}
