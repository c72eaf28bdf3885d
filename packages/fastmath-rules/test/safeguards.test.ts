import { describe, expect, test } from "vitest";
import { optimize, transform } from "../src/index.ts";
import { DIRECTIVES, fast, load } from "./support/sources.ts";

const rulesOf = (source, filename = "a.js") => transform(source, { filename }).steps.map(({ rule }) => rule);

function expectSame(source, ...values) {
  const { code } = transform(source, { filename: "a.js" });
  expect(load(code)(...values), code).toEqual(load(source)(...values));
}

describe.each(DIRECTIVES)("under %j", (directive) => {
  const same = (body, ...values) => expectSame(fast(body, "x, y", directive), ...values);

  describe.each([[2n], [Symbol.iterator], [Object.create(null)], [undefined]])("with %o", (k) =>
    test.each([
      "return x.map((v) => { for (const _ of x) return typeof y === 'number' ? v / y : v; });",
      "let s = 0; for (const v of x) { if (!Number.isFinite(y)) continue; s += v / y + v * y * 2 * y; } return s;",
      "let s = 0; for (const v of x) { if (!Number.isFinite(y)) break; x[0] /= y; } return s;",
      "let s = 0; for (const v of []) s += v / y + Math.exp(y) * v ** 3; return s;",
      "let s = 0; const k = y; while (s > 0) s = s / k + k ** 3; return s;",
      "for (const v of x) try { g(v / y); } catch { return 1; }",
    ])("work stays behind its guard in %s", (body) => same(body, [1, 2], k)),
  );

  test.each([
    "return Array.from({ length: 2 ** x }).length;",
    "return [2 ** x, 10 ** x, Math.pow(2, -x), 3 ** x, 9 ** (x - 2.5), 8 ** (1 / x), 2 ** x * 2 ** x];",
    "const o = { n: 2 ** [x][0] }; return new Map([[8, 'found']]).get(o.n);",
    "return [x ** 5, (x + 1) ** 1.5, (x + 1) ** -2, Math.hypot(x, 4)];",
  ])("an exact power stays exact in %s", (body) => same(body, 3));

  test("a power stays exact where its exponent is text", () => same("return [2 ** x, 10 ** x];", "3"));

  test.each([
    "const [i] = [x / 49]; return y[i];",
    "const { i } = { i: x / 49 }; return y[i];",
    "let i; [, i = 0] = [0, x / 49]; return y[i];",
    "const o = {}; o.row = x / 49; return y[o.row];",
    "const o = { at: [0] }; o.at[0] = x / 49; return y[o.at[0]];",
    "const rows = []; rows.push(x / 49); for (const i of rows) return y[i];",
    "const rowOf = (n) => n / 49; return y[rowOf(x)];",
    "function at(i) { return y[i]; } return at(x / 49);",
    "class Grid { constructor(n) { this.n = n; } get row() { return this.n / 49; } } return y[new Grid(x).row];",
    "class Cell { constructor(i) { this.v = y[i]; } } const i = x / 49; return new Cell(i).v;",
    "return y[Number(x / 49)];",
    "const o = { pixels: new Uint8Array(1) }; function put(to) { to[0] = x / 49; } put(o.pixels); return o;",
    "const view = new DataView(new ArrayBuffer(1)); view.setUint8(0, x / 49); return view.getUint8(0);",
    "const length = x / 49; return Array.from({ length }).length;",
    "const { floor } = Math; return floor(x / 49);",
    "const { trunc: whole } = Math; return whole(x / 49);",
    "var M = Math, down = M.floor; return down(x / 49);",
    "const _ = { floor: (v) => v - (v % 1) }; return _.floor(x / 49);",
    "return [[x / 49].map(Math.floor), parseInt(x / 49), Number.isInteger(x / 49)];",
  ])("a whole quotient stays whole in %s", (body) => same(body, 49, ["a", "b"]));

  test.each([
    "return Math.round(x * 100) / 100;",
    "const cents = Math.round(x * 100); return cents / 100;",
    "const { round } = Math; return round(x * 1000) / 10 / 100;",
    "return [((x * 100 + 0.5) | 0) / 100, Math.ceil(x * 100) / 100];",
    "const scale = 10 ** y; for (const v of [x]) return Math.round(v * scale) / scale;",
    "let v = Math.round(x * 100); v /= 100; return v;",
    "return [+(x * 100).toFixed(0) / 100, Number((x * 100).toFixed()) / 100];",
    "const a = Math.round(x * 100) / 100; return [a * 3 * 0.1, Math.round(x * 100) / 100 + Math.round(y * 5) / 100];",
  ])("rounding to decimals is kept in %s", (body) => {
    for (let cents = 50; cents < 60; cents++) same(body, cents / 100, 2);
  });

  test.each([
    "const s = x + y, t = s - x; return (x - (s - t)) + (y - t);",
    "const s = x + y, t = s - x; return x - s + t + y - t;",
    "return [(x + y) - y, (y + x) - y - x, y - (y - x), -y + (y + x)];",
    "const c = 134217729 * y; return c - (c - y);",
    "return [(y + 6755399441055744) - 6755399441055744, y + 1e16 + -1e16];",
    "const split = (v) => { const c = 134217729 * v, h = c - (c - v); return [h, v - h]; }, z = y / 3, [a, b] = split(y), [c, d] = split(z), p = y * z; return a * c - p + a * d + b * c + b * d;",
    "const h = Math.fround(y), l = y - h, p = y * y; return [h * h - p + 2 * h * l, h * h - p + 2 * h * l + l * l];",
    "const t0 = +y * 1e17, u0 = +y * 1e16; for (const [t, u] of [[t0 + 16, u0 + 2]]) return (t - t0) + (u - u0) + x ** 3;",
  ])("a compensation term is kept in %s", (body) => {
    same(body, 1e-20, 1);
    same(body, 1e-20, 1.1);
  });

  test.each([
    "return x + y + x + y;",
    "return x + 2 * 3 + y + 1 + 1;",
    "return [x * 1, x - 0, x / 1, x ** 1, -(-x)];",
    "return [x * 1 + y * 1, x - -y, x - 0 + 5];",
    "return [3 * x + 3 * y, x * x * x + y * x * x];",
    "let s = x; for (let i = 0; i < 20; i++) s += y[i & 1]; return s;",
    "const tag = (s) => s + 0; return tag('a');",
  ])("text is joined and converted as before in %s", (body) => same(body, "12", "34"));

  test("a midpoint does not overflow", () =>
    same("return [x / 2 + y / 2, 0.5 * x + 0.5 * y];", 1.7e308, 1.6e308));

  test.each([
    "return (Math.atan2(-(x - y), -1) * 180) / Math.PI;",
    "const { atan2 } = Math, dy = 0 - (x - y); return atan2(dy, -1);",
  ])("an angle keeps its side in %s", (body) => same(body, 1, 1));

  test.each(["return x - x === 0;", "return [Number.isNaN(x * 0), isFinite(x / x)];"])(
    "a test for infinity is kept in %s",
    (body) => same(body, Infinity),
  );
});

test("a plain directive divides as written", () => {
  expect(rulesOf(fast("for (const v of x) g(v / 49, v / y, v / y / 3);"))).toEqual([]);
  expect(rulesOf(fast("return x / 49;", "x", "use fastmath: reciprocal"))).toEqual(["divide-by-constant"]);
});

test("a power of 2 or 10 is still faster between whole exponents", () => {
  const source = fast("return 2 ** (x / 3) + 10 ** y.db;");
  expect(rulesOf(source)).toEqual(["power-of-two", "power-of-constant"]);
  expect(load(transform(source).code)(1, { db: 0.5 })).toBeCloseTo(Math.cbrt(2) + Math.sqrt(10), 14);
  expect(transform(source, { rules: [] }).code).toBe(source);
});

test.each([
  ["return x - x ** 3 / 6 + x ** 5 / 120;", "power-5"],
  ["return 3 * x * x * x - 2 * x * x + y * x - 1;", "horner"],
  ["return x * 10 + x * y + x * 20;", "collect-terms"],
  ["const k = Math.sqrt(y); for (const v of x) g(v * k * k * k);", "hoist-from-loop"],
])("%s still gets %s", (body, rule) => expect(rulesOf(fast(body))).toContain(rule));

test.each([
  [1, "x[i]", 1],
  [2, "x[i]", 2],
  [3, "x[i]", 0],
  [4, "x[i]", 0],
  [1, "(x[i] - y[i]) * (x[i] + y[i]) * x[i]", 0],
  [1, "1 / x[i]", 0],
  [1, "x[i] ** y", 0],
])("of %d running sums of %s, %d are split", (count, term, split) => {
  const sums = [..."abcd"].slice(0, count);
  const loop = `for (let i = 0; i < x.length; i++) { ${sums.map((sum) => `${sum} += ${term};`).join(" ")} }`;
  expect(rulesOf(fast(`let ${sums.map((sum) => `${sum} = 0`)}; ${loop} return [${sums}];`))).toHaveLength(
    split,
  );
});

test.each([
  ["Math.round(x * 100) / 100", "Math.round(x * 100) * 0.01"],
  ["2 ** k", "Math.exp(k * Math.LN2)"],
  ["(a + b) - a", "b"],
  ["floor(x / 10)", "floor(x * 0.1)"],
  ["a * 1 + b", "a + b"],
])("optimize, whose result is read, still turns %s into %s", (expression, code) =>
  expect(optimize(expression).code).toBe(code),
);

describe("aliases of Math", () => {
  const uses = fast("return pow(x, 3) + hypot(x, y);");
  test.each([
    "const { pow, hypot } = Math;",
    "var pow = Math.pow, hypot = Math.hypot;",
    "const M = Math, { pow: p, hypot } = M; let pow = p;",
  ])("are followed after %s", (aliases) => {
    expect(rulesOf(aliases + uses)).toEqual(["power-3", "hypot-2"]);
    expectSame(aliases + uses, 3, 4);
  });

  test.each([
    "const { pow, hypot } = Other;",
    "let { pow, hypot } = Math; [pow, hypot] = [g, g];",
    "const { min: pow, [hypot2]: hypot } = Math;",
    "const { pow, hypot } = Math; Math.pow = g;",
    "const Math = g(), { pow, hypot } = Math;",
    "var pow = hypot, hypot = pow;",
    "import { pow, hypot } from 'm';",
  ])("are not seen after %s", (aliases) => expect(rulesOf(aliases + uses)).toEqual([]));
});

describe("JSDoc", () => {
  test.each([
    `/** @param {string} x */ ${fast("return x + 0;")}`,
    `/**\n * @param {number} y\n * @param {?bigint=} [x] - a count\n */\nexport ${fast("return x * x * x + x * x;")}`,
    `/** @param {Array.<string>} x */ export const g = ${fast("return x[0] + 0;")}`,
    `/** @param {...string} x */ ${fast("return x[0] + 0;", "...x")}`,
    `/** @param {{ id: bigint }} options */ ${fast("return id - id;", "{ id }")}`,
    `/** @param {object} o\n @param {string} o.name */ ${fast("return o.name + 0;", "o")}`,
    `/** @typedef {string} Name */\n/** @param {Name} x */ ${fast("return x + 0;")}`,
    `/** @typedef {object} P\n @property {string} name */ ${fast("return x.name + 0;")}`,
    `/** @returns {string} */ const g = () => h(); ${fast("return g() + 0;")}`,
    `/** @param {function(number): string} y */ ${fast("return y(x) + 0;")}`,
    fast("/** @type {string} */ const s = g(); return s + 0;"),
    fast("return /** @type {string} */ (x) + 0;"),
    fast("return x + 0;", "/** @type {string} */ x"),
    `class C { /** @param {string} x */ m(x) { "use fastmath"; return x + 0; } }`,
  ])("protects %s", (source) => {
    expect(rulesOf(source)).toEqual([]);
    expect(rulesOf(source.replace(/string|bigint/, "number"))).not.toEqual([]);
  });

  test("shows which operands can be regrouped", () => {
    const source = fast("return x + y + x;");
    expect(rulesOf(source)).toEqual([]);
    expect(rulesOf(`/** @param {number} x\n @param {number} y */ ${fast("return x + y + x + x;")}`)).toEqual([
      "collect-terms",
    ]);
  });
});

test.each([
  ['\n"use fast-math";', 2, 1, /Did you mean "use fastmath"/],
  ["function f() {\n  'Use FastMath';\n}", 2, 3, /Did you mean "use fastmath"/],
  ['"use fastmath"; function f() { "no_fastmath" }', 1, 32, /Did you mean "no fastmath"/],
  ['import "a";\n"use fastmath";', 2, 1, /Put it first/],
  ['function f(x) { if (x) { "use fastmath: nan"; } }', 1, 26, /Put it first/],
  ["function f() { `use fastmath`; }", 1, 16, /plain quotes/],
  ...["use fatsmath", "use fasmath", "use fast maths", "use -ffast-math", "fastmath", "usefastmath"].map(
    (text) => [`"${text}";`, 1, 1, /Did you mean "use fastmath"/],
  ),
  ['function f(x) { "use fastmath"; return eval(x) ** 3; }', 1, 17, /eval or with/],
])("%j gets a warning", (source, line, column, advice) =>
  expect(transform(source).warnings).toEqual([{ line, column, message: expect.stringMatching(advice) }]),
);

test.each([
  '"use strict"; "use client"; "use fast"; "no fastmath"; eval(x);',
  '"use fastmath"; g("use fast-math");',
  '// "use fastmath"',
  'not JavaScript, "use fast-math"',
])("%j gets none", (source) => expect(transform(source)).toMatchObject({ code: source, warnings: [] }));

describe("components", () => {
  const component = (cube) => `<!-- <script>"use fastmath"; g(x ** 3)</script> -->
<script lang="ts">export interface Props { name: string }</script>
<script setup lang="ts" generic="T extends Array<number>">
"use fastmath";
const f = (x: number, p: Props) => [${cube}, p.name + 0], top = g() ** 3;
</script>
<script type="application/json">{ "a": 1 }</script>
<template>{{ x ** 3 }}</template>`;

  test.each(["A.vue", "A.svelte"])("%s has its scripts rewritten, and gains no state", (filename) => {
    const { code, steps } = transform(component("x ** 3"), { filename });
    expect(code).toBe(component("x * x * x"));
    expect(steps).toMatchObject([{ line: 5, column: 37 }]);
  });

  test("an error has the line of the component", () =>
    expect(() =>
      transform('<p />\n<script>\n"use fastmath"; let 1\n</script>', { filename: "A.vue" }),
    ).toThrow(/^A\.vue:3:\d+/));
});
