import { sum } from "@ulpwise/ieee-core";
import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkObject,
  checkType,
  show,
  wrongType,
} from "@ulpwise/tooling/checks";
import { copyNumbers } from "../copy-numbers.ts";
import { product } from "./product.ts";
import { readNumber } from "./read-number.ts";
import type { Constrained, ConstrainOptions, Constraint } from "./types.ts";

const MAX_ARRAY_LENGTH = 0xffffffff;

/**
 * Makes the functions for a type of your own: the numbers that satisfy `predicate`, branded with `name`.
 *
 * @throws `TypeError` if `name` is not a string or `predicate` not a function.
 * @example
 * ```ts
 * const Latitude = constrain("Latitude", (x) => Math.abs(x) <= 90, { expected: "from -90 to 90" });
 * Latitude.parse("59.9"); // => 59.9
 * Latitude.of(91); // throws RangeError
 * ```
 */
export function constrain<const Name extends string, Parent extends number = number>(
  name: Name,
  predicate: (x: number) => boolean,
  options: ConstrainOptions<Parent> = {},
): Constraint<Parent & Constrained<Name>> {
  type T = Parent & Constrained<Name>;
  checkType("constrain", "name", name, "string");
  checkFunction("constrain", "predicate", predicate);
  checkObject("constrain", "options", options);
  const { within, expected = `a valid ${name}`, error = (message) => new RangeError(message) } = options;
  if (within !== undefined) checkFunction("constrain", "options.within.is", within?.is);
  checkFunction("constrain", "options.error", error);

  const isWithin = within?.is;
  const admits = isWithin === undefined ? predicate : (x: number) => isWithin(x) && predicate(x);
  const is = (value: unknown): value is T => typeof value === "number" && !!admits(value);

  const tryOf = (value: unknown): T | undefined => {
    if (is(value)) return value;
    return Object.is(value, -0) && is(0) ? (0 as T) : undefined;
  };

  const refuse = (operation: string, subject: string, value: unknown): never => {
    checkNumber(`${name}.${operation}`, subject, value);
    throw error(`${name}.${operation}: ${subject} must be ${expected}, got ${show(value)}`, value);
  };

  const check = (operation: string, subject: string, value: unknown): T =>
    tryOf(value) ?? refuse(operation, subject, value);

  const lift = (operation: (...operands: number[]) => number, label?: string) => {
    checkFunction(`${name}.lift`, "operation", operation);
    const caller = typeof label === "string" ? label : operation.name || "lift";
    // Only declared parameters are looked at, since `array.map` passes more.
    const arity = operation.length;
    const settle = (result: number, operands: unknown[]): T => {
      const declared = operands.slice(0, arity);
      for (const [i, operand] of declared.entries())
        checkNumber(`${name}.${caller}`, `argument ${i + 1}`, operand);
      return tryOf(result) ?? refuse(caller, `the result for (${declared.map(show).join(", ")})`, result);
    };
    // Written so that V8 can inline it and never build the array of operands.
    return (...operands: number[]): T => {
      const checked = Math.min(arity, operands.length);
      const isNumeric =
        (checked < 1 || typeof operands[0] === "number") && (checked < 2 || typeof operands[1] === "number");
      const result = isNumeric ? operation(...operands) : NaN;
      return isNumeric && is(result) ? result : settle(result, operands);
    };
  };

  const draw = (operation: string, source: () => number): T => {
    if (typeof source !== "function") throw wrongType(`${name}.${operation}`, "source", "a function", source);
    return check(operation, "the value from source", source());
  };

  const sampleArray = (n: number, source: () => number): T[] => {
    checkInteger(`${name}.sampleArray`, "n", n, 0, MAX_ARRAY_LENGTH);
    checkFunction(`${name}.sampleArray`, "source", source);
    return Array.from({ length: n }, () => draw("sampleArray", source));
  };

  const validate = (value: unknown) => {
    const member = tryOf(value);
    return member === undefined
      ? { issues: [{ message: `Expected ${expected}, got ${show(value)}` }] }
      : { value: member };
  };

  return {
    of: (value) => check("of", "value", value),
    tryOf,
    is,
    unchecked: (value) => value as T,
    parse: (text) => check("parse", "the number", readNumber(`${name}.parse`, text)),
    add: lift((a, b) => a + b, "add"),
    sub: lift((a, b) => a - b, "sub"),
    mul: lift((a, b) => a * b, "mul"),
    div: lift((a, b) => a / b, "div"),
    rem: lift((a, b) => a % b, "rem"),
    neg: lift((a) => -a, "neg"),
    abs: lift(Math.abs, "abs"),
    sum: (values) => check("sum", "the result", sum(copyNumbers(`${name}.sum`, values))),
    product: (values) => check("product", "the result", product(copyNumbers(`${name}.product`, values))),
    lift: lift as Constraint<T>["lift"],
    sample: (source) => draw("sample", source),
    sampleArray,
    sampleComplex: (source) => ({ re: draw("sampleComplex", source), im: draw("sampleComplex", source) }),
    "~standard": { version: 1, vendor: "ulpwise", validate },
  };
}
