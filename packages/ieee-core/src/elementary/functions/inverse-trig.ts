import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigAcos, bigAcot, bigAsin, bigAtan, bigAtan2 } from "../../big/functions/inverse-trig.ts";
import { angleKernel, rise, run } from "../approximations/angle.ts";
import { rootOfSquarePlus } from "../approximations/leg.ts";
import { oddNearZero } from "../approximations/series.ts";
import { multiplyExactly, set, signOf } from "../ball.ts";
import { estimate, input, setInputs, settle, settleQuotient } from "../estimate.ts";
import { quickAtan2Kernel, quickAtanKernel } from "../quick/angle.ts";
import { quickArcsineKernel } from "../quick/arcsine.ts";
import { round, roundToNearest } from "../round.ts";
import {
  TWO_M8,
  TWO_M400,
  TWO_M600,
  TWO_P60,
  TWO_P100,
  TWO_P400,
  TWO_P600,
} from "../tables/powers-of-two.ts";
import { ASIN_SERIES, ATAN_SERIES } from "../tables/series.ts";

/** The estimator of `asin`. */
export function estimateAsin(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) oddNearZero(ASIN_SERIES);
  else if (size <= 1) {
    set(rise, size, 0, 0);
    rootOfSquarePlus(run, -1);
    angleKernel(0);
    multiplyExactly(estimate, signOf(input.x));
  } else settle(NaN, 0);
}

/** The estimator of `acos`. */
export function estimateAcos(): void {
  const x = input.x;
  if (x >= -1 && x < 1) {
    rootOfSquarePlus(rise, -1);
    set(run, Math.abs(x), 0, 0);
    angleKernel(+(x < 0));
  } else settle(x === 1 ? 0 : NaN, 0);
}

/** A first try at `asin`. */
export const quickAsin = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < 1) quickArcsineKernel(0, 1);
  else estimateAsin();
};

/** A first try at `acos`. */
export const quickAcos = (): void => {
  if (Math.abs(input.x) < 1) quickArcsineKernel(1, -1);
  else estimateAcos();
};

// Capping a coordinate at 2^100 moves an angle near π/2 or π by 2^-100 at most, which the kernel's bound counts.

/** The estimator of `atan`. */
export function estimateAtan(): void {
  const size = Math.abs(input.x);
  if (size < TWO_M8) oddNearZero(ATAN_SERIES);
  else if (size === size) {
    set(rise, Math.min(size, TWO_P100), 0, 0);
    set(run, 1, 0, 0);
    angleKernel(0);
    multiplyExactly(estimate, signOf(input.x));
  } else settle(NaN, 0);
}

/** The estimator of `acot`. */
export function estimateAcot(): void {
  const x = input.x;
  if (x <= TWO_P60) {
    set(rise, 1, 0, 0);
    set(run, x > -TWO_P100 ? Math.abs(x) : TWO_P100, 0, 0);
    angleKernel(+(x < 0));
  } else settleQuotient(1, x, -1);
}

// Zeros, infinities, NaN and magnitudes that the kernel cannot take (IEEE 754 clause 9.2.1).
function atan2OfExtremes(): void {
  const { x: y, y: x } = input;
  const behind = x < 0 || Object.is(x, -0);
  let height = Math.abs(y);
  let width = Math.abs(x);
  const larger = Math.max(height, width);
  if (larger !== larger) settle(NaN, 0);
  else if (!behind && y === 0) settle(y, 0);
  else if (!behind && height * TWO_P60 < width) settleQuotient(y, x, -1);
  else if (!behind && height < width && width === Infinity) settle(y * 0, 0);
  else {
    if (larger === Infinity || larger === 0) {
      height = +(height === Infinity);
      width = +(width === larger);
    } else if (larger > TWO_P400 || larger < TWO_M400) {
      const factor = larger > 1 ? TWO_M600 : TWO_P600;
      height *= factor;
      width *= factor;
    }
    set(rise, height, 0, 0);
    set(run, width, 0, 0);
    angleKernel(+behind);
    if (y < 0 || Object.is(y, -0)) multiplyExactly(estimate, -1);
  }
}

/** The estimator of `atan2`. */
export function estimateAtan2(): void {
  const { x: y, y: x } = input;
  const height = Math.abs(y);
  const width = Math.abs(x);
  if (height > TWO_M400 && height < TWO_P400 && width < height * TWO_P60) {
    set(rise, height, 0, 0);
    set(run, width, 0, 0);
    angleKernel(+(x < 0));
    multiplyExactly(estimate, signOf(y));
  } else atan2OfExtremes();
}

/** A first try at `atan`. */
export const quickAtan = (): void => {
  const size = Math.abs(input.x);
  if (size > TWO_M8 && size < TWO_P400) quickAtanKernel();
  else estimateAtan();
};

/** A first try at `atan2`. */
export const quickAtan2 = (): void => {
  const size = Math.abs(input.x) + Math.abs(input.y);
  if (input.x !== 0 && size > TWO_M400 && size < TWO_P400) quickAtan2Kernel();
  else estimateAtan2();
};

/**
 * The angle from -π/2 to π/2 whose sine is `x`, correctly rounded. It is NaN beyond ±1.
 *
 * @example
 * ```ts
 * asin(0.5); // => 0.5235987755982989
 * ```
 */
export function asin(x: number): number {
  input.x = +x;
  quickAsin();
  return roundToNearest(bigAsin, estimateAsin);
}

/**
 * {@link asin}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function asinRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAsin();
  return round("asinRounded", rounding, bigAsin, estimateAsin);
}

/**
 * The angle from 0 to π whose cosine is `x`, correctly rounded. It is NaN beyond ±1.
 *
 * @example
 * ```ts
 * acos(-1); // => 3.141592653589793
 * ```
 */
export function acos(x: number): number {
  input.x = +x;
  quickAcos();
  return roundToNearest(bigAcos, estimateAcos);
}

/**
 * {@link acos}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function acosRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAcos();
  return round("acosRounded", rounding, bigAcos, estimateAcos);
}

/**
 * The angle from -π/2 to π/2 whose tangent is `x`, correctly rounded.
 *
 * @example
 * ```ts
 * atan(1); // => 0.7853981633974483
 * ```
 */
export function atan(x: number): number {
  input.x = +x;
  quickAtan();
  return roundToNearest(bigAtan, estimateAtan);
}

/**
 * {@link atan}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function atanRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  quickAtan();
  return round("atanRounded", rounding, bigAtan, estimateAtan);
}

/**
 * The angle from 0 to π whose cotangent is `x`, correctly rounded. It falls from π to 0, with no jump at 0.
 *
 * @example
 * ```ts
 * acot(1); // => 0.7853981633974483
 * acot(-1); // => 2.356194490192345
 * ```
 */
export function acot(x: number): number {
  input.x = +x;
  estimateAcot();
  return roundToNearest(bigAcot);
}

/**
 * {@link acot}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function acotRounded(x: number, rounding: Rounding): number {
  input.x = +x;
  estimateAcot();
  return round("acotRounded", rounding, bigAcot);
}

/**
 * The angle from the positive x axis to the point (x, y), from -π to π, correctly rounded. `y` comes first.
 *
 * @example
 * ```ts
 * atan2(1, -1); // => 2.356194490192345
 * ```
 */
export function atan2(y: number, x: number): number {
  setInputs(y, x);
  quickAtan2();
  return roundToNearest(bigAtan2, estimateAtan2);
}

/**
 * {@link atan2}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function atan2Rounded(y: number, x: number, rounding: Rounding): number {
  setInputs(y, x);
  quickAtan2();
  return round("atan2Rounded", rounding, bigAtan2, estimateAtan2);
}
