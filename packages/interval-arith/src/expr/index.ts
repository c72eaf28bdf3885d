export type { Bindings, Value } from "./bindings.ts";
export type { Column } from "./columns/arguments.ts";
export { type CompileOptions, compile } from "./compile.ts";
export type { Expression } from "./expression.ts";
export type { Arithmetic } from "./foreign.ts";
