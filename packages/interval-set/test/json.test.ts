import { readFileSync } from "node:fs";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import { dates, days, domain, IntervalMap, instants, integers, reals } from "../src/index.ts";
import { intervalOf, worlds } from "./model.ts";

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
const stored = (value) => JSON.parse(JSON.stringify(value));

describe("an IntervalMap", () => {
  const values = [
    { name: "a" },
    null,
    undefined,
    -5n,
    Infinity,
    new Date(5),
    new Set(["a", 1n]),
    new Map([["k", 2]]),
  ];

  it("reads and writes version 1", () => {
    const map = IntervalMap.fromJSON(reals, fixture("map-v1"));
    expect(Array.from(map, ([piece, value]) => [piece.lower, value])).toStrictEqual([...values.entries()]);
    expect(stored(map)).toEqual(fixture("map-v1"));
  });

  it.each(worlds(9))("of $name comes back whole", (world) => {
    const map = new IntervalMap(world.domain);
    map
      .set(intervalOf(world, 0, 2), "a")
      .set(intervalOf(world, 3, 3), "b")
      .set(intervalOf(world, 6, 8), "a");
    expect([...IntervalMap.fromJSON(world.domain, stored(map))].join()).toBe([...map].join());
  });

  it("revives values, and keeps the given equality", () => {
    const map = new IntervalMap(integers).set(integers.point(1), new URL("file:///a"));
    const options = { revive: (text) => new URL(text), equals: (a, b) => a.href === b.href };
    const copy = IntervalMap.fromJSON(integers, stored(map), options);
    expect(String(copy.set(integers.point(2), new URL("file:///a")))).toBe("{[1, 2] => file:///a}");
  });

  it("refuses a value that JSON would drop", () => {
    expect(() => JSON.stringify(new IntervalMap(reals).set(reals.all(), () => 1))).toThrow(/got a function/);
  });

  it.each([
    [(json) => JSON.stringify(json), /already parsed/],
    [() => null, /toJSON returns/],
    [(json) => json.entries, /toJSON returns/],
    [(json) => ({ ...json, version: 2 }), /later release/],
    [(json) => ({ ...json, version: undefined }), /json.version must be 1/],
    [(json) => ({ ...json, domain: "integers" }), /json.domain must be "reals"/],
    [(json) => ({ ...json, entries: {} }), /json.entries must be an array/],
    [(json) => ({ ...json, entries: json.entries.toReversed() }), /entries\[1\] must lie after/],
    [(json) => ({ ...json, entries: [null] }), /entries\[0\] must be an object/],
  ])("refuses damage %#", (damage, message) => {
    expect(() => IntervalMap.fromJSON(reals, damage(fixture("map-v1")))).toThrow(message);
  });

  it.each([
    { value: undefined },
    { upper: 0 },
    { lower: "0" },
    { upperClosed: 1 },
    ...["bigint", "number", "Date", "Set", "Map", "RegExp"].map((type) => ({ type, value: "x" })),
    { type: "Set", value: [1] },
    { type: "Map", value: [[{ value: 1 }]] },
  ])("names the entry that has %j", (damage) => {
    const json = fixture("map-v1");
    Object.assign(json.entries[0], damage);
    expect(() => IntervalMap.fromJSON(reals, json)).toThrow("IntervalMap.fromJSON: json.entries[0]");
  });
});

describe("bounds of your own type", () => {
  const { compare, from } = Temporal.PlainDate;
  const stay = (own) => own.closedOpen(from("2025-01-01"), from("2025-01-05"));

  it("ask for parse if JSON has changed them", () => {
    const own = domain({ compare });
    expect(stored(stay(own))).toEqual(fixture("needs-parse"));
    expect(() => own.fromJSON(fixture("needs-parse"))).toThrow(/Give the domain a parse function/);
    expect(() => IntervalMap.fromJSON(own, stored(new IntervalMap(own).set(stay(own), 1)))).toThrow(/parse/);
    expect(own.fromJSON(stay(own).toJSON()).equals(stay(own))).toBe(true);

    const pairs = domain({ compare: (a, b) => a[0] - b[0] });
    expect(() => pairs.fromJSON(stored(pairs.point([new Date(0)])))).toThrow(/parse/);
  });

  it("ask for it without the mark too, in a discrete domain", () => {
    const own = domain({
      compare,
      next: (d) => from(d).add({ days: 1 }),
      previous: (d) => from(d).add({ days: -1 }),
    });
    expect(() => own.fromJSON(stored(stay(days)))).toThrow(/parse/);
  });

  it("come back with parse alone", () => {
    const own = domain({ compare, parse: (text) => from(text) });
    for (const json of [fixture("needs-parse"), stored(stay(own))])
      expect(own.fromJSON(json).at(0).lower).toBeInstanceOf(Temporal.PlainDate);

    const times = domain({ compare: (a, b) => a - b, parse: (text) => new Date(text) });
    expect(times.fromJSON(stored(times.point(new Date(123)))).at(0).lower).toEqual(new Date(123));
    const big = domain({ compare: (a, b) => Number(a - b), parse: BigInt });
    expect(big.fromJSON(stored(big.point(7n))).at(0).lower).toBe(7n);
  });
});

it("does not round a range of instants away in dates", () => {
  expect(() => dates.fromJSON(stored(instants.closedOpen(1000n, 2000n)))).toThrow(
    /json\[0\]: .* use instants/,
  );
});
