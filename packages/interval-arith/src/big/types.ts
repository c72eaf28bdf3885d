import type { BigFloat } from "@ulpwise/ieee-core/big";
import type { FormatOptions } from "../bare/text/format.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import type { OverlapState } from "../generic/relations.ts";

/** An interval with `BigFloat` bounds. Empty is `[Infinity, -Infinity]`; a zero bound of a result is +0. */
export interface BigInterval {
  readonly lo: BigFloat;
  readonly hi: BigFloat;
}

/**
 * An interval of any precision, an interval of doubles, a safe integer or a bigint. It counts with its exact value.
 */
export type BigIntervalLike = BigInterval | IntervalLike | bigint;

/** A number that counts with its exact value: 0.1 is that double, not a tenth. */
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

/** The midpoint, radius, width, and furthest and nearest distance from 0. Each is NaN for the empty interval. */
export type MeasureName = "mid" | "rad" | "wid" | "mag" | "mig";

/** The tests of one interval. */
export type PropertyName = "isEmpty" | "isEntire" | "isSingleton" | "isCommonInterval" | "isZero" | "hasZero";

/** The tests of two intervals. */
export type RelationName =
  "equal" | "subset" | "interior" | "disjoint" | "less" | "strictLess" | "precedes" | "strictPrecedes";

/**
 * The main entry's operations, under the same names and with the same meanings, with every result the tightest at
 * one precision. They are plain functions, so they can be destructured.
 *
 * @throws `TypeError` or `RangeError` from any operation whose operand is not a {@link BigIntervalLike}.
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
  /**
   * The tightest interval around the real numbers from `lo` to `hi`.
   *
   * @throws `RangeError` if there are none.
   */
  interval(lo: BigBound, hi: BigBound): BigInterval;
  /**
   * The tightest interval around the finite `x`. To enclose a decimal such as 0.1, use `parse`.
   *
   * @throws `RangeError` unless `x` is finite.
   */
  point(x: BigBound): BigInterval;
  /** The tightest interval that contains all the given ones. */
  hull(intervals: Iterable<BigIntervalLike>): BigInterval;
  /**
   * Reads the text that the main entry's `parse` reads, as the tightest interval around it.
   *
   * @throws `SyntaxError`, with the position, for other text; `RangeError` for reversed bounds or more than 100,000
   * characters.
   * @example
   * ```ts
   * const { format, parse } = withPrecision(100);
   * format(parse("220 ± 5%")); // => "[209, 231]"
   * ```
   */
  parse(text: string): BigInterval;
  /** As `parse`, but gives undefined where that throws. */
  tryParse(text: string): BigInterval | undefined;
  /**
   * Decimal text that contains `x`, with up to 40,000 digits; by default, enough for the precision.
   *
   * @throws `RangeError` for `digits` or a `style` out of range.
   */
  format(x: BigIntervalLike, options?: FormatOptions): string;
  /** Text with hex-float bounds, which `parse` reads back unchanged at the precision of `x`. */
  toExact(x: BigIntervalLike): string;
  /**
   * The tightest interval of doubles around `x`, for use with the main entry.
   *
   * @example
   * ```ts
   * const { PI, toInterval } = withPrecision(100);
   * toInterval(PI).hi; // => 3.1415926535897936
   * ```
   */
  toInterval(x: BigIntervalLike): Interval;
  /** Fused multiply-add: `x × y + z`, with each bound rounded once. */
  fma(x: BigIntervalLike, y: BigIntervalLike, z: BigIntervalLike): BigInterval;
  /**
   * `x` to the power of the safe integer `n`.
   *
   * @throws `RangeError` unless `n` is a safe integer.
   */
  pown(x: BigIntervalLike, n: number): BigInterval;
  /**
   * The `n`th root, for a safe integer `n`.
   *
   * @throws `RangeError` unless `n` is a safe integer.
   */
  rootn(x: BigIntervalLike, n: number): BigInterval;
  /** The sine and the cosine together. */
  sinCos(x: BigIntervalLike): [sin: BigInterval, cos: BigInterval];
  /** Whether the number `m` is a member of `x`. Infinities and NaN never are. */
  isMember(m: BigBound, x: BigIntervalLike): boolean;
  /** How `x` lies to `y`, as one of sixteen states. */
  overlap(x: BigIntervalLike, y: BigIntervalLike): OverlapState;
}
