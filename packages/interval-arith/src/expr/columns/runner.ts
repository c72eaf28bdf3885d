import { KERNEL_NAMES, type KernelName, type Simd, type SimdKernel, simd } from "../../batch/simd.ts";
import { type Engine, KERNELS, nameOf, registerOf, WIDTH } from "../engine/engine.ts";
import { FIRST_STEP, prepareRegisters, put } from "../kernels/registers.ts";
import type { Table } from "./arguments.ts";
import { type Layout, layOut } from "./layout.ts";

/** The columns of a usual formula fit a first-level cache at this length. */
const MOST_ROWS = 128;
/** Below this many rows at a time, copying to WebAssembly and back costs more than it saves. */
const FEWEST_ROWS = 4;

function simdKernelOf({ kernels }: Simd, operation: number): SimdKernel | undefined {
  const name = nameOf(operation) as KernelName;
  return KERNEL_NAMES.includes(name) ? kernels[name] : undefined;
}

/**
 * Runs the first output of a tight engine on many rows, a chunk at a time and one instruction after another.
 * The arena doubles as the engine's registers, so the scalar kernels do in place what SIMD does not.
 */
export class ColumnRunner {
  private readonly axes: readonly number[];
  private readonly layout: Layout;

  constructor(private readonly engine: Engine) {
    this.axes = engine.axesOf(0);
    this.layout = layOut(engine.tapeOf(0), registerOf(engine.program.outputs[0]));
  }

  /** The table has an input for each variable that the output depends on. */
  run(table: Table): Float64Array {
    const rows = Math.min(table.out.length / 2, MOST_ROWS);
    const instance = rows < FEWEST_ROWS ? null : simd();
    const fitting = instance
      ? Math.floor((instance.arena.length - FIRST_STEP) / (2 * this.layout.columnCount))
      : 0;
    if (instance && fitting >= FEWEST_ROWS) this.inChunks(instance, table, Math.min(rows, fitting));
    else this.rowByRow(table);
    return table.out;
  }

  private rowByRow({ inputs, out }: Table): void {
    const { engine, axes } = this;
    const box = new Float64Array(2 * engine.program.variables.length);
    for (let at = 0; at < out.length; at += 2) {
      for (let i = 0; i < axes.length; i++) {
        const from = inputs[i].length === 2 ? 0 : at;
        put(box, 2 * axes[i], inputs[i][from], inputs[i][from + 1]);
      }
      engine.evaluateOne(0, box);
      put(out, at, engine.lo(0), engine.hi(0));
    }
  }

  private inChunks(instance: Simd, { inputs, out }: Table, rows: number): void {
    const { arena, kernels } = instance;
    const { layout, axes } = this;
    const { registers } = this.engine;
    const startOf = (column: number): number => FIRST_STEP + 2 * rows * column;
    prepareRegisters(arena, "tight");
    for (const [i, axis] of axes.entries()) put(registers, registerOf(axis), inputs[i][0], inputs[i][1]);
    for (const [register, column] of layout.given)
      for (let at = startOf(column); at < startOf(column + 1); at += 2)
        put(arena, at, registers[register], registers[register + 1]);

    const code = layout.code.map((field, at) => (at % WIDTH === 0 ? field : startOf(field)));
    const simdKernels = KERNELS.map((_, operation) => simdKernelOf(instance, operation));
    const starts = axes.map((axis) => startOf(layout.given.get(registerOf(axis)) as number));
    const result = startOf(layout.result);
    for (let from = 0; from < out.length; from += 2 * rows) {
      const length = Math.min(2 * rows, out.length - from);
      for (let i = 0; i < inputs.length; i++) {
        if (inputs[i].length === 2) continue;
        arena.set(inputs[i].subarray(from, from + length), starts[i]);
        kernels.tidy(8 * starts[i], 8 * starts[i], 0, length / 2);
      }
      for (let at = 0; at < code.length; at += WIDTH)
        execute(instance, simdKernels[code[at]], code, at, length);
      out.set(arena.subarray(result, result + length), from);
    }
  }
}

/** Runs the instruction at `at` on the first `length` numbers of its columns. */
function execute(
  { arena, deferred }: Simd,
  simdKernel: SimdKernel | undefined,
  code: Int32Array,
  at: number,
  length: number,
): void {
  const kernel = KERNELS[code[at]];
  const to = code[at + 1];
  const x = code[at + 2];
  const y = code[at + 3];
  const z = code[at + 4];
  const count = simdKernel ? simdKernel(8 * to, 8 * x, 8 * y, length / 2) : length / 2;
  for (let i = 0; i < count; i++) {
    const row = simdKernel ? deferred[i] : 2 * i;
    kernel(arena, to + row, x + row, y + row, z + row);
  }
}
