import { MAX_FINITE } from "@ulpwise/ieee-core";
import { type Expr, Graph, postorder } from "../expression/graph.ts";
import { readFormula } from "../expression/syntax.ts";
import { type Ranges, readRanges } from "../ranges.ts";
import type { Side } from "./measure/draw.ts";

/** A formula and its inputs, checked. */
export interface Problem {
  readonly graph: Graph;
  readonly root: Expr;
  readonly variables: readonly Expr[];
  /** The finite doubles that each variable can be. */
  readonly sides: readonly Side[];
}

/** The most numbers, variables and operations in a formula, written out. */
const LARGEST = 500;

/** Checks the arguments of `improve`. */
export function readProblem(expression: string, givenRanges: Ranges): Problem {
  const graph = new Graph();
  const root = readFormula("improve: expression", expression, graph);
  if (root.size > LARGEST) {
    throw new RangeError(
      `improve: the expression has ${root.size} numbers, variables and operations; the limit is ${LARGEST}. Improve its parts one at a time`,
    );
  }
  const nodes = postorder(root);
  const unreal = nodes.find(({ op, value }) => op === "constant" && !Number.isFinite(value));
  if (unreal && !nodes.some(({ op }) => op === "?:"))
    throw new RangeError(`improve: the expression holds ${unreal.text}, which is no finite number`);
  const ranges = readRanges("improve", givenRanges);
  const variables = nodes.filter(({ op }) => op === "variable");
  const names = variables.map(({ text }) => text);
  // One set of ranges may serve several formulas, but a spare range beside a missing one is a slip.
  const [spare, missing] = [
    [...ranges.keys()].find((name) => !names.includes(name)),
    names.find((name) => !ranges.has(name)),
  ];
  if (spare !== undefined && missing !== undefined) {
    throw new RangeError(
      `improve: there is a range for ${spare}, which is not in the expression, and none for ${missing}. Correct or remove it`,
    );
  }
  const sides = names.map((name): Side => {
    const [lo, hi] = ranges.get(name) ?? [-Infinity, Infinity];
    return [Math.max(lo, -MAX_FINITE), Math.min(hi, MAX_FINITE)];
  });
  return { graph, root, variables, sides };
}
