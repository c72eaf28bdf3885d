import type { Rounding } from "../arithmetic/rounding.ts";
import { scaleUnchecked } from "../representation/exponent.ts";
import { type Real, roundReal } from "./real.ts";
import type { Format } from "./round.ts";

const BINARY64: Format = { precision: 53, least: -1074, limit: 1024, subnormals: true };

// What reaches here from a fast path is already known to be hard, so the first try is generous.
const GUARD_BITS = 72;

/** Rounds once to a double, through subnormals and overflow. */
export function toDouble(x: Real, rounding: Rounding): number {
  const rounded = roundReal(x, BINARY64, rounding, GUARD_BITS);
  return typeof rounded === "number" ? rounded : scaleUnchecked(Number(rounded.mantissa), rounded.exponent);
}
