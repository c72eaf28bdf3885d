import type { Expr, Graph } from "../../expression/graph.ts";
import * as q from "./rational.ts";
import * as s from "./sum.ts";
import { writeFactored, writeFlat } from "./write.ts";

/** `collect` only merges like terms and factors, `expand` multiplies out, and `together` finds one denominator. */
export type Form = "collect" | "expand" | "together";

/** A product with more terms than this is not multiplied out. */
const MOST_TERMS = 40;
const HIGHEST_POWER = 12;

/** The power of each function that gives back its operand: sqrt(a) ** 2 is a. */
const UNDONE_BY: Readonly<Record<string, number>> = { sqrt: 2, cbrt: 3 };

/** Whether the forms look inside `node`. */
export function isRational({ op, args }: Expr): boolean {
  if (op !== "**") return op === "+" || op === "-" || op === "*" || op === "/" || op === "neg";
  return Math.abs(args[1].value) <= HIGHEST_POWER && q.rationalOf(args[1])?.d === 1n;
}

/**
 * Rearranges the `+ - * /` and whole powers at the top of an expression, exactly. The result has the same real
 * value wherever the expression has one.
 */
export class Forms {
  /** Terms handled so far, for the search's budget. */
  work = 0;
  readonly #graph: Graph;
  readonly #read = { collect: new Map<Expr, s.Sum>(), expand: new Map(), together: new Map() };
  /** The sums that stand as factors. */
  readonly #wrapped = new Map<Expr, s.Sum>();

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** `node` in one form. */
  write(node: Expr, form: Form): Expr {
    return (form === "collect" ? writeFlat : writeFactored)(this.#graph, this.read(node, form));
  }

  /** The smallest of `node` and its forms. */
  shortest(node: Expr): Expr {
    if (!isRational(node)) return node;
    const forms = (["collect", "expand", "together"] as const).map((form) => this.write(node, form));
    return forms.reduce((best, form) => (form.size < best.size ? form : best), node);
  }

  read(node: Expr, form: Form): s.Sum {
    let sum = this.#read[form].get(node);
    if (!sum) {
      sum = this.#compute(node, form);
      this.#read[form].set(node, sum);
      this.work += 1 + sum.length;
    }
    return sum;
  }

  /** A sum that is not zero as one term. Sums that differ only by a factor get the same base, so they cancel. */
  asTerm(sum: s.Sum): s.Term {
    if (sum.length === 1) return sum[0];
    const shared = s.commonFactor(sum);
    const terms = sum.map((term) => s.divideTerms(term, shared)).sort(s.compareTerms);
    const sign = terms[0].coefficient.n < 0n ? q.MINUS_ONE : q.ONE;
    const primitive = s.scale(terms, sign);
    const base = writeFactored(this.#graph, primitive);
    this.#wrapped.set(base, primitive);
    this.work += 2 * sum.length;
    return s.multiplyTerms(s.scale([shared], sign)[0], s.atom(base));
  }

  #compute(node: Expr, form: Form): s.Sum {
    const value = q.rationalOf(node);
    if (value) return s.constantSum(value);
    if (!isRational(node)) return [s.atom(node)];
    const [a, b] = node.args.map((arg) => this.read(arg, form));
    if (node.op === "neg") return s.scale(a, q.MINUS_ONE);
    if (node.op === "+" || node.op === "-") {
      const sum = s.collect([...a, ...(node.op === "+" ? b : s.scale(b, q.MINUS_ONE))]);
      return form === "together" ? this.#overOneDenominator(sum) : sum;
    }
    if (node.op === "**") {
      const power = node.args[1].value;
      if (a.length === 0) return power > 0 ? [] : [s.atom(node)];
      return this.#open(s.raiseTerm(this.asTerm(a), power), form);
    }
    if (node.op === "/" && b.length === 0) return [s.atom(node)];
    if (a.length === 0 || b.length === 0) return [];
    const combine = node.op === "*" ? s.multiplyTerms : s.divideTerms;
    return this.#open(combine(this.asTerm(a), this.asTerm(b)), form);
  }

  #overOneDenominator(sum: s.Sum): s.Sum {
    if (sum.length < 2) return sum;
    const outside = s.lowestPowers(sum);
    const numerator = s.collect(sum.flatMap((term) => this.#open(s.divideTerms(term, outside), "expand")));
    return numerator.length === 0
      ? []
      : this.#open(s.multiplyTerms(outside, this.asTerm(numerator)), "together");
  }

  /** `term` as a sum: roots are undone, and the sums among its factors are opened as far as `form` asks. */
  #open(term: s.Term, form: Form): s.Sum {
    this.work++;
    for (const [base, power] of term.factors) {
      const degree = base.op === "abs" ? 2 : UNDONE_BY[base.op];
      if (!degree || Math.abs(power) < degree) continue;
      const operand = this.read(base.args[0], form);
      if (operand.length === 0) continue;
      const times = Math.trunc(power / degree);
      const undone = s.raiseTerm(this.asTerm(operand), base.op === "abs" ? 2 * times : times);
      return this.#open(s.multiplyTerms(s.divideTerms(term, s.atom(base, times * degree)), undone), form);
    }
    const [base, power] = term.factors.find(([b, p]) => p > 0 && this.#wrapped.has(b)) ?? [];
    if (!base || (form !== "expand" && (term.factors.length > 1 || power !== 1))) return [term];
    const count = term.factors.reduce((n, [b, p]) => {
      const length = this.#wrapped.get(b)?.length ?? 1;
      for (let i = 0; i < p; i++) n *= length;
      return n;
    }, 1);
    if (form === "expand" && count > MOST_TERMS) return [term];
    const rest = s.divideTerms(term, s.atom(base));
    const inner = this.#wrapped.get(base) as s.Sum;
    return s.collect(inner.flatMap((part) => this.#open(s.multiplyTerms(rest, part), form)));
  }
}
