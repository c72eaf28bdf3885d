import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { isApproximated, mathOperation, type Operation } from "../expression/operations.ts";

/**
 * How far the engine's `Math` functions and `**` may be from the exact result, in units in the last place: one
 * figure for all, or figures by name, such as `{ exp: 1, pow: 2 }`. The default is 4.
 */
export type MathUlps = number | Readonly<Record<string, number>>;

/** The assumed error of each operation whose accuracy ECMAScript leaves open. */
export type UlpsOf = (op: Operation) => number;

/** What is assumed unless the caller says otherwise. The tests hold the running engine to it. */
export const DEFAULT_MATH_ULPS: UlpsOf = () => 4;

/** Checks the option `mathUlps`. `caller` names the function in errors. */
export function readMathUlps(caller: string, given: MathUlps = {}): UlpsOf {
  const checked = (label: string, ulps: unknown): number => {
    checkNumber(caller, label, ulps);
    if (!(ulps >= 0.5 && ulps <= 2 ** 50)) throw outOfRange(caller, label, "from 0.5 to 2 ** 50", ulps);
    return ulps;
  };
  if (typeof given !== "object" || given === null) {
    const ulps = checked("mathUlps", given);
    return () => ulps;
  }
  const byOperation = new Map<Operation, number>();
  for (const [name, ulps] of Object.entries(given)) {
    const op = mathOperation(name, 1) ?? mathOperation(name, 2);
    if (!op || !isApproximated(op)) {
      throw new RangeError(
        `${caller}: mathUlps names ${name}, which is not a function of Math whose accuracy is open`,
      );
    }
    byOperation.set(op, checked(`mathUlps.${name}`, ulps));
  }
  return (op) => byOperation.get(op) ?? DEFAULT_MATH_ULPS(op);
}
