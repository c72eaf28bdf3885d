// The four operations and their kin, in place. `to` may be an operand. Each tries the quick way if the mode
// allows, then directed rounding, and leaves 0 × ∞ and divisors around 0 to the bare operation.
import { addDown, addUp, divDown, divUp, mulDown, mulUp, sqrtDown, sqrtUp } from "@ulpwise/ieee-core";
import * as bare from "../../bare/arithmetic.ts";
import {
  FLAWLESS,
  hasZeroAt,
  IS_TIGHT,
  isEmptyAt,
  PRODUCT_SCRATCH,
  put,
  putEmpty,
  putHull,
  read,
  WITH_KINK,
  write,
} from "./registers.ts";

/** |x| times this is at least the spacing of the doubles at a normal x. */
const SPACING = 2.220446049250313e-16;
/** Below this, a product or quotient may have lost more to underflow than the widening covers. */
const TINY = 1e-290;

/** Stores bounds that were rounded to nearest, widened. False after an empty operand or an inward overflow. */
function putWidened(r: Float64Array, to: number, lo: number, hi: number): boolean {
  const below = lo - Math.abs(lo) * SPACING;
  const above = hi + Math.abs(hi) * SPACING;
  if (!(below <= above)) return false;
  r[to] = below;
  r[to + 1] = above;
  return true;
}

export function neg(r: Float64Array, to: number, x: number): number {
  put(r, to, -r[x + 1], -r[x]);
  return FLAWLESS;
}

// A sum that is zero or subnormal is exact, so it needs no widening.
export function add(r: Float64Array, to: number, x: number, y: number): number {
  if (r[IS_TIGHT] === 0 && putWidened(r, to, r[x] + r[y], r[x + 1] + r[y + 1])) return FLAWLESS;
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return putEmpty(r, to);
  put(r, to, addDown(r[x], r[y]), addUp(r[x + 1], r[y + 1]));
  return FLAWLESS;
}

export function sub(r: Float64Array, to: number, x: number, y: number): number {
  if (r[IS_TIGHT] === 0 && putWidened(r, to, r[x] - r[y + 1], r[x + 1] - r[y])) return FLAWLESS;
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return putEmpty(r, to);
  put(r, to, addDown(r[x], -r[y + 1]), addUp(r[x + 1], -r[y]));
  return FLAWLESS;
}

/** Stores [r[a] × r[b], r[c] × r[d]]. False if that is no interval. */
function putProducts(r: Float64Array, to: number, a: number, b: number, c: number, d: number): boolean {
  if (r[IS_TIGHT] === 0) {
    const lo = r[a] * r[b];
    const hi = r[c] * r[d];
    if (Math.abs(lo) > TINY && Math.abs(hi) > TINY && putWidened(r, to, lo, hi)) return true;
  }
  return putTightProducts(r, to, a, b, c, d);
}

function putTightProducts(r: Float64Array, to: number, a: number, b: number, c: number, d: number): boolean {
  const lo = mulDown(r[a], r[b]);
  const hi = mulUp(r[c], r[d]);
  if (!(lo <= hi)) return false;
  put(r, to, lo, hi);
  return true;
}

function isMixed(r: Float64Array, x: number): boolean {
  return (+(r[x] < 0) & +(r[x + 1] > 0)) === 1;
}

function mulMixed(r: Float64Array, to: number, x: number, y: number): number {
  putProducts(r, PRODUCT_SCRATCH, x, y + 1, x, y);
  putProducts(r, to, x + 1, y, x + 1, y + 1);
  putHull(r, to, to, PRODUCT_SCRATCH);
  return FLAWLESS;
}

function mulUnusual(r: Float64Array, to: number, x: number, y: number): void {
  write(r, to, bare.mul(read(r, x), read(r, y)));
}

// Signs are as good as random in most data, so the bounds are picked by index, not by branching.
export function mul(r: Float64Array, to: number, x: number, y: number): number {
  const mustSwap = isMixed(r, y);
  if (mustSwap && isMixed(r, x)) return mulMixed(r, to, x, y);
  const any = mustSwap ? y : x;
  const signed = mustSwap ? x : y;
  const flips = +(r[signed] < 0);
  const low = any + flips;
  const high = any + 1 - flips;
  if (!putProducts(r, to, low, signed + +(r[low] < 0), high, signed + 1 - +(r[high] < 0)))
    mulUnusual(r, to, x, y);
  return FLAWLESS;
}

function divUnusual(r: Float64Array, to: number, x: number, y: number): number {
  const flags = hasZeroAt(r, y) ? 0 : FLAWLESS;
  write(r, to, bare.div(read(r, x), read(r, y)));
  return flags;
}

export function div(r: Float64Array, to: number, x: number, y: number): number {
  if (!(r[y] * r[y + 1] > 0) || isEmptyAt(r, x)) return divUnusual(r, to, x, y);
  const flips = +(r[y] < 0);
  const low = r[x + flips];
  const high = r[x + 1 - flips];
  const underLow = r[y + +(low > 0)];
  const underHigh = r[y + 1 - +(high > 0)];
  if (r[IS_TIGHT] === 0) {
    const lo = low / underLow;
    const hi = high / underHigh;
    if (Math.abs(lo) > TINY && Math.abs(hi) > TINY && putWidened(r, to, lo, hi)) return FLAWLESS;
  }
  put(r, to, divDown(low, underLow), divUp(high, underHigh));
  return FLAWLESS;
}

export function abs(r: Float64Array, to: number, x: number): number {
  const lo = r[x];
  const hi = r[x + 1];
  if (lo > hi) return putEmpty(r, to);
  put(r, to, Math.max(lo, -hi, 0), Math.max(hi, -lo));
  return r[to] > 0 ? FLAWLESS : WITH_KINK;
}

export function sqr(r: Float64Array, to: number, x: number): number {
  if (abs(r, to, x) === 0) return 0;
  putProducts(r, to, to, to, to + 1, to + 1);
  return FLAWLESS;
}

export function sqrt(r: Float64Array, to: number, x: number): number {
  const lo = r[x];
  const hi = r[x + 1];
  if (hi < 0) return putEmpty(r, to);
  if (r[IS_TIGHT] === 0) putWidened(r, to, lo > 0 ? Math.sqrt(lo) : 0, Math.sqrt(hi));
  else put(r, to, lo > 0 ? sqrtDown(lo) : 0, sqrtUp(hi));
  return lo > 0 ? FLAWLESS : lo === 0 ? WITH_KINK : 0;
}

function flagsOfChoice(r: Float64Array, x: number, y: number): number {
  return r[x + 1] < r[y] || r[y + 1] < r[x] ? FLAWLESS : WITH_KINK;
}

export function min(r: Float64Array, to: number, x: number, y: number): number {
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return putEmpty(r, to);
  const flags = flagsOfChoice(r, x, y);
  put(r, to, Math.min(r[x], r[y]), Math.min(r[x + 1], r[y + 1]));
  return flags;
}

export function max(r: Float64Array, to: number, x: number, y: number): number {
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return putEmpty(r, to);
  const flags = flagsOfChoice(r, x, y);
  put(r, to, Math.max(r[x], r[y]), Math.max(r[x + 1], r[y + 1]));
  return flags;
}
