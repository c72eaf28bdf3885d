import type { Expr } from "../expression/graph.ts";
import type { Context } from "./context.ts";
import {
  commonest,
  indeterminateOf,
  negated,
  occurrences,
  productOf,
  sumOf,
  type Term,
  termOf,
  termsOf,
  wholeTerm,
} from "./terms.ts";

function groupBy<K>(terms: readonly Term[], keyOf: (term: Term) => K | undefined): Map<K | Term, Term[]> {
  const groups = new Map<K | Term, Term[]>();
  for (const term of terms) {
    const key = keyOf(term) ?? term;
    const group = groups.get(key);
    if (group) group.push(term);
    else groups.set(key, [term]);
  }
  return groups;
}

function without(term: Term, factor: Expr, exponent: number): Term {
  const factors = new Map(term.factors);
  const left = (factors.get(factor) ?? 0) - exponent;
  if (left > 0) factors.set(factor, left);
  else factors.delete(factor);
  return { ...term, factors };
}

/** `outer × (the sum of inner)`, with the sign outside if every inner term is negative. */
function scaled(outer: Term, inner: readonly Term[], context: Context): Term {
  const flip = inner.every(({ coefficient }) => coefficient.value < 0);
  const sum = factorise(flip ? inner.map((term) => negated(term, context)) : inner, context);
  const factors = new Map(outer.factors);
  factors.set(sum, (factors.get(sum) ?? 0) + 1);
  return flip ? negated({ ...outer, factors }, context) : { ...outer, factors };
}

/**
 * The sum of `terms` with common divisors, factors and coefficients taken out. On a polynomial this is Horner's
 * form; on several variables, the greedy scheme of Ceberio and Kreinovich (2004).
 */
function factorise(terms: readonly Term[], context: Context): Expr {
  const { graph } = context;
  const one = graph.constant(1);
  const merge = <K>(
    from: readonly Term[],
    keyOf: (term: Term) => K | undefined,
    join: (key: K, group: Term[]) => Term,
  ): Term[] =>
    Array.from(groupBy(from, keyOf), ([key, group]) =>
      group.length === 1 ? group[0] : join(key as K, group),
    );

  const overDivisors = merge(
    terms,
    (term) => term.divisor,
    (divisor, group) => {
      const dividends = group.map((term) => ({ ...term, divisor: undefined }));
      return scaled({ coefficient: one, factors: new Map(), divisor }, dividends, context);
    },
  );

  const counts = occurrences(overDivisors);
  const overFactors = merge(
    overDivisors,
    (term) => commonest(term.factors.keys(), counts),
    (factor, group) => {
      const exponent = group.reduce(
        (least, term) => Math.min(least, term.factors.get(factor) ?? 0),
        Infinity,
      );
      const rest = group.map((term) => without(term, factor, exponent));
      return scaled({ coefficient: one, factors: new Map([[factor, exponent]]) }, rest, context);
    },
  );

  const scaleOf = (term: Term): Expr | undefined => {
    const { coefficient } = term.coefficient.value < 0 ? negated(term, context) : term;
    return term.factors.size === 0 || coefficient.value === 1 ? undefined : coefficient;
  };
  const overCoefficients = merge(overFactors, scaleOf, (coefficient, group) => {
    const signs = group.map((term) => ({
      ...term,
      coefficient: graph.constant(term.coefficient.value < 0 ? -1 : 1),
    }));
    return scaled({ coefficient, factors: new Map() }, signs, context);
  });
  return sumOf(overCoefficients, context);
}

/** Constants multiplied together, repeated factors squared, and what a loop does not change set apart. */
export function regroupProduct(node: Expr, context: Context): Expr {
  return productOf(termOf(node, context), context);
}

/** A sum with its like terms merged and its common parts taken out, unless it is a polynomial. */
export function collectTerms(node: Expr, context: Context): Expr | undefined {
  const terms = termsOf(node, context);
  return indeterminateOf(terms) ? undefined : factorise(terms, context);
}

/** A polynomial in Horner's form, which has the fewest operations. */
export function horner(node: Expr, context: Context): Expr | undefined {
  const terms = termsOf(node, context);
  return indeterminateOf(terms) && factorise(terms, context);
}

/** A polynomial in Estrin's form, whose halves the processor works on at the same time. */
export function estrin(node: Expr, context: Context): Expr | undefined {
  const terms = termsOf(node, context);
  const x = indeterminateOf(terms);
  if (!x) return undefined;
  const { graph } = context;
  let level: (Expr | undefined)[] = [];
  for (const [degree, group] of groupBy(terms, (term) => term.factors.get(x) ?? 0)) {
    const coefficients = group.map((term) => without(term, x, degree as number));
    level[degree as number] = factorise(coefficients, context);
  }
  const asTerm = (part: Expr): Term =>
    part.op === "constant" ? termOf(part, context) : wholeTerm(part, context);
  for (let step = x; level.length > 1; step = graph.apply("*", step, step)) {
    const pairs: (Expr | undefined)[] = [];
    for (let i = 0; i < level.length; i += 2) {
      const [low, high] = [level[i], level[i + 1]];
      const raised = high && (context.equals(high, 1) ? step : graph.apply("*", high, step));
      pairs.push(raised && low ? sumOf([asTerm(raised), asTerm(low)], context) : (raised ?? low));
    }
    level = pairs;
  }
  return level[0];
}
