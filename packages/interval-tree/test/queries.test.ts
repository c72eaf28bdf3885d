import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IntervalTree } from "../src/index.ts";
import { convert, KINDS } from "./support/kinds.ts";
import * as model from "./support/model.ts";
import { entriesOf, queriesOn, SHAPES } from "./support/shapes.ts";
import { bounds, entryLists, TREES } from "./support/trees.ts";

test("a builder or an iterable may step one Date along", () => {
  function* hours() {
    const [start, end] = [new Date(0), new Date(0)];
    for (let hour = 0; hour < 3; hour++) {
      start.setUTCHours(hour);
      end.setUTCHours(hour + 1);
      yield { start, end };
    }
  }
  const builder = IntervalTree.builder();
  for (const { start, end } of hours()) builder.add(start, end);
  for (const tree of [builder.build(), IntervalTree.from(hours())])
    expect([...tree].map((e) => `${e.start.getUTCHours()}-${e.end.getUTCHours()}`)).toEqual([
      "0-1",
      "1-2",
      "2-3",
    ]);
  const day = new Date(0);
  const [entry] = IntervalTree.builder({ compare: (a, b) => a - b })
    .add(day, day)
    .build();
  expect(entry.start).toBe(day);
});

describe.each(Object.keys(TREES))("a %s tree", (name) => {
  const make = TREES[name];

  describe.each(Object.keys(KINDS))("on %s", (kindName) => {
    const kind = KINDS[kindName];

    test("answers each query as the model does", () => {
      const check = (entries, queries, closed, count) => {
        const tree = make(convert(kind, entries), { ...kind.options, closed });
        expect([tree.size, tree.closed, [...tree]]).toEqual([
          entries.length,
          closed,
          convert(kind, model.byStart(entries)),
        ]);
        const cursor = tree.cursor();
        const [starts, ends] = [queries.map((q) => kind.of(q.start)), queries.map((q) => kind.of(q.end))];
        const counts = tree.countMany(starts, ends);
        const { offsets, indices } = tree.searchMany(starts, ends);
        queries.forEach((q, i) => {
          const [start, end] = [starts[i], ends[i]];
          const hits = convert(kind, model.query(entries, q.start, q.end, closed));
          const visited = [];
          const last = hits.at(-1);
          // Node's comparison is several times faster than `toEqual`, and stricter.
          deepStrictEqual(
            {
              query: tree.query(start, end),
              seek: cursor.seek(start, end),
              counts: [tree.count(start, end), counts[i]],
              overlaps: tree.overlaps(start, end),
              finished: tree.forEachOverlap(start, end, (index) => visited.push(index)),
              indices: [tree.search(start, end), visited, indices.subarray(offsets[i], offsets[i + 1])].map(
                model.ascending,
              ),
              found: tree.find(start, end, (entry) => entry.index === last.index),
              stab: model.ascending(tree.stab(start)),
              nearest: tree.nearest(start, { count }),
            },
            {
              query: hits,
              seek: hits,
              counts: [hits.length, hits.length],
              overlaps: hits.length > 0,
              finished: true,
              indices: Array(3).fill(model.indicesOf(hits)),
              found: last,
              stab: model.stab(entries, q.start, closed),
              nearest: convert(kind, model.nearest(entries, q.start, undefined, closed, { count })),
            },
          );
        });
      };
      const counts = fc.constantFrom(0, 1, 2, 5, Infinity);
      fc.assert(fc.property(entryLists, fc.array(bounds, { maxLength: 6 }), fc.boolean(), counts, check), {
        numRuns: 25,
      });
    });

    test("measures and merges as the model does", () => {
      const check = (entries, others, closed) => {
        const [tree, other] = [entries, others].map((list) =>
          make(convert(kind, list), { ...kind.options, closed }),
        );
        const [mine, theirs] = [model.cells(entries), model.cells(others)];
        const pieces = model.merged(entries).map((piece, index) => ({ ...piece, index, value: undefined }));
        expect(tree.depth()).toEqual(convert(kind, model.depth(entries)));
        expect([tree.merged().closed, [...tree.merged()]]).toEqual([closed, convert(kind, pieces)]);
        expect([...tree.overlappingPairs()].map((pair) => pair.join(" ")).sort()).toEqual(
          model.pairs(entries, closed),
        );
        fc.pre(entries.length > 0);
        expect(tree.coverage()).toBe(kind.length(mine.size));
        const expected = {
          union: kind.length(new Set([...mine, ...theirs]).size),
          intersect: kind.length([...mine].filter((cell) => theirs.has(cell)).length),
        };
        expect([tree.unionAndIntersect(other), other.unionAndIntersect(tree)]).toEqual([expected, expected]);
      };
      fc.assert(fc.property(entryLists, entryLists, fc.boolean(), check), { numRuns: 20 });
    });
  });

  test.each(Object.keys(SHAPES))("agrees with the model on 900 entries that are %s", (shape) => {
    const entries = entriesOf(shape, 900);
    const sorted = model.byStart(entries);
    const { overlap } = model;
    const listed = (list) => list.map((entry) => entry.index).join();
    for (const closed of [false, true]) {
      const tree = make(entries, { closed });
      deepStrictEqual([...tree], sorted);
      const wrong = queriesOn(entries, 60).filter(([start, end], i) => {
        const hits = sorted.filter((entry) => overlap(entry, { start, end }, closed));
        // Where gaps round, the model sees ties between entries that the tree can tell apart.
        const gapsAreExact =
          !["awkward", "exponential", "heavy tail"].includes(shape) && Number.isFinite(start);
        const count = [1, 3, 200][i % 3];
        return (
          listed(tree.query(start, end)) !== listed(hits) ||
          tree.count(start, end) !== hits.length ||
          String(model.ascending(tree.stab(start))) !== String(model.stab(entries, start, closed)) ||
          (gapsAreExact &&
            listed(tree.nearest(start, { count })) !==
              listed(model.nearest(entries, start, undefined, closed, { count })))
        );
      });
      expect(wrong).toEqual([]);
    }
  });

  test("stops when the visitor returns false, and only then", () => {
    const tree = make(entriesOf("identical", 5));
    for (const result of [undefined, 0, null, "", true])
      expect(tree.forEachOverlap(0, 10, () => result)).toBe(true);
    let calls = 0;
    expect([tree.forEachOverlap(0, 10, () => ++calls < 2), calls]).toEqual([false, 2]);
    expect(tree.forEachOverlap(0, 10, () => ++calls < 7)).toBe(false);
    expect([tree.find(0, 10, () => ++calls)?.start, calls]).toEqual([5, 8]);
  });

  test("lets callbacks query it again", () => {
    const entries = entriesOf("short", 200);
    const tree = make(entries);
    const [starts, ends] = [
      Float64Array.from(entries, (e) => e.start),
      Float64Array.from(entries, (e) => e.end),
    ];
    const pairs = [];
    tree.forEachOverlap(-1, 1e4, (a) => {
      tree.countMany(starts, ends);
      tree.forEachOverlap(starts[a], ends[a], (b) => a >= b || pairs.push(`${a} ${b}`));
    });
    expect(pairs.sort()).toEqual(model.pairs(entries, false));
  });

  test("measures infinite bounds without NaN", () => {
    const of = (...list) => make(list.map(([start, end]) => ({ start, end })));
    expect(of([Infinity, Infinity], [-Infinity, -Infinity], [1, 3]).coverage()).toBe(2);
    expect(of([0, Infinity]).unionAndIntersect(of([-Infinity, 5]))).toEqual({
      union: Infinity,
      intersect: 5,
    });
    expect(of([0, Infinity], [5, Infinity]).depth()).toEqual([
      { start: 0, end: 5, depth: 1 },
      { start: 5, end: Infinity, depth: 2 },
    ]);
    const far = of([0, 1], [5, Infinity], [2, 3]);
    expect(far.nearest(Infinity, { count: 3 }).map((e) => e.index)).toEqual([1, 2, 0]);
    expect(far.nearest(-Infinity, { count: 3 }).map((e) => e.index)).toEqual([0, 2, 1]);
  });

  test("keeps -0, and treats it as 0", () => {
    const tree = make(
      [
        { start: -0, end: 0 },
        { start: 0, end: 1 },
        { start: -1, end: -0 },
      ],
      { closed: true },
    );
    expect(tree.query(0, -0).map((e) => [e.start, e.end])).toEqual([
      [-1, -0],
      [-0, 0],
      [0, 1],
    ]);
  });

  test("gives back the coordinates that it was given, though they compare equal", () => {
    const compare = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase(), "en");
    const tree = make(
      [
        { start: "a", end: "M" },
        { start: "A", end: "m" },
      ],
      { compare },
    );
    expect(tree.query("b", "c").map((e) => e.start + e.end)).toEqual(["aM", "Am"]);
  });

  test("is not affected by later changes to a Date, given or returned", () => {
    const [start, end] = [new Date(1000), new Date(2000)];
    const tree = make([{ start, end }]);
    end.setTime(1001);
    [...tree][0].start.setTime(0);
    expect(tree.query(new Date(1500), new Date(1600))).toEqual([
      { index: 0, start: new Date(1000), end: new Date(2000) },
    ]);
  });

  test("compares bigint queries exactly beyond the entries' range", () => {
    const edge = 2n ** 53n - 1n;
    const tree = make([{ start: -edge, end: edge }], { closed: true });
    const points = [edge, edge + 1n, edge + 2n, -edge, -edge - 1n, 10n ** 400n];
    expect([...tree.countMany(points, points)]).toEqual([1, 0, 0, 1, 0, 0]);
    expect(() => tree.count(2n ** 60n + 1n, 2n ** 60n)).toThrow(RangeError);
  });
});
