import { inspect } from "node:util";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { afterEach, describe, expect, it } from "vitest";
import { dates, domain, IntervalMap, integers, MutableIntervalSet, reals } from "../src/index.ts";
import { intervalOf, mismatch, randomRange, runsOf, spansCells, worlds } from "./model.ts";

const listed = (entries) => Array.from(entries, ([piece, value]) => `${piece} ${value}`);

function agrees(world, entries, model) {
  const [actual, runs] = [[...entries], runsOf(model)];
  return (
    actual.length === runs.length &&
    runs.every(([from, to, value], i) => actual[i][1] === value && spansCells(world, actual[i][0], from, to))
  );
}

// A domain whose comparator fails once it has been called `allowed` times.
let allowed = Infinity;
const flaky = domain({
  compare(a, b) {
    if (allowed-- <= 0) throw new Error("refused");
    return a - b;
  },
});
afterEach(() => {
  allowed = Infinity;
});

// The larger world grows a tree of two levels, and the rare long ranges tear it down again.
describe.each([...worlds(9), ...worlds(4001)])("$cells cells of $name", (world) => {
  const steps = world.cells > 9 ? 6000 : 600;
  const checkEvery = world.cells > 9 ? 1000 : 1;
  const draw = (random) =>
    randomRange(world, random, random() < 0.001 || world.cells === 9 ? world.cells : 3);

  it("MutableIntervalSet follows the model", () => {
    const random = seededRandom();
    const set = new MutableIntervalSet(world.domain);
    const model = new Array(world.cells).fill(false);
    for (let step = 1; step <= steps; step++) {
      const [from, to] = draw(random);
      const interval = intervalOf(world, from, to, random);
      const cells = model.slice(from, to + 1);
      let right =
        set.has(interval) === !cells.includes(false) && set.overlaps(interval) === cells.includes(true);
      const adds = random() < 0.5;
      right &&= adds ? set.add(interval) === set : set.delete(interval) === cells.includes(true);
      if (!right) expect.fail(`step ${step}: ${interval}`);
      model.fill(adds, from, to + 1);
      if (step % checkEvery !== 0) continue;

      const frozen = set.toSet();
      expect(mismatch(world, set, model) ?? mismatch(world, frozen, model)).toBeUndefined();
      const frame = intervalOf(world, ...randomRange(world, random, world.cells), random).difference(
        interval,
      );
      expect(set.gaps().equals(frozen.gaps()) && set.gaps(frame).equals(frozen.gaps(frame))).toBe(true);
      for (let i = from; i < Math.min(from + 80, world.cells); i++) {
        const piece = set.find(world.at(i));
        if (model[i] ? !piece.equals(frozen.find(world.at(i))) : piece) expect.fail(`find in cell ${i}`);
      }
    }
    set.clear();
    expect(mismatch(world, set, model.fill(false))).toBeUndefined();
  });

  it("IntervalMap follows the model", () => {
    const random = seededRandom();
    const map = new IntervalMap(world.domain);
    const model = new Array(world.cells).fill(undefined);
    const bump = (value) => (value === 2 ? undefined : (value ?? -1) + 1);
    let [earlier, earlierModel] = [new IntervalMap(world.domain), [...model]];
    for (let step = 1; step <= steps; step++) {
      const [from, to] = draw(random);
      const interval = intervalOf(world, from, to, random);
      const choice = Math.floor(random() * 6);
      if (choice < 3) map.set(interval, choice);
      else if (choice === 3) map.delete(interval);
      else map.update(interval, bump);
      for (let i = from; i <= to; i++)
        model[i] = choice < 3 ? choice : choice === 3 ? undefined : bump(model[i]);
      if (step % checkEvery !== 0) continue;

      expect(model.findIndex((value, i) => map.get(world.at(i)) !== value)).toBe(-1);
      expect(agrees(world, map, model) && map.size === runsOf(model).length).toBe(true);
      expect(
        mismatch(
          world,
          map.domain(),
          model.map((value) => value !== undefined),
        ),
      ).toBeUndefined();
      const [low, high] = randomRange(world, random, world.cells);
      const inside = model.map((value, i) => (low <= i && i <= high ? value : undefined));
      expect(agrees(world, map.entries(intervalOf(world, low, high, random)), inside)).toBe(true);
      const merge = (mine, theirs) => (mine === theirs ? undefined : (2 * mine + theirs) % 3);
      earlier = map.combine(earlier, merge);
      earlierModel = earlierModel.map((theirs, i) =>
        theirs === undefined || model[i] === undefined ? (theirs ?? model[i]) : merge(model[i], theirs),
      );
      expect(agrees(world, earlier, earlierModel)).toBe(true);
    }
  });
});

it("keeps a tree of three levels right as long ranges tear it down, and as those are undone", () => {
  const random = seededRandom();
  for (const line of [reals, flaky]) {
    const comb = line.set(Array.from({ length: 4000 }, (_, i) => line.closedOpen(2 * i, 2 * i + 1)));
    const set = new MutableIntervalSet(line, comb);
    let expected = comb;
    for (let round = 0; round < 12; round++) {
      const start = Math.floor(random() * 8000);
      const ranges = [-4000, 0, 4000].map((offset) =>
        line.closed(start + offset, start + offset + 2500 * random()),
      );
      const change = round % 3 === 2 ? comb : line.set(ranges);
      const [edit, operation] = round % 3 === 0 ? ["delete", "difference"] : ["add", "union"];
      // The comparator fails later each time, until it lets the change through.
      let refusals = 0;
      for (; ; refusals++) {
        allowed = 2 * 3 ** refusals;
        try {
          set[edit](change);
          break;
        } catch (error) {
          expect(error.message).toBe("refused");
        } finally {
          allowed = Infinity;
        }
        expect(set.toSet().equals(expected)).toBe(true);
      }
      expect(refusals > 0).toBe(line === flaky);
      expected = expected[operation](change);
      expect([set.size, set.toSet().equals(expected)]).toEqual([expected.size, true]);
    }
  }
});

describe("MutableIntervalSet", () => {
  it("starts from intervals, takes sets, and hands out copies", () => {
    const set = new MutableIntervalSet(integers, integers.parse("[1, 2] ∪ [8, 9]"));
    const before = set.toSet();
    set.add(integers.parse("[3, 4] ∪ [6, 6]")).add(integers.empty());
    expect(set.delete(integers.parse("[0, 1] ∪ [20, 30]"))).toBe(true);
    expect([String(set), String(before)]).toEqual(["[2, 4] ∪ [6, 6] ∪ [8, 9]", "[1, 2] ∪ [8, 9]"]);
    expect(JSON.stringify(set)).toBe(JSON.stringify(set.toSet()));
    expect([2.5, NaN, Infinity].map((point) => set.has(point))).toEqual([false, false, false]);
  });

  it("finds gaps with few comparisons, and writes PostgreSQL's text", () => {
    let comparisons = 0;
    const counted = domain({
      compare: (a, b) => {
        comparisons++;
        return a - b;
      },
    });
    const set = new MutableIntervalSet(
      counted,
      Array.from({ length: 5000 }, (_, i) => counted.closedOpen(2 * i, 2 * i + 1)),
    );
    comparisons = 0;
    expect(String(set.gaps(counted.closedOpen(5000, 5004)))).toBe("[5001, 5002) ∪ [5003, 5004)");
    expect(comparisons).toBeLessThan(100);
    expect(new MutableIntervalSet(integers, [integers.closed(1, 2)]).toPostgres()).toBe("{[1,3)}");
  });

  it("can be changed while it is iterated", () => {
    const set = new MutableIntervalSet(
      integers,
      Array.from({ length: 200 }, (_, i) => integers.point(2 * i)),
    );
    const seen = [];
    for (const piece of set) {
      seen.push(piece.lower);
      set.delete(integers.closed(piece.lower, piece.lower + 2));
    }
    expect(seen).toEqual(Array.from({ length: 100 }, (_, i) => 4 * i));
    expect(set.size).toBe(0);
  });

  it("refuses other domains and non-intervals, unchanged", () => {
    const set = new MutableIntervalSet(reals).add(reals.closed(0, 1));
    expect(() => set.add(integers.closed(5, 6))).toThrow(/must belong to reals, got one of integers/);
    expect(() => set.delete(0.5)).toThrow(TypeError);
    expect(() => new MutableIntervalSet()).toThrow(/must be a domain/);
    expect(String(set)).toBe("[0, 1]");
  });
});

describe("IntervalMap", () => {
  it("keeps falsy values, and joins as a Map compares keys", () => {
    const map = new IntervalMap(integers);
    for (const [i, value] of [0, -0, NaN, NaN, "", false, null, undefined].entries())
      map.set(integers.point(i), value);
    expect(listed(map)).toEqual([
      "[0, 1] 0",
      "[2, 3] NaN",
      "[4, 4] ",
      "[5, 5] false",
      "[6, 6] null",
      "[7, 7] undefined",
    ]);
    expect([map.has(7), map.has(8)]).toEqual([true, false]);
    map.clear();
    expect([map.size, ...map]).toEqual([0]);
  });

  it("gives the whole entry at a point", () => {
    const map = new IntervalMap(reals).set(reals.all(), 1).set(reals.closedOpen(0, 5), undefined);
    map.delete(reals.point(5));
    expect([-1, 0, 5, 6, NaN].map((point) => map.getEntry(point))).toEqual([
      [reals.lessThan(0), 1],
      [reals.closedOpen(0, 5), undefined],
      undefined,
      [reals.greaterThan(5), 1],
      undefined,
    ]);
    expect(() => map.get(reals.closed(1, 2))).toThrow(/Use entries/);
  });

  it("joins by a given equality, in combined maps too", () => {
    const map = new IntervalMap(reals, { equals: (a, b) => a[0] === b[0] });
    map.set(reals.closedOpen(0, 1), ["a"]).set(reals.closedOpen(1, 2), ["a"]);
    const other = new IntervalMap(reals).set(reals.closed(2, 3), ["a"]);
    expect(listed(map.combine(other, (mine) => mine))).toEqual(["[0, 3] a"]);
    expect(listed(map)).toEqual(["[0, 2) a"]);
  });

  it("tells update which stretch it is changing, and lets it read the map", () => {
    const map = new IntervalMap(reals).set(reals.closed(1, 2), 5);
    const calls = [];
    map.update(reals.parse("[0, 1] ∪ [2, 3)"), (value, piece) => calls.push(`${piece} ${value} ${map.size}`));
    expect(calls).toEqual(["[0, 1) undefined 1", "[1, 1] 5 1", "[2, 2] 5 1", "(2, 3) undefined 1"]);
    expect(listed(map.entries(reals.parse("[1, 1.5] ∪ [2.5, 9]")))).toEqual([
      "[1, 1] 2",
      "(1, 1.5] 5",
      "[2.5, 3) 4",
    ]);
  });

  it("is unchanged when a callback throws", () => {
    const refuse = () => {
      throw new Error("refused");
    };
    const map = new IntervalMap(integers, {
      equals: (a, b) => (a === "z" || b === "z" ? refuse() : a === b),
    });
    map.set(integers.closed(0, 3), "a").set(integers.closed(8, 9), "z");
    const before = listed(map);
    expect(() => map.update(integers.closed(1, 5), (value) => (value ? "b" : refuse()))).toThrow("refused");
    expect(() => map.set(integers.parse("[1, 2] ∪ [7, 7]"), "b")).toThrow("refused");
    expect(listed(map)).toEqual(before);
    expect(map.size).toBe(2);
  });

  it("refuses an equality that changes the map", () => {
    const map = new IntervalMap(integers, { equals: () => map.delete(integers.all()) });
    map.set(integers.point(0), 1);
    expect(() => map.set(integers.point(1), 1)).toThrow(/must not change/);
  });

  it("checks its arguments", () => {
    const map = new IntervalMap(dates);
    expect(() => map.get(0)).toThrow(/get: point must be a Date/);
    expect(() => map.entries(reals.all())).toThrow(TypeError);
    expect(() => map.update(dates.all())).toThrow(/change must be a function/);
    expect(() => map.combine(new IntervalMap(reals), Math.max)).toThrow(/another domain/);
    expect(() => new IntervalMap(reals, [[reals.all(), 1]])).toThrow(/options/);
  });
});

describe("a change of many pieces that fails midway", () => {
  it("is undone, whichever comparison throws", () => {
    const random = seededRandom();
    const draw = (count, longest) =>
      Array.from({ length: count }, () => {
        const start = Math.floor(random() * 5000);
        return [start, start + 1 + Math.floor(random() * longest)];
      });
    const [set, map] = [new MutableIntervalSet(flaky), new IntervalMap(flaky)];
    const [setTwin, mapTwin] = [new MutableIntervalSet(reals), new IntervalMap(reals)];
    const changes = [
      [set, setTwin, (target, pieces) => target.add(pieces)],
      [map, mapTwin, (target, pieces, round) => target.set(pieces, round)],
      [set, setTwin, (target, pieces) => target.delete(pieces)],
      [map, mapTwin, (target, pieces) => target.delete(pieces)],
      [map, mapTwin, (target, pieces) => target.update(pieces, (value = 0) => value + 1)],
    ];
    let failures = 0;
    for (let round = 0; round < 75; round++) {
      const [target, twin, change] = changes[round % changes.length];
      const pairs = random() < 0.8 ? draw(400, 3) : draw(6, 1500);
      const [pieces, twinPieces] = [flaky, reals].map((d) =>
        d.set(pairs.map(([a, b]) => d.closedOpen(a, b))),
      );
      allowed = random() < 0.6 ? random() * 25 * pairs.length : Infinity;
      try {
        change(target, pieces, round);
        change(twin, twinPieces, round);
      } catch (error) {
        expect(error.message).toBe("refused");
        failures++;
      }
      allowed = Infinity;
      expect([target.size, [...target].join()]).toEqual([twin.size, [...twin].join()]);
    }
    expect(failures).toBeGreaterThan(20);
  });

  it("leaves values that had joined as they were", () => {
    const equals = (a, b) => a.name.toLowerCase() === b.name.toLowerCase();
    const map = new IntervalMap(integers, { equals });
    const [first, second] = [{ name: "a" }, { name: "A" }];
    map.set(integers.closed(0, 9), first).set(integers.point(21), {});
    expect(() => map.set(integers.parse("[0, 1] ∪ [20, 20]"), second)).toThrow(TypeError);
    expect(map.size).toBe(2);
    expect(map.get(5)).toBe(first);
  });
});

it("shows the collections' contents in a console", () => {
  const set = new MutableIntervalSet(integers, integers.parse("[1, 2] ∪ [8, 9]"));
  expect(inspect(set)).toBe("MutableIntervalSet { integers [1, 2] ∪ [8, 9] }");
  const map = new IntervalMap(reals).set(reals.closedOpen(0, 1), { name: "a" });
  expect(inspect(map)).toBe("IntervalMap(1) { reals [0, 1) => { name: 'a' } }");
  expect(inspect(map.set(reals.all(), map))).toContain("[IntervalMap]");
});
