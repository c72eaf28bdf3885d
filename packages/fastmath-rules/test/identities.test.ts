import { seededRandom } from "@ulpwise/tooling/doubles";
import { exactly } from "@ulpwise/tooling/mpfr/formulas";
import { expect, test } from "vitest";
import { Graph, postorder } from "../src/expression/graph.ts";
import { print } from "../src/expression/print.ts";
import { readFormula } from "../src/expression/syntax.ts";
import { Forms } from "../src/improve/algebra/forms.ts";
import { Facts } from "../src/improve/facts.ts";
import { DEFINITIONS, IDENTITIES, REDUCTIONS } from "../src/improve/identities.ts";
import { viewsOf } from "../src/improve/moves/pairs.ts";
import { Rewriter } from "../src/improve/rewriter.ts";
import { randomExpression } from "./support/expressions.ts";

const PRECISION = 256;

/** The inputs at which `from` has a value and `to` has another, or none, and how many were compared. */
function compare(from, to, draw, tries) {
  const [value, difference] = [from, `(${from}) - (${to})`].map((text) => exactly(text, PRECISION));
  const points = Array.from({ length: tries }, draw).filter((point) => Number.isFinite(value(point)));
  const wrong = points.filter(
    (point) => !(Math.abs(difference(point)) <= 1e-50 * (1 + Math.abs(value(point)))),
  );
  return { wrong, compared: points.length };
}

/** Of either sign, from 0.03 to 10. Some are whole, for the powers of negative numbers. */
function drawer(random, names) {
  const one = (_, i) => {
    const size = random() < 0.15 ? 2 + 2 * i + Math.floor(2 * random()) : 10 ** (2.5 * random() - 1.5);
    return [names[i], random() < 0.35 ? -size : size];
  };
  return () => Object.fromEntries(names.map(one));
}

const guarded = (from, to, when) => (when ? `(${when} ? ${to} : ${from})` : to);

test.each([...REDUCTIONS, ...IDENTITIES.flat(), ...DEFINITIONS])("%s: %s is %s", (...[, from, to, when]) => {
  const draw = drawer(seededRandom(), [..."abcdek"]);
  const { wrong, compared } = compare(when ? `${when} ? ${from} : Infinity` : from, to, draw, 60);
  expect(wrong).toEqual([]);
  expect(compared).toBeGreaterThan(3);
});

test("the comparison finds an identity that holds only for some signs", () =>
  expect(compare("Math.sqrt(a * a)", "a", drawer(seededRandom(), ["a"]), 60).wrong).not.toEqual([]));

const ARITHMETIC = ["_ + _", "_ - _", "_ * _", "_ / _", "-_", "_ * #", "_ ** 2", "_ ** -3", "_ * _ - # * _"];
const CALLS = "sqrt cbrt abs exp expm1 log sin cos atan".split(" ").map((name) => `Math.${name}(_)`);
const LITERALS = ["1", "2", "0.1", "-3", "4", "Math.PI"];

/** Checks every form that `rewritesOf` makes of random expressions, and returns how many there were. */
function checkRewrites(forms, count, rewritesOf) {
  const random = seededRandom();
  const draw = () => Object.fromEntries(["x", "y", "z"].map((name) => [name, 4 * random() - 1.5]));
  let checked = 0;
  for (let i = 0; i < count; i++) {
    const graph = new Graph();
    const root = readFormula("test", randomExpression(random, 3, forms, LITERALS), graph);
    // Such a formula may divide by zero everywhere, which only MPFR's infinities would hide.
    const algebra = new Forms(graph);
    if (postorder(root).some((node) => algebra.read(node, "together").length === 0)) continue;
    for (const text of rewritesOf(new Rewriter(graph, Facts.of(root, new Map())), root)) {
      expect(compare(print(root), text, draw, 3).wrong, `${print(root)} → ${text}`).toEqual([]);
      checked++;
    }
  }
  return checked;
}

test("each form of a rational expression has its value", () => {
  const rewritesOf = ({ forms }, root) =>
    ["collect", "expand", "together"].map((form) => print(forms.write(root, form)));
  expect(checkRewrites([...ARITHMETIC, "Math.sqrt(_)", "Math.abs(_)"], 120, rewritesOf)).toBeGreaterThan(200);
});

test("each regrouping has its value", () => {
  const rewritesOf = (rewriter, root) =>
    viewsOf(rewriter, root)
      .slice(0, 8)
      .map(({ focus, around }) => print(around(focus)));
  expect(checkRewrites(ARITHMETIC, 60, rewritesOf)).toBeGreaterThan(100);
});

test("an identity keeps the value of whatever it matches", () => {
  const rewritesOf = (rewriter, root) =>
    rewriter
      .replacementsOf(root)
      .map(({ node, guard }) => guarded(print(root), print(node), guard && print(guard)));
  expect(checkRewrites([...ARITHMETIC, ...CALLS], 250, rewritesOf)).toBeGreaterThan(150);
});
