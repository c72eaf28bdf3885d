import { show } from "../checks.ts";

/** A rounding direction: to nearest with ties to even, toward -∞, toward +∞, or toward zero. */
export type Rounding = "nearest" | "down" | "up" | "zero";

/** Throws unless `rounding` is a direction. `functionName` is the public function to blame. */
export function checkRounding(functionName: string, rounding: Rounding): void {
  if (rounding === "nearest" || rounding === "down" || rounding === "up" || rounding === "zero") return;
  const message = `${functionName}: rounding must be "nearest", "down", "up" or "zero", got ${show(rounding)}`;
  throw typeof rounding === "string" ? new RangeError(message) : new TypeError(message);
}

/** Whether a directed `rounding` moves an inexact value of this sign away from zero. */
export function roundsAway(rounding: Rounding, negative: boolean): boolean {
  return rounding === (negative ? "down" : "up");
}
