// The values that callers give to variables.
import { outOfRange, show, wrongType } from "@ulpwise/tooling/checks";
import { areBounds, operand } from "../bare/operand.ts";
import { tryParse } from "../bare/text/parse.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { Engine } from "./engine/engine.ts";
import { adviceOnName } from "./syntax/names.ts";
import { readFormulas } from "./syntax/read.ts";

/** Values by name. Only own properties count, so `constructor` and `__proto__` are names like any other. */
export type Bindings<T> = Readonly<Record<string, T>>;

/**
 * What a variable ranges over: an interval, a safe integer, a pair such as `[1, 2]`, or text such as `"5 ± 1"`,
 * `"0.1"` or `"[-pi, pi]"`. Numbers in a pair count as the exact doubles that they are; text is enclosed.
 */
// The array is not typed as a tuple, since TypeScript infers `number[]` for a pair kept in a variable.
export type Value = IntervalLike | string | readonly (number | string)[];

/** Throws unless `bindings`, the argument `name` of `caller`, can map names to values. */
export function checkBindings(caller: string, name: string, bindings: Bindings<unknown>): void {
  if (typeof bindings === "object" && bindings !== null && !(Symbol.iterator in bindings)) return;
  throw wrongType(
    caller,
    name,
    "a plain object that maps names to intervals",
    bindings,
    "Write it like { x: [0, 1] }",
  );
}

/** The value of the variable `name`, which must be bound. */
export function lookUp<T>(caller: string, bindings: Bindings<T>, name: string): T {
  if (Object.hasOwn(bindings, name)) return bindings[name];
  const advice = adviceOnName(name, Object.keys(bindings));
  throw new RangeError(`${caller}: the variable ${show(name)} is not bound${advice && `. ${advice}`}`);
}

function valueOfText(caller: string, name: string, text: string): Interval {
  const literal = tryParse(text);
  if (literal) return literal;
  const program = readFormulas(`${caller}: in ${name}`, [text]);
  if (program.variables.length > 0)
    throw outOfRange(caller, name, "a number or a range without variables", text);
  const value = new Engine(program, "tight").value(0);
  if (value.lo > value.hi) throw outOfRange(caller, name, "a formula that has a value", text);
  return value;
}

function valueOfPair(caller: string, name: string, pair: readonly unknown[]): Interval {
  if (pair.length !== 2)
    throw outOfRange(caller, `the length of ${name}`, "2, for a lower and an upper bound", pair.length);
  const [lo, hi] = (["lo", "hi"] as const).map((side, i) => {
    const end = pair[i];
    if (typeof end === "string") return valueOfText(caller, `${name}[${i}]`, end)[side];
    if (typeof end === "number") return end;
    throw wrongType(caller, `${name}[${i}]`, "a number or text", end);
  });
  if (areBounds(lo, hi)) return unchecked(lo, hi);
  throw new RangeError(
    `${caller}: ${name} must go from a lower bound to an upper one, got [${pair.join(", ")}]`,
  );
}

/** `operand`, for a place that also takes text or a pair. Those are the easier fixes, so its errors offer them. */
export function operandOrAdvice(value: IntervalLike, label: string): Interval {
  try {
    return operand(value, label);
  } catch (error) {
    if (Number.isFinite(value)) (error as Error).message += `. Here the text "${value}" will do too`;
    else if (error instanceof TypeError) error.message += '. Write a range like [0, 1] or "5 ± 1"';
    throw error;
  }
}

/** The interval that the argument or variable `name` of `caller` stands for. It may be the caller's own object. */
export function readValue(caller: string, name: string, value: Value): Interval {
  if (typeof value === "string") return valueOfText(caller, name, value);
  if (Array.isArray(value)) return valueOfPair(caller, name, value);
  return operandOrAdvice(value as IntervalLike, `${caller}: ${name}`);
}

/** Every binding, as a bare interval. */
export function intervalsOf(caller: string, bindings: Bindings<Value>): Record<string, Interval> {
  return Object.fromEntries(
    Object.keys(bindings).map((name) => {
      const { lo, hi } = readValue(caller, name, bindings[name]);
      return [name, unchecked(lo, hi)];
    }),
  );
}

/** Pairs names with values. */
export function named<T>(names: readonly string[], values: readonly T[]): Record<string, T> {
  return Object.fromEntries(names.map((name, i) => [name, values[i]]));
}
