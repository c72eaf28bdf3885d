import type { Rounding } from "../../arithmetic/rounding.ts";
import { integersOf, roundDyadic } from "../round.ts";
import { orderOf, type Value } from "../value.ts";

/** x rounded to an integer; `"away"` is to nearest with ties away from zero. A zero keeps the sign of x. */
export function toIntegral(x: Value, rounding: Rounding | "away"): Value {
  if (typeof x === "number" || x.exponent >= 0) return x;
  const tieBreak = x.exponent !== -1 ? "nearest" : x.mantissa < 0n ? "down" : "up";
  return roundDyadic(
    x.mantissa,
    x.exponent,
    integersOf(orderOf(x)),
    rounding === "away" ? tieBreak : rounding,
  );
}
