import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IntervalTree, MutableIntervalTree } from "../src/index.ts";
import { convert, KINDS } from "./support/kinds.ts";
import * as model from "./support/model.ts";
import { bounds, CLASSES, listsOf } from "./support/trees.ts";

const openBounds = fc
  .tuple(bounds, fc.nat(3), fc.nat(3))
  .map(([{ start, end }, left, right]) => ({ start: left ? start : -Infinity, end: right ? end : Infinity }));
const lists = fc.tuple(listsOf(openBounds), fc.nat(12)).map(([list, length]) => list.slice(0, length));
const ALWAYS = { start: -Infinity, end: Infinity };

describe.each(Object.entries(CLASSES))("a %s tree", (_, Tree) => {
  test.each(["dates", "safe bigints", "64-bit bigints", "128-bit bigints"])(
    "takes open ends beside %s",
    (name) => {
      const orOpen = (map) => (x) => (Number.isFinite(x) ? map(x) : x);
      const kind = { of: orOpen(KINDS[name].of), length: orOpen(KINDS[name].length) };
      const check = (entries, query, closed) => {
        const built = Tree.from(convert(kind, entries), { closed });
        const buffer = IntervalTree.from(convert(kind, entries), { closed }).toBuffer();
        const values = entries.map((entry) => entry.value);
        const [start, end] = [kind.of(query.start), kind.of(query.end)];
        const hits = model.query(entries, query.start, query.end, closed);
        const runs = model.depth(model.clipped(entries, query.start, query.end));
        const covered = kind.length(runs.reduce((sum, run) => sum + (run.end - run.start), 0));
        for (const tree of [
          built,
          Tree.fromJSON(JSON.stringify(built)),
          IntervalTree.fromBuffer(buffer, values),
        ]) {
          deepStrictEqual(
            [
              tree.query(start, end),
              tree.countMany([start], [end])[0],
              tree.depth(start, end),
              String(tree.coverage(start, end)),
              tree.nearestTo(start, end, { count: 3 }),
              Array.from(tree.merged({ gap: kind.length(2) }), ({ start, end }) => ({ start, end })),
            ],
            [
              convert(kind, hits),
              hits.length,
              convert(kind, runs),
              String(covered),
              convert(kind, model.nearest(entries, query.start, query.end, closed, { count: 3 })),
              convert(kind, model.merged(entries, { gap: 2 })),
            ],
          );
        }
      };
      fc.assert(fc.property(lists, openBounds, fc.boolean(), check), { numRuns: 60 });
    },
  );

  test("with nothing but open ends answers in the type of the query", () => {
    const tree = Tree.from([ALWAYS]);
    expect([tree.coverage(1, 3), tree.coverage(1n, 3n), tree.coverage(new Date(1), new Date(3))]).toEqual([
      2,
      2n,
      2,
    ]);
    expect(tree.unionAndIntersect(Tree.from([{ start: 1n, end: 3n }]))).toEqual({
      union: Infinity,
      intersect: 2n,
    });
    expect(() => tree.count(1n, new Date(3))).toThrow("end must be a bigint");
  });

  test("keeps a huge bigint short of an open end", () => {
    const huge = 10n ** 400n;
    expect(Tree.from([{ start: 0n, end: Infinity }]).stab(huge)).toEqual([0]);
    expect([...Tree.from([{ start: -huge, end: huge }])]).toMatchObject([{ start: -huge, end: huge }]);
  });
});

test("a mutable tree and a builder take their type from the first finite bound", () => {
  const tree = MutableIntervalTree.from(Array(100).fill(ALWAYS));
  const builder = IntervalTree.builder().add(-Infinity, Infinity);
  const late = 2n ** 60n;
  tree.insert(late + 1n, Infinity);
  builder.add(late + 1n, Infinity);
  expect([tree.count(late, late + 1n), tree.count(late, late + 2n), builder.build().stab(late)]).toEqual([
    100,
    101,
    [0],
  ]);
  expect(() => tree.insert(1, 2)).toThrow("must be a bigint");
  expect(() => builder.add(1, 2)).toThrow("must be a bigint");
});
