import { expect, test } from "vitest";
import { compile } from "../../src/expr/index.ts";
import { readRelations, readTexts } from "../../src/expr/syntax/read.ts";
import { add, E, interval, PI, parse, point } from "../../src/index.ts";
import { EFFORT, pick, random } from "./samples.ts";

const value = (source, env) => compile(source).evaluate(env);

test.each([
  ["1 + 2*3", 7],
  ["(1 + 2)*3", 9],
  ["8 - 3 - 2", 3],
  ["16/4/2", 2],
  ["-3^2", -9],
  ["(-3)^2", 9],
  ["2^3^2", 512],
  ["2**3", 8],
  ["2^-2", 0.25],
  ["(-2)^(-3)", -0.125],
  ["(-2)^+3", -8],
  ["2^-1^2", 0.5],
  ["2^2*3", 12],
  ["2*-3", -6],
  ["--3", 3],
  ["0^0", 1],
  ["5 − 3", 2],
  ["\t.5e1\n+ 5. ", 10],
  ["0x1.8p1", 3],
  ["4^0.5", 2],
  ["min(3, 1, 2)", 1],
  ["max(1, 2, 3)", 3],
  ["ln(1)", 0],
  ["rootn(-8, 3)", -2],
  ["pown(2, -1)", 0.5],
  ["fma(2, 3, 4)", 10],
  ["mod(-1, 3)", 2],
  ["1+1+1 - (1+1)", 1],
])("%j is %d", (source, expected) => {
  expect(value(source)).toEqual(point(expected));
});

test("literals are enclosed, not rounded", () => {
  for (const text of ["0.1", "9007199254740993", "1e999999999", "1e-999999999"])
    expect(value(text)).toEqual(parse(text));
  expect(value("0.1").lo).toBeLessThan(value("0.1").hi);
});

test("pi and e are constants unless they are bound", () => {
  expect(["pi", "PI", "π", "e", "E"].map((name) => value(name))).toEqual([PI, PI, PI, E, E]);
  const sum = compile("e + pi");
  expect(sum.variables).toEqual([]);
  expect([sum.evaluate({ e: 1 }), sum.evaluate({ pi: 1 }), sum.evaluate()]).toEqual([
    add(1, PI),
    add(E, 1),
    add(E, PI),
  ]);
  expect(sum.gradient({ e: 1 })).toEqual({ e: point(1) });
});

test("variables are listed once, in order of appearance", () => {
  expect(compile("y*x + y + θ_1 + sin").variables).toEqual(["y", "x", "θ_1", "sin"]);
});

test.each(["constructor", "__proto__", "toString", "hasOwnProperty"])("%s is just a name", (name) => {
  const { evaluate, gradient, contract } = compile(`2*${name}`);
  const env = { [name]: interval(1, 3) };
  expect(evaluate(env)).toEqual(interval(2, 6));
  expect(Object.entries(gradient(env))).toEqual([[name, point(2)]]);
  expect(Object.entries(contract(env, 4))).toEqual([[name, point(2)]]);
  expect(() => evaluate({})).toThrow(new RangeError(`evaluate: the variable "${name}" is not bound`));
  expect(() => compile(`1 + ${name}(1)`)).toThrow(`compile: unknown function "${name}" at position 4`);
});

test.each([
  ["", 'a number, a name or "(", found the end at position 0'],
  ["1 + * 2", 'a number, a name or "(", found "*" at position 4'],
  ["1 % 2", 'an operator or the end, found "%" at position 2'],
  ["(1 + 2", 'an operator or ")", found the end at position 6'],
  ["sin(1, 2)", '")" after the last argument of sin, found "," at position 5'],
  ["atan2(1)", '"," and another argument of atan2, found ")" at position 7'],
  ["pown(x, y)", "a constant integer for pown at position 8"],
  ["rootn(x, 0)", "a nonzero integer for rootn at position 9"],
])("%j says what was expected, and where", (source, message) => {
  expect(() => compile(source)).toThrow(`compile: expected ${message} of ${JSON.stringify(source)}`);
});

test("the limits are reached, and not passed", () => {
  const nested = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
  expect(value(nested(256))).toEqual(point(1));
  for (const source of [nested(257), `${"-".repeat(9999)}1`, `${"2^".repeat(9999)}2`, "sin(".repeat(9999)]) {
    expect(() => compile(source)).toThrow(/^compile: nesting passes the limit of 256/);
  }
  const long = compile(`${"x+".repeat(49_999)}x `);
  expect([long.evaluate({ x: 1 }), long.gradient({ x: 1 }).x]).toEqual([point(50_000), point(50_000)]);
  expect(() => compile("1".repeat(100_001))).toThrow(RangeError);
  expect(value("(-1)^1000000000000000")).toEqual(point(1));
  expect(() => compile("x^1000000000000001")).toThrow(RangeError);
  expect(() => compile(5)).toThrow(TypeError);
});

test("random text compiles and runs, or is a SyntaxError with a position", () => {
  const pieces = [
    ..."xxe12.,(())+-*/^ ",
    "0x",
    "p",
    "e9",
    "**",
    "sin(",
    "min(",
    "rootn(",
    "__proto__",
    "[",
    "\0",
    "\ud800",
    "π",
    ..."²⁻√∛|·×÷−±%?:<>=!&]",
    "&&",
    "||",
    "<=",
    "Math.",
    "Math.abs(",
    "log(",
    "[1,2]",
    "x<1?",
  ];
  let compiled = 0;
  for (let i = 0; i < 20_000 * EFFORT; i++) {
    const source = Array.from({ length: 1 + random() * 8 }, () => pick(pieces)).join("");
    let expression: ReturnType<typeof compile>;
    try {
      expression = compile(source);
    } catch (error) {
      // An uncertain constant such as [2, 1] is well formed, and out of range.
      const isExpected = error instanceof SyntaxError || (error instanceof RangeError && /[[±]/.test(source));
      if (isExpected && / at position \d+ of /.test(error.message)) continue;
      throw error;
    }
    if (readTexts("test", [source]).terms[0].isCondition) {
      expect(readRelations("test", [source]).relations).toHaveLength(1);
      continue;
    }
    const env = Object.fromEntries(expression.variables.map((name) => [name, interval(-1, 2)]));
    expression.gradient(env);
    expression.contract(env, 1);
    compiled++;
  }
  expect(compiled).toBeGreaterThan(500);
});
