import { ROUNDER, STEPS_PER_UNIT } from "./math/constants.ts";
import { fillTables, POWERS_OF_TWO, ROOTS_OF_TWO } from "./math/tables.ts";

const LOG_OF_MAX = 709.782712893384;
const STEP = 0.0054152123481245725;

/**
 * A quicker `Math.exp` that is right to eight digits: its relative error is below 4e-9, and it is exactly 1 at 0.
 * Nothing else in this package uses it.
 *
 * @example
 * ```ts
 * fastExp(1).toFixed(7); // => "2.7182818"
 * ```
 */
export function fastExp(x: number): number {
  if (!(x > -746 && x <= LOG_OF_MAX)) return x < 0 ? 0 : x * Infinity;
  if (ROOTS_OF_TWO[0] === 0) fillTables();
  const steps = x * STEPS_PER_UNIT + ROUNDER - ROUNDER;
  const r = x - steps * STEP;
  const fraction = ROOTS_OF_TWO[(steps & 127) << 1] * (1 + r + 0.5 * r * r);
  // In two factors, since the whole power of two may be out of range.
  const half = steps >> 8;
  const result = fraction * POWERS_OF_TWO[half + 1023] * POWERS_OF_TWO[(steps >> 7) - half + 1023];
  return result < Infinity ? result : Number.MAX_VALUE;
}
