import { ldexp, logB } from "@ulpwise/ieee-core";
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
import { exactCoefficientsOf } from "./exact-values.ts";
import { constantGerm, type Germ, GermArithmetic, germOf } from "./germs.ts";
import { coefficientsOf, type Enclosure, ORDER } from "./lone-step.ts";
import { collect, constant, monomial, rangeOf, sum, type Terms } from "./terms.ts";

/** The work of passing over one step with interval objects, in the engine's units. */
const WORK_PER_STEP = 60;

/** The same for working it out in fractions. */
const WORK_PER_EXACT_STEP = 2000;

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

/** `to`, or a number beyond it at a distance from `from` that is a power of two. */
function roundedAway(from: number, to: number): number {
  const unit = ldexp(1, logB(to - from));
  const end = from + 2 * Math.sign(to - from) * unit;
  return unit < Math.abs(to - from) && Number.isFinite(end) ? (to > from ? Math.max : Math.min)(end, to) : to;
}

/** Approaches that cover `x`, or none if it is too wide for that. */
function coverOf(x: Interval): Approach[] {
  if (x.hi === Infinity) return x.lo > 0 ? [{ from: Infinity, to: x.lo }] : [];
  if (x.lo === -Infinity) return x.hi < 0 ? [{ from: -Infinity, to: x.hi }] : [];
  const from = roundestOf(x);
  // Division by a power of two is exact, so the two poles of coth(x) − 1/x cancel.
  return [...new Set([from, x.lo, x.hi])].map((to) => ({
    from,
    to: to === from ? to : roundedAway(from, to),
  }));
}

/** Whether a germ starts with a factor that rounding has blurred, and that may be 0, or a constant 1 or -1. */
function isNearlyWhole({ terms: [first] }: Germ): boolean {
  if (!first || I.isSingleton(first.factor) || I.wid(first.factor) > 2 ** -20) return false;
  return I.hasZero(first.factor) || (I.isZero(first.power) && I.isMember(1, I.abs(first.factor)));
}

/** Whether plain interval arithmetic meets 0/0, ∞/∞, 0 × ∞, ∞ − ∞, 0^0 or 1^∞ here. */
function isIndeterminate({ operation }: Step, [a, b]: readonly Interval[], result: Interval): boolean {
  if (I.isEmpty(result) || b === undefined) return false;
  if (operation === "pow" && I.hasZero(a) && I.hasZero(b)) return true;
  if (I.isCommonInterval(result)) return false;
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
  private readonly exact = new Map<string, number[]>();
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

  /** The step `result`, at those points of the box where the step `pivot` is on `approach`. */
  expand(pivot: number, approach: Approach, result = this.root): Germ {
    const seriesOf = (step: number): Terms | undefined => this.exactSeries(step, pivot, approach);
    return this.follow(new Map([[pivot, germOf(pathOf(approach))]]), result, seriesOf);
  }

  /** The step `result`, given the germs of some steps. `seriesOf` may know a step better than its operands do. */
  follow(
    given: ReadonlyMap<number, Germ>,
    result = this.root,
    seriesOf?: (step: number) => Terms | undefined,
  ): Germ {
    const germs = new Map(given);
    const germAt = (step: number): Germ => germs.get(step) ?? constantGerm(this.known[step]);
    for (const step of stepsOf(this.program, [result])) {
      const { operation, operands, integer } = this.program.steps[step];
      if (given.has(step) || !operands.some((operand) => germs.has(operand))) continue;
      const germ = this.arithmetic.apply(operation as OperationName, operands.map(germAt), integer);
      const terms = isNearlyWhole(germ) ? seriesOf?.(step) : undefined;
      germs.set(step, terms ? { ...germ, terms, value: I.intersection(germ.value, rangeOf(terms)) } : germ);
    }
    return germAt(result);
  }

  private exactCoefficients(step: number, pivot: number, at: number): readonly number[] {
    const key = `${step} ${pivot} ${at}`;
    if (!this.exact.has(key)) {
      this.exact.set(key, exactCoefficientsOf(this.program, step, pivot, at));
      this.arithmetic.work += WORK_PER_EXACT_STEP * step;
    }
    return this.exact.get(key) as number[];
  }

  /** The Taylor series of a step in a variable, if its first term is known exactly. */
  private exactSeries(step: number, pivot: number, approach: Approach): Terms | undefined {
    const { program } = this;
    const isSmooth = (this.engine.flagsOfStep(step) & SMOOTH) !== 0;
    if (pivot >= program.variables.length || !Number.isFinite(approach.from) || !isSmooth) return undefined;
    const exact = this.exactCoefficients(step, pivot, approach.from);
    if (exact.length === 0) return undefined;
    const taylor =
      this.taylors.get(`${step} ${pivot}`) ??
      new Taylor({ ...program, outputs: [step] }, ORDER, "tight", pivot);
    this.taylors.set(`${step} ${pivot}`, taylor);
    const atStart = coefficientsOf(taylor, this.box.slice().fill(approach.from, 2 * pivot, 2 * pivot + 2));
    const overAll = coefficientsOf(taylor, this.box);
    if (!atStart || !overAll) return undefined;
    const coefficients = [...exact.map(I.point), ...atStart.slice(exact.length, ORDER), overAll[ORDER]];
    return collect(
      coefficients.map((c, k) => ({ power: I.point(k), factor: I.mul(c, I.pown(strideOf(approach), k)) })),
    );
  }

  /**
   * Encloses the formula on `box`. Here `isDefined` allows for exceptions, but only where a variable whose side
   * has some width takes one of finitely many values. So the formula has a value somewhere in the box.
   */
  bound(box: FlatBox): Enclosure {
    return this.boundSteps(box, [this.root])[this.root];
  }

  /** As `bound`, for every step. Those that `roots` do not need keep their plain ranges. */
  boundSteps(box: FlatBox, roots: readonly number[]): readonly Enclosure[] {
    this.load(box);
    const { known, program } = this;
    const changed = new Set<number>();
    for (const index of stepsOf(program, roots)) {
      const step = program.steps[index];
      const operands = step.operands.map((operand) => known[operand]);
      const before = known[index];
      if (step.operands.some((operand) => changed.has(operand)))
        this.learn(index, this.arithmetic.enclose(step.operation as OperationName, operands, step.integer));
      const values = operands.map(({ value }) => value);
      if (step.varies && isIndeterminate(step, values, known[index].value)) this.resolve(index);
      if (known[index] !== before) changed.add(index);
    }
    return known;
  }

  private learn(step: number, { value, isDefined }: Enclosure): void {
    const old = this.known[step];
    this.known[step] = { value: I.intersection(old.value, value), isDefined: old.isDefined || isDefined };
  }

  /** Expands an indeterminate step in what its two operands have in common, until it is bounded and defined. */
  private resolve(index: number): void {
    const { program, known } = this;
    const [left, right] = program.steps[index].operands.map((operand) => stepsOf(program, [operand]));
    const inRight = new Set(right);
    const shared = left.filter((step) => inRight.has(step) && program.steps[step].varies);
    // The last of them is the likeliest to vanish, as r does in sin(r)/r.
    const pivots = new Set([
      ...shared.slice(-MOST_PIVOTS / 2).reverse(),
      ...shared.slice(0, MOST_PIVOTS / 2),
    ]);
    for (const pivot of pivots) {
      const cover = I.isEmpty(known[pivot].value) ? [] : coverOf(known[pivot].value);
      if (cover.length === 0) continue;
      const germs = cover.map((approach) => this.expand(pivot, approach, index));
      const isVariable = pivot < program.variables.length && !I.isSingleton(known[pivot].value);
      const beside = germs.filter((_, i) => cover[i].from !== cover[i].to);
      this.learn(index, {
        value: I.hull(germs.map(({ value }) => value)),
        isDefined: isVariable && beside.every(({ isDefined }) => isDefined),
      });
      if (I.isCommonInterval(known[index].value) && known[index].isDefined) return;
    }
    const isFree = (step: number): boolean =>
      I.isCommonInterval(known[step].value) && !I.isSingleton(known[step].value);
    const axes = shared.filter((step) => step < program.variables.length && isFree(step));
    const isBounded = I.isCommonInterval(known[index].value);
    if (!isBounded && axes.length > 1 && axes.length <= MOST_PIVOTS) this.resolveAlongRays(index, axes);
  }

  /**
   * For a singularity at one point of several variables, as x y / (x + y) has at the origin. Every other point of the
   * box is c + t (p − c), for the point c, a t in (0, 1] and a p on a face of the box that does not hold c.
   */
  private resolveAlongRays(index: number, axes: readonly number[]): void {
    const sides = axes.map((axis) => this.known[axis].value);
    const center = sides.map((side) => I.point(roundestOf(side)));
    const towards = (ends: readonly Interval[]): Germ => {
      const rayOf = (i: number): Terms =>
        sum(constant(center[i]), monomial(I.sub(ends[i], center[i]), I.ONE));
      return this.follow(new Map(axes.map((axis, i) => [axis, germOf(rayOf(i))])), index);
    };
    let { value } = towards(center);
    let isDefined = true;
    for (const [i, { lo, hi }] of sides.entries()) {
      for (const end of [lo, hi].filter((end) => end !== center[i].lo)) {
        const germ = towards(sides.map((side, j) => (j === i ? I.point(end) : side)));
        value = I.convexHull(value, germ.value);
        isDefined &&= germ.isDefined;
        if (I.isEntire(value)) return;
      }
    }
    this.learn(index, { value, isDefined });
  }
}
