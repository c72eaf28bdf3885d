import { errorBound, type Family, optimize, rules, type Step } from "@ulpwise/fastmath-rules";
import { toDecimalRounded } from "@ulpwise/ieee-core";
import { format, type Interval } from "@ulpwise/interval-arith";
import { PositiveSign } from "@ulpwise/ordered-float";
import { asJavaScript } from "../typed/javascript.ts";
import { parseOrCompute } from "../typed/numbers.ts";
import { readNamedRanges } from "../typed/ranges.ts";
import { plainMessage, reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";

export interface ExplainerInput {
  expression: string;
  ranges: string;
  maxError: string;
  families: Family[];
}

export interface Explanation {
  readonly code: string;
  readonly stepCount: number;
  /** The first steps, each with the families that its rule needs. */
  readonly steps: readonly (Step & { readonly needs: readonly Family[] })[];
  readonly facts: readonly (readonly [name: string, value: string])[];
}

type Ranges = Record<string, Interval>;
const MOST_STEPS_SHOWN = 50;

function describeBound(absolute: number): string {
  if (absolute === Infinity) return "no bound: a pole, a NaN or an overflow cannot be ruled out";
  return absolute === 0 ? "0" : `at most ${toDecimalRounded(absolute, 3, "up")}`;
}

function boundsOf(expression: string, code: string, ranges: Ranges): Explanation["facts"] {
  try {
    const before = errorBound(expression, ranges);
    const after = code === expression ? before : errorBound(code, ranges);
    return [
      ["Error as written", describeBound(before.absolute)],
      ["Error rewritten", describeBound(after.absolute)],
      ["Values lie in", format(before.range, { digits: 6 })],
    ];
  } catch (error) {
    // The rewrites stand without a bound, which needs plain arithmetic and a range for each variable.
    return [["No error bound", plainMessage(error)]];
  }
}

/** Rewrites the expression, and bounds its error before and after. */
export function explain(input: ExplainerInput, report: Report): Explanation {
  const ranges = readNamedRanges("ranges", input.ranges);
  const expression = asJavaScript("expression", input.expression, Object.keys(ranges));
  const maxError = input.maxError.trim()
    ? reading("maxError", () => parseOrCompute(input.maxError, PositiveSign.parse))
    : undefined;
  const { code, steps } = reading(maxError === undefined ? "expression" : "maxError", () =>
    optimize(expression, { families: input.families, ranges, maxError }),
  );
  report("Proving the bounds");
  return {
    code,
    stepCount: steps.length,
    steps: steps
      .slice(0, MOST_STEPS_SHOWN)
      .map((step) => ({ ...step, needs: rules.find(({ name }) => name === step.rule)?.needs ?? [] })),
    facts: [
      ...(expression === input.expression ? [] : [["Read as", expression] as const]),
      ...boundsOf(expression, code, ranges),
    ],
  };
}
