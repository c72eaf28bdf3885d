import { FLAWLESS, type Mode } from "../kernels/registers.ts";
import { ProgramBuilder } from "../program/builder.ts";
import { Differentiator } from "../program/calculus.ts";
import type { Program } from "../program/program.ts";
import { Engine, type Tape } from "./engine.ts";

/** A product of n variables has n² steps in its gradient. */
const MOST_STEPS = 2_000_000;

/** `program` with more outputs: the derivatives of the first by each variable, then those of the second, and so on. */
function withDerivatives(program: Program, count: number): Program {
  const builder = ProgramBuilder.from(program);
  const differentiator = new Differentiator(builder, program.outputs);
  const columns = Array.from({ length: count }, (_, axis) => {
    if (builder.steps.length > MOST_STEPS)
      throw new RangeError(`gradient: the derivatives pass the limit of ${MOST_STEPS} operations`);
    return differentiator.by(axis);
  });
  const zero = builder.number("0");
  const rows = program.outputs.flatMap((_, output) => columns.map((column) => column[output] ?? zero));
  return builder.finish([...program.outputs, ...rows]);
}

/** Evaluates a program together with its partial derivatives by the first `count` variables. */
export class Derivatives {
  private readonly engine: Engine;
  private readonly rows: (Tape | undefined)[];
  private readonly pointBox: Float64Array;
  private readonly pointRow: Float64Array;

  constructor(
    readonly program: Program,
    mode: Mode,
    private readonly count = program.variables.length,
  ) {
    this.engine = new Engine(withDerivatives(program, count), mode);
    this.rows = program.outputs.map(() => undefined);
    this.pointBox = new Float64Array(2 * program.variables.length);
    this.pointRow = new Float64Array(2 * count);
  }

  /** The work done so far, as `Engine` counts it. */
  get work(): number {
    return this.engine.work;
  }

  /** The value of an output, from the last call that covered it. */
  lo(output: number): number {
    return this.engine.lo(output);
  }

  hi(output: number): number {
    return this.engine.hi(output);
  }

  flags(output: number): number {
    return this.engine.flags(output);
  }

  /**
   * Writes `lo, hi` of each partial derivative to `out`, from `at` on, and returns the flags of the output. With
   * `CONTINUOUS`, they enclose the slopes between any two points of the box. They are empty if the value is.
   */
  gradient(output: number, box: Float64Array, out: Float64Array, at = 0): number {
    const { engine } = this;
    if (this.rows[output] === undefined) {
      const { outputs } = engine.program;
      const first = this.firstOf(output);
      this.rows[output] = engine.tapeFor([outputs[output], ...outputs.slice(first, first + this.count)]);
    }
    engine.run(this.rows[output], box);
    return this.copyRow(output, out, at);
  }

  /** Writes the gradient of each output in turn, and returns the flags that all have. */
  jacobian(box: Float64Array, out: Float64Array): number {
    this.engine.evaluate(box);
    let flags = FLAWLESS;
    for (let output = 0; output < this.rows.length; output++)
      flags &= this.copyRow(output, out, 2 * this.count * output);
    return flags;
  }

  /** An estimate of an output at a point, the same on every engine. NaN if it has no value or overflows. */
  valueAt(output: number, point: ArrayLike<number>): number {
    this.engine.evaluateOne(output, this.boxAt(point));
    return middle(this.lo(output), this.hi(output));
  }

  /** As `valueAt`, and writes an estimate of each partial derivative to `out`. */
  gradientAt(output: number, point: ArrayLike<number>, out: Float64Array | number[]): number {
    const row = this.pointRow;
    this.gradient(output, this.boxAt(point), row);
    for (let axis = 0; axis < this.count; axis++) out[axis] = middle(row[2 * axis], row[2 * axis + 1]);
    return middle(this.lo(output), this.hi(output));
  }

  private boxAt(point: ArrayLike<number>): Float64Array {
    const box = this.pointBox;
    for (let at = 0; at < box.length; at++) box[at] = point[at >> 1];
    return box;
  }

  /** Where the derivatives of an output start among the engine's outputs. */
  private firstOf(output: number): number {
    return this.rows.length + this.count * output;
  }

  private copyRow(output: number, out: Float64Array, at: number): number {
    const { engine, count } = this;
    const first = this.firstOf(output);
    const isEmpty = engine.lo(output) === Infinity;
    for (let axis = 0; axis < count; axis++) {
      out[at + 2 * axis] = isEmpty ? Infinity : engine.lo(first + axis) + 0;
      out[at + 2 * axis + 1] = isEmpty ? -Infinity : engine.hi(first + axis) + 0;
    }
    return engine.flags(output);
  }
}

function middle(lo: number, hi: number): number {
  return Math.abs(hi - lo) < Infinity ? lo + (hi - lo) / 2 : NaN;
}
