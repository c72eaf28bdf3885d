// Integrates public test functions with the built package, and holds each answer to the known value.
import { parse, subset, wid } from "@ulpwise/interval-arith";
import { integrate } from "@ulpwise/interval-arith/solve";
import { checkProblems } from "./problems.ts";

interface Problem {
  readonly name: string;
  readonly integrand: string;
  readonly from: string;
  readonly to: string;
  /** To 30 digits. */
  readonly value: string;
}

const TOLERANCE = 1e-9;

checkProblems<Problem>("integrals", ["steps", "width"], (problem) => {
  let steps = 0;
  const { value, converged } = integrate(problem.integrand, problem.from, problem.to, {
    tolerance: TOLERANCE,
    onProgress: (progress) => (steps = progress.steps),
  });
  return {
    cells: [steps, wid(value).toExponential(1)],
    faults: [
      !subset(parse(problem.value), value) && `${value} misses ${problem.value}`,
      !(converged && wid(value) <= TOLERANCE) && `${value} is wider than ${TOLERANCE}`,
    ],
  };
});
