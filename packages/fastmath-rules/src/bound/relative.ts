// Relative errors, node by node. Through products and sums of one sign they need no narrow boxes, which a
// quotient of the absolute error and the least result does.
import { addDown, addUp, divUp, EPSILON, MIN_NORMAL, mulUp, subDown } from "@ulpwise/ieee-core";
import { type Interval, mag, mig } from "@ulpwise/interval-arith";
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

/** At least |x f'(x) / f(x)| on `x`. Intervals cannot find that where `x` is wide, or near a zero of f at 0. */
function conditionOf(op: Operation, x: Interval): number {
  const size = mag(x);
  switch (op) {
    case "exp":
    case "cosh":
      return size;
    case "expm1":
      return addUp(1, Math.max(x.hi, 0));
    case "sinh":
      return addUp(1, size);
    case "log1p":
      return x.lo > -1 ? divUp(1, addDown(1, Math.min(x.lo, 0))) : Infinity;
    case "atan":
    case "tanh":
    case "asinh":
      return 1;
    case "sin":
      // x cot x falls from 1 at 0 to -0.92 at 2.
      return size <= 2 ? 1 : Infinity;
    case "tan":
      // 2x / sin 2x rises from 1 at 0 to 2.2 at 1.
      return size <= 1 ? 2.25 : Infinity;
    case "asin":
    case "atanh":
      // Their slopes are at most 1 / (1 - x²), and they are at least as large as x.
      return size < 1 ? divUp(1, subDown(1, mulUp(size, size))) : Infinity;
    default:
      return Infinity;
  }
}

/**
 * The relative change in f(x) if x changes by `share`. log |x| moves by at most share / (1 - share), log |f| by at
 * most `condition` times that, t, and exp(t) - 1 <= t / (1 - t).
 */
function amplified(share: number, condition: number): number {
  if (!(share < 1 && condition < Infinity)) return Infinity;
  const t = mulUp(condition, divUp(share, subDown(1, share)));
  return t < 1 ? divUp(t, subDown(1, t)) : Infinity;
}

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
  if (op !== "**") return amplified(a, conditionOf(op, operands[0]));
  if (b !== 0) return Infinity;
  return operands[1].lo === 2 && operands[1].hi === 2 ? compound(a, a) : amplified(a, mag(operands[1]));
}

/** The error that `op` itself adds, as a share of its result, which lies in `result`. `own` bounds its size. */
export function ownShare(op: Operation, own: number, result: Interval, ulps: UlpsOf): number {
  // Sums are exact among the subnormals, and no square root is one.
  const isNormal = op === "+" || op === "-" || op === "sqrt" || mig(result) >= MIN_NORMAL;
  const unit = isApproximated(op) ? mulUp(ulps(op), EPSILON) : EPSILON / 2;
  return Math.min(shareOf(own, result), isNormal ? unit : Infinity);
}
