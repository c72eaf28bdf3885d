import { quadrant } from "@ulpwise/ieee-core/kernels";
import type { Circle } from "../generic/circular.ts";

/** Doubles on the circle. */
export const CIRCLE: Circle<number> = {
  quadrant: (x) => quadrant(x) & 3,
  width: (lo, hi) => hi - lo,
};
