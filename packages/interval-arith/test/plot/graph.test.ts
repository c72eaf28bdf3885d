import { toExactDecimal } from "@ulpwise/ieee-core";
import { expect, test } from "vitest";
import { compile } from "../../src/expr/index.ts";
import { interval, point } from "../../src/index.ts";
import { graph } from "../../src/plot/index.ts";
import { EFFORT, fill, pick, random, template } from "../expr/samples.ts";

const square = (reach, size) => ({ x: [-reach, reach], y: [-reach, reach], width: size, height: size });

/** The picture in which `holds(left, right, bottom, top)` says which pixels have a solution. */
function model({ x, y, width, height }, holds) {
  const at = ([lo, hi], i, count) => (lo * (count - i) + hi * i) / count;
  return Uint8Array.from({ length: width * height }, (_, index) => {
    const [i, j] = [index % width, height - 1 - Math.floor(index / width)];
    return holds(at(x, i, width), at(x, i + 1, width), at(y, j, height), at(y, j + 1, height)) ? 2 : 0;
  });
}

const differences = (a, b) => [...a.keys()].filter((index) => a[index] !== b[index]);
const nearest = (lo, hi) => Math.max(lo, -hi, 0);
const furthest = (lo, hi) => Math.max(-lo, hi);
const meetsDisc = (l, r, b, t) => nearest(l, r) ** 2 + nearest(b, t) ** 2 <= 25;
const leavesDisc = (l, r, b, t) => furthest(l, r) ** 2 + furthest(b, t) ** 2 >= 25;

test.each([
  ["x^2 + y^2 = 25", (...sides) => meetsDisc(...sides) && leavesDisc(...sides)],
  ["x^2 + y^2 <= 25", meetsDisc],
  ["x^2 + y^2 >= 25", leavesDisc],
  ["x^2 + y^2 < 25", (l, r, b, t) => nearest(l, r) ** 2 + nearest(b, t) ** 2 < 25],
  ["y - x", (l, r, b, t) => b <= r && t >= l],
  ["y = 1", (_l, _r, b, t) => b <= 1 && t >= 1],
  ["x < 0", (l) => l < 0],
  ["x != y", () => true],
  ["1 < 0", () => false],
  ["x^2 + y^2 = 0", (l, r, b, t) => nearest(l, r) === 0 && nearest(b, t) === 0],
  ["x = 0.3 || y = 0.3", (l, r, b, t) => (l < 0.3 && r > 0.3) || (b < 0.3 && t > 0.3)],
  ["y = 0.3 && 1.1 < x < 2.2", (l, r, b, t) => b < 0.3 && t > 0.3 && r > 1.1 && l < 2.2],
  [
    "y - 0.01 = sqrt(x - 0.1)",
    (l, r, b, t) => r > 0.1 && t - 0.01 >= Math.sqrt(Math.max(l - 0.1, 0)) && b - 0.01 <= Math.sqrt(r - 0.1),
  ],
  ["sqrt(x - 0.1) > -1", (_l, r) => r > 0.1],
  ["floor(x) = floor(y)", (l, r, b, t) => Math.floor(l) <= Math.floor(t) && Math.floor(b) <= Math.floor(r)],
])("every pixel of %s is decided rightly", (relation, holds) => {
  for (const view of [square(8, 64), { x: [-6, 10], y: [-7, 5], width: 32, height: 96 }])
    expect(differences(graph(relation, view), model(view, holds))).toEqual([]);
});

test.each([
  ["y = tan(x)", Math.PI / 2, () => false],
  ["y = 1/(x - 0.3)", 0.3, () => false],
  ["y = 1/(x - 0.3)^2", 0.3, () => false],
  ["y = floor(x - 0.3)", 1.3, (y) => y === 0 || y === 1],
  ["y = sign(x - 0.3)", 0.3, (y) => y === 0 || Math.abs(y) === 1],
  ["y = (x < 0.3 ? -2 : 2)", 0.3, (y) => Math.abs(y) === 2],
  ["y = mod(x - 0.3, 2)", 2.3, (y) => y === 0 || y === 2],
  ["y = x - 0.3 - floor(x - 0.3)", 1.3, (y) => y === 0 || y === 1],
  ["y = floor(x) + floor(2x) - x", 1, (y) => y === 0 || y === 1 || y === 2],
  ["y = (x < 0.3 ? 1 : 0) + (x <= 0.3 ? 2 : 0)", 0.3, (y) => Number.isInteger(y) && y >= 0 && y <= 3],
  ["y = sin(x)/x", 0, (y) => y === 1],
  ["y = abs(x)/x", 0, (y) => Math.abs(y) === 1],
  ["y = (x^2 - 1)/(x - 1)", 1, (y) => y === 2],
  ["y = 1/(x - 0.3) - 1/(x - 0.3)^2", 0.3, () => false],
  ["y = atan(1/(x - 0.3))", 0.3, (y) => Math.abs(y) === 1.5],
])("%s has no false curve at its pole or jump", (relation, x, isEnd) => {
  const size = 128;
  const pixels = graph(relation, square(4, size));
  const column = Math.floor(((x + 4) / 8) * size);
  for (let row = 0; row < size; row++) {
    const y = Math.round(2 * (4 - (8 * (row + 0.5)) / size)) / 2;
    if (!isEnd(y + 0)) expect(pixels[row * size + column], `row ${row}`).toBe(0);
  }
});

test("a feature far thinner than a pixel is found", () => {
  const pixels = graph("(x - 0.3)^2 + (y - 0.3)^2 < 1e-5", square(2, 4));
  expect(pixels.join("")).toBe("0000002000000000");
  expect(graph("(x - 0.3)^2 + (y - 0.3)^2 = 0", square(2, 4)).join("")).toBe("0000001000000000");
});

test("a narrow bump between the corners of pixels is not smoothed away", () => {
  // The bump reaches y = 1.5 only within 0.003 of x = 0.3, and is under 1e-1000 at each corner.
  const pixels = graph("y = 0.1 + 3 exp(-1e5 (x - 0.3)^2)", square(4, 16));
  const column = Array.from({ length: 16 }, (_, row) => pixels[16 * row + 8]);
  expect(column.join("")).toBe("0222222200000000");
});

test("a curve is proved right up to the edge of its domain", () => {
  const view = square(8, 64);
  const holds = (l, r, b, t) => r > 0.1 && t >= Math.log(Math.max(l - 0.1, 0)) && b <= Math.log(r - 0.1);
  expect(differences(graph("y = log(x - 0.1)", view), model(view, holds))).toEqual([]);
});

test.each([[[0, "pi"]], ["[0, pi]"]])(
  "nothing is proved from just beyond the edge of the view %j",
  (range) => {
    const size = { width: 4, height: 4 };
    expect(graph("sin(x) < 0", { x: range, y: [0, 1], ...size })).not.toContain(2);
    expect(graph("sin(y) < 0", { x: [0, 1], y: range, ...size })).not.toContain(2);
    expect(
      graph("sin(x) = 0", { x: range, y: [0, 1], ...size })
        .slice(0, 4)
        .join(""),
    ).toMatch(/^200[12]$/);
    expect(graph("y = 0.5 sin(x) + 0.6", { x: range, y: [0, 2], ...size }).join("")).toBe("0000022022220000");
  },
);

test.each(["0 ± 4", "(0 ± 2)*2", "[-2, 2]*2"])("the view %s is the same as [-4, 4]", (x) => {
  const view = { y: [-2, 2], width: 8, height: 4 };
  expect(graph("y = x", { ...view, x })).toEqual(graph("y = x", { ...view, x: [-4, 4] }));
});

test("a view only a few doubles wide loses nothing", () => {
  const side = [1, 1 + 2 ** -50];
  const pixels = graph("y = x", { x: side, y: side, width: 16, height: 16 });
  for (let i = 0; i < 16; i++) expect(pixels[(15 - i) * 16 + i]).not.toBe(0);
  expect(pixels[0]).not.toBe(2);
});

/** Whether quartering shows that a rectangle has no solution, by plain evaluation. */
function isRefuted(f, kind, [left, right, bottom, top], depth) {
  const { lo, hi } = f.evaluate({ x: interval(left, right), y: interval(bottom, top) });
  if (lo > 0 || (kind === "=" && hi < 0) || (kind === "<" && lo === 0)) return true;
  if (depth === 0) return false;
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const quarters = [
    [left, x, bottom, y],
    [x, right, bottom, y],
    [left, x, y, top],
    [x, right, y, top],
  ];
  return quarters.every((quarter) => isRefuted(f, kind, quarter, depth - 1));
}

test("random relations: planted solutions are never blank, and no pixel that is refuted is proved", () => {
  const counts = [0, 0, 0];
  for (let i = 0; i < 150 * EFFORT; i++) {
    const size = pick([4, 16]);
    const [x, y] = [0, 1].map(() => pick([0, 1, -0.5, 8 * random() - 4, 8 * random() - 4]));
    const shape = `${template(pick([1, 2, 3]), ["#0", "#0", "#1", "#1", "2", "0.1"])} + ${pick([0, 1])}*#1`;
    const offset = fill(shape, toExactDecimal(x), toExactDecimal(y));
    if (compile(offset).evaluateDecorated().decoration === "trv") continue;
    const f = compile(`${fill(shape, "x", "y")} - (${offset})`);
    const kind = pick(["=", "=", "<=", "<"]);
    const maxSteps = pick([0, 3, 30, 1000, 1000]);
    const pixels = graph(`${f.source} ${kind} 0`, square(4, size), { maxSteps });
    const context = `${f.source} ${kind} 0, size ${size}, ${maxSteps} steps`;
    const step = 8 / size;
    for (const [index, shade] of pixels.entries()) {
      const [left, top] = [-4 + step * (index % size), 4 - step * Math.floor(index / size)];
      counts[shade]++;
      if (kind !== "<" && left <= x && x <= left + step && top - step <= y && y <= top)
        expect(shade, context).not.toBe(0);
      if (shade === 2 && isRefuted(f, kind, [left, left + step, top - step, top], 3))
        expect.fail(`${context}: ${index}`);
      if (shade !== 0) continue;
      // In a blank pixel, a continuous f has one sign at all corners, and for an inequality that is positive.
      const values = [0, 1, 2, 3].map((k) =>
        f.evaluateDecorated({ x: point(left + step * (k & 1)), y: point(top - step * (k >> 1)) }),
      );
      const isBelow = values.some(({ hi, decoration }) => hi < 0 && decoration !== "trv");
      const { decoration } = f.evaluateDecorated({
        x: interval(left, left + step),
        y: interval(top - step, top),
      });
      const crosses = ["com", "dac"].includes(decoration) && values.some(({ lo }) => lo > 0);
      if (isBelow && (kind !== "=" || crosses)) expect.fail(`${context}: ${index}`);
    }
  }
  expect(Math.min(...counts)).toBeGreaterThan(500);
});

test("a spent budget only leaves pixels undecided", () => {
  const relation = "sin(x^2 + y^2) = cos(x*y)";
  let needed = 0;
  const full = graph(relation, square(4, 50), { onProgress: ({ steps }) => (needed = steps) });
  for (const maxSteps of [0, 1, 100, needed - 10]) {
    let last = {};
    const pixels = graph(relation, square(4, 50), { maxSteps, onProgress: (progress) => (last = progress) });
    expect(last.steps).toBe(maxSteps);
    expect(last.pending).toBeGreaterThan(0);
    expect(pixels.every((shade, i) => shade === 1 || shade === full[i])).toBe(true);
  }
  expect(graph(relation, square(4, 2), { timeLimit: 0 }).join("")).toBe("1111");
});

test("bad arguments are named", () => {
  expect(() => graph("y = a x", { x: [0, 1], y: [0, 1], width: 2, height: 2 })).toThrow(
    /"a".*only variables are x and y/,
  );
  expect(() => graph("y = t", square(1, 8))).toThrow(/^graph: .*"t"/);
  expect(() => graph(Math.sin, square(1, 8))).toThrow(/^graph: relation must be text/);
  expect(() => graph("y = x")).toThrow(/^graph: view must be an object/);
  for (const x of [
    [0, Infinity],
    [1, 1],
    [2, 1],
    [-1e308, 1e308],
  ])
    expect(() => graph("y = x", { ...square(1, 8), x })).toThrow(RangeError);
  for (const width of [0, 1.5, 1e6])
    expect(() => graph("y = x", { ...square(1, 8), width })).toThrow(/^graph: width/);
});
