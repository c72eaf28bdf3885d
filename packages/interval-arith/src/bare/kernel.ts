import type { Interval } from "./types.ts";
import { unchecked } from "./value.ts";

// Kernels work in place, which boxes no double. They call no user code, so nothing can re-enter meanwhile.
const bounds = /* @__PURE__ */ new Float64Array(2);

/** The range that `kernel` finds over the nonempty [lo, hi]. `n` is its integer argument, if it has one. */
export function runKernel(
  kernel: (bounds: Float64Array, at: number, n: number) => void,
  lo: number,
  hi: number,
  n = 0,
): Interval {
  bounds[0] = lo;
  bounds[1] = hi;
  kernel(bounds, 0, n);
  return unchecked(bounds[0], bounds[1]);
}
