import { improve } from "../improve/improve.ts";
import type { ImproveProgress, ImproveResult } from "../improve/types.ts";
import { readFormulaArguments } from "./formula-arguments.ts";
import { formatBound, formatJson, formatSteps } from "./output.ts";

/** What `fastmath improve --help` prints. */
export const IMPROVE_HELP = `Usage: fastmath improve EXPRESSION [options]

Rewrites a JavaScript formula so that it loses fewer digits to rounding, and prints
the steps, the new formula, and the error before and after.
Sampled errors are in bits: 0 is perfect, and from 53 on no digit is right.

  --range NAME=LO..HI   what a variable can be, also as NAME=[LO,HI] (default: any finite number)
  --json                print JSON; an infinite number is the string "Infinity"
  --help                print this

Example: fastmath improve "Math.sqrt(x + 1) - Math.sqrt(x)" --range x=1..1e15
`;

/** Replaces the line of progress on a terminal. Empty text clears it. */
export type ShowStatus = (text: string) => void;

function tableOf({ before, after, proved }: ImproveResult): string[] {
  const rows = [
    ["error", "before", "after"],
    ["sampled, mean bits", ...[before, after].map(({ meanBits }) => meanBits.toFixed(1))],
    ["sampled, worst bits", ...[before, after].map(({ worstBits }) => worstBits.toFixed(1))],
  ];
  for (const kind of ["absolute", "relative"] as const) {
    const bounds = [proved.before[kind], proved.after[kind]];
    if (bounds.some(Number.isFinite))
      rows.push([
        `proved, ${kind}`,
        ...bounds.map((bound) => (bound < Infinity ? formatBound(bound) : "none")),
      ]);
  }
  const lines = rows.map(
    ([label, ...cells]) => label.padEnd(20) + cells.map((cell) => cell.padStart(11)).join(""),
  );
  return rows.length > 3 ? lines : [...lines, "No bound is proved. Narrower ranges may give one."];
}

/** Runs `fastmath improve`, and returns what it prints. */
export function improveCommand(args: readonly string[], _warn: unknown, showStatus: ShowStatus): string {
  const { values, expression, ranges } = readFormulaArguments(args, { json: { type: "boolean" } } as const);
  const onProgress = ({ phase, done }: ImproveProgress): void =>
    showStatus(`${phase}… ${Math.floor(100 * done)}%`);
  let result: ImproveResult;
  try {
    result = improve(expression, { ranges, onProgress });
  } finally {
    showStatus("");
  }
  if (values.json) return formatJson({ expression, ...result });
  const { steps, code, before } = result;
  const verdict = before.meanBits < 1 ? "it is accurate already, on average" : "no better form was found";
  const story = steps.length > 0 ? [...formatSteps(steps), code] : [`  unchanged: ${verdict}`];
  return `${[expression, ...story, "", ...tableOf(result)].join("\n")}\n`;
}
