import { expect, test } from "vitest";
import { analyse } from "../src/calculator/analyse.ts";
import { inspect } from "../src/float/inspect.ts";
import { draw } from "../src/graph/draw.ts";
import { compare } from "../src/logprob/compare.ts";
import { combine } from "../src/number-line/combine.ts";
import { query } from "../src/number-line/query.ts";
import { asJavaScript } from "../src/typed/javascript.ts";

const quiet = () => {};
const calculate = (expression, domain = "[-3, 3]") => analyse({ expression, domain, maxSteps: 1000 }, quiet);
const picture = (first, second = "") =>
  draw({ first, second, x: "-pi..pi", y: "y=[-3, 3]", width: 40, height: 30 }, quiet);

test.for([
  ["0.1 + 0.2", 64, String(0.1 + 0.2)],
  ["1/3", 64, String(1 / 3)],
  ["2**53 + 1", 64, String(2 ** 53)],
  ["2pi", 64, String(2 * Math.PI)],
  ["1 + Number.EPSILON", 64, String(1 + Number.EPSILON)],
  ["-1/0", 64, undefined],
  ["16777216 + 1 + 1", 32, "16777216"],
])("the inspector computes %s in %d bits as a program would", ([text, width, shortest]) => {
  const facts = new Map(inspect({ text, width }).facts);
  expect(facts.get("Shortest decimal")).toBe(shortest);
  expect(facts.get("Your text")).toMatch(/^Computed/);
});

test.for([
  ["2x^2 + 1", "2 * x ** 2 + 1"],
  ["-x^2", "-(x ** 2)"],
  ["(-x)^-y", "(-x) ** -y"],
  ["x - (y - z)/(2pi)", "x - (y - z) / (2 * Math.PI)"],
  ["e^x - √|x|", "Math.exp(x) - Math.sqrt(Math.abs(x))"],
  ["log(x, 2)^2", "(Math.log(x) / Math.log(2)) ** 2"],
  ["sin(x)", "Math.sin(x)"],
  ["Math.pow(x,2)/e", "Math.pow(x,2)/e"],
  ["a[i] / 10", "a[i] / 10"],
  ["x < 0 ? -x : x", "x < 0 ? -x : x"],
])("%s is the JavaScript %s", ([text, code]) => {
  expect(asJavaScript("field", text, [])).toBe(code);
});

test.for([
  ["[-pi, pi]", "[-3.141592653589793, 3.141592653589793]"],
  ["x=1..2", "[1, 2]"],
  ["(1/4, 1] U 3..inf", "(0.25, 1] ∪ [3, +∞)"],
  ["0 < x <= 2^3", "(0, 8]"],
])("the set %s is %s", ([a, text]) => {
  expect(combine({ a, b: "[0, 1]", domain: "reals" })[0].text).toBe(text);
});

test.for(["0.25 2", "1/4, 2", "[1/4, sqrt(4)]", "x=0.25..2", "0.25 to 2"])("a tree reads %s", (text) => {
  const answer = query({ entries: `${text} label`, query: text, closed: false, extra: 0 }, quiet);
  expect([answer.query, answer.entries]).toEqual([
    { start: 0.25, end: 2 },
    [{ start: 0.25, end: 2, label: "label", isHit: true }],
  ]);
});

test("chances and counts may be formulas", () => {
  const { rows } = compare({ a: "1/6", b: "1 - 5/6", count: "2^2" }, quiet);
  expect(rows.map(({ plain }) => plain)).toEqual(["0.000771605", "0.000771605", "0.500000"]);
});

test("the calculator finds the variable, and says how it read e", () => {
  expect(calculate("E - 0.5sin(E) - 1")).toMatchObject({
    variable: "E",
    notes: [],
    totals: { root: { proved: 1 } },
  });
  expect(calculate("y = e^x - 2").notes).toEqual([expect.stringMatching(/^e was read as Euler's number/)]);
  expect(calculate("2e - 1", "e=0..1")).toMatchObject({ variable: "e", domain: [0, 1] });
  expect(calculate("x < 1 ? 1/x : x^x").totals.pole.possible).toBeGreaterThan(0);
});

test("a bare formula in x is drawn as its curve, and one in x and y as its zeros", () => {
  expect(picture("sin(x)").colours).toEqual(picture("y = sin(x)").colours);
  expect(picture("x² + y² - 4").colours).toEqual(picture("x^2 + y^2 = 4").colours);
  expect(picture("2x", "y = 1").crossings).toMatchObject([{ x: 0.5, y: 1, isProved: true }]);
  expect(picture("y < x", "y = 1").notes).toEqual([expect.stringMatching(/both relations are equations/)]);
  expect(picture("x² + y² = -1").notes).toEqual([expect.stringMatching(/^No point in view/)]);
});

test.for([
  ["sinx", () => calculate("sinx"), "Did you mean sin(x)?"],
  ["x*cos", () => calculate("x*cos"), "It is a function"],
  ["1/2x", () => calculate("1/2x"), "Write 1/(2*x) or (1/2)*x"],
  ["a reversed domain", () => calculate("x", "2..1"), "write [1, 2]"],
  ["xy", () => picture("xy = 1"), "Did you mean x*y?"],
  ["expx", () => asJavaScript("field", "expx - 1", []), "Did you mean exp(x)?"],
  ["a caret in a condition", () => asJavaScript("field", "x < 0 ? x^2 : 1", []), "in JavaScript"],
  ["a rounding", () => inspect({ text: "Math.round(0.145*100)", width: 64 }), "not computed here"],
])("%s gets a suggestion", ([, run, advice]) => {
  expect(run).toThrow(advice);
});
