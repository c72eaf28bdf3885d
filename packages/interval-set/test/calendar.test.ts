import { runInNewContext } from "node:vm";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { Temporal } from "temporal-polyfill";
import { afterEach, describe, expect, it, vi } from "vitest";
import { dates, days, IntervalMap, instants } from "../src/index.ts";

const EPOCH = Temporal.PlainDate.from("1970-01-01");
const between = (random, low, high) => low + Math.floor(random() * (high - low + 1));
const pick = (random, items) => items[between(random, 0, items.length - 1)];
/** Near today, near the year 0, or almost anywhere that Temporal reaches. */
const drawDay = (random) =>
  EPOCH.add({
    days: between(
      random,
      ...pick(random, [
        [19_000, 21_000],
        [-721_000, -718_000],
        [-9e7, 9e7],
      ]),
    ),
  });

afterEach(() => vi.unstubAllEnvs());

describe("days", () => {
  it.each(["UTC", "Pacific/Apia", "America/Sao_Paulo"])("agrees with Temporal.PlainDate in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    const random = seededRandom();
    for (let round = 0; round < 150; round++) {
      const start = drawDay(random);
      const length = between(random, 1, 1500);
      const end = start.add({ days: length - 1 });
      const stay = days.closed(start, String(end));
      expect([...stay.bounds(), stay.count()]).toEqual([String(start), String(end), length]);
      expect(days.parse(`${start}/${end}`).equals(stay) && days.parse(stay.toPostgres()).equals(stay)).toBe(
        true,
      );

      const unit = pick(random, ["days", "weeks", "months", "years"]);
      const size = between(random, 1, 3) * { days: 97, weeks: 13, months: 1, years: 1 }[unit];
      const expected = [];
      for (
        let day = start;
        Temporal.PlainDate.compare(day, end) <= 0;
        day = start.add({ [unit]: expected.length * size })
      )
        expected.push(String(day));
      expect([...stay.values({ [unit]: size })]).toEqual(expected);

      const amount = Temporal.Duration.from({
        months: -between(random, 0, 30),
        days: -between(random, 0, 40),
      });
      const later = end.add({ months: amount.months });
      const isWhole = start.day === 1 && end.day === end.daysInMonth;
      const last = later.with({ day: isWhole ? 31 : later.day }).add({ days: amount.days });
      expect(stay.shift(amount).bounds()).toEqual([String(start.add(amount)), String(last)]);
    }
  });

  it("keeps whole months whole", () => {
    const months = [...days.closedOpen("2023-01-01", "2025-01-01").slots({ months: 1 })];
    for (const [i, month] of months.entries()) {
      expect(month.shift({ months: 13 - i })).toStrictEqual(months[13]);
      expect(month.complement().shift({ months: 2 - i })).toStrictEqual(months[2].complement());
    }
    expect(months[1].expand({ months: 1 }).bounds()).toEqual(["2023-01-01", "2023-03-31"]);
    expect(days.point("2023-02-28").shift({ months: 1 }).bounds()).toEqual(["2023-03-28", "2023-03-28"]);
  });

  it("is not read back as instants", () => {
    expect(() => instants.fromJSON(days.point("2025-01-09").toJSON())).toThrow(/days.fromJSON/);
  });

  it("holds one day in a daterange of one day", () => {
    const day = days.parse("[2023-07-03,2023-07-03]");
    expect([day.count(), day.toPostgres(), ...day.values()]).toEqual([
      1,
      "{[2023-07-03,2023-07-04)}",
      "2023-07-03",
    ]);
    expect(String(days.parse("[2025-01-01,infinity]"))).toBe("[2025-01-01, +∞)");
  });

  it("brings the 31st back after a short month", () => {
    const spring = days.closed("2024-01-31", "2024-04-30");
    expect([...spring.values({ months: 1 })]).toEqual([
      "2024-01-31",
      "2024-02-29",
      "2024-03-31",
      "2024-04-30",
    ]);
  });

  it("takes a PlainDate wherever it takes a point, in any calendar", () => {
    const day = Temporal.PlainDate.from("2025-03-04").withCalendar("gregory");
    const map = new IntervalMap(days).set(days.point(day), 1);
    expect([map.get("2025-03-04"), map.get(day), map.domain().has(day)]).toEqual([1, 1, true]);
  });

  it("refuses what is no day, with the reason", () => {
    expect(() => days.point(new Date(0))).toThrow(/depends on the time zone/);
    expect(() => days.all().has(new Date(0))).toThrow(TypeError);
    expect(() => days.point(Temporal.PlainDateTime.from("2025-03-04T10:00"))).toThrow(/toPlainDate/);
    expect(() => days.point("2025-03-04T00:00Z")).toThrow(/use instants/);
    for (const value of [20_000, null, { year: 2025 }]) expect(() => days.point(value)).toThrow(TypeError);
    for (const text of ["2025-3-4", "04/03/2025", "2025-03", ""])
      expect(() => days.point(text)).toThrow(SyntaxError);
    for (const text of ["2025-02-29", "1900-02-29", "2025-04-31", "2025-00-10", "2025-13-01", "2025-01-00"])
      expect(() => days.point(text)).toThrow(/must be a date that exists/);
    expect(() => days.closed("2025-03-05", "2025-03-04")).toThrow('got "2025-03-05" and "2025-03-04"');
  });

  it("refuses steps that are no whole days forward", () => {
    const year = days.parse("2025-01-01/2025-12-31");
    expect(() => year.values({ month: 1 })).toThrow(/no unit "month"/);
    expect(() => year.values({ days: 1, hours: 1 })).toThrow(/step.hours must be 0/);
    for (const step of [0, 1.5, { days: 0 }, { weeks: 0.5 }, { months: 1, days: -40 }])
      expect(() => year.values(step)).toThrow(RangeError);
    for (const step of ["P1D", {}, null, 1n]) expect(() => year.values(step)).toThrow(TypeError);
    expect(() => year.shift({ years: 1e15 })).toThrow(RangeError);
  });
});

describe("instants", () => {
  it("agrees with Temporal.Instant", () => {
    vi.stubEnv("TZ", "Australia/Lord_Howe");
    const random = seededRandom();
    for (let round = 0; round < 400; round++) {
      const unit = pick(random, [1n, 1000n, 10n ** 9n]);
      const day = BigInt(drawDay(random).since(EPOCH).days) * 86_400_000_000_000n;
      const nanoseconds = day + (BigInt(between(random, 0, 864e11)) / unit) * unit;
      const instant = new Temporal.Instant(nanoseconds);
      const zoned = instant.toZonedDateTimeISO(pick(random, ["+05:45", "-11:00", "UTC"]));
      for (const form of [nanoseconds, instant, zoned, String(instant), String(zoned)])
        expect(instants.point(form).lower).toBe(nanoseconds);
      const after = instants.greaterThan(instant).complement().complement();
      expect(String(after)).toBe(`(${instant}, +∞)`);
      expect([after.has(nanoseconds), after.has(nanoseconds + 1n)]).toEqual([false, true]);
      expect(instants.parse(after.toPostgres()).equals(after)).toBe(true);
      const amount = { hours: between(random, 0, 99), microseconds: between(random, 0, 1e7) };
      expect(after.shift(amount).at(0).lower).toBe(instant.add(amount).epochNanoseconds);
    }
  });

  it("takes a Date of any realm", () => {
    expect(instants.closed(new Date(-1), runInNewContext("new Date(5)")).bounds()).toEqual([
      -1_000_000n,
      5_000_000n,
    ]);
  });

  it("keeps microseconds, and reads a tsrange as UTC", () => {
    const text = '{["2025-01-01 10:00:00.0001+00","2025-01-01 10:00:00.0009+00")}';
    expect([instants.parse(text).width(), instants.parse(text).toPostgres()]).toEqual([800_000n, text]);
    expect(instants.parse(text.replaceAll("+00", "")).toPostgres()).toBe(text);
  });

  it("does not send the server a range or a gap that it would round away", () => {
    expect(() => instants.closedOpen(100n, 400n).toPostgres()).toThrow(/holds microseconds/);
    expect(() => instants.closedOpen(100n, 400n).complement().toPostgres()).toThrow(RangeError);
    expect(instants.point(1000n).toPostgres()).toContain("00.000001+00");
  });

  it("refuses what has two readings", () => {
    expect(() => instants.point(Date.now())).toThrow(/new Date\(milliseconds\)/);
    expect(() => instants.point("2025-03-04T10:00")).toThrow(/add Z/);
    expect(() => instants.parse("2025-03-04T10:00/2025-03-04T11:00")).toThrow(/add Z/);
    expect(() => instants.point("2025-03-04[Europe/Berlin]")).toThrow(/needs its offset/);
    expect(() => instants.point(Temporal.PlainDate.from("2025-03-04"))).toThrow(TypeError);
    expect(() => instants.atLeast(0n).slots(60_000)).toThrow(/bigint nanoseconds or a duration/);
    expect(() => instants.atLeast(0n).shift({ days: 1 })).toThrow(/hours: 24/);
  });

  it("refuses what it cannot hold", () => {
    for (const value of ["2025-02-30T10:00Z", "2025-03-04T10:00:00.0000000001Z", new Date(NaN), 10n ** 30n])
      expect(() => instants.point(value)).toThrow(RangeError);
  });
});

describe("start/end", () => {
  it.each([
    [days, "2025-03-04/2025-03-06", "[2025-03-04, 2025-03-06]"],
    [days, "../2025-03-04 U 2025-03-06 / ..", "(-∞, 2025-03-04] ∪ [2025-03-06, +∞)"],
    [days, "{2025-03-04/2025-03-04,[2025-03-05,2025-03-07)}", "[2025-03-04, 2025-03-06]"],
    [dates, "2025-03-04/2025-03-06", "[2025-03-04T00:00:00.000Z, 2025-03-06T00:00:00.000Z)"],
    [
      dates,
      "2025-03-04T09:00+01:00/2025-03-04T10:00",
      "[2025-03-04T08:00:00.000Z, 2025-03-04T09:00:00.000Z)",
    ],
    [instants, "2025-03-04 09:00-05/2025-03-05", "[2025-03-04T14:00:00Z, 2025-03-05T05:00:00Z)"],
    [instants, "2025-03-04T09:00Z/2025-03-04T09:00Z", "∅"],
    [
      instants,
      "2025-03-30T01:00+01:00[Europe/Berlin]/2025-03-30T04:00+02:00[Europe/Berlin]",
      "[2025-03-30T00:00:00Z, 2025-03-30T02:00:00Z)",
    ],
  ])("reads case %#", (domain, text, expected) => {
    expect(String(domain.parse(text))).toBe(expected);
  });

  it.each([
    "2025-03-04",
    "2025-03-04/",
    "2025-03-04/P1D",
    "2025-03-04/06",
    "2025-03-04T09:00/2025-03-04T10:00+01",
    "03/04/2025",
  ])("refuses %s", (text) => {
    for (const domain of [days, dates, instants]) expect(() => domain.parse(text)).toThrow(/position \d/);
  });
});
