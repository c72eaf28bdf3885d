// Relative errors, node by node. Through products and sums of one sign they need no narrow boxes, which a
// quotient of the absolute error and the least result does.
import { addUp, divUp, EPSILON, MIN_NORMAL, mulUp, subDown } from "@ulpwise/ieee-core";
import { type Interval, mig } from "@ulpwise/interval-arith";
import { isApproximated, type Operation } from "../expression/operations.ts";
import type { UlpsOf } from "./math-ulps.ts";

/** `error` as a share of any number in `values`. No error is no share, even of zero. */
export function shareOf(error: number, values: Interval): number {
  return error === 0 ? 0 : divUp(error, Math.abs(mig(values)));
}

/** (1 + a)(1 + b) - 1. */
export function compound(a: number, b: number): number {
  return a === 0 || b === 0 ? a + b : addUp(addUp(a, b), mulUp(a, b));
}

const signOf = ({ lo, hi }: Interval): number => (lo >= 0 ? 1 : hi <= 0 ? -1 : NaN);

/** The relative change in the exact result of `op`, if its operands, which lie in `operands`, change by `shares`. */
export function carriedShare(
  op: Operation,
  operands: readonly Interval[],
  shares: readonly number[],
): number {
  const [a, b] = shares;
  const most = Math.max(...shares);
  if (op === "atan2") return Infinity;
  if (most === 0 || op === "neg" || op === "abs" || op === "hypot" || op === "min" || op === "max")
    return most;
  if (op === "+" || op === "-")
    return signOf(operands[0]) === (op === "+" ? 1 : -1) * signOf(operands[1]) ? most : Infinity;
  if (op === "*") return compound(a, b);
  if (op === "/") return b < 1 ? divUp(addUp(a, b), subDown(1, b)) : Infinity;
  // |sqrt(1 + e) - 1| = |e| / (1 + sqrt(1 + e)), and sqrt(1 + e) >= 1 - |e|. A cube root moves less.
  if (op === "sqrt" || op === "cbrt") return a < 1 ? divUp(a, subDown(2, a)) : Infinity;
  const { lo, hi } = operands[1] ?? {};
  return op === "**" && b === 0 && lo === 2 && hi === 2 ? compound(a, a) : Infinity;
}

/** The error that `op` itself adds, as a share of its result, which lies in `result`. `own` bounds its size. */
export function ownShare(op: Operation, own: number, result: Interval, ulps: UlpsOf): number {
  // Sums are exact among the subnormals, and no square root is one.
  const isNormal = op === "+" || op === "-" || op === "sqrt" || mig(result) >= MIN_NORMAL;
  const unit = isApproximated(op) ? mulUp(ulps(op), EPSILON) : EPSILON / 2;
  return Math.min(shareOf(own, result), isNormal ? unit : Infinity);
}
