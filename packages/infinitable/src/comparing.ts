import { checkFunction } from "@ulpwise/tooling/checks";
import { INFINITY, type Infinitable, isFiniteValue } from "./infinitable.ts";

/**
 * Extends a comparator with `NEG_INFINITY` first and `INFINITY` last. It only ever sees finite values.
 *
 * @throws `TypeError` if `compare` is not a function.
 * @example
 * ```ts
 * const byName = comparing<string>((a, b) => a.localeCompare(b));
 * byName("zebra", INFINITY); // => -1
 * ```
 */
export function comparing<T>(
  compare: (a: T, b: T) => number,
): (a: Infinitable<T>, b: Infinitable<T>) => number {
  checkFunction("comparing", "compare", compare);
  return (a, b) => {
    if (isFiniteValue(a)) return isFiniteValue(b) ? compare(a, b) : b === INFINITY ? -1 : 1;
    return a === b ? 0 : a === INFINITY ? 1 : -1;
  };
}
