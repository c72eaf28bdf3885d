import { malformed, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { isoTimestamp, postgresTimestamp, readTimestamp } from "../text/timestamp.ts";
import { isDuration, nanosecondsOf, positive } from "./amounts.ts";
import { type Axis, defineAxis, type Key } from "./axis.ts";
import { bigintArithmetic, narrow, widen } from "./bigints.ts";
import { isDate, timeOf } from "./dates.ts";

const SECOND = 1_000_000_000n;
const EXPECTED = 'a time such as "2025-03-04T09:30:00+01:00"';

/** About 300,000 years, which is more than a `Date`, a `Temporal.Instant` or PostgreSQL holds. */
const MAX_NANOSECONDS = 10_000_000_000_000_000_000_000n;

function keyOf(nanoseconds: bigint, caller: string, argument: string, given: unknown = nanoseconds): Key {
  if (nanoseconds >= -MAX_NANOSECONDS && nanoseconds <= MAX_NANOSECONDS) return narrow(nanoseconds);
  throw outOfRange(caller, argument, "within 300,000 years of 1970", given);
}

function read(text: string, caller: string, argument: string, mayLackOffset: boolean): Key {
  const { seconds, fraction, hasTime, offset } = readTimestamp(text, caller, argument, EXPECTED);
  if (hasTime && offset === undefined && !mayLackOffset) {
    const fix = "Without an offset it could be in any time zone. For UTC, add Z";
    throw malformed(caller, argument, EXPECTED, text, fix);
  }
  if (fraction.length > 9) throw outOfRange(caller, argument, "whole nanoseconds", text);
  return keyOf(BigInt(seconds) * SECOND + BigInt(fraction.padEnd(9, "0")), caller, argument, text);
}

function encode(value: unknown, caller: string, argument: string): Key {
  if (typeof value === "bigint") return keyOf(value, caller, argument);
  if (typeof value === "string") return read(value, caller, argument, false);
  const nanoseconds = (value as { epochNanoseconds?: unknown } | undefined)?.epochNanoseconds;
  if (typeof nanoseconds === "bigint") return keyOf(nanoseconds, caller, argument);
  if (isDate(value)) return narrow(BigInt(timeOf(value, caller, argument)) * 1_000_000n);
  const fix = typeof value === "number" ? "For milliseconds, pass new Date(milliseconds)" : "";
  throw wrongType(caller, argument, "bigint nanoseconds, ISO text, a Date or a Temporal.Instant", value, fix);
}

/** A plain number is refused: it is as likely to be meant as milliseconds as nanoseconds. */
function lengthOf(amount: unknown, caller: string, argument: string): bigint {
  if (typeof amount === "bigint") return amount;
  if (isDuration(amount)) return nanosecondsOf(amount, caller, argument);
  throw wrongType(caller, argument, "bigint nanoseconds or a duration such as { minutes: 30 }", amount);
}

function secondsAndFraction(key: Key): [seconds: number, fraction: string] {
  const nanoseconds = widen(key);
  const rest = ((nanoseconds % SECOND) + SECOND) % SECOND;
  return [Number((nanoseconds - rest) / SECOND), String(rest).padStart(9, "0")];
}

/** The microsecond that PostgreSQL stores: it scales the fraction as a double, and rounds ties to even. */
function storedByPostgres(key: Key): bigint {
  const [seconds, fraction] = secondsAndFraction(key);
  const scaled = Number(`0.${fraction}`) * 1e6;
  const microseconds = scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  return BigInt(seconds) * 1_000_000n + BigInt(microseconds);
}

/** Keys are nanoseconds since 1970, held as those of `bigints` are. */
export function instantAxis(): Axis<bigint> {
  const format = (key: Key): string => isoTimestamp(...secondsAndFraction(key));
  return defineAxis({
    ...bigintArithmetic(),
    name: "instants",
    temporal: true,
    infiniteValue: /./,
    encode,
    stepper(step, caller, argument) {
      const size = positive(lengthOf(step, caller, argument), step, caller, argument);
      return (key) => narrow(widen(key) + size);
    },
    mover(amount, caller) {
      const size = lengthOf(amount, caller, "amount");
      return (key, sign) => keyOf(widen(key) + (sign > 0 ? size : -size), caller, "each new bound");
    },
    format,
    formatPostgres: (key) => postgresTimestamp(...secondsAndFraction(key)),
    storedByPostgres,
    // PostgreSQL writes a tsrange with a space for the T, and has no offset to give.
    parse: (text, caller, argument) => read(text, caller, argument, !/t/i.test(text)),
    toJson: format,
    fromJson(json, caller, argument) {
      if (typeof json !== "string") throw wrongType(caller, argument, "an ISO 8601 string", json);
      if (!json.includes(":"))
        throw malformed(caller, argument, EXPECTED, json, "A set of days is read by days.fromJSON");
      return read(json, caller, argument, false);
    },
  });
}
