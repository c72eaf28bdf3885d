import type { Rounding } from "../arithmetic/rounding.ts";
import type { Ball } from "./ball.ts";
import { bitLength, magnitudeOf } from "./integer.ts";
import { type Format, roundDyadic } from "./round.ts";
import type { Value } from "./value.ts";

/**
 * Encloses a nonzero number to about `bits` significant bits, for `bits` ≥ 32. If the number is dyadic and
 * short enough to be a float or a midpoint, the ball is exact once `bits` covers it and the arguments.
 */
export type Approximation = (bits: number) => Ball;

/** A result that is not rounded yet. */
export type Real = Value | Approximation;

/** The rounding that everything in the ball shares, if there is one. */
function roundBall({ mid, radius, exponent }: Ball, format: Format, rounding: Rounding): Value | undefined {
  if (radius === 0n) return roundDyadic(mid, exponent, format, rounding);
  const inner = magnitudeOf(mid) - radius;
  if (inner <= 0n) return undefined;
  // The ends are open: step inside each by less than the gap to any float or midpoint.
  const extra = Math.max(1, format.precision + 3 - bitLength(inner));
  const shift = BigInt(extra);
  const low = roundDyadic(((mid - radius) << shift) + 1n, exponent - extra, format, rounding);
  const high = roundDyadic(((mid + radius) << shift) - 1n, exponent - extra, format, rounding);
  if (typeof low === "number" || typeof high === "number") return low === high ? low : undefined;
  return low.mantissa === high.mantissa && low.exponent === high.exponent ? low : undefined;
}

/** Rounds once, by Ziv's strategy: the working precision grows until the enclosure decides. */
export function roundReal(x: Real, format: Format, rounding: Rounding, guardBits = 32): Value {
  if (typeof x === "number") return x;
  if (typeof x === "object") return roundDyadic(x.mantissa, x.exponent, format, rounding);
  for (let bits = format.precision + guardBits; ; bits += Math.max(64, bits >> 1)) {
    const rounded = roundBall(x(bits), format, rounding);
    if (rounded !== undefined) return rounded;
  }
}
