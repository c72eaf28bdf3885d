// Ziv's strategy: if all of the estimate rounds to one double, that is the result; else arbitrary precision decides.
// Public functions call their estimator by name, not through a helper here, which V8 would find megamorphic.
//
// Most functions have three stages: a first try from quick/, which fails the test for 2% of arguments at most; an
// estimator on approximations/; and big/. What a first try calls is a `const`: V8 reloads and checks a function
// declaration on every call, which cost 5%. V8 inlines a function of up to 460 bytes of bytecode, and about 760 in all.
// Past that a first try is up to a third slower, so measure after adding to one.

import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { toDouble } from "../big/binary64.ts";
import type { Real } from "../big/real.ts";
import { fromDouble, type Value } from "../big/value.ts";
import { nextDown, nextUp } from "../neighbours/next.ts";
import { estimate, input } from "./estimate.ts";

/** The fast path of a function: reads `input` and writes `estimate`. */
export type Estimator = () => void;

/** The slow path of a function. */
export type Exact = (x: Value, y: Value) => Real;

// 2^-53 + 2^-105: x ± |x| × NEIGHBOUR rounds to a neighbour of x (Rump, Zimmermann, Boldo and Melquiond, 2009).
const NEIGHBOUR = 1.1102230246251568e-16;

function roundSettled(rounding: Rounding): void {
  const { hi, lo } = estimate;
  if (lo > 0 && (rounding === "up" || (rounding === "zero" && hi < 0))) estimate.hi = nextUp(hi);
  if (lo < 0 && (rounding === "down" || (rounding === "zero" && hi > 0))) estimate.hi = nextDown(hi);
}

// For what fails the rounding test. It returns nothing, or V8 would box the result of the fast path too.
function resolve(exact: Exact, rounding: Rounding, refine?: Estimator): void {
  const { hi, lo, error } = estimate;
  if (error !== error) roundSettled(rounding);
  else if (error === 0) estimate.hi = hi + lo;
  else if (refine) {
    refine();
    roundAnyWay(exact, rounding);
  } else estimate.hi = toDouble(exact(fromDouble(input.x), fromDouble(input.y)), rounding);
}

/** `estimate` rounded to nearest. `refine` is a closer estimator, to try before the slow path. */
export const roundToNearest = (exact: Exact, refine?: Estimator): number => {
  const { hi, lo, error } = estimate;
  const least = hi + (lo - error);
  if (least === hi + (lo + error)) return least;
  resolve(exact, "nearest", refine);
  return estimate.hi;
};

/**
 * `estimate` rounded down for the direction -1, and up for 1. `rest` is exact (see `Ball`), and at most half the way from
 * `sum` to its neighbour on that side. So if it exceeds the error, the true value lies strictly between those two doubles.
 */
export const roundToward = (exact: Exact, direction: number, refine?: Estimator): number => {
  const { hi, lo, error } = estimate;
  const sum = hi + lo;
  const rest = lo - (sum - hi);
  // The side is a coin toss, so the step is a product and not a branch.
  if (Math.abs(rest) > error) return sum + Math.abs(sum) * NEIGHBOUR * direction * +(rest * direction > 0);
  resolve(exact, direction > 0 ? "up" : "down", refine);
  return estimate.hi;
};

function roundAnyWay(exact: Exact, rounding: Rounding, refine?: Estimator): void {
  const sum = estimate.hi + estimate.lo;
  if (rounding === "nearest") estimate.hi = roundToNearest(exact, refine);
  else if (rounding !== "zero") estimate.hi = roundToward(exact, rounding === "up" ? 1 : -1, refine);
  // Toward zero is down or up once the sign is certain.
  else if (Math.abs(sum) > estimate.error) estimate.hi = roundToward(exact, sum > 0 ? -1 : 1, refine);
  else resolve(exact, rounding, refine);
}

/** `estimate` rounded as asked. `name` is the public function to blame for a bad `rounding`. */
export function round(name: string, rounding: Rounding, exact: Exact, refine?: Estimator): number {
  if (rounding === "down" || rounding === "up") return roundToward(exact, rounding === "up" ? 1 : -1, refine);
  checkRounding(name, rounding);
  roundAnyWay(exact, rounding, refine);
  return estimate.hi;
}
