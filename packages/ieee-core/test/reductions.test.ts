import { awkwardDouble } from "@ulpwise/tooling/doubles";
import { oracle, oracleAt, ROUNDINGS } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import {
  dot,
  dotRounded,
  sum,
  sumAbs,
  sumAbsRounded,
  sumRounded,
  sumSquare,
  sumSquareRounded,
  ulp,
} from "../src/index.ts";
import { below, expectAgreement, pick, random, times } from "./formats.ts";

const MAX = Number.MAX_VALUE;

// 4,400 bits hold any of these sums exactly; the direction only decides the sign of a zero.
function exactDot(a, b, rounding) {
  const products = a.map((x, i) => oracleAt(106, "mul", [x, b[i]]));
  const total = products.reduce((left, right) => oracleAt(4400, "add", [left, right], rounding));
  return oracle("set", [total], rounding);
}

function terms() {
  const scale = 2 ** pick([0, 0, -1040, -970, -500, 500, 1020]);
  const draw = pick([
    () => awkwardDouble(random),
    () => (random() - 0.5) * scale,
    () => below(5) - 2,
    () => pick([0, -0]),
  ]);
  const values = Array.from({ length: 1 + below(5) }, draw);
  if (below(2)) values.push(...values.slice(below(2)).map((x) => -x));
  if (below(2)) values.push(ulp(values[0]) / pick([2, -2]), pick([0, 5e-324, ulp(ulp(ulp(values[0])))]));
  return values;
}

test.each(ROUNDINGS)("the reductions equal MPFR when rounding %s", (rounding) => {
  const inputs = times(250, () => {
    const a = terms();
    const factor = awkwardDouble(random);
    return [a, a.map(pick([() => factor, () => awkwardDouble(random), () => 1 / 3]))];
  });
  const ones = (a) => a.map(() => 1);
  expectAgreement(
    inputs,
    (a) => sumRounded(a, rounding),
    (a) => exactDot(a, ones(a), rounding),
  );
  expectAgreement(
    inputs,
    (a) => sumAbsRounded(a, rounding),
    (a) => exactDot(a.map(Math.abs), ones(a), rounding),
  );
  expectAgreement(
    inputs,
    (a) => sumSquareRounded(a, rounding),
    (a) => exactDot(a, a, rounding),
  );
  expectAgreement(
    inputs,
    (a, b) => dotRounded(a, b, rounding),
    (a, b) => exactDot(a, b, rounding),
  );
});

test("the plain forms round to nearest and can be mapped", () => {
  expect([[0.1, 0.2, 0.3], [1e100, 1, -1e100], [], [-0], [0, -0]].map(sum)).toEqual([0.6, 1, 0, -0, 0]);
  expect([[-0.1, 0.2, -0.3]].map(sumAbs)).toEqual([0.6]);
  expect([[3, -4]].map(sumSquare)).toEqual([25]);
  expect(dot([2 ** 52 + 1, 2 ** 104], [2 ** 52 - 1, -1])).toBe(-1);
  expect(sumRounded([], "down")).toBe(0);
});

test("only the result can overflow or underflow", () => {
  expect(sum([MAX, MAX, -MAX])).toBe(MAX);
  expect(sumRounded([MAX, MAX], "zero")).toBe(MAX);
  expect(sum([MAX, MAX, -Infinity])).toBe(-Infinity);
  expect(dot([MAX, MAX, 5e-324], [MAX, -MAX, 3])).toBe(1.5e-323);
  expect(dotRounded([5e-324], [5e-324], "up")).toBe(5e-324);
  expect(dot([0, 1], [Infinity, 1])).toBe(NaN);
});

test("millions of terms carry correctly", () => {
  const count = 5 * 2 ** 20;
  const values = new Float64Array(count + 1).fill(2 ** 53 - 1, 0, count / 2).fill(1 - 2 ** 53, count / 2);
  values[count] = 0;
  expect(sum(values)).toBe(0);
  values.fill(MAX, 0, count / 2).fill(-MAX, count / 2)[count] = 5e-324;
  expect(sum(values)).toBe(5e-324);
});

test("any array-like is accepted, even one whose getters re-enter", () => {
  expect(sum(Float32Array.of(0.5, 2))).toBe(2.5);
  expect(
    sum({
      length: 3,
      0: MAX,
      1: MAX,
      get 2() {
        return sum([-MAX, -MAX, MAX]);
      },
    }),
  ).toBe(MAX);
});

test("bad arguments are named", () => {
  expect(() => sum([1, "2"])).toThrow(new TypeError('sum: values[1] must be a number, got "2"'));
  expect(() => sumSquare([1n])).toThrow(new TypeError("sumSquare: values[0] must be a number, got 1n"));
  expect(() => dot([1], [undefined])).toThrow(/^dot: b\[0\] must be a number/);
  expect(() => sum(new Set([1]))).toThrow(TypeError);
  expect(() => sum(null)).toThrow(/^sum: values must be an array/);
  expect(() => dot([1], [1, 2])).toThrow(new RangeError("dot: the length of b must be 1, got 2"));
  expect(() => sumRounded([1], "ceil")).toThrow(RangeError);
  expect(() => sumRounded([1])).toThrow(TypeError);
});
