import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import {
  DEFINED,
  Engine,
  type OperationName,
  type Program,
  SMOOTH,
  type Step,
  stepsOf,
  Taylor,
} from "../../expr/engine/index.ts";
import * as I from "../../index.ts";
import type { FlatBox } from "../box.ts";
import { roundestOf } from "../splitting.ts";
import { exactValueOf } from "./exact-values.ts";
import { constantGerm, type Germ, GermArithmetic, germOf } from "./germs.ts";
import { coefficientsOf, type Enclosure, ORDER } from "./lone-step.ts";
import { collect, constant, monomial, rangeOf, sum, type Terms } from "./terms.ts";

/** The work of passing over one step with interval objects, in the engine's units. */
const WORK_PER_STEP = 60;

/** The most subexpressions in whose powers one indeterminate step is expanded. */
const MOST_PIVOTS = 4;

/** The numbers between `from` and `to`, without `from` unless the two are equal. Only `from` may be infinite. */
export interface Approach {
  readonly from: number;
  readonly to: number;
}

const strideOf = ({ from, to }: Approach): Interval => I.sub(I.point(to), I.point(from));

/** As t runs over (0, 1], this runs over the numbers of an approach. */
function pathOf(approach: Approach): Terms {
  const { from, to } = approach;
  if (!Number.isFinite(from)) return monomial(I.point(to), I.point(-1));
  return sum(constant(I.point(from)), monomial(strideOf(approach), I.ONE));
}

/** Approaches that cover `x`, or none if it is too wide for that. */
function coverOf(x: Interval): Approach[] {
  if (x.hi === Infinity) return x.lo > 0 ? [{ from: Infinity, to: x.lo }] : [];
  if (x.lo === -Infinity) return x.hi < 0 ? [{ from: -Infinity, to: x.hi }] : [];
  const from = roundestOf(x);
  return [...new Set([from, x.lo, x.hi])].map((to) => ({ from, to }));
}

/** Whether a germ starts with a constant that rounding has blurred, and that may be 0, 1 or -1. */
function isNearlyWhole({ terms: [first] }: Germ): boolean {
  if (!first || !I.isZero(first.power) || I.isSingleton(first.factor) || I.wid(first.factor) > 2 ** -20)
    return false;
  return I.hasZero(first.factor) || I.isMember(1, I.abs(first.factor));
}

/** Whether plain interval arithmetic meets 0/0, ∞/∞, 0 × ∞, ∞ − ∞ or 1^∞ here. */
function isIndeterminate({ operation }: Step, [a, b]: readonly Interval[], result: Interval): boolean {
  if (I.isCommonInterval(result) || I.isEmpty(result) || b === undefined) return false;
  const [isAVast, isBVast] = [!I.isCommonInterval(a), !I.isCommonInterval(b)];
  if (operation === "div") return (I.hasZero(a) && I.hasZero(b)) || (isAVast && isBVast);
  if (operation === "mul") return (I.hasZero(a) && isBVast) || (isAVast && I.hasZero(b));
  if (operation === "pow") return isBVast && I.isMember(1, a);
  return (operation === "add" || operation === "sub") && I.isEntire(result) && isAVast && isBVast;
}

/**
 * The slow way to bound the first formula of a program, for boxes on which the engine finds it unbounded.
 * It writes one step, the pivot, as a function of t, and follows the powers of t through the steps that use it.
 * All other steps keep their plain ranges, which hold at each point whatever t is there.
 */
export class Singularities {
  private readonly engine: Engine;
  private readonly arithmetic = new GermArithmetic();
  private readonly root: number;
  private readonly taylors = new Map<string, Taylor>();
  /** The box last loaded, and what is known of each step on it. */
  private box: FlatBox = new Float64Array(0);
  private known: Enclosure[] = [];

  constructor(private readonly program: Program) {
    this.engine = new Engine(program, "tight");
    this.root = program.outputs[0];
  }

  get work(): number {
    return this.engine.work + this.arithmetic.work;
  }

  /** Evaluates every step on `box`, which `expand` then works on. */
  load(box: FlatBox): readonly Enclosure[] {
    const { engine } = this;
    engine.evaluate(box);
    this.box = box;
    this.arithmetic.work += WORK_PER_STEP * this.program.steps.length;
    this.known = this.program.steps.map((_, step) => ({
      value: unchecked(engine.values[2 * step], engine.values[2 * step + 1]),
      isDefined: (engine.flagsOfStep(step) & DEFINED) !== 0,
    }));
    return this.known;
  }

  /** The step `result`, at those points of the box where the step `pivot` is on `approach`, within its own range. */
  expand(pivot: number, approach: Approach, result = this.root): Germ {
    const germs = new Map([[pivot, germOf(pathOf(approach))]]);
    const germAt = (step: number): Germ => germs.get(step) ?? constantGerm(this.known[step]);
    for (const step of stepsOf(this.program, [result])) {
      const { operation, operands, integer } = this.program.steps[step];
      if (step <= pivot || !operands.some((operand) => germs.has(operand))) continue;
      const germ = this.arithmetic.apply(operation as OperationName, operands.map(germAt), integer);
      const terms = isNearlyWhole(germ) ? this.exactSeries(step, pivot, approach) : undefined;
      germs.set(step, terms ? { ...germ, terms, value: I.intersection(germ.value, rangeOf(terms)) } : germ);
    }
    return germAt(result);
  }

  /** The Taylor series of a step in a variable, if its first term is known exactly. */
  private exactSeries(step: number, pivot: number, approach: Approach): Terms | undefined {
    const { program } = this;
    const isSmooth = (this.engine.flagsOfStep(step) & SMOOTH) !== 0;
    if (pivot >= program.variables.length || !Number.isFinite(approach.from) || !isSmooth) return undefined;
    this.arithmetic.work += WORK_PER_STEP * step;
    const start = exactValueOf(program, step, pivot, approach.from);
    if (start === undefined) return undefined;
    const taylor =
      this.taylors.get(`${step} ${pivot}`) ??
      new Taylor({ ...program, outputs: [step] }, ORDER, "tight", pivot);
    this.taylors.set(`${step} ${pivot}`, taylor);
    const atStart = coefficientsOf(taylor, this.box.slice().fill(approach.from, 2 * pivot, 2 * pivot + 2));
    const overAll = coefficientsOf(taylor, this.box);
    if (!atStart || !overAll) return undefined;
    const coefficients = [I.point(start), ...atStart.slice(1, ORDER), overAll[ORDER]];
    // A sine or cosine that is 1 or -1 is at an extreme, so its slope is exactly zero too.
    if (start !== 0 && ["sin", "cos"].includes(program.steps[step].operation)) coefficients[1] = I.ZERO;
    return collect(
      coefficients.map((c, k) => ({ power: I.point(k), factor: I.mul(c, I.pown(strideOf(approach), k)) })),
    );
  }

  /**
   * Encloses the formula on `box`. Here `isDefined` allows for exceptions, but only where a variable whose side
   * has some width takes one of finitely many values. So the formula has a value somewhere in the box.
   */
  bound(box: FlatBox): Enclosure {
    this.load(box);
    const { known, program } = this;
    const changed = new Set<number>();
    for (const index of stepsOf(program, [this.root])) {
      const step = program.steps[index];
      const operands = step.operands.map((operand) => known[operand]);
      const before = known[index];
      if (step.operands.some((operand) => changed.has(operand)))
        this.learn(index, this.arithmetic.enclose(step.operation as OperationName, operands, step.integer));
      const values = operands.map(({ value }) => value);
      if (step.varies && isIndeterminate(step, values, known[index].value)) this.resolve(index);
      if (known[index] !== before) changed.add(index);
    }
    return known[this.root];
  }

  private learn(step: number, { value, isDefined }: Enclosure): void {
    const old = this.known[step];
    this.known[step] = { value: I.intersection(old.value, value), isDefined: old.isDefined || isDefined };
  }

  /** Expands an indeterminate step in what its two operands have in common, until it is bounded. */
  private resolve(index: number): void {
    const { program, known } = this;
    const [left, right] = program.steps[index].operands.map((operand) => stepsOf(program, [operand]));
    const inRight = new Set(right);
    const shared = left.filter((step) => inRight.has(step) && program.steps[step].varies);
    // The last of them is the likeliest to vanish, as r does in sin(r)/r.
    for (const pivot of new Set([...shared.slice(0, MOST_PIVOTS / 2), ...shared.slice(-MOST_PIVOTS / 2)])) {
      const cover = I.isEmpty(known[pivot].value) ? [] : coverOf(known[pivot].value);
      if (cover.length === 0) continue;
      const germs = cover.map((approach) => this.expand(pivot, approach, index));
      const isVariable = pivot < program.variables.length && !I.isSingleton(known[pivot].value);
      const beside = germs.filter((_, i) => cover[i].from !== cover[i].to);
      this.learn(index, {
        value: I.hull(germs.map(({ value }) => value)),
        isDefined: isVariable && beside.every(({ isDefined }) => isDefined),
      });
      if (I.isCommonInterval(known[index].value)) return;
    }
  }
}
