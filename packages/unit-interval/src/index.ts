export { BoundError, type BoundErrorKind } from "./bound-error.ts";
export { type BayesInput, ProbabilityInterval } from "./probability-interval.ts";
export { UnitInterval, type UnitIntervalConstraint } from "./unit-interval.ts";
