// The commonest elementary functions, in place. `to` may be an operand.
import { cos as cosOf, sin as sinOf, tan as tanOf } from "@ulpwise/ieee-core/elementary";
import { cosBounds, expBounds, logBounds, sinBounds } from "@ulpwise/ieee-core/kernels";
import * as bare from "../../bare/powers.ts";
import { SMALL_EXPONENT, smallPowerBounds } from "../../bare/small-powers.ts";
import { div, sqr } from "./arithmetic.ts";
import {
  copy,
  FLAWLESS,
  hasZeroAt,
  IS_TIGHT,
  isEmptyAt,
  ONE,
  put,
  putEmpty,
  read,
  write,
} from "./registers.ts";

export function exp(r: Float64Array, to: number, x: number): number {
  copy(r, to, x);
  if (!isEmptyAt(r, to)) expBounds(r, to);
  return withoutNegativeZero(r, to);
}

export function log(r: Float64Array, to: number, x: number): number {
  const lo = r[x];
  if (r[x + 1] <= 0) return putEmpty(r, to);
  put(r, to, Math.max(lo, 0), r[x + 1]);
  logBounds(r, to);
  withoutNegativeZero(r, to);
  return lo > 0 ? FLAWLESS : 0;
}

/** Whether the quick mode may take an operand for one point. That halves the cost of sampling a graph. */
function isSliver(r: Float64Array, x: number): boolean {
  return r[IS_TIGHT] === 0 && Math.abs(r[x + 1] - r[x]) <= 2 ** -40;
}

/**
 * Encloses a function on the sliver `x`, given its nearest double at the lower end and a bound on its slope. False if
 * the value is near 0, whose sign must be kept, or is not below `limit`. So the first term of the margin is far
 * smaller than the value, and the second, two ulps or more, covers every rounding.
 */
function putAround(
  r: Float64Array,
  to: number,
  x: number,
  value: number,
  slope: number,
  limit: number,
): boolean {
  const size = Math.abs(value);
  if (!(size > 2 ** -20 && size < limit)) return false;
  const margin = slope * (r[x + 1] - r[x]) + size * 2 ** -51;
  put(r, to, value - margin, value + margin);
  return true;
}

/** Below this, a widened sine or cosine stays within [-1, 1]. */
const NEAR_CREST = 1 - 2 ** -20;

/** The tangent of a sliver that is far from a pole, so that its slope, 1 + tan², cannot double. False for any other. */
export function putQuickTangent(r: Float64Array, to: number, x: number): boolean {
  if (!isSliver(r, x)) return false;
  const value = tanOf(r[x]);
  return putAround(r, to, x, value, 2 * (1 + value * value), 2 ** 20);
}

export function sin(r: Float64Array, to: number, x: number): number {
  if (isSliver(r, x) && putAround(r, to, x, sinOf(r[x]), 1, NEAR_CREST)) return FLAWLESS;
  copy(r, to, x);
  if (!isEmptyAt(r, to)) sinBounds(r, to);
  return withoutNegativeZero(r, to);
}

export function cos(r: Float64Array, to: number, x: number): number {
  if (isSliver(r, x) && putAround(r, to, x, cosOf(r[x]), 1, NEAR_CREST)) return FLAWLESS;
  copy(r, to, x);
  if (!isEmptyAt(r, to)) cosBounds(r, to);
  return withoutNegativeZero(r, to);
}

function withoutNegativeZero(r: Float64Array, at: number): number {
  put(r, at, r[at], r[at + 1]);
  return FLAWLESS;
}

/**
 * xⁿ of a nonempty `x` by plain products, or false near underflow and overflow. The n - 1 roundings are within
 * 2^-53 each, and the widening by n 2^-52 covers them and its own.
 */
function putQuickPower(r: Float64Array, to: number, x: number, n: number): boolean {
  const isEven = (n & 1) === 0;
  const least = isEven ? Math.max(r[x], -r[x + 1], 0) : r[x];
  const most = isEven ? Math.max(r[x + 1], -r[x]) : r[x + 1];
  let lo = least;
  let hi = most;
  for (let k = 1; k < n; k++) {
    lo *= least;
    hi *= most;
  }
  if ((Math.abs(lo) < 1e-290 && least !== 0) || (Math.abs(hi) < 1e-290 && most !== 0)) return false;
  if (lo === Infinity || hi === -Infinity) return false;
  const slack = n * 2.220446049250313e-16;
  put(r, to, lo - Math.abs(lo) * slack, hi + Math.abs(hi) * slack);
  return true;
}

function putSmallPower(r: Float64Array, to: number, x: number, n: number): void {
  if (r[IS_TIGHT] === 0 && putQuickPower(r, to, x, n)) return;
  copy(r, to, x);
  smallPowerBounds(r, to, n);
}

/** Whether a small power of a finite bound may overflow. Its reciprocal would then lose its sign, by becoming 0. */
function isHuge(r: Float64Array, at: number): boolean {
  return Math.abs(r[at]) > 1e19 && Number.isFinite(r[at]);
}

function unusualPower(r: Float64Array, to: number, x: number, exponent: number): number {
  const n = r[exponent];
  const flags = n < 0 && hasZeroAt(r, x) ? 0 : FLAWLESS;
  if (r[IS_TIGHT] === 0 && n < 0 && n >= -SMALL_EXPONENT && !isHuge(r, x) && !isHuge(r, x + 1)) {
    putSmallPower(r, to, x, -n);
    div(r, to, ONE, to);
  } else write(r, to, bare.pown(read(r, x), n));
  return flags;
}

export function pown(r: Float64Array, to: number, x: number, exponent: number): number {
  const n = r[exponent];
  if (n === 2) return sqr(r, to, x);
  if (isEmptyAt(r, x)) return putEmpty(r, to);
  if (n < 1 || n > SMALL_EXPONENT) return unusualPower(r, to, x, exponent);
  putSmallPower(r, to, x, n | 0);
  return FLAWLESS;
}
