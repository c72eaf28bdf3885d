import { remainder } from "./math/exact.ts";
import { termParts, UNSCALE } from "./math/exp.ts";
import { addLog1p } from "./math/log.ts";

// log(exp(larger) + sign × exp(smaller)), for a finite `larger`.
function combine(larger: number, smaller: number, sign: number): number {
  const ratio = termParts(smaller, larger);
  return addLog1p(larger, sign * UNSCALE * ratio, sign * UNSCALE * remainder[0]);
}

/**
 * Adds two probabilities that are given as logarithms: log(exp(a) + exp(b)), within ε × max(1, |result|).
 *
 * @example
 * ```ts
 * logAddExp(-1000, -1000); // => -1000 + Math.LN2
 * ```
 */
export function logAddExp(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? combine(larger, Math.min(a, b), 1) : larger;
}

/**
 * Subtracts one from another: log(exp(a) - exp(b)), within 2ε × max(1, |result|, |a|).
 * NaN if `b` is the greater, since the difference is then negative, or if both are +∞.
 *
 * @example
 * ```ts
 * logSubExp(-1000 + Math.LN2, -1000).toFixed(6); // => "-1000.000000"
 * ```
 */
export function logSubExp(a: number, b: number): number {
  if (a === b) return a === Infinity ? NaN : -Infinity;
  if (!(a > b)) return NaN;
  return a === Infinity ? a : combine(a, b, -1);
}

/**
 * The log probability that an event does not happen: log(1 - exp(x)), within 2ε of itself. NaN above 0.
 *
 * @example
 * ```ts
 * log1mExp(-50).toPrecision(3); // => "-1.93e-22"
 * Math.log(1 - Math.exp(-50)); // => 0
 * ```
 */
export function log1mExp(x: number): number {
  return logSubExp(0, x);
}

/**
 * The softplus function, log(1 + exp(x)), within 2ε of itself. It never overflows.
 *
 * @example
 * ```ts
 * log1pExp(1000); // => 1000
 * log1pExp(0); // => Math.LN2
 * ```
 */
export function log1pExp(x: number): number {
  return logAddExp(0, x);
}
