import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigCbrt } from "../../big/functions/root.ts";
import { set, signOf } from "../ball.ts";
import { exponentOf, twoTo } from "../binade.ts";
import { estimate, input, settle } from "../estimate.ts";
import { quickCbrtKernel } from "../quick/roots.ts";
import { round, roundToNearest } from "../round.ts";
import { CBRT_SEEDS } from "../tables/cbrt.ts";
import { GRID_17, TWO_M49, TWO_M400, TWO_P400 } from "../tables/powers-of-two.ts";

/**
 * With |x| = m 8^n and m from 0.5 to 4, a quadratic gives ∛m to 2^-8 and a step of Halley's method to 2^-24.
 * That is rounded to y, a multiple of 2^-17, whose cube is exact; every exact root is such a multiple. Then
 * ∛m = y ∛(1 + h) with |h| < 2^-16.
 *
 * The correction takes five roundings (h, the constant, the sum, two products) and the rounding test one more;
 * the terms cut off are below 2^-67 of it. That is 6u, bounded by 16u.
 */
export function estimateCbrt(): void {
  const size = Math.abs(input.x);
  if (!(size > 0 && size < Infinity)) {
    settle(input.x, 0);
    return;
  }
  const exponent = exponentOf(size);
  const n = (((exponent + 1201) / 3) | 0) - 400;
  const shrink = twoTo(0 - n);
  const m = size * shrink * shrink * shrink;
  const row = (exponent - 3 * n + 1) << 2;
  const offset = m - CBRT_SEEDS[row];
  const seed = CBRT_SEEDS[row + 1] + offset * (CBRT_SEEDS[row + 2] + offset * CBRT_SEEDS[row + 3]);
  const seedCube = seed * seed * seed;
  const y = (seed * (seedCube + 2 * m)) / (2 * seedCube + m) + GRID_17 - GRID_17;
  const cube = y * y * y;
  const h = (m - cube) / cube;
  const hi = y * (signOf(input.x) / shrink);
  const lo = hi * h * (1 / 3 - h * (1 / 9 - h * (5 / 81 - h * (10 / 243))));
  set(estimate, hi, lo, Math.abs(lo) * TWO_M49);
}

/** A first try at `cbrt`. */
export const quickCbrt = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M400 && size < TWO_P400) quickCbrtKernel();
  else estimateCbrt();
};

/**
 * The cube root, correctly rounded, and so exact for every cube.
 *
 * @example
 * ```ts
 * cbrt(-27); // => -3
 * cbrt(2); // => 1.2599210498948732
 * ```
 */
export function cbrt(x: number): number {
  input.x = +x;
  quickCbrt();
  return roundToNearest(bigCbrt, estimateCbrt);
}

/**
 * {@link cbrt}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function cbrtRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickCbrt();
  return round("cbrtRounded", rounding, bigCbrt, estimateCbrt);
}
