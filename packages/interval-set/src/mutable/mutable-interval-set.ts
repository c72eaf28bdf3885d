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
import { Collection, edit, read } from "./collection.ts";
import { erase, fill, piecesOf } from "./pieces.ts";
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
    const { axis, tree } = edit(this);
    // In order, each change finds its leaf in the cache.
    const cuts = unionOfSpans(axis, gatherSpans(axis, intervals, "MutableIntervalSet", "intervals"));
    for (const span of spansOf(cuts)) tree.assign(span, true);
  }

  /** Adds every point of an interval or set. */
  add(intervals: Intervals<T>): this {
    fill(this, intervals, true, "add");
    return this;
  }

  /** Removes every point of an interval or set, and says whether any was there. */
  delete(intervals: Intervals<T>): boolean {
    return erase(this, intervals);
  }

  /** Whether a point is a member; or whether every point of an interval or set is. */
  has(point: Point<T> | Intervals<T>): boolean {
    const { axis, tree } = read(this);
    if (isIntervals(point)) {
      const spans = piecesOf(axis, point as Intervals<T>, "has", "point");
      return spans.every((span) => tree.isConstant(span, true));
    }
    const key = pointKey(axis, point, "has", "point");
    return key !== undefined && tree.get(key) === true;
  }

  /** Whether any point of an interval or set is a member. */
  overlaps(other: Intervals<T>): boolean {
    const { axis, tree } = read(this);
    return piecesOf(axis, other, "overlaps", "other").some((span) => !tree.isConstant(span, ABSENT));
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
    const { axis, tree } = read(this);
    const key = pointKey(axis, point, "find", "point");
    const run = key === undefined ? undefined : tree.runAt(key);
    return run?.value === true ? new Interval(axis, run.span) : undefined;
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
    const { axis, tree } = read(this);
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
    const { axis, tree } = read(this);
    for (const { span, value } of tree.runs(fullSpan(axis))) {
      if (value === true) yield new Interval(axis, span);
    }
  }

  /** An immutable copy, in O(n). */
  toSet(): IntervalSet<T> {
    const { axis, tree } = read(this);
    return new IntervalSet(axis, fromCanonical(axis, tree.presentSpans()));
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
    return `MutableIntervalSet { ${preview(read(this).axis, this.toSet().cuts)} }`;
  }
}
