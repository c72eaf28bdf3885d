import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, KINDS } from "./support/kinds.ts";
import * as model from "./support/model.ts";
import { bounds, entryLists, TREES } from "./support/trees.ts";

describe.each(Object.entries(TREES))("a %s tree", (_, make) => {
  test("measures only the window that it is given", () => {
    const tree = make([{ start: 0, end: 100 }]);
    expect([tree.coverage(10, 20), tree.depth(10, 20)]).toEqual([10, [{ start: 10, end: 20, depth: 1 }]]);
  });

  test("sweeps under a compare that never gives 0", () => {
    const items = ["ac", "ac", "cd"].map(([start, end]) => ({ start, end }));
    const tree = make(items, { compare: (a, b) => (a < b ? -1 : 1) });
    const runs = tree.depth("a", "z").map(({ start, end, depth }) => start + end + depth);
    expect([runs, tree.depth().length, tree.merged().size]).toEqual([["ac2", "cd1"], 2, 1]);
  });

  test("does not hand back the Dates of a window", () => {
    const [start, end] = [new Date(10), new Date(20)];
    const [run] = make([{ start: new Date(0), end: new Date(100) }]).depth(start, end);
    start.setTime(0);
    expect(run.start.getTime()).toBe(10);
  });

  test.each(Object.entries(KINDS))("cuts to windows and merges on %s as the model does", (_, kind) => {
    const check = (entries, { start, end }, closed, gap) => {
      const tree = make(convert(kind, entries), { ...kind.options, closed });
      const inside = model.clipped(entries, start, end);
      const piecesOf = (options) => Array.from(tree.merged(options), ({ start, end }) => ({ start, end }));
      deepStrictEqual(
        [
          tree.coverage(kind.of(start), kind.of(end)),
          tree.depth(kind.of(start), kind.of(end)),
          piecesOf({ gap: kind.length(gap) }),
          piecesOf({ touching: false }),
        ],
        [
          kind.length(model.cells(inside).size),
          convert(kind, model.depth(inside)),
          convert(kind, model.merged(entries, { gap })),
          convert(kind, model.merged(entries, { touching: false }, closed)),
        ],
      );
    };
    const lists = fc.tuple(entryLists, fc.nat(45)).map(([list, length]) => list.slice(0, length));
    fc.assert(fc.property(lists, bounds, fc.boolean(), fc.nat(4), check), { numRuns: 50 });
  });
});
