import { afterEach, expect, test, vi } from "vitest";
import { run } from "../examples/commands/enclose.ts";

afterEach(() => vi.restoreAllMocks());

function enclose(...args) {
  const lines = [];
  for (const stream of ["log", "error"] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  run(args);
  return lines;
}

test.each([
  [["x=[1,2]", "y=3"]],
  [["x=[1,", "2]", "y=3"]],
  [["x", "=", "[1,", "2],", "y", "=", "3"]],
  [["x=[1,2],y=[3]"]],
  [["x in [1, 2]; y ∈ [3, 3]"]],
  [["x=1..2", "y=6/2"]],
  [["x = 1 to 2", "y=(3, 3)"]],
  [["y=3", "1 <= x < 2"]],
  [["x=[min(1, 5), max(1, 2)]", "y=3"]],
  [["x=1.5±0.5", "y=1+2"]],
  [["x=[2-1, sqrt(4)]", "--bits=80", "y=3"]],
])("bindings may be typed as %j", (words) => {
  expect(enclose("-x + y", ...words)).toEqual(["[1, 2]"]);
});

test("more bits resolve Rump's expression, with decimals read at that precision", () => {
  const rump = [
    "333.75*b^6 + a^2*(11*a^2*b^2 - b^6 - 121*b^4 - 2) + 5.5*b^8 + a/(2*b)",
    "a=77617",
    "b=33096",
  ];
  expect(enclose(...rump)[0]).toMatch(/^\[-[\d.]+e\+2\d, [\d.]+e\+2\d\]$/);
  expect(enclose("--bits", "128", ...rump)[0]).toMatch(/^\[-0.8273960599\d+, -0.8273960599\d+\]$/);
  expect(enclose("x", "x=0.1", "--bits", "200")[0]).toMatch(/^\[0.09{55}/);
});

test("a range may run from a constant to infinity", () => {
  expect(enclose("x", "x=[sqrt(4), inf]")).toEqual(["[2, inf]"]);
  expect(enclose("x", "x=[-∞, 2^3]", "--bits=20")).toEqual(["[-inf, 8]"]);
  expect(() => enclose("x", "x=[sqrt(-1), inf]")).toThrow("the value of x");
});

test("a letter that was read as Euler's number is pointed out, and a binding overrides it", () => {
  expect(enclose("F/(3*E)", "F=1")[0]).toMatch(/E was read as Euler's number/);
  expect(enclose("F/(3*E)", "F=3", "E=2")).toEqual(["[0.5, 0.5]"]);
  expect(enclose("0*pi")).toEqual(["[0, 0]"]);
});

test("a partly undefined expression comes with a note", () => {
  expect(enclose("sqrt(x)", "x=[-1,4]")).toEqual(["[0, 2]", expect.stringContaining("may be undefined")]);
});

test.each([
  [[], "an expression is needed"],
  [["x", "+", "1"], "Put the expression in quotes"],
  [["x +"], "at position 3"],
  [["x + y", "x=1"], 'the variable "y" is not bound. Add y='],
  [["sinx", "x=1"], "Did you mean sin(x)?"],
  [["x", "x=2..1"], "write [1, 2]"],
  [["x", "x=1", "x=2"], "x is bound twice"],
  [["x", "x=[2,1]"], "the value of x"],
  [["x", "x=[pi,1]"], "the value of x"],
  [["x", "x=[sqrt(-1),1]"], "the value of x"],
  [["x", "x="], "the value of x"],
  [["1", "--bits"], "--bits needs a whole number"],
  [["1", "--bits", "1"], "bits"],
  [["1", "--digits", "5"], "unknown option --digits"],
])("%j is refused", (args, message) => {
  expect(() => enclose(...args)).toThrow(message);
});
