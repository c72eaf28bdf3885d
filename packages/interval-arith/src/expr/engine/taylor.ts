// Taylor coefficients by the recurrences in Moore's "Interval Analysis" (1966). For w = f(u), w′ = f′(u) u′ gives
// k w[k] = Σ j u[j] f′(u)[k - j], and the series of f′(u) is that of the formula in the definition of f.
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import * as I from "../../index.ts";
import { add, div, mul, neg, sub } from "../kernels/arithmetic.ts";
import {
  CONTINUOUS,
  copy,
  FIRST_STEP,
  isEmptyAt,
  type Mode,
  ONE,
  OTHER_SCRATCH,
  prepareRegisters,
  put,
  putEmpty,
  SCRATCH,
  ZERO,
} from "../kernels/registers.ts";
import { ProgramBuilder } from "../program/builder.ts";
import { conditionOf, isChoice, slopesOf } from "../program/calculus.ts";
import { type Program, stepsOf } from "../program/program.ts";
import { Engine } from "./engine.ts";

/** The operations whose recurrence needs no other series than their operands' and their own. */
const DIRECT = ["variable", "neg", "add", "sub", "mul", "div"];

/** How one step gets its coefficients after the first. */
interface Recurrence {
  readonly step: number;
  readonly operation: string;
  readonly operands: readonly number[];
  /** The step of each operand's slope; for a choice, only the step of its condition. */
  readonly slopes: readonly (number | undefined)[];
  /** The last coefficient that is needed. */
  readonly order: number;
}

/** Marks the steps that are new in `builder` if they depend on the variable. */
function markMoving(builder: ProgramBuilder, moves: boolean[], axis: number): void {
  for (let index = moves.length; index < builder.steps.length; index++)
    moves.push(index === axis || builder.steps[index].operands.some((operand) => moves[operand]));
}

/** The recurrences for `root`, in an order that puts operands first. A slope needs one coefficient less than its step. */
function plan(builder: ProgramBuilder, root: number, axis: number, highest: number): Recurrence[] {
  const planned = new Map<number, Recurrence>();
  const moves: boolean[] = [];
  let roots = [root];
  for (let order = highest; order > 0; order--) {
    markMoving(builder, moves, axis);
    const fresh = stepsOf(builder, roots).filter((step) => moves[step] && !planned.has(step));
    roots = [];
    for (const step of fresh) {
      const { operation, operands } = builder.steps[step];
      if (isChoice(builder.steps[step])) {
        planned.set(step, {
          step,
          operation: "choice",
          operands: operands.slice(-2),
          slopes: [conditionOf(builder, step)],
          order,
        });
        continue;
      }
      const all = DIRECT.includes(operation) ? [] : slopesOf(builder, step);
      const slopes = all.map((slope, position) => (moves[operands[position]] ? slope : undefined));
      planned.set(step, { step, operation, operands, slopes, order });
      for (const slope of slopes) if (slope !== undefined) roots.push(slope);
    }
  }
  return [...planned.values()].sort((a, b) => a.step - b.step);
}

/**
 * The Taylor coefficients of one output in one variable. A coefficient that may not exist is kept as the empty
 * interval, which unlike the whole line survives a product with 0.
 */
export class Taylor {
  private readonly recurrences: readonly Recurrence[];
  /** Its outputs are all the steps of the plan, under the same numbers. */
  private readonly engine: Engine;
  private readonly root: number;
  /** The series of each step in turn, then the integers up to the order. */
  private readonly r: Float64Array;
  private readonly integers: number;
  private products = 0;

  constructor(
    program: Program,
    readonly order: number,
    mode: Mode,
    readonly axis = 0,
    output = 0,
  ) {
    const builder = new ProgramBuilder(program.variables);
    this.root = builder.copy(program, program.outputs[output]);
    this.recurrences = plan(builder, this.root, axis, order);
    const { steps } = builder;
    this.engine = new Engine({ ...program, steps, outputs: [...steps.keys()] }, mode);
    this.integers = this.seriesOf(steps.length);
    this.r = prepareRegisters(new Float64Array(this.seriesOf(steps.length + 1)), mode);
    for (let k = 0; k <= order; k++) put(this.r, this.integers + 2 * k, k, k);
  }

  /** The work done so far, as `Engine` counts it. */
  get work(): number {
    return this.engine.work + 2 * this.products;
  }

  /**
   * Writes an enclosure of f⁽ᵏ⁾ / k! over the box to `out[2k]` and `out[2k + 1]`, and returns how many leading
   * coefficients are proved and bounded. They are those of the function as restricted to the box, so those at
   * a single point count only beside those of a box around it.
   */
  expand(box: Float64Array, out: Float64Array): number {
    const { engine, r, order } = this;
    const { values } = engine;
    engine.evaluate(box);
    for (let step = 0; 2 * step < values.length; step++) {
      if (engine.flagsOfStep(step) & CONTINUOUS)
        put(r, this.seriesOf(step), values[2 * step], values[2 * step + 1]);
      else putEmpty(r, this.seriesOf(step));
    }
    for (let k = 1; k <= order; k++)
      for (const recurrence of this.recurrences) if (k <= recurrence.order) this.workOut(recurrence, k);
    const series = this.seriesOf(this.root);
    let count = 0;
    for (; count <= order && Math.abs(r[series + 2 * count + 1] - r[series + 2 * count]) < Infinity; count++)
      put(out, 2 * count, r[series + 2 * count], r[series + 2 * count + 1]);
    for (let k = count; k <= order; k++) put(out, 2 * k, -Infinity, Infinity);
    return count;
  }

  private seriesOf(step: number): number {
    return FIRST_STEP + 2 * (this.order + 1) * step;
  }

  private workOut({ step, operation, operands, slopes }: Recurrence, k: number): void {
    const { r } = this;
    const own = this.seriesOf(step);
    const to = own + 2 * k;
    this.products++;
    const x = this.seriesOf(operands[0] ?? step);
    const y = this.seriesOf(operands[operands.length - 1] ?? step);
    if (isEmptyAt(r, to - 2)) putEmpty(r, to);
    else if (operation === "variable") copy(r, to, k === 1 ? ONE : ZERO);
    else if (operation === "neg") neg(r, to, x + 2 * k);
    else if (operation === "add") add(r, to, x + 2 * k, y + 2 * k);
    else if (operation === "sub") sub(r, to, x + 2 * k, y + 2 * k);
    else if (operation === "choice") {
      const condition = this.seriesOf(slopes[0] as number);
      if (r[condition] === r[condition + 1]) copy(r, to, (r[condition] === 1 ? x : y) + 2 * k);
      else putEmpty(r, to);
    } else {
      copy(r, to, ZERO);
      if (operation === "mul") this.convolve(to, x, y, 0, k, false);
      else if (operation === "div") {
        this.convolve(to, y, own, 1, k, false);
        sub(r, to, x + 2 * k, to);
        div(r, to, to, y);
      } else {
        for (let position = 0; position < slopes.length; position++) {
          const slope = slopes[position];
          if (slope !== undefined)
            this.convolve(to, this.seriesOf(operands[position]), this.seriesOf(slope), 1, k, true);
        }
        if (k > 1) div(r, to, to, this.integers + 2 * k);
      }
    }
  }

  /** Adds the sum of a[j] b[k - j] to a register, for j from `first` to k, each term times j if `isWeighted`. */
  private convolve(to: number, a: number, b: number, first: number, k: number, isWeighted: boolean): void {
    const { r } = this;
    for (let j = first; j <= k; j++) {
      const left = a + 2 * j;
      const right = b + 2 * (k - j);
      if (isEmptyAt(r, left) || isEmptyAt(r, right)) {
        putEmpty(r, to);
        return;
      }
      // Most coefficients of constants and low powers are zero.
      if ((r[left] === 0 && r[left + 1] === 0) || (r[right] === 0 && r[right + 1] === 0)) continue;
      const isScaled = isWeighted && j > 1;
      if (isScaled) mul(r, OTHER_SCRATCH, left, this.integers + 2 * j);
      mul(r, SCRATCH, isScaled ? OTHER_SCRATCH : left, right);
      add(r, to, to, SCRATCH);
      this.products++;
    }
  }
}

/**
 * Encloses the derivative over `box`, if the function has a Taylor form there. Where terms cancel, as around a
 * multiple root of an expanded polynomial, the gradient is far wider than the true slopes. Here they cancel at
 * `center`, and only the last term suffers from the width.
 */
export function taylorSlope(taylor: Taylor, box: Float64Array, center: number): Interval | undefined {
  const { order, axis } = taylor;
  const wide = new Float64Array(2 * order + 2);
  const narrow = new Float64Array(2 * order + 2);
  const atCenter = box.slice().fill(center, 2 * axis, 2 * axis + 2);
  if (taylor.expand(box, wide) <= order || taylor.expand(atCenter, narrow) < order) return undefined;
  const offset = I.sub(unchecked(box[2 * axis], box[2 * axis + 1]), I.point(center));
  let slope = I.ZERO;
  for (let k = 1; k <= order; k++) {
    const terms = k < order ? narrow : wide;
    slope = I.add(slope, I.mul(I.mul(k, unchecked(terms[2 * k], terms[2 * k + 1])), I.pown(offset, k - 1)));
  }
  return slope;
}
