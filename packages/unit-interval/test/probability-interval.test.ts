import { nextDown, nextUp } from "@ulpwise/ieee-core";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { expect, test } from "vitest";
import { BoundError, ProbabilityInterval as P } from "../src/index.ts";
import { awkwardProbability } from "./probabilities.ts";

// Exact rationals, as [numerator, positive denominator].
function rational(x) {
  let scaled = x;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift += 32n) scaled *= 2 ** 32;
  return [BigInt(scaled), 1n << shift];
}
const [ZERO, ONE] = [0, 1].map(rational);
const plus = ([a, b], [c, d]) => [a * d + c * b, b * d];
const minus = (x, [c, d]) => plus(x, [-c, d]);
const times = ([a, b], [c, d]) => [a * c, b * d];
const over = ([a, b], [c, d]) => [a * d, b * c];
const below = ([a, b], [c, d]) => a * d < c * b;
const least = (...xs) => xs.reduce((x, y) => (below(y, x) ? y : x));
const greatest = (...xs) => xs.reduce((x, y) => (below(x, y) ? y : x));
const not = (x) => minus(ONE, x);

// The values that each operation can take when its operands are precise.
const MODELS = {
  complement: (a) => [not(a)],
  and: (a, b) => [greatest(ZERO, minus(plus(a, b), ONE)), least(a, b)],
  or: (a, b) => [greatest(a, b), least(ONE, plus(a, b))],
  implies: (a, b) => MODELS.or(not(a), b),
  andIndependent: (a, b) => [times(a, b)],
  orIndependent: (a, b) => [not(times(not(a), not(b)))],
};

const random = seededRandom();

function draw() {
  const x = awkwardProbability(random);
  const y = random() < 0.3 ? x : awkwardProbability(random);
  return P.of(Math.min(x, y), Math.max(x, y));
}

const ends = ({ lower, upper }) => [lower, upper].map(rational);
const corners = (intervals) =>
  intervals.reduce((all, next) => all.flatMap((corner) => ends(next).map((x) => [...corner, x])), [[]]);

function expectTightest(result, values, operands) {
  const label = JSON.stringify(operands);
  if (values.length === 0) return expect(result, label).toBeUndefined();
  const [low, high] = [least(...values), greatest(...values)];
  const encloses = !below(low, rational(result.lower)) && !below(rational(result.upper), high);
  const isTight = below(low, rational(nextUp(result.lower))) && below(rational(nextDown(result.upper)), high);
  const isSigned = Object.is(result.lower, -0) || Object.is(result.upper, -0);
  expect({ encloses, isTight, isSigned }, label).toEqual({ encloses: true, isTight: true, isSigned: false });
}

const RUNS = 2500;

test.each(Object.keys(MODELS))("%s is the tightest enclosure", (name) => {
  for (let run = 0; run < RUNS; run++) {
    const operands = Array.from({ length: MODELS[name].length }, draw);
    expectTightest(
      P[name](...operands),
      corners(operands).flatMap((corner) => MODELS[name](...corner)),
      operands,
    );
  }
});

test("convexCombine is the tightest enclosure", () => {
  for (let run = 0; run < RUNS; run++) {
    const [a, b, weight] = [draw(), draw(), awkwardProbability(random)];
    const w = rational(weight);
    const values = corners([a, b]).map(([x, y]) => plus(times(w, x), times(not(w), y)));
    expectTightest(P.convexCombine(a, b, weight), values, [a, b, weight]);
  }
});

test("conditional is the tightest enclosure over the cases that can occur", () => {
  for (let run = 0; run < RUNS; run++) {
    const [given, joint] = [draw(), draw()];
    // The cases form a polygon, and a quotient takes its extremes at the vertices.
    const points = [given.lower, given.upper, joint.lower, joint.upper];
    const inside = ({ lower, upper }) => points.filter((x) => lower <= x && x <= upper);
    const values = inside(given).flatMap((a) =>
      inside(joint)
        .filter((both) => a > 0 && both <= a)
        .map((both) => over(rational(both), rational(a))),
    );
    expectTightest(P.conditional(given, joint), values, [given, joint]);
  }
});

test("bayes is the tightest enclosure over the cases that can occur", () => {
  for (let run = 0; run < RUNS; run++) {
    const [prior, ifTrue, ifFalse] = [draw(), draw(), draw()];
    const values = corners([prior, ifTrue, ifFalse]).flatMap(([p, t, f]) => {
      const evidence = plus(times(p, t), times(not(p), f));
      return evidence[0] === 0n ? [] : [over(times(p, t), evidence)];
    });
    expectTightest(P.bayes({ prior, ifTrue, ifFalse }), values, [prior, ifTrue, ifFalse]);
  }
});

test("width rounds up, and is 0 only for a precise interval", () => {
  expect([P.width(P.of(0.25, 0.75)), P.width(P.precise(0.3)), P.width(P.of(1e-30, 1))]).toEqual([0.5, 0, 1]);
  expect(P.width(P.of(0, 5e-324))).toBe(5e-324);
  expect([P.precise(0.3), P.of(0, 5e-324)].map(P.isPrecise)).toEqual([true, false]);
  expect([P.VACUOUS, P.of(1e-30, 1), P.of(0, 0.5)].map(P.isVacuous)).toEqual([true, false, false]);
  expect(Object.isFrozen(P.VACUOUS)).toBe(true);
});

test("intersect keeps a touching point and reports a contradiction", () => {
  expect(P.intersect(P.of(0.1, 0.5), P.of(0.3, 0.9))).toEqual({ lower: 0.3, upper: 0.5 });
  expect(P.intersect(P.of(0.1, 0.5), P.of(0.5, 0.9))).toEqual(P.precise(0.5));
  expect(P.intersect(P.of(0.1, 0.2), P.of(0.5, 0.9))).toBeUndefined();
});

test("bad bounds are refused by name", () => {
  for (const bounds of [
    [-0.1, 0.5],
    [0.5, 1.1],
    [0.6, 0.5],
    [NaN, 1],
    [0, NaN],
    ["0", 1],
    [0, null],
  ]) {
    expect(P.tryOf(...bounds)).toBeUndefined();
    expect(() => P.of(...bounds)).toThrow(/^ProbabilityInterval\.of: (lower|upper) must/);
    expect(() => P.or(P.VACUOUS, { lower: bounds[0], upper: bounds[1] })).toThrow(
      /^ProbabilityInterval\.or: b\./,
    );
  }
  expect([P.of(-0, -0), P.tryOf(-0, -0), P.precise(-0)]).toEqual(new Array(3).fill({ lower: 0, upper: 0 }));
  expect(() => P.precise(2)).toThrow(BoundError);
  expect(() => P.convexCombine(P.VACUOUS, P.VACUOUS, 1.5)).toThrow(/weightOfA must be in \[0, 1\], got 1.5/);
  expect(() => P.and(0.5, P.VACUOUS)).toThrow(TypeError);
  expect(() => P.bayes({ prior: P.VACUOUS })).toThrow(/ifTrue must be/);
  expect(() => P.bayes()).toThrow(/input must be/);
});

test("intervals pass through JSON", () => {
  expect(P.complement(JSON.parse(JSON.stringify(P.of(0.25, 0.5))))).toEqual({ lower: 0.5, upper: 0.75 });
});

test("bayes and orIndependent are tightest where the result is a double, or all but one", () => {
  const nudged = () => {
    const short = Math.ceil(random() * 15) / 16;
    const kind = Math.floor(random() * 4);
    return kind === 3
      ? short * 2 ** -Math.floor(random() * 120)
      : [short, nextUp(short), nextDown(short)][kind];
  };
  for (let run = 0; run < 2 * RUNS; run++) {
    const operands = [nudged(), nudged(), nudged()];
    if (run % 3 === 0) operands[2] = operands[1];
    const [prior, ifTrue, ifFalse] = operands.map(P.precise);
    const [p, t, f] = operands.map(rational);
    expectTightest(
      P.bayes({ prior, ifTrue, ifFalse }),
      [over(times(p, t), plus(times(p, t), times(not(p), f)))],
      operands,
    );
    expectTightest(P.orIndependent(prior, ifTrue), MODELS.orIndependent(p, t), operands);
  }
});
