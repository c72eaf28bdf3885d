import { runInNewContext } from "node:vm";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { expect, test } from "vitest";
import { logMatVec, logSumExp, logVecMat } from "../src/index.ts";
import { at, errorOf, logWeights, total } from "./exact.ts";

const random = seededRandom();
const draw = (length) => Float64Array.from({ length }, () => (random() < 0.1 ? -Infinity : -20 * random()));

test.each([
  [1, 1],
  [2, 3],
  [900, 5],
  [300, 17],
  [5, 748],
  [3, 1495],
  [3, 1496],
  [3, 1497],
  [2, 4000],
])("each row of %i × %i is the logSumExp of its sums, bit for bit", (rows, columns) => {
  const [matrix, vector] = [draw(rows * columns), draw(columns)];
  const expected = Array.from({ length: rows }, (_, i) =>
    logSumExp(vector.map((x, j) => matrix[i * columns + j] + x)),
  );
  expect([...logMatVec(matrix, vector)]).toEqual(expected);
  expect([...logMatVec([...matrix], [...vector])]).toEqual(expected);
  const transposed = matrix.map((_, i) => matrix[(i % rows) * columns + Math.floor(i / rows)]);
  expect([...logVecMat(vector, transposed)]).toEqual(expected);
  expect([...logVecMat([...vector], [...transposed])]).toEqual(expected);
});

test("a row is within 3ε × max(1, |result|, ln n) of the product of the exact inputs", () => {
  for (let run = 0; run < 200; run++) {
    const row = logWeights(random, 1 + (run % 20));
    const vector = row.map(() => -3 * random());
    const [result] = logMatVec(row, vector);
    const largest = Math.max(...row);
    const terms = row.map((x, j) => at("exp", at("add", at("sub", x, largest), vector[j])));
    const scale = Math.max(1, Math.abs(result), Math.log(row.length));
    expect(errorOf(result, at("add", largest, at("log", total(terms))), scale)).toBeLessThan(3);
  }
});

test("an impossible step stays impossible beside +∞, and NaN reaches only its own row", () => {
  const matrix = [-Infinity, 1, 0, 1, NaN, 1, -Infinity, -Infinity];
  expect([...logMatVec(matrix, [Infinity, 2])]).toEqual([3, Infinity, NaN, -Infinity]);
  expect([...logVecMat([Infinity, 2], [-Infinity, 0, NaN, -Infinity, 1, 1, 1, -Infinity])]).toEqual([
    3,
    Infinity,
    NaN,
    -Infinity,
  ]);
  expect([...logMatVec([-Infinity], [NaN])]).toEqual([NaN]);
});

test("a forward step may overwrite its vector", () => {
  for (const n of [3, 60]) {
    const [matrix, vector] = [draw(n * n), draw(n)];
    const expected = logMatVec(matrix, vector);
    expect(logMatVec(matrix, vector, vector)).toBe(vector);
    expect(vector).toEqual(expected);
    const next = logVecMat(vector, matrix);
    expect(logVecMat(vector, matrix, vector)).toEqual(next);
  }
});

test("shapes must fit, and a refused call writes nothing", () => {
  expect([logMatVec([], []).length, logMatVec([], [1]).length]).toEqual([0, 0]);
  expect(() => logMatVec([1, 2, 3], [1, 2])).toThrow(
    "the length of matrix must be a multiple of the length of vector (2), got 3",
  );
  expect(() => logMatVec([1], [])).toThrow(RangeError);
  const out = new Float64Array(2000);
  expect(() => logMatVec([1, 2], [1], out)).toThrow(RangeError);
  expect(() => logMatVec([...new Array(1999).fill(1), "1"], [1], out)).toThrow(/matrix\[1999\]/);
  expect(out.some(Boolean)).toBe(false);
});

test("a nested matrix or swapped arguments get the fix", () => {
  const nested = [[0, 0], Float64Array.of(0, 0), [0, 0]];
  expect(() => logMatVec(nested, [0, 0])).toThrow(/Flatten the matrix/);
  expect(() => logVecMat([0, 0, 0], nested)).toThrow(/Flatten the matrix/);
  expect(() => logVecMat([0, 0, 0, 0], [0, 0])).toThrow(/swapped/);
  expect(() => logVecMat([0], [0, "1"])).toThrow(/logVecMat: matrix\[1\] must be a number/);
});

test("out may come from another realm", () => {
  const out = runInNewContext("new Float64Array(1)");
  expect(logMatVec([1], [2], out)[0]).toBe(3);
});
