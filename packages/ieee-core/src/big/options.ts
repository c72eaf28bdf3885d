import { checkInteger, show, wrongType } from "@ulpwise/tooling/checks";
import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { bitLength } from "./integer.ts";
import type { Format } from "./round.ts";
import { fromDouble, fromInteger, type Value } from "./value.ts";

/** How to round a result. */
export interface BigFloatOptions {
  /** Significant bits, from 2 to `BigFloat.MAX_PRECISION`. By default the most among the `BigFloat` operands. */
  readonly precision?: number | undefined;
  /** The direction; `"nearest"` by default. */
  readonly rounding?: Rounding | undefined;
}

/** Options for a result that has no operand to take its precision from. */
export interface PrecisionOptions extends BigFloatOptions {
  readonly precision: number;
}

/** Options with every default filled in. */
export interface Settings {
  readonly precision: number;
  readonly rounding: Rounding;
}

// An eighth of the longest bigint that SpiderMonkey and JavaScriptCore allow, which leaves room to work.
export const MAX_PRECISION = 131072;

/** Validates `options` for the method `name`. Without a default the precision is required. */
export function readOptions(
  name: string,
  options: BigFloatOptions | undefined,
  byDefault?: number,
): Settings {
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    throw wrongType(`BigFloat.${name}`, "options", "an object such as { precision: 200 }", options);
  }
  const { precision = byDefault as number, rounding = "nearest" } = options ?? {};
  checkInteger(`BigFloat.${name}`, "precision", precision, 2, MAX_PRECISION);
  checkRounding(`BigFloat.${name}`, rounding);
  return { precision, rounding };
}

/** The exact value of a number, or of a bigint with at most `maxBits` significant bits. */
export function readPrimitive(name: string, x: number | bigint, maxBits: number): Value {
  if (typeof x === "number") return fromDouble(x);
  if (typeof x !== "bigint") {
    const hint = typeof x === "string" ? "; read text with BigFloat.parse" : "";
    throw new TypeError(`BigFloat.${name}: expected a BigFloat, a number or a bigint, got ${show(x)}${hint}`);
  }
  const value = fromInteger(x);
  const bits = typeof value === "number" ? 0 : bitLength(value.mantissa);
  if (bits <= maxBits) return value;
  throw new RangeError(
    `BigFloat.${name}: a bigint must have at most ${maxBits} significant bits, got ${bits}`,
  );
}

/** The numbers of a given precision. The exponent range is MPFR's default. */
export function formatOf(precision: number): Format {
  return { precision, least: -0x40000000, limit: 0x3fffffff, subnormals: false };
}
