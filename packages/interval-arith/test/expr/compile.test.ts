import { describe, expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import * as decorated from "../../src/decorated/index.ts";
import { compile } from "../../src/expr/index.ts";
import * as I from "../../src/index.ts";
import { around, CALLS, coordinate, EFFORT, fill, pick, template } from "./samples.ts";

const { interval, point, EMPTY, ENTIRE } = I;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, x]) => [name, change(x, name)]));
const anyPoint = () => ({ x: coordinate(), y: coordinate(), z: coordinate() });
const isContinuous = (f, box) => ["com", "dac"].includes(f.evaluateDecorated(box).decoration);

/** Checks the mean-value form between two points of a box. Returns whether it applied. */
function checkSlopes(f) {
  const from = anyPoint();
  const box = mapValues(from, (x) => around(x, [0, 0.01, 0.25, 1, 3]));
  if (!isContinuous(f, box)) return false;
  const to = mapValues(box, (x) => pick([x.lo, x.hi, I.mid(x)]));
  const change = I.sub(f.evaluate(mapValues(to, point)), f.evaluate(mapValues(from, point)));
  const terms = Object.entries(f.gradient(box)).map(([name, slope]) =>
    I.mul(slope, I.sub(point(to[name]), point(from[name]))),
  );
  if (
    I.disjoint(
      change,
      terms.reduce((sum, term) => I.add(sum, term), I.ZERO),
    )
  )
    expect.fail(JSON.stringify([f.source, box, from, to]));
  return true;
}

/** Checks that contraction keeps a point whose value is in the target. Returns whether it applied. */
function checkContraction(f) {
  const kept = anyPoint();
  const value = f.evaluateDecorated(mapValues(kept, point));
  if (value.decoration === "trv") return false;
  const target = I.add(decorated.intervalPart(value), around(0, [0, 0, 0, 0.5, Infinity]));
  const box = mapValues(kept, (x) => around(x));
  const narrowed = f.contract(box, target);
  const isRight = (name) => I.isMember(kept[name], narrowed[name]) && I.subset(narrowed[name], box[name]);
  if (!Object.keys(box).every(isRight)) expect.fail(JSON.stringify([f.source, box, kept, target]));
  return true;
}

const timesApplied = (count, check) => Array.from({ length: count * EFFORT }, check).filter(Boolean).length;

describe.each(CALLS)("%s", (source) => {
  const f = compile(source);

  test("has a gradient that encloses its slopes", () => {
    expect(timesApplied(200, () => checkSlopes(f))).toBeGreaterThan(5);
  });

  test("has a gradient that matches a difference quotient at a smooth point", () => {
    const at = { x: /^aco(sh|th)/.test(source) ? 1.3 : 0.3, y: 0.7, z: 2 };
    for (const [name, partial] of Object.entries(f.gradient(mapValues(at, point)))) {
      const shifted = (by) => I.mid(f.evaluate(mapValues({ ...at, [name]: at[name] + by }, point)));
      const quotient = (shifted(1e-6) - shifted(-1e-6)) / 2e-6;
      expect(I.mag(I.sub(partial, point(quotient)))).toBeLessThan(1e-6);
    }
  });

  test("loses no solution to contraction", () => {
    expect(timesApplied(150, () => checkContraction(f))).toBeGreaterThan(5);
  });

  test("is contracted toward a solution", () => {
    const at = mapValues({ x: /^aco(sh|th)/.test(source) ? 1.3 : 0.3, y: 0.7, z: 2 }, point);
    const box = {
      ...at,
      x: /^(sign|ceil|floor|trunc|round)/.test(source) ? interval(-9, 9) : I.add(at.x, interval(-0.2, 0.2)),
    };
    const isFlat = source === "x^0" || source === "max(x, y)";
    expect(I.equal(f.contract(box, f.evaluate(at)).x, box.x)).toBe(isFlat);
  });
});

test("compound expressions keep their slopes and their solutions", () => {
  const anyExpression = () => compile(fill(template(3, ["#0", "#0", "#1", "2", "0.1"]), "x", "y"));
  expect(timesApplied(1500, () => checkSlopes(anyExpression()))).toBeGreaterThan(300);
  expect(timesApplied(1500, () => checkContraction(anyExpression()))).toBeGreaterThan(300);
});

test("evaluation is the same as calling the functions", () => {
  const [x, y] = [interval(-1, 2), interval(0, 1)];
  expect(compile("x^2 - 0.1*sin(y)").evaluate({ x, y })).toEqual(
    I.sub(I.sqr(x), I.mul(I.parse("0.1"), I.sin(y))),
  );
  expect(compile("x*x").evaluate({ x })).toEqual(interval(-2, 4));
  expect(compile("x + 1").evaluate({ x: EMPTY })).toEqual(EMPTY);
});

test("decorations report domains, jumps and the inputs' history", () => {
  const decorationOf = (source, x) => compile(source).evaluateDecorated({ x }).decoration;
  expect(
    ["exp(x)", "sqrt(x)", "floor(x)", "0*(1/x)"].map((source) => decorationOf(source, interval(-1, 1))),
  ).toEqual(["com", "trv", "def", "trv"]);
  expect([ENTIRE, 1, decorated.setDec(I.ONE, "def"), decorated.NAI].map((x) => decorationOf("x", x))).toEqual(
    ["dac", "com", "def", "ill"],
  );
});

test("a variable's value comes back as an interval of this package", () => {
  const x = { lo: -0, hi: 1, decoration: "def" };
  expect(compile("x").evaluateDecorated({ x })).toStrictEqual(decorated.parse("[0, 1]_def"));
});

test("gradients at kinks, edges and outside the domain", () => {
  const slope = (source, x) => compile(source).gradient({ x }).x;
  expect([slope("abs(x)", interval(-1, 1)), slope("abs(x)", 0), slope("abs(x)", interval(0, 1))]).toEqual([
    interval(-1, 1),
    interval(-1, 1),
    I.ONE,
  ]);
  expect([slope("sqrt(x)", interval(0, 1)), slope("sqrt(x)", 0), slope("sqrt(x)", -1)]).toEqual([
    interval(0.5, Infinity),
    ENTIRE,
    EMPTY,
  ]);
  for (const source of ["cbrt(x^3)", "cbrt(x)^3", "sqrt(x)*sqrt(x)", "-2*cos(sqrt(x))", "x^1.0"])
    expect(I.isMember(1, slope(source, 0)), source).toBe(true);
  expect(I.isMember(1, compile("x^y").gradient({ x: 0, y: interval(1, 2) }).x)).toBe(true);
  expect(slope("x^2 + sqrt(0)", 3)).toEqual(point(6));
});

test("contraction narrows, chains, and empties what is impossible", () => {
  const env = Object.freeze({ x: interval(0, 10), y: interval(3, 4), other: 7 });
  expect(compile("x^2 + y^2").contract(env, 25)).toEqual({ x: interval(3, 4), y: env.y, other: point(7) });
  expect(compile("x + y").contract(env, -1)).toEqual({ x: EMPTY, y: EMPTY, other: point(7) });
  expect(compile("sqrt(x)").contract({ x: ENTIRE }, ENTIRE)).toEqual({ x: interval(0, Infinity) });
});

test("another arithmetic gets the same operations", () => {
  const big = withPrecision(200);
  const rump = compile("333.75*b^6 + a^2*(11*a^2*b^2 - b^6 - 121*b^4 - 2) + 5.5*b^8 + a/(2*b)");
  const value = rump.evaluateWith(big, { a: big.point(77617), b: big.point(33096) });
  expect(big.toInterval(value)).toEqual(I.div(-54767, 66192));
  for (const source of CALLS) {
    const { evaluate, evaluateWith } = compile(source);
    expect(big.toInterval(evaluateWith(big, { x: 2, y: 3, z: 4 }))).toEqual(evaluate({ x: 2, y: 3, z: 4 }));
  }
  const text = { parse: (digits) => digits, add: (a, b) => `(${a} plus ${b})` };
  expect(compile("1.50 + x").evaluateWith(text, { x: "y" })).toBe("(1.50 plus y)");
  expect(() => compile("sin(1)").evaluateWith(text)).toThrow(
    new TypeError("evaluateWith: the arithmetic has no function sin"),
  );
});

test("bad bindings are named", () => {
  const { evaluate, evaluateDecorated, contract } = compile("x + 1");
  expect(() => evaluate({ x: 0.1 })).toThrow(
    /^evaluate: x must be an interval or a safe integer.*point\(0.1\)/,
  );
  expect(() => evaluateDecorated({ x: true })).toThrow(/^evaluateDecorated: x must be an interval/);
  expect(() => contract({ x: 1 })).toThrow(/^contract: target must be an interval/);
  for (const env of [null, 3, new Map([["x", 1]])]) expect(() => evaluate(env)).toThrow(TypeError);
});
