/**
 * All the real numbers from `lo` to `hi`, which are its members. Either `lo ≤ hi`, `lo < Infinity` and
 * `hi > -Infinity`, or it is empty: `{ lo: Infinity, hi: -Infinity }`. An infinite bound is not a member. A zero
 * bound of a result is +0.
 */
export interface Interval {
  readonly lo: number;
  readonly hi: number;
  /** Never present: it keeps a decorated interval from passing for a bare one. */
  readonly decoration?: undefined;
}

/**
 * An interval, or a safe integer that stands for itself. Other numbers are refused, since 0.1 could mean the
 * decimal (use `parse`) or the double (use `point`).
 */
export type IntervalLike = Interval | number;

/** The exceptions of IEEE 1788 that an operation here can signal. */
export type Signal = "UndefinedOperation" | "PossiblyUndefinedOperation" | "IntvlPartOfNaI";

/** Receives the name of an exception; the operation then returns its default result. */
export type SignalHandler = (signal: Signal) => void;
