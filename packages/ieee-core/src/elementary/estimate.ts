// Each function has an estimator, which reads `input` and writes `estimate`, whatever the rounding direction.
// No estimator calls out of the package, and arguments are converted before any state is written, so sharing
// the two is safe under re-entry.
import { productError } from "../arithmetic/residual.ts";
import { Ball, divide, normalize, set, signOf } from "./ball.ts";
import { exponentOf, shiftBall, timesTwoTo } from "./binade.ts";

// A class, so that it shares no hidden class with a caller's `{ x, y }`, whose fields may not be doubles.
class Input {
  x = NaN;
  y = NaN;
}

/** The arguments, in the order in which the public function takes them. Estimators leave them unchanged. */
export const input: Input = /* @__PURE__ */ new Input();

/**
 * The result, in one of two forms:
 * - a ball, whose `hi` is zero or from 2^-960 to 2^1010 in magnitude. An infinite error says that nothing is known;
 * - settled, marked by a NaN error: `hi` is the nearest double, and `lo` has the sign of the true value minus `hi`.
 */
export const estimate: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

/** A second ball, for a divisor or another term. */
export const operand: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

const ONE = /* @__PURE__ */ new Ball(1, 0, 0);

/** Stores two arguments. */
export const setInputs = (x: number, y: number): void => {
  const first = +x;
  input.y = +y;
  input.x = first;
};

/** Records the nearest double, and by the sign of `side` where the true value lies: 0 if it is exact. */
export function settle(nearest: number, side: number): void {
  set(estimate, nearest, side, NaN);
}

/** Settles a positive value that overflows if `isLarge`, and is below half the least subnormal otherwise. */
export function saturate(isLarge: boolean): void {
  settle(isLarge ? Infinity : 0, isLarge ? -1 : 1);
}

/** Replaces a ball in `estimate` by its reciprocal. */
export function invert(): void {
  divide(estimate, ONE, estimate);
}

/**
 * Settles 2^exponent times a value whose nearest double is `nearest`, from 2^-60 to 2^110 in magnitude, and
 * which lies on `side` of it. Knowing the side undoes the double rounding of a subnormal result.
 */
export function settleScaled(nearest: number, side: number, exponent: number): void {
  const shift = Math.max(-1300, Math.min(exponent, 1300));
  const result = timesTwoTo(nearest, shift);
  const dropped = nearest - timesTwoTo(result, 0 - shift);
  if (dropped === 0) settle(result, side);
  else if (
    side !== 0 &&
    side > 0 === dropped > 0 &&
    2 * Math.abs(dropped) === timesTwoTo(5e-324, 0 - shift)
  ) {
    settle(result + signOf(side) * 5e-324, -side);
  } else settle(result, dropped);
}

function scaleToExtreme(exponent: number): void {
  normalize(estimate);
  const { hi, lo, error } = estimate;
  const isCertain = error === 0 || (Math.abs(lo) > error && hi + (lo + signOf(lo) * error) === hi);
  if (isCertain) settleScaled(hi, lo, exponent);
  else estimate.error = Infinity;
}

/** Multiplies a ball in `estimate`, from 2^-60 to 2^110 in magnitude, by 2^exponent for any integer. */
export function scale(exponent: number): void {
  if (exponent > -900 && exponent < 900) shiftBall(estimate, exponent);
  else scaleToExtreme(exponent);
}

/**
 * Settles a value that differs from `a / b` by less than 2^-110 of it: away from zero if `outward` is 1, toward
 * zero if it is -1. An inexact quotient of doubles is 2^-107 from every rounding boundary, so the difference
 * counts only when the quotient is exact. Zeros and infinities give their exact quotient.
 */
export function settleQuotient(a: number, b: number, outward: number): void {
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) {
    settle(a / b, 0);
    return;
  }
  const aExponent = exponentOf(Math.abs(a));
  const bExponent = exponentOf(Math.abs(b));
  const dividend = timesTwoTo(a, 0 - aExponent);
  const divisor = timesTwoTo(b, 0 - bExponent);
  const quotient = dividend / divisor;
  const excess = productError(quotient, divisor, dividend);
  settleScaled(quotient, excess === 0 ? outward * quotient : -excess * divisor, aExponent - bExponent);
}
