// Each rule encloses an operation's partial derivatives over its operands. Where the operation is defined
// and continuous on them it also encloses every slope between two points, kinks included, which is what
// Newton's method and the mean-value form need. An empty answer means that nothing is known.

import type { Interval, IntervalLike } from "../bare/types.ts";
import * as I from "../index.ts";
import type { Operation } from "./operations.ts";

/** From the result, the first two operands and the integer argument, one enclosure per operand. */
type Rule = (value: Interval, a: Interval, b: Interval, n: number) => IntervalLike[];

const within = (x: Interval, lo: number, hi: number): Interval => I.intersection(x, I.interval(lo, hi));
const inversePositive = (x: Interval): Interval => I.recip(within(x, 0, Infinity));
const onePlusSquare = (x: Interval): Interval => I.add(1, I.sqr(x));
const oneMinusSquare = (x: Interval): Interval => I.sub(1, I.sqr(x));

const staircase: Rule = (value) => [I.isSingleton(value) ? 0 : I.interval(0, Infinity)];

function lesser(a: Interval, b: Interval): IntervalLike[] {
  if (a.hi < b.lo) return [1, 0];
  return b.hi < a.lo ? [0, 1] : [I.interval(0, 1), I.interval(0, 1)];
}

export const DERIVATIVES: Readonly<Record<Operation, Rule>> = {
  neg: () => [-1],
  add: () => [1, 1],
  sub: () => [1, -1],
  mul: (_, a, b) => [b, a],
  fma: (_, a, b) => [b, a, 1],
  div: (value, _, b) => [I.recip(b), I.neg(I.div(value, b))],
  recip: (value) => [I.neg(I.sqr(value))],
  mod: (_, a, b) => {
    const turns = I.floor(I.div(a, b));
    return I.isSingleton(turns) ? [1, I.neg(turns)] : [I.ENTIRE, I.ENTIRE];
  },
  abs: (_, a) => [a.lo >= 0 && a.hi > 0 ? 1 : a.hi <= 0 && a.lo < 0 ? -1 : I.interval(-1, 1)],
  min: (_, a, b) => lesser(a, b),
  max: (_, a, b) => lesser(b, a),
  sign: staircase,
  ceil: staircase,
  floor: staircase,
  trunc: staircase,
  roundTiesToEven: staircase,
  roundTiesToAway: staircase,

  sqr: (_, a) => [I.mul(2, a)],
  sqrt: (value) => [I.recip(I.mul(2, value))],
  cbrt: (value) => [I.recip(I.mul(3, I.sqr(value)))],
  pown: (_, a, _b, n) => [n === 0 ? 0 : I.mul(n, n === 2 ? a : I.pown(a, n - 1))],
  rootn: (value, _a, _b, n) => [I.div(I.pown(value, 1 - n), n)],
  pow: (value, a, b) => [
    // At the base 0 alone, `pow` would drop the exponents up to 1, whose derivatives there are not 0.
    a.hi <= 0 && b.lo <= 1 ? I.ENTIRE : I.mul(b, I.pow(a, I.sub(b, 1))),
    I.mul(value, I.log(a)),
  ],
  hypot: (value, a, b) => [within(I.div(a, value), -1, 1), within(I.div(b, value), -1, 1)],

  exp: (value) => [value],
  exp2: (value) => [I.mul(value, I.LN2)],
  exp10: (value) => [I.mul(value, I.LN10)],
  expm1: (_, a) => [I.exp(a)],
  log: (_, a) => [inversePositive(a)],
  log2: (_, a) => [I.mul(inversePositive(a), I.LOG2E)],
  log10: (_, a) => [I.mul(inversePositive(a), I.LOG10E)],
  log1p: (_, a) => [inversePositive(I.add(1, a))],
  logBase: (value, a, base) => [
    I.div(inversePositive(a), I.log(base)),
    I.neg(I.div(I.mul(value, inversePositive(base)), I.log(base))),
  ],

  sin: (_, a) => [I.cos(a)],
  cos: (_, a) => [I.neg(I.sin(a))],
  tan: (value) => [onePlusSquare(value)],
  cot: (value) => [I.neg(onePlusSquare(value))],
  sec: (value, a) => [I.mul(value, I.tan(a))],
  csc: (value, a) => [I.neg(I.mul(value, I.cot(a)))],
  asin: (_, a) => [I.recip(I.sqrt(oneMinusSquare(a)))],
  acos: (_, a) => [I.div(-1, I.sqrt(oneMinusSquare(a)))],
  atan: (_, a) => [I.recip(onePlusSquare(a))],
  acot: (_, a) => [I.div(-1, onePlusSquare(a))],
  atan2: (_, y, x) => {
    const squares = I.add(I.sqr(x), I.sqr(y));
    return [I.div(x, squares), I.div(I.neg(y), squares)];
  },

  sinh: (_, a) => [I.cosh(a)],
  cosh: (_, a) => [I.sinh(a)],
  tanh: (_, a) => [I.sqr(I.sech(a))],
  coth: (_, a) => [I.neg(I.sqr(I.csch(a)))],
  sech: (value, a) => [I.neg(I.mul(value, I.tanh(a)))],
  csch: (value, a) => [I.neg(I.mul(value, I.coth(a)))],
  asinh: (_, a) => [I.recip(I.hypot(1, a))],
  acosh: (_, a) => [I.recip(I.sqrt(I.neg(oneMinusSquare(a))))],
  atanh: (_, a) => [inversePositive(oneMinusSquare(a))],
  acoth: (_, a) => [I.neg(inversePositive(I.neg(oneMinusSquare(a))))],
};
