// Costs are counted, never timed: array reads in a static tree, and comparisons in a mutable one.
import { describe, expect, test } from "vitest";
import { IntervalTree, MutableIntervalTree } from "../src/index.ts";
import { entriesOf, queriesOn, SHAPES } from "./support/shapes.ts";

const SIZE = 16_000;

function meterStatic(entries) {
  const tree = IntervalTree.from(entries);
  tree.depth();
  for (const [point] of queriesOn(entries, 100)) tree.nearest(point);
  const meter = { tree, steps: 0 };
  const { layout } = tree.treeState;
  for (const [owner, name] of [
    [layout, "keys"],
    [layout, "words"],
    [layout, "jumps"],
    [layout, "points"],
    [layout.byStart, "keys"],
    [layout.byEnd, "keys"],
  ]) {
    owner[name] = new Proxy(owner[name], {
      get(array, key) {
        meter.steps++;
        return array[key];
      },
    });
  }
  return meter;
}

function meterMutable(entries) {
  const meter = { steps: 0 };
  const compare = (a, b) => {
    meter.steps++;
    return +(a > b) - +(a < b);
  };
  meter.tree = new MutableIntervalTree({ compare, distance: (a, b) => b - a });
  for (const { start, end } of entries) meter.tree.insert(start, end);
  expect(meter.steps / entries.length).toBeLessThan(150);
  return meter;
}

describe.each([
  ["static", meterStatic],
  ["mutable", meterMutable],
])("in a %s tree", (name, meterOf) => {
  // Both kinds of test use each large tree.
  const meters = {};
  const metered = (shape, size) => {
    const entries = entriesOf(shape, size);
    meters[shape + size] ??= meterOf(entries);
    return [entries, meters[shape + size]];
  };

  test.each(Object.keys(SHAPES))("no query is linear on entries that are %s", (shape) => {
    const [entries, meter] = metered(shape, SIZE);
    const { tree } = meter;
    const stepsOf = (call) => {
      meter.steps = 0;
      call();
      return meter.steps;
    };
    const worst = { visit: 0, count: 0 };
    for (const [start, end] of queriesOn(entries, 100)) {
      let hits = 0;
      const steps = stepsOf(() => tree.forEachOverlap(start, end, () => ++hits < 20));
      worst.visit = Math.max(worst.visit, steps / (hits + 1));
      // A mutable tree may have to look at each entry that it counts.
      const allowance = name === "static" ? 1 : 1 + tree.count(start, end);
      worst.count = Math.max(worst.count, stepsOf(() => tree.count(start, end)) / allowance);
    }
    expect(worst.visit).toBeGreaterThan(0);
    expect(worst.visit).toBeLessThan(200);
    expect(worst.count).toBeLessThan(400);
  });

  // Where equally near entries lie scattered among others, the cost grows as the root of the size.
  test.each(Object.keys(SHAPES))("nearest grows less than half as fast as entries that are %s", (shape) => {
    const [small, large] = [SIZE / 20, SIZE].map((size) => {
      const [entries, meter] = metered(shape, size);
      meter.steps = 0;
      for (const [point] of queriesOn(entries, 100)) meter.tree.nearest(point, { count: 3 });
      return meter.steps;
    });
    expect(large / small).toBeLessThan(10);
  });
});

test("a mutable tree counts a wide query or a deep nest without visiting it", () => {
  for (const shape of ["short", "nested"]) {
    const meter = meterMutable(entriesOf(shape, SIZE));
    meter.steps = 0;
    expect(meter.tree.count(shape === "short" ? 100 : SIZE, 9 * SIZE)).toBeGreaterThan(SIZE / 2);
    expect(meter.steps).toBeLessThan(600);
  }
});

test.each(["short", "identical"])(
  "a mutable walk finds its place after a change, among %s entries",
  (shape) => {
    const meter = meterMutable(entriesOf(shape, SIZE));
    const { tree } = meter;
    const removeTen = (id) => tree.remove(id) && tree.size % 10 > 0;
    meter.steps = 0;
    for (const { index } of tree) if (!removeTen(index)) break;
    tree.forEachOverlap(0, Infinity, removeTen);
    expect(tree.size).toBe(SIZE - 20);
    expect(meter.steps / 20).toBeLessThan(150);
  },
);

test.each([
  ["static", meterStatic],
  ["mutable", meterMutable],
])("windows, sides and the first pair cost a %s tree what they touch", (_, meterOf) => {
  const meter = meterOf(entriesOf("short", SIZE));
  const { tree } = meter;
  const at = 5 * SIZE;
  for (const call of [
    () => tree.coverage(at, at + 100),
    () => tree.depth(at, at + 100),
    () => tree.nearestTo(at, at + 100, { ties: "all" }),
    () => tree.nearestTo(at, 2 * at, { direction: "before" }),
    () => tree.nearestTo(0, at, { direction: "after" }),
    () => tree.overlappingPairs().next(),
  ]) {
    meter.steps = 0;
    call();
    expect(meter.steps, String(call)).toBeLessThan(SIZE / 8);
  }
});

test("a few counts do not sort the ends of a large tree", () => {
  const tree = IntervalTree.from(entriesOf("disjoint", SIZE));
  expect([tree.count(0, 7), tree.treeState.layout.hasSortedEnds]).toEqual([3, false]);
  expect([tree.count(0, Infinity), tree.treeState.layout.hasSortedEnds]).toEqual([SIZE, true]);
});

test.each(["disjoint", "points", "heavy tail"])("entries that are %s keep to their bytes", (shape) => {
  const entries = entriesOf(shape, SIZE);
  const bytes = (map) =>
    IntervalTree.fromArrays(
      entries.map((e) => map(e.start)),
      entries.map((e) => map(e.end)),
    ).toBuffer().byteLength / SIZE;
  expect(bytes((x) => Math.floor(x) - 1000)).toBeLessThan(31);
  expect(bytes((x) => Math.floor(x) + 2 ** 31)).toBeLessThan(31);
  expect(bytes((x) => x + 0.5)).toBeLessThan(43);
});
