import { MAX_FINITE } from "@ulpwise/ieee-core";
import { add, ENTIRE, type Interval, intersection, interval, mag, parse, wid } from "@ulpwise/interval-arith";
import { checkType } from "@ulpwise/tooling/checks";
import type { Expr } from "../expression/graph.ts";
import type { RangeMap } from "../ranges.ts";
import { Branches } from "./branches.ts";
import { searchExactRange } from "./exact-range.ts";
import type { UlpsOf } from "./math-ulps.ts";
import { type Maximum, maximise, type Objective } from "./maximise.ts";
import type { Box } from "./tape.ts";

/** The inputs of an expression and the engine that runs it. */
export interface Model {
  /** Names the function in errors. */
  readonly caller: string;
  readonly ranges: RangeMap;
  readonly realInputs: boolean;
  readonly ulps: UlpsOf;
  /** The share of the usual work that a search may do. */
  readonly effort?: number;
}

/** The work that a search may do, in nodes times splits. It is no clock, so results are the same everywhere. */
const ERROR_EFFORT = 150_000;
const RANGE_EFFORT = 20_000;
/** A search stops when it can gain no more than this share. */
const TOLERANCE = 0.02;
/** The share of its width by which a range may be too wide. */
const RANGE_TOLERANCE = 1e-3;

function boxOf({ variables }: Branches, { caller, ranges, realInputs }: Model): Box {
  checkType(caller, "realInputs", realInputs, "boolean");
  return variables.map((name) => {
    const range = ranges.get(name);
    if (!range) throw new RangeError(`${caller}: ranges has no range for the variable ${name}`);
    const [lo, hi] = range;
    if (!realInputs) return interval(Math.max(lo, -MAX_FINITE), Math.min(hi, MAX_FINITE));
    // A real input from 0.1 may be the decimal itself, which is below the double.
    return interval(
      lo === -Infinity ? lo : parse(String(lo)).lo,
      hi === Infinity ? hi : parse(String(hi)).hi,
    );
  });
}

function branchesOf(root: Expr, { caller, ulps, realInputs }: Model): Branches {
  return new Branches(caller, root, ulps, realInputs);
}

function search(
  root: Expr,
  model: Model,
  effort: number,
  bound: (formula: Branches, box: Box) => number,
): Maximum {
  const formula = branchesOf(root, model);
  const objective: Objective = {
    bound: (box) => bound(formula, box),
    isTight: (upper, seen) => upper - seen <= TOLERANCE * Math.abs(seen) && seen > -Infinity,
    realInputs: model.realInputs,
  };
  return maximise(objective, boxOf(formula, model), (effort * (model.effort ?? 1)) / formula.effort);
}

/** A proved bound on the distance between what `root` computes and its exact value. */
export function roundingError(root: Expr, model: Model): number {
  return search(root, model, ERROR_EFFORT, (formula, box) => formula.errors(box, false).absolute).bound;
}

/** A proved bound on that distance as a share of the exact value. */
export function relativeError(root: Expr, model: Model): number {
  return search(root, model, ERROR_EFFORT, (formula, box) => formula.errors(box, true).relative).bound;
}

/** A proved bound on the magnitude of the exact value of `difference`. */
export function exactDistance(difference: Expr, model: Model): number {
  return search(difference, model, ERROR_EFFORT, (formula, box) => mag(formula.exactRange(box) ?? ENTIRE))
    .bound;
}

/** Like {@link rangeOf}, but in one pass and so looser. An infinite constant is itself. */
export function roughRangeOf(root: Expr, model: Model): Pick<Interval, "lo" | "hi"> {
  if (Math.abs(root.value) === Infinity) return { lo: root.value, hi: root.value };
  const formula = branchesOf(root, model);
  return formula.range(boxOf(formula, model)) ?? ENTIRE;
}

/** Encloses both what `root` computes and its exact value, which differ by at most `absolute`. */
export function rangeOf(root: Expr, model: Model, absolute: number): Interval {
  const below = search(root, model, RANGE_EFFORT, (formula, box) => -(formula.range(box) ?? ENTIRE).lo);
  const above = search(root, model, RANGE_EFFORT, (formula, box) => (formula.range(box) ?? ENTIRE).hi);
  const found = interval(-below.bound, above.bound);
  const tolerance = RANGE_TOLERANCE * wid(found);
  if ((below.isTight && above.isTight) || !(absolute < tolerance && tolerance < Infinity)) return found;
  // On FPBench, `interval-arith`'s search alone took 2.3 times as long and was looser on 4 of 50, but it is far
  // tighter where a variable appears many times.
  const formula = branchesOf(root, model);
  const exact = searchExactRange(root, formula.variables, boxOf(formula, model), tolerance);
  return exact ? intersection(found, add(exact, interval(-absolute, absolute))) : found;
}
