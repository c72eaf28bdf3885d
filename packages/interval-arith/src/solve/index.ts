export type { Bound, Bounds } from "./bounds.ts";
export { type Integral, integrate } from "./integrate.ts";
export { type Maximum, type Minimum, maximize, minimize } from "./minimize.ts";
export type {
  EquationOptions,
  IntegrateOptions,
  IntegrateProgress,
  MaximizeProgress,
  MinimizeProgress,
  OptimizeOptions,
  Progress,
  RangeProgress,
  SolveOptions,
} from "./options.ts";
export { type Range, range } from "./range.ts";
export { roots } from "./roots.ts";
export { type Solution, type Solutions, solve } from "./solve.ts";
export type { Root } from "./zeros/root-proof.ts";
