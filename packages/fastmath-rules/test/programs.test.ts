import { seededRandom } from "@ulpwise/tooling/doubles";
import { expect, test } from "vitest";
import { transform } from "../src/index.ts";
import { FAMILIES } from "../src/rules/families.ts";
import { pick, randomExpression } from "./support/expressions.ts";

// Values are small integers and divisors are powers of two, so every grouping gives the same number exactly.
const ARITHMETIC = [
  "_ + _",
  "_ - _",
  "_ * _",
  "-_",
  "_ * 0",
  "_ * 1",
  "_ - #",
  "_ * _ + # * _",
  "_ ** 2",
  "_ ** 3",
  "_ / d",
  "_ / 4",
].concat([
  "Math.pow(_, 3)",
  "Math.abs(_)",
  "_ /* note */ + 0",
  "_ + // note\n _",
  "x * _ + x * _",
  "_ * d * d",
]);
const EFFECTS = [
  "call(_)",
  "(x = call(_))",
  "(_ > 0 ? _ : _)",
  "(call(_) || _)",
  "(call(_), _)",
  "((a) => a ** 3 + _)(_)",
].concat(["((a = _) => a)()", "new (class { v = _ })().v", "String(call(_)).length"]);
const LEAVES = ["2", "3", "K", "o.a", "o.b", "bump()", "y++", "--x", "shared", "o?.a"];
const STATEMENTS = [
  "x = call(_)",
  "y = call(_)",
  "if (_ > 0) call(_)",
  "for (let i = 0; i < 2; i++) call(_)",
  "call(_) * 0",
]
  .concat([
    "{ let s = 0; for (let i = 0; i < o.n; i++) s += o.a * i + x / d\n call(s) }",
    "{ let x = call(2); call(_) }",
    "call((yield call(_)) ** 3 - x)",
  ])
  .concat([
    "do { d = 6 - d; call(_) } while (d === 4)",
    "switch (call(_)) { case 0: for (const i of [1]) call(_) }",
  ]);

function randomProgram(random) {
  const expression = () =>
    randomExpression(random, 2, [...ARITHMETIC, ...ARITHMETIC, ...EFFECTS], LEAVES).replace(
      /\((\w+(\.\w)?)\)(?= [*+-])/g,
      (text, inner, _, at, all) => (/[\w)]/.test(all[at - 1] ?? "") ? text : inner),
    );
  const statements = Array.from({ length: 4 }, () => pick(random, STATEMENTS).replace(/_/g, expression));
  return `let shared = 1; const K = 2;
    return function* (x, y, z, d, o, call) {
      "use fastmath${pick(random, ["", `: ${FAMILIES}`])}"
      function bump() { shared = 1 - shared; ${pick(random, ["", "z = -z;", "x = 2;"])} return call(1) }
      ${statements.join(pick(random, ["\n", ";"]))}
      return [x, y, z]
    }`;
}

/** Everything that can be seen of a run: each call with its argument, each read, each yield, and the result. */
function trace(source) {
  const events = [];
  const o = new Proxy({}, { get: (_, key) => (key === "n" ? 5 : (events.push(key) % 3) - 1) });
  const call = (value) => (events.push(value + 0) % 4) - 1;
  const run = new Function(source)()(1, 2, -1, 2, o, call);
  for (let step = run.next(); ; step = run.next(2)) {
    events.push(String(step.value));
    if (step.done) return events;
  }
}

test("random programs do the same things in the same order, before and after", () => {
  const random = seededRandom();
  let steps = 0;
  for (let i = 0; i < 500; i++) {
    const source = randomProgram(random);
    const result = transform(source, { filename: "random.js" });
    steps += result.steps.length;
    expect(trace(result.code), `${source}\n${result.code}`).toEqual(trace(source));
    expect(result.code.split("note").length).toBeGreaterThanOrEqual(source.split("note").length);
  }
  expect(steps).toBeGreaterThan(2000);
});
