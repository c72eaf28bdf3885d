// Directed rounding near overflow and underflow, and on infinities and NaN. A product or quotient is
// redone on operands scaled to about 1, where its error is exact, and compared with the result scaled alike.

import { nextUp } from "../neighbours/next.ts";
import { frexp, scaleUnchecked } from "../representation/exponent.ts";
import { productError } from "./residual.ts";

const TWO_TO_64 = 18446744073709551616;

/**
 * `addUp`, `mulUp` or `divUp` for any operands. One function, so that it is too long for V8 to inline (460
 * bytes of bytecode): as three, they swelled the fast paths until those were not inlined, and 3× slower.
 */
export function upExtreme(left: number, operator: "+" | "*" | "/", right: number): number {
  const a = +left;
  const b = +right;
  if (operator === "+") {
    const sum = a + b;
    return sum - a < b || sum - b < a ? nextUp(sum) : sum;
  }
  const nearest = operator === "*" ? a * b : a / b;
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return nearest;
  const [x, exponentA] = frexp(a);
  const [y, exponentB] = frexp(b);
  const shortfall =
    operator === "*"
      ? x * y - scaleUnchecked(nearest, -exponentA - exponentB) || productError(x, y, x * y)
      : x / y - scaleUnchecked(nearest, exponentB - exponentA) || -productError(x / y, y, x) * y;
  return shortfall > 0 ? nextUp(nearest) : nearest;
}

/** A directed root of a tiny or huge positive `x`. Roots are never subnormal, so scaling back is exact. */
export function sqrtExtreme(x: number, sqrt: (x: number) => number): number {
  if (x === Infinity) return x;
  const scale = x < 1 ? TWO_TO_64 : 1 / TWO_TO_64;
  return sqrt(x * scale * scale) / scale;
}
