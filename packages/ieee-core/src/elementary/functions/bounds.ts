// The bounds travel in an array, so that V8 boxes no double whether or not it inlines these functions.

import { bigExp } from "../../big/functions/exp.ts";
import { bigLog } from "../../big/functions/log.ts";
import { bigCos, bigSin } from "../../big/functions/trig.ts";
import { quadrantOf, reduce } from "../approximations/reduction.ts";
import { input } from "../estimate.ts";
import { type Estimator, type Exact, roundToward } from "../round.ts";
import { FRAC_2_PI } from "../tables/constants.ts";
import { estimateExp, quickExp } from "./exp.ts";
import { estimateLog, quickLog } from "./log.ts";
import { estimateCos, estimateSin, quickCos, quickSin } from "./trig.ts";

/**
 * Which quarter turn the angle `x` lies in: `floor(x / (π/2))` modulo 8, from 0 to 7. It is exact for every finite `x`,
 * and NaN for the others.
 *
 * @example
 * ```ts
 * quadrant(Math.PI); // => 1
 * quadrant(-1); // => 7
 * ```
 */
export function quadrant(x: number): number {
  // Below 10^6 the product is off by less than 2 × 10^-10.
  const turns = x * FRAC_2_PI;
  const whole = Math.floor(turns);
  if (Math.abs(turns - whole - 0.5) < 0.499999999 && Math.abs(turns) < 1e6) return whole & 7;
  if (!Number.isFinite(x)) return NaN;
  input.x = x;
  return quadrantOf(reduce());
}

/**
 * Replaces the interval from `bounds[at]` to `bounds[at + 1]` by the narrowest one that holds e^x for every x in it.
 * It is a building block for interval libraries, and checks nothing: the bounds must be in order and not NaN.
 *
 * @example
 * ```ts
 * const bounds = Float64Array.of(0, 1);
 * expBounds(bounds, 0);
 * [...bounds]; // => [1, 2.7182818284590455]
 * ```
 */
export function expBounds(bounds: Float64Array, at: number): void {
  for (let end = 0; end < 2; end++) {
    input.x = +bounds[at + end];
    quickExp();
    bounds[at + end] = roundToward(bigExp, 2 * end - 1, estimateExp);
  }
}

/**
 * Like `expBounds`, for ln x. The bounds must not be negative; a zero gives -∞.
 *
 * @see {@link expBounds}
 */
export function logBounds(bounds: Float64Array, at: number): void {
  for (let end = 0; end < 2; end++) {
    input.x = +bounds[at + end];
    quickLog();
    bounds[at + end] = roundToward(bigLog, 2 * end - 1, estimateLog);
  }
}

// For a wave that falls from 1 in the quadrants `crest` and `crest + 1`, and rises in the next two.
function waveBounds(
  estimator: Estimator,
  exact: Exact,
  refine: Estimator,
  crest: number,
  bounds: Float64Array,
  at: number,
): void {
  const lo = +bounds[at];
  const hi = +bounds[at + 1];
  // Half periods from a crest. A width below 7 spans at most three turning points, so modulo 4 is enough.
  const isNarrow = hi - lo < 7;
  const first = isNarrow ? (quadrant(lo) - crest) >> 1 : 0;
  const turningPoints = isNarrow ? (((quadrant(hi) - crest) >> 1) - first) & 3 : 2;
  const rises = first & 1;
  if (turningPoints === 0) {
    bounds[at + 1 - rises] = lo;
    bounds[at + rises] = hi;
    for (let end = 0; end < 2; end++) {
      input.x = +bounds[at + end];
      estimator();
      bounds[at + end] = roundToward(exact, 2 * end - 1, refine);
    }
  } else if (turningPoints === 1) {
    // One bound is the turning point; the other is at whichever end lies further from it.
    const direction = 1 - 2 * rises;
    let furthest = -Infinity;
    for (let end = 0; end < 2; end++) {
      input.x = +bounds[at + end];
      estimator();
      furthest = Math.max(furthest, direction * roundToward(exact, direction, refine));
    }
    bounds[at + rises] = -direction;
    bounds[at + 1 - rises] = direction * furthest;
  } else {
    bounds[at] = -1;
    bounds[at + 1] = 1;
  }
}

/**
 * Like `expBounds`, for sin x, with any extrema between the bounds.
 *
 * @see {@link expBounds}
 */
export function sinBounds(bounds: Float64Array, at: number): void {
  waveBounds(quickSin, bigSin, estimateSin, 1, bounds, at);
}

/**
 * Like `expBounds`, for cos x, with any extrema between the bounds.
 *
 * @see {@link expBounds}
 */
export function cosBounds(bounds: Float64Array, at: number): void {
  waveBounds(quickCos, bigCos, estimateCos, 0, bounds, at);
}
