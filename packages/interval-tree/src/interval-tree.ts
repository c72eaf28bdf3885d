import { checkFunction, checkObject, destination, wrongType } from "@ulpwise/tooling/checks";
import { checkBounds, checkPoint, customKind, optionsOf } from "./arguments.ts";
import { type Kind, kept, keyOf, unsettled } from "./coordinates.ts";
import { type Columns, columnsOf } from "./items.ts";
import { readJSON, writeJSON } from "./json.ts";
import { nearestEntries } from "./nearest.ts";
import { attachState } from "./properties.ts";
import { rank } from "./static/axis.ts";
import { countBatch, searchBatch } from "./static/batch.ts";
import { readBuffer, writeBuffer } from "./static/buffer.ts";
import { countOverlaps } from "./static/count.ts";
import { keysOf } from "./static/keys.ts";
import { pairsOf } from "./static/pairs.ts";
import {
  allSorted,
  createState,
  entryAt,
  limitOf,
  overlapping,
  type State,
  stateOf,
  stateOver,
  targetOf,
} from "./static/state.ts";
import { allReaching, lastReaching, visitReaching } from "./static/walk.ts";
import { coveredLength, depthRuns, mergedBounds, unionAndIntersect, within } from "./sweeps.ts";
import type {
  AccessorOptions,
  BatchResult,
  Cursor,
  DepthRun,
  Entry,
  FromArraysOptions,
  FromJSONOptions,
  Item,
  Length,
  MergeOptions,
  NearestOptions,
  QueryBound,
  TreeJSON,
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
 * `±Infinity` is an open end, also beside `Date`s and `bigint`s. To store one, let `C` be `Date | number` or the like.
 *
 * @throws `RangeError` from any method, for NaN, an invalid `Date`, or a start after its end.
 * @throws `TypeError` from any method, for a coordinate of another type than the tree's.
 * @example
 * ```ts
 * const genes = [{ name: "alpha", from: 100, to: 250 }, { name: "beta", from: 200, to: 300 }];
 * const tree = IntervalTree.from(genes, { start: (gene) => gene.from, end: (gene) => gene.to });
 * tree.query(260, 400).map((entry) => entry.value.name); // => ["beta"]
 * tree.nearestTo(0, 50)[0].value.name; // => "alpha"
 * tree.coverage(0, 150); // => 50
 * tree.depth(240, 260); // => [{ start: 240, end: 250, depth: 2 }, { start: 250, end: 260, depth: 1 }]
 * IntervalTree.fromJSON(JSON.stringify(tree)).count(0, 1000); // => 2
 * ```
 */
export class IntervalTree<V = unknown, C = number> {
  declare private readonly treeState: State<V, C>;

  private constructor(state: State<V, C>) {
    if (!state?.layout)
      throw wrongType("IntervalTree", "a tree", "made by from, fromArrays or builder", state);
    attachState(this, state);
  }

  /** Indexes items of any shape through the `start` and `end` functions. Each item is its entry's value. */
  static from<T, C = number>(items: Iterable<T>, options: AccessorOptions<T, C>): IntervalTree<T, C>;
  /** Indexes `{ start, end, value? }` items. */
  static from<V = undefined, C = number>(
    items: Iterable<Item<V, C>>,
    options?: TreeOptions<C>,
  ): IntervalTree<V, C>;
  /** The same, for `Date`s or `bigint`s among which some bounds are `±Infinity`. */
  static from<V = undefined, C extends Date | bigint = Date>(
    items: Iterable<Item<V, C | number>>,
    options?: Pick<TreeOptions, "closed">,
  ): IntervalTree<V, (C extends bigint ? bigint : Date) | number>;
  static from<V, C>(items: Iterable<unknown>, options: TreeOptions<C> = {}): IntervalTree<V, C> {
    const caller = "IntervalTree.from";
    return new IntervalTree(stateOf(caller, options, columnsOf<V, C>(caller, items, options)));
  }

  /** Indexes the intervals from `starts[i]` to `ends[i]`. This is the fastest way, above all with typed arrays. */
  static fromArrays<V = undefined, C = number>(
    starts: ArrayLike<C>,
    ends: ArrayLike<C>,
    options: FromArraysOptions<V, C> = {},
  ): IntervalTree<V, C> {
    return new IntervalTree(createState("IntervalTree.fromArrays", options, starts, ends, options?.values));
  }

  /** A builder that takes intervals one by one, and checks each as it comes. */
  static builder<V = unknown, C = number>(options: TreeOptions<C> = {}): IntervalTreeBuilder<V, C> {
    const custom = customKind("IntervalTree.builder", options);
    let kind = custom ?? unsettled<C>();
    const settings = optionsOf(kind, options.closed ?? false);
    const [starts, ends, values]: Columns<V, C> = [[], [], []];
    const builder: IntervalTreeBuilder<V, C> = {
      add(start, end, value) {
        kind = checkBounds("add", kind, start, end, starts.length);
        starts.push(kept(start, !!custom));
        ends.push(kept(end, !!custom));
        values.push(value as V);
        return builder;
      },
      build: () => new IntervalTree(stateOf("build", settings, [starts, ends, values])),
    };
    return builder;
  }

  /**
   * Opens what `toBuffer` wrote. The tree reads the buffer in place, so the buffer must not change or be
   * transferred afterwards. `values` go by index, as in `fromArrays`.
   *
   * @throws `RangeError` if the buffer is damaged, cut short or of a later format.
   */
  static fromBuffer<V = undefined, C = number>(
    buffer: ArrayBufferLike | ArrayBufferView,
    values?: ArrayLike<V>,
  ): IntervalTree<V, C> {
    const [layout, kind] = readBuffer(buffer);
    return new IntervalTree(stateOver("IntervalTree.fromBuffer", layout, kind as Kind<C>, values));
  }

  /**
   * Opens what `toJSON` of either class gave, or its text. Indices number the entries in their stored order.
   *
   * @throws `RangeError` if it is damaged or of a later version, and `SyntaxError` if the text is no JSON.
   * @throws `TypeError` if it holds no tree, or needs a `compare` or `parse` that is not given.
   */
  static fromJSON<V = unknown, C = number>(
    json: TreeJSON<V> | string,
    options: FromJSONOptions<C> = {},
  ): IntervalTree<V, C> {
    const caller = "IntervalTree.fromJSON";
    const stored = readJSON<V, C>(caller, json, options);
    return new IntervalTree(stateOf(caller, stored.options, stored.columns));
  }

  /** The number of entries. */
  get size(): number {
    return this.treeState.layout.size;
  }

  /** Whether intervals and queries include their end. */
  get closed(): boolean {
    return this.treeState.layout.closed;
  }

  /** How many nodes the index has. A diagnostic, whose meaning may change in any release. */
  get nodeCount(): number {
    return this.size;
  }

  /** The value of the entry with this index. */
  get(index: number): V | undefined {
    return this.treeState.values?.[index];
  }

  /** The entries, ascending by start and then by index. */
  *[Symbol.iterator](): IterableIterator<Entry<V, C>> {
    const { treeState: state, size } = this;
    for (let position = 0; position < size; position++) yield entryAt(state, position);
  }

  /** The indices of the entries that overlap the query, in no particular order. */
  search(start: QueryBound<C>, end: QueryBound<C>): number[] {
    const { layout, kind } = this.treeState;
    const limit = limitOf("search", this.treeState, start, end);
    return allReaching(layout, limit, keyOf(kind, start), layout.closed, true);
  }

  /** Visits what `search` finds, allocating nothing. Stops when `visit` returns `false`; says whether it finished. */
  forEachOverlap(start: QueryBound<C>, end: QueryBound<C>, visit: (index: number) => unknown): boolean {
    checkFunction("forEachOverlap", "visit", visit);
    const state = this.treeState;
    const limit = limitOf("forEachOverlap", state, start, end);
    return visitReaching(state.layout, limit, keyOf(state.kind, start), visit);
  }

  /** Tries the overlapping entries, in no particular order, and gives the first that `predicate` accepts. */
  find(
    start: QueryBound<C>,
    end: QueryBound<C>,
    predicate: (entry: Entry<V, C>) => unknown,
  ): Entry<V, C> | undefined {
    checkFunction("find", "predicate", predicate);
    const { treeState: state, closed } = this;
    for (let position = limitOf("find", state, start, end), key = keyOf(state.kind, start); ; ) {
      position = lastReaching(state.layout, position, key, closed);
      const entry = position < 0 ? undefined : entryAt(state, position);
      if (!entry || predicate(entry)) return entry;
    }
  }

  /** The entries that overlap the query, ascending by start and then by index. */
  query(start: QueryBound<C>, end: QueryBound<C>): Entry<V, C>[] {
    return overlapping("query", this.treeState, start, end);
  }

  /** How many entries overlap the query, in a time that does not depend on the answer. */
  count(start: QueryBound<C>, end: QueryBound<C>): number {
    const { layout, kind } = this.treeState;
    checkBounds("count", kind, start, end);
    return countOverlaps(layout, keyOf(kind, start), keyOf(kind, end));
  }

  /** Whether any entry overlaps the query. */
  overlaps(start: QueryBound<C>, end: QueryBound<C>): boolean {
    const { layout, kind } = this.treeState;
    const limit = limitOf("overlaps", this.treeState, start, end);
    return lastReaching(layout, limit, keyOf(kind, start), layout.closed) >= 0;
  }

  /** A cursor for a series of queries. Each is located directly, so their order costs nothing. */
  cursor(): Cursor<V, C> {
    return { seek: (start, end) => this.query(start, end) };
  }

  /** The indices of the entries with `start <= point < end`, or `<= end` if closed, in no particular order. */
  stab(point: C): number[] {
    const { layout, kind } = this.treeState;
    checkPoint("stab", kind, point);
    const key = keyOf(kind, point);
    return allReaching(layout, rank(layout.byStart, key, true), key, layout.closed, true);
  }

  /** The entries nearest to `point`, one by default: those that hold it, then by the gap to it, then by index. */
  nearest(point: C, options: NearestOptions = {}): Entry<V, C>[] {
    return nearestEntries("nearest", targetOf(this.treeState, point, point, true), options);
  }

  /** The entries nearest to an interval, one by default: those that overlap it, then by the gap, then by index. */
  nearestTo(start: QueryBound<C>, end: QueryBound<C>, options: NearestOptions = {}): Entry<V, C>[] {
    return nearestEntries("nearestTo", targetOf(this.treeState, start, end, false), options);
  }

  /** `count` for each query from `starts[i]` to `ends[i]`, on SIMD where there is WebAssembly. */
  countMany(starts: ArrayLike<C>, ends: ArrayLike<C>, out?: Uint32Array): Uint32Array {
    const { layout, kind } = this.treeState;
    const queries = keysOf("countMany", kind, starts, ends);
    return countBatch(layout, queries, destination("countMany", "out", out, Uint32Array, starts.length));
  }

  /** `search` for each query from `starts[i]` to `ends[i]`, on SIMD where there is WebAssembly. */
  searchMany(starts: ArrayLike<C>, ends: ArrayLike<C>): BatchResult {
    return searchBatch(this.treeState.layout, keysOf("searchMany", this.treeState.kind, starts, ends));
  }

  /** The length that at least one entry covers: in all, or from `start` to `end`. */
  coverage(...window: [] | [start: QueryBound<C>, end: QueryBound<C>]): Length<C> {
    const state = this.treeState;
    return coveredLength(
      "coverage",
      within<C>("coverage", this, state.kind, window, () => allSorted(state)),
    );
  }

  /**
   * The longest runs that the same number of entries cover, ascending: all of them, or cut to the window from
   * `start` to `end`. Gaps and single points are left out.
   */
  depth(...window: [] | [start: QueryBound<C>, end: QueryBound<C>]): DepthRun<C>[] {
    const state = this.treeState;
    return depthRuns(within<C>("depth", this, state.kind, window, () => allSorted(state)));
  }

  /** A tree, without values, in which entries that overlap or touch are joined. Its indices ascend by start. */
  merged(options: MergeOptions<C> = {}): IntervalTree<undefined, C> {
    const { treeState: state, closed } = this;
    return IntervalTree.fromArrays(
      ...mergedBounds(allSorted(state), closed, options),
      optionsOf(state.kind, closed),
    );
  }

  /** The lengths that either tree covers, and that both cover. `other` may be a mutable tree. */
  unionAndIntersect(other: { merged(): IntervalTree<undefined, C> }): UnionAndIntersect<C> {
    return unionAndIntersect(allSorted(this.treeState), other);
  }

  /** The indices of each two entries that overlap, once, the lower first. Lazy: there may be very many. */
  overlappingPairs(): IterableIterator<[number, number]> {
    return pairsOf(this.treeState.layout);
  }

  /**
   * The index, without its values, in a new buffer for `fromBuffer`. A shared one can serve many workers.
   *
   * @throws `TypeError` if the tree has `compare`.
   */
  toBuffer(options: { readonly shared: true }): SharedArrayBuffer;
  toBuffer(options?: { readonly shared?: false }): ArrayBuffer;
  toBuffer(options?: { readonly shared?: boolean }): ArrayBufferLike;
  toBuffer(options: { readonly shared?: boolean } = {}): ArrayBufferLike {
    checkObject("toBuffer", "options", options);
    return writeBuffer(this.treeState.layout, this.treeState.kind, !!options.shared);
  }

  /** The entries with their values, as plain data for `fromJSON`. `JSON.stringify` calls it. */
  toJSON(): TreeJSON<V> {
    return writeJSON(this, this.treeState.kind, this.size);
  }
}
