import { expect, test } from "vitest";
import { compile } from "../../src/expr/index.ts";
import { EMPTY, isMember, PI, parse, point, subset, wid } from "../../src/index.ts";
import { integrate } from "../../src/solve/index.ts";
import { ERROR_DIVISOR, NODES } from "../../src/solve/integral/gauss.ts";
import { EFFORT, pick, random } from "../expr/samples.ts";
import { big, valueAt, withDerivative } from "./samples.ts";

const encloses = (value, formula) => !big.disjoint(valueAt(formula, {}), value);

test.each([
  ["4/(1 + x^2)", 0, 1, "pi"],
  ["t^2", 2, -1, "-3"],
  ["sin(x)", 0, "pi", "2"],
  ["sin(x)", 0, PI, "2"],
  ["3", "0.1", "0.3", "0.6"],
  ["e^x", 0, 1, "e - 1"],
  ["E^2", 0, 3, "9"],
  ["x", "pi", "pi", "0"],
  ["abs(x - 0.3)", 0, 1, "0.29"],
  ["floor(x^2)", 0, 2, "5 - sqrt(2) - sqrt(3)"],
  ["mod(x, 0.3)", 0, 3, "0.45"],
  ["x < 0.1 ? 5 : x", 0, 1, "0.995"],
  ["x > 0 ? x*log(x) : 0", -1, 1, "-1/4"],
  ["1 + 1/cosh(5000*(x - 0.6137))^2", 0, 1, "1 + (tanh(3068.5) + tanh(1931.5))/5000"],
  ["sqrt(0.09 - x^2)", "-0.3", "0.3", "0.045*pi"],
  ["(x^2 - 1)/(x - 1)", 0, 3, "7.5"],
  ["1/(exp(x) - 1) - 1/x", 0, 1, "log(e - 1) - 1"],
  ["log(x)", 0, 1, "-1"],
  ["x^-0.9", 0, 1, "10"],
  ["1/sqrt(1 - x^2)", -1, 1, "pi"],
  ["log(sin(x))", 0, "pi", "-pi*log(2)"],
  ["exp(-(x - 1000)^2)", -Infinity, Infinity, "sqrt(pi)"],
  ["x^3/(exp(x) - 1)", 0, "inf", "pi^4/15"],
  ["exp(x)/(1 + exp(x))^2", -Infinity, Infinity, "1"],
  ["1 - tanh(x)", 0, Infinity, "log(2)"],
])("the integral of %s from %s to %s is %s", (source, from, to, expected) => {
  const { value, converged } = integrate(source, from, to);
  expect([encloses(value, expected), converged, wid(value) <= 1e-10]).toEqual([true, true, true]);
});

test.each([
  ["1/x", 0, 1, [false, true]],
  ["-1/x", 1, Infinity, [true, false]],
  ["1/x", -1, 1, [true, true]],
  ["1/x^2", -1, 1, [false, true]],
  ["1e-300/(x - 0.3)^2", 0, 1, [false, true]],
  ["1/abs(x - pi)", 3, 4, [false, true]],
  ["tan(x)", 0, 2, [true, true]],
  ["sin(x)/x^2", 0, 1, [false, true]],
  ["(exp(x) - 1 + 1e-40)/x", 0, 1, [false, true]],
  ["(cos(x + 1e-30) - 1)/x^2", 0, 1, [true, false]],
  ["1/(x*log(x))", 2, Infinity, [false, true]],
  ["exp(x)/(1 + exp(x))", 0, Infinity, [false, true]],
  ["sin(x)", 0, Infinity, [true, true]],
])(
  "the integral of %s from %s to %s diverges, and is unbounded at every budget",
  (source, from, to, [down, up]) => {
    for (const maxSteps of [0, 5, 100]) {
      const { value, converged } = integrate(source, from, to, { maxSteps });
      expect([converged, down && value.lo > -Infinity, up && value.hi < Infinity]).toEqual([
        false,
        false,
        false,
      ]);
    }
  },
);

test("every budget and every report encloses the difference of an antiderivative", () => {
  let converged = 0;
  for (let i = 0; i < 120 * EFFORT; i++) {
    const [antiderivative, source] = withDerivative(pick([1, 2, 2, 3]));
    const [from, to] = [pick([0, 1, -1, 4 * random() - 2]), pick([0.5, 2, 4 * random() - 2])];
    const expected = big.sub(valueAt(antiderivative, { x: to }), valueAt(antiderivative, { x: from }));
    const check = ({ value }) =>
      expect(big.disjoint(expected, value), `${source}, ${from}, ${to}`).toBe(false);
    const options = {
      maxSteps: pick([0, 1, 5, 30, 120, 120]),
      tolerance: pick([1e-3, 1e-9, 1e-13]),
      onProgress: check,
    };
    const found = integrate(source, from, to, options);
    check(found);
    converged += found.converged;
  }
  expect(converged).toBeGreaterThan(40 * EFFORT);
});

test("tails of powers and exponentials are enclosed before any cut", () => {
  for (let i = 0; i < 20 * EFFORT; i++) {
    const [k, start] = [pick(["0.1", "1.5", "3"]), pick([0.25, 1, 7])];
    const [source, tail] = pick([
      [`${k}*x^(-1 - ${k})`, `x^-${k}`],
      [`(${k}*x - 1)*exp(-${k}*x)`, `x*exp(-${k}*x)`],
      [`${k}*exp(${k}*x)/(1 + exp(${k}*x))^2`, `1/(1 + exp(${k}*x))`],
      [`${k}*sinh(${k}*x)/cosh(${k}*x)^2`, `1/cosh(${k}*x)`],
      [`(${k} - cos(x))*exp(sin(x) - ${k}*x)`, `exp(sin(x) - ${k}*x)`],
    ]);
    const mirrored = source.replace(/\bx\b/g, "(-x)");
    const options = { maxSteps: pick([0, 1, 4]) };
    for (const { value } of [
      integrate(source, start, Infinity, options),
      integrate(mirrored, -Infinity, -start, options),
    ])
      expect(big.disjoint(valueAt(tail, { x: start }), value), `${source} from ${start}`).toBe(false);
  }
});

test("the nodes, the weights and the error constant are those of Gauss's rule", () => {
  const ruleOn = (degree) =>
    NODES.map(([node, weight]) => big.mul(big.parse(weight), big.pown(big.parse(node), degree))).reduce(
      big.add,
    );
  // Half of the rule, and of the integral of x^degree from -1 to 1. Odd degrees cancel.
  for (let degree = 0; degree <= 16; degree += 2) {
    const shortfall = degree === 16 ? `2^16/${ERROR_DIVISOR}` : "0";
    expect(big.disjoint(ruleOn(degree), valueAt(`1/${degree + 1} - ${shortfall}`, {}))).toBe(false);
  }
});

test("without a tolerance, tiny and huge integrals get their digits and converge", () => {
  const tiny = integrate("1e-20*sin(x)", 0, 100);
  expect([encloses(tiny.value, "1e-20*(1 - cos(100))"), wid(tiny.value) < 1e-24]).toEqual([true, true]);
  expect(integrate("exp(x)", 0, 50).converged).toBe(true);
  expect(integrate("exp(x)", 0, 50, { tolerance: 1e-10 }).converged).toBe(false);
});

test("the answer holds for every value of a parameter, a constant or a limit", () => {
  expect(subset(parse("[0.5, 1]"), integrate("k*x", 0, 1, { parameters: { k: [1, 2] } }).value)).toBe(true);
  expect(subset(parse("[0.5, 1]"), integrate("[1, 2]*x", 0, 1).value)).toBe(true);
  expect(subset(parse("[8, 18]"), integrate("x", 0, "5 ± 1").value)).toBe(true);
  expect(subset(parse("[-1, 3]"), integrate("1", [0, 2], [1, 3]).value)).toBe(true);
  expect(integrate("x^k", 0, 1, { parameters: { k: [-1.5, 1] }, maxSteps: 50 }).value.hi).toBe(Infinity);
  expect(isMember(9, integrate(compile("e^2", { variables: ["e"] }), 0, 3).value)).toBe(true);
  expect(integrate("x", 1, 1)).toEqual({ value: point(0), converged: true });
});

test("a time limit stops the search", () => {
  let steps = -1;
  const { converged } = integrate("sin(1/x)", 0, 1, {
    timeLimit: 0,
    onProgress: (progress) => ({ steps } = progress),
  });
  expect([converged, steps]).toEqual([false, 0]);
});

test("bad input is named", () => {
  expect(() => integrate("sqrt(x)", -1, 1)).toThrow(
    /^integrate: the expression has no value for x between -1 and 0/,
  );
  expect(() => integrate("0*sqrt(abs(x - 0.4) - 1e-6)", 0, 1)).toThrow(
    /has no value for x between 0.39999|0.40000/,
  );
  expect(() => integrate("x*y", 0, 1)).toThrow(/must have one variable, got x, y/);
  expect(() => integrate("e^2", 0, 1)).toThrow(/unclear whether e is a constant or the variable/);
  expect(() => integrate("x", [0, 1])).toThrow(/Give the limits apart/);
  expect(() => integrate("x", NaN, 1)).toThrow(/^integrate: from must be a number/);
  expect(() => integrate("x", 0, EMPTY)).toThrow(/^integrate: to must be an interval that is not empty/);
  expect(() => integrate((x) => x, 0, 1)).toThrow(TypeError);
});
