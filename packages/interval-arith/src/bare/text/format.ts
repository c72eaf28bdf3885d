import { toDecimalRounded } from "@ulpwise/ieee-core";
import { checkInteger, checkObject, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { type Printable, printMidRad, printUncertain } from "../../generic/centered.ts";
import { rad } from "../numeric.ts";
import { operand } from "../operand.ts";
import { isCommonInterval } from "../relations.ts";
import type { IntervalLike } from "../types.ts";
import { DOUBLES } from "../value.ts";
import { printDecimal, printExact } from "./print.ts";

/** How `format` prints. */
export interface FormatOptions {
  /** The most significant digits in a bound or center, from 1 to 1,000. By default, enough for a double. */
  readonly digits?: number;
  /** `[1, 2]` (the default), `1.5 ± 0.5` or `1.5?5`. An empty or unbounded interval always takes the first. */
  readonly style?: "inf-sup" | "mid-rad" | "uncertain";
}

/** The options, checked. */
export function readFormatOptions(options: FormatOptions, maxDigits = 1000): FormatOptions {
  checkObject("format", "options", options);
  const { digits, style = "inf-sup" } = options;
  if (digits !== undefined) checkInteger("format", "digits", digits, 1, maxDigits);
  if (style !== "inf-sup" && style !== "mid-rad" && style !== "uncertain") {
    const errorFor = typeof style === "string" ? outOfRange : wrongType;
    throw errorFor("format", "style", '"inf-sup", "mid-rad" or "uncertain"', style);
  }
  return { digits, style };
}

/**
 * Writes `x` in decimal, rounded outward, so that {@link parse} reads the text as an interval that contains `x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer. Also for `digits` or
 * a `style` that {@link FormatOptions} does not allow.
 * @example
 * ```ts
 * format(PI, { digits: 3 }); // => "[3.14, 3.15]"
 * format(interval(1, 2), { style: "mid-rad" }); // => "1.5 ± 0.5"
 * ```
 */
export function format(x: IntervalLike, options: FormatOptions = {}): string {
  const checked = operand(x, "format: x");
  const { digits, style } = readFormatOptions(options);
  if (style === "inf-sup" || !isCommonInterval(checked)) return printDecimal(checked, digits);
  const printable: Printable<number> = { ...DOUBLES, toDecimal: toDecimalRounded, radius: rad };
  return (style === "mid-rad" ? printMidRad : printUncertain)(printable, checked, digits ?? 17);
}

/**
 * Writes `x` with hexadecimal bounds, which {@link parse} reads back unchanged. `JSON.stringify` writes this too.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * toExact(interval(0.5, 12)); // => "[0x1p-1, 0x1.8p+3]"
 * ```
 */
export function toExact(x: IntervalLike): string {
  return printExact(operand(x, "toExact: x"));
}
