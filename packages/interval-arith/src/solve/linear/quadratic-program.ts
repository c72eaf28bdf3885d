import { factorize, solveLower, solveUpper } from "./cholesky.ts";

/** "failed" means that rounding got in the way. */
export type Outcome = "solved" | "infeasible" | "failed";

/** A limit counts as met if it is missed by this share of the numbers that are compared. */
const SLACK = 2 ** -42;

function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += a[aStart + i] * b[bStart + i];
  return sum;
}

/**
 * Finds the d that minimises ½ dᵀ H d + gᵀ d, with each unknown and each of some linear forms between two limits,
 * by the dual method of Goldfarb and Idnani (1983). The caller fills in the public arrays down to `limits`.
 * It works in plain doubles, so its answers are suggestions: no proof may rest on their accuracy.
 */
export class QuadraticProgram {
  /** H, which must be positive definite. Only its lower triangle is read, and `solve` destroys it. */
  readonly curvature: Float64Array;
  /** g. */
  readonly gradient: Float64Array;
  /** The coefficients of the forms, a row for each. */
  readonly forms: Float64Array;
  /** As `lo, hi, …`: for the n unknowns, and then for the forms. */
  readonly limits: Float64Array;
  readonly solution: Float64Array;
  /**
   * In the order of `limits`: positive where the upper limit binds, negative where the lower one does.
   * After "infeasible", they weigh the limits so that these contradict each other.
   */
  readonly multipliers: Float64Array;
  /** Multiplications done so far, roughly. */
  work = 0;

  // With H = L Lᵀ and y = Lᵀ d, the task is to find the feasible y nearest to -L⁻¹ g.
  private readonly normals: Float64Array;
  private readonly lengths: Float64Array;
  /** The limits that bind, and by limit, 1 for an upper one and -1 for a lower one. */
  private readonly active: number[] = [];
  private readonly sides: Int8Array;
  /** Their normals, as orthogonal rows of `basis` times the unit triangle `shares`. */
  private readonly basis: Float64Array;
  private readonly squares: Float64Array;
  private readonly shares: Float64Array;
  private readonly rates: Float64Array;

  constructor(
    private readonly n: number,
    mostForms: number,
  ) {
    this.curvature = new Float64Array(n * n);
    this.gradient = new Float64Array(n);
    this.forms = new Float64Array(mostForms * n);
    this.limits = new Float64Array(2 * (n + mostForms));
    this.solution = new Float64Array(n);
    this.multipliers = new Float64Array(n + mostForms);
    this.normals = new Float64Array((n + mostForms) * n);
    this.lengths = new Float64Array(n + mostForms);
    this.sides = new Int8Array(n + mostForms);
    this.basis = new Float64Array((n + 1) * n);
    this.squares = new Float64Array(n + 1);
    this.shares = new Float64Array((n + 1) * n);
    this.rates = new Float64Array(n);
  }

  /** Solves with the first `formCount` forms. */
  solve(formCount: number): Outcome {
    const { n, curvature, normals, solution } = this;
    const count = n + formCount;
    this.work += n * n * count;
    this.multipliers.fill(0);
    if (!factorize(curvature, n)) return "failed";
    normals.fill(0, 0, n * n);
    for (let i = 0; i < n; i++) normals[i * n + i] = 1;
    for (let i = 0; i < formCount * n; i++) normals[n * n + i] = this.forms[i];
    for (let k = 0; k < count; k++) {
      solveLower(curvature, n, normals, k * n);
      this.lengths[k] = Math.sqrt(dot(normals, k * n, normals, k * n, n));
    }
    for (let i = 0; i < n; i++) solution[i] = -this.gradient[i];
    solveLower(curvature, n, solution);
    this.active.length = 0;
    this.sides.fill(0);

    for (let round = 0; round < 4 * count; round++) {
      const worst = this.mostViolated(count);
      if (worst < 0) {
        solveUpper(curvature, n, solution);
        return Number.isFinite(dot(solution, 0, solution, 0, n)) ? "solved" : "failed";
      }
      if (!this.enforce(worst)) return "infeasible";
    }
    return "failed";
  }

  /** The limit that the solution is farthest beyond, whose side it records, or -1. */
  private mostViolated(count: number): number {
    const { n, limits, solution, lengths } = this;
    const size = Math.sqrt(dot(solution, 0, solution, 0, n));
    let worst = -1;
    let side = 0;
    let distance = SLACK * size;
    for (let k = 0; k < count; k++) {
      if (this.sides[k] !== 0) continue;
      const value = dot(this.normals, k * n, solution, 0, n);
      const excess = Math.max(value - limits[2 * k + 1], limits[2 * k] - value);
      if (!(excess / lengths[k] > distance)) continue;
      distance = excess / lengths[k];
      worst = k;
      side = value > limits[2 * k + 1] ? 1 : -1;
    }
    if (worst >= 0) this.sides[worst] = side;
    this.work += count * n;
    return worst;
  }

  /** Moves until limit `k` binds, releasing those that stop binding on the way. False if it cannot be met. */
  private enforce(k: number): boolean {
    const { n, active, sides, multipliers, rates, solution } = this;
    for (;;) {
      const place = active.length;
      this.orthogonalize(k, place);
      // The normal of k is the active normals times `rates`, plus the last row of `basis`.
      let released = -1;
      let toRelease = Infinity;
      for (let i = place - 1; i >= 0; i--) {
        rates[i] = this.shares[place * n + i];
        for (let j = i + 1; j < place; j++) rates[i] -= this.shares[j * n + i] * rates[j];
        const room = Math.abs(multipliers[active[i]]) / rates[i];
        if (rates[i] > 0 && room < toRelease) {
          released = i;
          toRelease = room;
        }
      }
      const isFree = place < n && Math.sqrt(this.squares[place]) > SLACK * this.lengths[k];
      const limit = this.limits[sides[k] > 0 ? 2 * k + 1 : 2 * k];
      const excess = sides[k] * (dot(this.normals, k * n, solution, 0, n) - limit);
      const toBind = isFree ? excess / this.squares[place] : Infinity;
      const isStuck = released < 0 && !isFree;
      if (isStuck) multipliers.fill(0);
      const step = isStuck ? 1 : Math.min(toBind, toRelease);
      for (let i = 0; i < place; i++) multipliers[active[i]] -= sides[active[i]] * step * rates[i];
      multipliers[k] += sides[k] * step;
      if (isStuck) return false;
      if (isFree) for (let i = 0; i < n; i++) solution[i] -= step * this.basis[place * n + i];
      if (released < 0 || toBind <= toRelease) {
        active.push(k);
        return true;
      }
      multipliers[active[released]] = sides[active[released]] = 0;
      active.splice(released, 1);
      for (let i = released; i < active.length; i++) this.orthogonalize(active[i], i);
    }
  }

  /** Makes row `place` of `basis` the part of limit k's normal that the rows before it do not span. */
  private orthogonalize(k: number, place: number): void {
    const { n, basis } = this;
    const row = place * n;
    for (let i = 0; i < n; i++) basis[row + i] = this.sides[k] * this.normals[k * n + i];
    for (let j = 0; j < place; j++) {
      const share = dot(basis, j * n, basis, row, n) / this.squares[j];
      this.shares[row + j] = share;
      for (let i = 0; i < n; i++) basis[row + i] -= share * basis[j * n + i];
    }
    this.squares[place] = dot(basis, row, basis, row, n);
    this.work += 3 * n * (place + 1);
  }
}
