import { compile } from "@ulpwise/interval-arith/expr";
import { type Progress, type Solution, type Solutions, solve } from "@ulpwise/interval-arith/solve";
import { constantNotes } from "../typed/names.ts";
import { readSystem, type TypedSystem } from "../typed/system.ts";

const USAGE = 'Usage: solve "EQUATION" … x=[lo,hi] … [--parameter k=2±0.1] [--seconds N]';

/** The milliseconds before the first report of progress, and between later ones. */
const REPORT_EVERY = 500;

function readOptions(args: readonly string[]): { words: string[]; given: string[]; seconds?: number } {
  const words: string[] = [];
  const given: string[] = [];
  let seconds: number | undefined;
  for (let i = 0; i < args.length; i++) {
    const [, option, attached] = /^--([a-z][a-z-]+)(?:=(.*))?$/.exec(args[i]) ?? [];
    if (option === undefined) {
      words.push(args[i]);
      continue;
    }
    const value = attached ?? args[++i] ?? "";
    if (option === "parameter") given.push(value);
    else if (option !== "seconds") throw new Error(`unknown option --${option}\n${USAGE}`);
    else if (Number(value) > 0) seconds = Number(value);
    else throw new Error(`--seconds needs a positive number, got "${value}"`);
  }
  return { words, given, seconds };
}

/** Refuses a name that has no range, and returns a note for each letter that was read as a constant. */
function checkNames({ equations, box, parameters }: TypedSystem): Set<string> {
  const variables = [...Object.keys(box), ...Object.keys(parameters)];
  const notes = equations.flatMap((equation) => {
    const unbound = compile(equation).variables.find((name) => !variables.includes(name));
    try {
      return constantNotes(compile(equation, { variables }));
    } catch (error) {
      const [advice] = /(?:Did you mean|It is a function).*/.exec((error as Error).message) ?? [];
      throw new Error(`${unbound} has no range. ${advice ? `${advice} Or add` : "Add"} ${unbound}=[lo,hi]`);
    }
  });
  return new Set(notes);
}

/** Runs a search, and on a terminal keeps one line up to date while it takes long. */
function withProgress<T>(search: (onProgress?: (progress: Progress) => void) => T): T {
  if (!process.stderr.isTTY) return search();
  const clearLine = "\r\x1b[K";
  const start = Date.now();
  let last = start;
  try {
    return search(({ steps, pending }) => {
      if (Date.now() - last < REPORT_EVERY) return;
      last = Date.now();
      const seconds = ((last - start) / 1000).toFixed(1);
      process.stderr.write(`${clearLine}${seconds} s: ${steps} boxes searched, ${pending} waiting`);
    });
  } finally {
    if (last > start) process.stderr.write(clearLine);
  }
}

function lineOf(status: string, box: Solution["box"]): string {
  const sides = Object.entries(box).map(([name, side]) => `${name} in ${side}`);
  return `${status.padEnd(8)}  ${sides.join("  ")}`;
}

function summaryOf({ solutions, complete }: Solutions): string {
  if (solutions.length === 0) return "There is no solution in these ranges.";
  const possible = solutions.filter(({ status }) => status === "possible").length;
  const unique = solutions.length - possible;
  if (possible === 0)
    return `There ${unique === 1 ? "is exactly 1 solution" : `are exactly ${unique} solutions`} in these ranges.`;
  const counts = `${unique} unique and ${possible} possible. A possible box may hold none, one or many solutions`;
  const advice =
    "\nThe search ran out of budget. Unless the solutions fill a curve, narrow the ranges or raise --seconds.";
  return `${counts}, and there is none elsewhere in these ranges.${complete ? "" : advice}`;
}

/** Prints every solution of a system of equations within the given ranges. */
export function run(args: string[]): void {
  const { words, given, seconds } = readOptions(args);
  const system = readSystem(words, given);
  const { equations, box, parameters } = system;
  if (equations.length === 0)
    throw new Error(`an equation is needed, and a range for each unknown\n${USAGE}`);
  for (const note of checkNames(system))
    console.error(`Note: ${note} To make it a variable, give it a range.`);

  const timeLimit = seconds && 1000 * seconds;
  let found: Solutions;
  try {
    found = withProgress((onProgress) => solve(equations, box, { parameters, timeLimit, onProgress }));
  } catch (error) {
    const message = (error as Error).message.replace(/^solve: /, "");
    throw new Error(message.replace("from the box to options.parameters", "to --parameter"));
  }
  for (const { status, box, proved = [] } of found.solutions) {
    console.log(lineOf(status, box));
    for (const inner of proved) console.log(`  holds ${lineOf("unique", inner)}`);
  }
  console.log(summaryOf(found));
}
