// Argument checks. A label names the function and the argument, as in "add: x".
import { describe } from "../describe.ts";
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
  throw new (numeric ? RangeError : TypeError)(`${label} must be an interval, got ${describe(x)}`);
}

/** Throws unless `value` is a number, of any class. */
export function checkNumber(value: number, label: string): void {
  if (typeof value !== "number") throw new TypeError(`${label} must be a number, got ${describe(value)}`);
}

export function checkFinite(value: number, label: string): void {
  checkNumber(value, label);
  if (!Number.isFinite(value)) throw new RangeError(`${label} must be finite, got ${value}`);
}

export function checkSafeInteger(value: number, label: string): void {
  checkNumber(value, label);
  if (!Number.isSafeInteger(value)) throw new RangeError(`${label} must be a safe integer, got ${value}`);
}

export function checkHandler(onSignal: SignalHandler | undefined, caller: string): void {
  if (onSignal === undefined || typeof onSignal === "function") return;
  throw new TypeError(`${caller}: onSignal must be a function, got ${describe(onSignal)}`);
}

export function checkIterable(values: Iterable<unknown>, label: string): void {
  if (typeof values === "object" && typeof values?.[Symbol.iterator] === "function") return;
  throw new TypeError(`${label} must be an iterable, got ${describe(values)}`);
}
