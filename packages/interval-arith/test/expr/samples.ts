import { seededRandom } from "@ulpwise/tooling/doubles";
import { DEFINITIONS } from "../../src/expr/functions/index.ts";
import { interval } from "../../src/index.ts";

/** Multiplies the number of random cases, for a longer run by hand. */
export const EFFORT = Number(process.env.ULPWISE_EFFORT ?? 1);

export const random = seededRandom();
export const pick = (items) => items[Math.floor(random() * items.length)];

/** Every operation, applied to `x`, `y` and `z`. */
export const CALLS = [
  ...Object.entries(DEFINITIONS)
    .filter(([, { isInternal, takesInteger }]) => !isInternal && !takesInteger)
    .map(([name, { slopes }]) => `${name}(${["x", "y", "z"].slice(0, slopes.length).join(", ")})`),
  ...[-3, -2, -1, 1, 2, 3, 4].flatMap((n) => [`pown(x, ${n})`, `rootn(x, ${n})`]),
  "x^0",
];

/** A number, often one at which some function has a kink, a jump, a pole or an edge, or overflows. */
export function coordinate() {
  if (random() < 0.1) return pick([5e-324, 1e-200, 800, 2 ** 53, 1e200, Number.MAX_VALUE]) * pick([1, -1]);
  return pick([
    0,
    1,
    -1,
    0.5,
    -0.5,
    2,
    -2,
    Math.PI / 2,
    2 * random() - 1,
    8 * random() - 4,
    8 * random() - 4,
  ]);
}

/** An interval around `x`, which is often one of its ends. */
export function around(x, reaches = [0, 0, 1e-9, 0.25, 1, random(), 5, Infinity]) {
  return interval(x - pick(reaches), x + pick(reaches));
}

/** A random expression. `#0` and `#1` stand for its variables; see `fill`. */
export function template(depth, leaves = ["#0", "#0", "#0", "1", "2", "0.5", "0.1"]) {
  if (depth === 0) return pick(leaves);
  const part = () => template(pick([depth - 1, depth - 1, 0]), leaves);
  if (random() < 0.45) return `(${part()} ${pick(["+", "-", "*", "/"])} ${part()})`;
  return pick(CALLS).replace(/\b[xyz]\b/g, () => `(${part()})`);
}

export const fill = (text, ...values) => text.replace(/#(\d)/g, (_, i) => `(${values[i]})`);
