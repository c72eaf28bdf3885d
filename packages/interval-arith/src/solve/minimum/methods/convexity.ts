import type { Interval } from "../../../bare/types.ts";
import { Derivatives, Engine, ProgramBuilder, SMOOTH } from "../../../expr/engine/index.ts";
import { Differentiator } from "../../../expr/program/calculus.ts";
import * as I from "../../../index.ts";
import { extend, type FlatBox, sideOf } from "../../box.ts";
import { CurvatureBound } from "../../linear/curvature.ts";
import type { Anchor } from "../incumbent.ts";
import { type Method, type Region, raise } from "../method.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** At most slope × d + σ d²/2 for each d in `offsets`. */
function leastOfParabola(slope: Interval, sigma: number, offsets: Interval): number {
  const half = I.div(I.point(sigma), 2);
  const nested = I.mul(offsets, I.add(slope, I.mul(half, offsets))).lo;
  const termwise = I.add(I.mul(slope, offsets), I.mul(half, I.sqr(offsets))).lo;
  const vertex = sigma > 0 ? I.div(I.sqr(slope), I.mul(-4, half)).lo : -Infinity;
  return Math.max(nested, termwise, vertex);
}

/** Encloses each d at which slope × d + σ d²/2 is at most `room`, for σ > 0. */
function sublevelOfParabola(slope: Interval, sigma: number, room: Interval): Interval {
  const root = I.sqrt(I.add(I.sqr(slope), I.mul(I.mul(2, I.point(sigma)), room)));
  return I.div(I.sub(I.convexHull(root, I.neg(root)), slope), I.point(sigma));
}

/** Each ρ is this share of the greatest that is allowed. More would blur the curvature of the constraints. */
const STIFFNESS = 1 / 16;

/** L and its derivatives. The variables are those of the task, and then y and ρ for each constraint in turn. */
function lagrangianOf({ program, constraints }: Task): { atAnchor: Engine; overHull: Derivatives } {
  const n = program.variables.length;
  const weights = program.outputs.slice(1).flatMap((_, i) => [`multiplier ${i}`, `stiffness ${i}`]);
  const builder = new ProgramBuilder([...program.variables, ...weights]);
  let root = builder.copy(program, program.outputs[OBJECTIVE]);
  for (const relation of constraints) {
    // An alternative need not hold, so it has no part in L.
    if ("parts" in relation) continue;
    const g = builder.copy(program, program.outputs[relation.output]);
    const y = n + 2 * (relation.output - 1);
    const terms = [
      builder.apply("mul", [y, g]),
      builder.apply("mul", [y + 1, builder.apply("pown", [g], 2)]),
    ];
    root = builder.apply("add", [root, builder.apply("add", terms)]);
  }
  const differentiator = new Differentiator(builder, [root]);
  const slopes = program.variables.map((_, axis) => differentiator.by(axis)[0] ?? builder.number("0"));
  const both = builder.finish([...slopes, root]);
  return { atAnchor: new Engine(both, "tight"), overHull: new Derivatives(both, "quick", n) };
}

/**
 * Settles the neighbourhood of a local minimum c at once, where first derivatives would need ever more boxes as
 * the variables grow in number. Take the anchor's multipliers y, and L = f + Σ (y g + ρ g²) over the constraints.
 * At a feasible point g = 0, or else g < 0 ≤ y, so L ≤ f there provided that ρ |g| ≤ |y|. The squares make L convex
 * across the constraints that bind. By Taylor's theorem, on any box around c on which L is smooth,
 *
 *     L(c + d) ≥ L(c) + Σ (∂L(c)[i] d[i] + σ[i] d[i]²/2),   where σ bounds the curvature of L over that box.
 */
export class Convexity implements Method {
  private readonly n: number;
  private readonly curvature: CurvatureBound;
  private readonly jacobian: Float64Array;
  /** Boxes of the variables of L: around both the anchor and the region, and at the anchor. */
  private readonly hull: FlatBox;
  private readonly center: FlatBox;
  private readonly constraints: Engine | undefined;
  /** The outputs of both are the derivatives of L, and then L. */
  private lagrangian: ReturnType<typeof lagrangianOf> | undefined;
  private calls = 0;

  constructor(
    private readonly task: Task,
    private readonly anchors: readonly Anchor[],
  ) {
    const { variables, outputs } = task.program;
    this.n = variables.length;
    this.curvature = new CurvatureBound(this.n);
    this.jacobian = new Float64Array(2 * this.n * (this.n + 1));
    this.hull = new Float64Array(2 * this.n + 4 * (outputs.length - 1));
    this.center = this.hull.slice();
    this.constraints = outputs.length > 1 ? new Engine(task.program, "quick") : undefined;
  }

  get work(): number {
    const { n, lagrangian } = this;
    const evaluations = lagrangian ? 2 * lagrangian.atAnchor.work + lagrangian.overHull.work : 0;
    return evaluations + (this.constraints?.work ?? 0) + this.calls * n * (100 + (n * n) / 4);
  }

  narrow(region: Region, ceiling: number): boolean {
    const { n, curvature } = this;
    const { box } = region;
    const anchor = this.anchors.find(({ point }) => isNear(point, box));
    if (!anchor) return true;
    this.place(anchor, box);
    this.lagrangian ??= lagrangianOf(this.task);
    const { atAnchor, overHull } = this.lagrangian;
    if (!(overHull.jacobian(this.hull, this.jacobian) & SMOOTH)) return true;
    atAnchor.evaluate(this.center);
    this.calls++;

    const offsets = Array.from(anchor.point, (c, axis) => I.sub(sideOf(box, axis), I.point(c)));
    for (const [axis, offset] of offsets.entries()) {
      // On a side that only leads uphill, the slope outweighs some concavity.
      const slope = atAnchor.value(axis);
      const isUphill = (offset.lo >= 0 && slope.lo > 0) || (offset.hi <= 0 && slope.hi < 0);
      curvature.allowances[axis] = isUphill ? Math.min(I.mig(slope) / I.mag(offset), 2 ** 100) : 0;
    }
    curvature.hessian.set(this.jacobian.subarray(0, 2 * n * n));
    if (!curvature.compute()) return true;

    const { sigmas } = curvature;
    const leasts = offsets.map((offset, axis) => leastOfParabola(atAnchor.value(axis), sigmas[axis], offset));
    if (!leasts.every(Number.isFinite)) return true;
    const least = leasts.reduce((sum, term) => I.add(sum, I.point(term)), atAnchor.value(n)).lo;
    if (!raise(region, least, ceiling)) return false;
    for (let axis = 0; axis < n && Number.isFinite(ceiling - least); axis++) {
      if (!(sigmas[axis] > 0)) continue;
      const room = I.add(I.sub(I.point(ceiling), I.point(least)), I.point(leasts[axis]));
      const kept = I.add(
        I.point(anchor.point[axis]),
        sublevelOfParabola(atAnchor.value(axis), sigmas[axis], room),
      );
      const { lo, hi } = I.intersection(sideOf(box, axis), kept);
      if (lo > hi) return false;
      box.set([lo, hi], 2 * axis);
    }
    return true;
  }

  /** Fills in `hull` and `center`. */
  private place({ point, multipliers }: Anchor, box: FlatBox): void {
    const { n, hull, center, constraints } = this;
    for (let axis = 0; axis < n; axis++) center.fill(point[axis], 2 * axis, 2 * axis + 2);
    hull.set(box);
    extend(hull.subarray(0, 2 * n), center);
    if (!constraints) return;
    constraints.evaluate(hull);
    for (let output = 1, at = 2 * n; output < multipliers.length; output++, at += 4) {
      const y = multipliers[output];
      const stiffness = (STIFFNESS * Math.abs(y)) / Math.max(constraints.hi(output), -constraints.lo(output));
      center
        .fill(y, at, at + 2)
        .fill(stiffness > 2 ** -900 && stiffness < Infinity ? stiffness : 0, at + 2, at + 4);
    }
    hull.set(center.subarray(2 * n), 2 * n);
  }
}

/** Whether the point is no farther from the box than the box is wide, along every axis. */
function isNear(point: Float64Array, box: FlatBox): boolean {
  for (let axis = 0; axis < point.length; axis++) {
    const width = box[2 * axis + 1] - box[2 * axis];
    if (point[axis] < box[2 * axis] - width || point[axis] > box[2 * axis + 1] + width) return false;
  }
  return true;
}
