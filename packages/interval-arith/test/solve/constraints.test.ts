import { expect, test } from "vitest";
import { EMPTY, isMember, point, wid } from "../../src/index.ts";
import { maximize, minimize } from "../../src/solve/index.ts";
import { around, EFFORT, fill, pick, random } from "../expr/samples.ts";
import { big, exactly, smooth, valueAt } from "./samples.ts";

const SQUARE = { x: [-2, 2], y: [-2, 2] };
const encloses = (value, formula) => !big.disjoint(valueAt(formula, {}), value);
const holds = (boxes, place) =>
  boxes.some((box) => Object.entries(place).every(([name, x]) => isMember(x, box[name])));

test.each([
  ["x + y", ["x^2 + y^2 <= 1"], "-sqrt(2)"],
  ["x + y", ["x^2 + y^2 < 1"], "-sqrt(2)"],
  ["x + y", "x^2 + y^2 = 1", "-sqrt(2)"],
  ["x^2 + y^2", ["x*y = 0.3", "x >= 2y", "y > 0"], "0.75"],
  ["x + y", ["(x - 1)^2 + y^2 <= 0.25 || x^2 + (y + 1)^2 <= 0.25"], "-1 - sqrt(0.5)"],
  ["(x - 0.4)^2 + (y - x)^2", ["x = floor(x)"], "0.16"],
  ["x + 1/y", ["0.1 < x < 1", "y = 0.3"], "0.1 + 1/0.3"],
  ["x^2 + y^2", ["x^2 + y^2 >= 1"], "1"],
  ["x^2 + y^2 < 1 ? x + y : 5", [], "-sqrt(2)"],
  ["x < 1 ? (x - 2)^2 : x + 3", [], "1"],
  ["max(abs(x + y - 0.3), abs(x - y), abs(x - 1))", [], "0.425"],
])("the minimum of %s subject to %j is %s", (source, constraints, expected) => {
  const { minimum, converged } = minimize(source, SQUARE, { constraints });
  expect([encloses(minimum, expected), converged]).toEqual([true, true]);
  const { maximum } = maximize(`-(${source})`, SQUARE, { constraints });
  expect([encloses(maximum, `-(${expected})`), wid(maximum) <= 1e-10]).toEqual([true, true]);
});

test("equations in variables of very different sizes", () => {
  const { minimum, converged } = minimize(
    "1e-9*x + 1e9*y",
    { x: [1e8, 1e10], y: [1e-10, 1e-8] },
    { constraints: ["x*y = 1.1"] },
  );
  expect([encloses(minimum, "2*sqrt(1.1)"), converged]).toEqual([true, true]);
});

test("one constraint on many variables, with the place of the maximum first", () => {
  const names = ["a", "b", "c", "d", "f", "g"];
  const { maximum, boxes, converged } = maximize(
    names.map((p) => `- ${p}*log(${p})`).join(" "),
    Object.fromEntries(names.map((p) => [p, [1e-9, 1]])),
    { constraints: [`${names.join(" + ")} = 1`], maxSteps: 2000 },
  );
  expect([encloses(maximum, "log(6)"), converged]).toEqual([true, true]);
  for (const side of Object.values(boxes[0]))
    expect([isMember(1 / 6, side), wid(side) < 1e-4]).toEqual([true, true]);
});

test("no feasible point gives an empty answer", () => {
  const constraints = ["x^2 + y^2 <= 1", "x + y >= 1.5"];
  expect(minimize("x", SQUARE, { constraints })).toEqual({ minimum: EMPTY, boxes: [], converged: true });
  expect(maximize("x", SQUARE, { constraints: ["y > 2"] })).toEqual({
    maximum: EMPTY,
    boxes: [],
    converged: true,
  });
});

test.each([
  [["x^2 + y^2 <= 1", "x + y >= sqrt(2) + 1e-30"]],
  [["x + y <= 0.3", "x + y >= 0.3 + 1e-30"]],
  [["x + y = 0.3", "x + y = 0.3 + 1e-30"]],
  [["x^2 + y^2 = 1", "x + y = sqrt(2) + 1e-30"]],
  [["x + y = 4 + 1e-30"]],
  [["floor(x) + x = 0.999 + y^2/1e40 + 0.001 + 1e-30"]],
])("no upper bound counts when %j fails by less than rounding shows", (constraints) => {
  let least = Infinity;
  const onProgress = ({ minimum }) => {
    if (minimum.lo <= minimum.hi) least = Math.min(least, minimum.hi);
  };
  try {
    minimize("x", SQUARE, { constraints, maxSteps: 100, onProgress });
  } catch (error) {
    expect(error.message).toMatch(/no point could be proved to meet the equality constraints/);
  }
  expect(least).toBe(Infinity);
});

test("an equation that follows from the others is an error that says so", () => {
  expect(() => minimize("x^2 + y^2", SQUARE, { constraints: ["x + y = 0.3", "2x + 2y = 0.6"] })).toThrow(
    /^minimize: no point could be proved to meet the equality constraints exactly. That happens if one follows from the others/,
  );
});

test("an end of the box that is no double is not stepped over", () => {
  for (const x of [["pi", 4], "[pi, 4]"]) expect(minimize("x", { x }).minimum.hi).toBeGreaterThan(Math.PI);
  for (const x of [[0, "0.1"], "[0, 0.1]", "0.05 ± 0.05"])
    expect(maximize("x", { x }).maximum.lo).toBeLessThan(0.1);
});

// Each term is at least 0 at a feasible point, and all are 0 at the planted one. Beside it, infeasible points go lower.
test("a planted minimum on the edge of its constraints is kept at every budget", () => {
  let reached = 0;
  for (let i = 0; i < 70 * EFFORT; i++) {
    const names = ["x", "y", "z", "w"].slice(0, pick([2, 2, 3, 4]));
    const place = Object.fromEntries(
      names.map((name) => [name, pick([0, 1, 4 * random() - 2, 4 * random() - 2])]),
    );
    const vanishing = () => {
      const leaves = names.map((_, k) => `#${k}`);
      const shape = `${smooth(pick([0, 1, 2]), leaves)} + 0.3*${pick(leaves)}`;
      return `(${fill(shape, ...names)} - (${fill(shape, ...Object.values(place).map(exactly))}))`;
    };
    const sides = Array.from({ length: pick([0, 1, 1, 2]) }, vanishing);
    const constraints = sides.map((side) => `${side} ${pick([">=", ">=", "="])} 0`);
    const bowl = () =>
      pick([`${vanishing()}^2`, `${vanishing()}^2/3`, `abs(${vanishing()})`, `(cosh(${vanishing()}) - 1)`]);
    const source = [...sides.map((side) => `${pick(["0.1", "2"])}*${side}`), ...names.map(bowl)].join(" + ");
    const box = Object.fromEntries(names.map((name) => [name, around(place[name], [0, 0.01, 1, 1, 3])]));
    const context = JSON.stringify({ source, constraints, box, place });
    const onProgress = ({ minimum }) => expect(isMember(0, minimum), context).toBe(true);
    try {
      const { minimum, boxes } = minimize(source, box, {
        constraints,
        maxSteps: pick([0, 1, 8, 40]),
        onProgress,
      });
      expect([isMember(0, minimum), holds(boxes, place)], context).toEqual([true, true]);
      reached += minimum.hi < 1e-6;
    } catch (error) {
      if (!/^minimize: no point could be proved/.test(error.message)) throw error;
    }
  }
  expect(reached).toBeGreaterThan(20 * EFFORT);
});

test("a convex function of many variables needs few steps, and so does a fit", () => {
  const names = Array.from({ length: 12 }, (_, i) => `x${i}`);
  const chain = names.map((x, i) => `(${x} - 1)^2${i > 0 ? ` - ${x}*${names[i - 1]}` : ""}`).join(" + ");
  const found = minimize(chain, Object.fromEntries(names.map((x) => [x, [-200, 200]])), {
    maxSteps: 20,
    tolerance: 1e-6,
  });
  expect([isMember((-12 * 16 * 11) / 6, found.minimum), found.converged]).toEqual([true, true]);

  // Two readings at each time, 0.01 above and below the curve.
  const residuals = [0, 1, 2, 3, 4].flatMap((t) =>
    ["+", "-"].map((sign) => `(a*exp(-b*${t}) + c - (3*exp(-${t}) + 1 ${sign} 0.01))^2`),
  );
  const fit = minimize(residuals.join(" + "), { a: [0, 10], b: [0, 5], c: [-5, 5] }, { maxSteps: 200 });
  expect([encloses(fit.minimum, "0.001"), fit.converged, holds(fit.boxes, { a: 3, b: 1, c: 1 })]).toEqual([
    true,
    true,
    true,
  ]);
});

test("the real power, and an unknown named like a constant", () => {
  expect(minimize("pow(x, 3)", { x: [-2, 2] }).minimum).toEqual(point(-8));
  expect(minimize("E^2 - E", { E: [0, 1] }).minimum).toEqual(point(-0.25));
});

test("bad constraints are named", () => {
  expect(() => minimize("x", SQUARE, { constraints: ["z < 1"] })).toThrow(
    'minimize: the variable "z" is not bound',
  );
  expect(() => maximize("x", SQUARE, { constraints: [(x) => x] })).toThrow(
    /^maximize: constraints\[0\] must be text/,
  );
  expect(() => minimize("x", SQUARE, { constraints: 1 })).toThrow(/^minimize: constraints must be an array/);
  expect(() => minimize("x", SQUARE, ["x > 1"])).toThrow(/Give constraints as/);
});
