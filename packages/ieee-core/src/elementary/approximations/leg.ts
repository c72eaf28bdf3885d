import { sumError } from "../../arithmetic/residual.ts";
import { type Ball, head, set, signOf } from "../ball.ts";
import { input } from "../estimate.ts";
import { TWO_M98 } from "../tables/powers-of-two.ts";

/**
 * Sets `target` to √|x² + addend|, for x = `input.x` below 2^100 and an addend of ±1. A root in plain doubles,
 * good to 3u, lets the caller start while a step of Newton's method finds the low part.
 *
 * The step's residual is at most 6u of the square. Its sums round by 16u² of the square in all, and are exact
 * where x² cancels the addend; the quotient loses 3u², and the term dropped is 4.5u². That is 16u² of the root,
 * or 2^-102, bounded by 2^-98.
 */
export function rootOfSquarePlus(target: Ball, addend: number): void {
  const x = input.x;
  const square = x * x;
  const sum = square + addend;
  const root = Math.sqrt(addend > 0 ? sum : Math.abs((x - 1) * (x + 1)));
  const rootSquare = root * root;
  const sign = signOf(sum);
  // Dekker's products, written out: where V8 has no budget left to inline `productError`, it boxes doubles.
  const xHi = head(x);
  const xLo = x - xHi;
  const rootHi = head(root);
  const rootLo = root - rootHi;
  const squareError = xHi * xHi - square + 2 * xHi * xLo + xLo * xLo;
  const rootSquareError = rootHi * rootHi - rootSquare + 2 * rootHi * rootLo + rootLo * rootLo;
  const residual =
    sign * sum - rootSquare + sign * (sumError(square, addend, sum) + squareError) - rootSquareError;
  set(target, root, root > 0 ? residual / (2 * root) : 0, root * TWO_M98);
}
