import { DEFAULT_MATH_ULPS } from "../bound/math-ulps.ts";
import { errorAfterRewriting } from "../budget.ts";
import { errorBound } from "../error-bound.ts";
import { Graph, postorder } from "../expression/graph.ts";
import { parseSyntax, readFormula } from "../expression/syntax.ts";
import { optimize } from "../optimize.ts";
import { readRanges } from "../ranges.ts";
import { type Family, familyProblem } from "../rules/families.ts";
import { readNumber, UsageError } from "./arguments.ts";
import { readFormulaArguments } from "./formula-arguments.ts";
import { formatBound, formatJson, formatSteps } from "./output.ts";

/** What `fastmath explain --help` prints. */
export const EXPLAIN_HELP = `Usage: fastmath explain EXPRESSION [options]

Prints each rewrite of a JavaScript expression, and its proved error bound before and after.
Both bounds are distances from the exact value of the expression as given.

  --range NAME=LO..HI   what a variable can be, also as NAME=[LO,HI]; bounds need one for each
  --families A,B        the families to enable (default: all)
                        nan, infinity, signed-zeros, reciprocal, associative, approximate
  --max-error NUMBER    keep the proved absolute error within this
  --real-inputs         count the rounding of the inputs too
  --json                print JSON; an infinite number is the string "Infinity"
  --help                print this

Example: fastmath explain "x**3 / 7" --range x=1..2
`;

const OPTIONS = {
  families: { type: "string" },
  "max-error": { type: "string" },
  "real-inputs": { type: "boolean" },
  json: { type: "boolean" },
} as const;

/** Why `expression` can have no bound, if so. */
function obstacleTo(expression: string, ranges: object): string | undefined {
  try {
    const missing = postorder(readFormula("expression", expression, new Graph()))
      .filter(({ op, text }) => op === "variable" && !Object.hasOwn(ranges, text))
      .map(({ text }) => `--range ${text}=LO..HI`);
    return missing.length > 0 ? `add ${missing.join(" ")}` : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Runs `fastmath explain`, and returns what it prints. */
export function explain(args: readonly string[]): string {
  const { values, expression, ranges } = readFormulaArguments(args, OPTIONS);
  const families = values.families?.split(",").map((name) => name.trim()) as Family[] | undefined;
  const problem = familyProblem(families ?? []);
  if (problem) throw new UsageError(`--families: ${problem}`);
  const realInputs = values["real-inputs"] ?? false;
  const maxError =
    values["max-error"] === undefined ? undefined : readNumber("--max-error", values["max-error"]);
  if (maxError !== undefined && maxError < 0)
    throw new UsageError(`--max-error must be 0 or more, got ${maxError}`);

  parseSyntax("expression", expression);
  const obstacle = obstacleTo(expression, ranges);
  if (obstacle && maxError !== undefined) throw new Error(`--max-error needs an error bound: ${obstacle}`);
  const { code, steps } = optimize(expression, { families, ranges, maxError, realInputs });
  const [before, after] = [expression, code].map((text) => {
    const bound = obstacle ? undefined : errorBound(text, ranges, { realInputs });
    return bound ? { range: [bound.range.lo, bound.range.hi], absolute: bound.absolute } : null;
  });
  if (after && steps.length > 0) {
    const model = {
      caller: "explain",
      ranges: readRanges("explain", ranges),
      realInputs,
      ulps: DEFAULT_MATH_ULPS,
    };
    const absolute = errorAfterRewriting(expression, code, steps, model);
    after.absolute = Math.min(absolute, maxError ?? Infinity);
  }
  if (values.json) return formatJson({ expression, code, steps, before, after });
  const lines = [
    expression,
    ...formatSteps(steps),
    steps.length > 0 ? code : "  no rewrite helps",
    "",
    ...(before && after
      ? [
          `error bound before: ${formatBound(before.absolute)}`,
          `error bound after:  ${formatBound(after.absolute)}`,
        ]
      : [`no error bound: ${obstacle}`]),
  ];
  return `${lines.join("\n")}\n`;
}
