import { seededRandom } from "@ulpwise/tooling/doubles";
import ts from "typescript";
import { expect, test } from "vitest";
import { transform } from "../src/index.ts";
import { REWRITABLE, randomExpression } from "./support/expressions.ts";
import { DIRECTIVES } from "./support/sources.ts";

const BODIES = [
  "for (let i = 0; i < a.length; i++) if (k !== undefined) a[i] /= k;",
  "for (let i = 0; i < a.length; i++) { if (k === undefined) continue; a[i] = a[i] / k + k ** 3; }",
  "let d: number; for (const v of a) { d = 2; g(v / d); }",
  "const K = 4; g(x / K, 2 * K * x);",
  "const K = 5; for (let i = 0; i < a.length; i++) a[i] /= K;",
  "const { pow, hypot } = Math, M = Math; g(pow(x, 3), hypot(x, y), M.pow(y, 4));",
  "const unread = y; g(x + unread * 0, (x as number) * 0 + y, (x > y ? x : y) * 0 + y);",
  "const six = 2 * 3; if (six === 5) g();",
  "const side: 1 | 2 = x > y ? 1 : 2; let v = side * 1; v = 3; g(v);",
  "let s = 0; for (let i = 0; i < a.length; i++) s += a[i] ** 2; g(s);",
  "let p = { v: x }; for (const v of a) { const w: number = p.v ** 3 + 2 ** v; p = { v: w }; }",
];

function errorsIn(text) {
  const options = {
    strict: true,
    noUnusedLocals: true,
    allowUnreachableCode: false,
    lib: ["lib.es2015.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === "a.ts" ? text : ts.sys.readFile(path));
  const program = ts.createProgram(["a.ts"], options, host);
  return ts.getPreEmitDiagnostics(program, program.getSourceFile("a.ts")).map(({ code, start, file }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `TS${code} in ${text.split("\n")[line]}`;
  });
}

test("what passes the type checker still does afterwards", () => {
  const random = seededRandom();
  const generated = Array.from({ length: 100 }, () => {
    const value = randomExpression(random, 3, REWRITABLE, ["K", "k", "a[i]", "2"]);
    const constant = value.includes("K") ? "const K = 3;" : "";
    return `${constant} for (let i = 0; i < 9; i++) { if (k === undefined) break; g(${value}); }`;
  });
  const functions = DIRECTIVES.flatMap((directive) =>
    [...BODIES, ...generated].map(
      (body) => `(a: number[], x: number, y: number, z: number, k?: number) => { "${directive}"; ${body} },`,
    ),
  );
  const source = `declare function g(...values: number[]): void;\nexport const all = [\n${functions.join("\n")}\n];`;
  const { code, steps } = transform(source, { filename: "a.ts" });
  expect(errorsIn(source)).toEqual([]);
  expect(errorsIn(code)).toEqual([]);
  expect(steps.length).toBeGreaterThan(300);
});
