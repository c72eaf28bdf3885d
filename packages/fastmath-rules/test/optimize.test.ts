import { awkwardDouble, seededRandom } from "@ulpwise/tooling/doubles";
import { exactly, inDoubles, observedError } from "@ulpwise/tooling/mpfr/formulas";
import { describe, expect, test } from "vitest";
import { defineRule, errorBound, optimize } from "../src/index.ts";
import { pick, REWRITABLE, randomExpression, sample, VARIABLES } from "./support/expressions.ts";

const codeOf = (expression, options?) => optimize(expression, options).code;
const each = (make) => Object.fromEntries(VARIABLES.map((name) => [name, make(name)]));

test.each([
  ["x*y + x*z", "x * (y + z)"],
  ["d*10 + d*20", "d * 30"],
  ["a*10 + a*b + a*20", "a * (b + 30)"],
  ["a*b + a*10 + a*20", "a * (b + 30)"],
  ["a*x + b*x", "x * (a + b)"],
  ["a/d + b/d - c/d", "(a + b - c) / d"],
  ["x + y - x", "y"],
  ["2 * x * 3", "x * 6"],
  ["Math.pow(x, 3) / 7", "x * x * x * 0.14285714285714285"],
  ["a*x**3 + b*x**2 + c*x + d", "x * (x * (a * x + b) + c) + d"],
  ["Math.exp(a) * Math.exp(b) / Math.exp(c)", "Math.exp(a + b - c)"],
  ["Math.log(x*x + 1) + Math.log(y*y + 1)", "Math.log((x * x + 1) * (y * y + 1))"],
  ["10 ** x", "Math.exp(x * 2.302585092994046)"],
  ["(-x) ** y * 1", "(-x) ** y"],
  ["(-2) ** y * 1", "(-2) ** y"],
  ["-(x ** y) * 1", "-(x ** y)"],
  ["a - (b - c * 1)", "a - (b - c)"],
  ["x > 0 ? x ** 3 : f(x / 2)", "x > 0 ? x * x * x : f(x * 0.5)"],
  ["f(x) ** 3 + x ** 3", "f(x) ** 3 + x * x * x"],
  ["x /* cubed */ ** 3", "(x * x * x /* cubed */ )"],
])("%s becomes %s", (expression, code) => expect(codeOf(expression)).toBe(code));

test.each([
  '"n=" + x * 2 + x * 3',
  "3*x",
  "f() - f()",
  "a.b * 0",
  "x * 2 + f() + x * 3",
  "x * 2n + x * y",
  "Math.log(a) + Math.log(b)",
  "Math.log(x ** y)",
  "Math.round(x)",
  "x % 8",
  "Math.floor(x / 49)",
  "(x / 49) | 0",
  "a[2 ** k]",
  "x / 5e-324",
  "1 / 0 + x",
  "Math.exp(a) * Math.exp(b) / (Math.exp(a) + Math.exp(b))",
])("%s is left alone", (expression) => expect(optimize(expression)).toEqual({ code: expression, steps: [] }));

test("steps name the rule and both sides", () =>
  expect(optimize("y + x**3").steps).toEqual([{ rule: "power-3", before: "x ** 3", after: "x * x * x" }]));

test("the logarithm of a square is right for a negative base", () =>
  expect(inDoubles(codeOf("Math.log(x ** 2)"), ["x"])({ x: -2 })).toBe(Math.log(4)));

test("a long polynomial takes Estrin's form", () => {
  const terms = Array.from({ length: 10 }, (_, i) => `${i + 2} * x ** ${i}`);
  expect(optimize(terms.join(" + ")).steps.at(-1)?.rule).toBe("estrin");
});

describe("ranges", () => {
  test.each([
    ["x * 0", ["nan"], undefined, "x * 0"],
    ["x * 0", [], [1, 2], "0"],
    ["x * 0", [], [-1, 2], "x * 0"],
    ["x * 0", [], [1, Infinity], "x * 0"],
    ["x - x", [], [-1, 1], "0"],
    ["x / x", [], [-1, 1], "x / x"],
    ["x + 0", [], [0, 1], "x + 0"],
    ["0 - x", [], [1, 2], "-x"],
    ["x ** 0.5", ["approximate"], [1, 2], "Math.sqrt(x)"],
    ["x / 7", [], [1, 2], "x / 7"],
    ["Math.round(x)", [], [1, 100], "Math.floor(x + 0.5)"],
    ["Math.round(x)", undefined, [0, 100], "Math.round(x)"],
    ["x % 49", undefined, [0, 1e6], "x - Math.floor(x / 49) * 49"],
    ["x % 0.1", undefined, [1, 1e6], "x % 0.1"],
    ["x % 3", undefined, [-1, 1], "x % 3"],
    ["Math.log(x ** y)", undefined, [1, 2], "y * Math.log(x)"],
    ["Math.hypot(x, 1)", undefined, [1, 1e200], "Math.hypot(x, 1)"],
    ["Math.log(x) + Math.log(x * 3)", undefined, [1e-160, 1], "Math.log(x) + Math.log(x * 3)"],
    ["(x = -1, Math.abs(x))", [], [1, 2], "(x = -1, Math.abs(x))"],
    ["(x) => Math.abs(x)", [], [1, 2], "(x) => Math.abs(x)"],
  ])("%s under %j with x in %j gives %s", (expression, families, range, code) =>
    expect(codeOf(expression, { families, ranges: range && { x: range } })).toBe(code),
  );

  test("a remainder is exact just below a multiple", () => {
    const random = seededRandom();
    for (let i = 0; i < 200; i++) {
      const c = Math.ceil(2 ** (random() * 30));
      const run = inDoubles(codeOf(`x % ${c}`, { ranges: { x: [0.5, 2 ** 51] }, families: [] }), ["x"]);
      const multiple = c * Math.ceil(2 ** (random() * 20));
      for (const x of [multiple, multiple * (1 - 2 ** -53), multiple * (1 + 2 ** -52)])
        expect(run({ x })).toBe(x % c);
    }
  });
});

describe("random expressions", () => {
  const CONSTANTS = ["0", "-0", "1", "-1", "2", "3", "0.5", "-2"];
  const RANGES = [
    [1, 2],
    [0, 1],
    [-1, 1],
    [-5, -1],
    [0.5, 1e15],
    [0, Infinity],
    [-1e200, 1e200],
    [5e-324, 1e-300],
    [-0, 0],
  ];

  test("keep every bit when no family is on, whatever the ranges prove", () => {
    const random = seededRandom();
    const forms = [
      ...REWRITABLE,
      "Math.round(_)",
      "_ % 3",
      "_ % 0.5",
      "_ % _",
      "Math.floor(_)",
      "Math.min(_, _)",
      "Math.sin(_)",
    ];
    let steps = 0;
    for (let i = 0; i < 2000; i++) {
      const expression = randomExpression(random, 1 + (i % 3), forms, CONSTANTS);
      const ranges = i % 4 === 0 ? undefined : each(() => pick(random, RANGES));
      const result = optimize(expression, { families: [], ranges });
      steps += result.steps.length;
      const [before, after] = [expression, result.code].map((text) => inDoubles(text, VARIABLES));
      for (let k = 0; k < 25; k++) {
        const inputs = each((name) =>
          ranges ? sample(random, ranges[name]) || pick(random, ranges[name]) : awkwardDouble(random),
        );
        if (!Object.is(before(inputs), after(inputs)))
          expect.fail(JSON.stringify({ expression, ranges, inputs, result }));
      }
    }
    expect(steps).toBeGreaterThan(1000);
  });

  test("keep their real value under every family", () => {
    const random = seededRandom();
    let compared = 0;
    for (let i = 0; i < 1200; i++) {
      const expression = randomExpression(random, 2 + (i % 2), REWRITABLE, CONSTANTS);
      const code = codeOf(expression, { ranges: i % 2 ? each(() => [0.5, 2]) : {} });
      const inputs = each(() => (0.5 + 1.5 * random()) * (i % 2 || random() < 0.5 ? 1 : -1));
      const [before, after] = [expression, code].map((text) => exactly(text)(inputs));
      // Skips poles, and points where the last bit of a folded constant matters.
      if (!(Math.abs(before - inDoubles(expression, VARIABLES)(inputs)) < 1e-11 * Math.abs(before))) continue;
      compared++;
      if (!(Math.abs(before - after) <= 1e-7 * Math.abs(before)))
        expect.fail(JSON.stringify({ expression, code, inputs, before, after }));
    }
    expect(compared).toBeGreaterThan(400);
  });

  test("regroup sums of products without a change, where the arithmetic is exact", () => {
    const random = seededRandom();
    const values = [0, -0, 1, -1, 2, -3, Infinity, -Infinity, NaN];
    for (let i = 0; i < 1500; i++) {
      const term = () =>
        Array.from({ length: 1 + random() * random() * 10 }, () =>
          pick(random, ["x", "x", "x", "y", "z", "2", "-3", "-x"]),
        ).join(" * ");
      const expression = Array.from({ length: 1 + random() * 9 }, term).reduce(
        (sum, next) => `${sum} ${pick(random, ["+", "-"])} ${next}`,
      );
      const lenient = i % 2 === 0;
      const code = codeOf(expression, {
        families: lenient ? ["associative", "nan", "signed-zeros"] : ["associative"],
      });
      const [before, after] = [expression, code].map((text) => inDoubles(text, VARIABLES));
      for (let k = 0; k < 20; k++) {
        const inputs = each(() => pick(random, values));
        const [a, b] = [before(inputs), after(inputs)];
        if (!(lenient ? a === b || Number.isNaN(a) : Object.is(a, b)))
          expect.fail(`${expression} → ${code} at ${Object.values(inputs)}`);
      }
    }
  });

  test("stay within maxError of the expression as given", () => {
    const random = seededRandom();
    let steps = 0;
    for (let i = 0; i < 30; i++) {
      const expression = randomExpression(random, 2, REWRITABLE, [
        "0.1",
        "3",
        "0.1 * 10",
        "1e16 + 1 - 1e16",
      ]).replaceAll("z", "x");
      const ranges = each(() => [1, 2]);
      const maxError = errorBound(expression, ranges).absolute * pick(random, [1, 1.5]);
      if (maxError === Infinity) continue;
      const result = optimize(expression, { ranges, maxError });
      steps += result.steps.length;
      expect(errorBound(result.code, ranges).absolute).toBeLessThanOrEqual(maxError);
      const error = observedError(result.code, VARIABLES, expression);
      for (let k = 0; k < 20; k++)
        expect(error(each(() => 1 + random())), expression).toBeLessThanOrEqual(maxError + 1e-100);
    }
    expect(steps).toBeGreaterThan(20);
  });
});

describe("maxError", () => {
  const ranges = { x: [1, 2] };

  test("keeps the rewrites that fit and drops the others", () => {
    expect(codeOf("x**3 / 7", { ranges, maxError: 1e-15 })).toBe("x * x * x * 0.14285714285714285");
    const maxError = errorBound("x * x * x / 7", ranges).absolute;
    expect(codeOf("x**3 / 7", { ranges, maxError })).toBe("x * x * x / 7");
  });

  test("counts what folding a constant has lost", () => {
    expect(() => optimize("(1e16 + 1 - 1e16) * x", { ranges, maxError: 0.5 })).toThrow(/only proved to/);
  });

  test("takes no sign for granted that only the doubles have", () => {
    const expression = "Math.exp(10 * Math.abs(x + (1e16 - (1e16 + 1))))";
    const options = { ranges: { x: [0.1, 0.2] }, maxError: 100 };
    expect(observedError(codeOf(expression, options), ["x"], expression)({ x: 0.1 })).toBeLessThan(100);
    expect(() => optimize(expression, { ...options, families: [] })).toThrow(/only proved to/);
    expect(codeOf("Math.abs(x + 0.1)", { ranges, maxError: 1e-15 })).toBe("x + 0.1");
  });

  test("counts the error of a rule that is only an approximation", () => {
    const rules = [defineRule({ name: "small-angle", from: "Math.sin(x)", to: "x", needs: ["approximate"] })];
    expect(codeOf("Math.sin(x)", { rules, ranges: { x: [0, 1e-3] }, maxError: 1e-9 })).toBe("x");
    expect(codeOf("Math.sin(x)", { rules, ranges: { x: [0, 1e-3] }, maxError: 1e-10 })).toBe("Math.sin(x)");
  });
});

describe("size", () => {
  test("sums and products of thousands of terms", () => {
    const terms = Array.from({ length: 2000 }, (_, i) => `a * x${i} * 1`);
    const { code, steps } = optimize(terms.join(" + "));
    expect(code).toBe(`a * (${terms.map((_, i) => `x${i}`).join(" + ")})`);
    expect(Math.max(...steps.map(({ before }) => before.length))).toBeLessThan(2000);
    expect(inDoubles(codeOf(`x${" * x * 1".repeat(1000)}`), ["x"])({ x: -1 })).toBe(-1);
  });

  test("nested powers do not multiply the text", () => {
    const expression = `${"(".repeat(60)}x${" ** 4 + 1)".repeat(60)}`;
    expect(codeOf(expression).length).toBeLessThan(3 * expression.length);
  });
});

test.each([
  [[3], TypeError, /expression must be a string, got number/],
  [["x +"], SyntaxError, /optimize: expression at 1:4/],
  [[`${"(".repeat(1e5)}x${")".repeat(1e5)}`], RangeError, /nested too deeply/],
  [["x".repeat(1e6 + 1)], RangeError, /limit is 1000000/],
  [["x", 0], TypeError, /options must be an object/],
  [["x", { maxerror: 1 }], TypeError, /unknown option "maxerror"/],
  [["x", { families: ["nans"] }], RangeError, /unknown family "nans"/],
  [["x", { families: "nan" }], TypeError, /array of families/],
  [["x", { ranges: { x: [2, 1] } }], RangeError, /range of x/],
  [["x", { ranges: { x: 1 } }], TypeError, /range of x/],
  [["x", { rules: {} }], TypeError, /rules must be an array/],
  [["x", { maxError: 1 }], RangeError, /no range for the variable x/],
  [["x", { maxError: NaN }], RangeError, /maxError must be 0 or more/],
  [["f(1)", { maxError: 1 }], SyntaxError, /f\(1\) is not arithmetic/],
])("refuses bad input %#", (args, type, message) => {
  expect(() => optimize(...args)).toThrow(type);
  expect(() => optimize(...args)).toThrow(message);
});
