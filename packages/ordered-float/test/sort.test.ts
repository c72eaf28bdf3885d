import { runInNewContext } from "node:vm";
import { seededRandom } from "@ulpwise/tooling/doubles";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argsort, lowerBound, sort, sortBy, upperBound } from "../src/index.ts";
import { SHAPES } from "./shapes.ts";

const LENGTHS = [0, 1, 2, 3, 31, 32, 33, 100, 999, 1000, 1001, 5000, 70_000];

const precedes = (a, b) => a < b || (a === a && b !== b);
const modelOrder = (values) =>
  Array.from(values, (_, i) => i).sort(
    (i, j) => +precedes(values[j], values[i]) - +precedes(values[i], values[j]),
  );

function firstDifference(actual, expected) {
  if (actual.length !== expected.length) return "length";
  return Array.from(expected).findIndex((x, i) => !Object.is(x, actual[i]));
}

describe.each(Object.keys(SHAPES))("%s", (shape) => {
  const random = seededRandom();
  const make = (n) => Float64Array.from({ length: n }, (_, i) => SHAPES[shape](random, i, n));

  test("sort gives what the built-in sort gives, signs of zeros included", () => {
    for (const n of LENGTHS) {
      const values = make(n);
      const expected = values.slice().sort();
      expect(firstDifference(sort(Array.from(values)), expected), `array of ${n}`).toBe(-1);
      expect(sort(values)).toBe(values);
      expect(firstDifference(values, expected), `length ${n}`).toBe(-1);
    }
  });

  test("argsort is stable and leaves its input alone", () => {
    for (const n of LENGTHS) {
      const values = make(n);
      const before = values.slice();
      expect(firstDifference(argsort(values), modelOrder(values)), `length ${n}`).toBe(-1);
      expect(firstDifference(values, before)).toBe(-1);
    }
  });
});

const TYPES = [
  Int8Array,
  Uint8ClampedArray,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

test.each(TYPES)("a view into a %o, at every key width", (Type) => {
  const random = seededRandom();
  for (let bits = 1; bits <= 32; bits++) {
    const n = [40, 700, 5000][bits % 3];
    const base = random() < 0.5 ? 2 ** 31 - 2 ** (bits - 1) : -(2 ** (bits - 1));
    const whole = Type.from({ length: n + 2 }, () => base + Math.floor(random() * 2 ** bits));
    const expected = whole.slice();
    expected.subarray(1, -1).sort();
    const view = whole.subarray(1, -1);
    expect(firstDifference(argsort(view), modelOrder(view))).toBe(-1);
    sort(view);
    expect(firstDifference(whole, expected)).toBe(-1);
  }
});

test("NaNs of any sign and payload go last, in their order", () => {
  const random = seededRandom();
  const values = Float64Array.from({ length: 3000 }, random);
  const bits = new BigUint64Array(values.buffer);
  const nans = [0xfff8000000000000n, 0x7ff0000000000001n, 0xfff0000000000001n, 0x7fffffffffffffffn];
  for (let i = 0; i < 3000; i += 3) bits[i] = nans[i % 4];
  values[1] = Infinity;
  expect(firstDifference(argsort(values), modelOrder(values))).toBe(-1);
  const expected = values.slice().sort();
  expect(firstDifference(sort(values), expected)).toBe(-1);
});

test("argsort writes to out, even when out shares memory with the input", () => {
  const random = seededRandom();
  for (const n of [5, 500]) {
    for (const limit of [16, 2 ** 32]) {
      const words = Uint32Array.from({ length: n }, () => random() * limit);
      const expected = modelOrder(words);
      expect(argsort(words, words)).toBe(words);
      expect([...words]).toEqual(expected);
    }
    const doubles = Float64Array.from({ length: n }, random);
    const expected = modelOrder(doubles);
    expect([...argsort(doubles, new Uint32Array(doubles.buffer, 8, n))]).toEqual(expected);
  }
});

test("a getter may sort while its object is being sorted", () => {
  const values = Object.defineProperty({ length: 3, 0: 3, 2: 1 }, 1, { get: () => argsort([9, 8, 7])[0] });
  expect([...argsort(values)]).toEqual([2, 1, 0]);
});

test("bad input is named, and nothing changes", () => {
  const values = [3, 2, "1"];
  const out = Uint32Array.of(7, 7, 7);
  expect(() => sort(values)).toThrow(new TypeError('sort: values[2] must be a number, got "1"'));
  expect(() => argsort(values, out)).toThrow(new TypeError('argsort: values[2] must be a number, got "1"'));
  expect([values, [...out]]).toEqual([
    [3, 2, "1"],
    [7, 7, 7],
  ]);
  for (const bad of [
    null,
    undefined,
    3,
    "321",
    new Set([1]),
    { length: -1 },
    new Array(50),
    BigInt64Array.of(1n),
  ]) {
    expect(() => sort(bad)).toThrow(/^sort: values/);
    expect(() => argsort(bad)).toThrow(/^argsort: values/);
  }
  expect(() => argsort([1], out)).toThrow(new RangeError("argsort: the length of out must be 1, got 3"));
  expect(() => [[1]].map(argsort)).toThrow(TypeError);
});

test("sortBy is stable, calls the key once per item and makes a new array", () => {
  const dogs = Object.entries({ a: 0.1, b: 99, c: 10, d: Infinity, e: NaN, f: -5, g: 10 });
  let calls = 0;
  const sorted = sortBy(dogs, ([, weight]) => {
    calls++;
    return weight;
  });
  expect(sorted.map(([name]) => name).join("")).toBe("facgbde");
  expect(sorted.map(([, weight]) => weight)).toEqual([-5, 0.1, 10, 10, 99, Infinity, NaN]);
  expect([calls, dogs[0][0]]).toEqual([7, "a"]);
  expect(sortBy(new Set(["ccc", "a", "bb"]), (text) => text.length)).toEqual(["a", "bb", "ccc"]);
  expect(() => sortBy([{}], (item) => item.size)).toThrow(
    "the key of items[0] must be a number, got undefined",
  );
  expect(() => sortBy(5, Number)).toThrow(TypeError);
  expect(() => sortBy([], "size")).toThrow(TypeError);
});

test("the bounds count the elements before, and not after, a value", () => {
  const element = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(fc.array(element, { maxLength: 30 }), element, (values, x) => {
      sort(values);
      expect(lowerBound(values, x)).toBe(values.filter((v) => precedes(v, x)).length);
      expect(upperBound(values, x)).toBe(values.filter((v) => !precedes(x, v)).length);
    }),
    { numRuns: 1000 },
  );
  expect(() => lowerBound([1], "1")).toThrow(TypeError);
});

test("sort follows a comparator, with NaN still last, and stays safe under map", () => {
  const descending = (a, b) => b - a;
  expect(sort([1, NaN, 3, 2], descending)).toEqual([3, 2, 1, NaN]);
  expect(sort(Float64Array.of(1, NaN, 3), descending)).toEqual(Float64Array.of(3, 1, NaN));
  expect(
    [
      [2, 1],
      [4, 3],
    ].map(sort),
  ).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test("argsort takes arrays from another realm", () => {
  const [values, out] = runInNewContext(
    "[Float64Array.from({ length: 50 }, (_, i) => -i), new Uint32Array(50)]",
  );
  expect(argsort(values, out)[0]).toBe(49);
});
