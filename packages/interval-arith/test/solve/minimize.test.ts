import { toExactDecimal } from "@ulpwise/ieee-core";
import { expect, test } from "vitest";
import { compile } from "../../src/expr/index.ts";
import { EMPTY, ENTIRE, hull, interval, isMember, mid, parse, point, subset, wid } from "../../src/index.ts";
import { minimize } from "../../src/solve/index.ts";
import { around, coordinate, EFFORT, fill, pick, template } from "../expr/samples.ts";

const SIAM =
  "exp(sin(50*x)) + sin(60*exp(y)) + sin(70*sin(x)) + sin(sin(80*y)) - sin(10*(x+y)) + (x^2+y^2)/4";
const SIAM_MINIMUM = parse("-3.306868647475237280076");
const square = (side) => ({ x: side, y: side });
const FIVE = square(interval(-5, 5));
const holds = (boxes, x, y) => boxes.some((box) => isMember(x, box.x) && isMember(y, box.y));

test.each([interval(-1, 1), ENTIRE])("problem 4 of the SIAM challenge, on %s squared", (side) => {
  const { minimum, boxes, converged } = minimize(SIAM, square(side), { tolerance: 1e-10, maxSteps: 1000 });
  expect(converged).toBe(true);
  expect(subset(SIAM_MINIMUM, minimum)).toBe(true);
  expect(wid(minimum)).toBeLessThanOrEqual(1e-10);
  expect(holds(boxes, -0.0244030796943752, 0.210612427155356)).toBe(true);
  expect(wid(hull(boxes.map(({ x }) => x)))).toBeLessThan(1e-5);
});

test.each([
  ["100*(y - x^2)^2 + (1 - x)^2", 0, [[1, 1]]],
  [
    "(x^2 - 1)^2 + (y^2 - 4)^2",
    0,
    [
      [1, 2],
      [-1, 2],
      [1, -2],
      [-1, -2],
    ],
  ],
  ["x + y", -10, [[-5, -5]]],
  [
    "x*y",
    -25,
    [
      [-5, 5],
      [5, -5],
    ],
  ],
  ["abs(x + 0.078125) + abs(y)", 0, [[-0.078125, 0]]],
  ["max(x + y, x - y, -x)", 0, [[0, 0]]],
  ["x + sqrt(1 - x^2 - y^2)", -1, [[-1, 0]]],
  ["sqrt(x) + y^2 - y", -0.25, [[0, 0.5]]],
  ["20 + x^2 - 10*cos(2*pi*x) + y^2 - 10*cos(2*pi*y)", 0, [[0, 0]]],
])("the minimum of %s, and every minimiser", (source, least, points) => {
  const { minimum, boxes, converged } = minimize(source, FIVE);
  expect([converged, isMember(least, minimum)]).toEqual([true, true]);
  for (const [x, y] of points) expect(holds(boxes, x, y)).toBe(true);
  for (const box of boxes)
    expect(points.some(([x, y]) => Math.hypot(mid(box.x) - x, mid(box.y) - y) < 1e-3)).toBe(true);
});

test("jumps, poles, flat stretches and infima that are not reached", () => {
  const on = (source, x) => minimize(source, { x });
  expect(on("x - floor(x)", FIVE.x)).toMatchObject({ minimum: point(0), converged: true });
  expect(isMember(-1, on("floor(x) - x", FIVE.x).minimum)).toBe(true);
  expect(on("1/x", FIVE.x)).toMatchObject({ minimum: { lo: -Infinity }, converged: false });
  expect(on("x", ENTIRE)).toMatchObject({ minimum: { lo: -Infinity }, converged: false });
  expect(on("exp(x)", ENTIRE)).toMatchObject({ minimum: { lo: 0 }, converged: true });
  expect(on("sin(x)", ENTIRE)).toMatchObject({ minimum: { lo: -1 }, converged: true });
  expect(on("3", FIVE.x)).toEqual({ minimum: point(3), boxes: [{ x: FIVE.x }], converged: true });
});

test("an expression that has no value has an empty minimum", () => {
  const none = { minimum: EMPTY, boxes: [], converged: true };
  expect(minimize("sqrt(-1 - x^2)", FIVE)).toEqual(none);
  expect(minimize("x", { x: 1, y: EMPTY })).toEqual(none);
  // Undefined everywhere, though rounding hides that: no value may count as reached.
  expect(minimize("x + sqrt(0.1 - 0.1 - 1e-30)", FIVE, { maxSteps: 50 }).minimum.hi).toBe(Infinity);
});

test("a tolerance below the rounding error ends the search early, unconverged", () => {
  let steps = 0;
  const { minimum, converged } = minimize("x^2 - 0.2*x", FIVE, {
    tolerance: 0,
    onProgress: (progress) => ({ steps } = progress),
  });
  expect([converged, subset(parse("-0.01"), minimum), wid(minimum) < 1e-16, steps < 1000]).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test("a spent budget, and every report on the way, still enclose the minimum", () => {
  for (const maxSteps of [0, 1, 10, 110]) {
    const reports = [];
    // The last term is 0, but interval arithmetic is slow to see that.
    const { minimum, converged } = minimize(`${SIAM} + 1000*(sin(x*y)^2 + cos(x*y)^2 - 1)`, FIVE, {
      maxSteps,
      onProgress: (progress) => reports.push(progress),
    });
    expect([converged, subset(SIAM_MINIMUM, minimum)]).toEqual([false, true]);
    expect(reports.map(({ steps }) => steps)).toEqual(maxSteps > 100 ? [100, maxSteps] : [maxSteps]);
    expect(reports.every((report) => subset(minimum, report.minimum))).toBe(true);
  }
});

test("no sample undercuts the minimum, and planted minimisers are kept", () => {
  let planted = 0;
  for (let i = 0; i < 400 * EFFORT; i++) {
    const [shape, x, y] = [
      template(pick([1, 2, 3]), ["#0", "#0", "#1", "#1", "2", "0.1"]),
      coordinate(),
      coordinate(),
    ];
    const offset = fill(shape, toExactDecimal(x), toExactDecimal(y));
    const sample = compile(offset).evaluateDecorated();
    if (sample.decoration === "trv") continue;
    const [source, box, options] = [
      fill(shape, "x", "y"),
      { x: around(x), y: around(y) },
      { maxSteps: pick([2, 40]) },
    ];
    const context = `${source} at ${x}, ${y} on ${JSON.stringify(box)}`;
    expect(minimize(source, box, options).minimum.lo, context).toBeLessThanOrEqual(sample.hi);
    const { minimum, boxes } = minimize(`${pick(["abs", "sqr"])}(${source} - ${offset}) - 1`, box, options);
    expect([isMember(-1, minimum), holds(boxes, x, y)], context).toEqual([true, true]);
    planted++;
  }
  expect(planted).toBeGreaterThan(150);
});

test("names", () => {
  expect(minimize("e + __proto__", { e: 1, ["__proto__"]: interval(2, 3) }).minimum).toEqual(point(3));
  expect(() => minimize("x + z", FIVE)).toThrow(new RangeError('minimize: the variable "z" is not bound'));
  expect(() => minimize("x", { x: 0.5 })).toThrow(/^minimize: x must be an interval/);
  expect(() => minimize("x")).toThrow(TypeError);
});
