import { wrongType } from "@ulpwise/tooling/checks";

/**
 * What a rewrite may change.
 *
 * - `exact`: nothing. Always on.
 * - `nan`: the result where an operand, or the result as written, is NaN.
 * - `infinity`: the result where any value on the way, before or after the rewrite, is infinite.
 * - `signed-zeros`: the sign of a zero.
 * - `reciprocal`: rounding, by dividing through a reciprocal, which can overflow if the divisor is subnormal.
 *   A plain `"use fastmath"` leaves this one out.
 * - `associative`: rounding, by regrouping, which also moves the point at which a partial result overflows.
 * - `approximate`: rounding, by replacing `**` or a function of `Math` with an equal formula.
 *
 * Digits lost to underflow count as rounding.
 */
export type Family =
  "exact" | "nan" | "infinity" | "signed-zeros" | "reciprocal" | "associative" | "approximate";

/** Every family. */
export const FAMILIES: readonly Family[] = [
  "exact",
  "nan",
  "infinity",
  "signed-zeros",
  "reciprocal",
  "associative",
  "approximate",
];

/** Whether rules of `family` change the rounding of ordinary results. */
export function changesRounding(family: Family): boolean {
  return family === "reciprocal" || family === "associative" || family === "approximate";
}

/** What is wrong with `names` as a list of families, if anything. */
export function familyProblem(names: readonly unknown[]): string | undefined {
  const at = names.findIndex((name) => !FAMILIES.includes(name as Family));
  return at < 0
    ? undefined
    : `unknown family "${String(names[at])}"; the families are ${FAMILIES.join(", ")}`;
}

/** Checks a list of families. `caller` and `argument` name it in errors. */
export function readFamilies(caller: string, argument: string, names: readonly Family[]): Set<Family> {
  if (!Array.isArray(names)) throw wrongType(caller, argument, "an array of families", names);
  const problem = familyProblem(names);
  if (problem) throw new RangeError(`${caller}: ${argument} has an ${problem}`);
  return new Set(names);
}
