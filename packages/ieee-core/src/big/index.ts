export type { Rounding } from "../arithmetic/rounding.ts";
export { BigFloat, type BigFloatOperand } from "./big-float.ts";
export type { BigFloatOptions, PrecisionOptions } from "./options.ts";
export type { BigFloatJson } from "./parse.ts";
