// Reads the amounts that `values`, `slots`, `shift` and `expand` take.
import { checkInteger, checkNumber, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import type { Duration } from "../types.ts";

type Unit = keyof Duration;

const CALENDAR_UNITS: readonly Unit[] = ["years", "months", "weeks", "days"];
const NANOSECONDS_IN = {
  hours: 3_600_000_000_000n,
  minutes: 60_000_000_000n,
  seconds: 1_000_000_000n,
  milliseconds: 1_000_000n,
  microseconds: 1000n,
  nanoseconds: 1n,
};
const CLOCK_UNITS = /* @__PURE__ */ Object.keys(NANOSECONDS_IN) as (keyof typeof NANOSECONDS_IN)[];

/** Checks an amount that counts whole values. */
export function wholeAmount(amount: unknown, caller: string, argument: string): number {
  checkNumber(caller, argument, amount);
  if (!Number.isSafeInteger(amount)) throw outOfRange(caller, argument, "an integer", amount);
  return amount;
}

/** Checks that `size`, which was read from `step`, leads forward. */
export function positive<Size extends number | bigint>(
  size: Size,
  step: unknown,
  caller: string,
  argument: string,
): Size {
  if (size > 0) return size;
  throw outOfRange(caller, argument, "positive", step);
}

/** Checks a step that counts whole values. */
export function wholeStep(step: unknown, caller: string, argument: string): number {
  return positive(wholeAmount(step, caller, argument), step, caller, argument);
}

/** Checks a duration, which may use only `units`. `reason` says why the others are refused. */
function checkDuration(
  duration: Duration,
  units: readonly Unit[],
  reason: string,
  caller: string,
  argument: string,
): void {
  const known = [...CALENDAR_UNITS, ...CLOCK_UNITS];
  const given = known.filter((unit) => duration[unit] !== undefined);
  const stray = Object.keys(duration).find((key) => !known.includes(key as Unit));
  // A Temporal.Duration has every unit, and may have fields of its own.
  if (given.length === 0 || (stray !== undefined && given.length < known.length)) {
    const fix = stray === undefined ? "" : `There is no unit "${stray}"`;
    throw wrongType(caller, argument, `a duration in ${units.join(", ")}`, duration, fix);
  }
  for (const unit of given) {
    const count = duration[unit] as number;
    checkInteger(caller, `${argument}.${unit}`, count);
    if (count !== 0 && !units.includes(unit))
      throw outOfRange(caller, `${argument}.${unit}`, "0", count, reason);
  }
}

/** The length of a duration such as `{ hours: 1, minutes: 30 }`. */
export function nanosecondsOf(duration: Duration, caller: string, argument: string): bigint {
  const reason =
    "The length of a day or a month depends on the time zone and the date. For 24 hours write { hours: 24 }";
  checkDuration(duration, CLOCK_UNITS, reason, caller, argument);
  return CLOCK_UNITS.reduce((sum, unit) => sum + BigInt(duration[unit] ?? 0) * NANOSECONDS_IN[unit], 0n);
}

/** A number of days, or a duration such as `{ months: 1 }`, as months and then days. */
export function monthsAndDaysOf(amount: unknown, caller: string, argument: string): [number, number] {
  if (typeof amount === "number") return [0, wholeAmount(amount, caller, argument)];
  if (!isDuration(amount))
    throw wrongType(caller, argument, "a number of days or a duration such as { months: 1 }", amount);
  checkDuration(
    amount,
    CALENDAR_UNITS,
    "A calendar day has no time. Use instants for that",
    caller,
    argument,
  );
  const { years = 0, months = 0, weeks = 0, days = 0 } = amount;
  return [12 * years + months, 7 * weeks + days];
}

export function isDuration(amount: unknown): amount is Duration {
  return typeof amount === "object" && amount !== null;
}
