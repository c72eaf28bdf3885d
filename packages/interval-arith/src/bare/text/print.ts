import { toDecimalRounded, toHex } from "@ulpwise/ieee-core";
import type { Bounds, Direction } from "../../generic/bound-type.ts";
import { printBounds, trimZeros } from "../../generic/print.ts";

/** The fewest digits on the outer side that still identify the double, or else 17. */
function shortest(bound: number, direction: Direction): string {
  // An integer reads better in full: 100, not 1e+2.
  if (Number.isSafeInteger(bound) || !Number.isFinite(bound)) return String(bound);
  let digits = bound.toExponential().replace(/e.*|\D/g, "").length;
  while (digits < 17 && Number(toDecimalRounded(bound, digits, direction)) !== bound) digits++;
  return toDigits(bound, digits, direction);
}

function toDigits(bound: number, digits: number, direction: Direction): string {
  return trimZeros(toDecimalRounded(bound + 0, digits, direction));
}

/** Both bounds in decimal, rounded outward to at most `digits` significant digits. */
export function printDecimal(x: Bounds<number>, digits?: number): string {
  return printBounds(x, digits ? (bound, direction) => toDigits(bound, digits, direction) : shortest);
}

/** Both bounds as exact hex floats. */
export function printExact(x: Bounds<number>): string {
  return printBounds(x, (bound) => toHex(bound + 0));
}
