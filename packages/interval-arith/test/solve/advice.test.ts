// Arguments that a newcomer may guess, and the fix that each error offers.
import { expect, test } from "vitest";
import { compile } from "../../src/expr/index.ts";
import { minimize, range, roots } from "../../src/solve/index.ts";

const guess = (value: unknown) => value as never;

test.each<[string, () => unknown, string | RegExp]>([
  ["a decimal in a box", () => range("2 x", { x: 2.5 }), 'the text "2.5" will do'],
  ["a decimal to evaluate", () => compile("2 x").evaluate({ x: 8e-7 }), 'the text "8e-7" will do'],
  ["NaN, which no text cures", () => range("2 x", { x: Number.NaN }), /got NaN$/],
  ["no domain", () => roots("x^2 - 2", guess(undefined)), "Write a range like [0, 1]"],
  ["ends named min and max", () => range("x", guess({ x: { min: 0, max: 5 } })), "Write a range like [0, 1]"],
  ["a domain for a box", () => minimize("x^2", guess([0, 5])), "Write it like { x: [0, 1] }"],
  ["a callback", () => roots(guess(Math.sin), [0, 5]), "Put the formula itself in quotes"],
  ["a unit prefix", () => range("R", { R: "10k ± 5%" }), "write 4.7k as 4.7e3"],
  ["an uncertain variable", () => compile("(k ± 5%)"), "x*(1 ± 5%)"],
])("the error for %s", (_, call, advice) => {
  expect(call).toThrow(advice);
});
