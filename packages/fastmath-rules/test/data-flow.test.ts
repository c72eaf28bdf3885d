import { seededRandom } from "@ulpwise/tooling/doubles";
import { expect, test } from "vitest";
import { transform } from "../src/index.ts";
import { pick } from "./support/expressions.ts";
import { DIRECTIVES, fast, load } from "./support/sources.ts";

// A program computes a whole number in a way that fast maths could spoil, carries it along a random route, and
// uses it where a last bit costs a whole unit. Around that are loops and guards, with work worth rewriting.
const WHOLES = [
  "n / 49",
  "n / d",
  "2 ** k",
  "pow(2, k)",
  "10 ** (k - 2)",
  "k ** 3 / 3",
  "(n + d) / 7 / 7",
].concat(["n / 49 + d / 49", "(k + 1) ** 1.5", "n * 3 / d", "(k + 1e17) - 1e17 + 1"]);
/** Each takes the value `_` to the variable `#`. */
const ROUTES = [
  "const # = _;",
  "let #; # = _;",
  "const [#] = [_];",
  "const { key#: # } = { key#: _ };",
  "const o# = {}; o#.field# = _; const # = o#.field#;",
  "const t# = new Float64Array(2); t#[1] = _; const # = t#[1];",
  "const l# = []; l#.push(_); const # = l#.pop();",
  "const m# = new Map(); m#.set(0, _); const # = m#.get(0);",
  "const get# = () => _; const # = get#();",
  "function same#(v) { return v; } const # = same#(_);",
  "const # = n > 0 ? _ : 0;",
  "let # = 0; for (const v of [_]) # = v;",
  "const [#] = [0].map(() => _);",
  "const { absent#: # = _ } = {};",
];
const USES = [
  "see(table[_])",
  "see(new Uint8Array(_).length)",
  "see(Array.from({ length: _ }).length)",
  "see(Object.keys({ [_]: 0 }))",
  "see(new Set([1, 2, 3, 4, 8]).has(_), _ in table)",
  "see(floor(_), Math.ceil(_))",
  "see(_ | 0)",
  "see('ab'.repeat(_))",
  "see(Int32Array.of(_)[0])",
  "{ const whole = new Int32Array(1); whole[0] = _; see(whole[0]); }",
  "for (let j = 0; j < _; j++) see(j)",
  "switch (_) { case 1: case 2: case 3: case 8: see('hit'); }",
];
const SURROUNDINGS = [
  "_",
  "for (let i = 0; i < 2; i++) { _ }",
  "for (const item of table) { if (item > 1) break; _ }",
  "for (let i = 0; i < 2; i++) { _; if (!Number.isFinite(odd)) continue; see(i / odd + odd ** 3) }",
  "for (const item of []) { see(item / odd, odd ** 3 * item) } _",
  "for (let i = 0; i < 2; i++) { see(typeof odd === 'number' ? i / odd : i); _ }",
  "let total = 0; for (let i = 0; i < table.length; i++) total += table[i] ** 2; see(total); _",
];

function randomBody(random) {
  const fill = (form, value) => form.replaceAll("_", () => value);
  let [value, statements] = [`(${pick(random, WHOLES)})`, ""];
  for (let hops = Math.floor(random() * 4); hops > 0; hops--) {
    statements += fill(pick(random, ROUTES).replaceAll("#", `v${hops}`), value);
    value = `v${hops}`;
  }
  return `const { floor, pow } = Math; ${fill(pick(random, SURROUNDINGS), statements + fill(pick(random, USES), value))}`;
}

function trace(source, odd) {
  const seen = [];
  const table = Float64Array.from({ length: 30 }, (_, i) => i);
  for (const n of [49, 98, 147]) load(source)(n, 49, 3, odd, table, (...values) => seen.push(values));
  return seen;
}

test("random programs see the same indices, lengths and keys, before and after", () => {
  const random = seededRandom();
  let rewritten = 0;
  for (let i = 0; i < 600; i++) {
    const source = fast(randomBody(random), "n, d, k, odd, table, see", pick(random, DIRECTIVES));
    const { code } = transform(source, { filename: "random.js" });
    const odd = pick(random, [2, 2n, undefined, Symbol.iterator]);
    expect(trace(code, odd), `${source}\n${code}`).toEqual(trace(source, odd));
    if (code !== source) rewritten++;
  }
  expect(rewritten).toBeGreaterThan(200);
});
