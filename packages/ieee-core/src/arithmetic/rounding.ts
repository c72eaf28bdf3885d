import { outOfRange, wrongType } from "@ulpwise/tooling/checks";

/** A rounding direction: to nearest with ties to even, toward -∞, toward +∞, or toward zero. */
export type Rounding = "nearest" | "down" | "up" | "zero";

/** Throws unless `rounding` is a direction. `functionName` is the public function to blame. */
export function checkRounding(functionName: string, rounding: Rounding): void {
  if (rounding === "nearest" || rounding === "down" || rounding === "up" || rounding === "zero") return;
  const errorFor = typeof rounding === "string" ? outOfRange : wrongType;
  throw errorFor(functionName, "rounding", '"nearest", "down", "up" or "zero"', rounding);
}

/** Whether a directed `rounding` moves an inexact value of this sign away from zero. */
export function roundsAway(rounding: Rounding, negative: boolean): boolean {
  return rounding === (negative ? "down" : "up");
}
