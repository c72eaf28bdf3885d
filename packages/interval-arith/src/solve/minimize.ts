import type { Interval } from "../bare/types.ts";
import { empty } from "../bare/value.ts";
import type { Bindings } from "../expr/bindings.ts";
import type { Expression } from "../expr/compile.ts";
import { isEmpty, neg, wid } from "../index.ts";
import type { Bounds } from "./bounds.ts";
import { Budget } from "./budget.ts";
import { DEFAULT_LIMITS } from "./defaults.ts";
import { Optimization } from "./minimum/optimization.ts";
import { negated, readTask } from "./minimum/reading.ts";
import type { Task } from "./minimum/task.ts";
import type {
  MaximizeProgress,
  MinimizeProgress,
  OptimizeOptions,
  Progress,
  SolveOptions,
} from "./options.ts";

/** What `minimize` proved. */
export interface Minimum {
  /**
   * Encloses the least value (the infimum) over the feasible points: those at which the expression has a value and
   * the constraints hold. It is empty if there are provably none, and reaches up to +∞ until one is proved to exist.
   */
  readonly minimum: Interval;
  /** Together they hold every point at which the minimum is reached. The one with the best point found comes first. */
  readonly boxes: Record<string, Interval>[];
  /** Whether `minimum` is within the tolerance, or empty. */
  readonly converged: boolean;
}

/** What `maximize` proved. */
export interface Maximum {
  /**
   * Encloses the greatest value (the supremum) over the feasible points. It is empty if there are provably none,
   * and reaches down to -∞ until one is proved to exist.
   */
  readonly maximum: Interval;
  /** Together they hold every point at which the maximum is reached. The one with the best point found comes first. */
  readonly boxes: Record<string, Interval>[];
  /** Whether `maximum` is within the tolerance, or empty. */
  readonly converged: boolean;
}

/** `reportOf` turns the least value so far into what `onProgress` gets. */
function optimize<Report>(
  caller: string,
  task: Task,
  ranges: Record<string, Interval>,
  options: SolveOptions<Report>,
  reportOf: (progress: Progress, minimum: Interval) => Report,
): Minimum {
  const budget = new Budget(caller, options, DEFAULT_LIMITS);
  if (Object.values(ranges).some(isEmpty)) {
    budget.report(() => reportOf({ steps: 0, pending: 0 }, empty()));
    return { minimum: empty(), boxes: [], converged: true };
  }
  const optimization = new Optimization(task, options, budget);
  const progress = (): Report =>
    reportOf({ steps: budget.steps, pending: optimization.pending }, optimization.minimum);
  const onStep = (): void => budget.count(progress);
  while (optimization.narrow(onStep));
  optimization.checkEquations(caller);
  optimization.locate(onStep);
  optimization.polish();
  budget.report(progress);

  const { minimum } = optimization;
  return {
    minimum,
    boxes: optimization.boxes.map((sides) => Object.fromEntries([...Object.entries(ranges), ...sides])),
    converged: isEmpty(minimum) || wid(minimum) <= budget.tolerance,
  };
}

/**
 * The global minimum of an expression over `box`, which gives each variable a range, and where it may be reached.
 * Points at which the expression has no value, or a constraint fails, do not count.
 *
 * @throws `RangeError` for a variable that has no range, and for equality constraints that cannot be proved to have
 * a solution, as when one follows from the others. `SyntaxError` as `compile` does.
 * @example
 * ```ts
 * import { format } from "@ulpwise/interval-arith";
 *
 * const box = { x: [-2, 2], y: [-2, 2] };
 * const { minimum, boxes } = minimize("x + y", box, { constraints: ["x^2 + y^2 <= 1"] });
 * format(minimum, { digits: 8 }); // => "[-1.4142136, -1.4142135]"
 * boxes[0].x.lo.toFixed(3); // => "-0.707"
 * ```
 */
export function minimize(
  expression: string | Expression,
  box: Bindings<Bounds>,
  options: OptimizeOptions<MinimizeProgress> = {},
): Minimum {
  const { task, ranges } = readTask("minimize", expression, box, options);

  return optimize("minimize", task, ranges, options, (progress, minimum) => ({ ...progress, minimum }));
}

/**
 * The global maximum of an expression over `box`, and where it may be reached. It is the mirror of {@link minimize}.
 *
 * @throws `RangeError` for a variable that has no range, and for equality constraints that cannot be proved to have
 * a solution, as when one follows from the others. `SyntaxError` as `compile` does.
 * @example
 * ```ts
 * // The largest pen that 20 m of fence can close against a wall.
 * const { maximum } = maximize("x*y", { x: [0, 20], y: [0, 20] }, { constraints: ["2x + y = 20"] });
 * maximum.lo.toFixed(6); // => "50.000000"
 * ```
 */
export function maximize(
  expression: string | Expression,
  box: Bindings<Bounds>,
  options: OptimizeOptions<MaximizeProgress> = {},
): Maximum {
  const { task, ranges } = readTask("maximize", expression, box, options);

  const reportOf = (progress: Progress, least: Interval): MaximizeProgress => ({
    ...progress,
    maximum: neg(least),
  });
  const { minimum, boxes, converged } = optimize("maximize", negated(task), ranges, options, reportOf);
  return { maximum: neg(minimum), boxes, converged };
}
