import { outOfRange, wrongType } from "@ulpwise/tooling/checks";

/**
 * What to give for a result that lies between two floating-point numbers: the `"nearest"` one (the even one on a
 * tie), the one below (`"down"`), the one above (`"up"`), or the one closer to `"zero"`.
 */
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
