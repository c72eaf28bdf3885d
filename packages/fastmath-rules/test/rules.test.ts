import { parseExpression } from "@babel/parser";
import { seededRandom } from "@ulpwise/tooling/doubles";
import { exactly, inDoubles } from "@ulpwise/tooling/mpfr/formulas";
import { describe, expect, test } from "vitest";
import { defineRule, optimize, rules, transform } from "../src/index.ts";
import { pick } from "./support/expressions.ts";

const namesOf = (rule) => [...new Set(rule.from.replace(/Math\.\w+/g, "").match(/[a-z]/g) ?? [])];
const SPECIAL = [0, -0, Infinity, -Infinity, NaN, 1, -1, 2, -2, 0.5, -3];
const EXTREME = [5e-324, 1e-200, 1e-160, 1e160, 1e200, -1e200, Number.MAX_VALUE, 710, 0.49999999999999994];
const PREDICATES = {
  isConstant: () => true,
  isInvariant: () => true,
  isInteger: Number.isInteger,
  isPowerOfTwo: (x) =>
    Number.isFinite(x) && x !== 0 && Math.abs(x) === 2 ** Math.round(Math.log2(Math.abs(x))),
  isNormal: (x) => Number.isFinite(x) && Math.abs(x) >= 2 ** -1022,
};

function applies(rule) {
  const holds = inDoubles(rule.when ?? "true", [...namesOf(rule), ...Object.keys(PREDICATES)]);
  return (inputs) => holds({ ...inputs, ...PREDICATES });
}

function* grid(names, values) {
  if (names.length === 0) yield {};
  else
    for (const rest of grid(names.slice(1), values))
      for (const value of values) yield { ...rest, [names[0]]: value };
}

/** The operands and partial results of `expression`, as a function. */
function partsOf(expression, names) {
  const parts = [];
  const stack = [parseExpression(expression)];
  for (let node = stack.pop(); node; node = stack.pop()) {
    parts.push(expression.slice(node.start, node.end));
    stack.push(...[node.left, node.right, node.argument, ...(node.arguments ?? [])].filter(Boolean));
  }
  return inDoubles(`[${parts}].map(Math.abs)`, names);
}

/** An input on which the two sides are different real numbers. */
function realCounterexample(rule) {
  const names = namesOf(rule);
  const [from, difference, holds] = [
    exactly(rule.from),
    exactly(`(${rule.from}) - (${rule.to})`),
    applies(rule),
  ];
  const random = seededRandom();
  let compared = 0;
  for (let tries = 0; compared < 25 && tries < 5000; tries++) {
    const value = () => pick(random, [random() * 8 - 4, random() * 8, Math.ceil(random() * 8)]);
    const inputs = Object.fromEntries(names.map((name) => [name, value()]));
    if (!holds(inputs) || !Number.isFinite(from(inputs))) continue;
    compared++;
    if (!(Math.abs(difference(inputs)) <= 1e-100 * Math.max(1, Math.abs(from(inputs))))) return inputs;
  }
  return compared < 25 ? "too few inputs meet its conditions" : undefined;
}

/** An input on which the two sides differ in a way that the rule's families do not allow. */
function specialCounterexample(rule) {
  const names = namesOf(rule);
  const [from, to, holds] = [inDoubles(rule.from, names), inDoubles(rule.to, names), applies(rule)];
  const [fromParts, toParts] = [partsOf(rule.from, names), partsOf(rule.to, names)];
  const has = (family) => rule.needs.includes(family);
  const regroups = has("associative") || has("reciprocal");
  const rounds = regroups || has("approximate");
  for (const inputs of grid(names, regroups || names.length > 3 ? SPECIAL : [...SPECIAL, ...EXTREME])) {
    if (!holds(inputs)) continue;
    const [before, after, values] = [from(inputs), to(inputs), Object.values(inputs)];
    if (Object.is(before, after)) continue;
    if (has("nan") && [before, ...values].some(Number.isNaN)) continue;
    if (has("infinity") && [...fromParts(inputs), ...toParts(inputs)].includes(Infinity)) continue;
    if (has("signed-zeros") && before === after) continue;
    if (rounds && before !== after && [before, after].every(Number.isFinite)) {
      const extreme = values.some((x) => EXTREME.includes(x));
      const isNear = (value) => Math.abs(value - after) <= 1e-12 * Math.abs(value) + (extreme ? 1e-15 : 0);
      // At extreme inputs the original can be the side that rounding or underflow has spoilt.
      if (isNear(before) || (extreme && isNear(exactly(rule.to)(inputs)))) continue;
    }
    return inputs;
  }
  return undefined;
}

describe.each(rules.map((rule) => [rule.name, rule]))("%s", (_, rule) => {
  test("is an identity of real numbers", () => expect(realCounterexample(rule)).toBeUndefined());

  test("differs at zeros, infinities, NaN and overflow only as its families allow", () =>
    expect(specialCounterexample(rule)).toBeUndefined());

  test("fires on its own pattern, and not without a family that it needs", () => {
    const constant = /isConstant|isInteger|isPowerOfTwo/.test(rule.when ?? "");
    const from = constant ? rule.from.replace(/\bc\b/, "4").replace(/\bd\b/, "3") : rule.from;
    const range = rule.name === "round-negative" ? [-9, -1] : [1, 9];
    const ranges = rule.when ? Object.fromEntries(namesOf(rule).map((name) => [name, range])) : {};
    const fires = (families) => {
      const loop = `function f(x, d) { "use fastmath: ${["exact", ...families]}"; for (;;) g(${from.replace("x", "x()")}); }`;
      const options = { rules: [rule] };
      const result = /isInvariant/.test(rule.when)
        ? transform(loop, options)
        : optimize(from, { ...options, families, ranges });
      return result.steps.some((step) => step.rule === rule.name);
    };
    expect(fires(rule.needs)).toBe(true);
    const unprovable = rule.needs.filter((family) =>
      rule.when ? /reciprocal|associative|approximate/.test(family) : family !== "exact",
    );
    for (const family of unprovable)
      expect(fires(rule.needs.filter((other) => other !== family)), family).toBe(false);
  });
});

describe("the checks above catch", () => {
  test("a sum of products turned into a division", () =>
    expect(realCounterexample({ from: "a * x + b * x", to: "(a + b) / x" })).toBeDefined());

  test.each([
    ["x * 0", "0", ["nan"]],
    ["x * 0", "0", ["signed-zeros"]],
    ["Math.log(x ** 2)", "2 * Math.log(x)", ["approximate", "infinity", "nan", "signed-zeros"]],
    ["Math.hypot(x, y)", "Math.sqrt(x * x + y * y)", ["approximate"]],
    ["Math.round(x)", "Math.floor(x + 0.5)", ["signed-zeros"]],
    ["a * b + a * c", "a * (b + c)", ["associative", "nan"]],
  ])("%s to %s under %j", (from, to, needs) =>
    expect(specialCounterexample({ from, to, needs })).toBeDefined(),
  );
});

test("the rules are frozen and have distinct names", () => {
  expect(new Set(rules.map(({ name }) => name)).size).toBe(rules.length);
  expect([rules, ...rules, ...rules.map(({ needs }) => needs)].every(Object.isFrozen)).toBe(true);
});

describe("defineRule", () => {
  const pythagoras = {
    name: "pythagoras",
    from: "Math.sin(x) ** 2 + Math.cos(x) ** 2",
    to: "1",
    needs: ["approximate", "nan"],
  };

  test("adds to the built-in rules, or replaces them", () => {
    const expression = "Math.cos(a + b) ** 2 + Math.sin(a + b) ** 2 + y ** 3";
    expect(optimize(expression, { rules: [...rules, defineRule(pythagoras)] }).code).toBe("1 + y * y * y");
    expect(optimize(expression, { rules: [defineRule(pythagoras)] }).code).toBe("1 + y ** 3");
    expect(optimize(expression, { rules: [pythagoras], families: ["nan"] }).code).toBe(expression);
  });

  test("rules that loop, grow or cost more never fire", () => {
    const looping = [
      ["a + b", "b + a"],
      ["a + b", "a + b + 0"],
      ["a * b", "a * b * 1"],
      ["a * (b + c)", "a * b + a * c"],
      ["a + b + c", "a + (b + c)"],
    ].map(([from, to], i) => defineRule({ name: `loop-${i}`, from, to, needs: [] }));
    expect(optimize("x * (y + z + w)", { rules: looping }).steps).toEqual([]);
    expect(optimize("x * y + x * z + 0", { rules: [...looping, ...rules] }).code).toBe("x * (y + z)");
  });

  test.each([
    [{ name: "" }, TypeError, /with a name/],
    [{ from: "x +" }, SyntaxError, /"from" of the rule pythagoras at 1:4/],
    [{ from: "x" }, RangeError, /must be an operation/],
    [{ from: `x${" + x".repeat(60)}` }, RangeError, /limit is 100/],
    [{ to: "y" }, RangeError, /"to" .* uses y/],
    [{ to: "f(x)" }, SyntaxError, /f\(x\) is not arithmetic/],
    [{ needs: ["fast"] }, RangeError, /unknown family "fast"/],
    [{ needs: undefined }, TypeError, /array of families/],
    [{ when: "x == 1" }, SyntaxError, /not a comparison/],
    [{ when: "y > 1" }, RangeError, /"when" .* uses y/],
    [{ where: "x > 1" }, TypeError, /unknown option "where"/],
  ])("refuses %j", (change, type, message) => {
    expect(() => defineRule({ ...pythagoras, ...change })).toThrow(type);
    expect(() => defineRule({ ...pythagoras, ...change })).toThrow(message);
  });
});
