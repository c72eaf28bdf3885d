import { seededRandom } from "@ulpwise/tooling/doubles";
import { everydayArguments, mismatches, NAMES, takesSlowPath } from "@ulpwise/tooling/elementary";
import { ROUNDINGS } from "@ulpwise/tooling/mpfr";
import { expect, test } from "vitest";
import * as entry from "../../src/elementary/index.ts";

const elementary = { ...entry };

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

function slowAmong(name, list) {
  const call = elementary[`${name}Rounded`] ?? elementary[name];
  const isSlow = (args) => takesSlowPath(() => ROUNDINGS.map((rounding) => call(...args, rounding)));
  return list.filter(isSlow);
}

const EVERYDAY = [...range(0, 300), ...range(-323, 308).map((n) => Number(`1e${n}`))]
  .concat(range(-1074, 1023).map((n) => 2 ** n))
  .concat([0.25, 1.5, 1 + 2 ** -52, 1 - 2 ** -52, Math.E, Math.LN2, Number.MAX_VALUE, Infinity, NaN])
  .concat(range(1, 24).map((n) => (n * Math.PI) / 12))
  .concat([705.5, 709.5, 710.5, 720.25, 745.1])
  .flatMap((x) => [[x], [-x]]);

test.each(NAMES.filter((name) => elementary[name].length === 1))(
  "everyday arguments of %s stay off it",
  (name) => {
    expect(slowAmong(name, EVERYDAY)).toEqual([]);
  },
);

const grid = (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y]));
const SIZES = [...range(-12, 12), 0.5, 0.1, 27, 1024, 5e-324, 1e-300, 1e-20, 1e20, 1e300, Infinity];

test.each([
  ["pow", grid(SIZES, [...SIZES, 0.25, 1.5, 1 / 3, 34])],
  ["pow", grid([2, 10], range(-1080, 1030))],
  ["pow", grid([1.001, 1.004, 1.01, 1 + 1e-9], [365, 1e4, 7e4, 1e5, 1e9])],
  ["pown", grid(SIZES, range(-40, 40))],
  ["rootn", grid([...SIZES, 81, 3125, 1e15], [...range(-12, 12), 1074, 1e15])],
  ["hypot", grid([...SIZES, 3e15, 3e-320], [...SIZES, 4e15, 4e-320])],
  ["hypot", [[3 * 123456789012345, 4 * 123456789012345]]],
  ["atan2", grid(SIZES, SIZES)],
  ["logBase", grid(SIZES, SIZES)],
  ["cbrt", range(1, 208).map((n) => [Number(BigInt(1000 * n + 63) ** 3n)])],
])("everyday and exact cases of %s stay off it", (name, list) => {
  expect(slowAmong(name, list)).toEqual([]);
});

test.each(NAMES)("fewer than one random argument of %s in 2,000 takes it", (name) => {
  const random = seededRandom();
  const batches = Array.from({ length: 200 }, () =>
    Array.from({ length: 50 }, () => everydayArguments(name, random)),
  );
  const call = elementary[`${name}Rounded`] ?? elementary[name];
  const slow = batches.filter((batch) => takesSlowPath(() => batch.map((args) => call(...args, "up"))));
  expect(slow.length).toBeLessThan(5);
});

// The exponent magnifies the error of the logarithm, as in compound interest.
test.each([
  [1, 1.01, 3650],
  [1.004, 1.09, 8000],
  [1.1, 1.12, -6000],
  [0.5, 1.5, 1000],
])("powers of bases from %d to %d with the exponent %d rarely take it", (from, to, y) => {
  const random = seededRandom();
  const list = Array.from({ length: 10_000 }, () => [from + (to - from) * random(), y]);
  expect(slowAmong("pow", list).length).toBeLessThan(3);
  expect(list.slice(0, 1000).flatMap((args) => mismatches(elementary, "pow", args))).toEqual([]);
});

// Results that a short series puts nearer to a rounding boundary than the fast path can tell.
test.each([
  ["exp", [-3 * 2 ** -54]],
  ["tan", [3 * 2 ** -26]],
  ["tanh", [3 * 2 ** -26]],
  ["atanh", [3 * 2 ** -26]],
  ["cbrt", [1 - 3 * 2 ** -53]],
  ["pow", [1 + 2 ** -52, 0.5]],
  ["pown", [1099511627778.0828, -5]],
  ["rootn", [1099511627782.3057, -8]],
  ["hypot", [1, 2 ** -26]],
])("a hard argument of %s takes it, and comes out right", (name, args) => {
  expect(slowAmong(name, [args])).toEqual([args]);
  expect(mismatches(elementary, name, args)).toEqual([]);
});
