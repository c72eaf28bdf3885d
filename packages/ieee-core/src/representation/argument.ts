import { wrongType } from "@ulpwise/tooling/checks";

function convert(caller: string, argument: string, value: unknown): number {
  // JavaScript would make 0 of null, blank text and an empty array.
  const isEmpty = value === null || Array.isArray(value) || (typeof value === "string" && !value.trim());
  const converted = isEmpty || typeof value === "bigint" || typeof value === "symbol" ? NaN : Number(value);
  if (converted !== converted) throw wrongType(caller, argument, "a number", value);
  return converted;
}

/**
 * `value` as a number: itself, or what a numeral such as "1.5" stands for. Anything else is a `TypeError`. It is for
 * functions whose answer would hide a NaN. Arithmetic converts with `+`, as `Math` does, and lets the NaN show.
 */
export function asNumber(caller: string, argument: string, value: number): number {
  return typeof value === "number" ? value : convert(caller, argument, value);
}
