// The rounding test cannot pass a result that is a double or a midpoint, so those are recognised here.

import { productError } from "../../arithmetic/residual.ts";
import { set } from "../ball.ts";
import { exponentOf, oddPart } from "../binade.ts";
import { estimate, operand, scale, settle } from "../estimate.ts";

/** Whether a ball in `estimate` may hold a double or the midpoint of two, or holds nothing known. */
export function isUndecided(): boolean {
  const { hi, lo, error } = estimate;
  if (error !== error) return false;
  return Math.abs(lo - (hi + lo - hi)) <= error || hi + (lo - error) !== hi + (lo + error);
}

// Sets `operand` to odd^n exactly, for an odd integer above 1, if n is positive and odd^(n - 1) is a double.
function raiseOdd(odd: number, n: number): boolean {
  let power = 1;
  for (let i = 1; i < n; i++) {
    power *= odd;
    if (power > Number.MAX_SAFE_INTEGER) return false;
  }
  const hi = power * odd;
  set(operand, hi, productError(power, odd, hi), 0);
  return n > 0;
}

/**
 * Sets `estimate` to x^y if that has at most 54 bits, for a positive x ≠ 1 and a result below 2^1100 and above
 * its reciprocal. With x = odd × 2^e and y = n/2^k, x must be a (2^k)th power, and n positive unless odd is 1.
 */
export function tryExactPower(x: number, y: number): void {
  let odd = oddPart(x);
  let exponent = exponentOf(x) - exponentOf(odd);
  let n = y;
  for (; !Number.isInteger(n); n *= 2) {
    const root = Math.floor(Math.sqrt(odd));
    if (root * root !== odd || exponent % 2 !== 0) return;
    odd = root;
    exponent /= 2;
  }
  if (odd === 1) set(estimate, 1, 0, 0);
  else if (raiseOdd(odd, n)) set(estimate, operand.hi, operand.lo, 0);
  else return;
  scale(exponent * n);
}

/** Settles the `n`th root of a positive x ≠ 1 if it is exactly the double nearest to the ball in `estimate`, for |n| ≥ 2. */
export function tryExactRoot(x: number, n: number): void {
  const root = estimate.hi + estimate.lo;
  const rootOdd = oddPart(root);
  const odd = oddPart(x);
  if ((exponentOf(root) - exponentOf(rootOdd)) * n !== exponentOf(x) - exponentOf(odd)) return;
  if (rootOdd === 1 ? odd === 1 : raiseOdd(rootOdd, n) && operand.hi === odd && operand.lo === 0)
    settle(root, 0);
}
