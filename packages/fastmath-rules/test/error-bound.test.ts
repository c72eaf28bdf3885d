import { inspect } from "node:util";
import { ulp } from "@ulpwise/ieee-core";
import { interval } from "@ulpwise/interval-arith";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { exactly, inDoubles, observedError } from "@ulpwise/tooling/mpfr/formulas";
import { describe, expect, test } from "vitest";
import { errorBound } from "../src/index.ts";
import { pick, randomExpression, sample } from "./support/expressions.ts";

const FUNCTIONS =
  "exp expm1 log log1p log2 log10 cbrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(
    " ",
  );
const ARITHMETIC = [
  "_ + _",
  "_ - _",
  "_ * _",
  "_ / _",
  "_ * #",
  "-_",
  "_ * 0.25",
  "_ / 8",
  "Math.sqrt(_)",
  "Math.abs(_)",
];
const OTHERS = [...FUNCTIONS, "floor", "ceil", "trunc", "round", "sign"]
  .map((name) => `Math.${name}(_)`)
  .concat([
    "_ % _",
    "_ ** _",
    "_ ** 3",
    "_ ** -2",
    "_ ** 0.5",
    "Math.atan2(_, _)",
    "Math.hypot(_, _, _)",
    "Math.min(_, _)",
    "Math.max(_, _)",
  ]);
const CONDITIONS = [
  "_ < _ ? _ : _",
  "_ >= 0.1 ? _ : _",
  "x <= 1 && !(_ > y) ? _ : _",
  "_ === 1 || y !== 0 ? _ : _",
  "_ > 0 ? Math.sqrt(#) : _",
  "Math.abs(x) < 0.9 ? _ : _",
];
const LITERALS = ["0.1", "3", "1", "-2.7", "Math.PI", "1e-320", "1e16", "0.3333333333333333"];
const RANGES = [
  [1, 2],
  [0, 1],
  [-1, 1],
  [-7, -0.1],
  [0.1, 0.9],
  [1, 1.0000001],
  [3, 3],
  [1e-3, 1e3],
];
const EXTREME_RANGES = [
  [0, 1e-320],
  [1e-310, 1e-305],
  [1e-165, 1e-150],
  [1e150, 1e154],
  [-1e308, 1e308],
];

/** Checks the bound against MPFR, and returns the share of it that was reached, or `undefined` if there is none. */
function check(random, expression, ranges, realInputs, precision = 300) {
  const { absolute, relative, range } = errorBound(expression, ranges, { realInputs });
  if (absolute === Infinity) return undefined;
  const names = Object.keys(ranges);
  const [error, computed, exact] = [
    observedError(expression, names, expression, precision),
    inDoubles(expression, names),
    exactly(expression, precision),
  ];
  const share = exactly(`($computed - (${expression})) / (${expression})`, precision);
  let worst = 0;
  for (let k = 0; k < 40; k++) {
    const entries = names.map((name) => {
      const [x, [lo, hi]] = [sample(random, ranges[name]), ranges[name]];
      const offset = pick(random, [-0.24, 0.24, 0.49 * Math.sign(x)]) * ulp(x);
      return [name, realInputs && lo < x && x < hi && Math.abs(x) > 1e-300 ? [x, offset] : x];
    });
    const inputs = Object.fromEntries(entries);
    const inside = [computed(inputs), exact(inputs)].every((value) => range.lo <= value && value <= range.hi);
    const isWithinShare = !(Math.abs(share({ ...inputs, $computed: computed(inputs) })) > relative);
    if (!(error(inputs) <= absolute && inside && isWithinShare)) {
      expect.fail(
        JSON.stringify({
          expression,
          ranges,
          realInputs,
          inputs,
          absolute,
          relative,
          range,
          error: error(inputs),
        }),
      );
    }
    worst = Math.max(worst, error(inputs));
  }
  return absolute === 0 ? 1 : worst / absolute;
}

describe("is never below an error that MPFR observes", () => {
  test.each([
    ["arithmetic", ARITHMETIC, RANGES, 3, 300],
    ["subnormal and huge numbers", ARITHMETIC, [...EXTREME_RANGES, [1, 2]], 2, 4400],
    ["functions", [...ARITHMETIC, ...OTHERS], RANGES, 2, 1200],
    ["conditionals", [...ARITHMETIC, ...CONDITIONS], RANGES, 2, 300],
  ])("on random %s", (_, forms, choices, depth, precision) => {
    const random = seededRandom();
    const shares = Array.from({ length: 70 }, (_, i) => {
      const expression = randomExpression(random, depth, forms, LITERALS).replaceAll("z", "x");
      return check(
        random,
        expression,
        { x: pick(random, choices), y: pick(random, choices) },
        i % 2 === 0,
        precision,
      );
    });
    expect(shares.filter((share) => share !== undefined).length).toBeGreaterThan(25);
    expect(shares.filter((share) => share > 0.5).length).toBeGreaterThan(5);
  });

  // The operand is off by far more than an ulp, so a wrong derivative shows, whether too small or too large.
  test.each(OTHERS.filter((form) => !/floor|ceil|trunc|round|sign/.test(form)))("through %s", (form) => {
    const random = seededRandom();
    const x = form.includes("acosh") ? [1.5, 1.51] : [0.6, 0.61];
    const holes = form.split("_").length - 1;
    for (let noisy = 0; noisy < holes; noisy++) {
      let hole = 0;
      const other = form.includes("max") ? "0.25" : "0.875";
      const expression = form.replace(/_/g, () => (hole++ === noisy ? "(x + 1e6 - 1e6)" : other));
      expect(check(random, expression, { x }, false), expression).toBeGreaterThan(0.75);
    }
  });

  test.each([
    ["Math.sqrt(x * x + y * y)", [-1, 1], 1e-15],
    ["Math.sqrt(1 - x * x)", [-1, 1], 1e-7],
    ["Math.sqrt(x * y)", [0, 1], 1e-7],
    ["Math.sqrt(1 - Math.cos(x))", [0, 1], 1e-7],
    ["1 / (x * x - x + 1)", [-3, 3], 1e-15],
    ["Math.floor(x * 10)", [0, 1], 1],
    ["Math.atan2(y, x)", [-1, 1], 7],
    ["x ** y", [0, 2], 1e-14],
    ["x / (1 + x)", [0, 1e300], 1e-15],
    ["(x + 1e16 - 1e16) ** 2", [0, 1], 5],
  ])("at the awkward points of %s", (expression, range, most) => {
    const ranges = { x: range, y: range };
    check(seededRandom(), expression, ranges, false);
    expect(errorBound(expression, ranges).absolute).toBeLessThanOrEqual(most);
  });
});

test.each([
  ...FUNCTIONS.map((name) => `Math.${name}(x)`),
  "x ** y",
  "Math.atan2(x, y)",
  "Math.hypot(x, y, x)",
])("this engine's %s is within the 4 ulps that are assumed", (expression) => {
  const random = seededRandom();
  const [error, computed] = [
    observedError(expression, ["x", "y"], expression, 120),
    inDoubles(expression, ["x", "y"]),
  ];
  const errors = Array.from({ length: 300 }, () => ({ x: 2 ** (random() * 10 - 5), y: random() * 60 - 30 }))
    .filter((inputs) => Number.isFinite(computed(inputs)))
    .map((inputs) => error(inputs) / ulp(computed(inputs)));
  expect(Math.max(...errors)).toBeGreaterThan(0.25);
  expect(Math.max(...errors)).toBeLessThan(4);
});

test.each([
  ["x", 0],
  ["-x * 2 / 4", 0],
  ["x - 1.5", 0],
  ["Math.floor(x)", 0],
  ["x + 1", 2 ** -52],
  ["0.5", 0],
  ["0x10 + 1_000", 0],
  ["9007199254740993", 1],
  ["1e-999999999", 5e-324],
  ["x * 5e-324 * 0.5", 1e-323],
  ["1 / (x - 1.5)", Infinity],
  ["Math.sqrt(x - 1.5)", Infinity],
  ["Math.log(x - 1)", Infinity],
  ["Math.tan(x)", Infinity],
  ["(-x) ** 0.5", Infinity],
  ["1 / (x * 1e308)", Infinity],
  ["1e999999999", Infinity],
  ["NaN", Infinity],
])("%s on [1, 2] has the bound %d", (expression, absolute) =>
  expect(errorBound(expression, { x: [1, 2] }).absolute).toBe(absolute),
);

test("a jump as wide as the doubles is not lost", () => {
  const ranges = { x: [-1.7e308, 1.7e308], y: [1e308, 1e308] };
  expect(errorBound("(x * 0.9) % y", ranges).absolute).toBeGreaterThan(0.99e308);
});

test("the range is tight where variables repeat, whatever their names", () => {
  const expression = "e * (pi - e) + pi * (sin - pi) + sin * ($ - sin) + $ * (e - $)";
  const side = [1, 2];
  const { range } = errorBound(expression, { e: side, pi: side, sin: side, $: side });
  expect(range.lo).toBeLessThanOrEqual(-2);
  expect(range.lo).toBeGreaterThan(-2.05);
  expect(range.hi).toBeGreaterThanOrEqual(0);
  expect(range.hi).toBeLessThan(0.05);
});

test("a literal is its exact decimal", () => {
  const { absolute, range } = errorBound("0.1", {});
  expect(absolute).toBeCloseTo(5.551115123125783e-18, 30);
  expect([range.lo, range.hi]).toEqual([0.09999999999999999, 0.1]);
});

describe("relative", () => {
  const relativeOf = (expression, ranges) => errorBound(expression, ranges).relative / 2 ** -53;

  test("counts the roundings of a product, however wide the ranges", () => {
    const wide = [1e-100, 1e100];
    expect(relativeOf("a * b / c", { a: wide, b: wide, c: wide })).toBeCloseTo(2, 9);
  });

  // The operand is off by a large share, so a condition number that is too small shows.
  test.each([
    ...["exp", "expm1", "sinh", "cosh"].map((name) => [`Math.${name}(_)`, 30]),
    ...["log1p", "asin", "atanh", "tan"].map((name) => [`Math.${name}(-_)`, 0.9]),
    ...["sin", "atan", "tanh", "asinh"].map((name) => [`Math.${name}(_)`, 1.9]),
    ["_ ** 7.5", 30],
  ])("passes through %s over a wide range", (form, hi) => {
    const expression = form.replace("_", "(x * (0.1 + 1e6 - 1e6) * 10)");
    check(seededRandom(), expression, { x: [1e-30, hi] }, false);
    expect(errorBound(expression, { x: [1e-30, hi] }).relative).toBeLessThan(1e-7);
  });

  test("is finite through a zero that is computed exactly", () =>
    expect(relativeOf("x - 1", { x: [0, 3] })).toBeLessThanOrEqual(1));

  test("is infinite through a zero that is not", () =>
    expect(relativeOf("x * x - 2", { x: [1, 2] })).toBe(Infinity));

  test("shows a cancellation", () =>
    expect(relativeOf("Math.sqrt(x + 1) - Math.sqrt(x)", { x: [1e6, 2e6] })).toBeGreaterThan(1e6));

  test("is shown by console.log", () =>
    expect(inspect(errorBound("x + 1", { x: [1, 2] }))).toContain(`relative: ${2 ** -53}`));

  test("is in the JSON", () =>
    expect(JSON.parse(JSON.stringify(errorBound("x + 1", { x: [1, 2] }))).relative).toBe(2 ** -53));
});

describe("a conditional", () => {
  const absoluteOf = (expression, x, options) => errorBound(expression, { x }, options).absolute;

  test.each([
    ["x > 0 ? Math.sqrt(x) : 0", [-4, 4], 2 ** -53],
    ["x < 0 ? 0 : Math.sqrt(x)", [-3, 4], 2 ** -53],
    ["x !== 0 && 1 / x > 0 ? 1 : 1", [1, 2], 0],
    ["x > 5 ? 1 / 0 : x", [1, 2], 0],
    ["x < 1 ? 1 : 2", [0, 3], 0],
    ["x < 0.1 ? 1 : 2", [0, 3], 0],
  ])("%s needs only the branch taken", (expression, x, bound) =>
    expect(absoluteOf(expression, x)).toBe(bound),
  );

  test.each([
    ["x <= 0.1 ? 1 : 3", 0.1],
    ["0.3 > x ? 1 : 3", 0.3],
    ["x === 0.1 ? 1 : 3", 0.1],
    ["x + 1 > 1 ? 1 : 3", 1e-20],
    ["x * 3 < 1 ? 1 : 3", 1 / 3],
  ])("%s counts the jump where rounding can change its course", (expression, x) => {
    expect(observedError(expression, ["x"])({ x })).toBe(2);
    expect(absoluteOf(expression, [0, 1])).toBe(2);
  });

  test("counts the jump that rounding a real input can cause", () =>
    expect(absoluteOf("x < 1 ? 1 : 2", [0, 3], { realInputs: true })).toBe(1));

  test("costs little where its branches meet", () =>
    expect(errorBound("x * 3 < 1 ? y * x * 3 : y", { x: [0, 1], y: [1, 2] }).absolute).toBeLessThan(1e-14));

  test("is refused with too many ways through", () => {
    const expression = Array.from({ length: 9 }, (_, i) => `(x < ${i} ? 1 : 2)`).join(" + ");
    expect(() => absoluteOf(expression, [0, 9])).toThrow(/over 256 ways/);
  });
});

test("realInputs counts the rounding of the inputs", () =>
  expect(errorBound("x", { x: interval(1, 2) }, { realInputs: true }).absolute).toBe(2 ** -53));

test("mathUlps sets what is assumed of Math", () => {
  const boundWith = (mathUlps) =>
    errorBound("Math.exp(x)", { x: [0.1, 0.5] }, { mathUlps }).absolute / 2 ** -52;
  expect([undefined, 1, { exp: 10 }, { pow: 10 }].map(boundWith)).toEqual([4, 1, 10, 4]);
});

test("a long sum neither overflows the stack nor runs on", () => {
  const names = Array.from({ length: 3000 }, (_, i) => `x${i}`);
  const { absolute } = errorBound(names.join(" + "), Object.fromEntries(names.map((name) => [name, [1, 2]])));
  expect(absolute).toBeLessThan(3000 * 2 ** -41);
});

test.each([
  [["x + y", { x: [0, 1] }], RangeError, /no range for the variable y/],
  [["toString", {}], RangeError, /no range for the variable toString/],
  [["x", { x: [NaN, 1] }], RangeError, /range of x/],
  [["x"], TypeError, /ranges must be an object/],
  [["x + Math.random()", { x: [0, 1] }], SyntaxError, /1:5: Math.random\(\) is not arithmetic/],
  [["1", {}, { mathUlps: 0 }], RangeError, /mathUlps must be from 0.5/],
  [["1", {}, { mathUlps: { sqrt: 1 } }], RangeError, /mathUlps names sqrt/],
  [["1", {}, { realInputs: "yes" }], TypeError, /realInputs must be a boolean/],
])("refuses %j", (args, type, message) => {
  expect(() => errorBound(...args)).toThrow(type);
  expect(() => errorBound(...args)).toThrow(message);
});
