import type { Ball } from "./ball.ts";
import { COARSE_POWERS, FINE_POWERS, TWO_P32, TWO_P52, TWO_P64 } from "./tables/powers-of-two.ts";

/** A double is written here to read its bits from `words`. With a DataView, log was up to a tenth slower. */
export const double: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** The two halves of `double`. */
export const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/** The index in `words` of the sign and exponent: 1 on a little-endian machine. */
export const HIGH: number = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0])();

function exponentField(x: number): number {
  double[0] = x;
  return words[HIGH] >> 20;
}

/** 2^n for an integer n from -1024 to 1023. Two loads beat writing bits, which stalls the read that follows. */
export const twoTo = (n: number): number => {
  return COARSE_POWERS[(n >> 5) + 32] * FINE_POWERS[n & 31];
};

/** Multiplies a ball by `twoTo(n)`. No double passes through a call, so none is boxed if V8 does not inline it. */
export function shiftBall(target: Ball, n: number): void {
  const factor = COARSE_POWERS[(n >> 5) + 32] * FINE_POWERS[n & 31];
  target.hi *= factor;
  target.lo *= factor;
  target.error *= factor;
}

/** floor(log₂ x), for a positive finite `x`. */
export function exponentOf(x: number): number {
  const field = exponentField(x);
  return field > 0 ? field - 1023 : exponentField(x * TWO_P64) - 1087;
}

/**
 * x × 2^n for |n| ≤ 2046, rounded once provided that x × 2^(n/2) is normal. Callers negate as `0 - n`, because
 * `-n` may be -0, which makes V8 treat the integer as a double.
 */
export function timesTwoTo(x: number, n: number): number {
  return x * twoTo(n >> 1) * twoTo(n - (n >> 1));
}

/** The odd integer that differs from a positive finite `x` by a power of two. */
export function oddPart(x: number): number {
  const significand = timesTwoTo(x, 0 - exponentOf(x)) * TWO_P52;
  const rest = (significand | 0) === 0 ? significand / TWO_P32 : significand;
  return rest / ((rest & -rest) >>> 0);
}
