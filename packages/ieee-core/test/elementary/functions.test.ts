import { EDGE_DOUBLES, seededRandom } from "@ulpwise/tooling/doubles";
import { anyArguments, mismatches, NAMES } from "@ulpwise/tooling/elementary";
import { oracle, oracleAt, ROUNDINGS } from "@ulpwise/tooling/mpfr";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as entry from "../../src/elementary/index.ts";

const elementary = { ...entry };
const { exp, expRounded, logBase, pow, pown, pownRounded, rootn, rootnRounded, sin, sinCos } = elementary;

const DEGREES = [0, 1, 2, 3, 4, 1074, 1075, 2 ** 31, 2 ** 53 - 2, 2 ** 53 - 1].flatMap((n) => [n, -n]);

function edgeArguments(name) {
  if (elementary[name].length === 1) return EDGE_DOUBLES.map((x) => [x]);
  const seconds = name === "pown" || name === "rootn" ? DEGREES : EDGE_DOUBLES;
  return EDGE_DOUBLES.flatMap((x) => seconds.map((y) => [x, y]));
}

const expectExact = (name, list) =>
  expect(list.flatMap((args) => mismatches(elementary, name, args))).toEqual([]);

describe.each(NAMES)("%s agrees with MPFR in every direction", (name) => {
  test("on zeros, infinities, NaN and the ends of the range", () => expectExact(name, edgeArguments(name)));

  test("on arguments of every kind", () => {
    const random = seededRandom();
    expectExact(
      name,
      Array.from({ length: 1000 }, () => anyArguments(name, random)),
    );
  });
});

test.each(["sin", "cos", "tan", "sec", "csc", "cot"])("%s of huge arguments", (name) => {
  const nearestToAnAxis = 6381956970095103 * 2 ** 797;
  expectExact(name, [[1e22], [-1e22], [1e308], [nearestToAnAxis], [-nearestToAnAxis]]);
});

test("the last arguments before overflow and underflow", () => {
  const around = (x) => [-2, -1, 0, 1, 2].map((steps) => [x * (1 + steps * 2 ** -53)]);
  for (const name of ["exp", "expm1"]) {
    expectExact(name, [709.782712893384, -708.3964185322641, -745.1332191019411].flatMap(around));
  }
  for (const name of ["sinh", "cosh", "sech", "csch"]) {
    expectExact(name, [710.4758600739439, 745.8263662825011].flatMap(around));
  }
  for (const name of ["csc", "cot", "csch", "coth"])
    expectExact(
      name,
      [-1, 0, 1].map((n) => [2 ** -1024 + n * 5e-324]),
    );
});

test("midpoints, also between subnormals", () => {
  expectExact("pow", [
    [10, 23],
    [3, 34],
    [9, 17],
    [0.5, 1075],
    [3 * 2 ** -215, 5],
    [-3 * 2 ** -215, 5],
  ]);
  expectExact(
    "atan2",
    [1, 3, 5, 7].map((n) => [n * 5e-324, 2]),
  );
  expectExact("exp2", [[-1075]]);
});

test("squares and square roots, through overflow and underflow", () => {
  const random = seededRandom();
  const bases = [...EDGE_DOUBLES, ...Array.from({ length: 300 }, () => 2 ** (1100 * random() - 560))];
  expectExact(
    "pow",
    bases.flatMap((x) => [2, 0.5].map((y) => [x, y])),
  );
});

test("familiar values", () => {
  expect(sin(1e22)).toBe(-0.8522008497671888);
  expect([pow(4, 0.5), pow(3, 5), elementary.cbrt(27), elementary.hypot(3, 4)]).toEqual([2, 243, 3, 5]);
  expect([rootn(-32, 5), rootn(8, -3), pown(-2, -3)]).toEqual([-2, 0.5, -0.125]);
  expect([logBase(125, 5), logBase(1000, 10), logBase(2, 0.25)]).toEqual([3, 3, -0.5]);
  expect([-Infinity, -0, Infinity].map(elementary.acot)).toEqual([Math.PI, Math.PI / 2, 0]);
  expect([pow(1, NaN), pow(-1, Infinity), pown(NaN, 0)]).toEqual([1, 1, 1]);
  expect(ROUNDINGS.map((rounding) => elementary.sinRounded(1e-20, rounding))).toEqual([
    1e-20, 9.999999999999998e-21, 1e-20, 9.999999999999998e-21,
  ]);
});

test("sinCos gives both", () => {
  for (const x of [...EDGE_DOUBLES, 1e22])
    expect(sinCos(x)).toEqual([oracle("sin", [x]), oracle("cos", [x])]);
});

test("the exports are these functions and constants, and no more", () => {
  const pi = oracleAt(200, "const_pi", []);
  const constants = {
    TAU: oracle("mul", [pi, 2]),
    ...Object.fromEntries([2, 3, 4, 6, 8].map((n) => [`FRAC_PI_${n}`, oracle("div", [pi, n])])),
    FRAC_1_PI: oracle("div", [1, pi]),
    FRAC_2_PI: oracle("div", [2, pi]),
    FRAC_2_SQRT_PI: oracle("div", [2, oracleAt(200, "sqrt", [pi])]),
    LOG2_10: oracle("log2", [10]),
    LOG10_2: oracle("log10", [2]),
  };
  expect(elementary).toMatchObject(constants);
  const twins = NAMES.filter((name) => name !== "logBase").map((name) => `${name}Rounded`);
  expect(Object.keys(elementary).sort()).toEqual(
    [...NAMES, ...twins, "sinCos", ...Object.keys(constants)].sort(),
  );
});

describe("bad arguments", () => {
  test.each(NAMES.filter((name) => name !== "logBase"))(
    "%sRounded names itself for a bad direction",
    (name) => {
      for (const x of [0.7, 0, NaN]) {
        const args = [x, 2].slice(0, elementary[name].length);
        const call = (rounding) => () => elementary[`${name}Rounded`](...args, rounding);
        expect(call("upward")).toThrow(RangeError);
        expect(call("upward")).toThrow(new RegExp(`^${name}Rounded: rounding .* "upward"`));
        expect(call(undefined)).toThrow(TypeError);
      }
    },
  );

  test.each([0.5, NaN, Infinity, 2 ** 53])("%d is no degree", (n) => {
    for (const f of [pown, pownRounded, rootn, rootnRounded]) {
      expect(() => f(2, n, "up")).toThrow(RangeError);
      expect(() => f(2, n, "up")).toThrow(`${f.name}: n must be an integer`);
    }
  });

  test("an argument whose conversion re-enters the library disturbs nothing", () => {
    const reentering = (value) => ({ valueOf: () => pow(7, 9) * 0 + value });
    expect(pow(reentering(2), reentering(10))).toBe(1024);
    expect(expRounded(reentering(0), "up")).toBe(1);
  });

  test("map's index is not taken for an argument", () => {
    expect([0, 0].map(exp)).toEqual([1, 1]);
  });
});

describe("without the approximate functions of Math", () => {
  afterEach(() => vi.restoreAllMocks());

  test("every result is the same", () => {
    const random = seededRandom();
    const calls = NAMES.flatMap((name) =>
      Array.from({ length: 200 }, () => [name, anyArguments(name, random)]),
    );
    const results = () => calls.map(([name, args]) => elementary[name](...args));
    const expected = results();
    for (const name of NAMES.filter((each) => each in Math)) vi.spyOn(Math, name).mockReturnValue(NaN);
    const actual = results();
    vi.restoreAllMocks();
    expect(actual).toEqual(expected);
  });
});
