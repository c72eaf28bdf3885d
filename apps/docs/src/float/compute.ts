import { Math as Portable } from "@ulpwise/ieee-core/math";
import type { Arithmetic } from "@ulpwise/interval-arith/expr";
import { readConstant } from "../../examples/typed/ranges.ts";

type Operation = (...operands: number[]) => number;

const OPERATIONS: Record<string, Operation> = {
  ...Object.fromEntries(
    Object.getOwnPropertyNames(Portable)
      .map((name) => [name, Reflect.get(Portable, name)])
      .filter(([, member]) => typeof member === "function"),
  ),
  neg: (x) => -x,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  logOfE: (base) => (base === 2 ? Math.LOG2E : Math.LOG10E),
};

/** A formula works these out exactly, which would hide the very rounding that this page is for. */
const JUMPS = /round|floor|ceil|trunc|mod|sign|sgn|\?/;

/** `text` with `Number.EPSILON` and its kin written out. */
export function withoutNamedLimits(text: string): string {
  return text.replace(/Number\.([A-Z_]+|NaN)\b/g, (written, name) =>
    String(Reflect.get(Number, name) ?? written),
  );
}

/** The value that a program gets for a formula, if it reads numbers with `parse` and rounds each step with `round`. */
export function compute(text: string, parse: (text: string) => number, round: (x: number) => number): number {
  if (JUMPS.test(text)) throw new Error("Roundings and conditions are not computed here. Leave them out");
  const rounded = Object.entries(OPERATIONS).map(([name, operation]) => [
    name,
    (...operands: number[]) => round(operation(...operands)),
  ]);
  const arithmetic: Arithmetic<number> = { ...Object.fromEntries(rounded), parse };
  return readConstant(arithmetic, text);
}
