import type { Interval } from "@ulpwise/interval-arith";
import { type MathUlps, readMathUlps } from "./bound/math-ulps.ts";
import { rangeOf, relativeError, roundingError } from "./bound/search.ts";
import { Graph } from "./expression/graph.ts";
import { readFormula } from "./expression/syntax.ts";
import { checkOptions } from "./options.ts";
import { type Ranges, readRanges } from "./ranges.ts";

/** Options of {@link errorBound}. */
export interface ErrorBoundOptions {
  /** Whether the inputs are real numbers that are rounded to doubles first. By default they are doubles. */
  readonly realInputs?: boolean;
  /** How far off the engine's `Math` functions and `**` may be. `Math.sqrt` is taken to round correctly. */
  readonly mathUlps?: MathUlps;
}

/** What {@link errorBound} returns. */
export interface ErrorBound {
  /** Holds the exact result and the computed one, for all inputs in the ranges. */
  readonly range: Interval;
  /** The most that they can differ by; `Infinity` if a pole, a NaN or an overflow cannot be ruled out. */
  readonly absolute: number;
  /**
   * The most that they can differ by, as a share of the exact result: 1e-15 means about 15 correct digits. It is
   * `Infinity` if `absolute` is, or if an error where the exact result is zero cannot be ruled out. It takes a
   * search of its own, which runs when it is first read.
   */
  readonly relative: number;
}

/**
 * Proves how far the double that `expression` computes can be from its exact value, for finite inputs in
 * `ranges`. Literals are read as exact decimals, and `Math.PI` as π.
 *
 * It takes numbers, variables, `+ - * / % **`, `Math`'s constants and functions, and `c ? a : b`. Where rounding
 * could make a condition go the other way, the jump between the branches counts as error.
 *
 * @throws SyntaxError if `expression` is anything else.
 * @throws RangeError if a variable has no range, or there are over 256 ways through the conditions.
 * @example
 * ```ts
 * const { absolute, relative } = errorBound("x + 1", { x: [1, 2] });
 * absolute; // => 2 ** -52
 * relative; // => 2 ** -53
 * errorBound("x > 0 ? Math.sqrt(x) : 0", { x: [-4, 4] }).absolute; // => 2 ** -53
 * ```
 */
export function errorBound(expression: string, ranges: Ranges, options: ErrorBoundOptions = {}): ErrorBound {
  const caller = "errorBound";
  const root = readFormula(`${caller}: expression`, expression, new Graph());
  checkOptions(caller, options, ["realInputs", "mathUlps"]);
  const { realInputs = false, mathUlps } = options;
  const model = {
    caller,
    ranges: readRanges(caller, ranges),
    realInputs,
    ulps: readMathUlps(caller, mathUlps),
  };
  const absolute = roundingError(root, model);
  let relative: number | undefined;
  const bound = {
    range: rangeOf(root, model, absolute),
    absolute,
    get relative() {
      relative ??= relativeError(root, model);
      return relative;
    },
  };
  // Node's console.log would show "[Getter]" for `relative`.
  return Object.defineProperty(bound, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => ({ ...bound }),
  });
}
