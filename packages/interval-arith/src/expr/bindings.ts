import { operand } from "../bare/operand.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { describe, quote } from "../describe.ts";

/** Values by name. Only own properties count, so `constructor` and `__proto__` are names like any other. */
export type Bindings<T> = Readonly<Record<string, T>>;

/** Throws unless `bindings`, the argument `name` of `caller`, can map names to values. */
export function checkBindings(caller: string, name: string, bindings: Bindings<unknown>): void {
  if (typeof bindings === "object" && bindings !== null && !(Symbol.iterator in bindings)) return;
  throw new TypeError(
    `${caller}: ${name} must be a plain object that maps names to intervals, got ${describe(bindings)}`,
  );
}

/** The value of the variable `name`, which must be bound. */
export function lookUp<T>(caller: string, bindings: Bindings<T>, name: string): T {
  if (Object.hasOwn(bindings, name)) return bindings[name];
  throw new RangeError(`${caller}: the variable ${quote(name)} is not bound`);
}

/** The bare interval that `name` is bound to. */
export function lookUpInterval(caller: string, bindings: Bindings<IntervalLike>, name: string): Interval {
  const { lo, hi } = operand(lookUp(caller, bindings, name), `${caller}: ${name}`);
  return unchecked(lo, hi);
}

/** Every binding, as a bare interval. */
export function intervalsOf(caller: string, bindings: Bindings<IntervalLike>): Record<string, Interval> {
  return Object.fromEntries(
    Object.keys(bindings).map((name) => [name, lookUpInterval(caller, bindings, name)]),
  );
}

/** Pairs names with values. */
export function named<T>(names: readonly string[], values: readonly T[]): Record<string, T> {
  return Object.fromEntries(names.map((name, i) => [name, values[i]]));
}
