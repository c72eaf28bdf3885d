import { expect, test } from "vitest";
import {
  CONTINUOUS,
  DEFINED,
  Derivatives,
  differentiate,
  Engine,
  ProgramBuilder,
  readFormulas,
  readRelations,
  SMOOTH,
  truthOf,
} from "../../src/expr/engine/index.ts";
import * as I from "../../src/index.ts";
import { around, CALLS, coordinate, EFFORT, fill, pick, random, template } from "./samples.ts";

const variables = ["x", "y", "z"];
const programOf = (...sources) => readFormulas("test", sources, { variables });
const flat = (sides) => Float64Array.from(sides.flatMap(({ lo, hi }) => [lo, hi]));
const boxOf = (...bounds) => Float64Array.from(bounds);

/** Checks that the quick mode holds the tight one, claims no more, and loses no point to contraction. */
function checkQuickMode(source, count) {
  const [quick, tight] = ["quick", "tight"].map((mode) => new Engine(programOf(source), mode));
  for (let i = 0; i < count; i++) {
    const point = variables.map(coordinate);
    const box = flat(point.map((x) => around(x)));
    const fail = (what) => expect.fail(`${what}: ${source} on ${box} at ${point}`);
    const flags = [quick.evaluateOne(0, box), tight.evaluateOne(0, box)];
    if (!I.subset(tight.value(0), quick.value(0))) fail("too narrow");
    if (flags[0] & ~flags[1] & (DEFINED | CONTINUOUS)) fail("claims too much");
    if (!(tight.evaluateOne(0, flat(point.map(I.point))) & DEFINED)) continue;
    const { lo, hi } = I.add(tight.value(0), around(0, [0, 0, 0.5, Infinity]));
    const narrowed = box.slice();
    const isKept = (x, axis) => narrowed[2 * axis] <= x && x <= narrowed[2 * axis + 1];
    if (!quick.contract(0, narrowed, lo, hi) || !point.every(isKept)) fail("lost a point");
  }
}

test("the quick mode is sound for each function", () => {
  for (const source of [...CALLS, "x^5", "x^16", "x^17", "x^2.5", "x^-0.5"])
    checkQuickMode(source, 100 * EFFORT);
});

test.each(["sin(x)", "cos(x)", "tan(x)"])(
  "the quick mode holds %s on slivers, near zeros, crests and poles too",
  (source) => {
    const [quick, tight] = ["quick", "tight"].map((mode) => new Engine(programOf(source), mode));
    for (let i = 0; i < 2000 * EFFORT; i++) {
      const lo =
        (pick([0, 1, 2, -3, 1001]) * Math.PI) / 2 + (random() - 0.5) * 2 ** -pick([0, 8, 18, 20, 38, 50]);
      const box = boxOf(lo, lo + pick([0, 2 ** -50, 2 ** -41, 2 ** -40]), 0, 0, 0, 0);
      const flags = [quick.evaluateOne(0, box), tight.evaluateOne(0, box)];
      if (!I.subset(tight.value(0), quick.value(0)) || flags[0] !== flags[1])
        expect.fail(`${source} on ${box}`);
    }
  },
);

test("the quick mode is sound for compound formulas", () => {
  for (let i = 0; i < 400 * EFFORT; i++)
    checkQuickMode(fill(template(pick([2, 3]), ["#0", "#1", "2", "0.1"]), "x", "y"), 6);
});

test.each([
  ["x*y", [0, 1, 0, 2], 0],
  ["x^2 + y^4", [-1, 1, -1, 1], 0],
  ["x - y", [1, 2, 0, 1], 0],
  ["sqrt(x)/y", [0, 1, 1, 2], 0],
])("the quick mode keeps the zero bound of %s", (source, box, lo) => {
  const engine = new Engine(programOf(source), "quick");
  engine.evaluate(boxOf(...box));
  expect(engine.lo(0) + 0).toBe(lo);
});

test.each([
  ["x^-2", [1, 1e155]],
  ["x^-16", [-2e19, -1]],
  ["-x^-1", [-Number.MAX_VALUE, -1]],
])("the quick mode keeps %s positive where the opposite power overflows", (source, box) => {
  const engine = new Engine(programOf(source), "quick");
  engine.evaluate(boxOf(...box));
  expect(engine.lo(0)).toBeGreaterThan(0);
});

test.each([
  ["sin(x)", [0.5, 0.5], [0, 3], [Math.PI / 6, (5 * Math.PI) / 6]],
  ["cos(x)", [0, 0], [-7, 2], [(-3 * Math.PI) / 2, Math.PI / 2]],
  ["x^3", [-8, 27], [-9, 9], [-2, 3]],
  ["x^6", [1, 64], [-0.5, 9], [1, 2]],
  ["x^0.5", [2, 3], [-9, 99], [4, 9]],
])("the quick mode contracts %s nearly as far as can be", (source, target, side, expected) => {
  const box = boxOf(...side);
  expect(new Engine(programOf(source), "quick").contract(0, box, ...target)).toBe(true);
  expect([...box]).toEqual(expected.map((bound) => expect.closeTo(bound, 12)));
});

test("flags tell kinks from jumps and gaps", () => {
  const engine = new Engine(programOf("exp(x)", "abs(x)", "floor(x)", "1/x", "x + abs(0)"), "quick");
  engine.evaluate(boxOf(-1, 1));
  const count = (output) =>
    [DEFINED, CONTINUOUS, SMOOTH].filter((flag) => engine.flags(output) & flag).length;
  expect([0, 1, 2, 3, 4].map(count)).toEqual([3, 2, 1, 0, 3]);
});

test("formulas share their steps, and each reads only its own variables", () => {
  const program = programOf("sin(x*y) + 1", "z*sin(x*y)", "y");
  expect(program.steps.filter(({ operation }) => operation === "sin")).toHaveLength(1);
  const engine = new Engine(program, "quick");
  expect([0, 1, 2].map((output) => engine.axesOf(output))).toEqual([[0, 1], [0, 1, 2], [1]]);
});

test("the Jacobian comes row by row, without the parameters", () => {
  const derivatives = new Derivatives(programOf("x*y*z", "x^2"), "tight", 2);
  const out = new Float64Array(8);
  derivatives.jacobian(boxOf(1, 2, 3, 4, 5, 5), out);
  expect([...out]).toEqual([15, 20, 5, 10, 2, 4, 0, 0]);
  const slopes = [];
  expect(derivatives.gradientAt(0, [2, 3, 5], slopes)).toBe(30);
  expect(slopes).toEqual([15, 10]);
});

test("a derivative can be differentiated again", () => {
  const program = programOf("x^3*log(y) + abs(x)");
  const builder = ProgramBuilder.from(program);
  const first = differentiate(builder, program.outputs, 0);
  const engine = new Engine(builder.finish([...differentiate(builder, first, 1), ...first]), "tight");
  engine.evaluate(boxOf(2, 2, 4, 4));
  expect(engine.value(0)).toEqual(I.point(3));
  engine.evaluate(boxOf(-1, 1, 4, 4));
  expect(engine.flags(1) & CONTINUOUS).toBe(0);
});

test.each([
  ["x < 3", true],
  ["x < 2", undefined],
  ["!(x > 2)", true],
  ["0 < x <= 2", true],
  ["x = 3 || x != 0", true],
  ["!(x < 3 && x > 0)", false],
  ["x - 5", false],
  ["sqrt(x - 1.5) >= 0", undefined],
  ["sqrt(-x) != 1", false],
  ["0.1 + 0.2 == 0.3", true],
  ["0.1 != 0.1", false],
  ["x = x < 5 ? 7 : x", false],
])("on [1, 2], %s is %s", (source, truth) => {
  const { program, relations } = readRelations("test", [source], { variables });
  const engine = new Engine(program, "tight");
  engine.evaluate(boxOf(1, 2));
  expect(truthOf(relations[0], engine)).toBe(truth);
});
