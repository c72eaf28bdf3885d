import type { Interval } from "@ulpwise/interval-arith";
import { range } from "@ulpwise/interval-arith/solve";
import { type Expr, Graph, postorder } from "../expression/graph.ts";
import { isArithmetic, type Operation } from "../expression/operations.ts";
import { print } from "../expression/print.ts";
import type { Box } from "./tape.ts";

/** These keep a call to some tens of milliseconds. */
const LARGEST = 500;
const STEPS = 400;

/** Whether `interval-arith` reads the text of `node` as JavaScript does, and it holds no condition. */
function readsAlike({ op, text, args, origin }: Expr): boolean {
  if (op === "constant") return !origin && /^-?(Math\.\w+|(0|[1-9]\d*)(\.\d+)?(e[+-]?\d{1,3})?)$/.test(text);
  return (
    op === "variable" || (isArithmetic(op) && op !== "%" && (args.length > 1 || !/hypot|min|max/.test(op)))
  );
}

/**
 * Encloses the exact values of `root`, which has one throughout `box`, by `interval-arith`'s search. `variables`
 * names the sides of the box. The result is `undefined` for a formula that cannot be handed over.
 */
export function searchExactRange(
  root: Expr,
  variables: readonly string[],
  box: Box,
  tolerance: number,
): Interval | undefined {
  const nodes = postorder(root);
  if (root.size > LARGEST || !nodes.every(readsAlike)) return undefined;
  // A name such as `e` or `sin` would mean something else there.
  const nameOf = (axis: number): string => `x${axis}`;
  const graph = new Graph();
  const copies = new Map<Expr, Expr>();
  for (const node of nodes) {
    const { op, text, value, args } = node;
    if (op === "variable") copies.set(node, graph.variable(nameOf(variables.indexOf(text))));
    else if (op === "constant") copies.set(node, graph.constant(value, text));
    else copies.set(node, graph.apply(op as Operation, ...args.map((arg) => copies.get(arg) as Expr)));
  }
  const ranges = Object.fromEntries(box.map((side, axis) => [nameOf(axis), side]));
  return range(print(copies.get(root) as Expr), ranges, { tolerance, maxSteps: STEPS }).range;
}
