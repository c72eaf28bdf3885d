// Turns sums back into expressions.
import type { Expr, Graph } from "../../expression/graph.ts";
import * as q from "./rational.ts";
import { atom, commonFactor, divideTerms, powerIn, type Sum, type Term } from "./sum.ts";

/** Whether `node` is written with a sign in front of all of it. */
export function isNegated({ op, args, value }: Expr): boolean {
  return op === "neg" || value < 0 || ((op === "*" || op === "/") && isNegated(args[0]));
}

/** `-node`, with the sign put where it costs least. The doubles computed are the same but for their sign. */
export function negate(graph: Graph, node: Expr): Expr {
  const [a, b] = node.args;
  if (node.op === "neg") return a;
  if (node.op === "-") return graph.apply("-", b, a);
  if (node.op === "constant" && !node.text.startsWith("Math.")) {
    if (node.text === "0") return node;
    return graph.constant(-node.value, node.text.startsWith("-") ? node.text.slice(1) : `-${node.text}`);
  }
  if (node.op !== "*" && node.op !== "/") return graph.apply("neg", node);
  return b.op === "-" && !isNegated(a)
    ? graph.apply(node.op, a, negate(graph, b))
    : graph.apply(node.op, negate(graph, a), b);
}

function writePower(graph: Graph, base: Expr, power: number): Expr[] {
  if (power === 1 || (power <= 3 && base.op === "variable")) return Array(power).fill(base);
  return [graph.apply("**", base, graph.constant(power))];
}

export function writeTerm(graph: Graph, { coefficient, factors }: Term): Expr {
  const size = q.magnitude(coefficient);
  const [above, below] = [1, -1].map((side) =>
    factors.flatMap(([base, power]) => (power * side > 0 ? writePower(graph, base, power * side) : [])),
  );
  // x / 10 rounds once, and 0.1 * x twice.
  const isDivisor = size.n === 1n && size.d < 10_000n && above.length > 0 && below.length === 0;
  const literal = isDivisor ? undefined : q.literalFor(graph, size);
  const whole = (n: bigint): Expr => q.literalFor(graph, q.ratio(n)) as Expr;
  const leading = literal ?? whole(size.n);
  if (leading.text !== "1" || above.length === 0) above.unshift(leading);
  if (!literal && size.d !== 1n) below.unshift(whole(size.d));
  const product = (parts: Expr[]): Expr => parts.reduce((a, b) => graph.apply("*", a, b));
  const written = below.length > 0 ? graph.apply("/", product(above), product(below)) : product(above);
  return coefficient.n < 0n ? negate(graph, written) : written;
}

/** Term by term, starting with a positive one if there is one. */
export function writeFlat(graph: Graph, sum: Sum): Expr {
  if (sum.length === 0) return graph.constant(0);
  const first = sum.find(({ coefficient }) => coefficient.n > 0n) ?? sum[0];
  let written = writeTerm(graph, first);
  for (const term of sum) {
    if (term === first) continue;
    const size = writeTerm(graph, { ...term, coefficient: q.magnitude(term.coefficient) });
    written = graph.apply(term.coefficient.n < 0n ? "-" : "+", written, size);
  }
  return written;
}

/** With the factor that most terms share taken out, again and again: the greedy Horner scheme. */
export function writeFactored(graph: Graph, sum: Sum): Expr {
  let sharing: Sum = [];
  for (const [base, power] of sum.flatMap(({ factors }) => factors)) {
    const terms = sum.filter((term) => powerIn(term, base) * power > 0);
    if (terms.length > sharing.length) sharing = terms;
  }
  if (sharing.length < 2) return writeFlat(graph, sum);
  const common = commonFactor(sharing);
  const inner = writeFactored(
    graph,
    sharing.map((term) => divideTerms(term, common)),
  );
  const grouped = writeTerm(graph, { ...common, factors: [...common.factors, [inner, 1]] });
  const rest = sum.filter((term) => !sharing.includes(term));
  return writeFactored(graph, [atom(grouped), ...rest]);
}
