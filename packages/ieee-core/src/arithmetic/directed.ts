// Each operation rounds to nearest, finds the sign of the error exactly, and steps to the neighbour if it
// must. That sign is a coin toss, so it scales the step rather than choosing a branch. The functions are
// kept short for V8 to inline several into one caller; extreme operands go to directed-extreme.ts, and the
// `+` on those calls tells V8 that the result is a number, without which it boxes the fast result too.
import { sqrtExtreme, upExtreme } from "./directed-extreme.ts";
import { productError } from "./residual.ts";

// The successor's step, as in next.ts; V8 folds a constant only within the module that declares it.
const STEP = 1.1102230246251568e-16;

/**
 * `a + b` rounded up: the least double that is not below the true sum.
 *
 * @example
 * ```ts
 * addUp(1, 1e-20); // => 1.0000000000000002
 * addUp(1, 2); // => 3
 * ```
 */
export function addUp(a: number, b: number): number {
  const sum = +a + +b;
  const magnitude = Math.abs(sum);
  if (magnitude > 1e-290 && magnitude < 1e308) {
    // Taking away the larger operand is exact, and the other test cannot hold unless the sum fell short.
    return sum + magnitude * STEP * (+(sum - a < b) | +(sum - b < a));
  }
  return sum === 0 ? sum : +upExtreme(a, "+", b);
}

/**
 * `a + b` rounded down: the greatest double that is not above the true sum. Operands that cancel give -0.
 *
 * @example
 * ```ts
 * addDown(0.1, 0.2); // => 0.3
 * ```
 */
export function addDown(a: number, b: number): number {
  return -addUp(-a, -b);
}

/**
 * `a - b` rounded up: the least double that is not below the true difference.
 *
 * @example
 * ```ts
 * subUp(1, 1e-20); // => 1
 * ```
 */
export function subUp(a: number, b: number): number {
  return addUp(a, -b);
}

/**
 * `a - b` rounded down: the greatest double that is not above the true difference. Operands that cancel give -0.
 *
 * @example
 * ```ts
 * subDown(1, 1e-20); // => 0.9999999999999999
 * ```
 */
export function subDown(a: number, b: number): number {
  return -addUp(-a, b);
}

/**
 * `a × b` rounded up: the least double that is not below the true product.
 *
 * @example
 * ```ts
 * mulUp(0.1, 10); // => 1.0000000000000002
 * ```
 */
export function mulUp(a: number, b: number): number {
  const product = a * b;
  const magnitude = Math.abs(product);
  const error = productError(a, b, product);
  if (magnitude > 1e-290 && error - error === 0) return product + magnitude * STEP * +(error > 0);
  return a === 0 || b === 0 ? product : +upExtreme(a, "*", b);
}

/**
 * `a × b` rounded down: the greatest double that is not above the true product.
 *
 * @example
 * ```ts
 * mulDown(0.1, 10); // => 1
 * ```
 */
export function mulDown(a: number, b: number): number {
  return -mulUp(-a, b);
}

/**
 * `a / b` rounded up: the least double that is not below the true quotient.
 *
 * @example
 * ```ts
 * divUp(1, 3); // => 0.33333333333333337
 * ```
 */
export function divUp(a: number, b: number): number {
  const quotient = a / b;
  const magnitude = Math.abs(quotient);
  // Has the sign of quotient - a / b. The test on a × b keeps it, and the residual, clear of underflow.
  const excess = productError(quotient, b, a) * b;
  if (magnitude > 1e-290 && Math.abs(a * b) > 1e-250 && excess - excess === 0) {
    return quotient + magnitude * STEP * +(excess < 0);
  }
  return a === 0 ? quotient : +upExtreme(a, "/", b);
}

/**
 * `a / b` rounded down: the greatest double that is not above the true quotient.
 *
 * @example
 * ```ts
 * divDown(1, 10); // => 0.09999999999999999
 * ```
 */
export function divDown(a: number, b: number): number {
  return -divUp(-a, b);
}

/**
 * The square root rounded up: the least double that is not below the true root. A negative `x` gives NaN.
 *
 * @example
 * ```ts
 * sqrtUp(2); // => 1.4142135623730951
 * ```
 */
export function sqrtUp(x: number): number {
  const root = Math.sqrt(x);
  if (x > 1e-290 && x < 1e300) return root + root * STEP * +(productError(root, root, x) < 0);
  return x > 0 ? +sqrtExtreme(+x, sqrtUp) : root;
}

/**
 * The square root rounded down: the greatest double that is not above the true root. A negative `x` gives NaN.
 *
 * @example
 * ```ts
 * sqrtDown(2); // => 1.414213562373095
 * ```
 */
export function sqrtDown(x: number): number {
  const root = Math.sqrt(x);
  if (x > 1e-290 && x < 1e300) return root - root * STEP * +(productError(root, root, x) > 0);
  return x > 0 ? +sqrtExtreme(+x, sqrtDown) : root;
}
