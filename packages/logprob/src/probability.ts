import { checkNumber } from "@ulpwise/tooling/checks";
import { BoundError, type UnitInterval } from "@ulpwise/unit-interval";
import { NEGLIGIBLE, TERM_POWER } from "./math/constants.ts";
import { remainder } from "./math/exact.ts";
import { expParts, UNSCALE } from "./math/exp.ts";
import { addLog } from "./math/log.ts";

/** The logarithm of a checked probability, with what its rounding dropped in `remainder` unless it is -∞. */
export function logOfProbability(caller: string, p: number): number {
  checkNumber(caller, "p", p);
  if (!(p >= 0 && p <= 1)) throw new BoundError(`${caller}: p must be in [0, 1], got ${p}`, p);
  return addLog(0, p, 0, 0);
}

/** exp(high + low), for a sum that is not above 0. */
export function probabilityOf(high: number, low: number): UnitInterval {
  if (!(high > NEGLIGIBLE)) return 0 as UnitInterval;
  return ((expParts(high, 0, -low, TERM_POWER) + remainder[0]) * UNSCALE) as UnitInterval;
}
