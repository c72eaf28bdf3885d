import { expect, test } from "vitest";
import { readFormulas } from "../../src/expr/engine/index.ts";
import { EMPTY, ENTIRE, interval, subset } from "../../src/index.ts";
import { flatten } from "../../src/solve/box.ts";
import { range } from "../../src/solve/index.ts";
import { Singularities } from "../../src/solve/singular/singularities.ts";
import { around, EFFORT, fill, pick, random } from "../expr/samples.ts";
import { big, exactly, smooth, valueAt } from "./samples.ts";

const UNIT = { x: [0, 1], y: [0, 1] };
const AROUND_ZERO = { x: [-1, 1], y: [-1, 1] };

test.each([
  ["r*s/(r + s)", { r: "220 ± 5%", s: "330 ± 5%" }, "125.4", "138.6"],
  ["(2 ± 0.1)*x*(1 - x)", UNIT, "0", "0.525"],
  ["x/(1 + x^2)", { x: ENTIRE }, "-0.5", "0.5"],
  ["x^n", { x: [-3, 2], n: 2 }, "0", "9"],
  ["x < 0.3 ? x : x - 1", UNIT, "-0.7", "0.3"],
  ["(x^2 + y^2)^2 - (x^2 + y^2)", AROUND_ZERO, "-0.25", "2"],
  ["sin(x)/x", AROUND_ZERO, "sin(1)", "1"],
  ["x == 0 ? 1 : sin(x)/x", AROUND_ZERO, "sin(1)", "1"],
  ["x/(exp(x) - 1)", AROUND_ZERO, "1/(e - 1)", "e/(e - 1)"],
  ["(1 - cos(x))/x^2", AROUND_ZERO, "1 - cos(1)", "0.5"],
  ["(x^3 - 8)/(x - 2)", { x: [0, 3] }, "4", "19"],
  ["sin(pi*x)/(1 - x)", { x: [0.5, 1.5] }, "2", "pi"],
  ["(sqrt(2 + x) - sqrt(2))/x", AROUND_ZERO, "sqrt(3) - sqrt(2)", "sqrt(2) - 1"],
  ["(exp(x/3) - 1 - x/3)/x^2", UNIT, "1/18", "exp(1/3) - 4/3"],
  ["coth(x) - 1/x", AROUND_ZERO, "1 - coth(1)", "coth(1) - 1"],
  ["x*log(x)", UNIT, "-1/e", "0"],
  ["x^x", UNIT, "exp(-1/e)", "1"],
  ["(1 + x)^(1/x)", UNIT, "2", "e"],
  ["sin(x*y)/(x*y)", AROUND_ZERO, "sin(1)", "1"],
  ["x*y/(x + y)", UNIT, "0", "0.5"],
])("the range of %s on %j is from %s to %s", (source, box, least, greatest) => {
  const found = range(source, box);
  const between = (slack) =>
    big.convexHull(valueAt(`${least} - ${slack}`, {}), valueAt(`${greatest} + ${slack}`, {}));
  const isWithin = big.subset(found.range, between("1e-10"));
  expect([found.converged, big.subset(between("-1e-100"), found.range), isWithin], `${found.range}`).toEqual([
    true,
    true,
    true,
  ]);
});

test("exact ends, poles, constraints, and no value at all", () => {
  expect(range("x*(1 - x)", UNIT)).toEqual({ range: interval(0, 0.25), converged: true });
  expect(range("1/x", UNIT)).toEqual({ range: interval(1, Infinity), converged: false });
  expect(range("(sin(x) + 1e-40)/x", AROUND_ZERO, { maxSteps: 100 })).toEqual({
    range: ENTIRE,
    converged: false,
  });
  expect(range("x*(1 - x)", UNIT, { constraints: ["x >= 0.75"] })).toEqual({
    range: interval(0, 0.1875),
    converged: true,
  });
  expect(range("sqrt(x - 2)", UNIT)).toEqual({ range: EMPTY, converged: true });
  expect(range("x", { x: EMPTY })).toEqual({ range: EMPTY, converged: true });
});

test("without a tolerance, tiny and huge values get their digits and converge", () => {
  const tiny = range("1e-15*(x^4 - x)", { x: [-1, 2] }).range;
  expect([
    subset(interval(-0.4724e-15, 14e-15), tiny),
    subset(tiny, interval(-0.4725e-15, 14.0001e-15)),
  ]).toEqual([true, true]);
  expect(range("1e12*sin(x)*x", UNIT).converged).toBe(true);
  expect(range("1e12*sin(x)*x", UNIT, { tolerance: 1e-10 }).converged).toBe(false);
});

/** Doubles in `side`, many of them close to `center`. */
function pointsNear(center, { lo, hi }) {
  const offsets = [0, 1e-15, 1e-6, 0.01, random(), 9].flatMap((offset) => [offset, -offset]);
  return offsets.map((offset) => Math.min(Math.max(center + offset, lo), hi));
}

test("beside a 0/0, no value escapes the bound, nor the range at any budget", () => {
  let bounded = 0;
  for (let i = 0; i < 40 * EFFORT; i++) {
    const [x, y] = [pick([0, 0, 1, -0.5]), pick([0, 1])];
    const leaves = pick([["#0"], ["#0", "#0", "0.7"], ["#0", "#0", "y"], ["#0", "#1"]]);
    const vanishing = () => {
      const shape = smooth(pick([0, 1, 1, 2]), leaves);
      const difference = `(${fill(shape, "x", "y")} - ${fill(shape, exactly(x), exactly(y))})`;
      return pick(["#0", "#0", "#0", "sin#0", "#0^2", "abs#0", "cbrt#0", "expm1#0"]).replace(
        "#0",
        difference,
      );
    };
    const source = pick([
      () => `${vanishing()}/${vanishing()}`,
      () => `${vanishing()}/(x - ${x})`,
      () => `${vanishing()}*${vanishing()}/((x - ${x})^2 + (y - ${y})^2)`,
      () => `${vanishing()}*log(abs(x - ${x}))`,
      () => `1/sinh(x - ${x}) - 1/${vanishing()}`,
    ])();
    const box = { x: around(x, [0, 1e-4, 0.1, 0.3]), y: around(y, [0, 1e-4, 0.1]) };
    const program = readFormulas("test", [source], { variables: ["x", "y"] });
    const { value } = new Singularities(program).bound(flatten([box.x, box.y]));
    const whole = range(source, box, { maxSteps: pick([0, 1, 4]) }).range;
    bounded += value.lo <= value.hi && value.hi - value.lo < Infinity;
    for (const at of pointsNear(x, box.x)) {
      const place = { x: at, y: pick(pointsNear(y, box.y)) };
      const sample = valueAt(source, place);
      // Rounding can hide that a divisor is exactly 0.
      if (!big.isCommonInterval(sample) || big.hasZero(sample)) continue;
      const context = JSON.stringify({ source, box, place });
      expect([big.disjoint(sample, value), big.disjoint(sample, whole)], context).toEqual([false, false]);
    }
  }
  expect(bounded).toBeGreaterThan(10 * EFFORT);
});

test("a bound by way of a shared subexpression holds", () => {
  for (const [source, least] of [
    ["cos(4*hypot(x, y))*hypot(x, y)/(1 + hypot(x, y))", (r) => (Math.cos(4 * r) * r) / (1 + r)],
    ["(x*y)^2 - x*y", (u) => u * u - u],
  ]) {
    const found = range(source, AROUND_ZERO, { maxSteps: 2000 });
    const lowest = Math.min(...Array.from({ length: 1000 }, (_, i) => least(i / 1000)));
    expect([found.converged, found.range.lo <= lowest, found.range.lo > lowest - 1e-5]).toEqual([
      true,
      true,
      true,
    ]);
  }
});

// Every term of these series is positive, so one that is cut short falls below the value at the far end.
test.each(["(exp(x) - 1)/x", "(exp(x + 1) - e)/x", "(exp(x/3) - 1 - x/3)/x^2", "sinh(x)/x"])(
  "the bound on %s allows for the rest of its series",
  (source) => {
    const { value } = new Singularities(readFormulas("test", [source])).bound(Float64Array.of(0, 2));
    expect([big.subset(valueAt(source, { x: 2 }), value), value.hi < 10]).toEqual([true, true]);
  },
);
