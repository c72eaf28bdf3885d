import { type FlatBox, widthOf } from "../box.ts";
import { invert } from "./inverse.ts";
import { above, below, middleOf, radiusOf, sumError } from "./rounding.ts";

/** What a Newton step proved of the box that it was given: it holds no zero, exactly one, or neither. */
export type Verdict = "none" | "unique" | "unknown";

/**
 * The preconditioned interval Newton step of Hansen and Sengupta (1981), for f from n variables to n.
 * The caller fills in `center`, `residual` and `jacobian`. f must be defined and continuous on the whole box.
 *
 * Why no zero is lost. For x in the box, f(x) = f(c) + J (x − c) with some J in `jacobian`. So a zero has
 * C J (x − c) = −C f(c) for any matrix C, and row i of this, solved for x[i], is the image computed below.
 *
 * Why "unique" is a proof. If c and every image lie strictly inside the box, then every matrix in
 * `jacobian` is regular and the box holds exactly one zero (Neumaier, Interval Methods for Systems of Equations,
 * theorem 5.1.8). The computed images hold the exact ones, so they are inside only if those are.
 */
export class NewtonStep {
  /** A point c of the box. */
  readonly center: Float64Array;
  /** Encloses f(c), as `lo, hi, …`. */
  readonly residual: Float64Array;
  /** Encloses the slopes between any two points of the box: a row for each equation, as `lo, hi, …`. */
  readonly jacobian: Float64Array;
  /** C, the approximate inverse of the middle of `jacobian`, once `prepare` has succeeded. */
  readonly preconditioner: Float64Array;
  /** Where the last `apply` placed the zeros, before that was cut to the box. Unbounded where it learnt nothing. */
  readonly image: FlatBox;
  /** Whether the width of `residual` did more to widen each image than that of `jacobian`, so a smaller box gains little. */
  isBlurred = false;
  private readonly scratch: Float64Array;
  /** The n rows of [jacobian | residual], as middles and radii. The radii allow for the rounding of a product by C. */
  private readonly middles: Float64Array;
  private readonly radii: Float64Array;
  /** One row of C × [jacobian | residual]. */
  private readonly rowMiddles: Float64Array;
  private readonly rowRadii: Float64Array;

  constructor(private readonly n: number) {
    this.center = new Float64Array(n);
    this.residual = new Float64Array(2 * n);
    this.jacobian = new Float64Array(2 * n * n);
    this.preconditioner = new Float64Array(n * n);
    this.image = new Float64Array(2 * n);
    this.scratch = new Float64Array(n * n);
    this.middles = new Float64Array(n * (n + 1));
    this.radii = new Float64Array(n * (n + 1));
    this.rowMiddles = new Float64Array(n + 1);
    this.rowRadii = new Float64Array(n + 1);
  }

  /** Stands for a step that learnt nothing. */
  skip(): Verdict {
    this.isBlurred = false;
    for (let end = 0; end < this.image.length; end++) this.image[end] = end & 1 ? Infinity : -Infinity;
    return "unknown";
  }

  /** Narrows the first n sides of `box` in place. After "none", its contents are of no use. */
  apply(box: FlatBox): Verdict {
    this.skip();
    if (!this.prepare()) return "unknown";
    const { n, center, rowMiddles, rowRadii } = this;
    let isInterior = true;
    let isBlurred = true;
    for (let i = 0; i < n; i++) {
      this.multiplyRow(i);
      isBlurred &&= this.bendOver(box) <= rowRadii[n];
      // sum ± spread encloses (C f(c))[i] + Σ (C J)[i][j] (x[j] − c[j]) over j ≠ i.
      let sum = rowMiddles[n];
      let spread = rowRadii[n];
      let magnitude = Math.abs(sum);
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        const lo = below(box[2 * j] - center[j]);
        const hi = above(box[2 * j + 1] - center[j]);
        const offset = middleOf(lo, hi);
        const term = rowMiddles[j] * offset;
        sum += term;
        magnitude += Math.abs(term);
        spread += Math.abs(rowMiddles[j]) * radiusOf(lo, hi, offset) + rowRadii[j] * Math.max(-lo, hi);
      }
      spread += sumError(2 * n, magnitude + spread);
      const verdict = this.solveRow(box, i, below(-sum - spread), above(spread - sum));
      if (verdict === "none") return verdict;
      if (verdict === "unknown") isInterior = false;
    }
    this.isBlurred = isBlurred;
    return isInterior ? "unique" : "unknown";
  }

  /** Roughly how far the current row is from linear on `box`. */
  private bendOver(box: FlatBox): number {
    let bend = 0;
    for (let j = 0; j < this.n; j++) bend += (this.rowRadii[j] * widthOf(box, j)) / 2;
    return bend;
  }

  /** Computes `preconditioner`. False if an entry is unbounded, or the middle of `jacobian` seems singular. */
  prepare(): boolean {
    const { n, middles, radii, scratch } = this;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= n; j++) {
        const source = j < n ? this.jacobian : this.residual;
        const at = 2 * (j < n ? i * n + j : i);
        const middle = middleOf(source[at], source[at + 1]);
        const radius = radiusOf(source[at], source[at + 1], middle);
        if (!(radius >= 0 && radius < Infinity)) return false;
        middles[i * (n + 1) + j] = middle;
        radii[i * (n + 1) + j] = middle === 0 ? radius : radius + sumError(n, Math.abs(middle) + radius);
        if (j < n) scratch[i * n + j] = middle;
      }
    }
    return invert(scratch, this.preconditioner, n);
  }

  private multiplyRow(i: number): void {
    const { n, middles, radii, rowMiddles, rowRadii } = this;
    for (let j = 0; j <= n; j++) rowMiddles[j] = rowRadii[j] = 0;
    for (let k = 0; k < n; k++) {
      const factor = this.preconditioner[i * n + k];
      if (factor === 0) continue;
      const size = Math.abs(factor);
      for (let j = 0, at = k * (n + 1); j <= n; j++, at++) {
        rowMiddles[j] += factor * middles[at];
        rowRadii[j] += size * radii[at];
      }
    }
    for (let j = 0; j <= n; j++) rowRadii[j] += sumError(n, rowRadii[j]);
  }

  /** Narrows side i, given that (C J)[i][i] × (x[i] − c[i]) is in [lo, hi]. "unique" if the image is strictly inside. */
  private solveRow(box: FlatBox, i: number, lo: number, hi: number): Verdict {
    const least = below(this.rowMiddles[i] - this.rowRadii[i]);
    const most = above(this.rowMiddles[i] + this.rowRadii[i]);
    const center = this.center[i];
    // The diagonal is near 1, or else of no use. Overflow makes a NaN, which fails each test from here on.
    if (!(most > 0 && most < Infinity && hi - lo < Infinity)) return "unknown";
    let from = -Infinity;
    let to = Infinity;
    if (least > 0) {
      from = below(center + below(lo / (lo < 0 ? least : most)));
      to = above(center + above(hi / (hi > 0 ? least : most)));
    } else if (least < 0 && (lo > 0 || hi < 0)) {
      // A diagonal around zero leaves two rays, with a gap around the centre.
      const gapFrom = above(center + above(lo > 0 ? lo / least : hi / most));
      const gapTo = below(center + below(lo > 0 ? lo / most : hi / least));
      if (box[2 * i] > gapFrom) from = gapTo;
      if (box[2 * i + 1] < gapTo) to = gapFrom;
    }
    this.image[2 * i] = from;
    this.image[2 * i + 1] = to;
    const isInterior =
      Math.min(from, center) > box[2 * i] && Math.max(to, center) < box[2 * i + 1] && least > 0;
    if (from > box[2 * i]) box[2 * i] = from;
    if (to < box[2 * i + 1]) box[2 * i + 1] = to;
    return box[2 * i] > box[2 * i + 1] ? "none" : isInterior ? "unique" : "unknown";
  }
}
