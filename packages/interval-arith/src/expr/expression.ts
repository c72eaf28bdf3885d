import type { Interval } from "../bare/types.ts";
import type { DecoratedInterval } from "../decorated/types.ts";
import type { Bindings, Value } from "./bindings.ts";
import type { Column } from "./columns/arguments.ts";
import type { Arithmetic } from "./foreign.ts";

/**
 * A compiled formula. Its methods take an `env` that gives each variable a range, and need no `this`. They throw
 * `RangeError` for a variable that is not bound, and `SyntaxError` if the text is a relation, which has no value.
 */
export interface Expression {
  /** The text that was compiled. */
  readonly source: string;
  /** The names of the variables: those given to `compile`, or else in order of first appearance. */
  readonly variables: readonly string[];
  /** The names that were read as constants, such as `pi` and `E`, in order of first appearance. */
  readonly constants: readonly string[];
  /** An interval that holds the value at every point of `env` where the formula has one. */
  evaluate(env?: Bindings<Value>): Interval;
  /** The same, with what was proved on the way. A bare interval in `env` is decorated as by `newDec`. */
  evaluateDecorated(env?: Bindings<Value | DecoratedInterval>): DecoratedInterval;
  /**
   * Evaluates many boxes at once, and gives the same bits as `evaluate`. Each variable gets an array of
   * `lo, hi, lo, hi, …`, or one interval for all rows. The result is such an array, in `out` or a new one.
   */
  evaluateMany(columns: Bindings<Column>, out?: Float64Array): Float64Array;
  /** Evaluates in another arithmetic, such as `withPrecision(bits)`. Values of `env` reach it as they are. */
  evaluateWith<T>(arithmetic: Arithmetic<T>, env?: Bindings<NoInfer<T>>): T;
  /**
   * Encloses each partial derivative, by variable, wherever no operation is at a kink or a jump. If
   * `evaluateDecorated` gives "com" or "dac", they enclose the slopes between any two points, across kinks too.
   */
  gradient(env?: Bindings<Value>): Record<string, Interval>;
  /**
   * `env`, narrowed without losing a point at which the value is in `target`. If it finds that there is
   * none, every variable is empty. Other names in `env` pass through, so that calls can be chained.
   */
  contract(env: Bindings<Value>, target: Value): Record<string, Interval>;
}
