import { countsArray, lengthOf, requireFunction, requireOptions, requireType } from "./arguments.ts";
import {
  BIGINTS,
  checkBounds,
  checkPoint,
  customKind,
  distanceOf,
  type Kind,
  kept,
  kindOf,
} from "./coordinates.ts";
import { mergeByGap, type NearestOptions, nearestCount } from "./nearest.ts";
import { keyAt, rank } from "./static/axis.ts";
import { countBatch, searchBatch } from "./static/batch.ts";
import { readBuffer, writeBuffer } from "./static/buffer.ts";
import { build } from "./static/build.ts";
import { countOverlaps, sortEnds } from "./static/count.ts";
import { encode, keyOf, keysOf } from "./static/keys.ts";
import { endAt, indexAt, type Layout } from "./static/layout.ts";
import { neighbours } from "./static/neighbours.ts";
import { depthRuns, mergedBounds, pairsOf } from "./static/sweeps.ts";
import { allReaching, lastReaching, visitReaching } from "./static/walk.ts";
import type {
  BatchResult,
  Bounds,
  Cursor,
  DepthRun,
  Entry,
  FromArraysOptions,
  Item,
  Length,
  TreeOptions,
  UnionAndIntersect,
} from "./types.ts";

/** Collects the intervals of a static tree one by one. */
export interface IntervalTreeBuilder<V = unknown, C = number> {
  /** Adds an interval, whose index is the number added before it, and returns this builder. */
  add(start: C, end: C, value?: V): IntervalTreeBuilder<V, C>;
  /** A tree of the intervals so far. The builder can go on. */
  build(): IntervalTree<V, C>;
}

/**
 * An immutable index of intervals with values of type `V` and coordinates of type `C`.
 *
 * An entry overlaps a query when `start < queryEnd && queryStart < end`, or with `<=` in a closed tree.
 */
export class IntervalTree<V = unknown, C = number> {
  // Not `#` fields, which V8 never treats as constant: queries on a `const` tree took a third longer.
  declare private readonly layout: Layout;
  declare private readonly kind: Kind<C>;
  readonly #values: V[] | undefined;
  // With `compare`, the starts and then the ends as given: coordinates that compare equal may still differ.
  #given: C[] | undefined;
  #options: TreeOptions<C> = {};

  private constructor(caller: string, layout: Layout, kind: Kind<C>, values?: ArrayLike<V>) {
    requireType(layout?.shape, "IntervalTree", "a tree", "made by from, fromArrays or builder", caller);
    if (values !== undefined) lengthOf(caller, "values", values, layout.size);
    this.layout = layout;
    this.kind = kind;
    this.#values = values && Array.from(values);
  }

  /** Indexes `{ start, end, value? }` items. */
  static from<V = undefined, C = number>(
    items: Iterable<Item<V, C>>,
    options: TreeOptions<C> = {},
  ): IntervalTree<V, C> {
    const caller = "IntervalTree.from";
    requireType(items?.[Symbol.iterator], caller, "items", "iterable", items);
    const starts: C[] = [];
    const ends: C[] = [];
    const values: V[] = [];
    for (const item of items) {
      starts.push(kept(item?.start, options));
      ends.push(kept(item?.end, options));
      values.push(item?.value as V);
    }
    return IntervalTree.#create(
      caller,
      starts,
      ends,
      options,
      values.some((value) => value !== undefined) ? values : undefined,
    );
  }

  /** Indexes the intervals from `starts[i]` to `ends[i]`. This is the fastest way, above all with typed arrays. */
  static fromArrays<V = undefined, C = number>(
    starts: ArrayLike<C>,
    ends: ArrayLike<C>,
    options: FromArraysOptions<V, C> = {},
  ): IntervalTree<V, C> {
    return IntervalTree.#create("IntervalTree.fromArrays", starts, ends, options, options?.values);
  }

  /** A builder that takes intervals one by one, and checks each as it comes. */
  static builder<V = unknown, C = number>(options: TreeOptions<C> = {}): IntervalTreeBuilder<V, C> {
    let kind = customKind("IntervalTree.builder", options);
    const settings = { ...options };
    const items: Item<V, C>[] = [];
    const builder: IntervalTreeBuilder<V, C> = {
      add(start, end, value) {
        checkBounds("add", kind, start, end, items.length);
        kind ??= kindOf("add", start);
        items.push({ start: kept(start, settings), end: kept(end, settings), value });
        return builder;
      },
      build: () => IntervalTree.from(items, settings),
    };
    return builder;
  }

  /**
   * Opens what `toBuffer` wrote, after checking it. The tree reads the buffer in place, so the buffer must
   * not change or be transferred afterwards. `values` go by index, as in `fromArrays`.
   */
  static fromBuffer<V = undefined, C = number>(
    buffer: ArrayBufferLike | ArrayBufferView,
    values?: ArrayLike<V>,
  ): IntervalTree<V, C> {
    const [layout, kind] = readBuffer(buffer);
    return new IntervalTree("IntervalTree.fromBuffer", layout, kind as Kind<C>, values);
  }

  static #create<V, C>(
    caller: string,
    starts: ArrayLike<C>,
    ends: ArrayLike<C>,
    options: TreeOptions<C>,
    values?: ArrayLike<V>,
  ): IntervalTree<V, C> {
    const custom = customKind(caller, options);
    const [kind, keys] = encode(caller, custom, starts, ends);
    const tree = new IntervalTree(caller, build(...keys, options.closed ?? false), kind, values);
    if (custom) {
      tree.#given = [...Array.from(starts), ...Array.from(ends)];
      tree.#options = custom as TreeOptions<C>;
    }
    return tree;
  }

  /** The number of entries. */
  get size(): number {
    return this.layout.size;
  }

  /** Whether intervals and queries include their end. */
  get closed(): boolean {
    return this.layout.closed;
  }

  /** How many nodes the index has. A diagnostic, whose meaning may change in any release. */
  get nodeCount(): number {
    return this.size;
  }

  /** The value of the entry with this index. */
  get(index: number): V | undefined {
    return this.#values?.[index];
  }

  /** The entries, ascending by start and then by index. */
  *[Symbol.iterator](): IterableIterator<Entry<V, C>> {
    for (let position = 0; position < this.size; position++) yield this.#entry(position);
  }

  /** The indices of the entries that overlap the query, in no particular order. */
  search(start: C, end: C): number[] {
    return allReaching(
      this.layout,
      this.#limit("search", start, end),
      keyOf(this.kind, start),
      this.closed,
      true,
    );
  }

  /** Visits what `search` finds, allocating nothing. Stops when `visit` returns `false`; says whether it finished. */
  forEachOverlap(start: C, end: C, visit: (index: number) => unknown): boolean {
    requireFunction("forEachOverlap", "visit", visit);
    return visitReaching(
      this.layout,
      this.#limit("forEachOverlap", start, end),
      keyOf(this.kind, start),
      visit,
    );
  }

  /** Tries the overlapping entries, in no particular order, and gives the first that `predicate` accepts. */
  find(start: C, end: C, predicate: (entry: Entry<V, C>) => unknown): Entry<V, C> | undefined {
    requireFunction("find", "predicate", predicate);
    for (let position = this.#limit("find", start, end), key = keyOf(this.kind, start); ; ) {
      position = lastReaching(this.layout, position, key, this.closed);
      const entry = position < 0 ? undefined : this.#entry(position);
      if (!entry || predicate(entry)) return entry;
    }
  }

  /** The entries that overlap the query, ascending by start and then by index. */
  query(start: C, end: C): Entry<V, C>[] {
    return this.#entries(
      allReaching(
        this.layout,
        this.#limit("query", start, end),
        keyOf(this.kind, start),
        this.closed,
      ).reverse(),
    );
  }

  /** How many entries overlap the query, in a time that does not depend on the answer. */
  count(start: C, end: C): number {
    checkBounds("count", this.kind, start, end);
    return countOverlaps(this.layout, keyOf(this.kind, start), keyOf(this.kind, end));
  }

  /** Whether any entry overlaps the query. */
  overlaps(start: C, end: C): boolean {
    return (
      lastReaching(this.layout, this.#limit("overlaps", start, end), keyOf(this.kind, start), this.closed) >=
      0
    );
  }

  /** A cursor for a series of queries. Each is located directly, so their order costs nothing. */
  cursor(): Cursor<V, C> {
    return { seek: (start, end) => this.query(start, end) };
  }

  /** The indices of the entries with `start <= point < end`, or `<= end` if closed, in no particular order. */
  stab(point: C): number[] {
    checkPoint("stab", this.kind, point);
    const key = keyOf(this.kind, point);
    return allReaching(this.layout, rank(this.layout.byStart, key, true), key, this.closed, true);
  }

  /** The `count` entries nearest to `point`, by the gap to their nearer end (0 inside), then by index. */
  nearest(point: C, options: NearestOptions = {}): Entry<V, C>[] {
    const count = nearestCount(options);
    checkPoint("nearest", this.kind, point);
    const [before, after] = neighbours(this.layout, keyOf(this.kind, point), count);
    return mergeByGap(this.kind, point, count, this.#entries(before), this.#entries(after));
  }

  /** `count` for each query from `starts[i]` to `ends[i]`, on SIMD where there is WebAssembly. */
  countMany(starts: ArrayLike<C>, ends: ArrayLike<C>, out?: Uint32Array): Uint32Array {
    const queries = keysOf("countMany", this.kind, starts, ends);
    return countBatch(this.layout, queries, countsArray(starts.length, out));
  }

  /** `search` for each query from `starts[i]` to `ends[i]`, on SIMD where there is WebAssembly. */
  searchMany(starts: ArrayLike<C>, ends: ArrayLike<C>): BatchResult {
    return searchBatch(this.layout, keysOf("searchMany", this.kind, starts, ends));
  }

  /** The length that at least one entry covers. */
  coverage(): Length<C> {
    return this.#totalLength("coverage", this.merged());
  }

  /** The longest runs that the same number of entries cover, ascending. Gaps and single points are left out. */
  depth(): DepthRun<C>[] {
    return depthRuns(sortEnds(this.layout), this.kind);
  }

  /** A tree, without values, in which entries that overlap or touch are joined. Its indices ascend by start. */
  merged(): IntervalTree<undefined, C> {
    return IntervalTree.fromArrays(...mergedBounds(this.layout, this.kind), {
      ...this.#options,
      closed: this.closed,
    });
  }

  /** The lengths that either tree covers, and that both cover. `other` may be a mutable tree. */
  unionAndIntersect(other: { merged(): IntervalTree<undefined, C> }): UnionAndIntersect<C> {
    const caller = "unionAndIntersect";
    const theirs = other?.merged?.();
    const isAlike =
      theirs instanceof IntervalTree && (theirs.kind.name === this.kind.name || !theirs.size || !this.size);
    requireType(isAlike, caller, "other", "a tree with coordinates of the same kind", other);
    const both = IntervalTree.from([...this.merged(), ...theirs], (this.size ? this : theirs).#options);
    const shared = both.depth().filter(({ depth }) => depth > 1);
    const meter = both.size ? both : this;
    return {
      union: meter.#totalLength(caller, both.merged()),
      intersect: meter.#totalLength(caller, shared),
    };
  }

  /** The indices of each two entries that overlap, once, the lower first. Lazy: there may be very many. */
  overlappingPairs(): IterableIterator<[number, number]> {
    return pairsOf(this.layout);
  }

  /** The index, without its values, in a new buffer for `fromBuffer`. A shared one can serve many workers. */
  toBuffer(options: { readonly shared: true }): SharedArrayBuffer;
  toBuffer(options?: { readonly shared?: false }): ArrayBuffer;
  toBuffer(options?: { readonly shared?: boolean }): ArrayBufferLike;
  toBuffer(options: { readonly shared?: boolean } = {}): ArrayBufferLike {
    requireOptions("toBuffer", options);
    return writeBuffer(this.layout, this.kind, !!options.shared);
  }

  // Checks a query, and gives how many entries start in time for it.
  #limit(caller: string, start: C, end: C): number {
    checkBounds(caller, this.kind, start, end);
    return rank(this.layout.byStart, keyOf(this.kind, end), this.closed);
  }

  #entry(position: number): Entry<V, C> {
    const layout = this.layout;
    const { coordinate } = this.kind;
    const index = indexAt(layout, position);
    const given = this.#given;
    return {
      index,
      start: given ? given[index] : coordinate(keyAt(layout.byStart, position)),
      end: given ? given[index + layout.size] : coordinate(endAt(layout, position)),
      value: this.#values?.[index] as V,
    };
  }

  #entries(positions: number[]): Entry<V, C>[] {
    return positions.map((position) => this.#entry(position));
  }

  #totalLength(caller: string, pieces: Iterable<Bounds<C>>): Length<C> {
    const distance = distanceOf(caller, this.kind);
    let total: number | undefined;
    for (const { start, end } of pieces) {
      // An empty piece at infinity has no length, though its ends differ by NaN.
      const length = (start === end && typeof start === "number" ? 0 : distance(start, end)) as number;
      total = total === undefined ? length : total + length;
    }
    return (total ?? (this.kind.name === BIGINTS.name ? 0n : 0)) as Length<C>;
  }
}
