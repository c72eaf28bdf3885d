import { expect, test } from "vitest";
import { by, clamp, compare, lexicographic, max, min, reverse, thenBy } from "../src/index.ts";

const byHeight = by((person) => person.height);
const [a, b, c] = ["a", "b", "c"].map((id) => ({ id, height: 170 }));

test("min keeps the first of a tie and max the second", () => {
  expect([max(compare, 1, 2), max(compare, 2, 2), min(compare, 1, 2), min(compare, 2, 2)]).toEqual([
    2, 2, 1, 2,
  ]);
  expect(min(byHeight, a, b)).toBe(a);
  expect(max(byHeight, a, b)).toBe(b);
  expect([min(compare, 0, -0), max(compare, 0, -0)]).toEqual([0, -0]);
  expect([min(compare, NaN, 1), max(compare, NaN, 1)]).toEqual([1, NaN]);
});

test("clamp keeps a value that ties with a bound, and refuses reversed bounds", () => {
  expect([-3, 0, 2, NaN].map((x) => clamp(compare, x, -2, 1))).toEqual([-2, 0, 1, 1]);
  expect(clamp(byHeight, a, b, c)).toBe(a);
  expect(() => clamp(compare, 0, 1, -1)).toThrow(
    new RangeError("clamp: lo must not be above hi, got 1 and -1"),
  );
});

test("reverse flips an order and keeps ties", () => {
  expect([1, NaN, 3].sort(reverse(compare))).toEqual([NaN, 3, 1]);
  expect(reverse(compare)(1, 1)).toBe(0);
});

test("thenBy breaks ties in turn", () => {
  const byId = by(
    (person) => person.id,
    (x, y) => x.localeCompare(y),
  );
  const short = { id: "a", height: 150 };
  expect([a, short, c, b].sort(thenBy(byHeight, () => 0, reverse(byId)))).toEqual([short, c, b, a]);
});

test("lexicographic decides at the first difference, then by length", () => {
  const ascending = [[], [1], [1, -1], [1, 2], [1, 2, 0], [1, NaN], Float64Array.of(2)];
  const cmp = lexicographic(compare);
  for (const [i, x] of ascending.entries()) {
    for (const [j, y] of ascending.entries()) expect(cmp(x, y)).toBe(Math.sign(i - j));
  }
});

test("the combinators refuse what is not a function at once", () => {
  for (const make of [reverse, by, thenBy, lexicographic, (x) => thenBy(compare, x), (x) => by(Number, x)]) {
    expect(() => make("height")).toThrow(/must be a function, got "height"/);
  }
});

test("a call without a comparator is told where it goes", () => {
  expect(() => min(1, 2)).toThrow(/comparator function, got 1. For numbers, write min\(compare, a, b\)/);
  expect(() => max([1, 2])).toThrow(/write max\(compare, a, b\)/);
  expect(() => clamp(5, 0, 1)).toThrow(/write clamp\(compare, x, lo, hi\)/);
});

test("a missing key goes last, and leaves the rest in order", () => {
  const people = [{ height: 180 }, {}, { height: 160 }, { height: new Date(NaN) }, { height: 170 }];
  expect(
    people
      .sort(byHeight)
      .slice(0, 3)
      .map(({ height }) => height),
  ).toEqual([160, 170, 180]);
});
