import { kindOf, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { compareFractions } from "../text/decimal.ts";
import { postgresTimestamp, readTimestamp } from "../text/timestamp.ts";
import { isDuration, nanosecondsOf, positive, wholeAmount } from "./amounts.ts";
import { type Axis, defineAxis } from "./axis.ts";
import { wholeMidpoint } from "./integers.ts";

/** The time of the last `Date`; the first is its negative. */
const MAX_TIME = 8.64e15;
const EXPECTED = "a date such as 2024-03-01 or 2024-03-01 09:30:00+01";

/** Whether it is a `Date`, of this realm or of another, such as a test runner's sandbox. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || kindOf(value) === "Date";
}

export function timeOf(value: unknown, caller: string, argument: string): number {
  if (!isDate(value)) throw wrongType(caller, argument, "a Date", value);
  const time = value.getTime();
  if (Number.isNaN(time)) throw outOfRange(caller, argument, "a valid Date", value);
  return time;
}

/** Digits past the millisecond are cut. */
function parse(text: string, caller: string, argument: string): number {
  const { seconds, fraction } = readTimestamp(text, caller, argument, EXPECTED);
  const time = 1000 * seconds + Number(fraction.slice(0, 3).padEnd(3, "0"));
  if (Math.abs(time) > MAX_TIME) throw outOfRange(caller, argument, "within the range of a Date", text);
  return time;
}

function millisecondsOf(amount: unknown, caller: string, argument: string): number {
  if (!isDuration(amount)) return wholeAmount(amount, caller, argument);
  const nanoseconds = nanosecondsOf(amount, caller, argument);
  if (nanoseconds % 1_000_000n === 0n) return Number(nanoseconds / 1_000_000n);
  throw outOfRange(caller, argument, "whole milliseconds", amount, "instants holds nanoseconds");
}

/** Keys are milliseconds since 1970. No `Date` is kept or handed out twice, so changing one changes no set. */
export function dateAxis(): Axis<Date> {
  const format = (key: number): string => new Date(key).toISOString();
  const fractionOf = (text: string): string => readTimestamp(text, "parse", "text", EXPECTED).fraction;
  return defineAxis({
    name: "dates",
    whole: true,
    temporal: true,
    infiniteValue: /./,
    encode: timeOf,
    decode: (key: number) => new Date(key),
    next: (key: number) => (key < MAX_TIME ? key + 1 : Infinity),
    previous: (key: number) => (key > -MAX_TIME ? key - 1 : -Infinity),
    distance: (from: number, to: number) => to - from,
    midpoint: wholeMidpoint,
    stepper(step, caller, argument) {
      const size = positive(millisecondsOf(step, caller, argument), step, caller, argument);
      return (key) => (key as number) + size;
    },
    mover(amount, caller) {
      const size = millisecondsOf(amount, caller, "amount");
      return (key, sign) => timeOf(new Date((key as number) + sign * size), caller, "each new bound");
    },
    format,
    formatPostgres(key: number) {
      const seconds = Math.floor(key / 1000);
      return postgresTimestamp(seconds, String(key - 1000 * seconds).padStart(3, "0"));
    },
    parse,
    rounding: {
      compare: (a, b) => compareFractions(fractionOf(a), fractionOf(b)),
      advice: () => "A Date holds whole milliseconds: use instants",
    },
    toJson: format,
    fromJson(json, caller, argument) {
      if (typeof json !== "string") throw wrongType(caller, argument, "an ISO 8601 string", json);
      return parse(json, caller, argument);
    },
  });
}
