import { checkFunction, wrongType } from "@ulpwise/tooling/checks";
import { type Axis, type Key, pointKey } from "../axes/axis.ts";
import { unionOfSpans } from "../cuts/build.ts";
import { axisOf, type Domain } from "../domain.ts";
import { Interval } from "../interval.ts";
import { IntervalSet } from "../interval-set.ts";
import { type Intervals, isIntervals, SECOND_COPY } from "../point-set.ts";
import { fullSpan, type Span } from "../span.ts";
import type { IntervalMapJSON, Point } from "../types.ts";
import { announce, Collection, edit, read } from "./collection.ts";
import { entriesFromJson, mapToJson } from "./map-json.ts";
import { erase, fill, piecesOf } from "./pieces.ts";
import { ABSENT, type StepTree } from "./step-tree.ts";

/** Options of an `IntervalMap`. */
export interface IntervalMapOptions<V> {
  /** Whether neighbours with these values join. By default values are equal as the keys of a `Map` are. */
  readonly equals?: (a: V, b: V) => boolean;
}

/**
 * Maps stretches of a domain to values, in O(log n) per piece touched. Neighbours with equal values join.
 * @throws TypeError if it is given no domain, or intervals of another one.
 * @example
 * ```ts
 * const postage = new IntervalMap<number, string>(reals);
 * postage.set(reals.greaterThan(0), "freight").set(reals.openClosed(0, 20), "parcel");
 * [postage.get(20), postage.get(21)]; // => ["parcel", "freight"]
 * ```
 */
export class IntervalMap<T, V = unknown> extends Collection<T, V> implements Iterable<[Interval<T>, V]> {
  /** An empty map over `domain`. */
  constructor(domain: Domain<T>, options: IntervalMapOptions<V> = {}) {
    super(domain, "IntervalMap", equalsOf(options));
  }

  /**
   * Reads what `toJSON` returns. `options` are those of the constructor, and `revive`, which is given each
   * stored value and returns the one to keep.
   * @throws TypeError or RangeError if the JSON is damaged, or was written for another domain.
   * @example
   * ```ts
   * const prices = new IntervalMap<string, number>(days).set(days.parse("2025-07-01/2025-08-31"), 140);
   * const copy = IntervalMap.fromJSON<string, number>(days, JSON.parse(JSON.stringify(prices)));
   * copy.get("2025-07-14"); // => 140
   * ```
   */
  static fromJSON<T, V = unknown>(
    domain: Domain<T>,
    json: unknown,
    options: IntervalMapOptions<V> & { revive?(stored: unknown): V } = {},
  ): IntervalMap<T, V> {
    const entries = entriesFromJson(axisOf(domain, "IntervalMap.fromJSON"), json);
    const map = new IntervalMap<T, V>(domain, options);
    const { equals, revive = (stored) => stored as V } = options;
    checkFunction("IntervalMap.fromJSON", "revive", revive);
    for (const [span, value] of entries) edit(map).tree.assign(span, revive(value), equals);
    return map;
  }

  /** The value at a point, or `undefined`. */
  get(point: Point<T>): V | undefined {
    const value = valueAt(read(this).tree, point, "get");
    return value === ABSENT ? undefined : value;
  }

  /**
   * The whole entry that holds a point, as `[interval, value]`, or `undefined`.
   * @example
   * ```ts
   * const prices = new IntervalMap<string, number>(days).set(days.parse("2025-07-01/2025-08-31"), 140);
   * prices.getEntry("2025-07-14")?.[0].upper; // => "2025-08-31"
   * ```
   */
  getEntry(point: Point<T>): [Interval<T>, V] | undefined {
    const { axis, tree } = read(this);
    const key = keyOf(axis, point, "getEntry");
    if (key === undefined) return undefined;
    const { span, value } = tree.runAt(key);
    return value === ABSENT ? undefined : [new Interval(axis, span), value];
  }

  /** Whether a point has a value. */
  has(point: Point<T>): boolean {
    return valueAt(read(this).tree, point, "has") !== ABSENT;
  }

  /** Gives every point of an interval or set the value, in place of any that it had. */
  set(intervals: Intervals<T>, value: V): this {
    fill(this, intervals, value, "set");
    return this;
  }

  /** Takes the values off an interval or set, and says whether there were any. */
  delete(intervals: Intervals<T>): boolean {
    return erase(this, intervals);
  }

  /**
   * Replaces the value of each stretch within `intervals` by what `change` returns; `undefined` removes it.
   * Stretches without a value are included, as `undefined`. Nothing is written until every call has returned.
   * @example
   * ```ts
   * const guests = new IntervalMap<number, number>(integers).set(integers.closed(1, 10), 2);
   * guests.update(integers.closed(8, 14), (count = 0) => count + 2);
   * String(guests); // => "{[1, 7] => 2, [8, 10] => 4, [11, 14] => 2}"
   * ```
   */
  update(intervals: Intervals<T>, change: (value: V | undefined, piece: Interval<T>) => V | undefined): this {
    const { axis, tree, equals } = edit(this);
    const spans = piecesOf(axis, intervals, "update", "intervals");
    checkFunction("update", "change", change);
    const runs = spans.flatMap((span) => Array.from(tree.runs(span)));
    const values = runs.map<V | typeof ABSENT>(({ span, value }) =>
      orAbsent(change(value === ABSENT ? undefined : value, new Interval(axis, span))),
    );
    tree.assignAll(
      runs.map((run) => run.span),
      (i) => values[i],
      equals,
    );
    announce(this);
    return this;
  }

  /**
   * A new map with the entries of both. Where both have a value it has `merge`'s, or none for `undefined`.
   * @throws TypeError if `other` is not a map of the same domain.
   * @example
   * ```ts
   * const a = new IntervalMap<number, number>(integers).set(integers.closed(1, 5), 1);
   * const b = new IntervalMap<number, number>(integers).set(integers.closed(4, 5), 10);
   * String(a.combine(b, (x, y) => x + y)); // => "{[1, 3] => 1, [4, 5] => 11}"
   * ```
   */
  combine(other: IntervalMap<T, V>, merge: (mine: V, theirs: V) => V | undefined): IntervalMap<T, V> {
    if (!(other instanceof IntervalMap)) {
      if ("combine" in Object(other)) throw new TypeError(`combine: other ${SECOND_COPY}`);
      throw wrongType("combine", "other", "an IntervalMap", other);
    }
    const { domain, axis, tree, equals } = read(this);
    const { axis: otherAxis, tree: otherTree } = read(other);
    if (otherAxis.id !== axis.id) {
      throw new TypeError(
        `combine: other must belong to ${axis.name}, got a map of another domain, ${otherAxis.name}`,
      );
    }
    checkFunction("combine", "merge", merge);
    const result = new IntervalMap<T, V>(domain, { equals });
    for (const theirs of otherTree.runs(fullSpan(axis))) {
      for (const { span, value: mine } of tree.runs(theirs.span)) {
        const value =
          mine === ABSENT
            ? theirs.value
            : theirs.value === ABSENT
              ? mine
              : orAbsent(merge(mine, theirs.value));
        if (value !== ABSENT) edit(result).tree.assign(span, value, equals);
      }
    }
    return result;
  }

  /**
   * The entries, ascending; given `within`, only their parts inside it. After a change, iteration goes on
   * from the end of the last entry that it gave.
   */
  entries(within?: Intervals<T>): IterableIterator<[Interval<T>, V]> {
    const { axis, tree } = read(this);
    return entriesIn(
      axis,
      tree,
      within === undefined ? [fullSpan(axis)] : piecesOf(axis, within, "entries", "within"),
    );
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): IterableIterator<[Interval<T>, V]> {
    return this.entries();
  }

  /** The points that have a value. */
  domain(): IntervalSet<T> {
    const { axis, tree } = read(this);
    return new IntervalSet(axis, unionOfSpans(axis, tree.presentSpans()));
  }

  /**
   * The entries as plain data, which `IntervalMap.fromJSON` reads back. A value that is a bigint, a `Date`, a
   * `Set`, a `Map`, `undefined` or not finite keeps its type. Any other is stored as `JSON.stringify` has it.
   * @throws TypeError if a value is a function or a symbol.
   */
  toJSON(): IntervalMapJSON {
    return mapToJson(read(this).axis, this);
  }

  /** Text for people to read, such as `{[1, 7] => 2, [8, 10] => 4}`. */
  override toString(): string {
    return `{${Array.from(this, ([piece, value]) => `${piece} => ${String(value)}`).join(", ")}}`;
  }

  /** @internal Consoles and debuggers lay it out as they do a `Map`, under this class's name. */
  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return new (class IntervalMap extends Map<Interval<T>, V> {
      override get [Symbol.toStringTag](): string {
        return "IntervalMap";
      }
    })(this);
  }
}

function equalsOf<V>(options: IntervalMapOptions<V>): IntervalMapOptions<V>["equals"] {
  if (typeof options !== "object" || options === null || Symbol.iterator in options)
    throw wrongType("IntervalMap", "options", "an object such as { equals }", options);
  if (options.equals !== undefined) checkFunction("IntervalMap", "equals", options.equals);
  return options.equals;
}

function keyOf(axis: Axis<unknown>, point: unknown, caller: string): Key | undefined {
  if (isIntervals(point))
    throw new TypeError(
      `${caller}: point must be a single value, got an interval or a set. Use entries(within)`,
    );
  return pointKey(axis, point, caller, "point");
}

function valueAt<V>(tree: StepTree<V>, point: unknown, caller: string): V | typeof ABSENT {
  const key = keyOf(tree.axis, point, caller);
  return key === undefined ? ABSENT : tree.get(key);
}

function* entriesIn<T, V>(
  axis: Axis<T>,
  tree: StepTree<V>,
  spans: readonly Span[],
): IterableIterator<[Interval<T>, V]> {
  for (const within of spans) {
    for (const { span, value } of tree.runs(within)) {
      if (value !== ABSENT) yield [new Interval(axis, span), value];
    }
  }
}

function orAbsent<V>(value: V | undefined): V | typeof ABSENT {
  return value === undefined ? ABSENT : value;
}
