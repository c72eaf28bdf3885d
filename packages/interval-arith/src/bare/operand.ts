// The checks that only intervals need. A label names the function and the argument, as in "add: x": one constant
// and not two, since `operand` is inlined into every operation.
import { checkFunction, checkNumber, outOfRange, show, wrongType } from "@ulpwise/tooling/checks";
import type { Interval, IntervalLike, SignalHandler } from "./types.ts";
import { unchecked } from "./value.ts";

/** Whether two numbers bound a nonempty interval. The difference is NaN for two equal infinities. */
export function areBounds(lo: number, hi: number): boolean {
  return typeof lo === "number" && typeof hi === "number" && hi - lo >= 0;
}

/** A valid interval from an argument. Short, as it is inlined into every operation. */
export function operand(x: IntervalLike, label: string): Interval {
  return typeof x === "object" && x !== null && areBounds(x.lo, x.hi) ? x : unusualOperand(x, label);
}

function unusualOperand(x: IntervalLike, label: string): Interval {
  if (typeof x === "number") {
    if (Number.isSafeInteger(x)) return unchecked(x, x);
    const advice = Number.isFinite(x)
      ? `. Use point(${x}) for that exact double, or parse("${x}") for an enclosure of the decimal`
      : "";
    throw new RangeError(`${label} must be an interval or a safe integer, got ${x}${advice}`);
  }
  const numeric = typeof x?.lo === "number" && typeof x.hi === "number";
  if (numeric && x.lo === Infinity && x.hi === -Infinity) return x;
  throw new (numeric ? RangeError : TypeError)(`${label} must be an interval, got ${showInterval(x)}`);
}

/** Any value for an error message, with its bounds if it has any. */
export function showInterval(value: unknown): string {
  if (typeof value !== "object" || value === null || !("lo" in value || "hi" in value)) return show(value);
  const { lo, hi } = value as { lo?: unknown; hi?: unknown };
  return `{ lo: ${show(lo)}, hi: ${show(hi)} }`;
}

export function checkFinite(caller: string, argument: string, value: number): void {
  checkNumber(caller, argument, value);
  if (!Number.isFinite(value)) throw outOfRange(caller, argument, "finite", value);
}

export function checkSafeInteger(caller: string, argument: string, value: number): void {
  checkNumber(caller, argument, value);
  if (!Number.isSafeInteger(value)) throw outOfRange(caller, argument, "a safe integer", value);
}

export function checkHandler(caller: string, onSignal: SignalHandler | undefined): void {
  if (onSignal !== undefined) checkFunction(caller, "onSignal", onSignal);
}

/** Throws unless `hull` can loop over `intervals`. Text is iterable too, but is no list of intervals. */
export function checkIntervals(intervals: Iterable<unknown>): void {
  if (typeof intervals === "object" && typeof intervals?.[Symbol.iterator] === "function") return;
  throw wrongType("hull", "intervals", "an iterable", intervals);
}
