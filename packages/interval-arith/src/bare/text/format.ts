import { toDecimalRounded } from "@ulpwise/ieee-core";
import { describe } from "../../describe.ts";
import { type Printable, printMidRad, printUncertain } from "../../generic/centered.ts";
import { rad } from "../numeric.ts";
import { checkNumber, operand } from "../operand.ts";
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
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`format: options must be an object, got ${describe(options)}`);
  }
  const { digits, style = "inf-sup" } = options;
  if (digits !== undefined) {
    checkNumber(digits, "format: digits");
    if (!Number.isInteger(digits) || digits < 1 || digits > maxDigits) {
      throw new RangeError(`format: digits must be an integer from 1 to ${maxDigits}, got ${digits}`);
    }
  }
  if (style !== "inf-sup" && style !== "mid-rad" && style !== "uncertain") {
    const Kind = typeof style === "string" ? RangeError : TypeError;
    throw new Kind(`format: style must be "inf-sup", "mid-rad" or "uncertain", got ${describe(style)}`);
  }
  return { digits, style };
}

/** Decimal text that `parse` reads as an interval containing `x`. */
export function format(x: IntervalLike, options: FormatOptions = {}): string {
  const checked = operand(x, "format: x");
  const { digits, style } = readFormatOptions(options);
  if (style === "inf-sup" || !isCommonInterval(checked)) return printDecimal(checked, digits);
  const printable: Printable<number> = { ...DOUBLES, toDecimal: toDecimalRounded, radius: rad };
  return (style === "mid-rad" ? printMidRad : printUncertain)(printable, checked, digits ?? 17);
}

/** Text with hex-float bounds, which `parse` reads back unchanged. */
export function toExact(x: IntervalLike): string {
  return printExact(operand(x, "toExact: x"));
}
