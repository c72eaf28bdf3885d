// Solves public systems of equations with the built package, and holds each answer to the known solutions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Solution, solve } from "@ulpwise/interval-arith/solve";

interface System {
  readonly name: string;
  readonly equations: string[];
  readonly box: Record<string, [number, number]>;
  /** How many there are in the box. */
  readonly solutions: number;
  /** The doubles nearest to them, in the order of `box`. */
  readonly points?: number[][];
  readonly ibexSeconds: number;
}

const TOLERANCE = 1e-10;

/** A box of doubles around a solution holds the doubles nearest to it. The slack is for a zero listed as 1e-40. */
function holds({ box }: Solution, point: readonly number[]): boolean {
  return Object.values(box).every(({ lo, hi }, i) => lo - 1e-30 <= point[i] && point[i] <= hi + 1e-30);
}

function faultsOf(system: System, solutions: readonly Solution[], complete: boolean): string[] {
  const isWide = ({ box }: Solution): boolean => Object.values(box).some(({ lo, hi }) => hi - lo > TOLERANCE);
  const misplaced = system.points?.find((point) => solutions.filter((s) => holds(s, point)).length !== 1);
  return [
    !complete && "the budget ran out",
    solutions.length !== system.solutions && `${solutions.length} solutions, not ${system.solutions}`,
    solutions.some(({ status }) => status !== "unique") && "a solution is not proved",
    solutions.some(isWide) && `a solution is wider than ${TOLERANCE}`,
    misplaced !== undefined && `(${misplaced.join(", ")}) is not listed exactly once`,
  ].flatMap((fault) => (fault ? `${system.name}: ${fault}` : []));
}

function printLine(name: string, cells: readonly (string | number)[]): void {
  console.log(name.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join(""));
}

function main(args: readonly string[]): void {
  if (args.length !== 1) throw new Error("usage: systems.ts FOLDER");
  const path = join(args[0], "systems.json");
  const systems: System[] = JSON.parse(readFileSync(path, "utf8"));
  if (!Array.isArray(systems) || systems.length === 0) throw new Error(`${path} lists no systems`);
  printLine("system", ["unknowns", "solutions", "steps", "seconds", "Ibex's"]);
  let total = 0;
  const faults = systems.flatMap((system) => {
    let steps = 0;
    const start = performance.now();
    const { solutions, complete } = solve(system.equations, system.box, {
      onProgress: (progress) => (steps = progress.steps),
    });
    const seconds = (performance.now() - start) / 1000;
    total += seconds;
    const times = [seconds, system.ibexSeconds].map((time) => time.toFixed(3));
    printLine(system.name, [system.equations.length, solutions.length, steps, ...times]);
    return faultsOf(system, solutions, complete);
  });
  const ibexTotal = systems.reduce((sum, { ibexSeconds }) => sum + ibexSeconds, 0);
  printLine("total", ["", "", "", total.toFixed(3), ibexTotal.toFixed(3)]);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  console.log(`All ${systems.length} systems pass.`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
