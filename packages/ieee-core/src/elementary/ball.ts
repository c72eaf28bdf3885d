// Double-double arithmetic with a running error bound. Here and in the kernels, u is 2^-53, the relative error
// of one rounding. Every bound in this folder exceeds what its comment derives by a quarter or more. That margin
// is spent only on factors: the second-order ones that comments name, and the roundings of the bounds themselves.
// No estimate takes more than twenty of them, and none is above 1.01.
import { TWO_M49 } from "./tables/powers-of-two.ts";

/**
 * A real number within `error` of `hi + lo`. Either |lo| ≤ |hi| or `hi` is a multiple of the ulp of `lo`, so
 * the rounding error of their sum is exactly `lo - (sum - hi)` (Dekker's Fast2Sum).
 *
 * Balls are made once and overwritten: V8 updates a double field in place, but allocates for each double that
 * is passed to or returned from a function that it does not inline.
 */
export class Ball {
  hi = NaN;
  lo = NaN;
  error = NaN;

  constructor(hi: number, lo: number, error: number) {
    set(this, hi, lo, error);
  }
}

/** Overwrites a ball. */
export function set(target: Ball, hi: number, lo: number, error: number): void {
  target.hi = hi;
  target.lo = lo;
  target.error = error;
}

/** `a + b + rest`, where `a` and `b` are related like `hi` and `lo`. Only the addition of `rest` rounds. */
export function setSum(target: Ball, a: number, b: number, rest: number, error: number): void {
  const hi = a + b;
  set(target, hi, b - (hi - a) + rest, error);
}

/** Makes |lo| ≤ u |hi|, exactly. */
export function normalize(target: Ball): void {
  const hi = target.hi + target.lo;
  target.lo -= hi - target.hi;
  target.hi = hi;
}

/** Multiplies by plus or minus a power of two. */
export function multiplyExactly(target: Ball, factor: number): void {
  target.hi *= factor;
  target.lo *= factor;
  target.error *= Math.abs(factor);
}

/**
 * The leading 26 bits, by Veltkamp's split. It is small enough for V8 to inline always; `productError` is left as a
 * call, with its doubles boxed, once a hot loop has spent its inlining budget.
 */
export const head = (x: number): number => {
  const spread = x * 134217729;
  return spread - (spread - x);
};

/** 1 for a positive number, else -1. It has no branch to mispredict. */
export const signOf = (x: number): number => {
  return 2 * +(x > 0) - 1;
};

/**
 * `a × b`, for a normalised `b` whose error is below 2^-20 of it. The product must be 0, or it and both factors from
 * 2^-900 to 2^900, so that Dekker's product is exact.
 *
 * Let A = aHi + aLo and B = b.hi + b.lo be the centres, exactly, and α and β the distances of the true values from them.
 * - The true product is AB + Aβ + Bα + αβ. The middle terms are the bound's first two, to a factor of 1 + u, and
 *   αβ is below 2^-20 of the second.
 * - AB = hi + residual + aLo b.hi + aHi b.lo + aLo b.lo. The last term is dropped, and is at most u of `left`. Each of
 *   `left` and `right` rounds once itself, twice in the sums and once in the rounding test; `residual` twice in all.
 *   That is at most 5u of each term, bounded by 16u. So an exact product stays exact.
 */
export function multiply(target: Ball, a: Ball, b: Ball): void {
  const aHi = a.hi + a.lo;
  const hi = aHi * b.hi;
  // Dekker's product, written out here and below: see `head`.
  const a1 = head(aHi);
  const b1 = head(b.hi);
  const residual = a1 * b1 - hi + a1 * (b.hi - b1) + (aHi - a1) * b1 + (aHi - a1) * (b.hi - b1);
  const left = (a.lo - (aHi - a.hi)) * b.hi;
  const right = aHi * b.lo;
  const rounding = (Math.abs(residual) + Math.abs(left) + Math.abs(right)) * TWO_M49;
  set(target, hi, residual + (left + right), Math.abs(aHi) * b.error + Math.abs(b.hi) * a.error + rounding);
}

/**
 * `a / b`, where the error of `b` is below 2^-20 of it. `a` must be 0, or it, `b` and the quotient from 2^-900 to 2^900,
 * so that `excess` is exactly hi bHi - aHi (see `productError`).
 *
 * With A, B, α and β as in `multiply`:
 * - The true quotient is A/B + (α - β A/B)/(B + β). There |A/B| ≤ (1 + 4u) |hi| and |B + β| > (1 - 2^-19) |bHi|, which
 *   gives the bound's first two terms, to a factor of 1 + 2^-18.
 * - A/B = hi + (aLo - hi bLo - excess)/B. `cross` rounds once, and the differences twice; dividing by bHi and not B is
 *   off by u; `inverse`, its product and the rounding test take three more. That is at most 7u of each term, bounded
 *   by 16u. So an exact quotient stays exact.
 */
export function divide(target: Ball, a: Ball, b: Ball): void {
  const aHi = a.hi + a.lo;
  const bHi = b.hi + b.lo;
  const hi = aHi / bHi;
  const inverse = 1 / bHi;
  const q1 = head(hi);
  const b1 = head(bHi);
  const excess = q1 * b1 - aHi + q1 * (bHi - b1) + (hi - q1) * b1 + (hi - q1) * (bHi - b1);
  const aLo = a.lo - (aHi - a.hi);
  const cross = hi * (b.lo - (bHi - b.hi));
  const rounding = (Math.abs(excess) + Math.abs(aLo) + Math.abs(cross)) * TWO_M49;
  const error = (a.error + Math.abs(hi) * b.error + rounding) * Math.abs(inverse);
  set(target, hi, (aLo - cross - excess) * inverse, error);
}

/**
 * The square root of a positive ball, by one step of Newton's method. The step takes three roundings, drops a
 * square of at most u of its terms, and the rounding test takes one more: 5u, bounded by 16u.
 */
export function squareRoot(target: Ball): void {
  const square = target.hi + target.lo;
  const lo = target.lo - (square - target.hi);
  const root = Math.sqrt(square);
  const slope = 0.5 / root;
  const rootHi = head(root);
  const rootLo = root - rootHi;
  const excess = rootHi * rootHi - square + 2 * rootHi * rootLo + rootLo * rootLo;
  set(
    target,
    root,
    (lo - excess) * slope,
    (target.error + (Math.abs(lo) + Math.abs(excess)) * TWO_M49) * slope,
  );
}
