// How trees behave as JavaScript objects, and which objects they are made from.
import { inspect, isDeepStrictEqual } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { MutableIntervalTree } from "../src/index.ts";
import { STORED } from "./support/stored.ts";
import { TREES } from "./support/trees.ts";

describe.each(Object.entries(TREES))("a %s tree", (_, make) => {
  test("is deeply equal to another by its contents alone", () => {
    const [tree, twin] = [make(STORED), make(STORED)];
    twin.nearest(twin.depth().length);
    expect(isDeepStrictEqual(tree, twin)).toBe(true);
    for (const other of [
      make([]),
      make(STORED, { closed: true }),
      make(STORED.with(3, { ...STORED[3], value: 0 })),
    ]) {
      expect(isDeepStrictEqual(tree, other)).toBe(false);
      expect(tree).not.toEqual(other);
    }
  });

  test("prints its first entries", () => {
    const text = inspect(make(Array(500).fill({ start: 1, end: 2, value: "kept" })));
    expect([text.includes("size: 500"), text.match(/kept/g).length]).toEqual([true, 100]);
  });

  test("answers the same behind a proxy", () => {
    const tree = make(STORED);
    const answers = (t) => [
      t.size,
      [...t],
      t.query(1, 9),
      t.nearestTo(1, 9),
      t.depth(),
      t.unionAndIntersect(t),
      t.toJSON(),
    ];
    expect(answers(new Proxy(tree, {}))).toEqual(answers(tree));
  });

  test("is measured against a tree from a second copy of the package", async () => {
    vi.resetModules();
    const copy = await import("../src/index.ts");
    expect(copy.MutableIntervalTree).not.toBe(MutableIntervalTree);
    for (const Tree of [copy.IntervalTree, copy.MutableIntervalTree]) {
      const other = Tree.from([{ start: 5n, end: 20n }]);
      expect(make([{ start: 0n, end: 10n }]).unionAndIntersect(other)).toEqual({ union: 20n, intersect: 5n });
    }
  });

  test("keeps each item as its value when given accessors", () => {
    const items = [
      { from: 5, to: 9, start: 0, value: "not this" },
      { from: 1, to: 6, start: 3 },
    ];
    const tree = make(new Set(items), { start: (item) => item.from, end: (item) => item.to, closed: true });
    expect(tree.query(6, 6).map(({ start, value }) => [start, items.indexOf(value)])).toEqual([
      [1, 1],
      [5, 0],
    ]);
    expect([...make(items, { end: (item) => item.to })].map(({ start, end }) => [start, end])).toEqual([
      [0, 9],
      [3, 6],
    ]);
  });
});

test("a frozen mutable tree still changes", () => {
  const tree = Object.freeze(new MutableIntervalTree());
  expect([tree.insert(1, 2), tree.size]).toEqual([0, 1]);
});
