import { runInNewContext } from "node:vm";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { anyArguments, everydayArguments } from "@ulpwise/tooling/elementary";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { loadKernel } from "../src/batch/simd.ts";
import { expParameters, logParameters, sineParameters } from "../src/elementary/functions/index.ts";
import * as elementary from "../src/elementary/index.ts";

const scalar = { ...elementary };
const NAMES = ["exp", "log", "sin", "cos"];

function sample(name, length, draw = anyArguments) {
  const random = seededRandom();
  return Float64Array.from({ length }, () => draw(name, random)[0]);
}

const differences = (name, values, results) =>
  [...values].filter((x, i) => !Object.is(results[i], scalar[name](x)));

describe.each(["with", "without"])("%s WebAssembly", (mode) => {
  const batch = {};
  beforeAll(async () => {
    vi.resetModules();
    if (mode === "without") vi.stubGlobal("WebAssembly", undefined);
    Object.assign(batch, await import("../src/batch/index.ts"));
    return () => vi.unstubAllGlobals();
  });

  test.each(NAMES)("%s gives the bits of the scalar function, at any length", (name) => {
    const all = [sample(name, 5001), sample(name, 5001, everydayArguments)];
    for (const length of [0, 1, 15, 16, 17, 511, 512, 513, 5001]) {
      for (const values of all.map((each) => each.slice(0, length))) {
        const results = batch[name](values);
        expect(results).toHaveLength(length);
        expect(differences(name, values, results)).toEqual([]);
      }
    }
  });

  test.each([-700, -1, 0, 1, 700])("out may be the values, moved by %d places", (shift) => {
    const memory = sample("sin", 5000);
    const [values, out] = [1000, 1000 + shift].map((start) => memory.subarray(start, start + 3000));
    const before = values.slice();
    expect(batch.sin(shift === 0 ? out : values, out)).toBe(out);
    expect(differences("sin", before, out)).toEqual([]);
  });

  test("any array of numbers will do, from any realm", () => {
    const list = Array.from({ length: 40 }, (_, i) => i);
    const foreign = runInNewContext("new Float64Array(40)");
    for (const values of [list, Float32Array.from(list), Uint8Array.from(list), { ...list, length: 40 }])
      expect(differences("log", list, batch.log(values, foreign.fill(NaN)))).toEqual([]);
  });

  test("a bad argument is named, and nothing is written", () => {
    const out = new Float64Array(2000);
    const values = [...Array(1999).fill(1), "1"];
    expect(() => batch.exp(values, out)).toThrow(
      new TypeError('exp: values[1999] must be a number, got "1"'),
    );
    expect(() => batch.exp([1], out)).toThrow(new RangeError("exp: the length of out must be 1, got 2000"));
    expect(() => batch.exp(new BigInt64Array(2000), out)).toThrow(TypeError);
    expect(() => batch.cos(1)).toThrow("cos: values must be an array or a typed array, got 1");
    expect(() => batch.log([1], [0])).toThrow("log: out must be a Float64Array, got an array");
    expect(out.every((value) => value === 0)).toBe(true);
  });
});

test.each([
  ["exp", "exp", expParameters()],
  ["log", "log", logParameters()],
  ["sin", "sine", sineParameters(0)],
  ["cos", "sine", sineParameters(128)],
])("the kernel of %s decides nearly every everyday value itself", (name, kernelName, parameters) => {
  const { values, run } = loadKernel(kernelName, parameters);
  values.set(sample(name, values.length, everydayArguments));
  expect(run(values.length)).toBeLessThan(0.03 * values.length);
});
