import type { Interval } from "../bare/types.ts";
import type { Bindings } from "../expr/bindings.ts";
import type { Bounds } from "./bounds.ts";

/** How far a search has come. */
export interface Progress {
  /** Steps taken so far. Each narrows or cuts one box. */
  readonly steps: number;
  /** Boxes that wait to be examined. */
  readonly pending: number;
}

/** How far `minimize` has come. */
export interface MinimizeProgress extends Progress {
  /** Encloses the minimum already. */
  readonly minimum: Interval;
}

/** What every solver takes. A spent budget gives a wider answer, never a wrong one. */
export interface SolveOptions<Report = Progress> {
  /**
   * The width to aim for in the answer. By default 1e-10, which `roots` and `solve` scale down for a range
   * that lies within [-1, 1].
   */
  readonly tolerance?: number;
  /**
   * The most steps to take. Without this or `timeLimit`, `roots` takes up to 100,000, and the other solvers
   * stop after a fixed amount of arithmetic, which takes about ten seconds.
   */
  readonly maxSteps?: number;
  /** The most milliseconds to search for. With it, the answer may differ from run to run. */
  readonly timeLimit?: number;
  /** Called every 100 steps and at the end. What it throws ends the search and reaches the caller. */
  readonly onProgress?: (progress: Report) => void;
}

/** What `roots` and `solve` take. */
export interface EquationOptions extends SolveOptions {
  /**
   * Quantities that are known only to lie in a range, such as `{ k: "2 ± 0.1" }`. The answer holds for every choice of
   * them: no solution is outside it, and each `"unique"` part of it holds exactly one.
   */
  readonly parameters?: Bindings<Bounds>;
}

/** What `minimize`, `maximize` and `range` take. */
export interface OptimizeOptions<Report = Progress> extends SolveOptions<Report> {
  /** Relations that a point must meet to count, such as `["x^2 + y^2 <= 1", "x = 2y"]`. */
  readonly constraints?: string | readonly string[];
  /**
   * Quantities that are given and not chosen, such as `{ k: "2 ± 0.1" }`. The answer holds for every value of them, so
   * a minimum or a maximum is as wide as they make it.
   */
  readonly parameters?: Bindings<Bounds>;
}

/** How far `maximize` has come. */
export interface MaximizeProgress extends Progress {
  /** Encloses the maximum already. */
  readonly maximum: Interval;
}

/** How far `range` has come. */
export interface RangeProgress extends Progress {
  /** Encloses every value already. */
  readonly range: Interval;
}

/** How far `integrate` has come. */
export interface IntegrateProgress extends Progress {
  /** Encloses the integral already. */
  readonly value: Interval;
}

/** What `integrate` takes. */
export interface IntegrateOptions extends SolveOptions<IntegrateProgress> {
  /** Quantities that are known only to lie in a range, such as `{ k: "2 ± 0.1" }`. The answer holds for every choice of them. */
  readonly parameters?: Bindings<Bounds>;
}
