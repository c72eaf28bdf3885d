// What the checks of the solvers share: they read a list of problems, time each, and print a table.
import { readFileSync } from "node:fs";
import { join } from "node:path";

type Cell = string | number;

/** One line of the table, and what is wrong with the answer. */
interface Outcome {
  readonly cells: readonly Cell[];
  readonly faults: readonly (string | false)[];
}

function printLine(name: string, cells: readonly Cell[]): void {
  console.log(name.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join(""));
}

function readProblems<Problem>(kind: string, args: readonly string[]): Problem[] {
  if (args.length !== 1) throw new Error(`usage: ${kind}.ts FOLDER`);
  const path = join(args[0], `${kind}.json`);
  const problems: Problem[] = JSON.parse(readFileSync(path, "utf8"));
  if (!Array.isArray(problems) || problems.length === 0) throw new Error(`${path} lists no ${kind}`);
  return problems;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Runs `attempt` on each problem of `<kind>.json`, in the folder on the command line. A fault sets the exit code. */
export function checkProblems<Problem extends { readonly name: string }>(
  kind: string,
  headings: readonly string[],
  attempt: (problem: Problem) => Outcome,
): void {
  try {
    const problems = readProblems<Problem>(kind, process.argv.slice(2));
    printLine(kind, [...headings, "CPU seconds"]);
    const start = cpuSeconds();
    const allFaults = problems.flatMap((problem) => {
      const before = cpuSeconds();
      const { cells, faults } = attempt(problem);
      printLine(problem.name, [...cells, (cpuSeconds() - before).toFixed(3)]);
      return faults.flatMap((fault) => (fault ? `${problem.name}: ${fault}` : []));
    });
    printLine("total", [...headings.map(() => ""), (cpuSeconds() - start).toFixed(3)]);
    if (allFaults.length > 0) throw new Error(allFaults.join("\n"));
    console.log(`All ${problems.length} ${kind} pass.`);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
