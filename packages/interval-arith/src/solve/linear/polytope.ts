import { above, below, sumError } from "./rounding.ts";
import { Simplex } from "./simplex.ts";

/** A side that reaches this far would gain too little from a better bound. */
const FAR_ENOUGH = 0.9;

/**
 * The points t of the cube [-1, 1]^columns at which |constants[i] + Σ matrix[i][j] t[j]| ≤ slacks[i] for each row i.
 * The simplex method suggests a combination of rows for each bound. The bound is then derived from that combination
 * with all rounding allowed for, so a poor suggestion costs only sharpness (Neumaier and Shcherbina, 2004).
 */
export class Polytope {
  readonly matrix: Float64Array;
  readonly constants: Float64Array;
  readonly slacks: Float64Array;
  /** What `narrow` proved of the first coordinates, as `lo, hi, …`. */
  readonly bounds: Float64Array;
  private readonly simplex: Simplex;
  /** By row: the sum of all its magnitudes, or 0 if it is unbounded and so says nothing. */
  private readonly sizes: Float64Array;
  private readonly weights: Float64Array;
  private readonly combined: Float64Array;
  /** By entry of `bounds`: whether it needs no more work. */
  private readonly isDone: Uint8Array;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
    private readonly bounded: number,
  ) {
    this.matrix = new Float64Array(rows * columns);
    this.constants = new Float64Array(rows);
    this.slacks = new Float64Array(rows);
    this.bounds = new Float64Array(2 * bounded);
    this.simplex = new Simplex(rows, columns);
    this.sizes = new Float64Array(rows);
    this.weights = new Float64Array(rows);
    this.combined = new Float64Array(columns);
    this.isDone = new Uint8Array(2 * bounded);
  }

  /** Multiplications so far, roughly. */
  get work(): number {
    return this.simplex.work;
  }

  /** Computes `bounds`. False if there is provably no point. */
  narrow(): boolean {
    const { simplex, bounds, isDone, columns } = this;
    for (let end = 0; end < bounds.length; end++) bounds[end] = end & 1 ? 1 : -1;
    this.load();
    for (let variable = columns; variable < columns + this.rows; variable++) {
      const isLow = simplex.values[variable] < simplex.lower[variable];
      const goal = isLow ? simplex.lower[variable] : -simplex.upper[variable];
      if (simplex.fallsShort(variable, isLow ? 1 : -1, goal - 1e-10)) return this.derive(variable, -1);
    }
    isDone.fill(0);
    for (let end = this.nearestEnd(); end >= 0; end = this.nearestEnd()) {
      isDone[end] = 1;
      const axis = end >> 1;
      if (simplex.fallsShort(axis, end & 1 ? 1 : -1, FAR_ENOUGH) && !this.derive(axis, axis)) return false;
    }
    return true;
  }

  private load(): void {
    const { rows, columns, matrix, constants, slacks, simplex } = this;
    for (let i = 0; i < rows; i++) {
      let size = Math.abs(constants[i]) + slacks[i];
      for (let j = 0; j < columns; j++) size += Math.abs(matrix[i * columns + j]);
      const isUseful = size > 1e-290 && size < 1e290;
      const scale = 1 / size;
      this.sizes[i] = isUseful ? size : 0;
      for (let j = 0; j < columns; j++)
        simplex.tableau[i * columns + j] = isUseful ? matrix[i * columns + j] * scale : 0;
      simplex.lower[columns + i] = isUseful ? (-constants[i] - slacks[i]) * scale : -1;
      simplex.upper[columns + i] = isUseful ? (slacks[i] - constants[i]) * scale : 1;
    }
    simplex.lower.fill(-1, 0, columns);
    simplex.upper.fill(1, 0, columns);
    simplex.reset();
    simplex.work += 3 * rows * columns;
  }

  /** The bound to work on next, or -1. Ends that the current vertex reaches are struck off (Baharev and others, 2009). */
  private nearestEnd(): number {
    const { isDone } = this;
    let best = -1;
    let furthest = -Infinity;
    for (let end = 0; end < 2 * this.bounded; end++) {
      if (isDone[end] === 1) continue;
      const reach = (end & 1 ? 1 : -1) * this.simplex.values[end >> 1];
      if (reach >= FAR_ENOUGH) isDone[end] = 1;
      else if (reach > furthest) {
        furthest = reach;
        best = end;
      }
    }
    return best;
  }

  /**
   * Combines the rows as the simplex method did for `variable`, and solves the sum for coordinate `axis`, or for
   * none if that is -1. False if the sum holds nowhere. For any weights w, every point has
   * |Σ w[i] constants[i] + Σ combined[j] t[j]| ≤ Σ |w[i]| slacks[i], where combined = wᵀ matrix.
   * Since |t[j]| ≤ 1, the rounding of all these sums adds at most γ(rows + columns) Σ |w[i]| sizes[i].
   */
  private derive(variable: number, axis: number): boolean {
    const { rows, columns, matrix, weights, combined, sizes, bounds } = this;
    this.simplex.multipliers(variable, weights);
    this.simplex.work += rows * columns;
    for (let j = 0; j < columns; j++) combined[j] = 0;
    let constant = 0;
    let spread = 0;
    let magnitude = 0;
    for (let i = 0; i < rows; i++) {
      if (weights[i] === 0 || sizes[i] === 0) continue;
      const weight = weights[i] / sizes[i];
      for (let j = 0; j < columns; j++) combined[j] += weight * matrix[i * columns + j];
      constant += weight * this.constants[i];
      spread += Math.abs(weight) * this.slacks[i];
      magnitude += Math.abs(weight) * sizes[i];
    }
    for (let j = 0; j < columns; j++) if (j !== axis) spread += Math.abs(combined[j]);
    spread += sumError(2 * rows + columns, magnitude);
    if (axis < 0) return !(Math.abs(constant) > spread);

    // The weights make this coefficient about 1. A NaN from overflow fails each test.
    const coefficient = combined[axis];
    if (!(coefficient > 0)) return true;
    const lo = below(below(-constant - spread) / coefficient);
    const hi = above(above(spread - constant) / coefficient);
    if (lo > bounds[2 * axis]) bounds[2 * axis] = lo;
    if (hi < bounds[2 * axis + 1]) bounds[2 * axis + 1] = hi;
    return bounds[2 * axis] <= bounds[2 * axis + 1];
  }
}
