import { computation, NAMES } from "@ulpwise/tooling/elementary";
import { load, mpfr, withVariables } from "@ulpwise/tooling/mpfr";
import { estimate, input } from "../../../src/elementary/estimate.ts";
import * as internals from "../../../src/elementary/functions/index.ts";

const estimators = { ...internals };

const estimatorOf = (name, stage) =>
  estimators[stage + (name === "pown" ? "Pow" : name[0].toUpperCase() + name.slice(1))];

/** The functions that make a first try before their estimate. */
export const QUICK_NAMES = NAMES.filter((name) => estimatorOf(name, "quick"));

/**
 * How much of its error bound a ball uses: its distance from the true value, plus the most that the rounding
 * test can add. 0 for an exact ball that is right.
 */
export function shareOfBound({ hi, lo, error }, compute, precision = 320) {
  const distance = withVariables((allocate) => {
    const value = allocate(precision);
    compute(value, 0, allocate);
    for (const part of [hi, lo]) mpfr.mpfr_sub(value, value, load(part, allocate), 0);
    return Math.abs(mpfr.mpfr_get_d(value, 0));
  });
  if (error === 0) return distance === 0 ? 0 : Infinity;
  return (distance + Math.abs(lo) * 2 ** -53) / error;
}

/** Leaves the first try at a function, or its estimate, in `estimate`. */
export function runStage(name, args, stage = "estimate") {
  [input.x, input.y = NaN] = args;
  estimatorOf(name, stage)();
}

/** `shareOfBound` for the estimate of a function, or undefined if that is not a ball. */
export function shareOfEstimate(name, args, stage = "estimate") {
  runStage(name, args, stage);
  return estimate.error < Infinity ? shareOfBound(estimate, computation(name, args)) : undefined;
}
