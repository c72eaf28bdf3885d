import { kindOf, malformed, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { addMonths, dateOf } from "../text/calendar.ts";
import { isoDay, postgresDay, readTimestamp } from "../text/timestamp.ts";
import { monthsAndDaysOf, positive } from "./amounts.ts";
import { type Axis, defineAxis } from "./axis.ts";
import { wholeMidpoint } from "./integers.ts";

const EXPECTED = 'a day such as "2025-03-04"';

/** About eight million years from 1970. PostgreSQL's dates end in the year 5874897. */
const MAX_DAY = 3e9;
const IN_RANGE = "within eight million years of 1970";

function parse(text: string, caller: string, argument: string): number {
  const { seconds, hasTime } = readTimestamp(text, caller, argument, EXPECTED);
  if (hasTime) throw malformed(caller, argument, EXPECTED, text, "Leave out the time, or use instants");
  const day = seconds / 86_400;
  // One more, so that the bound after the last day reads back.
  if (Math.abs(day) > MAX_DAY + 1) throw outOfRange(caller, argument, IN_RANGE, text);
  return day;
}

function encode(value: unknown, caller: string, argument: string): number {
  if (typeof value === "string") return parse(value, caller, argument);
  const kind = kindOf(value);
  if (kind === "Temporal.PlainDate") return parse(String(value), caller, argument);
  const fix =
    kind === "Date" || kind === "Temporal.Instant"
      ? "That is an instant, and its day depends on the time zone. For the day in UTC, take the first ten characters of its toJSON()"
      : kind.endsWith("DateTime")
        ? "Call toPlainDate() on it"
        : "";
  throw wrongType(caller, argument, `${EXPECTED} or a Temporal.PlainDate`, value, fix);
}

function areWholeMonths(first: number, last: number): boolean {
  const startsMonth = (day: number): boolean => dateOf(day)[2] === 1;
  return (first === -Infinity || startsMonth(first)) && startsMonth(last + 1);
}

/** Keys are days since 1970-01-01. */
export function dayAxis(): Axis<string> {
  const distance = (from: number, to: number): number => to - from;
  const format = (key: number): string => isoDay(key);
  return defineAxis({
    name: "days",
    discrete: true,
    whole: true,
    temporal: true,
    infiniteValue: /./,
    encode,
    decode: format,
    next: (key: number) => key + 1,
    previous: (key: number) => key - 1,
    distance,
    count: distance,
    midpoint: wholeMidpoint,
    stepper(step = 1, caller, argument) {
      const [months, days] = monthsAndDaysOf(step, caller, argument);
      positive(Math.min(months, days) < 0 ? 0 : months + days, step, caller, argument);
      // Counting from the start brings the 31st back after a short month.
      return (_key, start, index) => addMonths(start as number, (index + 1) * months) + (index + 1) * days;
    },
    mover(amount, caller) {
      const [months, days] = monthsAndDaysOf(amount, caller, "amount");
      return (key, sign, lower) => {
        // Whole months stay whole: the 28th ends February, so a month later that bound is the 31st.
        const past =
          months !== 0 && lower !== undefined && areWholeMonths(lower as number, key as number) ? 1 : 0;
        const moved = addMonths((key as number) + past, sign * months) - past + sign * days;
        if (Math.abs(moved) <= MAX_DAY) return moved;
        throw outOfRange(caller, "amount", `small enough to keep each bound ${IN_RANGE}`, amount);
      };
    },
    format,
    formatPostgres: (key: number) => postgresDay(key),
    parse,
    toJson: format,
  });
}
