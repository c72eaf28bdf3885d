import type { Interval } from "../bare/types.ts";
import { empty, unchecked } from "../bare/value.ts";
import type { Bindings } from "../expr/bindings.ts";
import type { Expression } from "../expr/compile.ts";
import { isEmpty, mig, wid } from "../index.ts";
import type { Bounds } from "./bounds.ts";
import { Budget } from "./budget.ts";
import { DEFAULT_LIMITS, widthToAccept } from "./defaults.ts";
import { Optimization } from "./minimum/optimization.ts";
import { negated, readTask, withUncertainVariables } from "./minimum/reading.ts";
import type { OptimizeOptions, RangeProgress } from "./options.ts";

/** What `range` proved. */
export interface Range {
  /** Encloses every value at a feasible point. It is empty if there are provably none. */
  readonly range: Interval;
  /**
   * Whether each end is within the tolerance of the true least or greatest value, or `range` is empty.
   * If no tolerance was given, twelve digits of the larger end are enough too.
   */
  readonly converged: boolean;
}

/**
 * The least and greatest values of an expression over `box`. Plain evaluation overestimates them when a variable
 * appears more than once; this does not, so a formula need not be rewritten for a tolerance analysis.
 * An uncertain constant, such as `(9.81 ± 0.02)`, ranges over its values like a variable.
 *
 * @throws `RangeError` for a variable that has no range, and for equality constraints as `minimize` does.
 * `SyntaxError` as `compile` does.
 * @example
 * ```ts
 * import { format } from "@ulpwise/interval-arith";
 *
 * // Two resistors in parallel. Plain evaluation gives about [113, 153].
 * const found = range("r*s / (r + s)", { r: "220 ± 5%", s: "330 ± 5%" });
 * format(found.range, { digits: 5 }); // => "[125.39, 138.61]"
 * ```
 */
export function range(
  expression: string | Expression,
  box: Bindings<Bounds>,
  options: OptimizeOptions<RangeProgress> = {},
): Range {
  const { task, ranges } = readTask("range", expression, box, options);
  const budget = new Budget("range", options, DEFAULT_LIMITS);
  if (Object.values(ranges).some(isEmpty)) return { range: empty(), converged: true };

  const whole = withUncertainVariables(task);
  const ends = [whole, negated(whole)].map((end) => new Optimization(end, options, budget));
  const [below, above] = ends;
  // The two searches rule out values from opposite ends, and none is left once they pass each other.
  const isVoid = (): boolean =>
    below.minimum.lo > -above.minimum.lo || ends.some(({ minimum }) => isEmpty(minimum));
  const enclosure = (): Interval => (isVoid() ? empty() : unchecked(below.minimum.lo, -above.minimum.lo));
  const progress = (): RangeProgress => ({
    steps: budget.steps,
    pending: below.pending + above.pending,
    range: enclosure(),
  });
  const onStep = (): void => budget.count(progress);
  while (ends.map((end) => end.narrow(onStep)).includes(true));
  for (const end of ends) end.checkEquations("range");
  for (const end of ends) end.polish();
  budget.report(progress);
  const size = Math.max(...ends.map(({ minimum }) => mig(minimum)));
  const isKnown = ({ minimum }: Optimization): boolean => wid(minimum) <= widthToAccept(options, size);
  return { range: enclosure(), converged: isVoid() || ends.every(isKnown) };
}
