import { seededRandom } from "@ulpwise/tooling/doubles";
import { afterEach, expect, test, vi } from "vitest";
import { maxVecMat } from "../src/index.ts";

afterEach(() => vi.unstubAllGlobals());

const random = seededRandom();
const pick = (list) => list[Math.floor(random() * list.length)];
const KINDS = {
  "log weights": () => (random() < 0.1 ? -Infinity : -20 * random()),
  ties: () => pick([0, -0, -1, -2, -Infinity]),
  "mostly impossible": () => (random() < 0.02 ? -random() : -Infinity),
  infinities: () => (random() < 0.01 ? pick([Infinity, -Infinity, 1.7e308]) : -random()),
  "rare NaN": () => (random() < 0.001 ? NaN : -random()),
};
const SHAPES = [
  [1, 1],
  [3, 2],
  [1, 200],
  [200, 1],
  [11, 11],
  [13, 14],
  [64, 64],
  [1100, 7],
  [20, 513],
  [14, 1030],
];

function model(vector, matrix) {
  const columns = matrix.length / vector.length;
  const found = Array.from({ length: columns }, (_, j) => {
    const sums = Array.from(vector, (x, i) => [x, matrix[i * columns + j]]).map(([x, y]) =>
      Number.isNaN(x + y) && !Number.isNaN(x) && !Number.isNaN(y) ? -Infinity : x + y,
    );
    const greatest = Math.max(...sums);
    const row = sums.findIndex((sum) => sum === greatest || Number.isNaN(sum));
    return [sums[row], row];
  });
  return { out: found.map(([sum]) => sum), from: found.map(([, row]) => row) };
}

test.for(["with", "without"])(
  "%s WebAssembly, each maximum and its first row are those of a model",
  async (mode) => {
    if (mode === "without") vi.stubGlobal("WebAssembly", undefined);
    vi.resetModules();
    const library = await import("../src/index.ts");
    for (const [kind, draw] of Object.entries(KINDS)) {
      for (const [rows, columns] of SHAPES) {
        const Type = pick([Float64Array, Float64Array, Float32Array, Array]);
        const [vector, matrix] = [rows, rows * columns].map((length) => Type.from({ length }, draw));
        const from = new (pick([Uint32Array, Int16Array, Array]))(columns);
        const out = library.maxVecMat(vector, matrix, undefined, from);
        expect({ out: [...out], from: [...from] }, `${kind}, ${rows} × ${columns}`).toEqual(
          model(vector, matrix),
        );
      }
    }
  },
);

test.for([3, 40])("a step on %i states may overwrite its vector", (n) => {
  const [vector, matrix] = [n, n * n].map((length) => Float64Array.from({ length }, KINDS["log weights"]));
  const { out } = model(vector, matrix);
  expect(maxVecMat(vector, matrix, vector)).toBe(vector);
  expect([...vector]).toEqual(out);
});

test("bad input is named, and nothing is written", () => {
  const [out, from] = [new Float64Array(1), new Uint8Array(1)];
  const rising = Array.from({ length: 300 }, (_, i) => i);
  expect(() => maxVecMat(rising, rising, out, from)).toThrow(/row numbers up to 299.*Use a Uint32Array/);
  expect(() => maxVecMat([1, 2], [1, "2"], out, from)).toThrow(/matrix\[1\] must be a number/);
  expect(() => maxVecMat([1], [[1]], out)).toThrow(/Flatten/);
  expect(() => maxVecMat([1], [1], out, [])).toThrow(/the length of from must be 1/);
  expect(() => maxVecMat([1], [1], out, out)).toThrow(/must not share memory/);
  expect([...out, ...from]).toEqual([0, 0]);
  expect(maxVecMat([], [])).toHaveLength(0);
});
