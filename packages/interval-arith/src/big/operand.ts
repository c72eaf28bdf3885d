// Argument checks. A label names the function and the argument, as in "add: x".

import { BigFloat } from "@ulpwise/ieee-core/big";
import { wrongType } from "@ulpwise/tooling/checks";
import { operand as binary64Operand } from "../bare/operand.ts";
import type { IntervalLike } from "../bare/types.ts";
import type { BigBound, BigInterval, BigIntervalLike } from "./types.ts";
import { BIG_FLOATS } from "./value.ts";

/** The exact value of a number. */
export function bound(caller: string, argument: string, x: BigBound): BigFloat {
  if (x instanceof BigFloat) return x;
  if (typeof x === "number" || typeof x === "bigint") return BigFloat.from(x);
  throw wrongType(caller, argument, "a BigFloat, a number or a bigint", x);
}

/** Whether two numbers bound a nonempty interval. */
export function areBounds(lo: BigFloat, hi: BigFloat): boolean {
  const order = lo.compare(hi);
  return order < 0 || (order === 0 && lo.isFinite());
}

/** Two bounds, for an error message. */
export function describeBounds(lo: BigFloat, hi: BigFloat): string {
  const brief = (x: BigFloat): string => String(BigFloat.from(x, { precision: Math.min(x.precision, 160) }));
  return `lo = ${brief(lo)}, hi = ${brief(hi)}`;
}

/** A valid interval from an argument, exactly. */
export function operand(x: BigIntervalLike, label: string): BigInterval {
  if (typeof x === "bigint") return BIG_FLOATS.make(BigFloat.from(x), BigFloat.from(x));
  if (x instanceof BigFloat)
    throw new TypeError(`${label} must be an interval, got a BigFloat. Use point(x)`);
  const { lo, hi } = (x ?? {}) as Partial<BigInterval>;
  if (lo instanceof BigFloat && hi instanceof BigFloat) {
    if (areBounds(lo, hi) || (lo.equals(Infinity) && hi.equals(-Infinity))) return BIG_FLOATS.make(lo, hi);
    throw new RangeError(`${label} must be an interval, got ${describeBounds(lo, hi)}`);
  }
  const doubles = binary64Operand(x as IntervalLike, label);
  return BIG_FLOATS.make(BigFloat.from(doubles.lo), BigFloat.from(doubles.hi));
}
