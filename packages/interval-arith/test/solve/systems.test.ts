import { toExactDecimal } from "@ulpwise/ieee-core";
import { expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import { compile } from "../../src/expr/index.ts";
import { disjoint, EMPTY, ENTIRE, interval, isMember, subset, wid } from "../../src/index.ts";
import { solve } from "../../src/solve/index.ts";
import { around, coordinate, EFFORT, fill, pick, random, template } from "../expr/samples.ts";

const big = withPrecision(200);
const PLANE = { x: [-10, 10], y: [-10, 10] };
const NAMES = ["x", "y", "z", "w"];

const holds = ({ box }, point) => Object.values(box).every((side, i) => isMember(point[i], side));

/** Expects exactly these solutions, given as constant expressions, each once and all with one status. */
function expectSolutions({ solutions, complete }, status, expected, width = 1e-10) {
  expect(complete).toBe(true);
  expect(solutions.map((solution) => solution.status)).toEqual(expected.map(() => status));
  for (const point of expected) {
    const exact = point.map((text) => compile(String(text)).evaluateWith(big));
    const boxes = solutions.filter(({ box }) =>
      Object.values(box).every((side, i) => big.subset(exact[i], side)),
    );
    expect(boxes, String(point)).toHaveLength(1);
    for (const side of Object.values(boxes[0].box)) expect(wid(side)).toBeLessThanOrEqual(width);
  }
}

// biome-ignore format: one system to a line
test.each([
  [["x^2 + y^2 = 1", "y = x^2"], [["-sqrt((sqrt(5) - 1)/2)", "(sqrt(5) - 1)/2"], ["sqrt((sqrt(5) - 1)/2)", "(sqrt(5) - 1)/2"]]],
  [["x*y = 1", "x + y = 2.5"], [[0.5, 2], [2, 0.5]]],
  [["exp(x) = y", "y = 2"], [["log(2)", 2]]],
  [["tan(x/2) = y", "y = 1"], [["-3*pi/2", 1], ["pi/2", 1], ["5*pi/2", 1]]],
  [["abs(x) + abs(y) = 1", "y = x/2"], [["-2/3", "-1/3"], ["2/3", "1/3"]]],
  [["sqrt(x) + y = 3", "x - y = 3"], [[4, 1]]],
  [["y = (x < 0 ? -1 : x^2 + 1)", "y = 5"], [[2, 5]]],
  [["x^2 + y^2 = 25 && y = x + 1", "x > 0"], [[3, 4]]],
  [["x^2 = 1", "y^2 = 1", "x != y", "x < -5 || x >= 1"], [[1, -1]]],
  [["(x - 1)*(x - 1.00000001)", "y - x"], [[1, 1], [1.00000001, 1.00000001]]],
  [["x^2 + y^2 = -1", "x = y"], []],
  [["y = floor(x)", "y = 0.5"], []],
  [["y = 1/x", "x*y = 2"], []],
])("the solutions of %j are proved", (equations, expected) => {
  expectSolutions(solve(equations, PLANE), "unique", expected);
});

test("solutions on cuts, faces and corners are listed once", () => {
  const grid = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]));
  const equations = ["x^3 - x + y^3 - y", "x^3 - x - 2*(y^3 - y)"];
  for (const side of [
    [-1, 1],
    [-1e8, 1e8],
    [-63, 65],
    [-1, 4.0634920634920635],
  ])
    expectSolutions(solve(equations, { x: side, y: side }), "unique", grid, 0);
  expectSolutions(solve(["x*y = 0", "y^2 + x = 2"], { x: [0, 1], y: [1, 2] }), "unique", [[0, "sqrt(2)"]]);
  expectSolutions(solve(["sin(x)", "y = x"], { x: ["-pi", "pi"], y: [-4, 4] }), "unique", [
    ["-pi", "-pi"],
    [0, 0],
    ["pi", "pi"],
  ]);
});

test("a solution on a face is proved where some equations hold all over the face", () => {
  const equations = ["x^2 + y + z = 2", "y + x*z/4 + sin(z)", "z + x*y/4 - y*z"];
  const expected = [["sqrt(2)", 0, 0]];
  expectSolutions(solve(equations, { x: [1, 2], y: [0, 1], z: [-0.1, 0.1] }), "unique", expected);
  const around = { x: [1, 2], y: [-0.1, 0.1], z: [-0.1, 0.1] };
  expectSolutions(solve([...equations, "y >= 0"], around), "unique", expected);
  expectSolutions(solve([...equations, "y > 0"], around), "unique", []);
});

test.each(["1e-20", "1e-40", "1e-300"])("a solution %s outside a face is not proved to be on it", (gap) => {
  const equations = ["x^2 + y + z = 2", `y + x*z/4 + sin(z) + (x^2 + y + z - 2) + ${gap}`, "z + x*y/4 - y*z"];
  const { solutions } = solve(equations, { x: [1, 2], y: [0, 1], z: [-0.1, 0.1] });
  expect(solutions.filter(({ status }) => status === "unique")).toEqual([]);
});

test("a corner solution is proved although its sides differ vastly in width", () => {
  const n = 12;
  const names = Array.from({ length: n }, (_, i) => `u${i}`);
  const shifts = Array.from({ length: 2 * n - 1 }, (_, i) => i - n + 1);
  // Katsura's equations for a magnet.
  const sumAt = (m) =>
    shifts
      .filter((l) => Math.abs(m - l) < n)
      .map((l) => `u${Math.abs(l)}*u${Math.abs(m - l)}`)
      .join(" + ");
  const equations = [
    ...names.slice(0, -1).map((name, m) => `${sumAt(m)} = ${name}`),
    `u0 + 2*(${names.slice(1).join(" + ")}) = 1`,
  ];
  const { solutions } = solve(equations, Object.fromEntries(names.map((name) => [name, [0, 1]])));
  expect(solutions.map(({ status }) => status)).toEqual(["unique", "unique", "unique"]);
});

test("a removable singularity is no solution", () => {
  expectSolutions(solve(["y = sin(x)/x", "y = 0"], { x: [-4, 4], y: [-1, 1] }), "unique", [
    ["-pi", 0],
    ["pi", 0],
  ]);
  expectSolutions(solve(["y = (x^2 - 1)/(x - 1)", "y = 3"], PLANE), "unique", [[2, 3]]);
});

test("a solution just outside the box is not proved to be inside", () => {
  const { solutions } = solve(["sin(x) + y - 1", "y*y = 1"], { x: [3, Math.PI], y: [0, 2] });
  expect(solutions.filter(({ status }) => status === "unique")).toEqual([]);
});

test("solutions in small units are told apart", () => {
  const found = solve(["x^2 - 3e-12x + 2e-24 = 0", "y = 1"], { x: [0, 1e-11], y: [0, 2] });
  expectSolutions(found, "unique", [
    ["1e-12", 1],
    ["2e-12", 1],
  ]);
});

test("unbounded boxes", () => {
  const whole = { x: ENTIRE, y: ENTIRE };
  expectSolutions(solve(["x^2 + y^2 = 25", "y = x + 1"], whole), "unique", [
    [-4, -3],
    [3, 4],
  ]);
  // Overflow leaves a possible box at each infinity, which must not swallow the others.
  const far = solve(["x^2 - y^2 = 1", "x^3 - y = 2"], whole).solutions;
  expect(far.filter(({ status }) => status === "unique")).toHaveLength(2);
  const { solutions } = solve(["x^3 - x^2 = 4", "y = x"], whole);
  expect(solutions.filter((s) => holds(s, [2, 2])).map(({ status }) => status)).toEqual(["unique"]);
});

test.each([
  [["x^2 + y^2 = 1", "y = 1"], [0, 1], 1e-7],
  [["x^2 + y^2 = 2", "x + y = 2"], [1, 1], 1e-6],
  [["x^2 - 2x + 1", "y^2 - 2y + 1"], [1, 1], 1e-6],
  [["x*x - y*y", "x*y"], [0, 0], 1e-9],
  [["x^3 - 3*x^2 + 3*x - 1 + y - x", "y = x"], [1, 1], 1e-4],
])("the multiple solution of %j is possible, once", (equations, point, width) => {
  expectSolutions(solve(equations, PLANE), "possible", [point], width);
});

test("a curve of solutions is possible, and leaves the others their proofs", () => {
  const { solutions, complete } = solve(["(x^2 + y^2 - 1)*(x - 3)", "(x^2 + y^2 - 1)*(y - 4)"], PLANE, {
    maxSteps: 3000,
  });
  expect(complete).toBe(false);
  expect(solutions.map(({ status }) => status)).toEqual(["possible", "unique"]);
  for (const point of [
    [1, 0],
    [0, -1],
    [-1, 0],
    [0, 1],
  ])
    expect(holds(solutions[0], point)).toBe(true);
  const line = solve(["x + y = 1", "2*x + 2*y = 2"], PLANE);
  expect(line.solutions.map(({ status }) => status)).toEqual(["possible"]);
  expect(holds(line.solutions[0], [-9, 10]) && holds(line.solutions[0], [10, -9])).toBe(true);
});

test("a proved solution inside a possible box is still reported", () => {
  const equations = ["(x^2 + y^2 - 1)*(x - 0.25)", "(x^2 + y^2 - 1)*(y - 0.5)"];
  const { solutions } = solve(equations, PLANE, { maxSteps: 1500 });
  expect(solutions.map(({ status, proved }) => [status, proved])).toEqual([
    ["possible", [{ x: interval(0.25, 0.25), y: interval(0.5, 0.5) }]],
  ]);
});

test("a parameter in one equation alone, or an uncertain constant, gives a proof", () => {
  for (const [height, parameters] of [
    ["k", { k: [0, 0.6] }],
    ["[0, 0.6]", {}],
  ]) {
    const { solutions, complete } = solve(["x^2 + y^2 = 1", `y = ${height}`], PLANE, { parameters });
    expect([complete, solutions.map(({ status }) => status)]).toEqual([true, ["unique", "unique"]]);
    expect(subset(interval(0.8, 1), solutions[1].box.x)).toBe(true);
    expect(wid(solutions[1].box.x)).toBeLessThan(0.201);
  }
});

test("an unknown that no equation mentions keeps its range", () => {
  const { solutions } = solve(["x = 1", "x^2 = 1"], { x: [0, 2], y: [3, 4] });
  expect(solutions).toEqual([{ box: { x: interval(1, 1), y: interval(3, 4) }, status: "possible" }]);
});

test("an answer with parameters holds for each value of them, and is close", () => {
  const { solutions, complete } = solve(["x^2 + y^2 = r^2", "y = m*x"], PLANE, {
    parameters: { r: [2, 3], m: "1 ± 0.5" },
  });
  expect([complete, solutions.map(({ status }) => status)]).toEqual([true, ["unique", "unique"]]);
  const { x, y } = solutions[1].box;
  const [least, most] = [
    [2 / Math.hypot(1, 1.5), 1 / Math.hypot(1, 0.5)],
    [3 / Math.hypot(1, 0.5), 4.5 / Math.hypot(1, 1.5)],
  ];
  for (const [i, side] of [x, y].entries()) {
    expect(subset(interval(least[i] + 1e-15, most[i] - 1e-15), side)).toBe(true);
    expect(wid(side)).toBeLessThan(1.01 * (most[i] - least[i]));
  }
});

test.each([
  ["no solution for some values", ["x^2 = k", "y = x"], [-1, 1]],
  ["a solution that leaves the box", ["x = k", "y = x"], [5, 11]],
  ["branches that cross", ["(x - k)*(x + k)", "y = 1"], [-1, 2]],
  ["a condition that fails for some values", ["x = 1", "y = k", "y > x"], [0, 2]],
])("%s gives no proof", (_, equations, k) => {
  const { solutions } = solve(equations, PLANE, { parameters: { k }, maxSteps: 2000 });
  expect(solutions.length).toBeGreaterThan(0);
  expect(solutions.filter(({ status }) => status === "unique")).toEqual([]);
});

function expectDisjoint(solutions, context) {
  for (const [i, a] of solutions.entries())
    for (const b of solutions.slice(0, i))
      expect(
        Object.keys(a.box).some((name) => disjoint(a.box[name], b.box[name])),
        context,
      ).toBe(true);
}

test("a solution planted in random formulas is never lost, at any budget", () => {
  let [planted, proved] = [0, 0];
  for (let i = 0; i < 300 * EFFORT; i++) {
    const names = NAMES.slice(0, pick([1, 2, 2, 3]));
    const point = [...names, "k"].map(coordinate);
    const leaves = [...point.keys(), ...names.keys()].map((j) => `#${j}`).concat("2", "0.1");
    const shared = template(1, leaves);
    const shapes = names.map(
      (_, j) => `${template(pick([1, 2]), [...leaves, shared])} + ${pick([0, 1, 3])}*#${j}`,
    );
    const offsets = shapes.map((shape) => fill(shape, ...point.map(toExactDecimal)));
    if (offsets.some((offset) => compile(offset).evaluateDecorated().decoration === "trv")) continue;
    const equations = shapes.map((shape, j) => `${fill(shape, ...names, "k")} = ${offsets[j]}`);
    const box = Object.fromEntries(
      names.map((name, j) => [name, around(point[j], [0, 1e-9, 0.25, 1, 1, 5, 5, Infinity])]),
    );
    const parameters = { k: around(point[names.length], [0, 0, 0, 0.01]) };
    const options = { parameters, maxSteps: pick([0, 1, 3, 10, 40, 100]), tolerance: pick([0, 1e-10, 0.1]) };
    const { solutions } = solve(equations, box, options);
    const context = JSON.stringify([equations, box, options, point]);
    expect(
      solutions.filter((s) => holds(s, point)),
      context,
    ).toHaveLength(1);
    expect(
      solutions.every((s) => names.every((name) => subset(s.box[name], box[name]))),
      context,
    ).toBe(true);
    expectDisjoint(solutions.slice(0, 10), context);
    planted++;
    proved += solutions.filter(({ status }) => status === "unique").length;
  }
  expect(planted).toBeGreaterThan(100);
  expect(proved).toBeGreaterThan(15);
});

/** A matrix of integers with determinant 1, and its inverse. */
function unimodular(n) {
  const [matrix, inverse] = [0, 1].map(() =>
    Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j))),
  );
  for (let round = 0; round < 2 * n; round++) {
    const [i, j, factor] = [round % n, (round + 1 + Math.floor(random() * (n - 1))) % n, pick([-1, 1])];
    for (let k = 0; k < n; k++) {
      matrix[i][k] += factor * matrix[j][k];
      inverse[k][j] -= factor * inverse[k][i];
    }
  }
  return [matrix, inverse];
}

test("where all solutions are known, a unique box holds exactly one, at any budget", () => {
  const combine = (row, terms) => row.map((factor, j) => `${factor}*(${terms[j]})`).join(" + ");
  for (let i = 0; i < 40 * EFFORT; i++) {
    // Each coordinate u = A x has two roots, at times very near or equal. Another matrix mixes the equations.
    const names = NAMES.slice(0, pick([2, 2, 3]));
    const [[matrix, inverse], [mixer]] = [unimodular(names.length), unimodular(names.length)];
    const pairs = names.map(() =>
      [pick([0, 1, -2, 0.5])].flatMap((u) => [u, u + pick([1, 1, 3, 2 ** -10, 2 ** -40, 0])]),
    );
    const factors = pairs.map((pair, j) =>
      pair.map((u) => `(${combine(matrix[j], names)} - ${toExactDecimal(u)})`).join("*"),
    );
    const corners = pairs.reduce(
      (all, pair) => all.flatMap((rest) => [...new Set(pair)].map((u) => [...rest, u])),
      [[]],
    );
    const reach = pick([1, 2, 8, 100]);
    const points = corners
      .map((u) => inverse.map((row) => row.reduce((sum, factor, j) => sum + factor * u[j], 0)))
      .filter((point) => point.every((x) => Math.abs(x) <= reach));
    const equations = mixer.map((row) => combine(row, factors));
    const box = Object.fromEntries(names.map((name) => [name, [-reach, reach]]));
    for (const maxSteps of [5, 50, 400]) {
      const { solutions } = solve(equations, box, { maxSteps });
      const context = JSON.stringify([equations, reach, maxSteps]);
      for (const point of points)
        expect(
          solutions.filter((s) => holds(s, point)),
          context,
        ).toHaveLength(1);
      const inner = solutions.flatMap(({ proved = [] }) => proved.map((box) => ({ box })));
      for (const solution of [...inner, ...solutions.filter(({ status }) => status === "unique")])
        expect(
          points.filter((point) => holds(solution, point)),
          context,
        ).toHaveLength(1);
    }
  }
});

test("the budget is kept and reported", () => {
  const equations = ["sin(x*y) = 0.3", "cos(x + y^2) = 0.1"];
  const reports = [];
  const { complete } = solve(equations, PLANE, {
    maxSteps: 250,
    onProgress: (report) => reports.push(report),
  });
  expect([complete, reports.map(({ steps }) => steps)]).toEqual([false, [100, 200, 250]]);
  expect(reports[2].pending).toBeGreaterThan(0);
  expect(solve(equations, PLANE, { timeLimit: 0 })).toEqual({
    solutions: [{ box: { x: interval(-10, 10), y: interval(-10, 10) }, status: "possible" }],
    complete: false,
  });
  expect(solve(equations, { x: EMPTY, y: [0, 1] })).toEqual({ solutions: [], complete: true });
});

test("bad arguments are named", () => {
  expect(() => solve(["x + y = 1"], PLANE)).toThrow(
    /as many equations as unknowns, got 1 equation and 2 unknowns \(x, y\)/,
  );
  expect(() => solve(["x = 1", "y = 1", "x = y"], PLANE)).toThrow(/got 3 equations and 2 unknowns/);
  expect(() => solve(["x = 1", "y < 1"], PLANE)).toThrow(/is not an equation/);
  expect(() => solve([], {})).toThrow(RangeError);
  expect(() => solve(["x = z", "y = 1"], PLANE)).toThrow(/"z".*Give it a range in the box/);
  expect(() => solve(["xy = 1", "y = 1"], PLANE)).toThrow("Did you mean x*y?");
  for (const list of ["x + y = 1, x = y", "x + y = 1; x = y"])
    expect(() => solve(list, PLANE)).toThrow("Join several equations or conditions with &&");
  expect(() => solve("x = 1,5", PLANE)).toThrow("decimal point");
  expect(() => solve(["x = 1", "y = 1"], PLANE, { parameters: { x: 1 } })).toThrow(
    /both an unknown and a parameter/,
  );
  expect(() => solve(["x = k"], { x: [0, 1] }, { parameters: { k: EMPTY } })).toThrow(/parameter k is empty/);
  expect(() => solve(["x = 1"], { x: [1, 0] })).toThrow(/x must go from a lower end/);
  for (const equations of [undefined, Math.sin, [1]])
    expect(() => solve(equations, PLANE)).toThrow(TypeError);
  expect(() => solve(["x = 1"], [[0, 1]])).toThrow(TypeError);
});
