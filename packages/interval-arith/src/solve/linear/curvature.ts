import { factorize, solveLower } from "./cholesky.ts";
import { above, below, middleOf, radiusOf, sumError } from "./rounding.ts";

/**
 * Finds numbers σ with dᵀ H d ≥ Σ σ[i] d[i]² for every d, and every symmetric H in an interval matrix.
 *
 * For any matrix L, dᵀ H d ≥ dᵀ E d with E = H − L Lᵀ. For any positive s, 2 |d[i] d[j]| ≤ d[i]² s[j]/s[i] +
 * d[j]² s[i]/s[j]. So σ[i] = E[i][i] − Σ |E[i][j]| s[j]/s[i] will do, over j ≠ i. The rest only chooses L and s.
 */
export class CurvatureBound {
  /** H, row by row, as `lo, hi, …`. Only its lower triangle is read. */
  readonly hessian: Float64Array;
  /** How far below zero each σ may be without harm. */
  readonly allowances: Float64Array;
  readonly sigmas: Float64Array;
  private readonly scales: Float64Array;
  private readonly factor: Float64Array;
  private readonly column: Float64Array;

  constructor(private readonly n: number) {
    this.hessian = new Float64Array(2 * n * n);
    this.allowances = new Float64Array(n);
    this.sigmas = new Float64Array(n);
    this.scales = new Float64Array(n);
    this.factor = new Float64Array(n * n);
    this.column = new Float64Array(n);
  }

  /** Computes `sigmas`. False if H is plainly not convex, or is unbounded. */
  compute(): boolean {
    const { n, hessian, scales, factor, sigmas } = this;
    for (let i = 0; i < n; i++) {
      const diagonal = hessian[2 * (i * n + i)] + this.allowances[i];
      if (!(diagonal >= 0 && diagonal < Infinity)) return false;
      scales[i] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
    }
    if (this.factorWith(0)) this.factorWith(this.safeShift());

    sigmas.fill(0);
    const burdens = this.column.fill(0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        let product = 0;
        let magnitude = 0;
        for (let k = 0; k <= j; k++) {
          product += factor[i * n + k] * factor[j * n + k];
          magnitude += Math.abs(factor[i * n + k] * factor[j * n + k]);
        }
        const error = sumError(n, magnitude);
        const least = below(hessian[2 * (i * n + j)] - (product + error));
        const greatest = above(hessian[2 * (i * n + j) + 1] - (product - error));
        if (i === j) {
          sigmas[i] = least;
        } else {
          burdens[i] += Math.max(greatest, -least) * (scales[j] / scales[i]);
          burdens[j] += Math.max(greatest, -least) * (scales[i] / scales[j]);
        }
      }
    }
    for (let i = 0; i < n; i++) sigmas[i] = below(sigmas[i] - (burdens[i] + sumError(n + 1, burdens[i])));
    return sigmas.every(Number.isFinite);
  }

  /** Factorises the middle of H, less what its radii will cost and `shift` times its diagonal. */
  private factorWith(shift: number): boolean {
    const { n, hessian, scales, factor } = this;
    for (let i = 0; i < n; i++) {
      factor[i * n + i] = (hessian[2 * (i * n + i)] + this.allowances[i]) * (1 - shift);
      for (let j = 0; j < i; j++) {
        const at = 2 * (i * n + j);
        factor[i * n + j] = middleOf(hessian[at], hessian[at + 1]);
        const radius = radiusOf(hessian[at], hessian[at + 1], factor[i * n + j]);
        factor[i * n + i] -= radius * (scales[j] / scales[i]);
        factor[j * n + j] -= radius * (scales[i] / scales[j]);
      }
    }
    return factorize(factor, n);
  }

  /** Half of 1 / trace(M⁻¹), which is at most the least eigenvalue of M, the factorised matrix times the scales. */
  private safeShift(): number {
    const { n, column } = this;
    let trace = 0;
    for (let i = 0; i < n; i++) {
      column.fill(0)[i] = 1 / this.scales[i];
      solveLower(this.factor, n, column);
      for (let j = i; j < n; j++) trace += column[j] * column[j];
    }
    return 0.5 / trace;
  }
}
