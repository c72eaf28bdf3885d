import { frexp } from "@ulpwise/ieee-core";
import { checkFunction, checkNumber, lengthOf, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { load } from "./arrays.ts";
import { addLog } from "./math/log.ts";
import { addTerm, emptySum, logOf } from "./running-sum.ts";

/** The logarithm of a density at `x`, which is point number `index` of the grid. */
export type LogDensity = (x: number, index: number) => number;

/** A quadrature rule: the weight of point `i` is `weight(i) × 2^power`. */
interface Rule {
  readonly count: number;
  readonly power: number;
  point(i: number): number;
  weight(i: number): number;
}

/**
 * The logarithm of the area under `exp(logDensity)` from `a` to `b`, by the trapezoid rule on `n` even points.
 *
 * @throws `RangeError` if `a` is above `b`, either is not finite, or `n` is not a whole number from 2 up.
 * @example
 * ```ts
 * integrateTrapezoid(() => -1000, 0, 1, 11); // => -1000
 * ```
 */
export function integrateTrapezoid(logDensity: LogDensity, a: number, b: number, n: number): number {
  const caller = "integrateTrapezoid";
  checkNumber(caller, "n", n);
  if (!Number.isSafeInteger(n) || n < 2)
    throw outOfRange(caller, "n", "an integer count of at least 2 points", n);
  return integrate(
    caller,
    logDensity,
    evenRule(caller, a, b, n, (i) => (i === 0 || i === n - 1 ? 1 : 2), 2),
  );
}

/**
 * The logarithm of the area under `exp(logDensity)` from `a` to `b`, by Simpson's rule on `n` even points.
 * On a smooth density it needs far fewer points than the trapezoid rule.
 *
 * @throws `RangeError` if `a` is above `b`, either is not finite, or `n` is not an odd number from 3 up.
 * @example
 * ```ts
 * const logArea = integrateSimpson((x) => -x * x, -8, 8, 101);
 * Math.exp(2 * logArea).toFixed(6); // => "3.141593"
 * ```
 */
export function integrateSimpson(logDensity: LogDensity, a: number, b: number, n: number): number {
  const caller = "integrateSimpson";
  checkNumber(caller, "n", n);
  if (n % 2 !== 1 || n < 3) throw outOfRange(caller, "n", "an odd count of at least 3 points", n);
  return integrate(
    caller,
    logDensity,
    evenRule(caller, a, b, n, (i) => (i === 0 || i === n - 1 ? 1 : 2 + 2 * (i % 2)), 3),
  );
}

/**
 * The logarithm of the area under `exp(logDensity)` over points of your choice, by the trapezoid rule.
 *
 * @throws `RangeError` unless the grid has two or more finite points, in strictly increasing order.
 * @example
 * ```ts
 * integrateGrid(() => 0, [0, 0.5, 2]); // => Math.LN2
 * ```
 */
export function integrateGrid(logDensity: LogDensity, grid: ArrayLike<number>): number {
  const caller = "integrateGrid";
  const count = lengthOf(caller, "grid", grid);
  if (count < 2) throw outOfRange(caller, "the length of grid", "at least 2", count);
  // A copy, so that the callback cannot change what has been checked.
  const points = new Float64Array(count);
  load(caller, "grid", grid, 0, count, points, 0);
  points.forEach((x, i) => {
    if (!Number.isFinite(x)) throw outOfRange(caller, `grid[${i}]`, "finite", x);
    if (i > 0 && x <= points[i - 1])
      throw outOfRange(caller, `grid[${i}]`, `above grid[${i - 1}] (${points[i - 1]})`, x);
  });
  checkFinite(caller, "the width of grid", points[count - 1] - points[0]);
  return integrate(caller, logDensity, {
    count,
    power: -1,
    point: (i) => points[i],
    weight: (i) => points[Math.min(i + 1, count - 1)] - points[Math.max(i - 1, 0)],
  });
}

function checkFinite(caller: string, argument: string, value: number): void {
  checkNumber(caller, argument, value);
  if (!Number.isFinite(value)) throw outOfRange(caller, argument, "finite", value);
}

// Point i weighs `share(i) / divisor` of the distance between points.
function evenRule(
  caller: string,
  a: number,
  b: number,
  count: number,
  share: (i: number) => number,
  divisor: number,
): Rule {
  checkFinite(caller, "a", a);
  checkFinite(caller, "b", b);
  if (a > b) throw outOfRange(caller, "b", `at least a (${a})`, b);
  const width = b - a;
  checkFinite(caller, "b - a", width);
  const [fraction, power] = frexp(width);
  const unit = fraction / (divisor * (count - 1));
  return {
    count,
    power,
    point: (i) => (i === count - 1 ? b : Math.min(a + width * (i / (count - 1)), b)),
    weight: (i) => unit * share(i),
  };
}

function integrate(caller: string, logDensity: LogDensity, rule: Rule): number {
  checkFunction(caller, "logDensity", logDensity);
  const sum = emptySum();
  for (let i = 0; i < rule.count; i++) {
    const x = rule.point(i);
    const density = logDensity(x, i);
    if (typeof density !== "number") throw wrongType(caller, `logDensity(${x})`, "a number", density);
    const weight = rule.weight(i);
    if (Number.isFinite(density)) addTerm(sum, addLog(density, weight, 0, rule.power));
    else if (weight > 0 || density !== density) addTerm(sum, density);
  }
  return logOf(sum);
}
