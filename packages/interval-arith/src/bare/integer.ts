import { roundTiesToAway as tiesToAway, roundTiesToEven as tiesToEven } from "@ulpwise/ieee-core";
import { increasing } from "../generic/monotone.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES } from "./value.ts";

/** The hull of the members' signs: -1, 0 or 1. */
export function sign(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "sign: x"), Math.sign);
}

/** The members rounded up to integers. */
export function ceil(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "ceil: x"), Math.ceil);
}

/** The members rounded down to integers. */
export function floor(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "floor: x"), Math.floor);
}

/** The members rounded toward 0 to integers. */
export function trunc(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "trunc: x"), Math.trunc);
}

/** The members rounded to the nearest integers, ties to even. */
export function roundTiesToEven(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "roundTiesToEven: x"), tiesToEven);
}

/** The members rounded to the nearest integers, ties away from 0. */
export function roundTiesToAway(x: IntervalLike): Interval {
  return increasing(DOUBLES, operand(x, "roundTiesToAway: x"), tiesToAway);
}
