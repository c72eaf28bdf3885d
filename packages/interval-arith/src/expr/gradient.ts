import type { Interval, IntervalLike } from "../bare/types.ts";
import {
  add,
  convexHull,
  EMPTY,
  ENTIRE,
  isCommonInterval,
  isEmpty,
  isEntire,
  isZero,
  mul,
  neg,
  ONE,
} from "../index.ts";
import { DERIVATIVES } from "./derivatives.ts";
import type { Operation } from "./operations.ts";
import type { Program, Step } from "./program.ts";

function chain(outer: IntervalLike, inner: Interval): Interval {
  if (typeof outer === "number") return outer === 1 ? inner : outer === -1 ? neg(inner) : mul(outer, inner);
  // An infinite derivative times a zero one can be anything: cbrt(x^3) and cbrt(x)^3 have the derivative 1 at 0.
  if (isEntire(inner)) return ENTIRE;
  if (isEmpty(outer) || (isZero(inner) && !isCommonInterval(outer))) return ENTIRE;
  return inner === ONE ? outer : mul(outer, inner);
}

/** A step's derivative from those of earlier steps, with undefined for what is free of the variable. */
function derivativeOf(
  { operation, operands }: Step,
  partials: readonly IntervalLike[],
  earlier: readonly (Interval | undefined)[],
): Interval | undefined {
  let total: Interval | undefined;
  for (let i = 0; i < operands.length; i++) {
    const inner = earlier[operands[i]];
    if (inner) total = total ? add(total, chain(partials[i], inner)) : chain(partials[i], inner);
  }
  // Where either operand may win, the two weights add up to 1, which separate intervals cannot express.
  const isUndecided = (operation === "min" || operation === "max") && typeof partials[0] !== "number";
  return total && isUndecided ? convexHull(earlier[operands[0]] ?? 0, earlier[operands[1]] ?? 0) : total;
}

/**
 * The partial derivatives, by variable, from the value of every step. The forward mode costs a pass per
 * variable, but on intervals it beats the reverse: u × (v + w) is often narrower than u × v + u × w.
 */
export function gradientOf({ steps, variableSteps }: Program, values: readonly Interval[]): Interval[] {
  const last = steps.length - 1;
  if (isEmpty(values[last])) return variableSteps.map(() => EMPTY);
  const partials = steps.map(({ operation, operands, integer = 0, varies }, index) => {
    if (!varies || operation === "variable") return undefined;
    const [a, b = a] = operands;
    return DERIVATIVES[operation as Operation](values[index], values[a], values[b], integer);
  });
  return variableSteps.map((start) => {
    const derivatives = new Array<Interval | undefined>(steps.length);
    derivatives[start] = ONE;
    for (let index = start + 1; index <= last; index++) {
      const local = partials[index];
      if (local) derivatives[index] = derivativeOf(steps[index], local, derivatives);
    }
    return derivatives[last] as Interval;
  });
}
