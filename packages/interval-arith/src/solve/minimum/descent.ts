// Sequential quadratic programming, with Powell's damped BFGS update and his penalty for the line search
// (Nocedal and Wright, Numerical Optimization, §18.3). It finds good points quickly, and proves nothing.
import type { LocalModel } from "./local-model.ts";
import { OBJECTIVE } from "./task.ts";

const MOST_ITERATIONS_PER_VARIABLE = 25;
const MOST_HALVINGS = 30;

/** The share of the decrease that a step promises which it must deliver. */
const SUFFICIENT = 1e-4;

/** The shares of the constraints' violation that a step tries to remove, in turn. */
const AMBITIONS = [1, 1 / 4, 1 / 32];

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** Where a descent ended. */
export interface LocalMinimum {
  readonly point: Float64Array;
  /** By row of the model. */
  readonly multipliers: Float64Array;
}

/** Makes `curvature` agree with a change of gradient along a step, as far as it can while staying positive definite. */
function update(curvature: Float64Array, step: Float64Array, change: Float64Array, isFirst: boolean): void {
  const n = step.length;
  const image = step.map((_, i) => dot(step, curvature.subarray(i * n)));
  const seen = dot(step, change);
  let expected = dot(step, image);
  if (!(expected > 0 && Number.isFinite(expected + seen))) return;
  if (isFirst && seen > 0) {
    const scale = seen / expected;
    for (let i = 0; i < n * n; i++) curvature[i] *= scale;
    for (let i = 0; i < n; i++) image[i] *= scale;
    expected = seen;
  }
  const trust = seen >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - seen);
  const blend = change.map((y, i) => trust * y + (1 - trust) * image[i]);
  const along = dot(step, blend);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++)
      curvature[i * n + j] += (blend[i] * blend[j]) / along - (image[i] * image[j]) / expected;
}

/** Solves for the next step, and returns the share of the violation that it removes, or 0 if there is no step. */
function plan(
  model: LocalModel,
  point: Float64Array,
  curvature: Float64Array,
  gradient: Float64Array,
): number {
  const { steps, values, rows } = model;
  for (const ambition of AMBITIONS) {
    model.pose(point, (i) => -values[i] * (rows[i].kind === "=" || values[i] > 0 ? ambition : 1));
    steps.curvature.set(curvature);
    steps.gradient.set(gradient);
    const outcome = steps.solve(rows.length);
    if (outcome !== "infeasible") return outcome === "solved" ? ambition : 0;
  }
  return 0;
}

/** Goes downhill from `start`, towards a point that meets the model's rows. */
export function descend(model: LocalModel, start: Float64Array, isLate: () => boolean): LocalMinimum {
  const { n, rows, derivatives, steps } = model;
  const gradient = new Float64Array(n);
  const multipliers = new Float64Array(rows.length);
  const penalties = new Float64Array(rows.length);
  const curvature = new Float64Array(n * n);
  const penaltyAt = (x: Float64Array): number =>
    rows.reduce((sum, row, i) => sum + penalties[i] * model.violationOf(row, x), 0);
  const lagrangianGradient = (): Float64Array =>
    gradient.map((g, axis) => multipliers.reduce((sum, y, i) => sum + y * model.gradients[i][axis], g));

  let point = start;
  let value = derivatives.gradientAt(OBJECTIVE, point, gradient);
  if (!Number.isFinite(value) || !model.linearize(point)) return { point, multipliers };
  const steepness = gradient.reduce(
    (most, g, axis) => Math.max(most, Math.abs(g) * model.scaleOf(point, axis)),
    0,
  );
  for (let axis = 0; axis < n; axis++) {
    const scale = model.scaleOf(point, axis);
    curvature[axis * n + axis] = (8 * steepness || 1) / (scale * scale);
  }

  for (let iteration = 0; iteration < MOST_ITERATIONS_PER_VARIABLE * (n + 1) && !isLate(); iteration++) {
    const ambition = plan(model, point, curvature, gradient);
    if (ambition === 0) break;
    multipliers.set(steps.multipliers.subarray(n, n + rows.length));
    for (const [i, y] of multipliers.entries())
      penalties[i] = Math.max(2 * Math.abs(y), penalties[i] / 2 + Math.abs(y));
    const penalty = penaltyAt(point);
    const promise = ambition * penalty - dot(gradient, steps.solution);
    if (!(promise > 2 ** -56 * Math.abs(value))) break;

    let next: Float64Array | undefined;
    for (let halvings = 0, length = 1; !next && halvings < MOST_HALVINGS; halvings++, length /= 2) {
      const trial = model.advance(point, length);
      const gain = value + penalty - (derivatives.valueAt(OBJECTIVE, trial) + penaltyAt(trial));
      if (gain >= SUFFICIENT * length * promise && gain < Infinity) next = trial;
    }
    if (!next) break;
    const [previous, before] = [point, lagrangianGradient()];
    point = next;
    value = derivatives.gradientAt(OBJECTIVE, point, gradient);
    if (!model.linearize(point)) break;
    const change = lagrangianGradient().map((g, axis) => g - before[axis]);
    update(
      curvature,
      point.map((x, axis) => x - previous[axis]),
      change,
      iteration === 0,
    );
  }
  return { point, multipliers };
}
