import type { Rounding } from "../../arithmetic/rounding.ts";
import { bigHypot } from "../../big/functions/hypot.ts";
import { head, normalize, set, setSum, squareRoot } from "../ball.ts";
import { exponentOf, shiftBall } from "../binade.ts";
import { estimate, input, operand, scale, setInputs, settle } from "../estimate.ts";
import { quickHypotKernel } from "../quick/roots.ts";
import { round, roundToNearest } from "../round.ts";
import { TWO_M49, TWO_M52, TWO_M80, TWO_M400, TWO_P32, TWO_P52, TWO_P400 } from "../tables/powers-of-two.ts";

// Whether a² + b² = c², for a and c from 1 to 4 and sides that agree to 2^-77. In units of 2^-52, a and c are
// integers and so must b be; the difference is then an integer below 2^27, which 32-bit arithmetic finds.
function isRightTriangle(a: number, b: number, c: number): boolean {
  const square = (side: number): number => Math.imul(side * TWO_P52, side * TWO_P52);
  return Number.isInteger(b * TWO_P52) && ((square(a) + square(b) - square(c)) | 0) === 0;
}

/**
 * With the larger side scaled into [1, 2), both squares are exact as double-doubles. Summing their low parts
 * rounds twice, by less than 2^-102 in all, bounded by 2^-101 a²; the root adds its own bound.
 */
export function estimateHypot(): void {
  const x = Math.abs(input.x);
  const y = Math.abs(input.y);
  const larger = Math.max(x, y);
  const smaller = Math.min(x, y);
  if (!(x < Infinity && y < Infinity)) settle(x === Infinity || y === Infinity ? Infinity : NaN, 0);
  // A side below 2^-32 of the other adds less than 2^-65 of it.
  else if (smaller * TWO_P32 <= larger) settle(larger, smaller);
  else {
    const exponent = exponentOf(larger);
    // `operand` only carries the two sides. With `timesTwoTo` and `productError` here, a hot loop could run out of
    // V8's budget for inlining and box their doubles, which tripled the time.
    set(operand, larger, smaller, 0);
    shiftBall(operand, 0 - (exponent >> 1));
    shiftBall(operand, (exponent >> 1) - exponent);
    const { hi: a, lo: b } = operand;
    const aSquare = a * a;
    const bSquare = b * b;
    const aHi = head(a);
    const bHi = head(b);
    const aRest = aHi * aHi - aSquare + 2 * aHi * (a - aHi) + (a - aHi) * (a - aHi);
    const bRest = bHi * bHi - bSquare + 2 * bHi * (b - bHi) + (b - bHi) * (b - bHi);
    setSum(estimate, aSquare, bSquare, aRest + bRest, aSquare * TWO_M52 * TWO_M49);
    squareRoot(estimate);
    normalize(estimate);
    if (Math.abs(estimate.lo) < TWO_M80 && isRightTriangle(a, b, estimate.hi))
      estimate.lo = estimate.error = 0;
    scale(exponent);
  }
}

/** A first try at `hypot`. */
export const quickHypot = (): void => {
  const size = Math.abs(input.x) + Math.abs(input.y);
  if (size > TWO_M400 && size < TWO_P400) quickHypotKernel();
  else estimateHypot();
};

/**
 * The length √(x² + y²), correctly rounded, with no overflow on the way. It is +∞ if either is infinite, even beside NaN.
 * The `hypot` of `/math` takes any number of arguments.
 *
 * @example
 * ```ts
 * hypot(3, 4); // => 5
 * hypot(1e308, 1e308); // => 1.4142135623730951e308
 * ```
 */
export function hypot(x: number, y: number): number {
  setInputs(x, y);
  quickHypot();
  return roundToNearest(bigHypot, estimateHypot);
}

/**
 * {@link hypot}, rounded in the given direction.
 *
 * @throws If `rounding` is not a direction.
 * @see {@link expRounded}
 */
export function hypotRounded(x: number, y: number, rounding: Rounding): number {
  setInputs(x, y);
  quickHypot();
  return round("hypotRounded", rounding, bigHypot, estimateHypot);
}
