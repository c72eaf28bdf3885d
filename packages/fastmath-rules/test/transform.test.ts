import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { transform } from "../src/index.ts";
import { fast, load } from "./support/sources.ts";

const codeOf = (source, filename = "a.js") => transform(source, { filename }).code;
const rulesOf = (source) => transform(source, { filename: "a.js" }).steps.map(({ rule }) => rule);

describe("directives", () => {
  test("only what they govern changes", () => {
    const around = (inner) =>
      `\ufeff// x ** 3\r\nconst a = (x) => x**3 ;\r\n${fast(`return ${inner};`)}\r\nlet b = 2*3 /* end */`;
    expect(codeOf(around("x ** 3"))).toBe(around("x * x * x"));
  });

  test("a file's directive covers its functions, unless they opt out or choose families", () => {
    const file = (cube, half) => `"use fastmath"
      const a = (x) => ${cube};
      function b(x) { "no fastmath"; return [x ** 3, () => { 'use fastmath'; return ${cube}; }]; }
      function c(x) { "use strict"; "use fastmath: nan, reciprocal"; return x ** 3 + ${half} + x * 0; }`;
    expect(codeOf(file("x ** 3", "x / 10"))).toBe(file("x * x * x", "x * 0.1"));
  });

  test.each([
    `function f(x) { g(); "use fastmath"; return x ** 3; }`,
    `function f(x) { ("use fastmath"); return x ** 3; }`,
    `const k = 3, o = { [k ** 3]() { "use fastmath"; } };`,
    "not even JavaScript",
    "",
  ])("%s has none in force", (source) =>
    expect(transform(source)).toMatchObject({ code: source, steps: [] }),
  );

  test.each([
    ['"use fastmath: nan, fast"', /^src\/a\.js:2:3: unknown family "fast"/],
    ['"use fastmath:"', /^src\/a\.js:2:3: unknown family ""/],
    ['"use fastmath nan"', /^src\/a\.js:2:3: .* must be/],
    ['"no fastmath: nan"', /^src\/a\.js:2:3: .* must be/],
    ['"use fastmath"; "no fastmath"', /only one/],
    ['"use fastmath"; let 1', /^src\/a\.js:2:\d+: /],
  ])("%s is an error with file and line", (directive, message) => {
    const run = () => transform(`function f() {\n  ${directive};\n}`, { filename: "src/a.js" });
    expect(run).toThrow(SyntaxError);
    expect(run).toThrow(message);
  });

  test("steps say where", () =>
    expect(transform(fast("\n  return x ** 3;")).steps).toEqual([
      { rule: "power-3", before: "x ** 3", after: "x * x * x", line: 2, column: 10 },
    ]));
});

describe("leaves alone", () => {
  test.each([
    'return "n=" + x * 2 + x * 3;',
    'return x + y + x + "!";',
    "const s = String(x); return s + 0;",
    "const s = `text`, t = s; return t + y + t;",
    "let s = 1; s += 'a'; return s * 1;",
    "let s; [s] = ['a']; return s + 0;",
    "const s = x.toFixed(2); return s + 0;",
    "const s = y ? 'a' : 1; return s - 0;",
    "for (const k in x) g(k + 0);",
    "for (const c of 'abc') g(c + 0);",
    "const o = { name: 'a' }; const { name } = o; return [o.name + 0, name + 0];",
    "const names = ['a']; return names[x] + 0;",
    "const label = () => 'a'; return label() + 0;",
    "return (x > y) * 1;",
    "return [Boolean(x) * 1, isNaN(x) * 1, x.includes(y) * 1];",
    "for (const k of Object.keys(x)) g(k + 0);",
    "const s = globalThis.String(x), n = globalThis.BigInt(y); return [s + 0, n - n];",
    "const s = x.toDateString(); return s + 0;",
    "if (typeof x === 'bigint') return x - x; return 'string' == typeof y ? y + 0 : 0;",
    "return +x.y + typeof x + 0;",
    "const n = BigInt(x); return n - n;",
    "return (x - x) * 2n;",
    "let n = 1n; n += x - x; return n;",
    "const a = new BigInt64Array(1); return a[0] + x * y + x * y;",
    "return delete (x.y * 1);",
    "return typeof (undeclared * 1);",
    "with (y) return x ** 3;",
    "eval(y); return x ** 3;",
    "return x.a - x.a;",
    "return g() / g();",
    "return undeclared - undeclared;",
    "return 2 ** 1024;",
    "return new Array(2 ** x), Math.floor(y ? x / 49 : 0), (x / 49) >> 0;",
  ])("%s", (body) => expect(codeOf(fast(body))).toBe(fast(body)));

  test.each([
    fast("return s + 0;", "s: string"),
    fast("return s + 0;", "s = 'a'"),
    fast("return n - n;", "n: bigint | number"),
    fast("return s[0] + 0;", "...s: readonly string[]"),
    fast("return s.get(1) + 0;", "s: Map<number, string>"),
    fast("return s + 0;", "{ s }: { s: string }"),
    fast("return s + 0;", "{ s }: Record<string, string>"),
    fast("return s + 0;", "s: keyof Point"),
    fast("return (x as string) + 0;"),
    fast("const n: bigint = x - x;"),
    fast("enum E { A = 2 ** 3 }"),
    `type Id = Name; type Name = \`n\${number}\`; ${fast("return s + 0;", "s: Id")}`,
    `interface P { id: bigint } ${fast("return p.id + x * y + x * y;", "p: P, x, y")}`,
    `declare function name(): string; ${fast("return name() + 0;")}`,
    `function f<T extends string>(s: T) { "use fastmath"; return s + 0; }`,
    `function f(x): bigint { "use fastmath"; return x - x; }`,
    `class C { constructor(private s: string) {} m() { "use fastmath"; return this.s + 0; } }`,
  ])("%s", (source) => expect(codeOf(source, "a.ts")).toBe(source));

  const uses = "return Math.pow(x, 3) + x ** 0.5 + 2 ** x + 2 * Math.PI;";
  test.each([
    fast(uses, "x, Math"),
    fast(uses, "x, { m: [Math] }"),
    fast(`${uses} { var Math; }`),
    fast(`{ function Math() {} } ${uses}`),
    fast(`try {} catch (Math) { ${uses} }`),
    `import Math from "m"; ${fast(uses)}`,
    `${fast(uses)} class Math {}`,
    `Math.pow = g; ${fast(uses)}`,
    `globalThis.Math = g; ${fast(uses)}`,
  ])("a shadowed Math in %s", (source) => expect(codeOf(source)).toBe(source));
});

test.each([
  ["a.js", `{ const Math = 1, x = "s"; } ${fast("return Math.pow(x, 3);")}`],
  ["a.ts", fast("return <number>y + x ** 3;", "x: number, y: unknown")],
  ["a.ts", fast("const v = m.get('a')!; return x ** 3 + v;", "x: number, m: Map<string, number>")],
  ["a.tsx", fast("return <p a={x ** 3}>x ** 3</p>;", "x: number")],
  ["a.jsx", fast("return <p>{x ** 3}</p>;")],
  ["a.vue?vue&lang.ts", fast("return x ** 3;", "x: number")],
  ["a.mts", `class C { m(@inject() x: number) { "use fastmath"; return x ** 3; } }`],
  ["a.cjs", `#!/usr/bin/env node\n${fast("return x ** 3;")} return;`],
  [undefined, fast("return x ** 3;", "x: number")],
])("rewrites %s: %s", (filename, source) => {
  const { code } = transform(source, { filename });
  expect(code).toContain("x * x * x");
  if (/^a\.tsx?$/.test(filename)) transformSync(code, { loader: filename.slice(2) });
});

test.each(["g(x < y, y > x.a ** 3)", "[x < y * 1, y > (x)]", "x < y | y > x.a ** 3"])(
  "%s does not become a call with type arguments",
  (expression) => {
    const code = codeOf(fast(`return ${expression};`), "a.ts");
    expect(transformSync(code, { loader: "ts" }).code).toContain("x < y");
  },
);

test("comparisons that cannot be type arguments are rewritten", () =>
  expect(rulesOf(fast("return x < y && y > x ** 3;"))).toEqual(["power-3"]));

describe("keeps the behaviour of", () => {
  test.each([
    ["recursion", "return x < 1 ? 1 : f(x - 1) ** 3 - f(x - 2) * 0 + f(x - 1) ** 2;"],
    [
      "generators",
      "function* g() { return (yield) ** 3 + (yield) ** 2; } const a = g(), b = g(); a.next(); b.next(); a.next(2); b.next(3); return [a.next(4).value, b.next(5).value];",
    ],
    ["default parameters", "const g = (n, a = n ? g(n - 1) ** 3 + n ** 3 : 1) => a; return g(x);"],
    [
      "class fields",
      "let n = x; class C { a = n-- > 1 ? new C().a ** 2 + new C().a ** 3 : 2; static { n = n * 1; } } return new C().a;",
    ],
    ["closures that assign", "const g = () => x++; return x * g() + x * g() + x - x;"],
    ["assignments", "return x * (x = 5) + x * x++ + x ** 3;"],
    ["arguments", "const g = (a) => a[0] = 7; return x + g(arguments) - x;"],
    ["short circuits", "let n = 0; return [(x > 9 && n++ ** 3) || (n += 2) ** 3, n];"],
    ["names like its own", "const _fm0 = x + 1, __fm0 = [x]; return __fm0[0] ** 3 + _\\u0066m0;"],
    [
      "arrow bodies",
      "const g = (a) => (b) => ((a[0] ** 3 + b[0] ** 3)), h = () => 1 * { a: x }.a; return [g([x])([2]), h()];",
    ],
    ["tight spacing", "if (x > 9) return(x)*1; else return-x*-1<Math.pow(x,1)in{}"],
    [
      "precedence",
      `return [Math.abs(-2).toFixed(1), \`\${x ** 3}\`, 'a' + Math.pow(x + 1, 1), typeof Math.pow(x, 2), 2 ** -(-x * 0), !Math.pow(x, 3)];`,
    ],
    [
      "missing semicolons",
      "let a = [x], b = x\n a[0] ** 3 > 0 && b++\n let c = 0 * b++\n ;[c] = [c]\n let d = 0 * b++ + b++\n [c].length\n return [b, c, d]",
    ],
    ["a line comment after return", "return x ** // why\n 3"],
    [
      "loops that assign the divisor",
      "let s = 0, d = 1; for (let i = 0; i < 3; i++) { s += x / d; d *= 2; } return s;",
    ],
    [
      "constants inside loops",
      "let s = 0; for (const d of [2, 4]) for (let i = 0; i < 2; i++) { const K = 4; s += i / (K * d); } return s;",
    ],
    [
      "a divisor that is not initialised yet",
      "function g(n) { let s = 0; while (n--) s += n / d; return s; } const a = g(0); const d = x + 1; return a + g(2);",
    ],
    [
      "labels",
      "let s = 0; const d = x + 1; if (x) a: b: for (let i = 0; i < 5; i++) { if (i % 2) continue a; s += i / d } else s = 1\n return s",
    ],
    [
      "a sum that a catch can see",
      "let s = 0; const a = [[1], [2], [3], null]; try { for (let i = 0; i < a.length; i++) s += a[i][0]; } catch {} return s;",
    ],
    [
      "a sum that a getter can see",
      "let s = 1; const o = { get v() { return s; } }; for (let i = 0; i < x; i++) s += o.v; return s;",
    ],
    [
      "running sums",
      "let s = 0; const out = []; for (let i = 0; i < x; i++) { s += i; out[i] = s; } return out;",
    ],
  ])("%s", (_, body) => expect(load(codeOf(fast(body)))(3)).toEqual(load(fast(body))(3)));

  test("calls that wait at the same time", async () => {
    const f = load(codeOf(`"use fastmath"\nconst f = async (a, b) => (await a) ** 3 + (await b) ** 3`));
    expect(await Promise.all([f(1, 2), f(3, 4)])).toEqual([9, 91]);
  });
});

describe("whole numbers", () => {
  test.each([
    "let n = 0; for (let i = 0; i <= 2 ** x; i++) n++; return n;",
    "let n = 0; const last = 2 ** x; while (last >= n) n++; return n;",
    "let n = 0; for (let i = 2 ** x; i >= 8; i--) n += 1; return n;",
    "const size = 2 ** x; return new Float64Array(size).length;",
    "let a, b; a = 2 ** x; b = a * 3; return b & 31;",
    "let n = 49; n /= 49; return [5, 6][n];",
    "const g = (n = 2 ** x) => Math.floor(n); return g();",
    "return [Array(2 ** x).length, BigInt(2 ** x), 'a'.repeat(2 ** x), Math.imul(2 ** x, 1)];",
    "const a = []; a.length = 2 ** x; return [a.length, Array.from({ length: 2 ** x }).length];",
    "switch (2 ** x) { case 8: return 2 ** x === 8; }",
  ])("stay whole in %s", (body) => expect(load(codeOf(fast(body)))(3)).toEqual(load(fast(body))(3)));

  test.each([
    "const v = x ** 3; return new Vector(v);",
    "const v = x ** 3; return v === 0 ? 1 : v;",
    "for (let i = 0; i < 9 && x < 4; i++) x = x ** 3; return x;",
    "for (let i = 0; i < y.length; i++) y[i] = y[i] ** 3;",
  ])("are not seen in %s", (body) => expect(rulesOf(fast(body))).toEqual(["power-3"]));
});

describe("loops", () => {
  test("under `reciprocal`, an invariant divisor is inverted once", () => {
    const loop = (type) =>
      `function f(x, y${type}) { "use fastmath: reciprocal"; for (let i = 0; i < x.length; i++) { x[i] /= y; g(i / y); } }`;
    expect(codeOf(loop(": number"), "a.ts")).toContain(
      "_fm0 = 1 / y; for (let i = 0; i < x.length; i++) { x[i] *= _fm0; g(i * _fm0); }",
    );
    expect(codeOf(loop(""))).toContain("x[i] *= (_fm0 || (_fm0 = 1 / y));");
    expect(rulesOf(loop("").replace(": reciprocal", ""))).toEqual([]);
  });

  test.each([0, 1, 2, 3, 4, 5, 11])("a split sum of %d terms reads what the loop read", (length) => {
    const source = fast(
      "let s = 1, t = 0; for (let i = 0; i < x.length; i++) { const v = x[i]; s += v ** 2; t -= v } return [s, t];",
    );
    const trace = (f) => {
      const reads = [];
      const result = f(
        new Proxy({}, { get: (_, key) => (reads.push(key) && key === "length" ? length : Number(key)) }),
      );
      return [result, reads];
    };
    expect(rulesOf(source).filter((rule) => rule === "split-sum")).toHaveLength(2);
    expect(trace(load(codeOf(source)))).toEqual(trace(load(source)));
  });

  test("a split sum keeps -0 without the signed-zeros family", () => {
    const source = `function f(x) { "use fastmath: associative"; let s = -0; for (let i = 0; i < x.length; i++) s += x[i]; return s; }`;
    expect(rulesOf(source)).toEqual(["split-sum"]);
    expect(load(codeOf(source))([-0, -0])).toBe(-0);
  });
});

test("a common subexpression is computed once", () =>
  expect(codeOf(fast("return Math.sin(x) / (1 + Math.sin(x));"))).toContain(
    "(_fm0 = Math.sin(x), _fm0 / (1 + _fm0))",
  ));

test("comments stay, in order", () => {
  const code = codeOf(
    fast("return /* 1 */ x /* 2 */ * 0 + // 3\n /*#__PURE__*/ g(/* 4 */) ** /* 5 */ 3; // 6"),
  );
  expect(code.match(/\/[*/] \d/g)?.map((comment) => comment.at(-1))).toEqual([..."123456"]);
  expect(code).toContain("/*#__PURE__*/ g(");
});

test("the map leads back to each call, and to the code around", () => {
  const source = fast("\n  const a = x **\n 3 + first(y ** 4) ** 3\n    + second();\n  return third(a);");
  const { code, map } = transform(source, { filename: "src/a.js" });
  const positionOf = (text, word) => {
    const lines = text.slice(0, text.indexOf(word)).split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  };
  expect(map.sourcesContent).toEqual([source]);
  for (const word of ["first", "second", "third", "const", "return"]) {
    expect(originalPositionFor(new TraceMap(map), positionOf(code, word))).toMatchObject({
      source: "src/a.js",
      ...positionOf(source, word),
    });
  }
});

test("long and deep code is rewritten, in text of linear size", () => {
  const sum = fast(`return ${Array.from({ length: 2000 }, (_, i) => `x[${i}] ** 3`).join(" + ")};`);
  expect(load(codeOf(sum))(new Array(2000).fill(2))).toBe(16000);
  const nested = fast(`return ${"(".repeat(100)}x${" ** 4 - 1)".repeat(100)};`);
  expect(codeOf(nested).length).toBeLessThan(10 * nested.length);
  expect(load(codeOf(nested))(1)).toBe(load(nested)(1));
  const chain = fast(
    `${Array.from({ length: 5000 }, (_, i) => `var a${i} = a${i + 1};`).join("")} var a5000 = "s"; return a0 + 0;`,
  );
  expect(codeOf(chain)).toBe(chain);
});

test.each([
  [
    "a.js",
    "g(x y)",
    /^a\.js:2:5: cannot be read as JavaScript: "y" is not expected here\. Look for an operator/,
  ],
  [
    "a.ts",
    "g(x * )",
    /^a\.ts:2:7: cannot be read as TypeScript: "\)" is not expected here\. Look for an operand/,
  ],
  ["a.js", "function g() {", /the file ends too early/],
  ["a.js", "g('x)", /a quote.* is never closed/],
  ["a.js", "g(2x)", /write \* between them/],
  ["a.js", "g(-x ** 2)", /Write -\(x \*\* 2\)/],
  ["a.js", "let x: number", /needs a name ending in \.ts,/],
  ["a.ts", "g(<p>{x}</p>)", /needs a name ending in \.tsx,/],
  ["a.js", "// @flow\nlet x: ?number", /Flow's types/],
  ["a.js", "x |> g", /not standard/],
  ["a.js", "let x; let x", /cannot be read as JavaScript: identifier 'x' has already been declared/],
  ["a.html", "<script>let x</script>\n<p>", /must end in \.vue or \.svelte/],
  ["stdin", "let x: number = 1;\ng(x y)", /^stdin:3:5: cannot be read as JavaScript or TypeScript: "y"/],
])("explains why it cannot read %s: %j", (filename, text, message) =>
  expect(() => transform(`"use fastmath";\n${text}`, { filename })).toThrow(message),
);

test.each(['import defer * as m from "m";', 'import source m from "m";', "{ using m = g(); }"])(
  "reads %s",
  (text) => expect(codeOf(`"use fastmath"; ${text} g((x) => x ** 2);`, "a.ts")).toContain("x * x"),
);

test.each([
  [[1], TypeError, /source must be a string/],
  [["", "a.js"], TypeError, /options must be an object/],
  [["", { fileName: "a.js" }], TypeError, /unknown option "fileName"/],
  [[fast(`return ${"(".repeat(1e5)}`), { filename: "a.js" }], RangeError, /a\.js: nested too deeply/],
])("refuses bad input %#", (args, type, message) => {
  expect(() => transform(...args)).toThrow(type);
  expect(() => transform(...args)).toThrow(message);
});
