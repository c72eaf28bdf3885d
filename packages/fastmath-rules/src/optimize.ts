import MagicString from "magic-string";
import { type MathUlps, readMathUlps } from "./bound/math-ulps.ts";
import { optimizeWithin } from "./budget.ts";
import { parseSyntax } from "./expression/syntax.ts";
import { checkOptions } from "./options.ts";
import { type Ranges, readRanges } from "./ranges.ts";
import { rulebook } from "./rewrite/rulebook.ts";
import { rules as builtIn } from "./rules/built-in.ts";
import { FAMILIES, type Family, readFamilies } from "./rules/families.ts";
import type { Rule } from "./rules/rule.ts";
import { Editor } from "./source/editor.ts";
import { rewriteSource } from "./source/rewrite-source.ts";
import { analyse } from "./source/unit.ts";
import type { OptimizeResult } from "./step.ts";

/** Options of {@link optimize}. */
export interface OptimizeOptions {
  /** What rewrites may change. All families by default; `exact` is always on. */
  readonly families?: readonly Family[];
  /** What the variables can be. A variable with a range is not NaN; a range that holds 0 also holds -0. */
  readonly ranges?: Ranges;
  /** The most that the result may differ from the exact value of `expression`. Every variable needs a range. */
  readonly maxError?: number;
  /** With `maxError`: whether the inputs are real numbers that are rounded to doubles first. */
  readonly realInputs?: boolean;
  /** With `maxError`: how far off the engine's `Math` functions and `**` may be. */
  readonly mathUlps?: MathUlps;
  /** The rules to use in place of the built-in ones. To add to them, pass `[...rules, yours]`. */
  readonly rules?: readonly Rule[];
}

/**
 * Rewrites a JavaScript expression to run faster. Calls and property reads in it still run once each, in the
 * same order. It is bolder than `transform`: it divides through reciprocals, regroups subtractions and computes
 * `2 ** k` by `Math.exp`, so read the result, or set `maxError`.
 *
 * @throws SyntaxError, with the position, if `expression` is not one JavaScript expression.
 * @throws RangeError for an unknown family, or if no form that it finds, the given one included, meets `maxError`.
 * @example
 * ```ts
 * optimize("a*10 + a*b + a*20").code; // => "a * (b + 30)"
 * optimize("x / 10", { families: ["nan"] }).code; // => "x / 10"
 * optimize("x**3 / 7", { ranges: { x: [1, 2] }, maxError: 3e-16 }).code; // => "x * x * x / 7"
 * ```
 */
export function optimize(expression: string, options: OptimizeOptions = {}): OptimizeResult {
  const root = parseSyntax("optimize: expression", expression);
  checkOptions("optimize", options, ["families", "ranges", "maxError", "realInputs", "mathUlps", "rules"]);
  const {
    families = FAMILIES,
    ranges: givenRanges = {},
    rules = builtIn,
    maxError,
    realInputs = false,
  } = options;
  const mode = readFamilies("optimize", "families", families);
  const ranges = readRanges("optimize", givenRanges);
  const book = rulebook("optimize", rules);
  const comments = root.comments ?? [];
  if (maxError !== undefined) {
    const model = {
      caller: "optimize",
      ranges,
      realInputs,
      ulps: readMathUlps("optimize", options.mathUlps),
    };
    return optimizeWithin({ expression, root, comments, rules, families: mode, model, maxError });
  }
  const unit = analyse({ source: expression, root, comments });
  const text = new MagicString(expression);
  const job = { filename: "optimize", rulebook: book, mode, ranges };
  const steps = rewriteSource(unit, job, new Editor(text, unit.sites, comments));
  return { code: text.toString(), steps: steps.map(({ rule, before, after }) => ({ rule, before, after })) };
}
