import { INFINITY, type Infinitable, NEG_INFINITY } from "@ulpwise/infinitable";
import { checkIterable, show } from "@ulpwise/tooling/checks";
import {
  AFTER,
  type Axis,
  BEFORE,
  infiniteKey,
  isBounded,
  type Key,
  precedes,
  unsupported,
} from "./axes/axis.ts";
import { intersection } from "./cuts/algebra.ts";
import { fromSpan, hullOf } from "./cuts/cuts.ts";
import { expand, shift } from "./cuts/move.ts";
import type { Cuts } from "./cuts/storage.ts";
import { IntervalSet } from "./interval-set.ts";
import { expectIntervals, type Intervals, PointSet } from "./point-set.ts";
import { isEmptySpan, isLowerClosed, isUpperClosed, meet, type Span, spanHas, upperKey } from "./span.ts";
import { checkPostgresKeeps, formatRange } from "./text/format.ts";
import type { Amount, Point } from "./types.ts";

/**
 * An immutable stretch of a domain, possibly empty or unbounded. Make one with `reals.closed(1, 2)` and its kin.
 * @example
 * ```ts
 * const shift = reals.closedOpen(9, 17);
 * [shift.has(9), shift.has(17), shift.width()]; // => [true, false, 8]
 * ```
 */
export class Interval<T> extends PointSet<T> {
  /** @internal */
  declare readonly span: Span;

  /** @internal */
  constructor(axis: Axis<T>, span: Span) {
    super(axis);
    this.span = span;
  }

  /** The lower bound: `NEG_INFINITY` if there is none, and `INFINITY` for the empty interval. */
  get lower(): Infinitable<T> {
    return boundOf(this.axis, this.span.lo);
  }

  /** The upper bound: `INFINITY` if there is none, and `NEG_INFINITY` for the empty interval. */
  get upper(): Infinitable<T> {
    return boundOf(this.axis, upperKey(this.axis, this.span));
  }

  /** Whether `lower` is a member. In a discrete domain every finite bound is. */
  get lowerClosed(): boolean {
    return isLowerClosed(this.axis, this.span);
  }

  /** Whether `upper` is a member. In a discrete domain every finite bound is. */
  get upperClosed(): boolean {
    return isUpperClosed(this.axis, this.span);
  }

  /**
   * `[lower, upper]`, typed without the infinities. In a discrete domain both are members.
   * @throws RangeError if the interval is unbounded or empty.
   * @example
   * ```ts
   * days.closedOpen("2025-03-01", "2025-04-01").bounds(); // => ["2025-03-01", "2025-03-31"]
   * reals.atLeast(0).bounds(); // throws RangeError
   * ```
   */
  bounds(): [T, T] {
    const { axis, span } = this;
    checkBounded(this, "bounds");
    return [axis.decode(span.lo), axis.decode(upperKey(axis, span))];
  }

  /** Whether it has no points. */
  isEmpty(): boolean {
    return isEmptySpan(this.axis, this.span);
  }

  /** The points in both: an interval. */
  intersection(other: Interval<T>): Interval<T>;
  /** The points in both: a set. */
  intersection(other: IntervalSet<T>): IntervalSet<T>;
  /** The points in both, of the same class as `other`. */
  intersection(other: Intervals<T>): Intervals<T>;
  intersection(other: Intervals<T>): Intervals<T> {
    const { axis } = this;
    expectIntervals(axis, other, "intersection", "other");
    if (other instanceof Interval) return new Interval(axis, meet(axis, this.span, other.span));
    return this.makeSet(intersection(axis, this.toCuts(), other.toCuts()));
  }

  /**
   * Whether one ends just where the other starts, with no point shared and none between. A set counts as its hull.
   * @example
   * ```ts
   * reals.closedOpen(0, 1).isAdjacentTo(reals.closedOpen(1, 2)); // => true
   * ```
   */
  isAdjacentTo(other: Intervals<T>): boolean {
    const { axis, span } = this;
    const theirs = expectIntervals(axis, other, "isAdjacentTo", "other").toHull();
    const leadsInto = (a: Span, b: Span): boolean => a.hiSide === b.loSide && axis.order(a.hi, b.lo) === 0;
    return !this.isEmpty() && !other.isEmpty() && (leadsInto(span, theirs) || leadsInto(theirs, span));
  }

  /**
   * Halfway between the bounds, rounded down for integers and times.
   * @throws RangeError if the interval is empty or unbounded.
   * @example
   * ```ts
   * integers.closed(1, 4).midpoint(); // => 2
   * ```
   */
  midpoint(): T {
    const { axis, span } = this;
    const midpoint = axis.midpoint ?? unsupported(axis, "midpoint", "arithmetic");
    checkBounded(this, "midpoint");
    return axis.decode(midpoint(span.lo, upperKey(axis, span)));
  }

  /**
   * The member nearest to `point`. At an open end that is the next double, millisecond or nanosecond inside.
   * @throws RangeError if there is none, as in the empty interval and at an open end of strings.
   * @example
   * ```ts
   * integers.closedOpen(0, 10).clamp(99); // => 9
   * ```
   */
  clamp(point: Infinitable<Point<T>>): T {
    const { axis, span } = this;
    let key = infiniteKey(axis, point) ?? axis.encode(point, "clamp", "point");
    if (key === axis.bottom || precedes(axis, key, BEFORE, span.lo, span.loSide)) {
      key = span.loSide === AFTER ? axis.next?.(span.lo) : span.lo;
    } else if (!precedes(axis, key, BEFORE, span.hi, span.hiSide)) {
      key = span.hiSide === AFTER || !isBounded(axis, span.hi) ? span.hi : axis.previous?.(span.hi);
    }
    if (key !== undefined && isBounded(axis, key) && spanHas(axis, span, key)) return axis.decode(key);
    throw new RangeError(`clamp: no member of ${this} is nearest to the point ${show(point)}`);
  }

  /** Whether it holds `-x` for each `x` that it holds. For numbers and bigints. */
  isSymmetric(): boolean {
    const { axis, span } = this;
    const negate = axis.negate ?? unsupported(axis, "isSymmetric", "negation");
    return this.lowerClosed === this.upperClosed && negate(span.lo) === upperKey(axis, span);
  }

  /**
   * Cuts after each point: the first piece keeps the lower end, and the rest are left-open. Points may come in
   * any order. Repeats and outside points cut nothing, nor does a continuous interval's own lower bound.
   * @example
   * ```ts
   * reals.closed(0, 3).partition([1, 2]).join(" "); // => "[0, 1] (1, 2] (2, 3]"
   * ```
   */
  partition(points: Iterable<Point<T>>): Interval<T>[] {
    checkIterable("partition", "points", points);
    const { axis, span } = this;
    const keys = Array.from(points, (point) => axis.encode(point, "partition", "each point")).sort(
      axis.order,
    );
    const side = axis.discrete ? BEFORE : AFTER;
    const pieces: Interval<T>[] = [];
    let { lo, loSide } = span;
    for (const key of keys) {
      const hi = axis.discrete ? axis.next?.(key) : key;
      if (axis.order(lo, hi) < 0 && precedes(axis, hi, side, span.hi, span.hiSide)) {
        pieces.push(new Interval(axis, { lo, loSide, hi, hiSide: side }));
        lo = hi;
        loSide = side;
      }
    }
    if (!this.isEmpty()) pieces.push(new Interval(axis, { lo, loSide, hi: span.hi, hiSide: span.hiSide }));
    return pieces;
  }

  /**
   * The same interval, moved by `amount`: up if that is positive, and down if it is negative.
   * @throws RangeError if a bound would leave the domain, or rounding would make two bounds equal.
   * @throws TypeError in `strings` and in your own domains.
   * @example
   * ```ts
   * String(reals.closedOpen(1, 2).shift(10)); // => "[11, 12)"
   * String(days.point("2025-01-31").shift({ months: 1 })); // => "[2025-02-28, 2025-02-28]"
   * String(days.closedOpen("2025-02-01", "2025-03-01").shift({ months: 1 })); // => "[2025-03-01, 2025-03-31]"
   * ```
   */
  shift(amount: Amount<T>): Interval<T> {
    return this.makeInterval(hullOf(this.axis, shift(this.axis, this.toCuts(), amount)));
  }

  /**
   * The interval with `amount` added at each end. A negative amount shrinks it, perhaps to nothing.
   * @throws RangeError if a bound would leave the domain.
   * @throws TypeError in `strings` and in your own domains.
   * @example
   * ```ts
   * String(reals.closedOpen(4, 6).expand(1)); // => "[3, 7)"
   * reals.closedOpen(4, 6).expand(-1).isEmpty(); // => true
   * ```
   */
  expand(amount: Amount<T>): Interval<T> {
    return this.makeInterval(hullOf(this.axis, expand(this.axis, this.toCuts(), amount)));
  }

  /**
   * PostgreSQL's text for this range, such as `[1,5)` or `empty`. Dates are written in UTC.
   * @throws RangeError in `instants`, if rounding to microseconds would lose a whole piece or gap.
   * @example
   * ```ts
   * integers.closed(1, 4).toPostgres(); // => "[1,5)"
   * ```
   */
  toPostgres(): string {
    checkPostgresKeeps(this.axis, this.toCuts());
    return this.isEmpty() ? "empty" : formatRange(this.axis, this.span);
  }

  /** @internal */
  toCuts(): Cuts {
    return fromSpan(this.axis, this.span);
  }

  /** @internal */
  toHull(): Span {
    return this.span;
  }

  /** @internal */
  hasKey(key: Key): boolean {
    return spanHas(this.axis, this.span, key);
  }

  /** @internal */
  override sharesPoint(other: Intervals<T>): boolean {
    if (!(other instanceof Interval)) return super.sharesPoint(other);
    const { axis, span: a } = this;
    const b = other.span;
    return precedes(axis, a.lo, a.loSide, b.hi, b.hiSide) && precedes(axis, b.lo, b.loSide, a.hi, a.hiSide);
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

function checkBounded<T>(interval: Interval<T>, caller: string): void {
  const { axis, span } = interval;
  if (!isBounded(axis, span.lo) || !isBounded(axis, span.hi))
    throw new RangeError(`${caller}: the interval must be bounded and not empty, got ${interval}`);
}

function boundOf<T>(axis: Axis<T>, key: Key): Infinitable<T> {
  return key === axis.top ? INFINITY : key === axis.bottom ? NEG_INFINITY : axis.decode(key);
}
