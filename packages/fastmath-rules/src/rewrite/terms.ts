import { isNormal } from "@ulpwise/ieee-core";
import { applyFolded } from "../expression/fold.ts";
import type { Expr } from "../expression/graph.ts";
import type { Context } from "./context.ts";

/** `coefficient × factors / divisor`. The coefficient is a finite constant; each factor has its exponent. */
export interface Term {
  readonly coefficient: Expr;
  readonly factors: ReadonlyMap<Expr, number>;
  readonly divisor?: Expr;
}

/** The most nodes of one product that are taken apart. It bounds the degree, and with it all recursion. */
const LARGEST_PRODUCT = 96;

/** Whether `node` adds or subtracts. */
export function isSum(node: Expr): boolean {
  return node.op === "+" || node.op === "-";
}

/** `root` as a product. A constant that would take the coefficient out of the normal range stays a factor. */
export function termOf(root: Expr, { graph, equals }: Context): Term {
  let coefficient = graph.constant(1);
  const factors = new Map<Expr, number>();
  const stack = [root];
  for (let visited = 0, node = stack.pop(); node; visited++, node = stack.pop()) {
    if (node.op === "*" && visited < LARGEST_PRODUCT) stack.push(node.args[1], node.args[0]);
    else if (node.op === "neg" && visited < LARGEST_PRODUCT) {
      coefficient = applyFolded(graph, "neg", coefficient);
      stack.push(node.args[0]);
    } else if (node.op === "constant" && isNormal(coefficient.value * node.value)) {
      coefficient = equals(coefficient, 1) ? node : applyFolded(graph, "*", coefficient, node);
    } else factors.set(node, (factors.get(node) ?? 0) + 1);
  }
  return { coefficient, factors };
}

/** `term` with the opposite sign. */
export function negated(term: Term, { graph }: Context): Term {
  return { ...term, coefficient: applyFolded(graph, "neg", term.coefficient) };
}

/** The terms of the sum `root`, in the order written. A partial sum that is also used elsewhere stays whole. */
export function writtenTermsOf(root: Expr, context: Context): (Term & { readonly written: Expr })[] {
  const terms = [];
  const stack: [Expr, boolean][] = [[root, false]];
  for (let item = stack.pop(); item; item = stack.pop()) {
    const [node, negative] = item;
    if (isSum(node) && (node === root || context.usage.of(node) <= 1)) {
      stack.push([node.args[1], negative !== (node.op === "-")], [node.args[0], negative]);
      continue;
    }
    const term =
      node.op === "/" ? { ...termOf(node.args[0], context), divisor: node.args[1] } : termOf(node, context);
    terms.push({ ...(negative ? negated(term, context) : term), written: node });
  }
  return terms;
}

/** The terms of the sum `root`, like ones merged. */
export function termsOf(root: Expr, context: Context): Term[] {
  const { graph } = context;
  const terms = new Map<string, Term>();
  for (const term of writtenTermsOf(root, context)) {
    const powers = Array.from(term.factors, ([factor, exponent]) => `${factor.id}^${exponent}`);
    const key = `${powers.sort()}/${term.divisor?.id}`;
    const like = terms.get(key);
    const coefficient = like ? applyFolded(graph, "+", like.coefficient, term.coefficient) : term.coefficient;
    if (coefficient.op === "constant") terms.set(key, { ...(like ?? term), coefficient });
    else terms.set(`${terms.size}`, term);
  }
  return [...terms.values()].filter(({ coefficient }) => !context.equals(coefficient, 0));
}

function power(base: Expr, exponent: number, context: Context): Expr {
  if (exponent === 1) return base;
  if (exponent % 2 === 1) return context.graph.apply("*", power(base, exponent - 1, context), base);
  const half = power(base, exponent / 2, context);
  return context.graph.apply("*", half, half);
}

/** `term` as an expression, with the factors that a loop does not change first, so that they can leave it. */
export function productOf({ coefficient, factors, divisor }: Term, context: Context): Expr {
  const { graph, equals } = context;
  const powers = Array.from(factors, ([base, exponent]) => power(base, exponent, context));
  const parts = [...powers.filter((part) => part.invariant), ...powers.filter((part) => !part.invariant)];
  if (parts.length > 0 && equals(coefficient, -1)) parts[0] = graph.apply("neg", parts[0]);
  else if (parts.length === 0 || !equals(coefficient, 1))
    parts.splice(parts.length === 1 ? 1 : 0, 0, coefficient);
  const product = parts.reduce((left, right) => graph.apply("*", left, right));
  return divisor ? graph.apply("/", product, divisor) : product;
}

/** The sum of `terms`: what a loop does not change is added up apart, and a constant comes last. */
export function sumOf(terms: readonly Term[], context: Context): Expr {
  const { graph } = context;
  const isConstant = (term: Term): boolean => term.factors.size === 0 && !term.divisor;
  const isInvariant = (term: Term): boolean =>
    (term.divisor?.invariant ?? true) && [...term.factors.keys()].every((factor) => factor.invariant);
  const isNegative = (term: Term): boolean => term.coefficient.value < 0;
  const fixed = terms.filter(isInvariant).sort((a, b) => Number(isConstant(a)) - Number(isConstant(b)));
  const order = terms.filter((term) => !isInvariant(term));
  if (order.length > 0 && fixed.length > 1) order.push(wholeTerm(sumOf(fixed, context), context));
  else for (const term of fixed) order.push(term);
  if (order.length === 0) return graph.constant(0);
  const [first] = order.splice(
    Math.max(
      0,
      order.findIndex((term) => !isNegative(term)),
    ),
    1,
  );
  let sum = productOf(first, context);
  for (const term of order) {
    if (isNegative(term)) sum = graph.apply("-", sum, productOf(negated(term, context), context));
    else sum = graph.apply("+", sum, productOf(term, context));
  }
  return sum;
}

/** `part` as a term, without taking it apart. */
export function wholeTerm(part: Expr, { graph }: Context): Term {
  return { coefficient: graph.constant(1), factors: new Map([[part, 1]]) };
}

/** In how many terms each factor occurs. */
export function occurrences(terms: readonly Term[]): Map<Expr, number> {
  const counts = new Map<Expr, number>();
  for (const { factors } of terms)
    for (const factor of factors.keys()) counts.set(factor, (counts.get(factor) ?? 0) + 1);
  return counts;
}

/** Of `candidates`, the one that most terms share, if any is shared. */
export function commonest(candidates: Iterable<Expr>, counts: ReadonlyMap<Expr, number>): Expr | undefined {
  let [best, most]: [Expr | undefined, number] = [undefined, 1];
  for (const factor of candidates) {
    const count = counts.get(factor) ?? 0;
    if (count > most || (count === most && best && factor.id < best.id)) [best, most] = [factor, count];
  }
  return best;
}

/** The factor that `terms` are a polynomial in, if its degree is 2 or more. */
export function indeterminateOf(terms: readonly Term[]): Expr | undefined {
  const counts = occurrences(terms);
  const x = commonest(counts.keys(), counts);
  return x && terms.some(({ factors }) => (factors.get(x) ?? 0) >= 2) ? x : undefined;
}
