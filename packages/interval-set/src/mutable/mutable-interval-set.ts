import { pointKey } from "../axes/axis.ts";
import { unionOfSpans } from "../cuts/build.ts";
import { fromCanonical, spansOf } from "../cuts/cuts.ts";
import type { Domain } from "../domain.ts";
import { Interval } from "../interval.ts";
import { gatherSpans, IntervalSet } from "../interval-set.ts";
import { type Intervals, isIntervals } from "../point-set.ts";
import { fullSpan, type Span } from "../span.ts";
import { preview } from "../text/format.ts";
import type { IntervalJSON, Point } from "../types.ts";
import { Collection } from "./collection.ts";
import { erase, piecesOf } from "./pieces.ts";
import { ABSENT } from "./step-tree.ts";

/**
 * A set of intervals that changes in place, in O(log n) per piece touched.
 * @throws TypeError if it is given no domain, or intervals of another one.
 * @example
 * ```ts
 * const received = new MutableIntervalSet(integers);
 * received.add(integers.closedOpen(0, 100)).add(integers.closedOpen(100, 250));
 * String(received); // => "[0, 249]"
 * ```
 */
export class MutableIntervalSet<T> extends Collection<T, true> implements Iterable<Interval<T>> {
  /** A set of `domain` that starts as the union of `intervals`, or empty. */
  constructor(domain: Domain<T>, intervals: Iterable<Intervals<T>> = []) {
    super(domain, "MutableIntervalSet");
    const { axis } = this;
    const tree = this.openTree();
    // In order, each change finds its leaf in the cache.
    const cuts = unionOfSpans(axis, gatherSpans(axis, intervals, "MutableIntervalSet", "intervals"));
    for (const span of spansOf(cuts)) tree.assign(span, true);
  }

  /** Adds every point of an interval or set. */
  add(intervals: Intervals<T>): this {
    this.openTree().assignAll(piecesOf(this.axis, intervals, "add", "intervals"), () => true);
    return this.changed();
  }

  /** Removes every point of an interval or set, and says whether any was there. */
  delete(intervals: Intervals<T>): boolean {
    const found = erase(this.openTree(), piecesOf(this.axis, intervals, "delete", "intervals"));
    this.changed();
    return found;
  }

  /** Whether a point is a member; or whether every point of an interval or set is. */
  has(point: Point<T> | Intervals<T>): boolean {
    if (isIntervals(point)) {
      const spans = piecesOf(this.axis, point as Intervals<T>, "has", "point");
      return spans.every((span) => this.read().isConstant(span, true));
    }
    const key = pointKey(this.axis, point, "has", "point");
    return key !== undefined && this.read().get(key) === true;
  }

  /** Whether any point of an interval or set is a member. */
  overlaps(other: Intervals<T>): boolean {
    return piecesOf(this.axis, other, "overlaps", "other").some(
      (span) => !this.read().isConstant(span, ABSENT),
    );
  }

  /**
   * The piece that holds `point`, in O(log n), or `undefined`.
   * @example
   * ```ts
   * const received = new MutableIntervalSet(integers, integers.parse("[0, 99] ∪ [300, 399]"));
   * received.find(0)?.upper; // => 99
   * ```
   */
  find(point: Point<T>): Interval<T> | undefined {
    const key = pointKey(this.axis, point, "find", "point");
    const run = key === undefined ? undefined : this.read().runAt(key);
    return run?.value === true ? new Interval(this.axis, run.span) : undefined;
  }

  /**
   * What lies between the pieces; or, given `within`, all of it that this set leaves free. The time that it
   * takes follows the size of the answer, not that of the set.
   * @example
   * ```ts
   * const received = new MutableIntervalSet(integers, integers.parse("[0, 99] ∪ [300, 399]"));
   * String(received.gaps()); // => "[100, 299]"
   * String(received.gaps(integers.closedOpen(200, 500))); // => "[200, 299] ∪ [400, 499]"
   * ```
   */
  gaps(within?: Intervals<T>): IntervalSet<T> {
    const { axis } = this;
    const tree = this.read();
    const frames = within === undefined ? [fullSpan(axis)] : piecesOf(axis, within, "gaps", "within");
    const isInner = ({ lo, hi }: Span): boolean =>
      axis.order(lo, axis.bottom) > 0 && axis.order(hi, axis.top) < 0;
    const gaps: Span[] = [];
    for (const frame of frames) {
      for (const { span, value } of tree.runs(frame))
        if (value === ABSENT && (within !== undefined || isInner(span))) gaps.push(span);
    }
    return new IntervalSet(axis, fromCanonical(axis, gaps));
  }

  /** The pieces, ascending. After a change, iteration goes on from the end of the last piece that it gave. */
  *[Symbol.iterator](): IterableIterator<Interval<T>> {
    for (const { span, value } of this.read().runs(fullSpan(this.axis))) {
      if (value === true) yield new Interval(this.axis, span);
    }
  }

  /** An immutable copy, in O(n). */
  toSet(): IntervalSet<T> {
    return new IntervalSet(
      this.axis,
      fromCanonical(
        this.axis,
        Array.from(this, (piece) => piece.span),
      ),
    );
  }

  /** The text of `toSet()`. */
  override toString(): string {
    return this.toSet().toString();
  }

  /** PostgreSQL's text for this multirange, as `toSet().toPostgres()` gives it. */
  toPostgres(): string {
    return this.toSet().toPostgres();
  }

  /** The JSON form of `toSet()`, which the domain's `fromJSON` reads back. */
  toJSON(): IntervalJSON[] {
    return this.toSet().toJSON();
  }

  /** @internal What consoles and debuggers show. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `MutableIntervalSet { ${preview(this.axis, this.toSet().cuts)} }`;
  }
}
