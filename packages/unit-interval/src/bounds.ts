import { wrongType } from "@ulpwise/tooling/checks";
import type { Member } from "./members.ts";
import { checkedMember } from "./members.ts";

/** The fields of a `ProbabilityInterval`, with `lower <= upper`. */
export interface Bounds {
  readonly lower: Member;
  readonly upper: Member;
}

/** The interval between two computed bounds, cut to [0, 1]. Rounding down may have produced -0. */
export function between(lower: number, upper: number): Bounds {
  return { lower: Math.max(lower, 0) as Member, upper: Math.min(upper + 0, 1) as Member };
}

/** A checked copy of an argument, which may have come from JSON or from untyped code. */
export function read(
  operation: string,
  argument: string,
  interval: { lower: number; upper: number },
): Bounds {
  const lower = interval?.lower;
  const upper = interval?.upper;
  const isNumeric = typeof lower === "number" && typeof upper === "number";
  if (!(isNumeric && lower >= 0 && lower <= upper && upper <= 1))
    refuse(operation, argument, interval, lower, upper);
  return { lower: (lower + 0) as Member, upper: (upper + 0) as Member };
}

/** Throws for an argument that is no probability interval. Apart from `read`, so that V8 inlines that. */
function refuse(operation: string, argument: string, interval: unknown, lower: number, upper: number): void {
  const caller = `ProbabilityInterval.${operation}`;
  if (typeof interval !== "object" || interval === null)
    throw wrongType(caller, argument, "{ lower, upper }", interval);
  ordered(caller, `${argument}.`, lower, upper);
}

/** The interval with these bounds, or an error that names the one at fault after `prefix`. */
export function ordered(caller: string, prefix: string, lower: number, upper: number): Bounds {
  const interval = {
    lower: checkedMember(caller, `${prefix}lower`, lower),
    upper: checkedMember(caller, `${prefix}upper`, upper),
  };
  if (lower <= upper) return interval;
  throw new RangeError(
    `${caller}: ${prefix}lower must not be above ${prefix}upper, got ${lower} and ${upper}`,
  );
}
