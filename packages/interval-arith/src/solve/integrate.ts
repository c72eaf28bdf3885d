import { outOfRange, show, wrongType } from "@ulpwise/tooling/checks";
import type { Interval } from "../bare/types.ts";
import type { Expression } from "../expr/compile.ts";
import { readFormulas } from "../expr/engine/index.ts";
import { isEmpty, mig, neg, wid } from "../index.ts";
import { type Bound, type Bounds, readBound, readBounds } from "./bounds.ts";
import { Budget } from "./budget.ts";
import { DEFAULT_LIMITS, widthToAccept } from "./defaults.ts";
import { readParameters, sourceOf, unknownOf } from "./formulas.ts";
import { Integrand } from "./integral/integrand.ts";
import { Quadrature } from "./integral/quadrature.ts";
import type { IntegrateOptions, IntegrateProgress } from "./options.ts";

/** What `integrate` proved. */
export interface Integral {
  /** Encloses the integral. It is unbounded if the integral diverges, or could not be proved to converge. */
  readonly value: Interval;
  /**
   * Whether `value` is within the tolerance, and the expression is proved to have a value between the limits.
   * If no tolerance was given, twelve digits are enough too.
   */
  readonly converged: boolean;
}

/** Encloses one limit of integration. */
function readLimit(argument: string, limit: Bound | Bounds): { lo: number; hi: number } {
  if (typeof limit !== "object" || limit === null) return readBound("integrate", argument, limit);
  const range = readBounds("integrate", argument, limit);
  if (isEmpty(range)) throw outOfRange("integrate", argument, "an interval that is not empty", String(range));
  return range;
}

/**
 * Encloses the integral of an expression in one variable, across kinks and jumps too. Unlike sampling, it cannot
 * miss a narrow peak. The limits may be formulas, intervals, infinite, or in descending order. The expression may be
 * undefined or infinite at single points, as `sin(x)/x` and `log(x)` are at 0.
 *
 * @throws `RangeError` if the expression has no value on a stretch between the limits, or more than one variable
 * that is not among the `parameters`. `SyntaxError` as `compile` does.
 * @example
 * ```ts
 * import { format } from "@ulpwise/interval-arith";
 *
 * const { value, converged } = integrate("exp(-x^2)", -Infinity, Infinity);
 * format(value, { digits: 9 }); // => "[1.77245385, 1.77245386]"
 * converged; // => true
 * integrate("1/x", 0, 1).value.hi; // => Infinity
 * integrate("sqrt(x)", -1, 1); // throws RangeError
 * ```
 */
export function integrate(
  expression: string | Expression,
  from: Bound | Bounds,
  to: Bound | Bounds,
  options: IntegrateOptions = {},
): Integral {
  const source = sourceOf("integrate", "expression", expression);
  const parameters = readParameters("integrate", options);
  const variable = unknownOf("integrate", expression, parameters.names) ?? "the variable";
  if (variable === "e" && typeof expression === "string") {
    const fix =
      'Write exp(1) for Euler\'s number, or name the variable with compile(text, { variables: ["e"] })';
    throw new RangeError(
      `integrate: it is unclear whether e is a constant or the variable in ${show(source)}. ${fix}`,
    );
  }
  const program = readFormulas("integrate", [source], { variables: [variable, ...parameters.names] });
  if (to === undefined)
    throw wrongType(
      "integrate",
      "to",
      "a number or a formula",
      to,
      'Give the limits apart, as in integrate("x^2", 0, 1)',
    );
  const limits = [readLimit("from", from), readLimit("to", to)];
  const budget = new Budget<IntegrateProgress>("integrate", options, DEFAULT_LIMITS);

  const quadrature = new Quadrature(new Integrand(program, parameters.values), options, budget);
  const isReversed = limits[0].hi > limits[1].lo;
  const [lower, upper] = isReversed ? limits.reverse() : limits;
  if (lower.hi <= upper.lo) {
    quadrature.addPart(lower.lo, lower.hi);
    quadrature.add(lower.hi, upper.lo);
    quadrature.addPart(upper.lo, upper.hi);
  } else {
    quadrature.addPart(Math.min(lower.lo, upper.lo), Math.max(lower.hi, upper.hi), true);
  }

  const enclosure = (): Interval => (isReversed ? neg(quadrature.value) : quadrature.value);
  const progress = (): IntegrateProgress => ({
    steps: budget.steps,
    pending: quadrature.pending,
    value: enclosure(),
  });
  quadrature.run(() => budget.count(progress));
  budget.report(progress);
  const value = enclosure();
  return { value, converged: wid(value) <= widthToAccept(options, mig(value)) && quadrature.isDefined };
}
