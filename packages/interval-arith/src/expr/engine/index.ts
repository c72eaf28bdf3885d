// What the solvers build on. None of it is public.
export type { OperationName } from "../functions/index.ts";
export { CONTINUOUS, DEFINED, type Mode, SMOOTH } from "../kernels/registers.ts";
export { ProgramBuilder } from "../program/builder.ts";
export { differentiate, isChoice, slopesOf } from "../program/calculus.ts";
export { type Program, type Step, stepsOf } from "../program/program.ts";
export { conjunctsOf, type Relation } from "../program/relation.ts";
export type { Names } from "../syntax/names.ts";
export { readFormulas, readRelations } from "../syntax/read.ts";
export { Derivatives } from "./derivatives.ts";
export { Engine, type Tape } from "./engine.ts";
export { Taylor, taylorSlope } from "./taylor.ts";
export { truthOf } from "./truth.ts";
