import type { Interval } from "../bare/types.ts";
import * as decorated from "../decorated/index.ts";
import type { DecoratedInterval } from "../decorated/types.ts";
import * as bare from "../index.ts";
import { type Evaluator, evaluatorOf } from "./evaluator.ts";
import type { Arithmetic } from "./operations.ts";
import type { Program } from "./program.ts";

type Name = keyof Arithmetic<unknown>;

// Spelled out: using a module itself as a value would stop bundlers from dropping its unused exports,
// even for programs that never import this file.
const FUNCTIONS: { readonly [N in Name]: [Arithmetic<Interval>[N], Arithmetic<DecoratedInterval>[N]] } = {
  neg: [bare.neg, decorated.neg],
  recip: [bare.recip, decorated.recip],
  sqr: [bare.sqr, decorated.sqr],
  sqrt: [bare.sqrt, decorated.sqrt],
  cbrt: [bare.cbrt, decorated.cbrt],
  abs: [bare.abs, decorated.abs],
  sign: [bare.sign, decorated.sign],
  ceil: [bare.ceil, decorated.ceil],
  floor: [bare.floor, decorated.floor],
  trunc: [bare.trunc, decorated.trunc],
  roundTiesToEven: [bare.roundTiesToEven, decorated.roundTiesToEven],
  roundTiesToAway: [bare.roundTiesToAway, decorated.roundTiesToAway],
  exp: [bare.exp, decorated.exp],
  exp2: [bare.exp2, decorated.exp2],
  exp10: [bare.exp10, decorated.exp10],
  expm1: [bare.expm1, decorated.expm1],
  log: [bare.log, decorated.log],
  log2: [bare.log2, decorated.log2],
  log10: [bare.log10, decorated.log10],
  log1p: [bare.log1p, decorated.log1p],
  sin: [bare.sin, decorated.sin],
  cos: [bare.cos, decorated.cos],
  tan: [bare.tan, decorated.tan],
  sec: [bare.sec, decorated.sec],
  csc: [bare.csc, decorated.csc],
  cot: [bare.cot, decorated.cot],
  asin: [bare.asin, decorated.asin],
  acos: [bare.acos, decorated.acos],
  atan: [bare.atan, decorated.atan],
  acot: [bare.acot, decorated.acot],
  sinh: [bare.sinh, decorated.sinh],
  cosh: [bare.cosh, decorated.cosh],
  tanh: [bare.tanh, decorated.tanh],
  sech: [bare.sech, decorated.sech],
  csch: [bare.csch, decorated.csch],
  coth: [bare.coth, decorated.coth],
  asinh: [bare.asinh, decorated.asinh],
  acosh: [bare.acosh, decorated.acosh],
  atanh: [bare.atanh, decorated.atanh],
  acoth: [bare.acoth, decorated.acoth],
  add: [bare.add, decorated.add],
  sub: [bare.sub, decorated.sub],
  mul: [bare.mul, decorated.mul],
  div: [bare.div, decorated.div],
  mod: [bare.mod, decorated.mod],
  min: [bare.min, decorated.min],
  max: [bare.max, decorated.max],
  pow: [bare.pow, decorated.pow],
  hypot: [bare.hypot, decorated.hypot],
  atan2: [bare.atan2, decorated.atan2],
  logBase: [bare.logBase, decorated.logBase],
  pown: [bare.pown, decorated.pown],
  rootn: [bare.rootn, decorated.rootn],
  fma: [bare.fma, decorated.fma],
  parse: [bare.parse, decorated.parse],
};

/** Evaluates on bare intervals. */
export function bareEvaluatorOf(program: Program): Evaluator<Interval> {
  return evaluatorOf(program, (name) => FUNCTIONS[name][0]);
}

/** Evaluates on decorated intervals. */
export function decoratedEvaluatorOf(program: Program): Evaluator<DecoratedInterval> {
  return evaluatorOf(program, (name) => FUNCTIONS[name][1]);
}

/** Evaluates in a caller's arithmetic. */
export function foreignEvaluatorOf<T>(program: Program, arithmetic: Arithmetic<T>): Evaluator<T> {
  return evaluatorOf(program, (name) => {
    const found: unknown = arithmetic?.[name];
    if (typeof found === "function") return found.bind(arithmetic);
    throw new TypeError(`evaluateWith: the arithmetic has no function ${name}`);
  });
}
