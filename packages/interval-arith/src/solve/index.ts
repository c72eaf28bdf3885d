export type { Bound, Bounds } from "./bounds.ts";
export { type Minimum, minimize } from "./minimize.ts";
export type { EquationOptions, MinimizeProgress, Progress, SolveOptions } from "./options.ts";
export { roots } from "./roots.ts";
export { type Solution, type Solutions, solve } from "./solve.ts";
export type { Root } from "./zeros/root-proof.ts";
