// Solves public systems of equations with the built package, and holds each answer to the known solutions.
import { type Solution, solve } from "@ulpwise/interval-arith/solve";
import { checkProblems } from "./problems.ts";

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

checkProblems<System>("systems", ["unknowns", "solutions", "steps", "Ibex's"], (system) => {
  let steps = 0;
  const { solutions, complete } = solve(system.equations, system.box, {
    onProgress: (progress) => (steps = progress.steps),
  });
  const isWide = ({ box }: Solution): boolean => Object.values(box).some(({ lo, hi }) => hi - lo > TOLERANCE);
  const misplaced = system.points?.find((point) => solutions.filter((s) => holds(s, point)).length !== 1);
  return {
    cells: [system.equations.length, solutions.length, steps, system.ibexSeconds.toFixed(3)],
    faults: [
      !complete && "the budget ran out",
      solutions.length !== system.solutions && `${solutions.length} solutions, not ${system.solutions}`,
      solutions.some(({ status }) => status !== "unique") && "a solution is not proved",
      solutions.some(isWide) && `a solution is wider than ${TOLERANCE}`,
      misplaced !== undefined && `(${misplaced.join(", ")}) is not listed exactly once`,
    ],
  };
});
