import { EDGE_DOUBLES, seededRandom } from "@ulpwise/tooling/doubles";
import { anyArguments } from "@ulpwise/tooling/elementary";
import { oracle, oracleAt } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import * as entry from "../../src/kernels/index.ts";

const kernels = { ...entry };

const RIGHT_ANGLE = oracleAt(1300, "div", [oracleAt(1300, "const_pi", []), 2]);

// floor(x / (π/2))
function quarterTurns(x) {
  const turns = oracleAt(1300, "rint_floor", [oracleAt(1300, "div", [x, RIGHT_ANGLE])]);
  return typeof turns === "number" ? 0n : turns.mantissa << BigInt(turns.exponent);
}

// The least and greatest of the values at the ends and at each multiple of π/2 between them.
function enclosure(name, lo, hi) {
  const isWave = name === "sin" || name === "cos";
  if (isWave && !(hi - lo < 20)) return [-1, 1];
  const inside = [];
  for (let k = isWave && quarterTurns(lo) + 1n; isWave && k <= quarterTurns(hi); k++) {
    inside.push([0, 1, 0, -1][Number((k + (name === "cos" ? 1n : 0n)) & 3n)]);
  }
  const ends = (rounding) => [lo, hi].map((x) => oracle(name, [x], rounding));
  return [Math.min(...ends("down"), ...inside), Math.max(...ends("up"), ...inside)];
}

test("the exports", () => {
  expect(Object.keys(kernels).sort()).toEqual([
    "cosBounds",
    "expBounds",
    "logBounds",
    "quadrant",
    "sinBounds",
  ]);
});

test("quadrant is exact for every magnitude and beside every axis", () => {
  const random = seededRandom();
  const xs = [...EDGE_DOUBLES, 6381956970095103 * 2 ** 797];
  for (let i = 0; i < 4000; i++) xs.push(anyArguments("sin", random)[0]);
  const expected = (x) => (Number.isFinite(x) ? Number(quarterTurns(x) & 7n) : NaN);
  expect(xs.filter((x) => !Object.is(kernels.quadrant(x), expected(x)))).toEqual([]);
});

test.each(["exp", "log", "sin", "cos"])("%sBounds is tightest, and touches only its own pair", (name) => {
  const random = seededRandom();
  const draw = () => anyArguments(name, random)[0];
  const pairs = EDGE_DOUBLES.flatMap((a) => EDGE_DOUBLES.map((b) => [a, b])).filter(([a, b]) => a <= b);
  for (let i = 0; i < 2500; i++) {
    const a = draw();
    const b = [a, draw(), a + 8 * random(), a + random() ** 8][i % 4];
    pairs.push([Math.min(a, b), Math.max(a, b)]);
  }
  const wrong = pairs.filter(([lo, hi]) => {
    if (!(lo >= (name === "log" ? 0 : -Infinity))) return false;
    const bounds = Float64Array.of(7, lo, hi, 9);
    kernels[`${name}Bounds`](bounds, 1);
    return [7, ...enclosure(name, lo, hi), 9].some((value, i) => value !== bounds[i]);
  });
  expect(wrong).toEqual([]);
});
