import { Derivatives, type Relation } from "../../expr/engine/index.ts";
import { QuadraticProgram } from "../linear/quadratic-program.ts";
import type { Comparison, Task } from "./task.ts";

/** A task near one point, in plain doubles. It guides the search for good points, and no proof rests on it. */
export class LocalModel {
  readonly n: number;
  readonly derivatives: Derivatives;
  readonly steps: QuadraticProgram;
  /** The comparisons to meet: of each set of alternatives, the one that was nearest to holding. */
  rows: Comparison[] = [];
  /** Their values and gradients at the point last linearised. */
  readonly values: Float64Array;
  readonly gradients: readonly Float64Array[];

  constructor(private readonly task: Task) {
    const { program } = task;
    this.n = program.variables.length;
    this.derivatives = new Derivatives(program, "quick");
    this.steps = new QuadraticProgram(this.n, program.outputs.length);
    this.values = new Float64Array(program.outputs.length);
    this.gradients = program.outputs.map(() => new Float64Array(this.n));
  }

  get work(): number {
    return this.derivatives.work + this.steps.work / 4;
  }

  chooseRows(point: Float64Array): void {
    const distanceOf = (rows: Comparison[]): number =>
      rows.reduce((sum, row) => sum + this.violationOf(row, point), 0);
    const rowsOf = (relation: Relation): Comparison[] => {
      if (!("parts" in relation)) return relation.kind === "!=" ? [] : [relation];
      const choices = relation.parts.map(rowsOf);
      if (relation.kind === "and") return choices.flat();
      // A comparison of constants that fails, such as 0.1 > 0.2, is a choice among nothing.
      if (choices.length === 0) return [];
      return choices.reduce((best, rows) => (distanceOf(rows) < distanceOf(best) ? rows : best));
    };
    this.rows = this.task.constraints.flatMap(rowsOf);
  }

  violationOf({ kind, output }: Comparison, point: Float64Array): number {
    const value = this.derivatives.valueAt(output, point);
    return Number.isNaN(value) ? Infinity : Math.max(value, kind === "=" ? -value : 0);
  }

  /** Whether each row is met, or missed by about what rounding the point could explain. */
  isNearlyFeasible(point: Float64Array): boolean {
    const isNear = (row: Comparison, i: number): boolean =>
      this.violationOf(row, point) <=
      2 ** -44 * point.reduce((sum, x, axis) => sum + Math.abs(x * this.gradients[i][axis]), 0);
    return this.linearize(point) && this.rows.every(isNear);
  }

  /** Fills in `values` and `gradients`. False unless all are finite. */
  linearize(point: Float64Array): boolean {
    return this.rows.every(({ output }, i) => {
      this.values[i] = this.derivatives.gradientAt(output, point, this.gradients[i]);
      return Number.isFinite(this.values[i]) && this.gradients[i].every(Number.isFinite);
    });
  }

  /**
   * Asks of the next step that it stay within the domain, and change each linearised row by `changeOf(i)`:
   * exactly for an equation, and at most for an inequality.
   */
  pose(point: Float64Array, changeOf: (row: number) => number): void {
    const { n, rows } = this;
    const { forms, limits } = this.steps;
    for (let axis = 0; axis < n; axis++) {
      limits[2 * axis] = this.task.outer[2 * axis] - point[axis];
      limits[2 * axis + 1] = this.task.outer[2 * axis + 1] - point[axis];
    }
    for (const [i, { kind }] of rows.entries()) {
      forms.set(this.gradients[i], i * n);
      limits[2 * (n + i) + 1] = changeOf(i);
      limits[2 * (n + i)] = kind === "=" ? limits[2 * (n + i) + 1] : -Infinity;
    }
  }

  /** The point after the share `length` of the last step. It lands exactly on the ends of the domain that bind. */
  advance(point: Float64Array, length: number): Float64Array {
    const { outer } = this.task;
    const { solution, multipliers, limits } = this.steps;
    return point.map((x, axis) => {
      const end = multipliers[axis] > 0 ? 2 * axis + 1 : 2 * axis;
      if (length === 1 && multipliers[axis] !== 0 && limits[end] === outer[end] - x) return outer[end];
      return Math.min(Math.max(x + length * solution[axis], outer[2 * axis]), outer[2 * axis + 1]);
    });
  }

  /** The distance along an axis that counts as far from `point`. */
  scaleOf(point: Float64Array, axis: number): number {
    const width = this.task.outer[2 * axis + 1] - this.task.outer[2 * axis];
    return Math.min(width || 1, 1024 * Math.max(Math.abs(point[axis]), 2 ** -4));
  }
}
