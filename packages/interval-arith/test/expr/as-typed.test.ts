import { expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import { compile } from "../../src/expr/index.ts";
import * as I from "../../src/index.ts";
import { pick, random } from "./samples.ts";

const { interval, point } = I;
const value = (source, env) => compile(source).evaluate(env);
const env = { x: interval(-1.5, 2), y: interval(3, 4), a: interval(5, 6), b: 2 };

test.each([
  ["2x", "2*x"],
  ["2pi", "2*pi"],
  ["3(x + 1)", "3*(x + 1)"],
  ["(a + b)(a - b)", "(a + b)*(a - b)"],
  ["2 sin(x)", "2*sin(x)"],
  ["x y", "x*y"],
  ["2e3x", "2000*x"],
  ["2e", "2*e"],
  ["-2x²y", "-2*x^2*y"],
  ["3x^2 y", "3*x^2*y"],
  ["e^x sin(y)", "e^x*sin(y)"],
  ["y⁻¹ + x¹⁰", "y^-1 + x^10"],
  ["√y + 2√(a + 1) + ∛x", "sqrt(y) + 2*sqrt(a + 1) + cbrt(x)"],
  ["|x| + 2|x − y|", "abs(x) + 2*abs(x - y)"],
  ["||x| - y|", "abs(abs(x) - y)"],
  ["a·x × y ÷ b", "a*x*y/b"],
  ["Math.sin(x) * Math.PI + Math.pow(x, 3)", "sin(x)*pi + x^3"],
  ["Math.hypot(x) + Math.max(x, y, a)", "abs(x) + max(x, y, a)"],
  ["arcsin(x) + arctan(y) + arcosh(a)", "asin(x) + atan(y) + acosh(a)"],
  ["log(y, 2) + nthRoot(x, 3) + sgn(x)", "logBase(y, 2) + rootn(x, 3) + sign(x)"],
])("%s means %s", (typed, plain) => {
  expect(value(typed, env)).toEqual(value(plain, env));
});

test("every pure member of Math that has a real meaning is as JavaScript defines it", () => {
  const points = [
    [0.5, 2],
    [-2.5, 3],
    [2.5, -1],
    [0, 0],
    [1.25, 0.1],
    [-0.5, -2],
  ];
  for (const name of Object.getOwnPropertyNames(Math)) {
    if (["random", "clz32", "imul", "sumPrecise"].includes(name)) {
      expect(() => compile(`Math.${name}(1)`)).toThrow("no function of real numbers");
    } else if (typeof Math[name] === "number") {
      expect(I.isMember(Math[name], value(`Math.${name}`)), name).toBe(true);
    } else {
      const f = compile(`Math.${name}(${Math[name].length === 1 ? "x" : "x, y"})`);
      for (const [x, y] of points) {
        const [ours, theirs] = [f.evaluate({ x: point(x), y: point(y) }), Math[name](x, y)];
        if (Number.isFinite(theirs)) expect(I.mid(ours), `${name} at ${x}, ${y}`).toBeCloseTo(theirs, 13);
        else expect(ours, `${name} at ${x}, ${y}`).toEqual(I.EMPTY);
      }
    }
  }
});

test.each([
  ["1/2x", "Write 1/(2*x) or (1/2)*x"],
  ["2^3x", "Write 2^(3*x) or (2^3)*x"],
  ["√2x", "Write √(2*x) or √(2)*x"],
  ["f(x)", "For a product, write f*(…)"],
  ["erf(x)", "not among the functions"],
  ["sine(x)", "Did you mean sin?"],
  ["xsin(x)", "Did you mean x*sin(…)"],
  ["sin x", "Write sin(x)"],
  ["sin²(x)", "Write sin(x)²"],
  ["x % 2", "mod(a, b)"],
  ["x < 1 and y < 1", "Write &&"],
  ["np.sin(x)", "Math.sin(x)"],
  ["x => 1", "write >="],
  ["1,5", "decimal point"],
  ["1 + (x < 2)", "(condition ? 1 : 0)"],
  ["x ? 1 : 2", "Compare it"],
  ["x ± 1", "x + (0 ± 1)"],
])("%s is refused, with the fix", (source, fix) => {
  expect(() => compile(source)).toThrow(SyntaxError);
  expect(() => compile(source)).toThrow(/ at position \d+ of /);
  expect(() => compile(source)).toThrow(fix);
});

test.each([
  ["x^2.0", { x: [-3, 2] }, [0, 9]],
  ["pow(x, 3)", { x: [-2, 2] }, [-8, 8]],
  ["x**(6/2)", { x: [-2, 1] }, [-8, 1]],
  ["x^(0.1*20)", { x: [-3, 2] }, [0, 9]],
  ["x^n", { x: [-3, 2], n: 2 }, [0, 9]],
  ["x^(n + 1)", { x: -2, n: 2 }, [-8, -8]],
  ["x^n", { x: -2, n: [1.5, 3.5] }, [-8, 4]],
  ["x^0.5", { x: [-4, 4] }, [0, 2]],
])("%s at %j is the real power", (source, at, bounds) => {
  expect(value(source, at)).toEqual(interval(...bounds));
  const big = withPrecision(100);
  const precise = Object.fromEntries(Object.keys(at).map((name) => [name, value(name, at)]));
  expect(big.toInterval(compile(source).evaluateWith(big, precise))).toEqual(interval(...bounds));
});

test.each([
  ["mod(10.8, 1.2)", 0],
  ["roundTiesToAway(0.145*100)", 15],
  ["round(-2.5) + Math.round(-2.5)", -5],
  ["floor(0.3/0.1) + ceil(0.1*30)", 6],
  ["sign(0.1 + 0.2 - 0.3)", 0],
  ["0.1 + 0.2 == 0.3 ? 1 : 2", 1],
  ["floor(log10(0.001))", -3],
])("the constants at the jump in %s are exact", (source, expected) => {
  expect(value(source)).toEqual(point(expected));
});

test("roundings of random decimals agree with whole-number arithmetic", () => {
  for (let i = 0; i < 300; i++) {
    const [step, count] = [1 + Math.floor(99 * random()), Math.floor(99 * random())];
    const hundredths = step * count + pick([0, 0, 1]);
    const quotient = `${hundredths / 100}/${step / 100}`;
    expect(value(`floor(${quotient})`)).toEqual(point(Math.floor(hundredths / step)));
    expect(value(`mod(${quotient.replace("/", ",")})`)).toEqual(I.div(hundredths % step, 100));
  }
});

test("uncertain constants are ranges, and each is an unknown of its own", () => {
  expect(["[38, 42]", "2*(10 ± 0.5)", "220 ± 5%", "[1, 2] - [1, 2]"].map((source) => value(source))).toEqual([
    interval(38, 42),
    interval(19, 21),
    interval(209, 231),
    interval(-1, 1),
  ]);
  expect(() => compile("[2, 1]")).toThrow(RangeError);
});

test("a value may be text or a pair", () => {
  const values = ["5 ± 1", [4, 6], ["2*2", 6], "[4, 3*2]", "5 ± 20%"];
  expect(values.map((x) => value("x", { x }))).toEqual(values.map(() => interval(4, 6)));
  for (const x of [[2, 1], [1, 2, 3], [NaN, 1], "y", "sqrt(-1)"])
    expect(() => value("x", { x })).toThrow(/^evaluate: .*x/);
});

test("listed variables are the only ones, and may be named like constants", () => {
  const kepler = compile("E - e*sin(E) + pi", { variables: ["e", "E", "unused"] });
  expect([kepler.variables, kepler.constants]).toEqual([["e", "E", "unused"], ["pi"]]);
  expect(kepler.evaluate({ E: 0, e: 1 })).toEqual(I.PI);
  expect(compile("F/(3*E)").constants).toEqual(["E"]);
  expect(() => compile("2*widht", { variables: ["height", "width"] })).toThrow("Did you mean width?");
  expect(() => compile("sinx", { variables: ["x"] })).toThrow("Did you mean sin(x)?");
});

test("a relation has no value", () => {
  expect(() => value("x^2 = 2", env)).toThrow(/found a relation.*solve or graph/);
});
