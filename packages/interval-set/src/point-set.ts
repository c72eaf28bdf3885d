import { wrongType } from "@ulpwise/tooling/checks";
import { type Axis, type Key, pointKey } from "./axes/axis.ts";
import { difference, symmetricDifference, union } from "./cuts/algebra.ts";
import { complement } from "./cuts/cuts.ts";
import { count, width } from "./cuts/measure.ts";
import { compareSets, intersects } from "./cuts/search.ts";
import { slots, values } from "./cuts/steps.ts";
import type { Cuts } from "./cuts/storage.ts";
import type { Interval } from "./interval.ts";
import type { IntervalSet } from "./interval-set.ts";
import { join, type Span } from "./span.ts";
import { formatSet, preview } from "./text/format.ts";
import { toJson } from "./text/json.ts";
import type { Amount, IntervalJSON, Measure, Point } from "./types.ts";

/** An interval or a set of them. Every operation takes either. */
export type Intervals<T> = Interval<T> | IntervalSet<T>;

/** What `Interval` and `IntervalSet` have in common. */
export abstract class PointSet<T> {
  /** @internal */
  declare readonly axis: Axis<T>;

  /** Values come from a domain, as in `reals.closed(1, 2)`, and never from `new`. */
  protected constructor(axis: unknown) {
    if ((axis as Partial<Axis<T>> | undefined)?.order === undefined) {
      throw new TypeError(
        "Intervals and their sets come from a domain, as in reals.closed(1, 2), not from new",
      );
    }
    this.axis = axis as Axis<T>;
  }

  /** @internal */
  abstract toCuts(): Cuts;
  /** @internal */
  abstract toHull(): Span;
  /** @internal */
  abstract hasKey(key: Key): boolean;
  // The subclasses make the results: they cannot be imported here, as they load after this class.
  /** @internal */
  abstract makeSet(cuts: Cuts): IntervalSet<T>;
  /** @internal */
  abstract makeInterval(span: Span): Interval<T>;

  /**
   * Whether a point is a member, in O(log n); or whether every point of an interval or set is.
   * @throws TypeError if the point is not of the domain's type.
   * @example
   * ```ts
   * reals.closedOpen(1, 5).has(5); // => false
   * reals.closedOpen(1, 5).has(reals.closed(2, 3)); // => true
   * ```
   */
  has(point: Point<T> | Intervals<T>): boolean {
    if (isIntervals(point)) return this.isSupersetOf(point as Intervals<T>);
    const key = pointKey(this.axis, point, "has", "point");
    return key !== undefined && this.hasKey(key);
  }

  /**
   * The points in either.
   * @throws TypeError if `other` belongs to another domain.
   * @example
   * ```ts
   * String(reals.closed(1, 5).union(reals.closed(4, 9))); // => "[1, 9]"
   * ```
   */
  union(other: Intervals<T>): IntervalSet<T> {
    return this.makeSet(union(this.axis, this.toCuts(), cutsOf(this.axis, other, "union", "other")));
  }

  /**
   * The points in this but not in `other`.
   * @throws TypeError if `other` belongs to another domain.
   * @example
   * ```ts
   * String(reals.closed(1, 5).difference(reals.closed(4, 9))); // => "[1, 4)"
   * ```
   */
  difference(other: Intervals<T>): IntervalSet<T> {
    return this.makeSet(
      difference(this.axis, this.toCuts(), cutsOf(this.axis, other, "difference", "other")),
    );
  }

  /**
   * The points in just one of the two.
   * @throws TypeError if `other` belongs to another domain.
   * @example
   * ```ts
   * String(reals.closed(1, 5).symmetricDifference(reals.closed(4, 9))); // => "[1, 4) ∪ (5, 9]"
   * ```
   */
  symmetricDifference(other: Intervals<T>): IntervalSet<T> {
    const theirs = cutsOf(this.axis, other, "symmetricDifference", "other");
    return this.makeSet(symmetricDifference(this.axis, this.toCuts(), theirs));
  }

  /**
   * All other points of the domain, in O(1).
   * @example
   * ```ts
   * String(reals.closedOpen(1, 5).complement()); // => "(-∞, 1) ∪ [5, +∞)"
   * ```
   */
  complement(): IntervalSet<T> {
    return this.makeSet(complement(this.toCuts()));
  }

  /** Whether `other` has every point of this. */
  isSubsetOf(other: Intervals<T>): boolean {
    return !intersects(this.axis, this.toCuts(), complement(cutsOf(this.axis, other, "isSubsetOf", "other")));
  }

  /** Whether this has every point of `other`. */
  isSupersetOf(other: Intervals<T>): boolean {
    return !intersects(
      this.axis,
      complement(this.toCuts()),
      cutsOf(this.axis, other, "isSupersetOf", "other"),
    );
  }

  /** Whether the two share no point. */
  isDisjointFrom(other: Intervals<T>): boolean {
    return !this.sharesPoint(expectIntervals(this.axis, other, "isDisjointFrom", "other"));
  }

  /** Whether the two share a point. */
  overlaps(other: Intervals<T>): boolean {
    return this.sharesPoint(expectIntervals(this.axis, other, "overlaps", "other"));
  }

  /** @internal */
  sharesPoint(other: Intervals<T>): boolean {
    return intersects(this.axis, this.toCuts(), other.toCuts());
  }

  /** Whether the two have the same points. */
  equals(other: Intervals<T>): boolean {
    return compareSets(this.axis, this.toCuts(), cutsOf(this.axis, other, "equals", "other")) === 0;
  }

  /** A total order, as PostgreSQL's: the empty set first, then piece by piece, by lower and then upper end. */
  compare(other: Intervals<T>): -1 | 0 | 1 {
    return compareSets(this.axis, this.toCuts(), cutsOf(this.axis, other, "compare", "other"));
  }

  /**
   * The least interval that holds this, and `other` if it is given.
   * @example
   * ```ts
   * String(reals.parse("[1, 2] ∪ [8, 9)").hull()); // => "[1, 9)"
   * ```
   */
  hull(other?: Intervals<T>): Interval<T> {
    if (other === undefined) return this.makeInterval(this.toHull());
    const theirs = expectIntervals(this.axis, other, "hull", "other").toHull();
    return this.makeInterval(join(this.axis, this.toHull(), theirs));
  }

  /**
   * The sum of upper minus lower over the pieces (milliseconds for dates, nanoseconds for instants), or
   * `Infinity` when unbounded. For the number of days or integers held, which is one more per piece, use `count`.
   * @throws TypeError in a domain without a distance, such as `strings`.
   * @example
   * ```ts
   * reals.parse("[1, 2] ∪ [8, 9.5)").width(); // => 2.5
   * ```
   */
  width(): Measure<T> {
    return width(this.axis, this.toCuts()) as Measure<T>;
  }

  /**
   * The number of points: `Infinity` when unbounded, and for any stretch of a continuous domain.
   * @throws RangeError if a number cannot hold it exactly.
   * @example
   * ```ts
   * days.closed("2024-02-01", "2024-02-29").count(); // => 29
   * ```
   */
  count(): Measure<T> {
    return count(this.axis, this.toCuts()) as Measure<T>;
  }

  /**
   * The members at whole steps from each piece's lower bound, lazily and ascending. The step is 1 by default
   * in a discrete domain; a continuous one needs it given. In `days`, a step of months is clamped to
   * the end of a short month.
   * @throws RangeError if the step is not positive, or there is no lower bound.
   * @example
   * ```ts
   * [...integers.closed(1, 9).values(4)]; // => [1, 5, 9]
   * [...days.closed("2025-01-31", "2025-03-31").values({ months: 1 })]; // => ["2025-01-31", "2025-02-28", "2025-03-31"]
   * ```
   */
  values(step?: Amount<T>): IterableIterator<T> {
    return values(this.axis, this.toCuts(), step);
  }

  /**
   * The half-open slots of one length that fit whole, lazily and ascending. They are counted from each piece's
   * lower bound, so if that is open, the first does not fit.
   * @throws RangeError if the length is not positive, or there is no lower bound.
   * @example
   * ```ts
   * [...reals.closed(0, 2.5).slots(1)].join(" "); // => "[0, 1) [1, 2)"
   * const morning = instants.parse("2025-03-04T09:00Z/2025-03-04T12:00Z");
   * [...morning.slots({ minutes: 50 })].length; // => 3
   * ```
   */
  slots(length: Amount<T>): IterableIterator<Interval<T>> {
    return slots(this.axis, this.toCuts(), length, (span) => this.makeInterval(span));
  }

  /** Text such as `[1, 5) ∪ (7, +∞)` or `∅`, which `parse` reads back. */
  toString(): string {
    return formatSet(this.axis, this.toCuts());
  }

  /** The pieces as plain data, which `fromJSON` reads back. */
  toJSON(): IntervalJSON[] {
    return toJson(this.axis, this.toCuts());
  }

  /** @internal Vue's mark for an object that it need not watch. This one never changes. */
  get __v_skip(): boolean {
    return true;
  }

  /** @internal What consoles and debuggers show in place of the fields. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return preview(this.axis, this.toCuts());
  }
}

export const SECOND_COPY =
  'comes from a second copy of @ulpwise/interval-set. Run "npm dedupe", or carry sets across with toJSON and fromJSON';

/** Whether it is an interval or a set, made by this copy of the package or by another. */
export function isIntervals(value: unknown): value is Intervals<unknown> {
  return (
    typeof value === "object" && typeof (value as Partial<PointSet<unknown>> | null)?.toCuts === "function"
  );
}

/** Checks that an argument is an interval or a set of the same domain. */
export function expectIntervals<T>(
  axis: Axis<T>,
  value: Intervals<T>,
  caller: string,
  argument: string,
): Intervals<T> {
  if (value instanceof PointSet && value.axis.id === axis.id) return value;
  throw notOfDomain(axis, value, caller, argument);
}

function notOfDomain(axis: Axis<unknown>, value: unknown, caller: string, argument: string): TypeError {
  if (value instanceof PointSet) {
    const theirs = value.axis.name === axis.name ? "another domain" : value.axis.name;
    return new TypeError(`${caller}: ${argument} must belong to ${axis.name}, got one of ${theirs}`);
  }
  if (isIntervals(value)) return new TypeError(`${caller}: ${argument} ${SECOND_COPY}`);
  const maker = axis.custom ? "the domain's " : `${axis.name}.`;
  const fix =
    "toSet" in Object(value)
      ? "Call toSet() on it"
      : `Make one with ${maker}closedOpen(lower, upper) or its kin`;
  return wrongType(caller, argument, "an Interval or an IntervalSet", value, fix);
}

export function cutsOf<T>(axis: Axis<T>, value: Intervals<T>, caller: string, argument: string): Cuts {
  return expectIntervals(axis, value, caller, argument).toCuts();
}
