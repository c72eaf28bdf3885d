import { awkwardDouble, seededRandom } from "@ulpwise/tooling/doubles";
import { anyArguments, NAMES, reference, takesSlowPath } from "@ulpwise/tooling/elementary";
import { BINARY64, load, mpfr, roundTo } from "@ulpwise/tooling/mpfr";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "../../src/index.ts";
import { install, Math as Ours } from "../../src/math/index.ts";

const APPROXIMATE = NAMES.filter((name) => name in Math);
const membersOfGlobal = () => Object.getOwnPropertyDescriptors(Math);

test("the 22 approximate functions are correctly rounded once installed", () => {
  const random = seededRandom();
  const calls = APPROXIMATE.flatMap((name) =>
    Array.from({ length: 100 }, () => [name, anyArguments(name, random)]),
  ).filter(([name, [x, y]]) => name !== "pow" || Math.abs(x) !== 1 || Number.isFinite(y));
  onTestFinished(install());
  expect(APPROXIMATE).toHaveLength(22);
  expect(
    calls.filter(([name, args]) => !Object.is(Math[name](...args), reference(name, args, "nearest"))),
  ).toEqual([]);
  // These reach arbitrary precision, and the parser asks the global `Math` for a logarithm.
  expect([Math.exp(-3 * 2 ** -54), Math.hypot(1, 2 ** -26), parse("1e-5")]).toEqual([
    1 - 2 ** -53,
    1,
    0.00001,
  ]);
});

test.each([
  [0, 1],
  [1, 0],
])("two installations are undone in the order %d, %d", (first, second) => {
  const before = membersOfGlobal();
  const undo = [install(), install()];
  undo[first]();
  undo[first]();
  for (const name of [...APPROXIMATE, "sumPrecise", "f16round"]) expect(Math[name]).toBe(Ours[name]);
  expect(Object.keys(Math)).toEqual([]);
  undo[second]();
  expect(membersOfGlobal()).toEqual(before);
});

test("a Math that cannot take every function takes none", () => {
  const locked = Object.defineProperties({}, { ...membersOfGlobal(), tanh: { value: Math.tanh } });
  vi.stubGlobal("Math", locked);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(install).toThrow(/^install: the global Math.tanh cannot be replaced/);
  expect(locked.acos).not.toBe(Ours.acos);
});

test("random follows a generator that is put on the global Math", () => {
  const spy = vi.spyOn(Math, "random").mockReturnValue(0.25);
  onTestFinished(() => spy.mockRestore());
  expect(Ours.random()).toBe(0.25);
});

const exactLength = (sides) =>
  roundTo(BINARY64, "nearest", (target, mode, allocate) => {
    const total = allocate(4300);
    mpfr.mpfr_set_d(total, 0, 0);
    for (const side of sides.map((each) => load(each, allocate))) mpfr.mpfr_fma(total, side, side, total, 0);
    return mpfr.mpfr_sqrt(target, total, mode);
  });

test("hypot of any number of arguments is correctly rounded", () => {
  const random = seededRandom();
  const lists = Array.from({ length: 1500 }, (_, i) => {
    const scale = i % 2 ? 1 : 2 ** Math.floor(2100 * random() - 1076);
    const side = () => (i % 5 ? scale * (random() - 0.5) : awkwardDouble(random));
    return Array.from({ length: i % 100 ? 1 + (i % 7) : 300 }, side).filter(Number.isFinite);
  });
  // Sides that put the root within 2^-40 to 2^-100 of an ulp of a midpoint, and one that puts it there.
  for (let i = 0; i < 500; i++) {
    const side = 1 + random();
    lists.push([side, Math.sqrt(side * 2 ** -52) * (1 + (random() - 0.5) * 2 ** (-50 * random())), 2 ** -53]);
  }
  lists.push([1, 2 ** -26, 2 ** -53], [1, 2 ** -26, 2 ** -53, 5e-324]);
  expect(lists.filter((sides) => Ours.hypot(...sides) !== exactLength(sides))).toEqual([]);
});

test("everyday vectors stay off the slow path of hypot", () => {
  for (const sides of [[0, 0, 0], [1, 2, 2], [0, -1, 0], [0.1, 0.2, 0.3, 0.4], [5]])
    expect(takesSlowPath(() => Ours.hypot(...sides))).toBe(false);
});

test("f16round gives each binary16 number for all that lies nearest to it", () => {
  const halfOf = (bits) =>
    bits < 1024 ? bits * 2 ** -24 : (1024 + (bits & 1023)) * 2 ** ((bits >> 10) - 25);
  const wrong = [];
  for (let bits = 0; bits < 0x7c00; bits++) {
    const [low, middle] = [halfOf(bits), (halfOf(bits) + halfOf(bits + 1)) / 2];
    const high = bits === 0x7bff ? Infinity : halfOf(bits + 1);
    const cases = [
      [low, low],
      [middle * (1 - 2 ** -53), low],
      [middle, bits & 1 ? high : low],
      [middle * (1 + 2 ** -52), high],
    ];
    wrong.push(
      ...cases.filter(
        ([x, half]) => !Object.is(Ours.f16round(x), half) || !Object.is(Ours.f16round(-x), -half),
      ),
    );
  }
  expect(wrong).toEqual([]);
});

test("sumPrecise stays exact on a stream too long to gather", () => {
  function* terms() {
    yield 1e100;
    for (let i = 0; i < 1_100_000; i++) yield 0.25;
    yield -1e100;
  }
  expect(Ours.sumPrecise(terms())).toBe(275_000);
});
