import { toDecimalRounded } from "@ulpwise/ieee-core";
import type { Step } from "../step.ts";

/** A bound with three digits, rounded up so that it still holds. */
export function formatBound(bound: number): string {
  if (bound === Infinity) return "none (a pole, a NaN or an overflow cannot be ruled out)";
  return bound === 0 ? "0" : Number(toDecimalRounded(bound, 3, "up")).toExponential(2);
}

/** A line for each step. */
export function formatSteps(steps: readonly Step[]): string[] {
  const width = steps.reduce((widest, { rule }) => Math.max(widest, rule.length), 0);
  return steps.map(({ rule, before, after }) => `  ${rule.padEnd(width)}  ${before}  →  ${after}`);
}

/** JSON, with infinities as strings rather than `null`. */
export function formatJson(data: object): string {
  const keepInfinities = (_: string, value: unknown): unknown =>
    value === Infinity || value === -Infinity ? String(value) : value;
  return `${JSON.stringify(data, keepInfinities, 2)}\n`;
}
