import { checkNumber, show, wrongType } from "@ulpwise/tooling/checks";

/** A number as JSON can hold it: itself, or a string for the four that `JSON.stringify` would lose. */
export type JsonNumber = number | "NaN" | "Infinity" | "-Infinity" | "-0";

const EXPECTED = 'a number, "NaN", "Infinity", "-Infinity" or "-0"';

/**
 * A value that survives `JSON.stringify` and `JSON.parse`, for `fromJson` to read.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * JSON.stringify([1.5, -0, Infinity].map(toJson)); // => '[1.5,"-0","Infinity"]'
 * ```
 */
export function toJson(x: number): JsonNumber {
  checkNumber("toJson", "x", x);
  if (Object.is(x, -0)) return "-0";
  return Number.isFinite(x) ? x : (String(x) as JsonNumber);
}

/**
 * The number that {@link toJson} was given.
 *
 * @throws `SyntaxError` for a string that `toJson` never writes, and `TypeError` for what is no string or number.
 * @example
 * ```ts
 * fromJson("-Infinity"); // => -Infinity
 * ```
 */
export function fromJson(json: unknown): number {
  if (typeof json === "number") return json;
  if (typeof json !== "string") throw wrongType("fromJson", "json", EXPECTED, json);
  if (json === "NaN" || json === "Infinity" || json === "-Infinity" || json === "-0") return Number(json);
  throw new SyntaxError(`fromJson: expected ${EXPECTED} at position 0 of ${show(json)}`);
}
