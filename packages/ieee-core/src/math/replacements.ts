import {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  pow as ieeePow,
  log,
  log1p,
  log2,
  log10,
  sin,
  sinh,
  tan,
  tanh,
} from "../elementary/functions/index.ts";
import { f16round } from "./f16round.ts";
import { hypot } from "./hypot.ts";
import { sumPrecise } from "./sum-precise.ts";

// ECMAScript's Number::exponentiate differs from IEEE 754 only in making 1^NaN and (±1)^±∞ NaN.
function pow(x: number, y: number): number {
  const base = +x;
  const exponent = +y;
  return Math.abs(base) === 1 && !Number.isFinite(exponent) ? NaN : ieeePow(base, exponent);
}

/**
 * The members of `Math` on which engines may differ: those that ECMAScript leaves approximate, and two that older
 * engines lack. None of them calls another member of this list on the global `Math`, so they can be installed there.
 */
export const REPLACEMENTS: Readonly<Record<string, (...values: never[]) => number>> = {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  log,
  log1p,
  log2,
  log10,
  pow,
  sin,
  sinh,
  tan,
  tanh,
  f16round,
  sumPrecise,
};
