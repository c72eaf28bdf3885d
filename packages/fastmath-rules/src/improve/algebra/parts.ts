// Sums and products as lists, with their parts left exactly as they are written.
import type { Expr, Graph } from "../../expression/graph.ts";
import { negate } from "./write.ts";

/** A term that is added or subtracted, or a factor that multiplies or divides. */
export interface Part {
  readonly node: Expr;
  readonly inverted: boolean;
}

export const isSum = ({ op }: Expr): boolean => op === "+" || op === "-";
export const isProduct = ({ op }: Expr): boolean => op === "*" || op === "/";

export function termsOf(node: Expr, inverted = false): Part[] {
  const [a, b] = node.args;
  if (node.op === "neg") return termsOf(a, !inverted);
  if (!isSum(node)) return [{ node, inverted }];
  return [...termsOf(a, inverted), ...termsOf(b, inverted !== (node.op === "-"))];
}

/** A sign counts as the factor -1. */
export function factorsOf(graph: Graph, node: Expr, inverted = false): Part[] {
  const [a, b] = node.args;
  if (node.op === "neg")
    return [{ node: graph.constant(-1), inverted: false }, ...factorsOf(graph, a, inverted)];
  if (!isProduct(node)) return [{ node, inverted }];
  return [...factorsOf(graph, a, inverted), ...factorsOf(graph, b, inverted !== (node.op === "/"))];
}

/** The parts in order, except that one that is not inverted leads. */
function leading(parts: readonly Part[]): Part[] {
  const first = parts.find(({ inverted }) => !inverted);
  return first ? [first, ...parts.filter((part) => part !== first)] : [...parts];
}

export function sumOf(graph: Graph, terms: readonly Part[]): Expr {
  const [first, ...rest] = leading(terms);
  return rest.reduce(
    (sum, { node, inverted }) => graph.apply(inverted ? "-" : "+", sum, node),
    first.inverted ? negate(graph, first.node) : first.node,
  );
}

/** From left to right, one factor at a time. */
export function productOf(graph: Graph, factors: readonly Part[]): Expr {
  const parts = leading(factors.filter(({ node }) => node.text !== "1" && node.text !== "-1"));
  const start = parts[0]?.inverted === false ? (parts.shift() as Part).node : graph.constant(1);
  const product = parts.reduce(
    (left, { node, inverted }) => graph.apply(inverted ? "/" : "*", left, node),
    start,
  );
  return factors.filter(({ node }) => node.text === "-1").length % 2 === 1 ? negate(graph, product) : product;
}
