import { outOfRange, wrongType } from "./errors.ts";

interface Types {
  number: number;
  bigint: bigint;
  string: string;
  boolean: boolean;
  function: (...parameters: never[]) => unknown;
}

/** Throws a `TypeError` unless `typeof value` is `type`. */
export function checkType<Name extends keyof Types>(
  caller: string,
  argument: string,
  value: unknown,
  type: Name,
): asserts value is Types[Name] {
  const actual = typeof value;
  if (actual !== type) throw wrongType(caller, argument, `a ${type}`, value);
}

/** Throws a `TypeError` unless `value` is a number. On a hot path, V8 folds this where it may not fold `checkType`. */
export function checkNumber(caller: string, argument: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongType(caller, argument, "a number", value);
}

/** Throws a `TypeError` unless `value` is a function. */
export function checkFunction(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "function") throw wrongType(caller, argument, "a function", value);
}

/** Throws a `TypeError` unless `value` is an object, as options must be. */
export function checkObject(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "object" || value === null) throw wrongType(caller, argument, "an object", value);
}

/** Throws a `TypeError` unless `value` can be looped over. */
export function checkIterable(caller: string, argument: string, value: unknown): void {
  const iterator = (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (typeof iterator !== "function") throw wrongType(caller, argument, "iterable", value);
}

/** Throws unless `value` is an integer from `least` to `most`. */
export function checkInteger(
  caller: string,
  argument: string,
  value: number,
  least = -Infinity,
  most = Infinity,
): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  checkNumber(caller, argument, value);
  const range = most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? ` from ${least} up` : "";
  throw outOfRange(caller, argument, `an integer${range}`, value);
}
