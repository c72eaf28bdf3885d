// What the formulas for slopes need beyond the functions that users have. Those that are constant between jumps
// have the slope 0, and flags that show the jumps.
import { mul } from "../kernels/arithmetic.ts";
import {
  copy,
  FLAWLESS,
  isEmptyAt,
  type Kernel,
  put,
  putPart,
  TOUCHING_JUMP,
  WITH_JUMP,
} from "../kernels/registers.ts";
import type { Definition, Family } from "./definition.ts";

const helper = (value: Kernel, ...slopes: string[]): Definition => ({
  isInternal: true,
  value,
  slopes,
  cost: 1,
});

/** Stores the range of a function with steps, and returns its flags. */
function putLevels(r: Float64Array, to: number, lo: number, hi: number): number {
  put(r, to, lo, hi);
  return lo === hi ? FLAWLESS : WITH_JUMP;
}

/** An infinite derivative times a zero one can be anything: cbrt(x^3) and cbrt(x)^3 have the derivative 1 at 0. */
const chain: Kernel = (r, to, outer, inner) => {
  const isBounded = r[outer + 1] - r[outer] < Infinity;
  const isUnknown = r[inner] === -Infinity && r[inner + 1] === Infinity;
  if (isUnknown || isEmptyAt(r, outer) || (!isBounded && r[inner] === 0 && r[inner + 1] === 0)) {
    put(r, to, -Infinity, Infinity);
    return FLAWLESS;
  }
  return mul(r, to, outer, inner);
};

export const slopes = () =>
  ({
    /** The product in the chain rule. An empty outer derivative means that nothing is known of it. */
    chain: helper(chain, "y", "x"),
    /** x, where it is not negative. */
    fromZero: helper((r, to, x) => {
      putPart(r, to, x, 0, Infinity);
      return r[x] >= 0 ? FLAWLESS : 0;
    }, "1"),
    /** x, which is known to lie in [-1, 1]. */
    withinOne: helper((r, to, x) => {
      putPart(r, to, x, -1, 1);
      return FLAWLESS;
    }, "1"),
    slopeOfAbs: helper((r, to, x) => {
      const lo = r[x];
      const hi = r[x + 1];
      const flags = putLevels(r, to, lo >= 0 && hi > 0 ? 1 : -1, hi <= 0 && lo < 0 ? -1 : 1);
      return lo === 0 || hi === 0 ? flags & TOUCHING_JUMP : flags;
    }, "0"),
    /** The slope of a rising step function, from its value. */
    slopeOfSteps: helper(
      (r, to, value) => putLevels(r, to, 0, r[value] === r[value + 1] ? 0 : Infinity),
      "0",
    ),
    /** x < y, but undecided wherever they may be equal. */
    isLesser: helper((r, to, x, y) => putLevels(r, to, +(r[x + 1] < r[y]), +!(r[y + 1] < r[x])), "0", "0"),
    /** y, if x is one number, and otherwise anything. */
    ifSingle: helper(
      (r, to, x, y) => {
        if (r[x] !== r[x + 1]) return putLevels(r, to, -Infinity, Infinity);
        copy(r, to, y);
        return FLAWLESS;
      },
      "0",
      "0",
    ),
  }) satisfies Family;
