import { malformed, outOfRange } from "@ulpwise/tooling/checks";
import { dateOf, dayNumber } from "./calendar.ts";

const SECONDS_PER_DAY = 86_400;

// ISO 8601 as Date writes it, and PostgreSQL's ISO style: a space for the T, offsets from hours alone down
// to seconds (local mean time), years of more than four digits, and an era. Last come Temporal's
// annotations, such as [Europe/Berlin], which change neither the day nor, given an offset, the instant.
const TIMESTAMP =
  /^([+-]\d{6,7}|\d{4,7})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?( ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d)(?::(\d\d))?)?))?)?( BC)?(\[(?!u-ca=)[^\]]+\])?(?:\[u-ca=[^\]]+\])?$/i;

/** What the text of a day or of a moment says. */
export interface Timestamp {
  /** Whole seconds since 1970. Text without an offset counts as UTC. */
  readonly seconds: number;
  /** The digits after the seconds' point, without trailing zeros. */
  readonly fraction: string;
  readonly hasTime: boolean;
  /** The offset as it was written, if it was. */
  readonly offset: string | undefined;
}

/** Reads a day or a moment. `expected` describes the text for the error. */
export function readTimestamp(text: string, caller: string, argument: string, expected: string): Timestamp {
  const match = TIMESTAMP.exec(text.trim().replaceAll("−", "-"));
  if (match === null) throw malformed(caller, argument, expected, text);
  const [offset, era, zone] = [match[8], match[13], match[14]];
  if (zone && !offset)
    throw malformed(caller, argument, expected, text, "A zone's name needs its offset too");
  const field = (group: number): number => Number(match[group] ?? 0);
  const [month, day, minute, second] = [field(2), field(3), field(5), field(6)];
  const year = era ? 1 - field(1) : field(1);
  const fraction = withoutTrailingZeros(match[7] ?? "");
  const days = dayNumber(year, month, day);
  const sinceMidnight = (field(4) * 60 + minute) * 60 + second;
  const exists =
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    days < dayNumber(year, month + 1, 1) &&
    minute < 60 &&
    second < 60 &&
    sinceMidnight + (fraction ? 1 : 0) <= SECONDS_PER_DAY &&
    field(10) < 24 &&
    field(11) < 60 &&
    field(12) < 60 &&
    !(era && year > 0);
  const hasTime = match[4] !== undefined;
  if (!exists)
    throw outOfRange(caller, argument, hasTime ? "a date and time that exist" : "a date that exists", text);
  const ahead = (match[9] === "-" ? -1 : 1) * ((field(10) * 60 + field(11)) * 60 + field(12));
  return { seconds: days * SECONDS_PER_DAY + sinceMidnight - ahead, fraction, hasTime, offset };
}

/** Not `/0+$/`, which takes quadratic time on a long run of zeros. */
export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

const pad = (value: number, length = 2): string => String(value).padStart(length, "0");

/** A day as ISO 8601 writes it. `time` goes after it. */
export function isoDay(day: number, time = ""): string {
  const [year, month, date] = dateOf(day);
  const digits = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
  return `${digits}-${pad(month)}-${pad(date)}${time}`;
}

/** A day as PostgreSQL prints it with `DateStyle` ISO. `time` goes before the era. */
export function postgresDay(day: number, time = ""): string {
  const [year, month, date] = dateOf(day);
  return `${pad(year > 0 ? year : 1 - year, 4)}-${pad(month)}-${pad(date)}${time}${year > 0 ? "" : " BC"}`;
}

function dayAndClock(seconds: number, fraction: string): [day: number, clock: string] {
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const rest = seconds - day * SECONDS_PER_DAY;
  const clock = `${pad(Math.floor(rest / 3600))}:${pad(Math.floor(rest / 60) % 60)}:${pad(rest % 60)}`;
  const digits = withoutTrailingZeros(fraction);
  return [day, digits ? `${clock}.${digits}` : clock];
}

/** A moment as `Temporal.Instant` writes it. */
export function isoTimestamp(seconds: number, fraction: string): string {
  const [day, clock] = dayAndClock(seconds, fraction);
  return isoDay(day, `T${clock}Z`);
}

/** A timestamptz as PostgreSQL prints it with `DateStyle` ISO and `TimeZone` UTC. */
export function postgresTimestamp(seconds: number, fraction: string): string {
  const [day, clock] = dayAndClock(seconds, fraction);
  return postgresDay(day, ` ${clock}+00`);
}
