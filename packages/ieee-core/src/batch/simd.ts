import type { KernelParameters } from "../elementary/functions/index.ts";
import { instantiate } from "../generated/batch.ts";

/** The kernels of simd/batch.ts. */
export type KernelName = "exp" | "log" | "sine";

type Address = "VALUES" | "DEFERRED" | `${Uppercase<KernelName>}_TABLE`;

type Exports = Record<KernelName, (count: number, ...constants: number[]) => number> &
  Record<Address | "CAPACITY", { value: number }> & { memory: { buffer: ArrayBuffer } };

/** One function, ready to run on a chunk. */
export interface Kernel {
  /** The arguments, then the results. */
  readonly values: Float64Array;
  /** The positions in `values` that `run` left to the scalar function. */
  readonly deferred: Uint32Array;
  /** Works on the first `count` values, and one more if that is odd. Returns how many it deferred. */
  run(count: number): number;
}

// Its memory is one page that never grows. Sharing is safe: no caller's code runs while a chunk is in it.
let instance: Exports | null | undefined;

/** Copies a kernel's table into the instance. Null where WebAssembly SIMD is missing or forbidden. */
export function loadKernel(name: KernelName, { table, constants }: KernelParameters): Kernel | null {
  if (instance === undefined) instance = instantiate<Exports>() ?? null;
  if (instance === null) return null;
  const { memory, CAPACITY, VALUES, DEFERRED, [name]: kernel } = instance;
  new Float64Array(memory.buffer, instance[`${name.toUpperCase()}_TABLE` as Address].value).set(table);
  return {
    values: new Float64Array(memory.buffer, VALUES.value, CAPACITY.value),
    deferred: new Uint32Array(memory.buffer, DEFERRED.value, CAPACITY.value),
    run: (count) => kernel(count, ...constants),
  };
}
