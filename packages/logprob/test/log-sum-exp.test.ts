import { seededRandom } from "@ulpwise/tooling/doubles";
import { oracleAt } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import { logCumSumExp, logMeanExp, logSumExp, logSumExpWeighted } from "../src/index.ts";
import { at, errorOf, exactParts, logSumError, logWeights, nearest, total } from "./exact.ts";

const random = seededRandom();

test("a tiny term survives beside a largest term of 0", () => {
  expect([logSumExp([0, -40]), logSumExp([-40, 0])]).toEqual([4.248354255291589e-18, 4.248354255291589e-18]);
  for (const tiny of [-40, -300.7, -720]) {
    for (const position of [0, 4321, 9999]) {
      const values = new Float64Array(10_000).fill(tiny).fill(0, position, position + 1);
      expect(errorOf(logSumExp(values), exactParts([0, tiny], [1, 9999]).excess)).toBeLessThan(2);
    }
  }
});

test("empty and infinite sums", () => {
  expect([[-Infinity, -Infinity], [], [Infinity, 0], [Infinity, Infinity, -Infinity]].map(logSumExp)).toEqual(
    [-Infinity, -Infinity, Infinity, Infinity],
  );
  expect([[], [-Infinity], [Infinity, 0], [NaN]].map(logMeanExp)).toEqual([NaN, -Infinity, Infinity, NaN]);
  const huge = Number.MAX_VALUE;
  expect([[huge, huge, -huge], [-huge], [-1e-300, -Infinity]].map(logSumExp)).toEqual([huge, -huge, -1e-300]);
});

test("NaN wins over +∞, and +∞ over the rest, wherever they stand", () => {
  for (const n of [3, 21, 3001]) {
    for (const position of [0, 1, 2, n >> 1, n - 2, n - 1]) {
      const values = new Float64Array(n).fill(-1);
      values[position] = Infinity;
      expect(logSumExp(values)).toBe(Infinity);
      values[(position + n - 1) % n] = NaN;
      expect(logSumExp(values)).toBeNaN();
    }
  }
});

test("logSumExp and logMeanExp are within 2ε × max(1, |result|, |largest|)", () => {
  for (let run = 0; run < 400; run++) {
    const values = logWeights(random, run < 4 ? 3100 : 1 + (run % 30));
    const { largest, excess } = exactParts(values);
    const exact = at("add", largest, excess);
    const error = (result, expected) =>
      errorOf(result, expected, Math.max(1, Math.abs(result), Math.abs(largest)));
    expect(error(logSumExp(values), exact)).toBeLessThan(2);
    expect(error(logMeanExp(values), at("sub", exact, at("log", values.length)))).toBeLessThan(2);
  }
  expect(logMeanExp(new Array(7).fill(-0.001))).toBe(-0.001);
});

test("the bound holds for a million terms whose errors all point the same way", () => {
  const values = new Float64Array(1e6);
  for (let run = 0; run < 24; run++) {
    const distinct = [random(), -13 - random()];
    const position = run % 2 === 0 ? 0 : values.length - 1;
    values.fill(distinct[1])[position] = distinct[0];
    expect(logSumError(logSumExp(values), distinct, [1, 1e6 - 1])).toBeLessThan(2);
  }
});

test("the bound holds when every chunk raises the largest term", () => {
  for (const rise of [1e-6, 0.01, 7]) {
    const distinct = Array.from({ length: 500 }, (_, i) => (i - 499) * rise - 1);
    const values = Float64Array.from({ length: 500 * 1000 }, (_, i) => distinct[Math.floor(i / 1000)]);
    expect(
      logSumError(
        logSumExp(values),
        distinct,
        distinct.map(() => 1000),
      ),
    ).toBeLessThan(2);
  }
});

test("logCumSumExp has the same bound at every prefix, and never decreases", () => {
  for (let run = 0; run < 60; run++) {
    const values = logWeights(random, 12);
    const sums = logCumSumExp(values);
    for (const [i, sum] of sums.entries()) {
      const prefix = values.slice(0, i + 1);
      if (Math.max(...prefix) === -Infinity) expect(sum).toBe(-Infinity);
      else expect(logSumError(sum, prefix)).toBeLessThan(2);
    }
    expect(sums).toEqual(sums.slice().sort());
  }
  expect([...logCumSumExp([-Infinity, 0, Infinity, 1, NaN, 2])]).toEqual([
    -Infinity,
    0,
    Infinity,
    Infinity,
    NaN,
    NaN,
  ]);
});

test("logSumExpWeighted is within ε × max(1, |log|, |largest|, κ)", () => {
  for (let run = 0; run < 500; run++) {
    const values = logWeights(random, 1 + (run % 9));
    const range = run % 3 === 0 ? 2090 : 4;
    const weights = values.map(
      () =>
        (random() < 0.4 ? -1 : 1) *
        (1 + random()) *
        2 ** Math.min(1022, Math.round(range * (random() - 0.51))),
    );
    const largest = Math.max(...values);
    const terms = values.map((x, i) => at("mul", weights[i], at("exp", at("sub", x, largest))));
    const sum = total(terms);
    const condition = nearest(at("div", total(terms.map((term) => at("abs", term))), sum));
    const { log, sign } = logSumExpWeighted(values, weights);
    const scale = Math.max(Math.abs(log), Math.abs(largest), Math.abs(condition));
    expect(errorOf(log, at("add", largest, at("log", at("abs", sum))), scale)).toBeLessThan(1);
    expect(sign).toBe(Math.sign(condition));
  }
});

test("logSumExpWeighted has the right sign and is within 16ε, however much cancels", () => {
  const exact = (name, ...operands) => oracleAt(4600, name, operands);
  const cancelling = [
    // Pairs that cancel exactly, around what is left.
    (x, w) => [
      [x, x - 3000 * random(), x - 1, x, x - 1],
      [w, random() - 0.5, w / 3, -w, -w / 3],
    ],
    // A third difference over tiny steps.
    (_, w, step = 2 ** -Math.ceil(1074 * random())) => [
      [0, step, 2 * step, 3 * step],
      [1, -3, 3, -1].map((c) => c * 2 ** Math.round(Math.log2(w))),
    ],
    // A weight that makes up for its distance, to any number of bits.
    (x, w, gap = 40 * random()) => [
      [x, x - gap],
      [w, -w * Math.exp(gap) * (1 + 2 ** (-60 * random()))],
    ],
  ];
  for (let run = 0; run < 90; run++) {
    const [values, weights] = cancelling[run % 3](
      run % 2 ? 2 * random() : -700 * random(),
      2 ** (1800 * random() - 900),
    );
    const sum = values
      .map((x, i) => exact("mul", weights[i], exact("exp", x)))
      .reduce((a, b) => exact("add", a, b));
    const { log, sign } = logSumExpWeighted(values, weights);
    const scale = Math.max(1, Math.abs(log), Math.abs(Math.max(...values)));
    expect(errorOf(log, at("log", at("abs", sum)), scale), `${values}; ${weights}`).toBeLessThan(16);
    expect(sign).toBe(nearest(at("div", sum, at("abs", sum))));
  }
});

test.each([
  [[], [], -Infinity, 0],
  [[3, 3], [2, -2], -Infinity, 0],
  [[0, 0, -40], [1, -1, -1], -40, -1],
  [[0, 0, -900], [1, -1, 1], -900, 1],
  [[1e300, -1e300, 1e300], [1e308, -1, -1e308], -1e300, -1],
  [[0, 0, 0, 0, 0, 0], [1, 1e-20, 2e-40, -1, -1e-20, -1e-40], -92.10340371976183, 1],
  [[0, -40], [1, 1], 4.248354255291589e-18, 1],
  [[1e300, -5], [0, 1], -5, 1],
  [[Infinity, -Infinity, 2], [0, Infinity, 1], 2, 1],
  [[Infinity, 0], [-5e-324, 1], Infinity, -1],
  [[0], [Infinity], Infinity, 1],
  [[Infinity, Infinity], [1, -1], NaN, NaN],
  [[NaN, 0], [0, 1], NaN, NaN],
  [[-Infinity], [NaN], NaN, NaN],
])("logSumExpWeighted(%o, %o)", (values, weights, log, sign) => {
  expect(logSumExpWeighted(values, weights)).toEqual({ log, sign });
});

test("any array-like is read, and bad input is named", () => {
  const values = Array.from({ length: 3000 }, (_, i) => i % 7);
  for (const same of [
    Uint8Array.from(values),
    Float32Array.from(values),
    { ...values, length: 3000 },
    Float64Array.of(99, ...values, 99).subarray(1, -1),
  ]) {
    expect(logSumExp(same)).toBe(logSumExp(values));
  }
  expect(() => logSumExp([NaN, ...values, "1"])).toThrow(
    new TypeError('logSumExp: values[3001] must be a number, got "1"'),
  );
  for (const bad of [undefined, null, 1, "12", new Set([1]), new Array(2), new BigInt64Array(99)]) {
    expect(() => logSumExp(bad)).toThrow(/^logSumExp: values/);
  }
  expect(() => logSumExpWeighted([1], [1, 2])).toThrow(RangeError);
  expect(() => logSumExpWeighted([1], [null])).toThrow(/weights\[0\] must be a number/);
});

test("a getter may call back in", () => {
  const values = Array.from({ length: 100 }, (_, i) => -i);
  const inner = new Float64Array(100).fill(-Infinity).fill(-50, 0, 1);
  const lazy = Object.defineProperty({ ...values, length: 100 }, 50, { get: () => logSumExp(inner) });
  expect(logSumExp(lazy)).toBe(logSumExp(values));
});
