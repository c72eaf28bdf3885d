// The inverses that solvers run most, in place. Here `to` is no operand, and no operand is empty.
import { divDown, divUp, mulDown, mulUp } from "@ulpwise/ieee-core";
import { FRAC_PI_2 } from "../../bare/constants.ts";
import { pownRev } from "../../bare/reverse/algebraic.ts";
import { cosRev, sinRev } from "../../bare/reverse/periodic.ts";
import { asin } from "../../bare/trigonometric.ts";
import { add, div, neg, sqrt, sub } from "./arithmetic.ts";
import { exp, log } from "./elementary.ts";
import {
  copy,
  hasZeroAt,
  IS_TIGHT,
  isEmptyAt,
  OTHER_SCRATCH,
  put,
  putEmpty,
  putHull,
  putPart,
  read,
  SCRATCH,
  write,
} from "./registers.ts";

/** The hull of the members of `x` that lie in either scratch register. */
function putEither(r: Float64Array, to: number, x: number): void {
  putPart(r, SCRATCH, SCRATCH, r[x], r[x + 1]);
  putPart(r, OTHER_SCRATCH, OTHER_SCRATCH, r[x], r[x + 1]);
  putHull(r, to, SCRATCH, OTHER_SCRATCH);
}

/** The members of `x` that some member of `factor` multiplies into `product`. */
export function solveProduct(r: Float64Array, to: number, product: number, x: number, factor: number): void {
  if (!hasZeroAt(r, factor)) div(r, to, product, factor);
  else if (hasZeroAt(r, product)) copy(r, to, x);
  else {
    // A factor around 0 leaves two rays, which start where the product is nearest to 0.
    const isPositive = +(r[product] > 0);
    const nearest = r[product + 1 - isPositive];
    const opposite = r[factor + 1 - isPositive];
    const alike = r[factor + isPositive];
    put(r, SCRATCH, -Infinity, opposite === 0 ? -Infinity : divUp(nearest, opposite));
    put(r, OTHER_SCRATCH, alike === 0 ? Infinity : divDown(nearest, alike), Infinity);
    putEither(r, to, x);
  }
}

/** The members of `x` whose absolute value is in `size`, which has no negative members. */
export function solveAbs(r: Float64Array, to: number, size: number, x: number): void {
  copy(r, SCRATCH, size);
  neg(r, OTHER_SCRATCH, SCRATCH);
  putEither(r, to, x);
}

export function solveSquare(r: Float64Array, to: number, square: number, x: number): void {
  sqrt(r, to, square);
  solveAbs(r, to, to, x);
}

/** Replaces a register with the roots of its members from 0 up, of the positive degree in `exponent`. */
function takeRoot(r: Float64Array, at: number, exponent: number): void {
  if (r[at + 1] === 0) put(r, at, 0, 0);
  else if (r[exponent] === 4) {
    sqrt(r, at, at);
    sqrt(r, at, at);
  } else {
    log(r, at, at);
    div(r, at, at, exponent);
    exp(r, at, at);
  }
}

export function solvePower(r: Float64Array, to: number, power: number, x: number, exponent: number): void {
  const n = r[exponent];
  if (n === 2) solveSquare(r, to, power, x);
  else if (r[IS_TIGHT] === 1 || n < 2) write(r, to, pownRev(read(r, power), n, read(r, x)));
  else {
    copy(r, SCRATCH, power);
    takeRoot(r, SCRATCH, exponent);
    if (n % 2 === 0) copy(r, OTHER_SCRATCH, SCRATCH);
    else {
      neg(r, OTHER_SCRATCH, power);
      takeRoot(r, OTHER_SCRATCH, exponent);
    }
    neg(r, OTHER_SCRATCH, OTHER_SCRATCH);
    putEither(r, to, x);
  }
}

/** Beyond this, a bound divided by π no longer tells its branch. */
const FARTHEST_ANGLE = 1e12;

/**
 * Moves one bound of `to` inward to the nearest branch of solutions. Branch k is (2k + phase) π/2 ± the
 * arcsine in `SCRATCH`, where the sign alternates. The walk starts a whole branch outside the bound.
 */
function moveToBranch(r: Float64Array, to: number, end: 0 | 1, phase: number): void {
  const bound = r[to + end];
  if (!(Math.abs(bound) < FARTHEST_ANGLE)) return;
  const inward = 1 - 2 * end;
  for (let k = Math.round(bound / Math.PI - phase / 2) - inward; ; k += inward) {
    const quarters = 2 * k + phase;
    const halfPi = quarters < 0 ? FRAC_PI_2.hi : FRAC_PI_2.lo;
    const otherHalfPi = quarters < 0 ? FRAC_PI_2.lo : FRAC_PI_2.hi;
    put(r, OTHER_SCRATCH, mulDown(quarters, halfPi), mulUp(quarters, otherHalfPi));
    ((k + phase) % 2 === 0 ? add : sub)(r, OTHER_SCRATCH, OTHER_SCRATCH, SCRATCH);
    if (inward * r[OTHER_SCRATCH + 1 - end] < inward * bound) continue;
    if (inward * r[OTHER_SCRATCH + end] > inward * bound) r[to + end] = r[OTHER_SCRATCH + end];
    return;
  }
}

/** The members of `x` whose sine (for the phase 0) or cosine (1) is in `value`, a part of [-1, 1]. */
function solveWave(r: Float64Array, to: number, value: number, x: number, phase: number): void {
  write(r, SCRATCH, asin(read(r, value)));
  copy(r, to, x);
  moveToBranch(r, to, 0, phase);
  moveToBranch(r, to, 1, phase);
  if (isEmptyAt(r, to)) putEmpty(r, to);
}

export function solveSine(r: Float64Array, to: number, value: number, x: number): void {
  if (r[IS_TIGHT] === 1) write(r, to, sinRev(read(r, value), read(r, x)));
  else solveWave(r, to, value, x, 0);
}

export function solveCosine(r: Float64Array, to: number, value: number, x: number): void {
  if (r[IS_TIGHT] === 1) write(r, to, cosRev(read(r, value), read(r, x)));
  else solveWave(r, to, value, x, 1);
}
