import { instantiate } from "../generated/terms.ts";
import { fillTables, ROOTS_OF_TWO } from "../math/tables.ts";
import { TABLE } from "./layout.ts";
import type { Kernel } from "./operations.ts";
import { portableKernel } from "./portable.ts";

/** Below this length the calls into WebAssembly cost more than they save. */
export const SIMD_LENGTH = 16;

let portable: Kernel | undefined;
let simd: Kernel | undefined;
let isBusy = false;

function simdKernel(): Kernel | undefined {
  const exports = instantiate<Omit<Kernel, "doubles"> & { memory: { buffer: ArrayBuffer } }>();
  if (exports === undefined) return undefined;
  const doubles = new Float64Array(exports.memory.buffer);
  fillTables();
  doubles.set(ROOTS_OF_TWO, TABLE);
  return { ...exports, doubles };
}

/** Runs `work` with the faster kernel for chunks of `length`. A getter that calls back in gets its own. */
export function withKernel<Result>(length: number, work: (kernel: Kernel) => Result): Result {
  if (isBusy) return work(portableKernel());
  isBusy = true;
  try {
    if (length < SIMD_LENGTH) {
      portable ??= portableKernel();
      return work(portable);
    }
    simd ??= simdKernel() ?? portable ?? portableKernel();
    return work(simd);
  } finally {
    isBusy = false;
  }
}
