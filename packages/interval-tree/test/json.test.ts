import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { IntervalTree, MutableIntervalTree } from "../src/index.ts";
import { convert, KINDS } from "./support/kinds.ts";
import { entriesOf } from "./support/shapes.ts";
import { STORED } from "./support/stored.ts";
import { CLASSES } from "./support/trees.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/v1-${name}.json`, import.meta.url), "utf8");
const byText = { compare: (a, b) => +(String(a) > String(b)) - +(String(a) < String(b)) };

// By file name: the options that open it, whether it is closed, and the bounds of its two entries.
const FIXTURES = {
  numbers: [{}, false, [-Infinity, -0], [0.1, 1e300]],
  dates: [{}, true, [new Date(-1), new Date(1.7e12)], [new Date(8.64e15), Infinity]],
  bigints: [{}, false, [-(2n ** 70n), 5n], [5n, Infinity]],
  custom: [byText, true, ["a", "m"], ["n", "z"]],
  parsed: [{ ...byText, parse: (text) => new URL(text) }, false, ["x:a", "x:m"], ["x:n", "x:z"]],
};

describe.each(Object.entries(CLASSES))("a %s tree", (name, Tree) => {
  test.each(Object.entries(FIXTURES))(
    "opens the stored JSON of %s",
    (file, [options, closed, first, second]) => {
      const tree = Tree.fromJSON(fixture(file), options);
      const entry = (bounds, index, value) => {
        const [start, end] = bounds.map(options.parse ?? ((bound) => bound));
        return { index, start, end, value };
      };
      deepStrictEqual(
        [tree.closed, [...tree]],
        [closed, [entry(first, 0, { name: "first" }), entry(second, name === "mutable" ? 2 : 1, undefined)]],
      );
      if (name === "mutable") expect(tree.toJSON()).toEqual(JSON.parse(fixture(file)));
    },
  );

  test.each(Object.entries(KINDS))("comes back from JSON on %s", (_, kind) => {
    const tree = Tree.from(
      convert(
        kind,
        STORED.filter(({ start, end }) => start && end),
      ),
      kind.options,
    );
    for (const json of [tree.toJSON(), JSON.stringify(tree), JSON.parse(JSON.stringify({ tree })).tree])
      deepStrictEqual(Tree.fromJSON(json, kind.options), tree);
  });

  test("keeps every double, and an empty tree", () => {
    for (const tree of [Tree.from(entriesOf("awkward", 300)), Tree.from([], { closed: true })])
      deepStrictEqual(Tree.fromJSON(JSON.stringify(tree)), tree);
  });

  test("asks for the functions that JSON cannot hold", () => {
    expect(() => Tree.fromJSON(fixture("custom"))).toThrow(/compare must be a function.*JSON cannot hold/);
    for (const end of [new Date(1), 1n, Infinity, [new Date(1)], { at: 1n }, new Map(), new (class {})()]) {
      const options = { compare: () => 0 };
      expect(() => Tree.fromJSON(Tree.from([{ start: 0, end }], options).toJSON(), options)).toThrow(
        "parse must be a function",
      );
    }
  });

  test.each([
    ["numbers", (json) => (json.version = 2), "the version of json must be 1 for this release, got 2"],
    ["numbers", (json) => (json.coordinates = "toString"), 'coordinates is "toString"'],
    ["numbers", (json) => delete json.closed, "closed is undefined"],
    ["numbers", (json) => (json.nextIndex = 2), "entries[1].index is 2"],
    ["numbers", (json) => (json.nextIndex = "9"), 'nextIndex is "9"'],
    ["numbers", (json) => (json.entries = {}), "entries is an object"],
    ["numbers", (json) => json.entries.pop(), "size is 2"],
    ["numbers", (json) => json.entries.reverse(), "entries[1].index is 0"],
    ["numbers", (json) => (json.entries[0] = null), "entries[0].index is undefined"],
    ["numbers", (json) => (json.entries[1].start = null), "entries[1].start is null"],
    ["numbers", (json) => (json.entries[1].start = ""), 'entries[1].start is ""'],
    ["numbers", (json) => (json.entries[1].end = 0), "start of interval 1 must be at most its end"],
    ["dates", (json) => (json.entries[0].end = "2025-02-30T00:00:00.000Z"), 'entries[0].end is "2025-02-30'],
    ["dates", (json) => (json.entries[0].end = 5), "entries[0].end is 5"],
    ["bigints", (json) => (json.entries[0].end = "5.5"), 'entries[0].end is "5.5"'],
    ["bigints", (json) => delete json.entries[0].end, "entries[0].end is undefined"],
  ])("refuses damage %# to %s", (file, damage, message) => {
    const json = JSON.parse(fixture(file));
    damage(json);
    expect(() => Tree.fromJSON(json)).toThrow(RangeError);
    expect(() => Tree.fromJSON(json)).toThrow(message);
  });

  test("refuses what is no tree", () => {
    for (const json of [undefined, null, {}, [], "{}"])
      expect(() => Tree.fromJSON(json)).toThrow("what a tree's toJSON gave");
    expect(() => Tree.fromJSON(fixture("numbers").slice(0, 50))).toThrow(SyntaxError);
  });
});

test("a mutable tree keeps its ids through JSON, and those that it retired", () => {
  const tree = MutableIntervalTree.from(STORED);
  for (const id of [0, 7, 39]) tree.remove(id);
  const copy = MutableIntervalTree.fromJSON(JSON.stringify(tree));
  expect([copy.insert(1, 2, "new"), copy.get(40), copy.has(39), copy.has(7), copy.get(8)]).toEqual([
    40,
    "new",
    false,
    false,
    "value 8",
  ]);
  deepStrictEqual(IntervalTree.fromJSON(tree.toJSON()), tree.toTree());
});
