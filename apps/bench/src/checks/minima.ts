// Minimises public test functions with the built package, and holds each answer to the known minimum.
import { minimize } from "@ulpwise/interval-arith/solve";
import { checkProblems } from "./problems.ts";

interface Problem {
  readonly name: string;
  readonly expression: string;
  readonly box: Record<string, [number, number]>;
  /** The double nearest to the minimum, or if that is not `proved`, to the least value known. */
  readonly minimum: number;
  readonly proved: boolean;
  readonly ibexSeconds: number | null;
}

const TOLERANCE = 1e-6;

checkProblems<Problem>("minima", ["variables", "steps", "Ibex's"], (problem) => {
  let steps = 0;
  const { minimum, converged } = minimize(problem.expression, problem.box, {
    tolerance: TOLERANCE,
    onProgress: (progress) => (steps = progress.steps),
  });
  const isMissed = !(minimum.lo <= problem.minimum) || (problem.proved && !(minimum.hi >= problem.minimum));
  return {
    cells: [Object.keys(problem.box).length, steps, problem.ibexSeconds?.toFixed(3) ?? "over 4"],
    faults: [
      isMissed && `${minimum} misses ${problem.minimum}`,
      !(converged && minimum.hi - minimum.lo <= TOLERANCE) && `${minimum} is wider than ${TOLERANCE}`,
    ],
  };
});
