import { type Expr, Graph } from "../expression/graph.ts";
import { type Comparison, isArithmetic, MIRRORED, type Operation } from "../expression/operations.ts";
import { readArithmetic, readFormula } from "../expression/syntax.ts";
import { Forms, isRational } from "./algebra/forms.ts";
import { type Bindings, Matcher } from "./algebra/match.ts";
import { factorsOf, isProduct, isSum, type Part, productOf } from "./algebra/parts.ts";
import { rationalOf, rootOf } from "./algebra/rational.ts";
import { constantSum } from "./algebra/sum.ts";
import { isNegated, negate, writeFlat } from "./algebra/write.ts";
import type { Facts } from "./facts.ts";
import { DEFINITIONS, IDENTITIES, type Identity, REDUCTIONS } from "./identities.ts";

/** An identity, parsed. */
interface Pattern {
  readonly name: string;
  readonly from: Expr;
  readonly to: Expr;
  readonly when?: Expr;
}

/** Another form of a node, which has its value wherever `guard` holds. */
export interface Replacement {
  readonly rule: string;
  readonly node: Expr;
  readonly guard?: Expr;
}

let parsed: Record<"identities" | "reductions" | "definitions", Pattern[]> | undefined;

function patterns(): NonNullable<typeof parsed> {
  if (parsed) return parsed;
  const graph = new Graph();
  const parse = ([name, from, to, when]: Identity): Pattern => ({
    name,
    from: readArithmetic(name, from, graph),
    to: readArithmetic(name, to, graph),
    when: when === undefined ? undefined : readFormula(name, `${when} ? 1 : 0`, graph).args[0],
  });
  parsed = {
    identities: IDENTITIES.flat().map(parse),
    reductions: REDUCTIONS.map(parse),
    definitions: DEFINITIONS.map(parse),
  };
  return parsed;
}

/** Builds the forms of one formula, tidying each node as it is made. */
export class Rewriter {
  readonly graph: Graph;
  readonly forms: Forms;
  readonly facts: Facts;
  readonly #matcher: Matcher;
  readonly #replacements = new Map<Expr, Replacement[]>();

  constructor(graph: Graph, facts: Facts) {
    this.graph = graph;
    this.facts = facts;
    this.forms = new Forms(graph);
    this.#matcher = new Matcher(graph, this.forms);
  }

  /** `op` of `args`, without needless signs and ones, and with the reductions applied. */
  apply(op: Operation, ...args: Expr[]): Expr {
    const { graph } = this;
    const [a, b] = args;
    if (op === "neg") return negate(graph, a);
    if (op === "?:" && b === args[2]) return b;
    if (op === "*" && Math.abs(a.value) === 1 && a.text.length < 3) return a.value > 0 ? b : negate(graph, b);
    if ((op === "*" || op === "/") && b.text === "1") return a;
    if ((op === "*" || op === "/") && b.op === "neg") return this.apply(op, negate(graph, a), b.args[0]);
    const whole = op === "sqrt" && rationalOf(a);
    const root = whole && rootOf(whole, 2);
    if (root) return writeFlat(graph, constantSum(root));
    const node = graph.apply(op, ...args);
    if (isSum(node)) {
      if (isNegated(b)) return this.apply(op === "+" ? "-" : "+", a, negate(graph, b));
      return op === "+" && a.op === "neg" ? graph.apply("-", b, a.args[0]) : node;
    }
    for (const { from, to, when } of patterns().reductions) {
      if (from.op !== op) continue;
      const [bindings] = this.#matcher.match(from, node);
      if (bindings && (!when || this.facts.truthOf(this.#fill(when, bindings))))
        return this.#fill(to, bindings);
    }
    return node;
  }

  /** `root` with `to` wherever `from` was. */
  substitute(root: Expr, from: Expr, to: Expr): Expr {
    const done = new Map([[from, to]]);
    const visit = (node: Expr): Expr => {
      if (node.size <= from.size && node !== from) return node;
      let result = done.get(node);
      if (!result) {
        const args = node.args.map(visit);
        result = args.every((arg, i) => arg === node.args[i])
          ? node
          : this.apply(node.op as Operation, ...args);
        done.set(node, result);
      }
      return result;
    };
    return visit(root);
  }

  /**
   * `root` tidied, and without the branches that cannot be taken. Until `isFinal`, what follows a `:` does not come to
   * rely on the condition having failed, so that the search can still drop a guard.
   */
  prune(root: Expr, isFinal: boolean, facts: Facts = this.facts): Expr {
    if (root.args.length === 0) return root;
    const [condition, yes, no] = root.args;
    if (root.op === "?:") {
      const truth = facts.truthOf(condition);
      if (truth !== undefined) return this.prune(truth ? yes : no, isFinal, facts);
      const otherwise = isFinal ? facts.assuming(condition, false) : facts.deciding(condition, false);
      const branches = [
        this.prune(yes, isFinal, facts.assuming(condition, true)),
        this.prune(no, isFinal, otherwise),
      ];
      return this.apply("?:", condition, ...branches);
    }
    const args = root.args.map((arg) => this.prune(arg, isFinal, facts));
    if (
      isFinal &&
      root.op === "abs" &&
      facts.truthOf(this.graph.apply(">=", args[0], this.graph.constant(0)))
    )
      return args[0];
    return this.apply(root.op as Operation, ...args);
  }

  /** What is left of the conjunction `conditions` once the proved ones are dropped; `false` if it never holds. */
  guardOf(conditions: readonly Expr[]): Expr | undefined | false {
    let open = [...new Set(conditions.map((condition) => this.#withoutScale(condition)))];
    if (open.some((condition) => this.facts.truthOf(condition) === false)) return false;
    for (const condition of [...open].reverse()) {
      const others = open.filter((other) => other !== condition);
      if (others.reduce((facts, other) => facts.assuming(other, true), this.facts).truthOf(condition))
        open = others;
    }
    return open.length > 0 ? open.reduce((a, b) => this.graph.apply("&&", a, b)) : undefined;
  }

  /** What each identity makes of `node`. */
  replacementsOf(node: Expr): Replacement[] {
    let found = this.#replacements.get(node);
    if (found) return found;
    found = [];
    for (const { name, from, to, when } of patterns().identities) {
      const isSquare = from.op === "**" && isProduct(node);
      if (from.op !== node.op && !(isSum(from) && isSum(node)) && !isSquare) continue;
      for (const flips of isSum(from) && node.op === "-" ? [false, true] : [false]) {
        for (const bindings of this.#matcher.match(from, flips ? negate(this.graph, node) : node)) {
          const condition = when && this.#fill(when, bindings);
          const guard = condition && this.guardOf(condition.op === "&&" ? condition.args : [condition]);
          if (guard === false) continue;
          const filled = this.#fill(to, bindings, false);
          // 0 / 0 on a whole region, as the conjugate of x + sqrt(x * x) is.
          if (filled.op === "/" && filled.args[0].text === "0") continue;
          const result = flips ? negate(this.graph, filled) : filled;
          if (!found.some((other) => other.node === result)) found.push({ rule: name, node: result, guard });
        }
      }
    }
    this.#replacements.set(node, found);
    return found;
  }

  /** `node` in terms of more basic functions, if it has a definition. */
  definitionOf(node: Expr): Expr | undefined {
    const definition = patterns().definitions.find(({ from }) => from.op === node.op);
    const [bindings] = definition ? this.#matcher.match(definition.from, node) : [];
    const copy = ({ op, args, text, value }: Expr): Expr => {
      if (op === "variable") return bindings[text];
      return op === "constant" ? this.graph.constant(value, text) : this.graph.apply(op, ...args.map(copy));
    };
    return bindings && definition && copy(definition.to);
  }

  /** A comparison with zero, without the signs and numbers that multiply its left side. */
  #withoutScale(condition: Expr): Expr {
    const [left, right] = condition.args;
    if (right.text !== "0") return condition;
    const factors = factorsOf(this.graph, left);
    const isScale = ({ node }: Part): boolean => Math.abs(node.value) > 0;
    const flips = factors.filter(({ node }) => node.value < 0).length % 2 === 1;
    const op = flips ? MIRRORED[condition.op as Comparison] : (condition.op as Comparison);
    return this.graph.apply(
      op,
      productOf(
        this.graph,
        factors.filter((factor) => !isScale(factor)),
      ),
      right,
    );
  }

  /** `template` with its names filled in. Its inner sums and its functions' operands are new, so they are simplified. */
  #fill(template: Expr, bindings: Bindings, isInner = true): Expr {
    const { op, args, text, value } = template;
    if (op === "variable") return bindings[text];
    if (op === "constant") return this.graph.constant(value, text);
    const isCall = isArithmetic(op) && !isRational(template);
    const operands = args.map((arg) => {
      const operand = this.#fill(arg, bindings);
      return isCall && arg.op !== "variable" ? this.forms.shortest(operand) : operand;
    });
    // The root of a product is taken factor by factor, so that no part of it can overflow.
    const splitsFurther = op === "sqrt" && args[0].op === "abs" && args[0].args[0].op === "variable";
    if (splitsFurther) return this.#rootOfMagnitude(bindings[args[0].args[0].text]);
    const node = this.apply(op, ...operands);
    return isInner && isSum(template) ? this.forms.shortest(node) : node;
  }

  #rootOfMagnitude(node: Expr): Expr {
    const roots = factorsOf(this.graph, node).map(({ node: factor, inverted }) => ({
      node: this.apply("sqrt", this.apply("abs", factor)),
      inverted,
    }));
    return productOf(this.graph, roots);
  }
}
