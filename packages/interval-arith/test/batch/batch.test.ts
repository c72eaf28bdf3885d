import { runInNewContext } from "node:vm";
import { awkwardDouble, EDGE_DOUBLES, type Random, seededRandom } from "@ulpwise/tooling/doubles";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import type * as Batch from "../../src/batch/index.ts";
import type { Simd } from "../../src/batch/simd.ts";
import { add, cos, div, exp, log, mul, sin, sqr, sqrt, sub } from "../../src/index.ts";

const scalar = { add, sub, mul, div, sqr, sqrt, exp, log, sin, cos };
const RUNS = Number(process.env.ULPWISE_BATCH_RUNS ?? 20_000);
const BINARY = ["add", "sub", "mul", "div"] as const;
const UNARY = ["sqr", "sqrt", "exp", "log", "sin", "cos"] as const;
type Name = (typeof BINARY)[number] | (typeof UNARY)[number];

const isBinary = (name: Name) => (BINARY as readonly string[]).includes(name);
const isInterval = ([lo, hi]: number[]) => lo <= hi && lo < Infinity && hi > -Infinity;
const EMPTY = [Infinity, -Infinity];

function randomIntervals(random: Random, count: number): Float64Array {
  const draw = () =>
    random() < 0.3 ? (random() - 0.5) * 2 ** Math.floor(random() * 2100 - 1075) : awkwardDouble(random);
  const bounds = new Float64Array(2 * count);
  for (let at = 0; at < bounds.length; at += 2) {
    const x = draw();
    const y = [x, -x, x * (1 + random() * 1e-9), draw(), draw()][Math.floor(random() * 5)];
    const pair = x <= y ? [x, y] : [y, x];
    bounds.set(isInterval(pair) ? pair : EMPTY, at);
  }
  return bounds;
}

function byScalarCalls(name: Name, a: Float64Array, b: Float64Array): Float64Array {
  const out = new Float64Array(a.length);
  for (let at = 0; at < a.length; at += 2) {
    const { lo, hi } = scalar[name]({ lo: a[at], hi: a[at + 1] }, { lo: b[at], hi: b[at + 1] });
    out[at] = lo;
    out[at + 1] = hi;
  }
  return out;
}

describe.each(["SIMD", "the fallback"])("with %s", (path) => {
  let batch: typeof Batch;
  let instance: Simd | null;

  const run = (name: Name, a: ArrayLike<number>, b: ArrayLike<number>, out?: Float64Array) =>
    isBinary(name) ? batch[name as "add"](a, b, out) : batch[name as "sqr"](a, out);

  /** The first entry whose bits differ from the scalar result. */
  function firstDifference(name: Name, a: Float64Array, b: Float64Array, actual = run(name, a, b)) {
    const wanted = byScalarCalls(name, a, b);
    const at = wanted.findIndex((bound, i) => !Object.is(bound, actual[i])) & ~1;
    return at < 0 ? undefined : [a, b, actual, wanted].map((bounds) => [bounds[at], bounds[at + 1]]);
  }

  beforeAll(async () => {
    vi.resetModules();
    if (path !== "SIMD") vi.stubGlobal("WebAssembly", undefined);
    batch = await import("../../src/batch/index.ts");
    instance = (await import("../../src/batch/simd.ts")).simd();
  });
  afterAll(() => void vi.unstubAllGlobals());

  it("takes that path, in one page of memory", () => {
    const out = batch.mul(new Float64Array(200_000).fill(3), new Float64Array(200_000).fill(7));
    expect(out.at(-1)).toBe(21);
    expect(instance && [instance.left[0], instance.left.buffer.byteLength]).toEqual(
      path === "SIMD" ? [21, 65536] : null,
    );
  });

  it.each([...BINARY, ...UNARY])("%s equals the scalar function on awkward intervals", (name) => {
    const random = seededRandom();
    const [a, b] = [0, 1].map(() => randomIntervals(random, RUNS));
    expect(firstDifference(name, a, b)).toBeUndefined();
  });

  it.each([...BINARY, ...UNARY])("%s equals the scalar function on every pair of edge intervals", (name) => {
    const ends = isBinary(name)
      ? [0, 5e-324, 1e-160, 0.1, 3, 1e160, Number.MAX_VALUE, Infinity].flatMap((x) => [x, -x])
      : EDGE_DOUBLES;
    const edges = [EMPTY, ...ends.flatMap((lo) => ends.map((hi) => [lo, hi])).filter(isInterval)];
    const partners = isBinary(name) ? edges : [EMPTY];
    const a = Float64Array.from(partners.flatMap(() => edges.flat()));
    const b = Float64Array.from(partners.flatMap((y) => edges.flatMap(() => y)));
    expect(firstDifference(name, a, b)).toBeUndefined();
  });

  it.each([0, 1, 5, 6, 7, 767, 768, 769, 1536])("handles %i intervals", (count) => {
    const random = seededRandom();
    const [a, b] = [0, 1].map(() => randomIntervals(random, count));
    for (const name of BINARY) expect(firstDifference(name, a, b)).toBeUndefined();
    expect(batch.sqr(a)).toHaveLength(2 * count);
  });

  it.each(["sub", "mul", "sqrt", "exp"] as const)("%s lets out be an input or overlap both", (name) => {
    const original = randomIntervals(seededRandom(), 4000);
    const view = (memory: Float64Array, start: number) => memory.subarray(start, start + 4000);
    for (const [first, second, target] of [
      [0, 4000, 0],
      [0, 4000, 4000],
      [0, 0, 0],
      [0, 4, 2],
      [0, 2000, 1],
      [2, 4000, 0],
      [0, 4000, 2002],
    ]) {
      const memory = original.slice();
      const out = view(memory, target);
      expect(run(name, view(memory, first), view(memory, second), out)).toBe(out);
      expect(firstDifference(name, view(original, first), view(original, second), out)).toBeUndefined();
    }
  });

  it("sees an overlap through two handles of one SharedArrayBuffer", () => {
    const original = randomIntervals(seededRandom(), 2000);
    const buffer = new SharedArrayBuffer(original.byteLength + 16);
    const a = new Float64Array(buffer, 0, original.length);
    a.set(original);
    const out = batch.sqr(a, new Float64Array(structuredClone(buffer), 16));
    expect(firstDifference("sqr", original, original, out)).toBeUndefined();
  });

  it.each([...BINARY, ...UNARY])("%s throws for a bad last entry before it writes", (name) => {
    const good = new Float64Array(4000).fill(2);
    const out = new Float64Array(4000).fill(42);
    for (const pair of [
      [2, 1],
      [NaN, 1],
      [1, NaN],
      [Infinity, Infinity],
      [-Infinity, -Infinity],
      [Infinity, 0],
    ]) {
      const bad = good.slice();
      bad.set(pair, 3998);
      const message = (argument: string) =>
        `${name}: entry 1999 of ${argument} (from index 3998) must be an interval, got lo = ${pair[0]}, hi = ${pair[1]}`;
      expect(() => run(name, bad, good, out)).toThrow(new RangeError(message("a")));
      if (isBinary(name)) expect(() => run(name, good, bad, out)).toThrow(new RangeError(message("b")));
    }
    expect(out.every((bound) => bound === 42)).toBe(true);
  });

  it("finds a bad entry at any position, after an empty one too", () => {
    const pairs = [
      [2, 1],
      [NaN, 1],
      [1, NaN],
      [Infinity, Infinity],
      [-Infinity, -Infinity],
      [5e-324, 0],
    ];
    for (const entry of [0, 1, 766, 767, 768, 1535, 1536, 2303, 2304]) {
      for (const [index, pair] of pairs.entries()) {
        const bounds = new Float64Array(4610);
        if (index % 2 === 1) bounds.set(EMPTY, 1600);
        bounds.set(pair, 2 * entry);
        expect(() => batch.sqr(bounds)).toThrow(`entry ${entry} of a`);
      }
    }
  });

  it("names wrong lengths and types", () => {
    const out = Float64Array.of(7, 7);
    expect(() => batch.add([1, 2], [1, 2, 3, 4], out)).toThrow(
      new RangeError("add: the length of b must be that of a, 2, got 4"),
    );
    expect(() => batch.exp([1, 2, 3, 4], out)).toThrow(
      new RangeError("exp: the length of out must be 4, got 2"),
    );
    expect(() => batch.sqr([1, 2, 3])).toThrow(/odd length 3/);
    expect(() => batch.sqr([1, "2"] as never, out)).toThrow(
      new TypeError('sqr: a[1] must be a number, got "2"'),
    );
    expect(() => batch.mul([1, 2], undefined as never)).toThrow(/mul: b must be a Float64Array/);
    expect(() => batch.sqr([1, 2], new Float32Array(2) as never)).toThrow(/out must be a Float64Array/);
    expect([...out]).toEqual([7, 7]);
  });

  it("reads any array of numbers, and writes to an array of another realm", () => {
    const out = runInNewContext("new Float64Array(2)");
    expect([...batch.add([1, 2], Int8Array.of(3, 4), out)]).toEqual([4, 6]);
  });
});
