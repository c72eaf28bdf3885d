import { seededRandom } from "@ulpwise/tooling/doubles";
import { describe, expect, test } from "vitest";
import { MutableIntervalTree } from "../src/index.ts";
import { KINDS } from "./support/kinds.ts";
import * as model from "./support/model.ts";

const idsOf = (entries) => Array.from(entries, (entry) => entry.index);

function filled(n, startOf = (i) => i) {
  const tree = new MutableIntervalTree();
  for (let i = 0; i < n; i++) tree.insert(startOf(i), startOf(i) + 1, i);
  return tree;
}

// Starts from few values, so with many duplicates, or from many, or in order.
const STARTS = {
  "few starts": (below) => below(8),
  "many starts": (below) => below(5000),
  "ascending starts": (_, step) => step >> 1,
  "descending starts": (_, step) => -step,
};

test.each([
  ...Object.keys(STARTS).map((starts, i) => ["int32", starts, i % 2 === 0]),
  ["dates", "many starts", true],
  ["64-bit bigints", "few starts", false],
  ["compare", "many starts", false],
])("a long run on %s with %s follows the model (closed: %s)", (kindName, starts, closed) => {
  const { of, options } = KINDS[kindName];
  const random = seededRandom();
  const below = (limit) => Math.floor(random() * limit);
  let tree = new MutableIntervalTree({ ...options, closed });
  let live = [];
  let inserted = 0;
  const wrong = [];
  const check = (what, actual, expected) => String(actual) === String(expected) || wrong.push(what);

  for (let step = 0; step < 24_000; step++) {
    const start = STARTS[starts](below, step);
    const end = start + (below(50) === 0 ? below(500) : below(4));
    // The tree grows to three levels, drains, churns and grows again.
    const insertShare = [0.85, 0.1, 0.5, 0.7][Math.floor(step / 3000) % 4];
    if (live.length === 0 || random() < insertShare) {
      check(`id at ${step}`, tree.insert(of(start), of(end), step), inserted);
      live.push({ index: inserted++, start, end, value: step });
    } else {
      const [{ index, value }] = live.splice([0, below(live.length)][below(2)], 1);
      check(
        `removal at ${step}`,
        [tree.get(index), tree.remove(index), tree.has(index), tree.remove(index)],
        [value, true, false, false],
      );
    }
    if (step % 97 === 0) {
      const from = start + below(40) - 20;
      const to = from + below(10);
      const hits = model.query(live, from, to, closed);
      check(
        `query at ${step}`,
        tree.query(of(from), of(to)).map((e) => [e.index, e.value]),
        hits.map((e) => [e.index, e.value]),
      );
      check(`count at ${step}`, tree.count(of(from), of(to)), hits.length);
      check(
        `wide count at ${step}`,
        tree.count(of(from - 900), of(to + 900)),
        live.filter((entry) => model.overlap(entry, { start: from - 900, end: to + 900 }, closed)).length,
      );
      check(
        `nearest at ${step}`,
        idsOf(tree.nearest(of(from), { count: 4 })),
        idsOf(model.nearest(live, from, undefined, closed, { count: 4 })),
      );
    }
    if (step % 389 === 0) {
      const options = { count: 2, ties: "all", direction: [undefined, "before", "after"][step % 3] };
      check(
        `nearestTo at ${step}`,
        idsOf(tree.nearestTo(of(start), of(end), options)),
        idsOf(model.nearest(live, start, end, closed, options)),
      );
    }
    if (step % 5003 === 0) {
      const hits = model.query(live, start, end, closed);
      check(`removeOverlapping at ${step}`, idsOf(tree.removeOverlapping(of(start), of(end))), idsOf(hits));
      live = live.filter((entry) => !hits.includes(entry));
    }
    if (step % 7001 === 0) tree = tree.clone();
    if (step % 500 === 0)
      check(`entries at ${step}`, [tree.size, idsOf(tree)], [live.length, idsOf(model.byStart(live))]);
  }
  expect(wrong).toEqual([]);
  expect(tree.getInterval(live[0].index)).toEqual({ start: of(live[0].start), end: of(live[0].end) });
});

describe("ids", () => {
  test("are never used again, through removal, packing and clearing", () => {
    const tree = filled(1000);
    for (let id = 0; id < 1000; id++) tree.remove(id);
    expect(tree.insert(0, 1)).toBe(1000);
    tree.clear();
    expect([tree.size, tree.insert(0n, 1n), tree.has(1000), tree.has(0)]).toEqual([0, 1001, false, false]);
  });

  test("that name nothing give nothing", () => {
    const tree = filled(3).clone();
    for (const id of [-1, 3, 0.5, NaN, Infinity, "1", 1n, null, undefined, 2 ** 32]) {
      expect([tree.has(id), tree.get(id), tree.getInterval(id), tree.remove(id)]).toEqual([
        false,
        undefined,
        undefined,
        false,
      ]);
    }
    expect(tree.size).toBe(3);
  });

  test("go on past 2^32", async () => {
    const { createStore } = await import("../src/mutable/store.ts");
    const { pack } = await import("../src/mutable/pack.ts");
    const { allIds, slotOf } = await import("../src/mutable/ids.ts");
    const { insertEntry } = await import("../src/mutable/edit.ts");
    const store = createStore(undefined, 0, 2 ** 32 - 1);
    for (let slot = 0; slot < 3; slot++) insertEntry(store.nodes, 0, 1, store.values.push(slot) - 1);
    const packed = pack(store, 3, undefined);
    expect([allIds(packed), slotOf(packed, 2 ** 32), slotOf(packed, 0)]).toEqual([
      [2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1],
      1,
      -1,
    ]);
  });

  test("order the indices of toTree, and name the pairs", () => {
    const tree = filled(4, (i) => [9, 5, 5, 5][i]);
    tree.remove(1);
    expect([...tree.toTree()].map((e) => [e.index, e.value])).toEqual([
      [1, 2],
      [2, 3],
      [0, 0],
    ]);
    expect([...tree.overlappingPairs()]).toEqual([[2, 3]]);
  });
});

test("a clone and its original go their own ways", () => {
  const tree = filled(100);
  const copy = tree.clone();
  copy.removeOverlapping(0, 50);
  tree.insert(0, 1);
  expect([tree.size, tree.count(0, 50), copy.size, copy.count(0, 50), copy.get(70)]).toEqual([
    101, 51, 50, 0, 70,
  ]);
});

test("only an empty tree changes its kind of coordinate", () => {
  const tree = filled(1);
  expect(() => tree.insert(1n, 2n)).toThrow(TypeError);
  tree.remove(0);
  for (const { of } of [KINDS["128-bit bigints"], KINDS.dates, KINDS.fractions]) {
    const id = tree.insert(of(1), of(2));
    expect(tree.removeOverlapping(of(0), of(3))).toEqual([{ index: id, start: of(1), end: of(2) }]);
  }
});

test("an insertion whose compare throws changes nothing", () => {
  let fuse = Infinity;
  const compare = (a, b) => {
    if ((a === 100.5 || b === 5000.5 || a === 5000.5 || b === 100.5) && --fuse < 0)
      throw new Error("incomparable");
    return a - b;
  };
  const tree = new MutableIntervalTree({ compare });
  for (let i = 0; i < 1500; i++) tree.insert(i, i + 1);
  let refusals = 0;
  for (; ; refusals++) {
    fuse = refusals;
    try {
      tree.insert(100.5, 5000.5);
      break;
    } catch {
      expect([tree.size, tree.count(-1, 9000), tree.search(2000, 2001)]).toEqual([1500, 1500, []]);
    }
  }
  fuse = Infinity;
  expect([refusals > 10, tree.search(2000, 2001)]).toEqual([true, [1500]]);
});

test("nodes come back after removals", () => {
  const tree = filled(20_000, (i) => (i * 7919) % 20_000);
  const before = tree.nodeCount;
  for (let id = 0; id < 20_000; id++) if (id % 50 !== 0) tree.remove(id);
  expect(tree.nodeCount).toBeLessThan(before / 30);
});

describe.each([
  ["forEachOverlap", (tree, visit) => tree.forEachOverlap(-1e9, 1e9, (id) => void visit(id))],
  ["find", (tree, visit) => tree.find(-1e9, 1e9, (entry) => void visit(entry.index))],
  [
    "iteration",
    (tree, visit) => {
      for (const { index } of tree) visit(index);
    },
  ],
])("a change during %s", (_, walk) => {
  const visited = (tree, change) => {
    const ids = [];
    walk(tree, (id) => change(id, ids.push(id)));
    return ids;
  };
  const range = (n, step = 1) => Array.from({ length: n }, (_, i) => i * step);

  test("may remove each entry as it is visited", () => {
    const tree = filled(1000, () => 5);
    expect([visited(tree, (id) => tree.remove(id)), tree.size]).toEqual([range(1000), 0]);
  });

  test("skips what is removed before its turn", () => {
    const tree = filled(1000);
    expect(visited(tree, (id) => tree.remove(id + 1))).toEqual(range(500, 2));
  });

  test("skips what is inserted, and visits nothing twice", () => {
    const tree = filled(1000, (i) => i % 7);
    const expected = idsOf(tree);
    expect(visited(tree, (id, turn) => turn > 300 && tree.insert(id % 9, 10))).toEqual(expected);
  });

  test("ends at a clear, whatever is inserted then", () => {
    const tree = filled(100);
    const restart = () => {
      tree.clear();
      tree.insert(5n, 6n);
    };
    expect(visited(tree, restart)).toEqual([0]);
  });
});

test("a visitor can still stop the walk after changing the tree", () => {
  const tree = filled(10);
  expect([tree.forEachOverlap(0, 10, (id) => tree.remove(id) && id < 4), tree.size]).toEqual([false, 5]);
});

test("overlappingPairs gives the pairs of when it started, whatever changes meanwhile", () => {
  const tree = filled(200, (i) => i / 3);
  const expected = model.pairs([...tree], false);
  const pairs = [];
  for (const [a, b] of tree.overlappingPairs()) {
    pairs.push(`${a} ${b}`);
    if (pairs.length % 2) tree.remove(b + 1);
    else tree.insert(b / 3, b);
  }
  expect(pairs.sort()).toEqual(expected);
  expect([...tree.overlappingPairs()].map((pair) => pair.join(" ")).sort()).toEqual(
    model.pairs([...tree], false),
  );
});
