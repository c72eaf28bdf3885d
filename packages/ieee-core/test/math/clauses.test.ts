// The steps of ECMAScript's clauses on the Math object (ECMA-262, 21.3.2) and of Number::exponentiate (6.1.6.1.3).
import { expect, test } from "vitest";
import { Math as Ours } from "../../src/math/index.ts";

const { PI } = Math;
const MAX = Number.MAX_VALUE;
const ABOVE_ONE = [1 + 2 ** -52, 2, MAX];
const BELOW_ONE = [5e-324, 0.5, 1 - 2 ** -53];
const POSITIVE = [...BELOW_ONE, 1, ...ABOVE_ONE];
const minus = (values) => values.map((value) => -value);
const NEGATIVE = minus(POSITIVE);
const INFINITE = [Infinity, -Infinity];
const ZEROS = [0, -0];
const NUMBERS = [...POSITIVE, ...NEGATIVE, ...ZEROS, ...INFINITE];
const OUTSIDE_UNIT = [...ABOVE_ONE, ...minus(ABOVE_ONE), ...INFINITE];

// Each step is a list of arguments and their result; SAME stands for "return n".
const SAME = Symbol("the argument");
const LOGARITHM = [
  [[Infinity], SAME],
  [[1], 0],
  [ZEROS, -Infinity],
  [[...NEGATIVE, -Infinity], NaN],
];
const ODD = [[[...ZEROS, ...INFINITE], SAME]];
const UNARY = {
  acos: [
    [OUTSIDE_UNIT, NaN],
    [[1], 0],
  ],
  acosh: [
    [[Infinity], SAME],
    [[1], 0],
    [[...BELOW_ONE, ...ZEROS, ...NEGATIVE, -Infinity], NaN],
  ],
  asin: [
    [ZEROS, SAME],
    [OUTSIDE_UNIT, NaN],
  ],
  asinh: ODD,
  atan: [
    [ZEROS, SAME],
    [[Infinity], PI / 2],
    [[-Infinity], -PI / 2],
  ],
  atanh: [
    [ZEROS, SAME],
    [OUTSIDE_UNIT, NaN],
    [[1], Infinity],
    [[-1], -Infinity],
  ],
  cbrt: ODD,
  cos: [
    [INFINITE, NaN],
    [ZEROS, 1],
  ],
  cosh: [
    [INFINITE, Infinity],
    [ZEROS, 1],
  ],
  exp: [
    [[Infinity], SAME],
    [ZEROS, 1],
    [[-Infinity], 0],
  ],
  expm1: [
    [[...ZEROS, Infinity], SAME],
    [[-Infinity], -1],
  ],
  f16round: ODD,
  log: LOGARITHM,
  log1p: [
    [[...ZEROS, Infinity], SAME],
    [[-1], -Infinity],
    [[...minus(ABOVE_ONE), -Infinity], NaN],
  ],
  log10: LOGARITHM,
  log2: LOGARITHM,
  sin: [
    [ZEROS, SAME],
    [INFINITE, NaN],
  ],
  sinh: ODD,
  tan: [
    [ZEROS, SAME],
    [INFINITE, NaN],
  ],
  tanh: [
    [ZEROS, SAME],
    [[Infinity], 1],
    [[-Infinity], -1],
  ],
};

test.each(Object.entries(UNARY))("the special cases of %s", (name, steps) => {
  for (const [list, result] of [[[NaN], NaN], ...steps])
    for (const x of list) expect([x, Ours[name](x)]).toEqual([x, result === SAME ? x : result]);
});

const ODD_INTEGERS = [1, 3, 2 ** 31 + 1, 2 ** 53 - 1];
const NOT_ODD = [5e-324, 0.5, 1.5, 2, 2 ** 53, MAX, Infinity];
const FRACTIONS = [5e-324, 0.5, 1.5, 2 ** 52 - 0.5];
const BINARY = {
  atan2: [
    [[NaN], [...NUMBERS, NaN], NaN],
    [NUMBERS, [NaN], NaN],
    ...[1, -1].flatMap((sign) => {
      const signed = (values) => values.map((value) => sign * value);
      return [
        [signed([Infinity]), [Infinity], (sign * PI) / 4],
        [signed([Infinity]), [-Infinity], (sign * 3 * PI) / 4],
        [signed([Infinity]), [...POSITIVE, ...NEGATIVE, ...ZEROS], (sign * PI) / 2],
        [signed([0]), [0, ...POSITIVE, Infinity], sign * 0],
        [signed([0]), [-0, ...NEGATIVE, -Infinity], sign * PI],
        [signed(POSITIVE), [Infinity], sign * 0],
        [signed(POSITIVE), [-Infinity], sign * PI],
        [signed(POSITIVE), ZEROS, (sign * PI) / 2],
      ];
    }),
  ],
  pow: [
    [[...NUMBERS, NaN], [NaN], NaN],
    [[...NUMBERS, NaN], ZEROS, 1],
    [[NaN], [...POSITIVE, ...NEGATIVE, ...INFINITE], NaN],
    [[Infinity], [...POSITIVE, Infinity], Infinity],
    [[Infinity], [...NEGATIVE, -Infinity], 0],
    [[-Infinity], ODD_INTEGERS, -Infinity],
    [[-Infinity], NOT_ODD, Infinity],
    [[-Infinity], minus(ODD_INTEGERS), -0],
    [[-Infinity], minus(NOT_ODD), 0],
    [[0], [...POSITIVE, Infinity], 0],
    [[0], [...NEGATIVE, -Infinity], Infinity],
    [[-0], ODD_INTEGERS, -0],
    [[-0], NOT_ODD, 0],
    [[-0], minus(ODD_INTEGERS), -Infinity],
    [[-0], minus(NOT_ODD), Infinity],
    [[...ABOVE_ONE, ...minus(ABOVE_ONE)], [Infinity], Infinity],
    [[...ABOVE_ONE, ...minus(ABOVE_ONE)], [-Infinity], 0],
    [[1, -1], INFINITE, NaN],
    [[...BELOW_ONE, ...minus(BELOW_ONE)], [Infinity], 0],
    [[...BELOW_ONE, ...minus(BELOW_ONE)], [-Infinity], Infinity],
    [NEGATIVE, [...FRACTIONS, ...minus(FRACTIONS)], NaN],
  ],
};

test.each(Object.entries(BINARY))("the special cases of %s", (name, steps) => {
  for (const [firsts, seconds, result] of steps)
    for (const a of firsts) for (const b of seconds) expect([a, b, Ours[name](a, b)]).toEqual([a, b, result]);
});

test.each([
  [[], 0],
  [[-0], 0],
  [[-0, -0], 0],
  [[-0, 0, -0], 0],
  [[-3], 3],
  [[NaN], NaN],
  [[1, NaN], NaN],
  [[0, 1, NaN], NaN],
  [[NaN, -Infinity], Infinity],
  [[NaN, 1, -Infinity], Infinity],
  [[Infinity, NaN, NaN], Infinity],
  [[3, 4, undefined], NaN],
])("hypot of %o is %d", (sides, result) => {
  expect(Ours.hypot(...sides)).toBe(result);
});

const CONVERTING = [...Object.keys(UNARY), "atan2", "pow", "hypot"];
const ODDITIES = [
  "0.5",
  " 0x10 ",
  "",
  "x",
  true,
  false,
  null,
  undefined,
  [],
  [2],
  {},
  new Date(3),
  Object(0.25),
];

test.each(CONVERTING)("%s applies ToNumber", (name) => {
  const { [name]: call } = Ours;
  for (const a of ODDITIES) for (const b of ODDITIES) expect(call(a, b)).toBe(call(Number(a), Number(b)));
  expect(call()).toBe(name === "hypot" ? 0 : NaN);
  for (const refused of [1n, Object(1n), Symbol()]) {
    expect(() => call(refused, 1)).toThrow(TypeError);
    if (call.length === 2) expect(() => call(NaN, refused)).toThrow(TypeError);
  }
});

test.each(CONVERTING)("%s converts each argument once, in order, even if that calls Math again", (name) => {
  for (const values of [
    [0.75, 1.5],
    [1.5, 0.75, 3],
    [NaN, Infinity, 0],
  ]) {
    const order = [];
    const watched = values.map((value, i) => ({
      valueOf() {
        order.push(i);
        Ours[name](7, 8, 9);
        return value;
      },
    }));
    expect(Ours[name](...watched)).toBe(Ours[name](...values));
    expect(order).toEqual([0, 1, 2].slice(0, name === "hypot" ? values.length : Ours[name].length));
  }
});

test.each([
  [[], -0],
  [[-0, -0], -0],
  [[-0, 0], 0],
  [[1, -1], 0],
  [[Infinity, 1, Infinity], Infinity],
  [[-Infinity, MAX, MAX], -Infinity],
  [[Infinity, -Infinity], NaN],
  [[NaN, Infinity], NaN],
  [[MAX, MAX, -MAX], MAX],
  [[MAX, 2 ** 970], Infinity],
  [[1e20, 0.1, -1e20], 0.1],
])("sumPrecise of %o is %d", (items, result) => {
  expect(Ours.sumPrecise(items)).toBe(result);
  expect(Ours.sumPrecise(items.values())).toBe(result);
});

test("sumPrecise converts nothing, and closes the iterator that it abandons", () => {
  for (const items of [undefined, null, 1, { length: 0 }, "1", [1n], [NaN, "1"], [Object(1)], new Array(1)])
    expect(() => Ours.sumPrecise(items)).toThrow(TypeError);
  const items = (function* () {
    yield* [1, null, 2];
  })();
  expect(() => Ours.sumPrecise(items)).toThrow("Math.sumPrecise: each item must be a number, got null");
  expect(items.next().done).toBe(true);
});

test("it has every member of the engine's Math, with the same attributes, names and lengths", () => {
  const shapeOf = (math, key) => {
    const { value, ...attributes } = Object.getOwnPropertyDescriptor(math, key);
    return [key, attributes, typeof value === "function" ? [value.name, value.length] : value];
  };
  for (const key of Reflect.ownKeys(Math)) expect(shapeOf(Ours, key)).toEqual(shapeOf(Math, key));
  for (const key of ["sumPrecise", "f16round"])
    expect(shapeOf(Ours, key)).toEqual([key, shapeOf(Math, "abs")[1], [key, 1]]);
});
