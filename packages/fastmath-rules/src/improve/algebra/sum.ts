// Sums of products with exact coefficients. Like terms and like factors are always merged, which is how
// the parts of a formula cancel.
import type { Expr } from "../../expression/graph.ts";
import * as q from "./rational.ts";

/** An expression that is not looked into, and its whole power, which is not zero. */
export type Factor = readonly [base: Expr, power: number];

/** A coefficient, which is not zero, times factors in the order of their ids. */
export interface Term {
  readonly coefficient: q.Rational;
  readonly factors: readonly Factor[];
}

/** Terms that differ in their factors. Zero has none. */
export type Sum = readonly Term[];

export const UNIT: Term = { coefficient: q.ONE, factors: [] };

export const constantSum = (coefficient: q.Rational): Sum =>
  coefficient.n === 0n ? [] : [{ coefficient, factors: [] }];

export const atom = (base: Expr, power = 1): Term => ({ coefficient: q.ONE, factors: [[base, power]] });

/** The value of a sum that has no factors. */
export function constantOf(sum: Sum): q.Rational | undefined {
  if (sum.length === 0) return q.ZERO;
  return sum.length === 1 && sum[0].factors.length === 0 ? sum[0].coefficient : undefined;
}

export function powerIn({ factors }: Term, base: Expr): number {
  return factors.find(([other]) => other === base)?.[1] ?? 0;
}

/** An order of terms that ignores their coefficients: higher powers first, and the constant last. */
export function compareTerms({ factors: a }: Term, { factors: b }: Term): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = a[i][0].id - b[i][0].id || b[i][1] - a[i][1];
    if (order !== 0) return order;
  }
  return b.length - a.length;
}

/** The sum of any terms, in the order in which they first appear. */
export function collect(terms: readonly Term[]): Sum {
  const merged: Term[] = [];
  for (const term of terms) {
    const at = merged.findIndex((other) => compareTerms(term, other) === 0);
    if (at < 0) merged.push(term);
    else
      merged[at] = { coefficient: q.plus(merged[at].coefficient, term.coefficient), factors: term.factors };
  }
  return merged.filter(({ coefficient }) => coefficient.n !== 0n);
}

export function scale(sum: Sum, by: q.Rational): Sum {
  if (by.n === 0n) return [];
  return sum.map(({ coefficient, factors }) => ({ coefficient: q.times(coefficient, by), factors }));
}

export function multiplyTerms(a: Term, b: Term): Term {
  const factors: Factor[] = [];
  let j = 0;
  for (const [base, power] of a.factors) {
    while (j < b.factors.length && b.factors[j][0].id < base.id) factors.push(b.factors[j++]);
    const total = power + (b.factors[j]?.[0] === base ? b.factors[j++][1] : 0);
    if (total !== 0) factors.push([base, total]);
  }
  while (j < b.factors.length) factors.push(b.factors[j++]);
  return { coefficient: q.times(a.coefficient, b.coefficient), factors };
}

export function raiseTerm({ coefficient, factors }: Term, power: number): Term {
  if (power === 0) return UNIT;
  return {
    coefficient: q.raised(coefficient, power),
    factors: factors.map(([base, own]) => [base, own * power]),
  };
}

export const divideTerms = (a: Term, b: Term): Term => multiplyTerms(a, raiseTerm(b, -1));

/** The product, multiplied out. */
export function multiply(a: Sum, b: Sum): Sum {
  return collect(a.flatMap((x) => b.map((y) => multiplyTerms(x, y))));
}

/** The bases of all the terms, each with the power that `choose` picks from its powers in them. */
function combinePowers(terms: Sum, choose: (least: number, most: number) => number): Factor[] {
  const bases = [...new Set(terms.flatMap(({ factors }) => factors.map(([base]) => base)))];
  return bases
    .sort((a, b) => a.id - b.id)
    .map((base): Factor => {
      const powers = terms.map((term) => powerIn(term, base));
      return [base, choose(Math.min(...powers), Math.max(...powers))];
    })
    .filter(([, power]) => power !== 0);
}

/** What can be taken out of every term without bringing in a division. Its coefficient is positive. */
export function commonFactor(terms: Sum): Term {
  const sizes = terms.map(({ coefficient }) => q.magnitude(coefficient));
  let coefficient = sizes.every((size) => q.equals(size, sizes[0])) ? sizes[0] : q.ONE;
  if (sizes.every(({ d }) => d === 1n)) coefficient = q.ratio(sizes.map(({ n }) => n).reduce(q.gcd));
  return {
    coefficient,
    factors: combinePowers(terms, (least, most) => (least > 0 ? least : Math.min(most, 0))),
  };
}

/** The factors that all terms share, over their common denominator. */
export function lowestPowers(terms: Sum): Term {
  return { coefficient: q.ONE, factors: combinePowers(terms, (least) => least) };
}
