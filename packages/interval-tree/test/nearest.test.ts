import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, KINDS } from "./support/kinds.ts";
import * as model from "./support/model.ts";
import { entriesOf, queriesOn } from "./support/shapes.ts";
import { bounds, entryLists, TREES } from "./support/trees.ts";

const indices = (entries) => entries.map((entry) => entry.index);
const OPTIONS = [0, 1, 3, 200, Infinity].flatMap((count) =>
  ["first", "all"].flatMap((ties) =>
    [undefined, "before", "after"].map((direction) => ({ count, ties, direction })),
  ),
);

describe.each(Object.entries(TREES))("a %s tree", (_, make) => {
  test("prefers the entry that holds a point to one that touches it, and does not tie them", () => {
    const items = [
      { start: 0, end: 100 },
      { start: 100, end: 200 },
    ];
    expect(indices(make(items).nearest(100, { ties: "all" }))).toEqual([1]);
    expect(indices(make(items).nearestTo(100, 101, { count: 2 }))).toEqual([1, 0]);
    expect(indices(make(items).nearest(100, { direction: "before" }))).toEqual([0]);
    expect(indices(make(items, { closed: true }).nearest(100, { ties: "all" }))).toEqual([0, 1]);
  });

  test.each(Object.entries(KINDS))(
    "finds the nearest on %s as the model does, under all options",
    (_, kind) => {
      const check = (entries, { start, end }, closed) => {
        const tree = make(convert(kind, entries), { ...kind.options, closed });
        for (const options of OPTIONS) {
          deepStrictEqual(
            [
              tree.nearest(kind.of(start), options),
              tree.nearestTo(kind.of(start), kind.of(end), options),
            ].map(indices),
            [undefined, end].map((last) => indices(model.nearest(entries, start, last, closed, options))),
          );
        }
      };
      fc.assert(fc.property(entryLists, bounds, fc.boolean(), check), { numRuns: 20 });
    },
  );

  test.each([
    "nested",
    "nested, then short",
    "equal starts",
    "equal ends",
    "identical",
    "points",
    "points among equal starts",
    "unbounded",
  ])("finds the nearest among 500 entries that are %s", (shape) => {
    const entries = entriesOf(shape, 500);
    // The model cannot order entries whose gaps are all infinite.
    const queries = queriesOn(entries, 90).filter((query) => query.every(Number.isFinite));
    for (const closed of [false, true]) {
      const tree = make(entries, { closed });
      queries.forEach(([start, end], i) => {
        const options = OPTIONS[6 + (i % (shape === "unbounded" ? 12 : 18))];
        const isFinitelyFar = (e) => e.start < Infinity && e.end > -Infinity;
        deepStrictEqual(
          indices(tree.nearestTo(start, end, options).filter(isFinitelyFar)),
          indices(model.nearest(entries, start, end, closed, options).filter(isFinitelyFar)),
        );
      });
    }
  });

  test("keeps to the side when overlapping entries outnumber many that tie", () => {
    const entries = Array.from({ length: 600 }, (_, index) => ({
      index,
      start: index % 7,
      end: index < 300 ? 50 : 10,
    }));
    expect(indices(make(entries).nearest(20, { direction: "before", count: 2 }))).toEqual([300, 301]);
  });
});
