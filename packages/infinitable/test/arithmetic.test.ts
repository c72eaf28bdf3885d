import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { arithmetic, bigints, fromNumber, INFINITY, NEG_INFINITY, numbers, toNumber } from "../src/index.ts";

class Cents {
  constructor(amount) {
    this.amount = amount + 0;
  }
}
const cents = arithmetic({
  zero: new Cents(0),
  add: (a, b) => new Cents(a.amount + b.amount),
  sub: (a, b) => new Cents(a.amount - b.amount),
  mul: (a, b) => new Cents(a.amount * b.amount),
  div: (a, b) => new Cents(a.amount / b.amount),
  neg: (a) => new Cents(-a.amount),
  compare: (a, b) => a.amount - b.amount,
});

const [P, N, UNDEFINED] = [INFINITY, NEG_INFINITY, "undefined"];
// biome-ignore format: one line per left operand
const TABLES = {
  add: [
    [2, 3, 5], [1, P, P], [1, N, N],
    [P, 1, P], [P, P, P], [P, N, UNDEFINED],
    [N, 1, N], [N, P, UNDEFINED], [N, N, N],
  ],
  sub: [
    [5, 2, 3], [1, P, N], [1, N, P],
    [P, 1, P], [P, P, UNDEFINED], [P, N, P],
    [N, 1, N], [N, P, N], [N, N, UNDEFINED],
  ],
  mul: [
    [2, 3, 6], [2, P, P], [2, N, N],
    [0, 3, 0], [0, P, UNDEFINED], [0, N, UNDEFINED],
    [-1, P, N], [-1, N, P],
    [P, 2, P], [P, 0, UNDEFINED], [P, -2, N], [P, P, P], [P, N, N],
    [N, 2, N], [N, 0, UNDEFINED], [N, -2, P], [N, P, N], [N, N, P],
  ],
  div: [
    [6, 2, 3], [6, -2, -3], [6, 0, P], [1, P, 0], [1, N, 0],
    [0, 2, 0], [0, 0, UNDEFINED], [0, P, 0],
    [-6, 0, N], [-6, P, 0], [-6, N, 0],
    [P, 1, P], [P, 0, P], [P, -2, N], [P, P, UNDEFINED], [P, N, UNDEFINED],
    [N, 1, N], [N, 0, N], [N, -2, P], [N, P, UNDEFINED], [N, N, UNDEFINED],
  ],
};

describe.each([
  ["numbers", numbers, Number],
  ["bigints", bigints, BigInt],
  ["a user's type", cents, (x) => new Cents(x)],
])("%s", (_, ops, make) => {
  const of = (x) => (typeof x === "symbol" ? x : make(x));

  describe.each(Object.entries(TABLES))("%s", (name, rows) => {
    it.each(rows)("%s, %s gives %s", (a, b, result) => {
      const operation = ops[name];
      if (result === UNDEFINED) expect(() => operation(of(a), of(b))).toThrow(RangeError);
      else expect(operation(of(a), of(b))).toStrictEqual(of(result));
    });
  });

  it("negates", () => {
    expect([5, P, N].map(of).map(ops.neg)).toEqual([-5, N, P].map(of));
  });

  it("sums", () => {
    expect(ops.sum([])).toEqual(of(0));
    expect(ops.sum(new Set([1, 2, 3].map(of)))).toEqual(of(6));
    expect(ops.sum([1, N, 3, N].map(of))).toBe(N);
    expect(() => ops.sum([P, 1, N].map(of))).toThrow(new RangeError("sum: inf + -inf is undefined"));
  });

  it("orders", () => {
    const ascending = [N, -7, 0, 5, P].map(of);
    for (const [i, a] of ascending.entries()) {
      for (const [j, b] of ascending.entries()) {
        expect(ops.compare(a, b)).toBe(Math.sign(i - j));
        expect(ops.min(a, b)).toBe(ascending[Math.min(i, j)]);
        expect(ops.max(a, b)).toBe(ascending[Math.max(i, j)]);
        for (const [k, value] of ascending.entries()) {
          if (i > j) expect(() => ops.clamp(value, a, b)).toThrow(/low must not exceed high/);
          else expect(ops.clamp(value, a, b)).toBe(ascending[Math.min(Math.max(k, i), j)]);
        }
      }
    }
  });
});

it("gives min the first of a tie, and max the second", () => {
  const [a, b] = [new Cents(1), new Cents(1)];
  expect(cents.min(a, b)).toBe(a);
  expect(cents.max(a, b)).toBe(b);
});

it.each([NaN, -0])("treats %s as zero in products and quotients", (zero) => {
  expect(() => numbers.mul(zero, P)).toThrow(RangeError);
  expect(() => numbers.mul(N, zero)).toThrow(RangeError);
  expect(() => numbers.div(zero, 0)).toThrow(RangeError);
  expect(() => numbers.div(0, zero)).toThrow(RangeError);
  expect([1, -1, P, N].map((a) => numbers.div(a, zero))).toEqual([P, N, P, N]);
});

it("refuses to order NaN among finite values", () => {
  expect(() => numbers.compare(NaN, 1)).toThrow(RangeError);
  expect(() => numbers.min(1, NaN)).toThrow(RangeError);
  expect(() => numbers.clamp(NaN, 0, 1)).toThrow(RangeError);
  expect(numbers.compare(NaN, P)).toBe(-1);
});

it("leaves the number Infinity a finite operand", () => {
  expect(numbers.compare(Infinity, P)).toBe(-1);
  expect(numbers.compare(Infinity, Infinity)).toBe(0);
  expect(fromNumber(numbers.mul(1e300, 1e300))).toBe(P);
});

it("agrees with IEEE 754, throwing where that gives NaN", () => {
  const operators = {
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
  };
  const operand = fc
    .oneof(fc.constantFrom(0, Infinity, -Infinity), fc.double({ noNaN: true }))
    .map((x) => x + 0);
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(operators)), operand, operand, (name, a, b) => {
      const expected = operators[name](a, b);
      const run = () => toNumber(numbers[name](fromNumber(a), fromNumber(b)));
      if (Number.isNaN(expected)) expect(run).toThrow(RangeError);
      else expect(run() + 0).toBe(expected + 0);
    }),
    { numRuns: 2000 },
  );
});

it("keeps bigints exact", () => {
  expect(bigints.add(2n ** 80n, 1n)).toBe(2n ** 80n + 1n);
  expect(bigints.div(-7n, 2n)).toBe(-3n);
  expect(bigints.mul(-(10n ** 400n), P)).toBe(N);
});

it("names what a type lacks", () => {
  expect(() => arithmetic({ zero: 0 })).toThrow(/numeric.add must be a function/);
  expect(() => arithmetic(undefined)).toThrow(TypeError);
  expect(() => arithmetic({ ...numbers })).toThrow(/numeric.zero/);
});

it("refuses to sum what is not of the type", () => {
  expect(() => numbers.sum([1, "2"])).toThrow(
    new TypeError('sum: each of values must be a number or an infinity, got "2"'),
  );
  expect(() => numbers.sum([INFINITY, null])).toThrow(TypeError);
  expect(() => bigints.sum([1n, "2"])).toThrow(/must be a bigint/);
  expect(() => bigints.sum(5n)).toThrow(new TypeError("sum: values must be iterable, got 5n"));
});

it("refuses to join text in place of adding", () => {
  expect(() => numbers.add("1", 2)).toThrow(/add: a must be a number.*got "1"/);
  expect(() => bigints.add(1n, "2")).toThrow(/add: b must be/);
});
