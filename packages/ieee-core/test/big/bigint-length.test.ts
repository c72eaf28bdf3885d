// SpiderMonkey refuses a bigint of more than 2^20 bits. Here the sources run with every product, power and left
// shift checked against that limit.
import { readFileSync } from "node:fs";
import * as checks from "@ulpwise/tooling/checks";
import { oracleAt } from "@ulpwise/tooling/mpfr";
import ts from "typescript";
import { expect, test } from "vitest";
import { matches } from "./support.ts";

const { AsteriskToken, AsteriskAsteriskToken, LessThanLessThanToken } = ts.SyntaxKind;
const GROWING = [AsteriskToken, AsteriskAsteriskToken, LessThanLessThanToken];

function limited(x) {
  if (typeof x === "bigint" && BigInt.asIntN(2 ** 20, x) !== x)
    throw new RangeError("the bigint is too long");
  return x;
}

function limitGrowth(context) {
  const visit = (original) => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isBinaryExpression(node) || !GROWING.includes(node.operatorToken.kind)) return node;
    return ts.factory.createCallExpression(ts.factory.createIdentifier("limited"), [], [node]);
  };
  return visit;
}

const modules = new Map();

function loadLimited(url) {
  if (!modules.has(url.href)) {
    modules.set(url.href, {});
    const { outputText } = ts.transpileModule(readFileSync(url, "utf8"), {
      compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
      transformers: { before: [limitGrowth] },
    });
    const run = new Function("exports", "require", "limited", outputText);
    const load = (path) => (path === "@ulpwise/tooling/checks" ? checks : loadLimited(new URL(path, url)));
    run(modules.get(url.href), load, limited);
  }
  return modules.get(url.href);
}

const { BigFloat } = loadLimited(new URL("../../src/big/index.ts", import.meta.url));
const precision = BigFloat.MAX_PRECISION;
const up = { precision, rounding: "up" };
const one = BigFloat.from(1, { precision });

test("the limit is in force", () => {
  expect(() => BigFloat.fromRatio(1n, 2n ** 1_000_000n + 1n, up)).toThrow("the bigint is too long");
});

test.each([100, precision])("the longest decimals, on and beside a float of %d bits", (bits) => {
  const read = (text) => BigFloat.parse(text, { precision: bits, rounding: "up" });
  const zeros = "0".repeat(199_990);
  expect(read(`1.${zeros}`).equals(1)).toBe(true);
  expect(read(`1.${zeros}1`).equals(read("1").nextUp())).toBe(true);
  expect(read(`0.${"9".repeat(199_990)}`).equals(1)).toBe(true);
});

test.each([2, 3, 4, 5])(
  "a reciprocal root of degree %d that is a float but for its second-order term",
  (n) => {
    // (1 - nε)^(-1/n) is a little above 1 + ε.
    const x = one.sub(one.nextUp().sub(1).mul(n));
    expect(x.rootn(-n, up).equals(one.nextUp().nextUp())).toBe(true);
  },
);

test("π to three times the largest precision, which reducing an angle can take", () => {
  const { pi } = loadLimited(new URL("../../src/big/series/constants.ts", import.meta.url));
  expect(pi(3 * precision).radius).toBeLessThan(4n);
  expect(matches(BigFloat.pi({ precision }), oracleAt(precision, "const_pi", []))).toBe(true);
});
