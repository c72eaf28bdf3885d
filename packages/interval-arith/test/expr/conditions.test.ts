import { exactly } from "@ulpwise/tooling/mpfr/formulas";
import { expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import { compile } from "../../src/expr/index.ts";
import * as I from "../../src/index.ts";
import { around, EFFORT, pick, random } from "./samples.ts";

const { interval, point } = I;
const big = withPrecision(80);

// The formulas are JavaScript too, so that MPFR can evaluate them. The sides of a comparison are exact there.
const side = () =>
  pick(["x", "y", "0", "1", "-0.5", "x * y", "x - y", "x * x", "Math.abs(y)", "Math.floor(x)"]);
const comparison = () => `${side()} ${pick(["<", "<=", ">", ">=", "===", "!=="])} ${side()}`;
const condition = () =>
  pick([
    comparison(),
    comparison(),
    `${comparison()} && ${comparison()}`,
    `!(${comparison()} || ${comparison()})`,
  ]);
const leaf = () =>
  pick(["x", "y", "0.1", "Math.sqrt(x)", "Math.log(y)", "Math.sin(x * y)", "x / y", "x ** 3"]);
const formula = (depth) =>
  depth === 0
    ? leaf()
    : `(${condition()} ? ${formula(depth - 1)} : ${formula(pick([0, depth - 1]))})${pick(["", ` ${pick([..."+-*"])} ${leaf()}`])}`;

/** Often exactly where some comparison switches. */
const coordinate = () => pick([0, 1, -1, -0.5, 0.5, 2, 4 * random() - 2, 4 * random() - 2]);
const REACHES = [0, 0, 1e-9, 0.25, 1];

test("every way to evaluate a choice holds MPFR's value, on boxes that straddle the switch", () => {
  const counts = { points: 0, jumps: 0, slopes: 0 };
  for (let i = 0; i < 400 * EFFORT; i++) {
    const source = formula(pick([1, 2]));
    const [f, exact] = [compile(source, { variables: ["x", "y"] }), exactly(source)];
    const truthAt = (at) => {
      const y = exact(at);
      return Number.isFinite(y) ? I.fromMidRad(y, Math.abs(y) * 2 ** -52 + 1e-100) : undefined;
    };
    for (let j = 0; j < 5; j++) {
      const at = { x: coordinate(), y: coordinate() };
      const box = { x: around(at.x, REACHES), y: around(at.y, REACHES) };
      const fail = (what) => expect.fail(`${what}: ${source} on ${JSON.stringify([box, at])}`);
      const truth = truthAt(at);
      const { decoration } = f.evaluateDecorated(box);
      if (!truth) {
        if (decoration !== "trv") fail("claims to be defined");
        continue;
      }
      if (I.disjoint(truth, f.evaluate(box))) fail("evaluate");
      if (big.disjoint(truth, f.evaluateWith(big, box))) fail("evaluateWith");
      const narrowed = f.contract(box, truth);
      if (!I.isMember(at.x, narrowed.x) || !I.isMember(at.y, narrowed.y)) fail("contract");
      counts.points++;
      counts.jumps += decoration === "def";
      if (decoration !== "com" && decoration !== "dac") continue;
      const to = { x: pick([box.x.lo, box.x.hi]), y: pick([box.y.lo, box.y.hi]) };
      const slopes = f.gradient(box);
      const change = (name) => I.mul(slopes[name], I.sub(point(to[name]), point(at[name])));
      if (I.disjoint(truthAt(to), I.add(truth, I.add(change("x"), change("y"))))) fail("gradient");
      counts.slopes++;
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(100);
});

test.each([
  ["x < 0 ? -1 : 1", [-1, 1], "[-1, 1]_def"],
  ["x < 0 ? -1 : 1", [1, 2], "[1, 1]_com"],
  ["x < 0 ? -1 : 1", [0, 2], "[1, 1]_dac"],
  ["x < 0 ? -x : sqrt(x)", [-2, -1], "[1, 2]_com"],
  ["x != 0 && 1/x > 1 ? 5 : 7", [0, 0], "[7, 7]_dac"],
  ["1 < x < 3 ? x : 0", [2, 2], "[2, 2]_com"],
  ["1 < x < 3 ? x : 0", [4, 5], "[0, 0]_com"],
  ["sqrt(x) < 1 ? 5 : 7", [-2, -1], "[empty]_trv"],
])("%s on %j is %s", (source, x, expected) => {
  expect(String(compile(source).evaluateDecorated({ x }))).toBe(expected);
});

test("contraction rules out a branch that cannot give the target", () => {
  expect(compile("x < 0 ? 5 : x^2").contract({ x: [-9, 9] }, 4).x).toEqual(interval(0, 2));
});

test("a choice works on plain numbers", () => {
  const numbers = { parse: Number, neg: (x) => -x };
  expect([-2, 3].map((x) => compile("x < 0 ? -x : 7").evaluateWith(numbers, { x }))).toEqual([2, 7]);
});
