import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { IntervalTree, MutableIntervalTree } from "../src/index.ts";

const { from, fromArrays, fromBuffer } = IntervalTree;
const fine = { start: 1, end: 2 };
const byLength = { compare: (a, b) => a.length - b.length };

function refuses(call, Type, message) {
  expect(call).toThrow(Type);
  expect(call).toThrow(message);
}

test.each([
  [
    () => from([fine, { start: 5, end: 2 }]),
    RangeError,
    "IntervalTree.from: start of interval 1 must be at most its end, got 5 and 2",
  ],
  [() => from([fine, fine, { start: 1, end: NaN }]), RangeError, /interval 2 .* got 1 and NaN/],
  [
    () => fromArrays(Float64Array.of(0, NaN), Float64Array.of(1, 1)),
    RangeError,
    /fromArrays: .*interval 1 .* NaN/,
  ],
  [() => fromArrays([new Date(NaN)], [new Date(0)]), RangeError, /interval 0 .* an invalid Date/],
  [
    () => fromArrays([2n ** 60n + 1n], [2n ** 60n]),
    RangeError,
    "1152921504606846977n and 1152921504606846976n",
  ],
  [() => fromArrays(["bb"], ["a"], byLength), RangeError, '"bb" and "a"'],
  [() => fromArrays([NaN], [1], { compare: (a, b) => +(a > b) - +(a < b) }), RangeError, "NaN"],
  [() => fromArrays([1, 2], [3]), RangeError, "the length of ends must be 2, got 1"],
  [() => fromArrays([1], [3], { values: [] }), RangeError, "the length of values must be 1, got 0"],
  [
    () => fromBuffer(from([fine]).toBuffer(), [1, 2]),
    RangeError,
    "fromBuffer: the length of values must be 1",
  ],
  [() => from([fine, { start: "3", end: 4 }]), TypeError, 'start of interval 1 must be a number, got "3"'],
  [() => from([fine, { start: 3, end: 4n }]), TypeError, "end of interval 1 must be a number, got 4n"],
  [() => from([fine, null]), TypeError, "interval 1"],
  [() => from([{ start: "a", end: "b" }]), TypeError, "give compare"],
  [() => from([{ start: Object.create(null), end: 1 }]), TypeError, "interval 0"],
  [() => fromArrays(Int32Array.of(1), BigInt64Array.of(2n)), TypeError, "end of interval 0 must be a number"],
  [() => fromArrays([1, null], [2, 3]), TypeError, "got null"],
  [() => fromArrays("12", "34"), TypeError, "starts must be an array or a typed array"],
  [() => fromArrays(new Set([1]), [2]), TypeError, "starts must be an array or a typed array"],
  [() => from(5), TypeError, "items must be iterable, got 5"],
  [() => from([], true), TypeError, "options must be an object, got true"],
  [() => fromArrays([], [], null), TypeError, "options must be an object, got null"],
  [() => from([], { closed: "no" }), TypeError, "closed must be a boolean"],
  [() => from([], { compare: 1 }), TypeError, "compare must be a function"],
  [() => from([], { distance: () => 0 }), TypeError, "compare must be a function"],
  [
    () => from([fine], { compare: (a, b) => a > b }),
    TypeError,
    "the result of compare must be a number, got false",
  ],
  [() => from([], byLength).toBuffer(), TypeError, "compare cannot be stored"],
  [() => from([]).toBuffer(true), TypeError, "options"],
  [() => new IntervalTree([fine]), TypeError, "made by from"],
  [
    () => new MutableIntervalTree({ capacity: -1 }),
    RangeError,
    "capacity must be an integer from 0 to 536870912, got -1",
  ],
  [() => new MutableIntervalTree({ capacity: Infinity }), RangeError, "536870912, got Infinity"],
  [() => new MutableIntervalTree(100), TypeError, "options must be an object"],
  [
    () => new MutableIntervalTree().insert(2, 1),
    RangeError,
    "insert: start must be at most its end, got 2 and 1",
  ],
  [() => new MutableIntervalTree().insert("a", "b"), TypeError, "give compare"],
  [() => from([[1, 2]]), TypeError, "Give { start, end } items or accessors"],
  [
    () => IntervalTree.fromJSON(from([]).toJSON(), { closed: true }),
    RangeError,
    "closed must be false, as stored",
  ],
  [() => new MutableIntervalTree([fine]), TypeError, "Use MutableIntervalTree.from(items)"],
  [() => MutableIntervalTree.from([fine, { start: 3, end: 2 }]), RangeError, "from: start of interval 1"],
  [() => MutableIntervalTree.from([fine]).remove({ index: 0 }), TypeError, "An entry's id is its index"],
  [
    () => from([fine], { start: "from", end: "to" }),
    TypeError,
    'the start option must be a function, got "from"',
  ],
  [
    () => from([{ start: -Infinity, end: 1n }, fine]),
    TypeError,
    "start of interval 1 must be a bigint, got 1",
  ],
  [() => from([{ start: new Date(0), end: 5 }]), TypeError, "end of interval 0 must be a Date, got 5"],
  [() => from([{ start: Infinity, end: new Date(0) }]), RangeError, "at most its end"],
])("construction %#: %s", refuses);

const mutable = (start, end, options) => {
  const tree = new MutableIntervalTree(options);
  tree.insert(start, end);
  return tree;
};

describe.each([
  ["static", (start, end, options) => fromArrays([start], [end], options)],
  ["mutable", mutable],
])("a %s tree", (_, make) => {
  const tree = make(1, 2);

  test.each(["search", "forEachOverlap", "find", "query", "count", "overlaps"])(
    "checks the query of %s",
    (method) => {
      const call = (start, end) => () => tree[method](start, end, () => true);
      refuses(call(3, 2), RangeError, `${method}: start must be at most its end, got 3 and 2`);
      refuses(call(NaN, 2), RangeError, "NaN");
      refuses(call(1, undefined), TypeError, `${method}: end must be a number, got undefined`);
      refuses(call(1n, 2n), TypeError, "start must be a number, got 1n");
    },
  );

  test("checks points, counts and callbacks", () => {
    for (const method of ["stab", "nearest"]) {
      refuses(() => tree[method](NaN), RangeError, `${method}: point must not be NaN`);
      refuses(() => tree[method]("1"), TypeError, `${method}: point must be a number, got "1"`);
    }
    refuses(() => tree.nearest(1, 3), TypeError, "options must be an object, got 3");
    for (const count of [-1, 1.5, NaN]) refuses(() => tree.nearest(1, { count }), RangeError, "count");
    refuses(() => tree.forEachOverlap(5, 6), TypeError, "visit must be a function");
    refuses(() => tree.find(5, 6), TypeError, "predicate must be a function");
  });

  test("checks windows and options, and passes none over", () => {
    for (const method of ["coverage", "depth", "nearestTo"]) {
      refuses(() => tree[method](1), TypeError, `${method}: end must be a number, got undefined`);
      refuses(() => tree[method](undefined, 1), TypeError, `${method}: start must be a number`);
      refuses(() => tree[method](2, 1), RangeError, `${method}: start must be at most its end`);
    }
    refuses(() => tree.nearest(1, { ties: "any" }), RangeError, 'ties must be "first" or "all", got "any"');
    refuses(() => tree.nearestTo(1, 2, { ties: true }), TypeError, "nearestTo: ties");
    refuses(() => tree.nearest(1, { direction: "upstream" }), RangeError, '"before" or "after"');
    refuses(
      () => make(new Date(1), new Date(2)).nearest(new Date(1), new Date(2)),
      TypeError,
      "nearestTo(start, end)",
    );
    refuses(() => tree.merged(5), TypeError, "Use { gap }");
    refuses(() => tree.merged({ gap: "5" }), TypeError, "gap must be a number");
    refuses(() => tree.merged({ touching: 0 }), TypeError, "touching must be a boolean");
    for (const gap of [-1, NaN]) refuses(() => tree.merged({ gap }), RangeError, "gap must be 0 or more");
    refuses(() => tree.merged({ gap: 1, touching: false }), RangeError, "where touching is false");
  });

  test("refuses a distance that runs backwards", () => {
    const backwards = make(1, 2, { compare: (a, b) => a - b, distance: (a, b) => a - b });
    refuses(() => backwards.coverage(), RangeError, "the result of distance must be 0 or more, got -1");
    refuses(() => backwards.nearest(9), RangeError, "the result of distance");
  });

  test("takes an out array from another realm", () => {
    const out = runInNewContext("new Uint32Array(2)");
    expect(tree.countMany([0, 5], [9, 9], out)).toBe(out);
    expect([...out]).toEqual([1, 0]);
  });

  test("names the bad query of a batch, and leaves out untouched", () => {
    const [starts, ends, out] = [
      new Float64Array(5000),
      new Float64Array(5000).fill(9),
      new Uint32Array(5000).fill(7),
    ];
    starts[4999] = NaN;
    refuses(() => tree.countMany(starts, ends, out), RangeError, "countMany: start of interval 4999");
    refuses(() => tree.searchMany(starts, ends), RangeError, "searchMany: start of interval 4999");
    expect(out.every((count) => count === 7)).toBe(true);
    refuses(() => tree.countMany([1], [2], out), RangeError, "the length of out must be 1, got 5000");
    refuses(() => tree.countMany([1], [2], [0]), TypeError, "out must be a Uint32Array");
    refuses(() => tree.countMany([1], []), RangeError, "the length of ends must be 1");
    refuses(() => tree.countMany(BigInt64Array.of(1n), BigInt64Array.of(2n)), TypeError, "must be a number");
  });

  test("needs distance to measure with compare, and like coordinates to combine", () => {
    const words = make("a", "ccc", byLength);
    for (const call of [
      () => words.coverage(),
      () => words.nearest("bb"),
      () => words.merged({ gap: 1 }),
      () => words.unionAndIntersect(words),
    ]) {
      refuses(call, TypeError, "distance");
    }
    refuses(() => tree.unionAndIntersect(make(1n, 2n)), TypeError, "coordinates of the same kind");
    refuses(() => tree.unionAndIntersect([fine]), TypeError, "other must be a tree");
  });

  test("takes Dates from another realm", () => {
    const [start, end] = runInNewContext("[new Date(1), new Date(5)]");
    expect(make(start, end).count(new Date(2), end)).toBe(1);
  });
});

test("a batch with more overlaps than offsets can hold is refused", () => {
  const [starts, ends] = [new Int32Array(70_000), new Int32Array(70_000).fill(1)];
  refuses(() => fromArrays(starts, ends).searchMany(starts, ends), RangeError, "4900000000 overlaps");
});
