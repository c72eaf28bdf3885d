import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import {
  checkInteger,
  checkIterable,
  checkObject,
  checkType,
  destination,
  isTypedArray,
  lengthOf,
  numberAt,
  sharesMemory,
  show,
} from "../checks/index.ts";

test.each([
  [-0, "-0"],
  [2n, "2n"],
  ['a"b', '"a\\"b"'],
  ["x".repeat(100), `"${"x".repeat(60)}…"`],
  [null, "null"],
  [Symbol("s"), "Symbol(s)"],
  [[1], "an array"],
  [Object.create(null), "an object"],
  [new Set(), "a Set"],
  [new Int32Array(1), "an Int32Array"],
  [new Uint8Array(1), "a Uint8Array"],
  [new Date(NaN), "an invalid Date"],
  [runInNewContext("new Date(0)"), "1970-01-01T00:00:00.000Z"],
])("show, case %#", (value, text) => {
  expect(show(value)).toBe(text);
});

test.each([
  [() => checkType("f", "x", 1, "string"), new TypeError("f: x must be a string, got 1")],
  [() => checkObject("f", "options", null), new TypeError("f: options must be an object, got null")],
  [() => checkIterable("f", "x", {}), new TypeError("f: x must be iterable, got an object")],
  [() => checkInteger("f", "n", "1"), new TypeError('f: n must be a number, got "1"')],
  [() => checkInteger("f", "n", -1, 0), new RangeError("f: n must be an integer from 0 up, got -1")],
  [() => checkInteger("f", "n", 0.5, 0, 3), new RangeError("f: n must be an integer from 0 to 3, got 0.5")],
  [() => lengthOf("f", "x", "abc"), new TypeError('f: x must be an array or a typed array, got "abc"')],
  [
    () => lengthOf("f", "x", new Set()),
    new TypeError("f: x must be an array or a typed array, got a Set. Use Array.from on it"),
  ],
  [() => numberAt("f", "x", [1, null], 1), new TypeError("f: x[1] must be a number, got null")],
  [
    () => destination("f", "out", [0], Float64Array, 1),
    new TypeError("f: out must be a Float64Array, got an array"),
  ],
  [
    () => destination("f", "out", new Float64Array(2), Float64Array, 1),
    new RangeError("f: the length of out must be 1, got 2"),
  ],
])("a failed check names the caller, the argument and the value, case %#", (check, error) => {
  expect(check).toThrow(error);
});

test("a typed array from another realm counts, and a look-alike does not", () => {
  const foreign = runInNewContext("new Uint32Array(3)");
  expect(destination("f", "out", foreign, Uint32Array, 3)).toBe(foreign);
  expect(isTypedArray(foreign, Int32Array)).toBe(false);
  expect(isTypedArray({ [Symbol.toStringTag]: "Uint32Array" }, Uint32Array)).toBe(false);
});

test("views share memory only where their bytes overlap", () => {
  const whole = new Float64Array(4);
  expect(sharesMemory(whole.subarray(0, 2), whole.subarray(1))).toBe(true);
  expect(sharesMemory(whole.subarray(0, 2), whole.subarray(2))).toBe(false);
  expect(sharesMemory(whole, [0])).toBe(false);
});
