import { awkwardDouble } from "@ulpwise/tooling/doubles";
import { ROUNDINGS } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import { quickDot, quickSum } from "../src/arithmetic/quick-totals.ts";
import { dot, dotRounded, sum, sumAbsRounded, sumRounded, sumSquare } from "../src/index.ts";
import { Math as PortableMath } from "../src/math/index.ts";
import { below, pick, random } from "./formats.ts";

// The model shares no code with the package. A double is a count of 2^-1074, and a total a count of 2^-2148.
const view = new DataView(new ArrayBuffer(8));
const UNIT = 1074n;

function countOf(x) {
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const field = bits >> 52n;
  const count = field === 0n ? bits : (bits - ((field - 1n) << 52n)) << (field - 1n);
  return x < 0 ? -count : count;
}

const exactDot = (a, b) => a.reduce((total, x, i) => total + countOf(x) * countOf(b[i]), 0n);
const exactSum = (a) => a.reduce((total, x) => total + countOf(x), 0n) << UNIT;

/** The place of the last bit of the doubles around a total. */
const lastPlace = (size) => BigInt(Math.max(size.toString(2).length - 53, 1074));

function round(total, rounding) {
  if (total < 0n) return -round(-total, { up: "down", down: "up" }[rounding] ?? rounding);
  const place = lastPlace(total);
  let count = total >> place;
  const rest = total - (count << place);
  if (rounding === "nearest" ? 2n * rest + (count & 1n) > 1n << place : rounding === "up" && rest > 0n)
    count++;
  const bits = ((place - UNIT) << 52n) + count;
  if (bits >= 0x7ffn << 52n) return rounding === "nearest" || rounding === "up" ? Infinity : Number.MAX_VALUE;
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** Terms that take `total` to a tie or to a double, or a hair to either side of one. */
function stepsToBoundary(total) {
  const place = lastPlace(total < 0n ? -total : total);
  const hair = (BigInt(below(3) - 1) << place) >> BigInt(2 + below(70));
  let missing = ((total >> place) << place) + (BigInt(below(2)) << (place - 1n)) + hair - total;
  const steps = [];
  for (let i = 0; i < 4; i++) {
    const step = round(missing, "zero");
    missing -= countOf(step) << UNIT;
    steps.push(step);
  }
  return steps;
}

function terms(exponents) {
  const length = pick([256, 257, 300, 512, 513, 800]);
  const scale = 2 ** pick(exponents);
  const draw = pick([
    () => random(),
    () => random() - 0.5,
    () => (random() - 0.5) * 2 ** -below(90),
    (_, i) => (random() - 0.5) * 2 ** ((i - length) / 8),
    (_, i) => (random() - 0.5) * 2 ** (-i / 8),
    () => (below(100) ? 0 : random()),
    () => (below(9) - 4) / 4,
    () => 0.1,
  ]);
  return Array.from({ length }, (_, i) => draw(_, i) * scale);
}

/** Cancels the leading bits of the total, up to all of them. */
const cancelling = (total) => -round(total, "zero") * (1 - 2 ** -below(60));

function expectRounded(total, compute) {
  // The sign of an exact zero is tested against MPFR.
  const plain = (x) => (total === 0n ? x + 0 : x);
  expect(ROUNDINGS.map((rounding) => plain(compute(rounding)))).toEqual(
    ROUNDINGS.map((rounding) => round(total, rounding)),
  );
}

test("long sums are exact at and beside rounding boundaries", () => {
  for (let trial = 0; trial < 600; trial++) {
    const values = terms([0, 0, 0, -1060, -1000, -960, 1008, 1016, 1023]);
    if (below(2)) values.push(cancelling(exactSum(values)));
    if (below(4)) values.splice(below(values.length), 0, ...stepsToBoundary(exactSum(values)));
    const total = exactSum(values);
    expectRounded(total, (rounding) => sumRounded(values, rounding));
    expectRounded(exactSum(values.map(Math.abs)), (rounding) => sumAbsRounded(values, rounding));
    expect(PortableMath.sumPrecise(values) + 0).toBe(round(total, "nearest"));
  }
});

test("long dot products are exact at and beside rounding boundaries", () => {
  for (let trial = 0; trial < 400; trial++) {
    const a = terms([0, 0, 0, -1060, -520, -480, 505, 1000]);
    const scale = 2 ** pick([0, 0, 0, -520, 505]);
    const b = a.map(pick([() => (random() - 0.5) * scale, () => scale / 3, (x) => x]));
    const append = (steps) => {
      a.push(...steps);
      b.push(...steps.map(() => 1));
    };
    if (below(2)) append([cancelling(exactDot(a, b))]);
    if (below(4)) append(stepsToBoundary(exactDot(a, b)));
    expectRounded(exactDot(a, b), (rounding) => dotRounded(a, b, rounding));
  }
});

test("one awkward term among many, infinities and NaN included", () => {
  for (let trial = 0; trial < 300; trial++) {
    const values = terms([0]);
    const odd = pick([awkwardDouble(random), awkwardDouble(random), Infinity, -Infinity, NaN]);
    values[below(values.length)] = odd;
    const finite = Number.isFinite(odd);
    expect(sum(values) + 0).toBe(finite ? round(exactSum(values), "nearest") : odd);
    expect(sumSquare(values)).toBe(finite ? round(exactDot(values, values), "nearest") : odd * odd);
  }
  const ones = new Array(300).fill(1);
  expect(sum([Infinity, ...ones, -Infinity])).toBe(NaN);
  expect(dot([...ones, 0], [...ones, Infinity])).toBe(NaN);
  expect(sum(ones.map(() => -0))).toBe(-0);
  expect(sumRounded([...ones, -300], "down")).toBe(-0);
});

test("the quick pass decides ordinary data", () => {
  const draw = () => (random() - 0.5) * 2 ** below(40);
  const [a, b] = [Array.from({ length: 20_000 }, draw), Array.from({ length: 20_000 }, draw)];
  expectRounded(exactSum(a), (rounding) => quickSum(a, false, rounding));
  expectRounded(exactDot(a, b), (rounding) => quickDot(a, b, rounding));
});

test("a long array is checked, and its own iterator respected", () => {
  const tenths = new Array(300).fill(0.1);
  expect(() => sum([...tenths, "1"])).toThrow(new TypeError('sum: values[300] must be a number, got "1"'));
  expect(() => dot([...tenths, 1], [...tenths, null])).toThrow(/^dot: b\[300\] must be a number/);
  expect(() => PortableMath.sumPrecise([...tenths, "1"])).toThrow(TypeError);
  expect(() => PortableMath.sumPrecise(new BigInt64Array(300))).toThrow(TypeError);
  expect(PortableMath.sumPrecise(Object.assign(tenths, { [Symbol.iterator]: () => [7].values() }))).toBe(7);
});
