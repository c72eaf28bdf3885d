// Kernels and inverses from the functions on interval objects, where the function costs far more than the objects.
import type { Interval } from "../../bare/types.ts";
import { type BinaryRule, everywhere, type UnaryRule } from "../../decorated/local.ts";
import type { Decoration } from "../../decorated/types.ts";
import {
  FLAWLESS,
  type Inverse,
  type Kernel,
  read,
  TOUCHING_JUMP,
  WITH_JUMP,
  WITH_KINK,
  write,
} from "./registers.ts";

const always = (): boolean => true;

export function flagsOf(decoration: Decoration, isSmooth: boolean): number {
  if (decoration === "com") return isSmooth ? FLAWLESS : WITH_KINK;
  return decoration === "dac" ? TOUCHING_JUMP : decoration === "def" ? WITH_JUMP : 0;
}

/** `rule` gives the local decoration, and `isSmooth` whether a continuous function is free of kinks too. */
export function unary(
  f: (x: Interval) => Interval,
  rule: UnaryRule = everywhere,
  isSmooth: (x: Interval) => boolean = always,
): Kernel {
  return (r, to, x) => {
    const operand = read(r, x);
    const result = f(operand);
    write(r, to, result);
    return result.lo > result.hi ? 0 : flagsOf(rule(operand, result), isSmooth(operand));
  };
}

/** As `unary`. An integer argument is a second operand of no width. */
export function binary(
  f: (x: Interval, y: Interval) => Interval,
  rule: BinaryRule = everywhere,
  isSmooth: (x: Interval, y: Interval) => boolean = always,
): Kernel {
  return (r, to, x, y) => {
    const first = read(r, x);
    const second = read(r, y);
    const result = f(first, second);
    write(r, to, result);
    return result.lo > result.hi ? 0 : flagsOf(rule(first, second, result), isSmooth(first, second));
  };
}

/** The inverse that `f` gives from the result and the operands. */
export function solvedBy(f: (value: Interval, x: Interval, y: Interval, z: Interval) => Interval): Inverse {
  return (r, to, value, x, y, z) => write(r, to, f(read(r, value), read(r, x), read(r, y), read(r, z)));
}
