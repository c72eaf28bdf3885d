import { expect, test } from "vitest";
import { withPrecision } from "../../src/big/index.ts";
import { readFormulas, Taylor, taylorSlope } from "../../src/expr/engine/index.ts";
import { compile } from "../../src/expr/index.ts";
import * as I from "../../src/index.ts";
import { around, CALLS, coordinate, EFFORT, fill, pick, random, template } from "./samples.ts";

const big = withPrecision(200);
const ROUGH = /^(abs|sign|ceil|floor|trunc|round|mod|min|max|hypot|atan2|logBase|a?cot|sec|csc)/;

function slopeOf(source, { lo, hi }, center) {
  return taylorSlope(new Taylor(readFormulas("test", [source]), 8, "tight"), Float64Array.of(lo, hi), center);
}

/** Whether `slope` meets the difference quotient between two points, worked out in 200 bits. */
function holdsQuotient(source, slope, from, to) {
  const at = (x) => compile(source).evaluateWith(big, { x: big.point(x) });
  return !big.disjoint(big.div(big.sub(at(to), at(from)), big.sub(big.point(to), big.point(from))), slope);
}

// The form is all but exact at the ends of so short an interval, so a wrong coefficient shows there.
test.each(CALLS.filter((call) => !ROUGH.test(call)))("the Taylor form of %s is right and narrow", (call) => {
  const inner = call.startsWith("acosh") ? "(1.5 + x + x^2)" : "(0.3 + x/2 + x^2)";
  const source = call.replace(/\b[xyz]\b/g, (name) => (name === "x" ? inner : "(2 + x^3 - x)"));
  for (const end of [-0.01, 0.01]) {
    const x = I.hull([0, I.point(end)]);
    const slope = slopeOf(source, x, 0);
    expect(holdsQuotient(source, slope, end, end * (1 - 2 ** -40))).toBe(true);
    expect(holdsQuotient(source, slope, 0, end * 2 ** -40)).toBe(true);
    expect(I.wid(slopeOf(`${source} - ${source}`, x, 0))).toBeLessThan(1e-4);
  }
});

test("the Taylor form of a compound expression encloses its slopes", () => {
  let applied = 0;
  for (let i = 0; i < 1200 * EFFORT; i++) {
    const source = fill(template(pick([1, 2, 3])), "x");
    const center = coordinate();
    const x = around(center, [0, 1e-3, 0.25, random(), 2]);
    const slope = /\bx\b/.test(source) && x.lo < x.hi && slopeOf(source, x, center);
    if (!slope) continue;
    const [from, to] = pick([
      [x.lo, x.hi],
      [x.lo, x.lo + I.wid(x) / 1024],
      [x.hi - I.wid(x) / 1024, x.hi],
    ]);
    if (from < to && !holdsQuotient(source, slope, from, to))
      expect.fail(`${source} on ${x} about ${center}`);
    applied++;
  }
  expect(applied).toBeGreaterThan(150);
});

test.each(["cbrt(x)^3", "sqrt(x^2)", "(x^2)^0.5", "abs(x)", "1/x", "asin(1 - x^2)"])(
  "%s has no Taylor form around 0",
  (source) => {
    expect(slopeOf(source, I.interval(-0.5, 0.5), 0.25)).toBeUndefined();
  },
);
