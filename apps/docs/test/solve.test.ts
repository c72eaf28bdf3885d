import { afterEach, expect, test, vi } from "vitest";
import { run } from "../examples/commands/solve.ts";

afterEach(() => vi.restoreAllMocks());

function solve(...args) {
  const lines = [];
  for (const stream of ["log", "error"] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  run(args);
  return lines;
}

test("a circle meets a parabola twice", () => {
  expect(solve("x^2 + y^2 = 1", "y = x^2", "x=[-2,2]", "y=[-2,2]")).toEqual([
    expect.stringMatching(/^unique +x in \[-0\.78615137775742\d+, .*y in \[0\.61803398874989/),
    expect.stringMatching(/^unique +x in \[0\.78615137775742/),
    "There are exactly 2 solutions in these ranges.",
  ]);
});

test.each([
  [["x + y = 3", "y = 1", "x=[0,", "5]", "y in [0, 5]"]],
  [["x", "+", "y", "=", "3", "y", "=", "1", "x", "=", "[0,", "5],", "y", "in", "[0,5]"]],
  [["x + y = 3, y = max(0, 1); x=[0,5], y=[-1,5]"]],
  [["x=0..5", "0 < y < 5", "x + y = 3 && x = 2y"]],
  [["1 < x < 3", "x=[-5,5]", "y=[-5,5]", "x^2 = 4", "y = (x - 1)*max(1, x - 5)"]],
  [["x = k", "y = 1", "k=2", "x=[-pi,pi]", "y=[0,inf]"]],
  [["x = k", "y = 1", "--parameter", "k=2", "x=2±1", "y=[0,5]", "--seconds=60"]],
])("a system may be typed as %j", (words) => {
  expect(solve(...words)[0]).toBe("unique    x in [2, 2]  y in [1, 1]");
});

test("uncertain numbers give ranges", () => {
  for (const words of [["x = k", "--parameter=k=2±1"], ["x = (2 ± 1) + 0x"]])
    expect(solve(...words, "x=[0,5]")[0]).toBe("unique    x in [1, 3]");
});

test("it says how E was read", () => {
  expect(solve("x = E", "x=[0,5]")[0]).toMatch(/E was read as Euler's number/);
  expect(solve("E - 0.5 sin(E) = 1", "E=[0,3]")[0]).toMatch(/^unique +E in \[1\.4987011335178/);
});

test("it says what was not proved", () => {
  expect(solve("x^2 = -1", "x=[-5,5]")).toEqual(["There is no solution in these ranges."]);
  expect(solve("x^2 = 0", "x=[-5,5]")[1]).toMatch(/^0 unique and 1 possible.*ranges\.$/);
  expect(solve("sin(1/x)", "x=[0,1]", "--seconds", "0.01").at(-1)).toMatch(/ran out of budget/);
});

test("progress shows on a terminal alone, and is wiped", () => {
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 300));
  const { isTTY } = process.stderr;
  try {
    for (const isTerminal of [false, true]) {
      process.stderr.isTTY = isTerminal;
      solve("sin(x)", "x=[0,1000]");
      expect(write.mock.calls.some(([text]) => /\d+ boxes searched/.test(String(text)))).toBe(isTerminal);
    }
  } finally {
    process.stderr.isTTY = isTTY;
  }
  expect(write).toHaveBeenLastCalledWith("\r\x1b[K");
});

test.each([
  [[], "an equation is needed"],
  [["x^2 = 2"], "x has no range. Add x=[lo,hi]"],
  [["sinx = 0", "x=[0,1]"], "sin(x)"],
  [["x + y = 1", "x=[0,1]", "y=[0,1]"], /^there must be as many equations as unknowns.*--parameter/],
  [["x^2 = 2", "x=[2,1]"], "the lower end comes first"],
  [["x^2 = 2", "x=[0,1]", "x=[0,2]"], "x is given twice"],
  [["x^2 = 2", "x=[0,2]", "--fast"], "unknown option --fast"],
  [["x^2 = 2", "x=[0,2]", "--seconds", "soon"], "a positive number"],
])("%j is refused", (words, message) => {
  expect(() => solve(...words)).toThrow(message);
});
