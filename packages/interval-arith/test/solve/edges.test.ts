import { expect, test } from "vitest";
import { isMember, parse, subset, wid } from "../../src/index.ts";
import { integrate, maximize, minimize, range, solve } from "../../src/solve/index.ts";

test("a range is empty, and never reversed, once its two searches have passed each other", () => {
  // The left side is 0 everywhere, which only small boxes show.
  const constraints = ["sin(9x)*cos(9x) - sin(18x)/2 > 0.2"];
  for (const maxSteps of [80, 140, 200, 400]) {
    const found = range("x", { x: [0, 10] }, { constraints, maxSteps });
    expect(found.converged).toBe(found.range.lo === Infinity);
    if (found.range.lo > found.range.hi) expect(found.range.lo).toBe(Infinity);
  }
});

test("a comparison of constants may fail among alternatives", () => {
  const { minimum } = minimize("x", { x: [-1, 1] }, { constraints: ["x >= 0.5 || 0.1 > 0.2"] });
  expect(isMember(0.5, minimum)).toBe(true);
  expect(minimum.hi).toBeLessThan(0.5001);
  expect(isMember(1, minimize("x > 0 && 0.2 > 0.1 ? 2 : 1 - x", { x: [-1, 1] }).minimum)).toBe(true);
});

test("an end whose formula overflows is not taken to be open", () => {
  const e = parse("2.718281828459045235");
  expect(subset(e, maximize("x", { x: "[0, exp(800)/exp(799)]" }, { maxSteps: 50 }).maximum)).toBe(true);
  expect(subset(e, maximize("-x", { x: "[-exp(800)/exp(799), 0]" }, { maxSteps: 50 }).maximum)).toBe(true);
  expect(minimize("exp(-x)", { x: "[pi, inf]" }).converged).toBe(true);
});

test("an uncertain exponent is integrated up to a singular end", () => {
  // The integral is 1 / (k + 1), from 2/3 to 2.
  const { value } = integrate("x^k", 0, 1, { parameters: { k: [-0.5, 0.5] }, maxSteps: 200 });
  expect(subset(parse("[2/3, 2]"), value)).toBe(true);
  expect(wid(value)).toBeLessThan(1.34);
  const tail = integrate("x^-k", 1, Infinity, { parameters: { k: [2, 3] }, maxSteps: 200 }).value;
  expect(subset(parse("[0.5, 1]"), tail)).toBe(true);
  expect(wid(tail)).toBeLessThan(0.51);
  expect(integrate("x^k", 0, 1, { parameters: { k: [-1, 0] }, maxSteps: 200 }).value.hi).toBe(Infinity);
});

test("range, minimize and maximize take parameters, even one named E", () => {
  const strain = range("F/(E A)", { F: "1000 ± 5%", A: "1e-4" }, { parameters: { E: "200e9" } });
  expect([strain.range.lo, strain.range.hi]).toEqual([
    expect.closeTo(4.75e-5, 12),
    expect.closeTo(5.25e-5, 12),
  ]);
  expect(range("k x - k", { x: [0, 1] }, { parameters: { k: [1, 2] } }).range).toMatchObject({
    lo: expect.closeTo(-2, 9),
    hi: expect.closeTo(0, 9),
  });
  const cubic = minimize("x^n", { x: [-2, 2] }, { parameters: { n: 3 } });
  expect([cubic.minimum.lo, Object.keys(cubic.boxes[0])]).toEqual([-8, ["x"]]);
  // The greatest x is k, which may be anything from 1 to 2.
  const { maximum } = maximize(
    "x",
    { x: [0, 5] },
    { constraints: "x <= k", parameters: { k: [1, 2] }, maxSteps: 200 },
  );
  expect([maximum.lo <= 1, maximum.lo > 0.9, maximum.hi >= 2, maximum.hi < 2.1]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(() => minimize("x", { x: [0, 1] }, { parameters: { x: 1 } })).toThrow(
    "both in the box and a parameter",
  );
});

test.each(["constraint", "subjectTo"])("constraints given as %s are not dropped", (name) => {
  expect(maximize("x y", { x: [0, 20], y: [0, 20] }, { [name]: ["2x + y = 20"] }).maximum.hi).toBeCloseTo(
    50,
    8,
  );
});

test("a starting guess is not answered with no solutions", () => {
  expect(() => solve(["x^2 = 2"], { x: 1 })).toThrow(/x must be a range to search.*no starting guess/);
  expect(solve(["x^2 = 4"], { x: 2 }).solutions).toHaveLength(1);
  expect(solve(["x^2 = 2"], { x: [1, 1] }).solutions).toEqual([]);
});
