import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { interval } from "../../src/index.ts";
import { anyInterval } from "../support/samples.ts";
import { around, CALLS, coordinate, EFFORT, fill, pick, random, template } from "./samples.ts";

const NAMES = ["x", "y", "z"];
const anySide = () => (random() < 0.5 ? anyInterval(random) : around(coordinate()));
/** Zero bounds come with either sign. */
const columnOf = (sides) =>
  Float64Array.from(sides.flatMap(({ lo, hi }) => [lo, hi]).map((bound) => bound || pick([0, -0])));

describe.each(["SIMD", "the fallback"])("evaluateMany with %s", (path) => {
  let compile: typeof import("../../src/expr/index.ts").compile;

  beforeAll(async () => {
    vi.resetModules();
    if (path !== "SIMD") vi.stubGlobal("WebAssembly", undefined);
    ({ compile } = await import("../../src/expr/index.ts"));
  });
  afterAll(() => void vi.unstubAllGlobals());

  function checkBits(source, count) {
    const f = compile(source);
    const sides = NAMES.map(() => Array.from({ length: count }, anySide));
    const many = f.evaluateMany(Object.fromEntries(NAMES.map((name, i) => [name, columnOf(sides[i])])));
    expect(many).toHaveLength(2 * count);
    for (let row = 0; row < count; row++) {
      const env = Object.fromEntries(NAMES.map((name, i) => [name, sides[i][row]]));
      const { lo, hi } = f.evaluate(env);
      if (!Object.is(lo, many[2 * row]) || !Object.is(hi, many[2 * row + 1]))
        expect.fail(
          `${source} on ${JSON.stringify(env)}: ${many.subarray(2 * row, 2 * row + 2)}, not ${[lo, hi]}`,
        );
    }
  }
  const effort = path === "SIMD" ? EFFORT : 0.2;

  test("takes that path", async () => {
    compile("x*x + 0.125").evaluateMany({ x: new Float64Array(64).fill(3) });
    const { simd } = await import("../../src/batch/simd.ts");
    expect(simd()?.arena.includes(9.125)).toBe(path === "SIMD" || undefined);
  });

  test("gives the bits of evaluate for each function", () => {
    for (const source of [...CALLS, "x", "0.1", "x < y || y <= z ? x : -z"]) checkBits(source, 140 * effort);
    for (let n = 2; n <= 17; n++) checkBits(`x^${n}`, 600 * effort);
  });

  test("gives the bits of evaluate for compound formulas", () => {
    for (let i = 0; i < 150 * effort; i++)
      checkBits(fill(template(3, ["#0", "#1", "2", "0.1"]), "x", "y"), pick([1, 3, 4, 20]));
  });

  test.each([40, 800, 4000])("takes a formula with %d constants", (count) => {
    checkBits(Array.from({ length: count }, (_, i) => `${i}.5*x`).join("+"), count < 100 ? 200 : 9);
  });

  test("takes one interval for all rows, in any form", () => {
    const x = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
    for (const y of [interval(10, 20), [10, 20], "15 ± 5", ["2*5", 20]])
      expect([...compile("x + y").evaluateMany({ x, y })]).toEqual([10, 21, 12, 23, 14, 25, 16, 27, 18, 29]);
    expect([...compile("x + y").evaluateMany({ x: [], y: 1 })]).toEqual([]);
    expect([...compile("x + y").evaluateMany({ x: 2, y: 1 })]).toEqual([3, 3]);
    expect([...compile("2e").evaluateMany({ e: [1, 2, 3, 4] })]).toEqual([2, 4, 6, 8]);
  });

  test("writes to an out that overlaps a column, or comes from another realm", () => {
    const f = compile("x + y");
    for (const shift of [0, 2, 300]) {
      const all = Float64Array.from({ length: 900 }, (_, i) => i);
      const columns = { x: all.subarray(0, 600), y: all.subarray(shift, shift + 2) };
      const expected = f.evaluateMany(columns);
      expect(f.evaluateMany(columns, all.subarray(shift, shift + 600))).toEqual(expected);
    }
    expect([...f.evaluateMany({ x: 1, y: 2 }, runInNewContext("new Float64Array(2)"))]).toEqual([3, 3]);
  });

  test.each([
    [{ x: [1, 2, 3, 4] }, 'the variable "y" is not bound'],
    [{ x: [1, 2, 3, 4], y: [1, 2, 3, 4, 5, 6] }, "the length of y must be that of x, 4, got 6"],
    [{ x: [1, 2, 3], y: 1 }, "x must hold pairs of bounds"],
    [{ x: [1, 2, 4, 3], y: 1 }, "entry 1 of x"],
    [{ x: [1, 2, 3, 4], y: 0.1 }, "y must be an interval or a safe integer"],
    [{ x: [interval(1, 2), interval(3, 4)], y: 1 }, "x[0] must be a number"],
    [{ x: [1, 2, 3, 4, 5, 6], y: 1 }, "the length of out must be 6"],
    [[[1, 2]], "columns must be a plain object"],
  ])("refuses %j before it writes", (columns, message) => {
    const out = new Float64Array(4).fill(7);
    expect(() => compile("x + y").evaluateMany(columns, out)).toThrow(message);
    expect([...out]).toEqual([7, 7, 7, 7]);
  });
});
