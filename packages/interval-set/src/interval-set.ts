import { checkFunction, checkInteger, checkIterable } from "@ulpwise/tooling/checks";
import { type Axis, type Key, pointKey, unsupported } from "./axes/axis.ts";
import { difference, intersection } from "./cuts/algebra.ts";
import { unionOfSpans } from "./cuts/build.ts";
import { fromSpan, hullOf, opensPiece, pieceCount, spanAt, spansOf } from "./cuts/cuts.ts";
import { expand, shift } from "./cuts/move.ts";
import { cutBefore } from "./cuts/search.ts";
import type { Cuts } from "./cuts/storage.ts";
import { Interval } from "./interval.ts";
import { cutsOf, expectIntervals, type Intervals, isIntervals, PointSet } from "./point-set.ts";
import { type Span, upperKey } from "./span.ts";
import { formatMultirange } from "./text/format.ts";
import type { Amount, Point } from "./types.ts";

/**
 * An immutable union of intervals. Its pieces are ascending, never empty, and never touch.
 * @example
 * ```ts
 * const set = integers.set([integers.closed(8, 9), integers.closed(1, 2), integers.point(3)]);
 * Array.from(set, (piece) => piece.bounds()); // => [[1, 3], [8, 9]]
 * ```
 */
export class IntervalSet<T> extends PointSet<T> implements Iterable<Interval<T>> {
  /** @internal */
  declare readonly cuts: Cuts;

  /** @internal */
  constructor(axis: Axis<T>, cuts: Cuts) {
    super(axis);
    this.cuts = cuts;
  }

  /** The number of pieces. */
  get size(): number {
    return pieceCount(this.cuts);
  }

  /** The pieces, ascending. */
  *[Symbol.iterator](): IterableIterator<Interval<T>> {
    const { axis, cuts } = this;
    for (let i = cuts.first; i + 1 < cuts.keys.length; i += 2) yield new Interval(axis, spanAt(cuts, i));
  }

  /**
   * The piece at an index, in O(1), or `undefined`. A negative index counts from the end, as in an array.
   * @throws RangeError if the index is not an integer.
   * @example
   * ```ts
   * const set = integers.parse("[1, 2] ∪ [8, 9]");
   * [String(set.at(0)), String(set.at(-1)), set.at(2)]; // => ["[1, 2]", "[8, 9]", undefined]
   * ```
   */
  at(index: number): Interval<T> | undefined {
    checkInteger("at", "index", index);
    const { cuts, size } = this;
    const piece = index < 0 ? index + size : index;
    return piece >= 0 && piece < size ? this.makeInterval(spanAt(cuts, cuts.first + 2 * piece)) : undefined;
  }

  /** Whether it has no points. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** The points in both. */
  intersection(other: Intervals<T>): IntervalSet<T> {
    return this.makeSet(
      intersection(this.axis, this.cuts, cutsOf(this.axis, other, "intersection", "other")),
    );
  }

  /**
   * The piece that holds `point`, in O(log n).
   * @example
   * ```ts
   * String(reals.parse("[1, 2] ∪ [8, 9]").find(8.5)); // => "[8, 9]"
   * ```
   */
  find(point: Point<T>): Interval<T> | undefined {
    const key = pointKey(this.axis, point, "find", "point");
    if (key === undefined) return undefined;
    const index = cutBefore(this.axis, this.cuts, key);
    return opensPiece(this.cuts, index) ? this.makeInterval(spanAt(this.cuts, index)) : undefined;
  }

  /**
   * The piece that holds `point`, or else whose bound is nearest; the lower on a tie. `undefined` if empty.
   * @throws TypeError in a domain without a distance, such as `strings`.
   * @example
   * ```ts
   * String(reals.parse("[1, 2] ∪ [8, 9]").nearest(6)); // => "[8, 9]"
   * ```
   */
  nearest(point: Point<T>): Interval<T> | undefined {
    const { axis, cuts } = this;
    const distance = axis.distance ?? unsupported(axis, "nearest", "a distance");
    const key = axis.encode(point, "nearest", "point");
    const index = cutBefore(axis, cuts, key);
    if (opensPiece(cuts, index)) return this.makeInterval(spanAt(cuts, index));
    const below = index > 0 ? spanAt(cuts, index - 1) : undefined;
    const above = index + 2 < cuts.keys.length ? spanAt(cuts, index + 1) : undefined;
    let span = below ?? above;
    if (below && above) {
      const end = upperKey(axis, below);
      const [down, up] = [distance(end, key), distance(key, above.lo)];
      const error = axis.distanceError;
      if (up === down && error ? error(key, above.lo) < error(end, key) : up < down) span = above;
    }
    return span && this.makeInterval(span);
  }

  /**
   * What lies between the pieces; or, given `within`, all of it that this set leaves free.
   * @example
   * ```ts
   * const set = reals.parse("[1, 2) ∪ [8, 9)");
   * String(set.gaps()); // => "[2, 8)"
   * String(set.gaps(reals.closedOpen(0, 5))); // => "[0, 1) ∪ [2, 5)"
   * ```
   */
  gaps(within?: Intervals<T>): IntervalSet<T> {
    const { axis } = this;
    const frame =
      within === undefined ? fromSpan(axis, this.toHull()) : cutsOf(axis, within, "gaps", "within");
    return this.makeSet(difference(axis, frame, this.cuts));
  }

  /**
   * The same set, moved by `amount`: up if that is positive, and down if it is negative.
   * @throws RangeError if a bound would leave the domain, or rounding would make two bounds equal.
   * @throws TypeError in `strings` and in your own domains.
   * @example
   * ```ts
   * String(integers.parse("[1, 2] ∪ [8, 9]").shift(-1)); // => "[0, 1] ∪ [7, 8]"
   * ```
   */
  shift(amount: Amount<T>): IntervalSet<T> {
    return this.makeSet(shift(this.axis, this.cuts, amount));
  }

  /**
   * The set with `amount` added at each end of each piece. Pieces that meet join. A negative amount shrinks
   * them, and those that are too short go.
   * @throws RangeError if a bound would leave the domain.
   * @throws TypeError in `strings` and in your own domains.
   * @example
   * ```ts
   * const busy = reals.parse("[1, 2) ∪ [4, 9)");
   * String(busy.expand(1)); // => "[0, 10)"
   * String(busy.expand(-1)); // => "[5, 8)"
   * ```
   */
  expand(amount: Amount<T>): IntervalSet<T> {
    return this.makeSet(expand(this.axis, this.cuts, amount));
  }

  /**
   * The union of what `transform` returns for each piece: an interval, a set, or any number of them.
   * @example
   * ```ts
   * const set = reals.parse("[1, 2) ∪ [4, 9)");
   * String(set.flatMap((piece) => (piece.width() > 3 ? piece : []))); // => "[4, 9)"
   * ```
   */
  flatMap(
    transform: (piece: Interval<T>, index: number) => Intervals<T> | Iterable<Intervals<T>>,
  ): IntervalSet<T> {
    checkFunction("flatMap", "transform", transform);
    const spans: Span[] = [];
    let index = 0;
    for (const piece of this) {
      const result = transform(piece, index++);
      gatherSpans(
        this.axis,
        isIntervals(result) ? [result as Intervals<T>] : result,
        "flatMap",
        "each result",
        spans,
      );
    }
    return this.makeSet(unionOfSpans(this.axis, spans));
  }

  /**
   * The only piece, or the empty interval.
   * @throws RangeError if there is more than one piece.
   * @example
   * ```ts
   * integers.parse("[1,5)").expectInterval().upper; // => 4
   * ```
   */
  expectInterval(): Interval<T> {
    if (this.size > 1)
      throw new RangeError(`expectInterval: the set must have at most one piece, got ${this.size}`);
    return this.hull();
  }

  /**
   * PostgreSQL's text for this multirange, such as `{[1,3),[5,7)}` or `{}`. Dates are written in UTC.
   * @throws RangeError in `instants`, if rounding to microseconds would lose a whole piece or gap.
   */
  toPostgres(): string {
    return formatMultirange(this.axis, this.cuts);
  }

  /** @internal */
  toCuts(): Cuts {
    return this.cuts;
  }

  /** @internal */
  toHull(): Span {
    return hullOf(this.axis, this.cuts);
  }

  /** @internal */
  hasKey(key: Key): boolean {
    return opensPiece(this.cuts, cutBefore(this.axis, this.cuts, key));
  }

  /** @internal */
  makeSet(cuts: Cuts): IntervalSet<T> {
    return new IntervalSet(this.axis, cuts);
  }

  /** @internal */
  makeInterval(span: Span): Interval<T> {
    return new Interval(this.axis, span);
  }
}

/** Appends the pieces of each of `items` to `spans`, having checked that they belong to the domain. */
export function gatherSpans<T>(
  axis: Axis<T>,
  items: Iterable<Intervals<T>>,
  caller: string,
  argument: string,
  spans: Span[] = [],
): Span[] {
  if (items instanceof Interval)
    throw new TypeError(`${caller}: ${argument} must be iterable, got one Interval. Put it in an array`);
  checkIterable(caller, argument, items);
  for (const item of items) {
    expectIntervals(axis, item, caller, argument);
    if (!(item instanceof Interval)) for (const span of spansOf(item.cuts)) spans.push(span);
    else if (!item.isEmpty()) spans.push(item.span);
  }
  return spans;
}
