import { outOfRange, wrongType } from "@ulpwise/tooling/checks";
import * as bare from "../bare/make.ts";
import { operand as bareOperand, checkHandler, checkIntervals } from "../bare/operand.ts";
import type { Interval, IntervalLike, SignalHandler } from "../bare/types.ts";
import { empty } from "../bare/value.ts";
import type { DecoratedInterval, DecoratedIntervalLike, Decoration } from "./types.ts";
import { DECORATIONS, decorate, nai, operand, strip } from "./value.ts";

/**
 * Decorates a bare interval, with the strongest decoration that fits: "com", or "dac" if it is unbounded, or "trv"
 * if it is empty.
 *
 * @throws `TypeError` or `RangeError` if `x` is neither a bare interval nor a safe integer.
 * @example
 * ```ts
 * String(newDec({ lo: 1, hi: Infinity })); // => "[1, inf]_dac"
 * ```
 */
export function newDec(x: IntervalLike): DecoratedInterval {
  return decorate(bareOperand(x, "newDec: x"), "com");
}

/**
 * Gives a bare interval the decoration that you choose, weakened until it fits. "ill" signals `UndefinedOperation`
 * and gives NaI, "not an interval".
 *
 * @throws `TypeError` or `RangeError` if `x` is neither a bare interval nor a safe integer. Also for an unknown
 * decoration, or an `onSignal` that is not a function.
 * @example
 * ```ts
 * String(setDec({ lo: 1, hi: 2 }, "def")); // => "[1, 2]_def"
 * ```
 */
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

/**
 * Drops the decoration, for use with the main entry. NaI signals `IntvlPartOfNaI` and gives the empty interval.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer. `TypeError`
 * if `onSignal` is given and is not a function.
 * @example
 * ```ts
 * String(intervalPart(interval(1, 2))); // => "[1, 2]"
 * ```
 */
export function intervalPart(x: DecoratedIntervalLike, onSignal?: SignalHandler): Interval {
  const checked = operand(x, "intervalPart", "x");
  checkHandler("intervalPart", onSignal);
  if (checked.decoration !== "ill") return strip(checked);
  onSignal?.("IntvlPartOfNaI");
  return empty();
}

/**
 * The decoration of `x`, which says whether every step that led to it was defined and continuous.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @example
 * ```ts
 * decorationPart(sqrt(interval(1, 4))); // => "com"
 * decorationPart(sqrt(interval(-1, 4))); // => "trv"
 * ```
 */
export function decorationPart(x: DecoratedIntervalLike): Decoration {
  return operand(x, "decorationPart", "x").decoration;
}

/**
 * Whether `x` is NaI, "not an interval": the result of bad input, which spreads as NaN does.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither a decorated interval nor a safe integer.
 * @example
 * ```ts
 * isNaI(add(numsToInterval(2, 1), 1)); // => true
 * ```
 */
export function isNaI(x: DecoratedIntervalLike): boolean {
  return operand(x, "isNaI", "x").decoration === "ill";
}

/**
 * The real numbers from `lo` to `hi`, decorated "com", or "dac" if a bound is infinite.
 *
 * @throws `RangeError` if no real number lies between them, or one is NaN; `TypeError` unless both are numbers.
 * @example
 * ```ts
 * String(interval(1, 2)); // => "[1, 2]_com"
 * ```
 */
export function interval(lo: number, hi: number): DecoratedInterval {
  return decorate(bare.interval(lo, hi), "com");
}

/**
 * The interval that holds only the double `x`, decorated "com".
 *
 * @throws `RangeError` unless `x` is finite; `TypeError` unless it is a number.
 * @see {@link @ulpwise/interval-arith!point | point without decorations}
 */
export function point(x: number): DecoratedInterval {
  return decorate(bare.point(x), "com");
}

/**
 * The reals within `rad` of `mid`, decorated as by `newDec`.
 *
 * @throws `RangeError` unless `mid` is finite and `rad` is at least 0; `TypeError` unless both are numbers.
 * @see {@link @ulpwise/interval-arith!fromMidRad | fromMidRad without decorations}
 */
export function fromMidRad(mid: number, rad: number): DecoratedInterval {
  return decorate(bare.fromMidRad(mid, rad), "com");
}

/**
 * The smallest interval that contains all the given ones, decorated "trv"; NaI if any is.
 *
 * @throws `TypeError` or `RangeError` unless `intervals` is an iterable of decorated intervals or safe integers.
 * @see {@link @ulpwise/interval-arith!hull | hull without decorations}
 */
export function hull(intervals: Iterable<DecoratedIntervalLike>): DecoratedInterval {
  checkIntervals(intervals);
  const items = Array.from(intervals, (item) => operand(item, "hull", "each item"));
  return items.some(isNaI) ? nai() : decorate(bare.hull(items.map(strip)), "trv");
}

/**
 * IEEE 1788's form of {@link interval}. Bad bounds do not throw: they signal `UndefinedOperation` and give NaI.
 *
 * @throws `TypeError` if `onSignal` is given and is not a function.
 * @example
 * ```ts
 * isNaI(numsToInterval(2, 1)); // => true
 * ```
 */
export function numsToInterval(lo: number, hi: number, onSignal?: SignalHandler): DecoratedInterval {
  const x = bare.numsToInterval(lo, hi, onSignal);
  return x.lo > x.hi ? nai() : decorate(x, "com");
}
