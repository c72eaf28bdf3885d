import { instantiate } from "../generated/batch.ts";

/** The operations that have a kernel. */
export const KERNEL_NAMES = ["neg", "abs", "add", "sub", "mul", "div", "sqr", "sqrt", "pown"] as const;
export type KernelName = (typeof KERNEL_NAMES)[number];

/** Works on `count` rows of the columns at these byte offsets in the arena, and returns how many it deferred. */
export type SimdKernel = (to: number, first: number, second: number, count: number) => number;

type Kernels = Record<KernelName | "tidy", SimdKernel> & {
  /** 1 if `left` is full of nonempty intervals, else 0. */
  areNonempty(): number;
};

type Exports = Kernels &
  Record<"CAPACITY" | "ARENA_SIZE" | "ARENA" | "DEFERRED", { value: number }> & {
    memory: { buffer: ArrayBuffer };
  };

/** The kernels, and views of their memory: a single page that never grows. */
export interface Simd {
  readonly kernels: Kernels;
  readonly arena: Float64Array;
  /** Two columns of the greatest length, with which the arena starts. */
  readonly left: Float64Array;
  readonly right: Float64Array;
  /** The positions in a column that a kernel left to the scalar code. */
  readonly deferred: Uint32Array;
}

let loaded: Simd | null | undefined;

function load(): Simd | null {
  const kernels = instantiate<Exports>();
  if (kernels === undefined) return null;
  const { buffer } = kernels.memory;
  const capacity = kernels.CAPACITY.value;
  const arena = new Float64Array(buffer, kernels.ARENA.value, 2 * kernels.ARENA_SIZE.value);
  return {
    kernels,
    arena,
    left: arena.subarray(0, 2 * capacity),
    right: arena.subarray(2 * capacity, 4 * capacity),
    deferred: new Uint32Array(buffer, kernels.DEFERRED.value, capacity),
  };
}

/** The one instance, or null without WebAssembly SIMD. Sharing is safe: no caller's code runs during its use. */
export function simd(): Simd | null {
  if (loaded === undefined) loaded = load();
  return loaded;
}

/** How many leading bounds are known to form nonempty intervals. Checking them here takes half the time. */
export function screen(bounds: Float64Array): number {
  const instance = simd();
  if (instance === null) return 0;
  const { kernels, left } = instance;
  let start = 0;
  for (; start + left.length <= bounds.length; start += left.length) {
    left.set(bounds.subarray(start, start + left.length));
    if (!kernels.areNonempty()) break;
  }
  return start;
}
