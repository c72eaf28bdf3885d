// The proofs behind every upper bound on the minimum.
import { CONTINUOUS, DEFINED, Derivatives, Engine, type Relation, truthOf } from "../../expr/engine/index.ts";
import { type FlatBox, sideOf } from "../box.ts";
import { NewtonStep } from "../linear/newton-step.ts";
import { EPSILON } from "../linear/rounding.ts";
import { type Comparison, OBJECTIVE, type Task, witnessOf } from "./task.ts";

/** Each try to prove a zero reaches this many times as far as the last one showed that it may have to. */
const INFLATION = 4;
const MOST_INFLATIONS = 12;

/** Equations, and as many variables to solve them for. */
interface Pivots {
  readonly outputs: number[];
  readonly axes: number[];
}

/** Gaussian elimination with complete pivoting on `rows`, which it destroys. It leaves out rows that depend on others. */
function choosePivots(outputs: readonly number[], rows: readonly Float64Array[]): Pivots {
  const pivots: Pivots = { outputs: [], axes: [] };
  for (const row of rows) {
    const largest = Math.max(...row.map(Math.abs));
    for (let axis = 0; axis < row.length; axis++) row[axis] /= largest;
  }
  for (const left = new Set(rows.keys()); ; ) {
    let best = { index: -1, axis: -1, size: 2 ** -36 };
    for (const index of left)
      for (const [axis, entry] of rows[index].entries())
        if (Math.abs(entry) > best.size) best = { index, axis, size: Math.abs(entry) };
    if (!left.delete(best.index)) return pivots;
    pivots.outputs.push(outputs[best.index]);
    pivots.axes.push(best.axis);
    for (const index of left) {
      const factor = rows[index][best.axis] / rows[best.index][best.axis];
      for (const [axis, entry] of rows[best.index].entries()) rows[index][axis] -= factor * entry;
    }
  }
}

/** Proves that a feasible point exists, at or beside a given one. */
export class Feasibility {
  /** After a proof, holds the objective's range over a box that has a feasible point. */
  readonly engine: Engine;
  private derivatives: Derivatives | undefined;

  constructor(private readonly task: Task) {
    this.engine = new Engine(task.program, "tight");
  }

  get work(): number {
    return this.engine.work + (this.derivatives?.work ?? 0);
  }

  /**
   * Whether the objective has a value and the constraints hold throughout `box`. The equations `solved` are taken
   * to hold, which is right for the point of the box at which they do.
   */
  holdsOn(box: FlatBox, solved: readonly number[] = []): boolean {
    return this.satisfies(box, solved) && (this.engine.flags(OBJECTIVE) & DEFINED) !== 0;
  }

  /** The same for the constraints alone. */
  satisfies(box: FlatBox, solved: readonly number[] = []): boolean {
    const { outputs } = this.task.program;
    const holds = (relation: Relation): boolean => {
      if ("parts" in relation)
        return relation.kind === "and" ? relation.parts.every(holds) : relation.parts.some(holds);
      const isSolved =
        relation.kind === "=" && solved.some((output) => outputs[output] === outputs[relation.output]);
      return isSolved || truthOf(relation, this.engine) === true;
    };
    this.engine.evaluate(box);
    return this.task.constraints.every(holds);
  }

  /** A box with a feasible point: `point`, or else one beside it that solves the equations among `rows` exactly. */
  proveNear(point: Float64Array, rows: readonly Comparison[]): FlatBox | undefined {
    const box = witnessOf(this.task, point, new Float64Array(2 * point.length));
    if (this.holdsOn(box)) return box;
    const equations = rows.filter(({ kind }) => kind === "=").map(({ output }) => output);
    if (equations.length === 0) return undefined;
    this.derivatives ??= new Derivatives(this.task.program, "tight");
    const pivots = choosePivots(
      equations,
      equations.map((output) => this.leverageOn(output, point)),
    );
    const hasZero = pivots.axes.length > 0 && this.surroundZero(box, point, pivots);
    return hasZero && this.holdsOn(box, pivots.outputs) ? box : undefined;
  }

  /** The gradient of an output, with zeros for the variables that have no room to move both ways. */
  private leverageOn(output: number, point: Float64Array): Float64Array {
    const { inner } = this.task;
    const gradient = new Float64Array(point.length);
    this.derivatives?.gradientAt(output, point, gradient);
    return gradient.map((slope, axis) => {
      const room = Math.min(point[axis] - inner[2 * axis], inner[2 * axis + 1] - point[axis]);
      return room > 0 ? slope * Math.min(room, 1 + Math.abs(point[axis])) : 0;
    });
  }

  /**
   * Widens the pivots' sides of `box`, within the domain, until an interval Newton step proves that it holds a zero
   * of their equations (Hansen and Walster, Global Optimization Using Interval Analysis, chapter 15). The residual and
   * the slopes are enclosed over all of the other sides, so there is a zero for each value of those variables.
   */
  private surroundZero(box: FlatBox, point: Float64Array, { outputs, axes }: Pivots): boolean {
    const { inner } = this.task;
    const derivatives = this.derivatives as Derivatives;
    const count = axes.length;
    const newton = new NewtonStep(count);
    const gradient = new Float64Array(box.length);
    const sides = new Float64Array(2 * count);
    for (const [i, output] of outputs.entries()) {
      // The engine holds the outputs on the box as it came, whose pivots' sides are the centre.
      if (!(this.engine.flags(output) & DEFINED)) return false;
      newton.residual.set([this.engine.lo(output), this.engine.hi(output)], 2 * i);
      newton.center[i] = point[axes[i]];
    }
    const radii = axes.map((axis) => Math.max(INFLATION * EPSILON * Math.abs(point[axis]), 2 ** -500));
    for (let tries = 0; tries < MOST_INFLATIONS; tries++) {
      for (const [i, axis] of axes.entries()) {
        sides[2 * i] = box[2 * axis] = Math.max(point[axis] - radii[i], inner[2 * axis]);
        sides[2 * i + 1] = box[2 * axis + 1] = Math.min(point[axis] + radii[i], inner[2 * axis + 1]);
      }
      for (const [i, output] of outputs.entries()) {
        if (!(derivatives.gradient(output, box, gradient) & CONTINUOUS)) return false;
        for (const [j, axis] of axes.entries()) {
          const { lo, hi } = sideOf(gradient, axis);
          newton.jacobian.set([lo, hi], 2 * (i * count + j));
        }
      }
      if (newton.apply(sides) === "unique") {
        for (const [i, axis] of axes.entries()) box.set(sides.subarray(2 * i, 2 * i + 2), 2 * axis);
        return true;
      }
      if (!newton.prepare()) return false;
      for (let i = 0; i < count; i++) radii[i] = INFLATION * Math.max(radii[i], reachOf(newton, i, radii));
      if (!radii.every(Number.isFinite)) return false;
    }
    return false;
  }
}

/** About how far from the centre a Newton step may put the zero along one axis, rounding included. */
function reachOf(
  { preconditioner, residual, jacobian }: NewtonStep,
  axis: number,
  radii: readonly number[],
): number {
  const count = radii.length;
  const sizeAt = (bounds: Float64Array, at: number): number => Math.max(-bounds[2 * at], bounds[2 * at + 1]);
  let reach = 0;
  for (let row = 0; row < count; row++) {
    const swing = radii.reduce((sum, radius, j) => sum + radius * sizeAt(jacobian, row * count + j), 0);
    reach += Math.abs(preconditioner[axis * count + row]) * (sizeAt(residual, row) + EPSILON * swing);
  }
  return reach;
}
