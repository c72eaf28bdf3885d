// Each rule encloses the operands that can give a result in `c`, which lies within the operation's range.

import type { Interval } from "../bare/types.ts";
import * as I from "../index.ts";
import type { Operation } from "./operations.ts";

/** From the result, the operands and the integer argument, an enclosure of each operand in turn. */
type Rule = (c: Interval, operands: readonly Interval[], n: number) => Interval[];

/** The hull of the integers in `x`. */
function integersIn(x: Interval): Interval {
  return I.numsToInterval(Math.ceil(x.lo), Math.floor(x.hi));
}

const undo =
  (inverse: (c: Interval) => Interval): Rule =>
  (c) => [inverse(c)];

/** For a rounding to an integer, whose operand is from `below` to `above` off the result. */
const staircase =
  (below: number, above: number): Rule =>
  (c) => [I.add(integersIn(c), I.interval(below, above))];

function factors(product: Interval, a: Interval, b: Interval): Interval[] {
  const first = I.mulRev(b, product, a);
  return [first, I.mulRev(first, product, b)];
}

function lesser(c: Interval, a: Interval, b: Interval): Interval[] {
  const atLeast = I.interval(c.lo, Infinity);
  return [b.lo > c.hi ? c : atLeast, a.lo > c.hi ? c : atLeast];
}

export const INVERSES: Readonly<Record<Operation, Rule>> = {
  neg: undo(I.neg),
  add: (c, [a, b]) => [I.sub(c, b), I.sub(c, a)],
  sub: (c, [a, b]) => [I.add(c, b), I.sub(a, c)],
  mul: (c, [a, b]) => factors(c, a, b),
  fma: (c, [a, b, addend]) => [...factors(I.sub(c, addend), a, b), I.sub(c, I.mul(a, b))],
  div: (c, [a, b]) => [I.mul(c, b), I.mulRev(c, a, b)],
  recip: (c, [a]) => [I.mulRev(c, 1, a)],
  mod: (c, [a, b]) => [I.add(c, I.mul(b, integersIn(I.div(I.sub(a, c), b)))), b],
  abs: (c, [a]) => [I.absRev(c, a)],
  min: (c, [a, b]) => lesser(c, a, b),
  max: (c, [a, b]) => lesser(I.neg(c), I.neg(a), I.neg(b)).map(I.neg),
  sign: (c) => [I.mul(integersIn(c), I.interval(0, Infinity))],
  ceil: staircase(-1, 0),
  floor: staircase(0, 1),
  trunc: staircase(-1, 1),
  roundTiesToEven: staircase(-0.5, 0.5),
  roundTiesToAway: staircase(-0.5, 0.5),

  sqr: (c, [a]) => [I.sqrRev(c, a)],
  sqrt: undo(I.sqr),
  cbrt: (c) => [I.pown(c, 3)],
  pown: (c, [a], n) => [n === 2 ? I.sqrRev(c, a) : I.pownRev(c, n, a)],
  rootn: (c, _, n) => [I.pown(c, n)],
  pow: (c, [a, b]) => [I.powRev1(b, c, a), I.isSingleton(b) ? b : I.powRev2(a, c, b)],
  hypot: (c, [a, b]) => [I.sqrRev(I.sub(I.sqr(c), I.sqr(b)), a), I.sqrRev(I.sub(I.sqr(c), I.sqr(a)), b)],

  exp: undo(I.log),
  exp2: undo(I.log2),
  exp10: undo(I.log10),
  expm1: undo(I.log1p),
  log: undo(I.exp),
  log2: undo(I.exp2),
  log10: undo(I.exp10),
  log1p: undo(I.expm1),
  logBase: (c, [a, base]) => [I.pow(base, c), I.isSingleton(base) ? base : I.powRev1(c, a, base)],

  sin: (c, [a]) => [I.sinRev(c, a)],
  cos: (c, [a]) => [I.cosRev(c, a)],
  tan: (c, [a]) => [I.tanRev(c, a)],
  // Not through 1 / c, which would lose the zeros.
  cot: (c, [a]) => [I.sub(I.FRAC_PI_2, I.tanRev(c, I.sub(I.FRAC_PI_2, a)))],
  sec: (c, [a]) => [I.cosRev(I.recip(c), a)],
  csc: (c, [a]) => [I.sinRev(I.recip(c), a)],
  asin: undo(I.sin),
  acos: undo(I.cos),
  atan: undo(I.tan),
  acot: undo(I.cot),
  atan2: (c, [y, x]) => [I.sin(c), I.cos(c)].map((ratio) => I.mul(I.hypot(y, x), ratio)),

  sinh: undo(I.asinh),
  cosh: (c, [a]) => [I.coshRev(c, a)],
  tanh: undo(I.atanh),
  coth: undo(I.acoth),
  sech: (c, [a]) => [I.coshRev(I.recip(c), a)],
  csch: (c) => [I.asinh(I.recip(c))],
  asinh: undo(I.sinh),
  acosh: undo(I.cosh),
  atanh: undo(I.tanh),
  acoth: undo(I.coth),
};
