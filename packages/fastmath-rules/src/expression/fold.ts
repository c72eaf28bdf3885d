import * as elementary from "@ulpwise/ieee-core/elementary";
import type { Expr, Graph } from "./graph.ts";
import { isApproximated, isArithmetic, type Operation } from "./operations.ts";

type Evaluate = (...args: number[]) => number;

/** The operators whose results ECMAScript fixes. */
export const OPERATOR_VALUES: Readonly<Record<string, Evaluate>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  neg: (a) => -a,
};

const CONDITION_VALUES: Readonly<Record<string, Evaluate>> = {
  "<": (a, b) => Number(a < b),
  "<=": (a, b) => Number(a <= b),
  ">": (a, b) => Number(a > b),
  ">=": (a, b) => Number(a >= b),
  "===": (a, b) => Number(a === b),
  "!==": (a, b) => Number(a !== b),
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "!": (a) => 1 - a,
  "?:": (condition, a, b) => (condition ? a : b),
};

/** Unlike IEEE 754's `pow`, JavaScript's is NaN for 1 ** Infinity and 1 ** NaN. */
function power(x: number, y: number): number {
  if (y === 2) return x * x;
  return Math.abs(x) === 1 && !Number.isFinite(y) ? NaN : elementary.pow(x, y);
}

/**
 * `op` on doubles, with a condition as 1 or 0. `Math`'s functions are correctly rounded, so that no result
 * depends on the engine. Only `hypot` of more than two operands rounds more than once.
 */
export function evaluatorOf(op: Operation): Evaluate {
  if (op === "**") return power;
  if (op === "hypot")
    return (first, ...rest) => rest.reduce((a, b) => elementary.hypot(a, b), Math.abs(first));
  const library: object = isApproximated(op) ? elementary : Math;
  return OPERATOR_VALUES[op] ?? CONDITION_VALUES[op] ?? (library as Record<string, Evaluate>)[op];
}

/**
 * The constant that an operation on constants gives. Only finite ones are made: `NaN` and `Infinity` are
 * names, which a program can shadow.
 */
export function fold(graph: Graph, node: Expr): Expr | undefined {
  if (!isArithmetic(node.op) || (node.op === "hypot" && node.args.length !== 2)) return undefined;
  if (!node.args.every((arg) => arg.op === "constant" && Number.isFinite(arg.value))) return undefined;
  const value = evaluatorOf(node.op)(...node.args.map((arg) => arg.value));
  return Number.isFinite(value) ? graph.constant(value, undefined, node) : undefined;
}

/** `op` of `args`, folded if that changes no bit. */
export function applyFolded(graph: Graph, op: Operation, ...args: Expr[]): Expr {
  const node = graph.apply(op, ...args);
  return isApproximated(op) ? node : (fold(graph, node) ?? node);
}
