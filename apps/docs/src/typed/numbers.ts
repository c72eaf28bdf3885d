import { withPrecision } from "@ulpwise/interval-arith/big";
import { readConstant } from "../../examples/typed/ranges.ts";

/** The double nearest to a formula without variables, such as `1/6` or `2pi`. */
export function readNumber(text: string): number {
  const precise = withPrecision(256);
  const value = readConstant(precise, text);
  if (precise.isEmpty(value)) throw new RangeError(`${text.trim()} has no value`);
  const [lo, hi] = [value.lo.toNumber(), value.hi.toNumber()];
  if (Math.abs(lo) === Infinity || Math.abs(hi) === Infinity)
    throw new RangeError(`${text.trim()} is too large`);
  if (precise.hasZero(value) && hi - lo < 1e-60) return 0;
  if (lo !== hi) throw new RangeError(`Expected one number, but ${text.trim()} is a range`);
  return lo;
}

/** Whether text that is no plain number was meant as a formula, so that a formula's error would help more. */
export const looksLikeFormula = (text: string): boolean =>
  /[*/^()²³√π×÷]|pi|Math|(?<=[^e\s]\s*)[-+−]/i.test(text);

/** What `parse` makes of `text`, or else of the number that it is a formula for. */
export function parseOrCompute<T>(text: string, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (error) {
    if (!looksLikeFormula(text)) throw error;
    return parse(String(readNumber(text)));
  }
}
