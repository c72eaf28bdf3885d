import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { bigints, dates, domain, IntervalMap, integers, reals, strings } from "../src/index.ts";

const MAX = Number.MAX_SAFE_INTEGER;

describe("integers", () => {
  it("refuses bounds that are fractions or unsafe", () => {
    for (const bound of [0.5, 2 ** 53, -(2 ** 53), 1e300, NaN]) {
      expect(() => integers.atLeast(bound)).toThrow(RangeError);
      expect(() => integers.lessThan(bound)).toThrow(RangeError);
    }
    for (const text of [
      "[1.5,2]",
      "[1,9007199254740992]",
      "[1,9007199254740993)",
      "[-9007199254740992,0]",
      "[1,1.00000000000000000001]",
    ]) {
      expect(() => integers.parse(text)).toThrow(RangeError);
    }
    expect(() => integers.point(1n)).toThrow(TypeError);
  });

  it("holds no fraction", () => {
    expect(integers.closed(1, 2).has(1.5)).toBe(false);
    expect(integers.parse("[1, 2]").find(2.5)).toBeUndefined();
  });

  it("is exact at the edge of the safe range", () => {
    const safe = integers.closed(-MAX, MAX);
    expect([safe.upper, safe.has(MAX), safe.has(2 ** 53), safe.has(-(2 ** 53))]).toEqual([
      MAX,
      true,
      false,
      false,
    ]);
    expect(safe.toPostgres()).toBe("[-9007199254740991,9007199254740992)");
    const beyond = safe.complement();
    expect(String(beyond)).toBe("(-∞, -9007199254740992] ∪ [9007199254740992, +∞)");
    for (const x of [safe, beyond]) {
      for (const copy of [
        integers.parse(String(x)),
        integers.parse(x.toPostgres()),
        integers.fromJSON(x.toJSON()),
      ]) {
        expect(copy.equals(x)).toBe(true);
      }
    }
    expect([...integers.closed(MAX - 1, MAX).values()]).toEqual([MAX - 1, MAX]);
    expect(() => [...integers.atLeast(MAX - 1).values()]).toThrow(RangeError);
  });

  it("never rounds a count", () => {
    expect(integers.closed(0, MAX).count()).toBe(2 ** 53);
    expect(() => integers.closed(-1, MAX).count()).toThrow(/9007199254740993, is too large/);
    expect(() => integers.closed(-2, MAX).width()).toThrow(RangeError);
  });
});

it.each([reals, integers])("takes -0 as 0", (numbers) => {
  expect([
    numbers.point(-0).lower,
    numbers.parse("[-0,-0]").hull().upper,
    numbers.closed(0, -0).midpoint(),
  ]).toEqual([0, 0, 0]);
  expect([numbers.point(0).has(-0), numbers.lessThan(0).has(-0), numbers.closed(-1, 1).clamp(-0)]).toEqual([
    true,
    false,
    0,
  ]);
});

it("keeps bigints apart where doubles would not", () => {
  const big = 2n ** 64n;
  expect(
    bigints
      .point(big)
      .union(bigints.point(big + 2n))
      .gaps()
      .toString(),
  ).toBe(`[${big + 1n}, ${big + 1n}]`);
  expect(bigints.atLeast(0n).has(10n ** 400n)).toBe(true);
  expect(bigints.closed(-(10n ** 400n), 0n).complement().size).toBe(2);
  expect(() => bigints.closed(1, 2)).toThrow(/must be a bigint/);
});

it("keeps many 64-bit bigints in typed arrays, exactly", () => {
  const points = Array.from({ length: 600 }, (_, i) => 2n ** 64n + BigInt(i) * 1001n);
  const set = bigints.set(points.map(bigints.point));
  expect(set.cuts.keys).toBeInstanceOf(Float64Array);
  expect([set.count(), set.width(), set.gaps().count()]).toEqual([600n, 0n, 599_000n]);
  expect([...set.values()]).toEqual(points);
  expect([10n ** 400n, -(10n ** 400n), 2n ** 70n].map((x) => set.nearest(x).lower)).toEqual([
    points[599],
    points[0],
    points[599],
  ]);
  expect(
    set
      .union(bigints.point(10n ** 400n))
      .symmetricDifference(set)
      .count(),
  ).toBe(1n);
});

describe("dates", () => {
  it("neither keeps nor shares a Date", () => {
    const start = new Date(1000);
    const interval = dates.atLeast(start);
    const map = new IntervalMap(dates).set(interval, 1);
    start.setTime(0);
    interval.lower.setTime(0);
    expect([interval.lower, interval.has(start), map.has(start)]).toEqual([new Date(1000), false, false]);
  });

  it("refuses invalid Dates and other types", () => {
    expect(() => dates.point(new Date(NaN))).toThrow(/must be a valid Date, got an invalid Date/);
    expect(() => dates.all().has(new Date(NaN))).toThrow(RangeError);
    for (const value of [0, "2024-01-01", null, {}]) expect(() => dates.point(value)).toThrow(TypeError);
    expect(() => dates.closed(new Date(1), new Date(0))).toThrow(/1970-01-01T00:00:00.001Z/);
    expect(() => [...dates.atLeast(new Date(8.64e15)).values(1)]).toThrow(RangeError);
  });

  it("takes a Date from another realm", () => {
    expect(dates.point(runInNewContext("new Date(5)")).lower).toEqual(new Date(5));
  });
});

it("orders strings by code unit", () => {
  expect(strings.closed("Z", "a").has("_")).toBe(true);
  expect(strings.closed("😀", "\uffff").isEmpty()).toBe(false);
  expect(() => strings.all().has(1)).toThrow(TypeError);
});

describe("a custom domain", () => {
  const compare = (a, b) => a - b;
  const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
  const week = domain({
    name: "weekdays",
    compare: (a, b) => (DAYS.includes(a) ? DAYS.indexOf(a) - DAYS.indexOf(b) : NaN),
    next: (day) => DAYS[DAYS.indexOf(day) + 1],
    previous: (day) => DAYS[DAYS.indexOf(day) - 1],
    parse: (text) => DAYS.find((day) => day === text),
  });

  it("may have a first and a last value", () => {
    const weekend = week.closed("Sat", "Sun");
    expect([String(weekend), weekend.toPostgres(), weekend.count()]).toEqual(["[Sat, Sun]", "[Sat,Sun]", 2]);
    expect(String(weekend.union(week.closed("Mon", "Fri")))).toBe("[Mon, Sun]");
    expect(String(week.all().intersection(week.closed("Mon", "Sun")))).toBe("[Mon, Sun]");
    expect(
      [week.closed("Mon", "Sun").complement(), week.greaterThan("Sun"), week.lessThan("Mon")].join(),
    ).toBe("∅,∅,∅");
    expect([...week.atLeast("Mon").values(3)]).toEqual(["Mon", "Thu", "Sun"]);
    expect([weekend.clamp("Mon"), weekend.clamp("Sun"), week.atMost("Tue").clamp("Mon")]).toEqual([
      "Sat",
      "Sun",
      "Mon",
    ]);
    expect(week.closed("Mon", "Sun").partition(["Sun", "Mon"]).join(" ")).toBe("[Mon, Mon] [Tue, Sun]");
  });

  it("refuses what is not one of its values", () => {
    expect(() => week.point("Someday")).toThrow(
      /weekdays.point: value must be a value that compares equal to itself/,
    );
    expect(() => week.point(null)).toThrow(TypeError);
    expect(() => week.parse("[Mon, Someday]")).toThrow(/position 6 must be a value of weekdays/);
    expect(() => domain({ compare, parse: BigInt }).parse("[x,1]")).toThrow(/position 1 .*Cannot convert/);
  });

  it("counts by walking, or by a distance that agrees with the walk", () => {
    const every = (step) =>
      domain({ compare, next: (x) => x + step, previous: (x) => x - step, distance: (a, b) => b - a });
    expect([
      every(1).closed(1, 1e15).count(),
      every(2).closed(0, 10_000).count(),
      every(2).closed(0, 10).width(),
    ]).toEqual([1e15, 5001, 10]);
  });

  it("stores values as they are without parse and format", () => {
    const pairs = domain({ compare: (a, b) => a[0] - b[0] || a[1] - b[1] });
    const interval = pairs.closedOpen([1, 2], [1, 10]);
    expect(pairs.fromJSON(JSON.parse(JSON.stringify(interval))).expectInterval()).toEqual(interval);
    expect(String(interval)).toBe('["1,2", "1,10")');
    expect(() => pairs.parse("∅")).toThrow(/needs a domain with a parse function/);
  });

  it("is its own domain", () => {
    expect(() => domain({ compare }).all().union(domain({ compare }).all())).toThrow(/another domain/);
  });

  it("refuses a distance that is reversed or no number", () => {
    const widthBy = (distance) => domain({ compare, distance }).closed(1, 3).width();
    expect(() => widthBy((a, b) => a - b)).toThrow(/distance: its result for 1 and 3 must be .*, got -2/);
    expect(() => widthBy(() => NaN)).toThrow(RangeError);
    expect(() => widthBy(() => ({ days: 2 }))).toThrow(TypeError);
  });

  it("reports faulty options", () => {
    expect(() => domain({})).toThrow(/compare must be a function/);
    expect(() => domain({ compare, next: (x) => x + 1 })).toThrow(/together/);
    expect(() => domain({ compare: (a, b) => a < b }).point(1)).toThrow(/its result must be a number/);
    expect(() => domain({ compare, next: (x) => x, previous: (x) => x - 1 }).point(1)).toThrow(
      /next: its result for 1 must be greater/,
    );
  });
});
