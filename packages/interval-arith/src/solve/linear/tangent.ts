import {
  CONTINUOUS,
  differentiate,
  Engine,
  ProgramBuilder,
  SMOOTH,
  type Step,
  type Tape,
} from "../../expr/engine/index.ts";
import { EPSILON, middleOf, radiusOf } from "./rounding.ts";

/** A plane near the graph of one operation, found from its derivatives, and a bound on the distance. */
export class Tangent {
  /** After `fit`, the result is within `error` of `offset` + Σ `slopes[i]` × operand i. */
  readonly slopes: Float64Array;
  offset = 0;
  error = 0;
  /** Its outputs are the result, the derivative by each operand, and for one operand the second derivative. */
  readonly engine: Engine;
  /** The result with its second derivative if it has one, and with its first derivatives. */
  private readonly overBox: Tape;
  private readonly withSlopes: Tape;
  private readonly box: Float64Array;
  private readonly center: Float64Array;

  constructor({ operation, operands, integer }: Step) {
    const builder = new ProgramBuilder(operands.map((_, i) => `operand${i}`));
    const axes = [...operands.keys()];
    const derivative = (step: number, axis: number): number =>
      differentiate(builder, [step], axis)[0] ?? builder.number("0");
    const result = builder.apply(operation as Parameters<ProgramBuilder["apply"]>[0], axes, integer);
    const outputs = [result, ...axes.map((axis) => derivative(result, axis))];
    if (axes.length === 1) outputs.push(derivative(outputs[1], 0));
    this.engine = new Engine(builder.finish(outputs), "quick");
    const steps = this.engine.program.outputs;
    this.overBox = this.engine.tapeFor(axes.length === 1 ? [steps[0], steps[2]] : [steps[0]]);
    this.withSlopes = this.engine.tapeFor(steps.slice(0, 1 + axes.length));
    this.slopes = new Float64Array(axes.length);
    this.box = new Float64Array(2 * axes.length);
    this.center = new Float64Array(2 * axes.length);
  }

  /** Fits the plane over the ranges of `operands` in `values`. If there is none, `error` is infinite or NaN. */
  fit(values: Float64Array, operands: readonly number[]): void {
    const { engine, box, center } = this;
    this.error = Infinity;
    for (let i = 0; i < operands.length; i++) {
      box[2 * i] = values[2 * operands[i]];
      box[2 * i + 1] = values[2 * operands[i] + 1];
      center[2 * i] = center[2 * i + 1] = middleOf(box[2 * i], box[2 * i + 1]);
      if (!Number.isFinite(box[2 * i + 1] - box[2 * i])) return;
    }
    engine.run(this.overBox, box);
    const flags = engine.flags(0);
    if ((flags & CONTINUOUS) === 0) return;
    this.offset = this.error = 0;
    if (operands.length === 1 && (flags & SMOOTH) !== 0) {
      // Taylor's theorem: f(c + d) = f(c) + f'(c) d + f''(ξ) d² / 2. Up to four times closer than the slopes allow.
      const radius = radiusOf(box[0], box[1], center[0]);
      const least = Math.min(engine.lo(2), 0);
      const most = Math.max(engine.hi(2), 0);
      this.add((least * radius * radius) / 2, (most * radius * radius) / 2);
      if (!(engine.lo(2) <= engine.hi(2))) this.error = Infinity;
      engine.run(this.withSlopes, center);
      this.addSlopes();
    } else {
      engine.run(this.withSlopes, box);
      this.addSlopes();
      engine.evaluateOne(0, center);
    }
    this.add(engine.lo(0), engine.hi(0));
  }

  /** Adds Σ s[i] (operand i − its centre), for s in the derivatives that the engine holds. */
  private addSlopes(): void {
    const { engine, box, center, slopes } = this;
    for (let i = 0; i < slopes.length; i++) {
      const lo = engine.lo(i + 1);
      const hi = engine.hi(i + 1);
      slopes[i] = middleOf(lo, hi);
      this.error += radiusOf(lo, hi, slopes[i]) * radiusOf(box[2 * i], box[2 * i + 1], center[2 * i]);
      this.add(-slopes[i] * center[2 * i], -slopes[i] * center[2 * i]);
    }
  }

  /** Adds an interval whose ends may be off by a few roundings. An empty one makes `error` NaN. */
  private add(lo: number, hi: number): void {
    const middle = 0.5 * lo + 0.5 * hi;
    this.offset += middle;
    this.error += radiusOf(lo, hi, middle) + 2 * EPSILON * (Math.max(hi, -lo) + Math.abs(this.offset));
  }
}
