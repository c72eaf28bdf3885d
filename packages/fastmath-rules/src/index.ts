export type { MathUlps } from "./bound/math-ulps.ts";
export { type ErrorBound, type ErrorBoundOptions, errorBound } from "./error-bound.ts";
export { improve } from "./improve/improve.ts";
export type {
  ImproveOptions,
  ImproveProgress,
  ImproveResult,
  ProvedError,
  SampledError,
  SampledPoint,
} from "./improve/types.ts";
export { type OptimizeOptions, optimize } from "./optimize.ts";
export type { Ranges } from "./ranges.ts";
export { rules } from "./rules/built-in.ts";
export { defineRule } from "./rules/define.ts";
export type { Family } from "./rules/families.ts";
export type { Rule } from "./rules/rule.ts";
export type { SourceWarning } from "./source/stray-directives.ts";
export type { OptimizeResult, SourceStep, Step } from "./step.ts";
export { type SourceMap, type TransformOptions, type TransformResult, transform } from "./transform.ts";
