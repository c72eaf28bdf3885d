import { outOfRange, wrongType } from "@ulpwise/tooling/checks";
import * as bare from "../bare/make.ts";
import { operand as bareOperand, checkHandler, checkIntervals } from "../bare/operand.ts";
import type { Interval, IntervalLike, SignalHandler } from "../bare/types.ts";
import { empty } from "../bare/value.ts";
import type { DecoratedInterval, DecoratedIntervalLike, Decoration } from "./types.ts";
import { DECORATIONS, decorate, nai, operand, strip } from "./value.ts";

/** The bare `x` with the strongest decoration that fits: "com", "dac" if unbounded, "trv" if empty. */
export function newDec(x: IntervalLike): DecoratedInterval {
  return decorate(bareOperand(x, "newDec: x"), "com");
}

/** The bare `x` with `decoration`, weakened until it fits. "ill" signals `UndefinedOperation` and gives NaI. */
export function setDec(x: IntervalLike, decoration: Decoration, onSignal?: SignalHandler): DecoratedInterval {
  const checked = bareOperand(x, "setDec: x");
  checkHandler("setDec", onSignal);
  if (!DECORATIONS.includes(decoration)) {
    const errorFor = typeof decoration === "string" ? outOfRange : wrongType;
    throw errorFor("setDec", "decoration", '"com", "dac", "def", "trv" or "ill"', decoration);
  }
  if (decoration !== "ill") return decorate(checked, decoration);
  onSignal?.("UndefinedOperation");
  return nai();
}

/** `x` as a bare interval. NaI signals `IntvlPartOfNaI` and gives the empty one. */
export function intervalPart(x: DecoratedIntervalLike, onSignal?: SignalHandler): Interval {
  const checked = operand(x, "intervalPart", "x");
  checkHandler("intervalPart", onSignal);
  if (checked.decoration !== "ill") return strip(checked);
  onSignal?.("IntvlPartOfNaI");
  return empty();
}

/** The decoration of `x`. */
export function decorationPart(x: DecoratedIntervalLike): Decoration {
  return operand(x, "decorationPart", "x").decoration;
}

/** Whether `x` is NaI, "not an interval". */
export function isNaI(x: DecoratedIntervalLike): boolean {
  return operand(x, "isNaI", "x").decoration === "ill";
}

/** The reals from `lo` to `hi`, decorated as by `newDec`. Throws `RangeError` if there are none. */
export function interval(lo: number, hi: number): DecoratedInterval {
  return decorate(bare.interval(lo, hi), "com");
}

/** Exactly the finite double `x`, decorated "com". */
export function point(x: number): DecoratedInterval {
  return decorate(bare.point(x), "com");
}

/** The reals within `rad` of `mid`, decorated as by `newDec`. */
export function fromMidRad(mid: number, rad: number): DecoratedInterval {
  return decorate(bare.fromMidRad(mid, rad), "com");
}

/** The smallest interval that contains all the given ones, decorated "trv"; NaI if any is. */
export function hull(intervals: Iterable<DecoratedIntervalLike>): DecoratedInterval {
  checkIntervals(intervals);
  const items = Array.from(intervals, (item) => operand(item, "hull", "each item"));
  return items.some(isNaI) ? nai() : decorate(bare.hull(items.map(strip)), "trv");
}

/** As `interval`, but bad bounds signal `UndefinedOperation` and give NaI. */
export function numsToInterval(lo: number, hi: number, onSignal?: SignalHandler): DecoratedInterval {
  const x = bare.numsToInterval(lo, hi, onSignal);
  return x.lo > x.hi ? nai() : decorate(x, "com");
}
