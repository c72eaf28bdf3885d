import { destination, isNumberView, lengthOf, numberAt, sharesMemory } from "@ulpwise/tooling/checks";
import type { Kernel } from "./simd.ts";

/** A function, in its two forms. Both are correctly rounded, so they give the same bits. */
export interface Operation {
  readonly name: string;
  readonly scalar: (x: number) => number;
  readonly load: () => Kernel | null;
  /** What `load` gave, once it has been called. */
  kernel?: Kernel | null;
}

// Below this, copying in and out costs more than SIMD saves.
const SHORTEST_FOR_SIMD = 16;

// A typed array of the values that writing `out` from left to right cannot spoil.
function readValues(
  name: string,
  values: ArrayLike<number>,
  length: number,
  out: Float64Array,
): Float64Array {
  if (isNumberView(values)) {
    // Any typed array of numbers serves as well as a Float64Array here.
    const view = values as Float64Array;
    return view !== out && sharesMemory(view, out) ? new Float64Array(view) : view;
  }
  const copy = new Float64Array(length);
  for (let i = 0; i < length; i++) copy[i] = numberAt(name, "values", values, i);
  return copy;
}

function runInChunks(
  kernel: Kernel,
  scalar: Operation["scalar"],
  source: Float64Array,
  out: Float64Array,
): void {
  const { values, deferred } = kernel;
  for (let start = 0; start < out.length; start += values.length) {
    const count = Math.min(values.length, out.length - start);
    values.set(source.subarray(start, start + count));
    for (let i = kernel.run(count) - 1; i >= 0; i--) values[deferred[i]] = scalar(values[deferred[i]]);
    out.set(count < values.length ? values.subarray(0, count) : values, start);
  }
}

/** The operation's result for each value, in `given` or a new array. Nothing is written unless all arguments are good. */
export function apply(operation: Operation, values: ArrayLike<number>, given?: Float64Array): Float64Array {
  const { name, scalar } = operation;
  const length = lengthOf(name, "values", values);
  const out = destination<Float64Array>(name, "out", given, Float64Array, length);
  const source = readValues(name, values, length, out);
  if (length >= SHORTEST_FOR_SIMD && operation.kernel === undefined) operation.kernel = operation.load();
  if (length >= SHORTEST_FOR_SIMD && operation.kernel) runInChunks(operation.kernel, scalar, source, out);
  else for (let i = 0; i < length; i++) out[i] = scalar(source[i]);
  return out;
}
