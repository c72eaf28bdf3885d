// Where terms cancel, as around a multiple root of an expanded polynomial, the gradient is far wider than the
// true slopes. In a Taylor form they cancel at one point, and only the last term suffers from the width.

import type { Interval, IntervalLike } from "../bare/types.ts";
import * as I from "../index.ts";
import type { Operation } from "./operations.ts";
import type { Program } from "./program.ts";
import { composed, constant, power, product, quotient, type Series, scaled, series, sum } from "./series.ts";

/** The order of the remainder. On a width of 0.01, its share is already below rounding. */
const ORDER = 8;

/** The result's series, from its value, the operands' series and the integer argument. */
type Rule = (value: Interval, operands: readonly Series[], n: number) => Series;

const inverse = (u: Series): Series => quotient(constant(1), u);
const onePlus = (sign: 1 | -1, u: Series): Series => sum(constant(1), scaled(sign, u));
const onePlusSquare = (sign: 1 | -1, u: Series): Series => onePlus(sign, product(u, u));
const rootRate = (u: Series, w: Series, n: number): Series => quotient(w, scaled(n, u));
const logarithm = (u: Series): Series => composed(I.log(u(0)), u, () => inverse(u));
const inverseRoot = (u: Series): Series => inverse(composed(I.sqrt(u(0)), u, (w) => rootRate(u, w, 2)));

/** For a function of u whose derivative is a series in u and its own value w. */
function byDerivative(derivative: (u: Series, w: Series, n: number) => Series): Rule {
  return (value, [u], n) => composed(value, u, (w) => derivative(u, w, n));
}

/** For a function with the given derivative, whose second derivative is `sign` times itself. */
function byCurvature(sign: IntervalLike, derivative: (x: Interval) => Interval): Rule {
  return byDerivative((u, w) => composed(derivative(u(0)), u, () => scaled(sign, w)));
}

// An expression that uses any other operation on its variable has no Taylor form.
const RULES: Readonly<Partial<Record<Operation, Rule>>> = {
  neg: (_, [a]) => scaled(-1, a),
  add: (_, [a, b]) => sum(a, b),
  sub: (_, [a, b]) => sum(a, scaled(-1, b)),
  mul: (_, [a, b]) => product(a, b),
  fma: (_, [a, b, c]) => sum(product(a, b), c),
  div: (_, [a, b]) => quotient(a, b),
  recip: (_, [a]) => inverse(a),
  sqr: (_, [a]) => product(a, a),
  pown: (_, [a], n) => power(a, n),
  pow: (value, [a, b]) =>
    a(0).lo > 0 ? composed(value, product(b, logarithm(a)), (w) => w) : () => I.ENTIRE,
  sqrt: byDerivative((u, w) => rootRate(u, w, 2)),
  cbrt: byDerivative((u, w) => rootRate(u, w, 3)),
  rootn: byDerivative((u, w, n) => rootRate(u, w, n)),
  exp: byDerivative((_, w) => w),
  exp2: byDerivative((_, w) => scaled(I.LN2, w)),
  exp10: byDerivative((_, w) => scaled(I.LN10, w)),
  expm1: byDerivative((_, w) => onePlus(1, w)),
  log: byDerivative((u) => inverse(u)),
  log2: byDerivative((u) => scaled(I.LOG2E, inverse(u))),
  log10: byDerivative((u) => scaled(I.LOG10E, inverse(u))),
  log1p: byDerivative((u) => inverse(onePlus(1, u))),
  sin: byCurvature(-1, I.cos),
  cos: byCurvature(-1, (x) => I.neg(I.sin(x))),
  tan: byDerivative((_, w) => onePlusSquare(1, w)),
  asin: byDerivative((u) => inverseRoot(onePlusSquare(-1, u))),
  acos: byDerivative((u) => scaled(-1, inverseRoot(onePlusSquare(-1, u)))),
  atan: byDerivative((u) => inverse(onePlusSquare(1, u))),
  sinh: byCurvature(1, I.cosh),
  cosh: byCurvature(1, I.sinh),
  tanh: byDerivative((_, w) => onePlusSquare(-1, w)),
  asinh: byDerivative((u) => inverseRoot(onePlusSquare(1, u))),
  acosh: byDerivative((u) => inverseRoot(scaled(-1, onePlusSquare(-1, u)))),
  atanh: byDerivative((u) => inverse(onePlusSquare(-1, u))),
};

/** The result's coefficients up to `ORDER`, from the value of every step; undefined unless all are smooth. */
function coefficients({ steps }: Program, values: readonly Interval[]): Interval[] | undefined {
  const all: Series[] = [];
  let terms: Interval[] = [];
  for (const [index, { operation, operands, integer = 0, varies }] of steps.entries()) {
    const value = values[index];
    const rule = RULES[operation as Operation];
    if (!varies) all.push(constant(value));
    else if (operation === "variable") all.push(series(value, (k) => +(k === 1)));
    else if (!rule) return undefined;
    else {
      const inputs = operands.map((i) => all[i]);
      all.push(series(value, rule(value, inputs, integer)));
    }
    // Worked out step by step, so that a long program does not recurse deeply.
    terms = Array.from({ length: ORDER + 1 }, (_, k) => all[index](k));
    if (!terms.every(I.isCommonInterval)) return undefined;
  }
  return terms;
}

/**
 * Encloses the derivative of a program in one variable, if it has a Taylor form. The program must be proved
 * defined on the interval. Takes the value of every step over that interval, and at one point of it.
 */
export function taylorSlope(
  program: Program,
  overInterval: readonly Interval[],
  atPoint: readonly Interval[],
): Interval | undefined {
  const wide = coefficients(program, overInterval);
  const narrow = wide && coefficients(program, atPoint);
  if (!wide || !narrow) return undefined;
  const [variable] = program.variableSteps;
  const offset = I.sub(overInterval[variable], atPoint[variable]);
  let slope = narrow[1];
  for (let k = 2; k <= ORDER; k++) {
    slope = I.add(slope, I.mul(I.mul(k, (k < ORDER ? narrow : wide)[k]), I.pown(offset, k - 1)));
  }
  return slope;
}
