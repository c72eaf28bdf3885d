import type { Expr, Graph } from "../../expression/graph.ts";
import type { Forms } from "./forms.ts";
import { factorsOf, isSum, productOf, sumOf, termsOf } from "./parts.ts";
import { rootOf } from "./rational.ts";
import { negate, writeTerm } from "./write.ts";

/** What each name of a pattern stands for. */
export type Bindings = Readonly<Record<string, Expr>>;

/** A sum or product of more parts than this is matched only at its first ones. */
const MOST_PARTS = 6;

/** Finds the ways in which an expression has the shape of a pattern. `identities.ts` says which shapes count. */
export class Matcher {
  readonly #graph: Graph;
  readonly #forms: Forms;

  constructor(graph: Graph, forms: Forms) {
    this.#graph = graph;
    this.#forms = forms;
  }

  match(pattern: Expr, node: Expr, bound: Bindings = {}): Bindings[] {
    const [first, second] = pattern.args;
    if (pattern.op === "variable") {
      const known = bound[pattern.text];
      if (!known) return [{ ...bound, [pattern.text]: node }];
      return known === node ? [bound] : [];
    }
    if (pattern.op === "constant") return node.op === "constant" && node.text === pattern.text ? [bound] : [];
    if (pattern.op === "neg") {
      const opposite = negate(this.#graph, node);
      const isKnown = Object.hasOwn(bound, first.text);
      return isKnown || opposite.size < node.size ? this.match(first, opposite, bound) : [];
    }
    if (pattern.op === "**" && (second.value === 2 || second.value === 3)) {
      const root = this.#rootOf(node, second.value);
      return root ? this.match(first, root, bound) : [];
    }
    let splits: readonly (readonly Expr[])[] = node.op === pattern.op ? [node.args] : [];
    if (isSum(pattern)) splits = this.#sumSplits(node, pattern.op === "-");
    else if (pattern.op === "*") splits = this.#productSplits(node, first.text === "k");
    return splits
      .filter((operands) => operands.length === pattern.args.length)
      .flatMap((operands) =>
        operands.reduce(
          (ways, operand, i) => ways.flatMap((way) => this.match(pattern.args[i], operand, way)),
          [bound],
        ),
      );
  }

  /** `node` as the other terms plus, or minus, one term. */
  #sumSplits(node: Expr, subtracts: boolean): Expr[][] {
    if (!isSum(node)) return [];
    const graph = this.#graph;
    const [a, b] = node.args;
    const terms = termsOf(node);
    const halves = [
      { node: a, inverted: false },
      { node: b, inverted: node.op === "-" },
    ];
    return (terms.length > 2 ? [halves, terms] : [halves]).flatMap((parts) =>
      parts
        .slice(0, MOST_PARTS)
        .reverse()
        .map((part) => [
          sumOf(
            graph,
            parts.filter((other) => other !== part),
          ),
          part.inverted === subtracts ? part.node : negate(graph, part.node),
        ]),
    );
  }

  /** `node` as the other factors times one factor, in either order. */
  #productSplits(node: Expr, mayBeAlone: boolean): Expr[][] {
    const factors = factorsOf(this.#graph, node);
    if (factors.length === 1 && !mayBeAlone) return [];
    return factors.slice(0, MOST_PARTS).flatMap((factor) => {
      if (factor.inverted) return [];
      const rest = productOf(
        this.#graph,
        factors.filter((other) => other !== factor),
      );
      return mayBeAlone
        ? [[rest, factor.node]]
        : [
            [rest, factor.node],
            [factor.node, rest],
          ];
    });
  }

  #rootOf(node: Expr, degree: 2 | 3): Expr | undefined {
    const [a, b] = node.args;
    if (node.op === "**" && b.text === String(degree)) return a;
    if (node.op === "*" && a === b && degree === 2) return a;
    if (isSum(node)) return undefined;
    const [term, ...others] = this.#forms.read(node, "collect");
    if (!term || others.length > 0 || term.factors.some(([, power]) => power % degree !== 0))
      return undefined;
    const coefficient = rootOf(term.coefficient, degree);
    if (!coefficient) return undefined;
    const factors = term.factors.map(([base, power]) => [base, power / degree] as const);
    return writeTerm(this.#graph, { coefficient, factors });
  }
}
