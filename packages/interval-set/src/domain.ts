import type { Infinitable } from "@ulpwise/infinitable";
import { checkIterable, wrongType } from "@ulpwise/tooling/checks";
import { type Axis, infiniteKey, type Key } from "./axes/axis.ts";
import { customAxis } from "./axes/custom.ts";
import { areCanonical, unionOfSpans } from "./cuts/build.ts";
import { fromCanonical } from "./cuts/cuts.ts";
import { Interval } from "./interval.ts";
import { gatherSpans, IntervalSet } from "./interval-set.ts";
import { expectIntervals, type Intervals, SECOND_COPY } from "./point-set.ts";
import { emptySpan, fullSpan, type Span, spanOfBounds } from "./span.ts";
import { spansFromJson } from "./text/json.ts";
import { parseSpans } from "./text/parse.ts";
import type { DomainOptions } from "./types.ts";

/**
 * Makes the intervals and sets of one ordered type. Reversed bounds, NaN and a closed infinite end throw; an
 * open end at an infinity is unbounded. The functions do not use `this`.
 * `T` is the type in which bounds come out, and `Input` any other in which they may go in.
 * @example
 * ```ts
 * String(reals.closedOpen(1, Infinity)); // => "[1, +∞)"
 * reals.closed(2, 1); // throws RangeError
 * ```
 */
export interface Domain<T, Input = never> {
  /** @internal Not `axis`, by which intervals are recognised. */
  readonly ownAxis: Axis<T>;
  /** `[lower, upper]`. */
  closed(lower: Infinitable<T | Input>, upper: Infinitable<T | Input>): Interval<T>;
  /** `(lower, upper)`. */
  open(lower: Infinitable<T | Input>, upper: Infinitable<T | Input>): Interval<T>;
  /** `[lower, upper)`, which is empty if the two are equal. */
  closedOpen(lower: Infinitable<T | Input>, upper: Infinitable<T | Input>): Interval<T>;
  /** `(lower, upper]`, which is empty if the two are equal. */
  openClosed(lower: Infinitable<T | Input>, upper: Infinitable<T | Input>): Interval<T>;
  /** `[value, value]`. */
  point(value: T | Input): Interval<T>;
  /** `[lower, +∞)`. */
  atLeast(lower: T | Input): Interval<T>;
  /** `(lower, +∞)`. */
  greaterThan(lower: Infinitable<T | Input>): Interval<T>;
  /** `(-∞, upper]`. */
  atMost(upper: T | Input): Interval<T>;
  /** `(-∞, upper)`. */
  lessThan(upper: Infinitable<T | Input>): Interval<T>;
  /** `(-∞, +∞)`. */
  all(): Interval<T>;
  /** `∅`. */
  empty(): Interval<T>;
  /**
   * The union of intervals and sets in any order, in O(n log n).
   * @throws TypeError if an item is not an interval or a set of this domain.
   * @example
   * ```ts
   * String(reals.set([reals.closed(3, 4), reals.closed(1, 3)])); // => "[1, 4]"
   * ```
   */
  set(intervals?: Iterable<Intervals<T>>): IntervalSet<T>;
  /** A set of intervals that `isCanonical` accepts, without sorting them. Others give meaningless answers. */
  setUnchecked(intervals: Iterable<Interval<T>>): IntervalSet<T>;
  /** Whether the intervals are ascending, none is empty, and none overlaps or touches the next. */
  isCanonical(intervals: Iterable<Interval<T>>): boolean;
  /**
   * Reads what `toString` writes, PostgreSQL's range and multirange text, and `]1, 5[`.
   * `dates`, `days` and `instants` also read ISO 8601's `start/end`.
   * @throws SyntaxError, with the position, if the text is malformed.
   * @throws RangeError if a bound is outside the domain, or rounding would lose a whole piece or gap.
   * @example
   * ```ts
   * String(integers.parse("{[1,3),[7,)}")); // => "[1, 2] ∪ [7, +∞)"
   * days.parse("2025-03-04/2025-03-06").count(); // => 3
   * ```
   */
  parse(text: string): IntervalSet<T>;
  /** As `parse`, but `undefined` for text that it refuses. */
  tryParse(text: string): IntervalSet<T> | undefined;
  /**
   * Reads what `toJSON` returns.
   * @throws TypeError, RangeError or SyntaxError if it is damaged, or holds bounds that need a `parse` function.
   * @example
   * ```ts
   * String(reals.fromJSON(JSON.parse(JSON.stringify(reals.atLeast(1))))); // => "[1, +∞)"
   * ```
   */
  fromJSON(json: unknown): IntervalSet<T>;
}

export function createDomain<T, Input = never>(axis: Axis<T>): Domain<T, Input> {
  const keyOf = (value: unknown, caller: string, argument: string): Key =>
    infiniteKey(axis, value) ?? axis.encode(value, caller, argument);

  const maker = (name: string, lowerClosed: boolean, upperClosed: boolean, argument?: string) => {
    const caller = `${axis.name}.${name}`;
    return (lower: unknown, upper: unknown): Interval<T> => {
      const low = keyOf(lower, caller, argument ?? "lower");
      const high = keyOf(upper, caller, argument ?? "upper");
      return new Interval(axis, spanOfBounds(axis, caller, low, lowerClosed, high, upperClosed));
    };
  };
  const point = maker("point", true, true, "value");
  const atLeast = maker("atLeast", true, false);
  const greaterThan = maker("greaterThan", false, false);
  const atMost = maker("atMost", false, true);
  const lessThan = maker("lessThan", false, false);

  const unite = (spans: Span[]): IntervalSet<T> => new IntervalSet(axis, unionOfSpans(axis, spans));

  return Object.freeze<Domain<T, Input>>({
    ownAxis: axis,
    closed: maker("closed", true, true),
    open: maker("open", false, false),
    closedOpen: maker("closedOpen", true, false),
    openClosed: maker("openClosed", false, true),
    point: (value) => point(value, value),
    atLeast: (lower) => atLeast(lower, Infinity),
    greaterThan: (lower) => greaterThan(lower, Infinity),
    atMost: (upper) => atMost(-Infinity, upper),
    lessThan: (upper) => lessThan(-Infinity, upper),
    all: () => new Interval(axis, fullSpan(axis)),
    empty: () => new Interval(axis, emptySpan(axis)),
    set: (intervals = []) => unite(gatherSpans(axis, intervals, "set", "intervals")),
    setUnchecked: (intervals) =>
      new IntervalSet(axis, fromCanonical(axis, gatherSpans(axis, intervals, "setUnchecked", "intervals"))),
    isCanonical(intervals) {
      const [caller, argument] = ["isCanonical", "intervals"];
      checkIterable(caller, argument, intervals);
      const spans = Array.from(intervals, (item) => {
        expectIntervals(axis, item, caller, argument);
        if (item instanceof Interval) return item.span;
        throw wrongType(caller, argument, "Intervals, not sets", item);
      });
      return areCanonical(axis, spans);
    },
    parse: (text) => unite(parseSpans(axis, text)),
    tryParse(text) {
      try {
        return typeof text === "string" ? unite(parseSpans(axis, text)) : undefined;
      } catch (error) {
        if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
        throw error;
      }
    },
    fromJSON: (json) => unite(spansFromJson(axis, json)),
  });
}

/**
 * A domain of your own ordered type: discrete if it has `next` and `previous`, else continuous.
 * @throws TypeError if `compare` is missing, or only one of `next` and `previous` is given.
 * @example
 * ```ts
 * const versions = domain<[number, number]>({ compare: (a, b) => a[0] - b[0] || a[1] - b[1] });
 * versions.closedOpen([1, 2], [2, 0]).has([1, 10]); // => true
 * ```
 */
export function domain<T>(options: DomainOptions<T>): Domain<T> {
  return createDomain(customAxis(options));
}

/** Checks the argument of a collection's constructor. */
export function axisOf<T>(value: Domain<T>, caller: string): Axis<T> {
  if (typeof value?.closedOpen !== "function")
    throw wrongType(caller, "domain", "a domain, such as reals", value);
  if (value.empty() instanceof Interval) return value.ownAxis;
  throw new TypeError(`${caller}: domain ${SECOND_COPY}`);
}
