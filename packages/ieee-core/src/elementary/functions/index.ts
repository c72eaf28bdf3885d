// Every entry that uses these functions draws on this file, so the build keeps it all in one chunk. V8 folds the tables and the
// shared balls into the code only while no other chunk imports them, which takes a fifth or more off the time of exp.
// The file needs a definition of its own for that: esbuild sees through one that only re-exports.
import { cos, sin } from "./trig.ts";

export * from "../quick/parameters.ts";
export * from "./bounds.ts";
export * from "./cbrt.ts";
export * from "./exp.ts";
export * from "./hyperbolic.ts";
export * from "./hypot.ts";
export * from "./inverse-hyperbolic.ts";
export * from "./inverse-trig.ts";
export * from "./log.ts";
export * from "./pow.ts";
export * from "./trig.ts";

/**
 * The sine and the cosine of `x` radians as a pair, each correctly rounded.
 *
 * @example
 * ```ts
 * sinCos(1); // => [0.8414709848078965, 0.5403023058681398]
 * ```
 */
export function sinCos(x: number): [sin: number, cos: number] {
  return [sin(x), cos(x)];
}
