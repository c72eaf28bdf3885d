import { seededRandom } from "@ulpwise/tooling/doubles";
import { describe, expect, it } from "vitest";
import { bigints, dates, days, domain, instants, integers, reals, strings } from "../src/index.ts";
import { mismatch, runsOf, setOf, worlds } from "./model.ts";

/** The amount that moves a point on by one cell. */
const UNITS = {
  reals: 0.25,
  dates: 1001,
  "instants of today": 1000n,
  days: 1,
  integers: 1,
  "bigints across 2^53": 1n,
};
const CELLS = 61;

describe.each(worlds(CELLS).filter(({ name }) => name in UNITS))("$name", (world) => {
  const unit = UNITS[world.name];
  const amountOf = (cells) => (typeof unit === "bigint" ? BigInt(cells) : cells) * unit;
  // In a continuous domain only every other cell is a bound.
  const stride = world.discrete ? 1 : 2;

  it("shifts, expands and cuts slots as the model does", () => {
    const random = seededRandom();
    for (let round = 0; round < 100; round++) {
      let member = random() < 0.3;
      const model = Array.from({ length: CELLS }, (_, i) => {
        if (i > 10 && i < CELLS - 10 && random() < 0.2) member = !member;
        return member;
      });
      const cell = (i) => model[Math.min(Math.max(i, 0), CELLS - 1)];
      const set = setOf(world, model, random);
      const by = stride * (Math.floor(random() * 7) - 3);
      const around = (i) =>
        Array.from({ length: 2 * Math.abs(by) + 1 }, (_, k) => cell(i - Math.abs(by) + k));
      const expanded = model.map((_, i) => (by > 0 ? around(i).includes(true) : !around(i).includes(false)));
      expect(
        mismatch(
          world,
          set.shift(amountOf(by)),
          model.map((_, i) => cell(i - by)),
        ),
      ).toBeUndefined();
      expect(mismatch(world, set.expand(amountOf(by)), expanded)).toBeUndefined();

      if (by <= 0 || model[0] || model.at(-1)) continue;
      const slots = runsOf(model).flatMap(([from, to]) => {
        const found = [];
        for (let start = world.discrete || from % 2 ? from : from - 1 + by; start + by - 1 <= to; start += by)
          found.push(world.domain.closedOpen(world.at(start), world.at(start + by)));
        return found;
      });
      expect([...set.slots(amountOf(by))]).toEqual(slots);
    }
  });
});

describe("slots", () => {
  it("is lazy, and checks its arguments at once", () => {
    const [first, second] = integers.atLeast(1).slots(5);
    expect(`${first} ${second}`).toBe("[1, 5] [6, 10]");
    expect(() => integers.closed(1, 5).slots()).toThrow(/length must be given/);
    expect(() => reals.closed(1, 5).slots(0)).toThrow(/slots: length must be positive/);
    expect(() => reals.atMost(5).slots(1)).toThrow(/lower bound/);
    expect(() => strings.closed("a", "b").slots(1)).toThrow(TypeError);
  });

  it("loses no decimal slot to rounding, and gains none", () => {
    for (let start = -30; start < 30; start += 7) {
      for (let count = 1; count < 40; count++) {
        const range = reals.closedOpen(start / 10, (start + count) / 10);
        const slots = [...range.slots(0.1)];
        expect([slots.length, range.has(reals.set(slots))]).toEqual([count, true]);
      }
    }
    expect([...reals.closedOpen(0, 0.29999999999).slots(0.1)]).toHaveLength(2);
    expect([...reals.closedOpen(2 ** 52, 2 ** 52 + 7).slots(4)]).toHaveLength(1);
  });

  it("cuts months, and takes durations for dates", () => {
    const slots = [...days.parse("2024-01-01/2024-03-30").slots({ months: 1 })];
    expect(slots.join(" ")).toBe("[2024-01-01, 2024-01-31] [2024-02-01, 2024-02-29]");
    const hour = dates.closedOpen(new Date(0), new Date(3_600_000));
    expect([...hour.slots({ minutes: 25 })].map((slot) => slot.width())).toEqual([1_500_000, 1_500_000]);
    expect(() => hour.slots({ microseconds: 1 })).toThrow(/whole milliseconds/);
  });

  it("stops where a domain ends", () => {
    const five = domain({
      compare: (a, b) => a - b,
      next: (x) => (x < 5 ? x + 1 : undefined),
      previous: (x) => (x > 1 ? x - 1 : undefined),
    });
    expect([[...five.atLeast(1).slots(2)].join(), [...five.closed(2, 5).slots(2)].join()]).toEqual([
      "[1, 2],[3, 4]",
      "[2, 3],[4, 5]",
    ]);
    const max = Number.MAX_SAFE_INTEGER;
    expect([...integers.closed(max - 2, max).slots(2)]).toHaveLength(1);
    expect(() => [...integers.atLeast(max - 2).slots(2)]).toThrow(RangeError);
  });
});

describe("shift and expand", () => {
  it("keep the class, the empty interval and missing bounds", () => {
    expect(reals.openClosed(1, 2).shift(-1)).toStrictEqual(reals.openClosed(0, 1));
    expect(reals.atMost(2).expand(-3)).toStrictEqual(reals.atMost(-1));
    expect(instants.empty().expand(5n)).toStrictEqual(instants.empty());
    expect(String(bigints.closed(1n, 2n).expand(1))).toBe("[0, 3]");
    expect(String(days.parse("2025-01-29/2025-01-29 | 2025-01-31/2025-01-31").shift({ months: 1 }))).toBe(
      "[2025-02-28, 2025-02-28]",
    );
  });

  it("refuse to leave the domain, or to round a piece or a gap away", () => {
    expect(() => integers.point(1).shift(Number.MAX_SAFE_INTEGER)).toThrow(RangeError);
    expect(() => integers.point(1).shift(0.5)).toThrow(/amount must be an integer/);
    expect(() => reals.point(1e308).expand(1e308)).toThrow(RangeError);
    expect(() => reals.empty().shift(NaN)).toThrow(RangeError);
    expect(() => dates.point(new Date(8.64e15)).shift(1)).toThrow(RangeError);
    expect(() => reals.closedOpen(0, 1e-20).shift(1)).toThrow(/would be lost/);
    expect(() => reals.closedOpen(0, 1e-20).complement().shift(1)).toThrow(/would be lost/);
    expect(() => strings.all().shift(1)).toThrow(/needs a domain with arithmetic/);
  });
});

it("gives bounds only where there are two", () => {
  expect([integers.open(1, 5).bounds(), reals.open(1, 5).bounds()]).toEqual([
    [2, 4],
    [1, 5],
  ]);
  for (const interval of [reals.empty(), reals.atLeast(1), days.atMost("2025-03-04")])
    expect(() => interval.bounds()).toThrow(/bounded and not empty/);
});

it("indexes pieces as an array does", () => {
  for (const set of [
    integers.set(),
    reals.parse("[1, 2] ∪ (3, 4)"),
    reals.parse("[1, 2] ∪ (3, 4)").complement(),
  ])
    for (let index = -5; index < 5; index++) expect(set.at(index)).toEqual([...set].at(index));
  expect(() => integers.set().at(0.5)).toThrow(RangeError);
  expect(() => days.set().at("2025-03-04")).toThrow(TypeError);
});
