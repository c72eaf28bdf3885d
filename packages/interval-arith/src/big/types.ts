import type { BigFloat } from "@ulpwise/ieee-core/big";
import type { FormatOptions } from "../bare/text/format.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import type { OverlapState } from "../generic/relations.ts";

/** An interval with `BigFloat` bounds. Empty is `[Infinity, -Infinity]`; a zero bound of a result is +0. */
export interface BigInterval {
  readonly lo: BigFloat;
  readonly hi: BigFloat;
}

/** An interval of any precision, a binary64 interval, a safe integer or a bigint. It counts exactly. */
export type BigIntervalLike = BigInterval | IntervalLike | bigint;

/** An exact number. */
export type BigBound = BigFloat | number | bigint;

/** The operations that take one interval and give one. */
export type UnaryName =
  | "pos"
  | "neg"
  | "recip"
  | "sqr"
  | "sqrt"
  | "abs"
  | "sign"
  | "ceil"
  | "floor"
  | "trunc"
  | "roundTiesToEven"
  | "roundTiesToAway"
  | "exp"
  | "exp2"
  | "exp10"
  | "expm1"
  | "log"
  | "log2"
  | "log10"
  | "log1p"
  | "cbrt"
  | "sin"
  | "cos"
  | "tan"
  | "sec"
  | "csc"
  | "cot"
  | "asin"
  | "acos"
  | "atan"
  | "acot"
  | "sinh"
  | "cosh"
  | "tanh"
  | "sech"
  | "csch"
  | "coth"
  | "asinh"
  | "acosh"
  | "atanh"
  | "acoth";

/** The operations that take two intervals and give one. */
export type BinaryName =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "mod"
  | "min"
  | "max"
  | "cancelMinus"
  | "cancelPlus"
  | "pow"
  | "hypot"
  | "atan2"
  | "logBase"
  | "intersection"
  | "convexHull";

/** The measures of one interval. Each is NaN for the empty one. */
export type MeasureName = "mid" | "rad" | "wid" | "mag" | "mig";

/** The tests of one interval. */
export type PropertyName = "isEmpty" | "isEntire" | "isSingleton" | "isCommonInterval" | "isZero" | "hasZero";

/** The tests of two intervals. */
export type RelationName =
  "equal" | "subset" | "interior" | "disjoint" | "less" | "strictLess" | "precedes" | "strictPrecedes";

/**
 * The main entry's operations, under the same names, with every result the tightest at one precision. They
 * are plain functions, so they can be destructured.
 */
export interface BigIntervalArithmetic
  extends Readonly<Record<UnaryName, (x: BigIntervalLike) => BigInterval>>,
    Readonly<Record<BinaryName, (x: BigIntervalLike, y: BigIntervalLike) => BigInterval>>,
    Readonly<Record<MeasureName, (x: BigIntervalLike) => BigFloat>>,
    Readonly<Record<PropertyName, (x: BigIntervalLike) => boolean>>,
    Readonly<Record<RelationName, (x: BigIntervalLike, y: BigIntervalLike) => boolean>>,
    Readonly<Record<"EMPTY" | "ENTIRE" | "ZERO" | "ONE" | "PI" | "E" | "LN2", BigInterval>> {
  /** The number of significant bits in each bound of a result. */
  readonly precision: number;
  /** The tightest interval around the reals from `lo` to `hi`. Throws `RangeError` if there are none. */
  interval(lo: BigBound, hi: BigBound): BigInterval;
  /** The tightest interval around the finite `x`. To enclose a decimal such as 0.1, use `parse`. */
  point(x: BigBound): BigInterval;
  /** The tightest interval that contains all the given ones. */
  hull(intervals: Iterable<BigIntervalLike>): BigInterval;
  /** The tightest interval around a literal of at most 100,000 characters, in the main entry's grammar. */
  parse(text: string): BigInterval;
  /** As `parse`, but gives undefined where that throws. */
  tryParse(text: string): BigInterval | undefined;
  /** Decimal text that contains `x`, with up to 40,000 digits; by default, enough for the precision. */
  format(x: BigIntervalLike, options?: FormatOptions): string;
  /** Text with hex-float bounds, which `parse` reads back unchanged at the precision of `x`. */
  toExact(x: BigIntervalLike): string;
  /** The tightest binary64 interval around `x`. */
  toInterval(x: BigIntervalLike): Interval;
  /** `x × y + z`, rounded once. */
  fma(x: BigIntervalLike, y: BigIntervalLike, z: BigIntervalLike): BigInterval;
  /** `x` to the power of the safe integer `n`. */
  pown(x: BigIntervalLike, n: number): BigInterval;
  /** The `n`th root, for a safe integer `n`. */
  rootn(x: BigIntervalLike, n: number): BigInterval;
  /** `[sin(x), cos(x)]`. */
  sinCos(x: BigIntervalLike): [sin: BigInterval, cos: BigInterval];
  /** Whether the number `m` is a member of `x`. Infinities and NaN never are. */
  isMember(m: BigBound, x: BigIntervalLike): boolean;
  /** How `x` lies to `y`, as one of sixteen states. */
  overlap(x: BigIntervalLike, y: BigIntervalLike): OverlapState;
}
