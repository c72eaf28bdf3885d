import { ulpDistance } from "@ulpwise/ieee-core";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { exactly, inDoubles } from "@ulpwise/tooling/mpfr/formulas";
import { describe, expect, test, vi } from "vitest";
import { errorBound, improve } from "../src/index.ts";

const ROOTS = "Math.sqrt(x + 1) - Math.sqrt(x)";

/** The most bits that `code` loses beside MPFR's value of `expression`, on values of x from 1e-30 to 1e30. */
function worstBits(code, expression) {
  const random = seededRandom();
  const [computed, exact] = [inDoubles(code, ["x"]), exactly(expression, 500, "nearest")];
  const inputs = Array.from(
    { length: 150 },
    (_, i) => (i % 2 ? -1 : 1) * 10 ** ((i % 3 ? 4 : 30) * (2 * random() - 1)),
  );
  const errors = inputs
    .filter((x) => Number.isFinite(exact({ x })))
    .map((x) => ulpDistance(computed({ x }), exact({ x })));
  expect(errors.length).toBeGreaterThan(40);
  return Math.log2(1 + Math.max(...errors));
}

describe("a difference of roots", () => {
  const progress = [];
  const ranges = { x: [1, 1e15] };
  const result = improve(ROOTS, { ranges, keepPoints: true, onProgress: (report) => progress.push(report) });

  test("becomes a quotient", () => {
    expect(result.code).toBe("1 / (Math.sqrt(x + 1) + Math.sqrt(x))");
    expect(result.steps).toEqual([{ rule: "conjugate", before: ROOTS, after: result.code }]);
  });

  test("reports the errors that MPFR finds at its points, which are uniform by bit pattern", () => {
    const exact = exactly(ROOTS, 200, "nearest");
    for (const [code, key, figures] of [
      [ROOTS, "beforeBits", result.before],
      [result.code, "afterBits", result.after],
    ]) {
      const computed = inDoubles(code, ["x"]);
      const bits = result.points.map(({ inputs }) =>
        Math.log2(1 + ulpDistance(computed(inputs), exact(inputs))),
      );
      expect(result.points.every((point, i) => Math.abs(point[key] - bits[i]) < 1e-9)).toBe(true);
      expect(figures.meanBits).toBeCloseTo(bits.reduce((a, b) => a + b) / bits.length, 9);
      expect(figures.worstBits).toBeCloseTo(Math.max(...bits), 9);
    }
    expect(result.points.filter(({ inputs }) => inputs.x < 1e5).length / result.points.length).toBeCloseTo(
      1 / 3,
      1,
    );
  });

  test("has proved bounds, no tighter than errorBound's", () => {
    expect(result.proved.after.relative).toBeLessThan(1e-15);
    expect(result.proved.after.relative).toBeGreaterThanOrEqual(errorBound(result.code, ranges).relative);
    expect(result.proved.before.relative).toBeGreaterThan(0.01);
  });

  test("reports progress that never falls", () => {
    expect([...new Set(progress.map(({ phase }) => phase))]).toEqual(["sampling", "searching", "checking"]);
    const done = progress.map((report) => report.done);
    expect(done).toEqual([...done].sort((a, b) => a - b));
    expect(done.at(-1)).toBe(1);
  });

  test("is plain data", () => expect(structuredClone(result)).toEqual(result));
});

test.each([
  ["Math.sqrt(x * x + 4) - x", "branch", 3],
  ["(Math.exp(x) - 1 - x) / (x * x)", "series", 10],
  ["x > 0 ? Math.log(1 + x) : 1 - Math.exp(x)", "expm1", 2],
])("%s is mended by %s", (expression, rule, bits) => {
  const { code, steps, proved, points } = improve(expression);
  expect(steps.map((step) => step.rule)).toContain(rule);
  expect(worstBits(expression, expression)).toBeGreaterThan(40);
  expect(worstBits(code, expression)).toBeLessThan(bits);
  expect(code.length).toBeLessThan(160);
  if (rule === "series") expect(proved.after.absolute).toBe(Infinity);
  expect(points).toBeUndefined();
});

test("the result owes nothing to the engine's Math", () => {
  const run = () => improve("Math.log(1 + x) * Math.cos(x)", { ranges: { x: [1e-9, 1e-8] } });
  const expected = run();
  const open = "exp expm1 log log1p log2 log10 pow sin cos tan atan atan2 hypot cbrt random".split(" ");
  const spies = open.map((name) => vi.spyOn(Math, name).mockImplementation(() => NaN));
  const actual = run();
  for (const spy of spies) spy.mockRestore();
  expect(actual).toEqual(expected);
  expect(actual.code).toContain("log1p");
});

test.each([" x+1 // sum", "a * b + c", "Math.hypot(x, y)", "x / (x + 1)", "2", "x - x"])(
  "%s comes back unchanged",
  (expression) => {
    const { code, steps, before, after } = improve(expression);
    expect({ code, steps, after }).toEqual({ code: expression, steps: [], after: before });
  },
);

test("a small domain is found among all the doubles", () =>
  expect(improve("Math.asin(x - 1e6)", { keepPoints: true }).points.length).toBeGreaterThan(500));

test("a domain that bit patterns miss is found at moderate sizes", () => {
  const { points } = improve("Math.sqrt((a + b - c) * (a - b + c) * (b + c - a) * (a + b + c))", {
    keepPoints: true,
  });
  expect(points.length).toBeGreaterThan(100);
});

test("an exact value is found although one term underflows even BigFloat", () => {
  const ranges = { x: [1e10, 1e20], y: [1e-200, 1e-150] };
  const { before } = improve("(1 - Math.exp(-x)) / (Math.exp(y) - 1)", { ranges });
  expect(before.meanBits).toBeGreaterThan(55);
});

test("an area far from the origin is computed from differences", () => {
  const [x, y] = [
    [5e5, 5.01e5],
    [4e6, 4.001e6],
  ];
  const area = "x1 * y2 - x2 * y1 + x2 * y3 - x3 * y2 + x3 * y1 - x1 * y3";
  const ranges = { x1: x, x2: x, x3: x, y1: y, y2: y, y3: y };
  const { code, steps } = improve(area, { ranges });
  expect(steps.map(({ rule }) => rule)).toContain("differences");
  const inputs = { x1: 500000.1, x2: 500001.3, x3: 500000.7, y1: 4000000.2, y2: 4000000.3, y3: 4000001.9 };
  const errorOf = (text) => ulpDistance(inDoubles(text, Object.keys(ranges))(inputs), exactly(area)(inputs));
  expect(errorOf(area)).toBeGreaterThan(1e9);
  expect(errorOf(code)).toBeLessThan(4);
});

test("a rare loss of every digit is mended, and the mean does not rise", () => {
  const { before, after } = improve("10 * Math.log10(1 + 10 ** (x / 10))", { ranges: { x: [-300, 300] } });
  expect(before.worstBits).toBeGreaterThan(50);
  expect(after.worstBits).toBeLessThan(10);
  expect(after.meanBits).toBeLessThanOrEqual(before.meanBits);
});

test("what onProgress throws ends the work", () => {
  const stop = () => {
    throw new Error("stop");
  };
  expect(() => improve(ROOTS, { onProgress: stop })).toThrow("stop");
});

test.each([
  [["Math.sqrt(-1 - x * x)"], RangeError, /no finite value/],
  [["Math.log(x)", { ranges: { x: [-2, -1] } }], RangeError, /no finite value/],
  [["1 / 0"], RangeError, /no finite value/],
  [["x + NaN"], RangeError, /holds NaN/],
  [[`x${" + x".repeat(250)}`], RangeError, /the limit is 500/],
  [
    ["x + y", { ranges: { X: [0, 1] } }],
    RangeError,
    /range for X, which is not in the expression, and none for x/,
  ],
  [["x", { x: [0, 1] }], TypeError, /unknown option "x"/],
  [
    ["x", { ranges: { x: ["0", 1] } }],
    TypeError,
    /range of x must be two numbers \[lo, hi\], got \["0", 1\]/,
  ],
  [["x", { onProgress: true }], TypeError, /onProgress must be a function/],
  [[(x) => x], TypeError, /expression must be a string/],
])("refuses bad input %#", (args, type, message) => {
  expect(() => improve(...args)).toThrow(type);
  expect(() => improve(...args)).toThrow(message);
});

test.each([
  ["", "there is no expression"],
  ["2x", "write 2 * x"],
  ["(a + b) c", "write (…) * c"],
  ["2(x + 1)", "write * before the parenthesis"],
  ["x ^ 2", "a power is written **"],
  ["x²", "Write ** 2"],
  ["x − 1", "Write -"],
  ["-x ** 2", "Write -(x ** 2) or (-x) ** 2"],
  ["sin x", "Write Math.sin(x)"],
  ["sqrt(x)", "Write Math.sqrt"],
  ["Math.ln(x)", "Write Math.log"],
  ["Math.pi", "Write Math.PI"],
  ["Math.log(x, 2)", "how many arguments Math.log takes"],
  ["p.x + 1", "Put a plain variable"],
  ["Math.sqrt(x", 'a "(" is never closed'],
  ["x + 1)", '")" is not expected here'],
  ["x +", "ends where an operand is expected"],
  ["x > 0 ? 1", 'a "?" has no ":"'],
  ["x ? 1 : 2", "x is not a comparison"],
  ["0 < x < 1 ? 1 : 2", "can only be the condition"],
  ["return x;", 'without "return"'],
  ["y = x + 1", "only the right-hand side"],
])("explains why it cannot read %j", (text, advice) => {
  expect(() => improve(text)).toThrow(SyntaxError);
  expect(() => improve(text)).toThrow(advice);
  expect(() => improve(text)).toThrow(/^improve: expression at 1:\d+: /);
});
