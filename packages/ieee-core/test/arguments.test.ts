import { describe, expect, test } from "vitest";
import { FORMATS, pick, times } from "./formats.ts";

const JUNK = [undefined, "abc", {}, [1, 2]];

function attempt(operation, args) {
  try {
    return operation(...args);
  } catch (error) {
    return error;
  }
}

describe.each(FORMATS)("$name", ({ api, draw, edges }) => {
  // Every function of numbers alone. A zeroth power is 1 whatever its base, so the integers here are not 0.
  const scalars = Object.entries(api).filter(
    ([name, operation]) =>
      typeof operation === "function" &&
      name !== "tryParse" &&
      !(attempt(operation, [2, 3, 4].slice(0, operation.length)) instanceof Error),
  );

  test("a numeral counts as its number, or is refused", () => {
    expect(scalars.length).toBeGreaterThan(50);
    const asText = (x) => (Object.is(x, -0) ? "-0" : String(x));
    for (const [name, operation] of scalars) {
      const inputs = times(60, () =>
        Array.from({ length: operation.length }, () => pick([draw(), pick(edges)])),
      );
      for (const numbers of inputs) {
        const args = numbers.map((x) => pick([x, asText(x)]));
        const actual = attempt(operation, args);
        if (!(actual instanceof Error)) expect(actual, `${name}(${args})`).toEqual(operation(...numbers));
      }
    }
  });

  test("anything else gives NaN or a TypeError that names the function, never a plausible answer", () => {
    for (const [name, operation] of scalars) {
      for (let at = 0; at < operation.length; at++) {
        for (const junk of JUNK) {
          const actual = attempt(operation, [2, 3, 4].with(at, junk));
          if (actual instanceof TypeError) expect(actual.message).toMatch(new RegExp(`^${name}: `));
          else expect([actual].flat()[0], `${name}, argument ${at}`).toBe(NaN);
        }
      }
    }
  });

  test("almostEqual refuses arrays, null and a tolerance", () => {
    expect(() => api.almostEqual([1, 2], [1, 3], 4)).toThrow("almostEqual: a must be a number, got an array");
    expect(() => api.almostEqual(0, null, 4)).toThrow(TypeError);
    expect(() => api.almostEqual(0, "", 4)).toThrow(TypeError);
    expect(() => api.almostEqual(1, 1 + 1e-12, 1e-9)).toThrow(/count of steps.*For a tolerance/);
    expect([0, 0.5, Infinity].map((ulps) => api.almostEqual("0.1", 0.1, ulps))).toEqual([true, true, true]);
  });
});
