// Arithmetic on functions of t in (0, 1], each known by its terms and by its plain range.
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import type { OperationName } from "../../expr/engine/index.ts";
import * as I from "../../index.ts";
import { type Enclosure, LoneStep } from "./lone-step.ts";
import { composed, constant, factored, monomial, product, rangeOf, sum, type Terms } from "./terms.ts";

/** A function of t. `isDefined` speaks of every t in (0, 1], so not of the singular point t = 0. */
export interface Germ extends Enclosure {
  readonly terms: Terms;
  /** If it is known to be `offset` + `rate` × log(t). Terms only bound that, and its exponential is an exact power. */
  readonly line?: Line;
}

interface Line {
  readonly offset: Interval;
  readonly rate: Interval;
}

/** What a rule found. It may prove the operation defined where the plain ranges of the operands cannot. */
type Found = { readonly terms: Terms; readonly isDefined?: boolean } | undefined;

type Call = (operation: OperationName, ...operands: Germ[]) => Germ;

/** The work of an operation for each term of its result, in the engine's units. */
const WORK_PER_TERM = 600;

/** For t in (0, 1], -log(t) is at most t^(-1/8) × 8/e. */
const LOG_OF_T: Terms = [
  { power: /* @__PURE__ */ unchecked(-0.125, -0.125), factor: /* @__PURE__ */ unchecked(-3, 0) },
];

const ROUNDINGS: readonly string[] = ["floor", "ceil", "trunc", "roundTiesToEven", "roundTiesToAway"];

/** An exponential is given at most this power, which is far beyond what a formula would cancel. */
const STEEPEST = 1024;

export function constantGerm({ value, isDefined }: Enclosure): Germ {
  return { value, isDefined, terms: I.isEmpty(value) ? [] : constant(value) };
}

export function germOf(terms: Terms): Germ {
  return { terms, value: rangeOf(terms), isDefined: true };
}

/** start × (1 − log(t)), which runs from `start` to an infinity. */
export function logarithmicGerm(start: number): Germ {
  const line = { offset: I.point(start), rate: I.point(-start) };
  const terms = sum(constant(line.offset), product(constant(line.rate), LOG_OF_T));
  return { terms, line, value: I.mul(line.offset, unchecked(1, Infinity)), isDefined: true };
}

/** The line of a result, where the operands' lines give one. */
function lineOf(operation: OperationName, [a, b]: readonly Germ[]): Line | undefined {
  if (operation === "neg") return a.line && { offset: I.neg(a.line.offset), rate: I.neg(a.line.rate) };
  if (operation === "add" || operation === "sub") {
    if (!a.line && !b.line) return undefined;
    const [p, q] = [a, b].map(({ line, value }) => line ?? { offset: value, rate: I.ZERO });
    const join = operation === "add" ? I.add : I.sub;
    return { offset: join(p.offset, q.offset), rate: join(p.rate, q.rate) };
  }
  if (operation !== "mul" && operation !== "div") return undefined;
  const [{ line }, factor] = operation === "mul" && b.line ? [b, a] : [a, b];
  if (!line || !I.isCommonInterval(factor.value) || I.hasZero(factor.value)) return undefined;
  const scale = operation === "mul" ? I.mul : I.div;
  return { offset: scale(line.offset, factor.value), rate: scale(line.rate, factor.value) };
}

const exactly = (value: Interval): Germ => germOf(constant(value));
const one = (): Germ => exactly(I.ONE);
const half = (call: Call, u: Germ): Germ => call("mul", exactly(I.point(0.5)), u);

/** Operations in terms of simpler ones, for where they have no Taylor series. Each holds wherever it is defined. */
const IDENTITIES: Partial<Record<OperationName, (call: Call, a: Germ, b: Germ, c: Germ) => Germ>> = {
  fma: (call, a, b, c) => call("add", call("mul", a, b), c),
  div: (call, a, b) => call("mul", a, call("recip", b)),
  pow: (call, a, b) => call("exp", call("mul", b, call("log", a))),
  hypot: (call, a, b) => call("sqrt", call("add", call("mul", a, a), call("mul", b, b))),
  exp2: (call, a) => call("exp", call("mul", a, exactly(I.LN2))),
  exp10: (call, a) => call("exp", call("mul", a, exactly(I.LN10))),
  expm1: (call, a) => call("sub", call("exp", a), one()),
  log2: (call, a) => call("mul", call("log", a), exactly(I.LOG2E)),
  log10: (call, a) => call("mul", call("log", a), exactly(I.LOG10E)),
  log1p: (call, a) => call("log", call("add", one(), a)),
  logBase: (call, a, b) => call("div", call("log", a), call("log", b)),
  csc: (call, a) => call("recip", call("sin", a)),
  cot: (call, a) => call("div", call("cos", a), call("sin", a)),
  sinh: (call, a) => half(call, call("sub", call("exp", a), call("exp", call("neg", a)))),
  cosh: (call, a) => half(call, call("add", call("exp", a), call("exp", call("neg", a)))),
  sech: (call, a) => call("recip", call("cosh", a)),
  csch: (call, a) => call("recip", call("sinh", a)),
  tanh: (call, a) =>
    call("sub", one(), call("div", exactly(I.point(2)), call("add", call("exp", call("add", a, a)), one()))),
  coth: (call, a) => call("recip", call("tanh", a)),
  atanh: (call, a) => half(call, call("sub", call("log1p", a), call("log1p", call("neg", a)))),
};

/** The d for which an operation of s × v, with s > 0, is s^d times the operation of v. */
function degreeOf(operation: OperationName, second: Germ | undefined, n: number): Interval | undefined {
  if (operation === "pow") return second && isConstant(second) ? second.value : undefined;
  const ratios: Partial<Record<OperationName, readonly [number, number]>> = {
    sign: [0, 1],
    abs: [1, 1],
    sqr: [2, 1],
    recip: [-1, 1],
    sqrt: [1, 2],
    cbrt: [1, 3],
    pown: [n, 1],
    rootn: [1, n],
  };
  const ratio = ratios[operation];
  return ratio && I.div(ratio[0], ratio[1]);
}

/** Whether no more is known of a germ than a bounded range, as for a constant or a parameter. */
function isConstant({ terms, value }: Germ): boolean {
  return terms.every(({ power }) => I.isZero(power)) && I.isCommonInterval(value);
}

/** exp(u) for a u that tends to an infinity. It rests on t^-p ≥ 1 − p log(t), so that exp(-a t^-p) ≤ exp(-a) t^(ap). */
function steepExponential(u: Terms): Found {
  const { power, rest } = factored(u);
  const size = rangeOf(rest);
  if (power.hi >= 0 || I.hasZero(size)) return undefined;
  const a = I.point(I.mig(size));
  const steepness = Math.min(Math.floor(I.mul(a, I.neg(power)).lo), STEEPEST);
  if (size.hi < 0) return { terms: monomial(unchecked(0, I.exp(I.neg(a)).hi), I.point(steepness)) };
  return { terms: monomial(unchecked(I.exp(a).lo, Infinity), I.point(-steepness)) };
}

export class GermArithmetic {
  work = 0;
  private readonly steps = new Map<string, LoneStep>();

  /** An operation on plain ranges. */
  enclose(operation: OperationName, operands: readonly Enclosure[], integer?: number): Enclosure {
    if (operation === "select") {
      const branches = branchesOf(operands);
      const isDefined = operands[0].isDefined && branches.every((branch) => branch.isDefined);
      return { value: I.hull(branches.map(({ value }) => value)), isDefined };
    }
    const values = operands.map(({ value }) => value);
    const { value, isDefined } = this.loneStep(operation, operands.length, integer).apply(values);
    return { value, isDefined: isDefined && operands.every((operand) => operand.isDefined) };
  }

  apply(operation: OperationName, operands: readonly Germ[], integer?: number): Germ {
    const plain = this.enclose(operation, operands, integer);
    const found = I.isEmpty(plain.value) ? undefined : this.find(operation, operands, integer);
    this.work += WORK_PER_TERM * (1 + (found?.terms.length ?? 0));
    if (!found) return constantGerm(plain);
    const isDefined = plain.isDefined || (found.isDefined === true && operands.every((x) => x.isDefined));
    const value = I.intersection(plain.value, rangeOf(found.terms));
    const isLost =
      I.isCommonInterval(value) && !found.terms.every(({ factor }) => I.isCommonInterval(factor));
    return isLost || I.isEmpty(value)
      ? constantGerm({ value, isDefined })
      : { terms: found.terms, value, isDefined, line: lineOf(operation, operands) };
  }

  private readonly call: Call = (operation, ...operands) => this.apply(operation, operands);

  private loneStep(operation: OperationName, arity: number, integer?: number): LoneStep {
    const key = `${operation} ${integer}`;
    const step = this.steps.get(key) ?? new LoneStep(operation, arity, integer);
    this.steps.set(key, step);
    return step;
  }

  private find(operation: OperationName, operands: readonly Germ[], integer?: number): Found {
    const [a, b, c] = operands;
    const negated = (x: Germ): Terms => product(x.terms, constant(I.point(-1)));
    if (operation === "neg") return { terms: negated(a) };
    if (operation === "add") return { terms: sum(a.terms, b.terms) };
    if (operation === "sub") return { terms: sum(a.terms, negated(b)) };
    if (operation === "mul") return { terms: product(a.terms, b.terms) };
    if (operation === "select") {
      const branches = branchesOf(operands);
      return branches.length === 1 ? { terms: branches[0].terms } : undefined;
    }

    if (operation === "exp" && a.line && I.isCommonInterval(a.line.offset) && I.isCommonInterval(a.line.rate))
      return { terms: monomial(I.exp(a.line.offset), a.line.rate) };

    const step = this.loneStep(operation, operands.length, integer);
    const others = operands.slice(1).map(({ value }) => value);
    const seriesOf = (u: Terms): Terms | undefined => composed(u, (x) => step.coefficients([x, ...others]));
    const degree = degreeOf(operation, b, integer ?? 0);
    if (degree || operation === "log") {
      const { power, rest } = factored(a.terms);
      const { value, isDefined } = step.apply([rangeOf(rest), ...others]);
      if (I.isEmpty(value)) return { terms: constant(value) };
      const ofRest = seriesOf(rest) ?? constant(value);
      if (degree) return { terms: product(monomial(I.ONE, I.mul(power, degree)), ofRest), isDefined };
      return { terms: sum(product(constant(power), LOG_OF_T), ofRest), isDefined };
    }
    const terms = operands.length === 1 ? seriesOf(a.terms) : undefined;
    if (terms) return { terms };
    if (operation === "exp") return steepExponential(a.terms);
    // A rounding moves its operand by at most 1, which is little beside one that is unbounded.
    if (ROUNDINGS.includes(operation) && !I.isCommonInterval(a.value))
      return { terms: sum(a.terms, constant(unchecked(-1, 1))) };
    const rewritten = IDENTITIES[operation]?.(this.call, a, b, c);
    return rewritten?.isDefined || operation === "div" ? rewritten : undefined;
  }
}

/** The branches of `condition ? a : b` that may be taken. */
function branchesOf<T extends Enclosure>([condition, a, b]: readonly T[]): T[] {
  if (I.isEmpty(condition.value)) return [];
  if (I.isZero(condition.value)) return [b];
  return condition.value.lo > 0 ? [a] : [a, b];
}
