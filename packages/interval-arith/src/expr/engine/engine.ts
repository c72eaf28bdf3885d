import { parse } from "../../bare/text/parse.ts";
import type { Interval } from "../../bare/types.ts";
import type { Definition } from "../functions/definition.ts";
import { DEFINITIONS, type OperationName } from "../functions/index.ts";
import {
  CONTINUOUS,
  CONTINUOUS_AROUND,
  DEFINED,
  FIRST_STEP,
  FLAWLESS,
  IGNORES,
  type Inverse,
  IS_TIGHT,
  type Kernel,
  type Mode,
  ONE,
  PROPOSAL,
  prepareRegisters,
  put,
  read,
  SMOOTH,
  write,
} from "../kernels/registers.ts";
import { type Program, stepsOf } from "../program/program.ts";

/** The numbers in an instruction: its operation, then the registers of its result and of three arguments. */
export const WIDTH = 5;

/** The instructions that some steps need. Constants are worked out beforehand, so they have none. */
export interface Tape {
  readonly code: Int32Array;
  /** The variables that it reads. */
  readonly axes: readonly number[];
  readonly cost: number;
}

const NAMES = /* @__PURE__ */ Object.keys(DEFINITIONS) as OperationName[];

/** One field of every definition, by the number of the operation. Definitions have too many shapes for a hot loop. */
function column<T>(field: (definition: Definition) => T): T[] {
  return NAMES.map((name) => field(DEFINITIONS[name]));
}

export const KERNELS: readonly Kernel[] = /* @__PURE__ */ column(({ value }) => value);
const INVERSES: readonly (readonly Inverse[])[] = /* @__PURE__ */ column(({ inverses = [] }) => inverses);
const NEEDS = /* @__PURE__ */ column(({ needs }) => needs);
const COSTS = /* @__PURE__ */ column(({ cost }) => cost);

export const nameOf = (operation: number): OperationName => NAMES[operation];
export const registerOf = (step: number): number => FIRST_STEP + 2 * step;

/** Runs a program on boxes, each a `Float64Array` of `lo, hi, lo, hi, …` in the order of the variables. */
export class Engine {
  /** The work done so far, in quick multiplications. The same on every machine. */
  work = 0;
  readonly registers: Float64Array;
  /** The part of the registers that holds the steps: step s is at 2s and 2s + 1. */
  readonly values: Float64Array;
  /** These three are indexed like the registers. */
  private readonly flagsAt: Uint8Array;
  private readonly variesAt: Uint8Array;
  /** The number of the last contraction that had reason to undo the step. */
  private readonly dueAt: Float64Array;
  private contractions = 0;
  private readonly outputs: Int32Array;
  /** The register of each integer argument, by its value. */
  private readonly integers = new Map<number, number>();
  private readonly tapes: (Tape | undefined)[];
  private whole: Tape | undefined;

  constructor(
    readonly program: Program,
    mode: Mode,
  ) {
    const { steps, outputs } = program;
    for (const { integer } of steps)
      if (integer !== undefined && !this.integers.has(integer))
        this.integers.set(integer, registerOf(steps.length + this.integers.size));
    const size = registerOf(steps.length + this.integers.size);
    this.registers = prepareRegisters(new Float64Array(size), "tight");
    this.values = this.registers.subarray(FIRST_STEP, registerOf(steps.length));
    this.flagsAt = new Uint8Array(size).fill(FLAWLESS);
    this.variesAt = new Uint8Array(size);
    this.dueAt = new Float64Array(size);
    this.outputs = Int32Array.from(outputs, registerOf);
    this.tapes = outputs.map(() => undefined);
    this.workOutConstants();
    this.registers[IS_TIGHT] = +(mode === "tight");
  }

  /** Evaluates every output. */
  evaluate(box: Float64Array): void {
    this.whole ??= this.tapeFor(this.program.outputs);
    this.run(this.whole, box);
  }

  /** Evaluates one output, and returns its flags. */
  evaluateOne(output: number, box: Float64Array): number {
    this.run(this.tapeOf(output), box);
    return this.flags(output);
  }

  lo(output: number): number {
    return this.registers[this.outputs[output]];
  }

  hi(output: number): number {
    return this.registers[this.outputs[output] + 1];
  }

  value(output: number): Interval {
    return read(this.registers, this.outputs[output]);
  }

  /** Which of `DEFINED`, `CONTINUOUS` and `SMOOTH` the last evaluation proved. */
  flags(output: number): number {
    return this.flagsAt[this.outputs[output]];
  }

  flagsOfStep(step: number): number {
    return this.flagsAt[registerOf(step)];
  }

  /** The variables that an output depends on, in ascending order. */
  axesOf(output: number): readonly number[] {
    return this.tapeOf(output).axes;
  }

  /**
   * Narrows `box` in place without losing a point at which the output is from `lo` to `hi`. False means that there
   * is none, and leaves `box` as it was. This is HC4-revise (Benhamou, Goualard, Granvilliers and Puget, 1999).
   */
  contract(output: number, box: Float64Array, lo: number, hi: number): boolean {
    const tape = this.tapeOf(output);
    const { registers: r } = this;
    const result = this.outputs[output];
    this.run(tape, box);
    if (!(r[result] <= hi && r[result + 1] >= lo && r[result] < Infinity)) return false;
    if (this.variesAt[result] === 0) return true;
    this.contractions++;
    put(r, PROPOSAL, lo, hi);
    if (!this.narrow(result)) return false;
    if (this.dueAt[result] !== this.contractions) return true;
    if (!this.undo(tape.code)) return false;
    const { axes } = tape;
    for (let i = 0; i < axes.length; i++) {
      const at = 2 * axes[i];
      box[at] = r[FIRST_STEP + at] + 0;
      box[at + 1] = r[FIRST_STEP + at + 1] + 0;
    }
    return true;
  }

  /**
   * As `evaluateOne`, where the variables come with flags of their own. A step with an unbounded value loses
   * `CONTINUOUS_AROUND`, which then means the standard's "com".
   */
  evaluateDecorated(output: number, box: Float64Array, inputs: readonly number[]): number {
    const { registers: r, flagsAt } = this;
    const { code, axes } = this.tapeOf(output);
    this.load(axes, box);
    for (const axis of axes) flagsAt[registerOf(axis)] = inputs[axis];
    for (let at = 0; at < code.length; at += WIDTH) {
      this.execute(code, at, at + WIDTH);
      if (!isBounded(r, code[at + 1])) flagsAt[code[at + 1]] &= ~CONTINUOUS_AROUND;
    }
    const flags = this.flags(output);
    for (const axis of axes) flagsAt[registerOf(axis)] = FLAWLESS;
    return flags;
  }

  /** The instructions for any steps, for `run`. */
  tapeFor(roots: readonly number[]): Tape {
    const { steps, variables } = this.program;
    const needed = stepsOf(this.program, roots).filter((index) => steps[index].varies);
    const operations = needed.filter((index) => index >= variables.length);
    const code = Int32Array.from(operations.flatMap((index) => this.instructionFor(index)));
    const cost = operations.reduce((total, _, i) => total + COSTS[code[WIDTH * i]], 1);
    return { code, axes: needed.filter((index) => index < variables.length), cost };
  }

  tapeOf(output: number): Tape {
    this.tapes[output] ??= this.tapeFor([this.program.outputs[output]]);
    return this.tapes[output];
  }

  run({ code, axes, cost }: Tape, box: Float64Array): void {
    this.load(axes, box);
    this.execute(code, 0, code.length);
    this.work += cost;
  }

  private load(axes: readonly number[], box: Float64Array): void {
    const { registers: r } = this;
    for (let i = 0; i < axes.length; i++) {
      const at = 2 * axes[i];
      r[FIRST_STEP + at] = box[at];
      r[FIRST_STEP + at + 1] = box[at + 1];
    }
  }

  private execute(code: Int32Array, start: number, end: number): void {
    const { registers: r, flagsAt } = this;
    for (let at = start; at < end; at += WIDTH) {
      const to = code[at + 1];
      const x = code[at + 2];
      const y = code[at + 3];
      const z = code[at + 4];
      const local = KERNELS[code[at]](r, to, x, y, z);
      if (local < IGNORES) flagsAt[to] = local & flagsAt[x] & flagsAt[y] & flagsAt[z];
      else {
        const first = local & IGNORES ? FLAWLESS : flagsAt[x];
        const second = local & (IGNORES << 1) ? FLAWLESS : flagsAt[y];
        flagsAt[to] = first & second & (local & (IGNORES << 2) ? FLAWLESS : flagsAt[z]);
      }
    }
  }

  /** The backward pass: narrows the operands of each step that is due. */
  private undo(code: Int32Array): boolean {
    const { registers: r, dueAt, variesAt, contractions } = this;
    for (let at = code.length - WIDTH; at >= 0; at -= WIDTH) {
      const value = code[at + 1];
      if (dueAt[value] !== contractions) continue;
      const inverses = INVERSES[code[at]];
      const needs = NEEDS[code[at]];
      const x = code[at + 2];
      const y = code[at + 3];
      for (let position = 0; position < inverses.length; position++) {
        const operand = code[at + 2 + position];
        if (variesAt[operand] === 0 || (needs !== undefined && !needs(r, position, value, x, y))) continue;
        inverses[position](r, PROPOSAL, value, x, y, code[at + 4]);
        this.work += 2 * COSTS[code[at]];
        if (!this.narrow(operand)) return false;
      }
    }
    return true;
  }

  /** Intersects a register with the proposal. False if nothing is left. */
  private narrow(at: number): boolean {
    const { registers: r } = this;
    // A result that has not changed can only rule out operands at which it is undefined.
    if (r[PROPOSAL] > r[at] || r[PROPOSAL + 1] < r[at + 1] || (this.flagsAt[at] & DEFINED) === 0) {
      if (r[PROPOSAL] > r[at]) r[at] = r[PROPOSAL];
      if (r[PROPOSAL + 1] < r[at + 1]) r[at + 1] = r[PROPOSAL + 1];
      this.dueAt[at] = this.contractions;
    }
    return r[at + 1] - r[at] >= 0;
  }

  private instructionFor(index: number): number[] {
    const { operation, operands, integer } = this.program.steps[index];
    const inputs = operands.map(registerOf);
    if (integer !== undefined) inputs.push(this.integers.get(integer) as number);
    const [x, y = ONE, z = ONE] = inputs;
    return [NAMES.indexOf(operation as OperationName), registerOf(index), x, y, z];
  }

  private workOutConstants(): void {
    const { registers: r, flagsAt } = this;
    for (const [integer, at] of this.integers) put(r, at, integer, integer);
    for (const [index, { operation, text, varies }] of this.program.steps.entries()) {
      const at = registerOf(index);
      this.variesAt[at] = +varies;
      if (varies) continue;
      if (operation === "number") write(r, at, parse(text));
      else this.execute(Int32Array.from(this.instructionFor(index)), 0, WIDTH);
      // A constant is smooth even at a kink of the function that gave it.
      if (flagsAt[at] & CONTINUOUS) flagsAt[at] |= SMOOTH;
      if (!isBounded(r, at)) flagsAt[at] &= ~CONTINUOUS_AROUND;
    }
  }
}

function isBounded(r: Float64Array, at: number): boolean {
  return r[at] > -Infinity && r[at + 1] < Infinity;
}
