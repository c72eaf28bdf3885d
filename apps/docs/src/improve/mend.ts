import { type ImproveResult, improve, type SampledError } from "@ulpwise/fastmath-rules";
import { toDecimalRounded } from "@ulpwise/ieee-core";
import { asJavaScript } from "../typed/javascript.ts";
import { readNamedRanges } from "../typed/ranges.ts";
import { reading } from "../work/mistake.ts";
import type { Report } from "../work/protocol.ts";

export interface MendInput {
  expression: string;
  ranges: string;
}

export interface Mending extends Required<Pick<ImproveResult, "code" | "steps" | "points">> {
  /** The JavaScript that the text was read as, if it was not JavaScript already. */
  readonly reading?: string;
  readonly rows: readonly (readonly [measure: string, before: string, after: string])[];
}

const bits = (errors: readonly SampledError[], measure: keyof SampledError): string[] =>
  errors.map((error) => `${error[measure].toFixed(1)} bits`);
const bound = (x: number): string => (x === Infinity ? "none" : x === 0 ? "0" : toDecimalRounded(x, 2, "up"));

/** Improves the formula, and sets its errors before and after side by side. */
export function mend(input: MendInput, report: Report): Mending {
  const ranges = readNamedRanges("ranges", input.ranges);
  const expression = asJavaScript("expression", input.expression, Object.keys(ranges));
  const {
    code,
    steps,
    before,
    after,
    proved,
    points = [],
  } = reading("expression", () =>
    improve(expression, {
      ranges,
      keepPoints: true,
      onProgress: ({ phase, done }) => report(`${phase}, ${Math.round(100 * done)}%`),
    }),
  );
  const row = (measure: string, [first, second]: string[]) => [measure, first, second] as const;
  return {
    code,
    steps,
    points,
    reading: expression === input.expression ? undefined : expression,
    rows: [
      row("Average error, sampled", bits([before, after], "meanBits")),
      row("Worst error, sampled", bits([before, after], "worstBits")),
      row("Proved bound, relative", [bound(proved.before.relative), bound(proved.after.relative)]),
      row("Proved bound, absolute", [bound(proved.before.absolute), bound(proved.after.absolute)]),
    ],
  };
}
