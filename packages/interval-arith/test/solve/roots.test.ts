import { toExactDecimal } from "@ulpwise/ieee-core";
import { expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import { compile } from "../../src/expr/index.ts";
import { EMPTY, ENTIRE, interval, isMember, parse, SQRT2, subset, wid } from "../../src/index.ts";
import { roots } from "../../src/solve/index.ts";
import { around, coordinate, EFFORT, fill, pick, random, template } from "../expr/samples.ts";

const WILKINSON = Array.from({ length: 20 }, (_, i) => `(x - ${i + 1})`).join("*");
const big = withPrecision(200);
const TEN = interval(-10, 10);

/** Expects exactly these roots, given as constant expressions, all with one status. */
function expectRoots(found, status, expected, width = 1e-10) {
  expect(found.map((root) => root.status)).toEqual(expected.map(() => status));
  for (const [i, root] of found.entries()) {
    expect(
      big.subset(compile(String(expected[i])).evaluateWith(big), root.interval),
      String(root.interval),
    ).toBe(true);
    expect(wid(root.interval)).toBeLessThanOrEqual(width);
  }
}

test.each([interval(0, 21), interval(1, 20), interval(-107, 149), ENTIRE])(
  "all of Wilkinson's roots are proved on %s",
  (domain) => {
    expectRoots(
      roots(WILKINSON, domain),
      "unique",
      Array.from({ length: 20 }, (_, i) => i + 1),
    );
  },
);

test.each([
  ["x^2 - 2", ["-sqrt(2)", "sqrt(2)"]],
  ["x^3 - x", [-1, 0, 1]],
  ["x*x - 100", [-10, 10]],
  ["tan(x/2)", ["-2*pi", 0, "2*pi"]],
  ["sin(x/2)/x", ["-2*pi", "2*pi"]],
  ["1/x - 3", ["1/3"]],
  ["abs(x - 0.1) - 1", [-0.9, 1.1]],
  ["max(x, 2*x) + min(x, 0)", [0]],
  ["sqrt(1 - x^2)", [-1, 1]],
  ["sqrt(x)*(x - 0.3)", [0, 0.3]],
  ["cbrt(x - 0.1)", [0.1]],
  ["x*log(x)", [1]],
  ["x + floor(x) - 2.5", [1.5]],
  ["(x - 1)*(x - 1.00000001)", [1, 1.00000001]],
  ["(x + 0.15625)*(x - 5)", [-0.15625, 5]],
  ["x^2.0 - 4", [-2, 2]],
  ["pow(x, 6/2) = -8", [-2]],
  ["2x + 1 = x", [-1]],
  ["(x^2 - 1)/(x - 1) = 3", [2]],
  ["sin(x/2)/x", ["-2*pi", "2*pi"]],
  ["x^2 = 2 && x > 0", ["sqrt(2)"]],
  ["x^3 = x && x >= 0", [0, 1]],
  ["x^3 = x && x > 0", [1]],
  ["x < 0 ? x + 3 : x^2 - 4", [-3, 2]],
])("the roots of %s are proved", (source, expected) => {
  expectRoots(roots(source, TEN), "unique", expected);
});

test.each([
  "1/x",
  "1/(x - 0.1)",
  "1/(x*x - 2)",
  "sec(x)",
  "x/abs(x)",
  "sign(x) - 0.5",
  "floor(x) - 0.5",
  "floor(x) + x - 1.5",
  "atan2(x, -1)",
  "atan(1/x)",
  "sqrt(x) + 1e-30",
  "x + 1 + 0*log(x)",
  "x^2 + 1e-300",
  "3",
  "sqrt(-1)",
  "x < 1 ? -1 : 1",
  "x = 1 && x > 2",
])("%s has no root", (source) => {
  expect(roots(source, TEN)).toEqual([]);
});

test.each([
  "x - floor(x) - 1",
  "1/x - 1/x^3 + 1/x^3",
  "(x - 0.1)^2/(x - 0.1)",
  "x + 0*sqrt(0.1 - 0.1 - 1e-30)",
])("%s has no proved root where it only nears zero, or may be undefined", (source) => {
  expect(roots(source, TEN, { maxSteps: 500 }).filter(({ status }) => status === "unique")).toEqual([]);
});

test.each([
  ["x^2", [0], 0],
  ["(x - 1)^2", [1], 0],
  ["x*x", [0], 1e-10],
  ["(x - 0.1)^2", [0.1], 1e-10],
  ["abs(x)", [0], 0],
  ["1 - cos(x)", ["-2*pi", 0, "2*pi"], 1e-10],
  ["x^2 - 2*x + 1", [1], 1e-7],
  ["x - sin(x)", [0], 1e-7],
  ["x^3 - 3*x^2 + 3*x - 1", [1], 1e-4],
])("each multiple root of %s is kept once, as possible", (source, expected, width) => {
  expectRoots(roots(source, TEN), "possible", expected, width);
});

test.each([
  ["x - x", TEN],
  ["0*x", TEN],
  ["0", TEN],
  ["max(x, 0)", interval(-10, 0)],
  ["floor(x)", interval(0, 1)],
  ["sin(x)^2 + cos(x)^2 - 1", TEN],
])("a stretch on which %s is zero is one possible root", (source, stretch) => {
  expect(roots(source, TEN, { maxSteps: 1000 })).toEqual([{ interval: stretch, status: "possible" }]);
});

/** The polynomial with these integer roots, multiplied out. */
function expanded(zeros) {
  const times = (terms, zero) => [...terms, 0n].map((term, i) => term - BigInt(zero) * (terms[i - 1] ?? 0n));
  return zeros
    .reduce(times, [1n])
    .map((term, i) => `${term}*x^${zeros.length - i}`)
    .join(" + ");
}

test.each([
  [expanded([1, 1, 1, 1]), [1], 1e-3],
  [expanded([3, 3, 3, 3, 3]), [3], 0.02],
  [expanded([-3, -3, -3, -3, 2, 2, 2, 2]), [-3, 2], 2e-3],
  [expanded(Array(12).fill(1)), [1], 0.3],
  ["cos(x) - 1 + x^2/2", [0], 1e-3],
  ["exp(x) - 1 - x - x^2/2 - x^3/6", [0], 1e-3],
])("cancelling terms cost few steps: %s", (source, expected, width) => {
  expectRoots(roots(source, TEN, { maxSteps: 400 }), "possible", expected, width);
});

test("the roots of an ill-conditioned polynomial are proved", () => {
  const zeros = Array.from({ length: 15 }, (_, i) => i + 1);
  expectRoots(roots(expanded(zeros), interval(0, 21), { maxSteps: 600 }), "unique", zeros, 1e-3);
});

test.each([
  ["x/(1 + x^2) - 0.3", ["1/3", 3]],
  ["x/(1 + x^2) + 0.3", [-3, "-1/3"]],
  ["1/x - 1/x^2", [1]],
])("overflow far away does not swallow the roots of %s", (source, expected) => {
  const proved = roots(source, ENTIRE).filter(({ status }) => status === "unique");
  expectRoots(proved, "unique", expected);
});

test("the ends of the domain", () => {
  expectRoots(roots("sin(x)", interval(0, 4)), "unique", [0, "pi"]);
  expectRoots(roots("x - 1", 1), "unique", [1]);
  expect(roots("sin(x)", interval(1, Math.PI)).filter(({ status }) => status === "unique")).toEqual([]);
  expect(roots("x*x - 2", interval(0, SQRT2.lo)).filter(({ status }) => status === "unique")).toEqual([]);
  expect(roots("x", EMPTY)).toEqual([]);
});

test("unbounded domains", () => {
  expect(roots("exp(x)", ENTIRE)).toEqual([]);
  expect(roots("x^5 - 3*x + 1", ENTIRE).map(({ status }) => status)).toEqual(["unique", "unique", "unique"]);
  expect(roots("x - 1e300", ENTIRE)).toEqual([{ interval: parse("1e300"), status: "unique" }]);
  expect(roots("x - 1e999", ENTIRE)).toEqual([{ interval: parse("1e999"), status: "possible" }]);
});

test("the unknown may be named like a constant", () => {
  const [kepler, ...others] = roots("E - 0.5*sin(E) - 1", [0, 3]);
  expect([kepler.status, others]).toEqual(["unique", []]);
  expect(kepler.interval.lo).toBeCloseTo(1.49870113351785, 13);
  expect(roots("E - e*sin(E) - 1", [0, 3], { parameters: { e: "0.5" } })).toEqual([kepler]);
  expectRoots(roots("e^2 = pi", ["0", "2pi"]), "unique", ["sqrt(pi)"]);
  expectRoots(roots("x - E", TEN), "unique", ["exp(1)"]);
});

test.each([1e-24, 1e-30, 1e-100])("a proved root is narrowed to a few ulps, at the scale %d", (k) => {
  const found = roots(`${k} - y^2/(1 - y)`, [-1, 3]);
  const expected = ["-", "+"].map((sign) => `(-${k} ${sign} sqrt(${k}^2 + 4*${k}))/2`);
  expectRoots(found, "unique", expected, 2e-15 * Math.sqrt(k));
});

test("roots in small units are told apart", () => {
  expectRoots(roots("x^2 - 3e-12x + 2e-24", [0, 1e-11]), "unique", ["1e-12", "2e-12"]);
  const angles = [1, 5, 13, 17].map((k) => `${k}*pi/6e12`);
  expectRoots(roots("sin(1e12x) = 0.5", [0, 1e-11]), "unique", angles);
});

test("a root at a jump is kept, and a condition alone gives its stretches", () => {
  const found = roots("mod(x, 1)", [-0.5, 2.5]);
  expect(found.map((root, k) => isMember(k, root.interval))).toEqual([true, true, true]);
  expect(roots("x^2 >= 4 && x <= 3", TEN).map((root) => String(root.interval))).toEqual([
    "[-10, -2]",
    "[2, 3]",
  ]);
});

test("with parameters, the answer holds for each value of them", () => {
  const [kepler, ...others] = roots("E - e*sin(E) = M", [0, 7], {
    parameters: { e: [0.25, 0.5], M: [1, 2] },
  });
  expect([kepler.status, others]).toEqual(["unique", []]);
  const [least, most] = ["E - sin(E)/4 = 1", "E - sin(E)/2 = 2"].map(
    (corner) => roots(corner, TEN)[0].interval,
  );
  expect(subset(interval(least.lo, most.hi), kepler.interval)).toBe(true);
  expect(wid(kepler.interval)).toBeLessThan(1.001 * (most.hi - least.lo));
  expect(roots("x^2 = [4, 9]", TEN).map(({ interval, status }) => `${status} ${interval}`)).toEqual([
    "unique [-3, -2]",
    "unique [2, 3]",
  ]);
  const statuses = (k) => roots("x^3 - 3*x = k", TEN, { parameters: { k } }).map(({ status }) => status);
  expect(statuses([-1.9, 1.9])).toEqual(["unique", "unique", "unique"]);
  expect(statuses([1, 3])).toEqual(["possible", "unique"]);
});

test("a time limit ends the search and loses no root", () => {
  const found = roots("sin(1/x)", [0, 1], { timeLimit: 5 });
  for (const k of [1, 2, 1000, 1e9])
    expect(found.filter((root) => big.subset(big.recip(big.mul(k, big.PI)), root.interval))).toHaveLength(1);
});

test("a spent budget loses no root", () => {
  for (const maxSteps of [0, 1, 5, 20, 60]) {
    let last = { steps: NaN };
    const found = roots(compile("sin(x)"), interval(-1, 100), {
      maxSteps,
      onProgress: (progress) => (last = progress),
    });
    expect(last.steps).toBe(maxSteps);
    for (let k = 0; k < 32; k++)
      expect(found.filter((root) => big.subset(big.mul(k, big.PI), root.interval))).toHaveLength(1);
  }
});

test("planted roots are never lost, and a unique one changes sign alone", () => {
  let [planted, proved] = [0, 0];
  for (let i = 0; i < 500 * EFFORT; i++) {
    const [shape, root, other] = [template(pick([1, 2, 3])), coordinate(), coordinate()];
    const offset = fill(shape, toExactDecimal(root));
    if (compile(offset).evaluateDecorated().decoration === "trv") continue;
    const f = compile(`(${fill(shape, "x")} - ${offset})${pick(["", `*(x - ${toExactDecimal(other)})`])}`);
    const domain = around(root);
    const found = roots(f, domain, { maxSteps: pick([3, 30, 150]), tolerance: pick([0, 1e-10, random()]) });
    const context = `${f.source} on ${JSON.stringify(domain)}`;
    expect(
      found.filter((x) => isMember(root, x.interval)),
      context,
    ).toHaveLength(1);
    expect(
      found.every(
        (x, j) => subset(x.interval, domain) && (j === 0 || found[j - 1].interval.hi < x.interval.lo),
      ),
      context,
    ).toBe(true);
    planted++;
    for (const { interval: x } of found.filter(({ status }) => status === "unique").slice(0, 3)) {
      const [left, right] = [x.lo, x.hi].map((end) => f.evaluateWith(big, { x: big.point(end) }));
      expect(
        big.hasZero(big.convexHull(left, right)) && !big.isEmpty(left) && !big.isEmpty(right),
        context,
      ).toBe(true);
      if (f.source.endsWith(`(x - ${toExactDecimal(other)})`) && other !== root)
        expect(isMember(root, x) && isMember(other, x), context).toBe(false);
      proved++;
    }
  }
  expect(planted).toBeGreaterThan(200);
  expect(proved).toBeGreaterThan(100);
});

test("bad arguments are named", () => {
  expect(() => roots("x + y", TEN)).toThrow(/^roots: the expression must have one variable, got x, y/);
  expect(() => roots("E - e*sin(E) - 1", TEN)).toThrow(/unclear whether E or e/);
  expect(() => roots("x = 1 && x^2 = 1", TEN)).toThrow(RangeError);
  expect(() => roots("x^2 = 2", TEN, { parameters: { x: 1 } })).toThrow(/has no unknown/);
  expect(() => roots("x +", TEN)).toThrow(/^roots: expected a number/);
  expect(() => roots(Math.sin, TEN)).toThrow(TypeError);
  expect(() => roots("x", { from: 0 })).toThrow(/^roots: domain must be an interval/);
  for (const options of [{ tolerance: -1 }, { tolerance: NaN }, { maxSteps: 1.5 }])
    expect(() => roots("x", TEN, options)).toThrow(RangeError);
  for (const options of [null, { tolerance: "1" }, { onProgress: 1 }])
    expect(() => roots("x", TEN, options)).toThrow(TypeError);
});

test("a domain may name the unknown, as a box does", () => {
  expect(roots("x^2 = 2", { x: [0, 2] })).toEqual(roots("x^2 = 2", [0, 2]));
  expect(roots("e = log(E)", { e: [0, 2] })[0].interval.lo).toBeCloseTo(1, 14);
  expect(() => roots("y^2 = 2", { x: [0, 2] })).toThrow('"y"');
  expect(() => roots("x = y", { x: [0, 2], y: 1 })).toThrow("Use solve for several");
  expect(() => roots("x = 1", { x: [0, 2] }, { parameters: { x: 1 } })).toThrow(/^roots: .*x/);
});
