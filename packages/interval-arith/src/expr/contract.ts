import type { Interval } from "../bare/types.ts";
import { intersection, isEmpty, subset } from "../index.ts";
import { INVERSES } from "./inverses.ts";
import type { Operation } from "./operations.ts";
import type { Program } from "./program.ts";

/**
 * The variables, narrowed without losing a point at which the result is in `target`, or undefined if there
 * is no such point. This is the backward pass of HC4-revise (Benhamou, Goualard, Granvilliers and Puget,
 * 1999), from the value of every step. If `isTotal`, the program is defined all over its inputs.
 */
export function contractTo(
  { steps, variableSteps }: Program,
  values: readonly Interval[],
  target: Interval,
  isTotal = false,
): Interval[] | undefined {
  const narrowed = values.slice();
  const narrow = (index: number, bound: Interval): boolean => {
    if (!subset(narrowed[index], bound)) narrowed[index] = intersection(narrowed[index], bound);
    return !isEmpty(narrowed[index]);
  };
  if (!narrow(steps.length - 1, target)) return undefined;
  for (let index = steps.length - 1; index >= 0; index--) {
    const { operation, operands, integer = 0, varies } = steps[index];
    // An unchanged result can only rule out operands at which it is undefined.
    if (!varies || operation === "variable" || (isTotal && narrowed[index] === values[index])) continue;
    const bounds = INVERSES[operation as Operation](
      narrowed[index],
      operands.map((i) => narrowed[i]),
      integer,
    );
    if (!operands.every((operand, i) => narrow(operand, bounds[i]))) return undefined;
  }
  return variableSteps.map((index) => narrowed[index]);
}
