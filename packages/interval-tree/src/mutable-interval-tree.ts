import { checkFunction, checkInteger, destination, wrongType } from "@ulpwise/tooling/checks";
import { checkBounds, customKind, optionsOf } from "./arguments.ts";
import { IntervalTree } from "./interval-tree.ts";
import { columnsOf } from "./items.ts";
import { readJSON, writeJSON } from "./json.ts";
import { allIds, nextId, slotOf, toIds } from "./mutable/ids.ts";
import { count, find, overlaps, stab } from "./mutable/queries.ts";
import {
  allSorted,
  cellsOver,
  checkMany,
  clear,
  copyInto,
  createState,
  entryOf,
  insert,
  insertAll,
  overlapping,
  remove,
  type State,
  targetOf,
} from "./mutable/state.ts";
import { withIds } from "./mutable/store.ts";
import { entriesOf, pairsOf, visitOverlaps } from "./mutable/walks.ts";
import { nearestEntries } from "./nearest.ts";
import { attachState } from "./properties.ts";
import { toOffsets } from "./static/batch.ts";
import { coveredLength, depthRuns, mergedBounds, unionAndIntersect, within } from "./sweeps.ts";
import type {
  AccessorOptions,
  BatchResult,
  Bounds,
  Cursor,
  DepthRun,
  Entry,
  FromJSONOptions,
  Item,
  Length,
  MergeOptions,
  MutableTreeOptions,
  NearestOptions,
  QueryBound,
  TreeJSON,
  TreeOptions,
  UnionAndIntersect,
} from "./types.ts";

// Cells are numbered in 31 bits, and nodes may be half empty.
const MOST_CAPACITY = 0x2000_0000;

/**
 * An index of intervals that can be inserted and removed, with the queries of {@link IntervalTree}.
 *
 * Ids stand in for indices. They count up from 0 and are never used twice. The tree may change during
 * `forEachOverlap`, `find` or iteration, which then skip both what was removed and what was inserted.
 *
 * @throws `RangeError` and `TypeError` as `IntervalTree` does. A call that throws changes nothing.
 * @example
 * ```ts
 * const room = new MutableIntervalTree<string>();
 * const review = room.insert(9, 11, "review");
 * room.insert(14, 15, "call");
 * room.nearest(12, { direction: "after" })[0].value; // => "call"
 * room.remove(review); // => true
 * room.overlaps(9, 12); // => false
 * ```
 */
export class MutableIntervalTree<V = unknown, C = number> {
  declare private readonly treeState: State<V, C>;
  // The one part that Vue sees into. Each query reads it and each change writes it, so views stay up to date.
  declare private readonly changeSignal: { changes: number };

  constructor(options: MutableTreeOptions<C> = {}) {
    const caller = "MutableIntervalTree";
    const custom = customKind(caller, options);
    if (Symbol.iterator in options)
      throw wrongType(
        caller,
        "options",
        "settings such as { closed }",
        options,
        "Use MutableIntervalTree.from(items)",
      );
    const { closed = false, capacity = 0 } = options;
    checkInteger(caller, "capacity", capacity, 0, MOST_CAPACITY);
    attachState(this, createState(custom, closed, capacity));
    Object.defineProperty(this, "changeSignal", { value: { changes: 0 }, writable: true });
  }

  /** A tree of items of any shape, through the `start` and `end` functions. Each item is its entry's value. */
  static from<T, C = number>(items: Iterable<T>, options: AccessorOptions<T, C>): MutableIntervalTree<T, C>;
  /** A tree of `{ start, end, value? }` items, whose ids are their positions. */
  static from<V = unknown, C = number>(
    items: Iterable<Item<V, C>>,
    options?: TreeOptions<C>,
  ): MutableIntervalTree<V, C>;
  /** The same, for `Date`s or `bigint`s among which some bounds are `±Infinity`. */
  static from<V = unknown, C extends Date | bigint = Date>(
    items: Iterable<Item<V, C | number>>,
    options?: Pick<TreeOptions, "closed">,
  ): MutableIntervalTree<V, (C extends bigint ? bigint : Date) | number>;
  static from<V, C>(items: Iterable<unknown>, options: TreeOptions<C> = {}): MutableIntervalTree<V, C> {
    const caller = "MutableIntervalTree.from";
    const tree = new MutableIntervalTree<V, C>(options);
    insertAll(caller, tree.treeState, columnsOf<V, C>(caller, items, options));
    return tree;
  }

  /** As {@link IntervalTree.fromJSON}, but each entry keeps its id, and ids that were retired stay so. */
  static fromJSON<V = unknown, C = number>(
    json: TreeJSON<V> | string,
    options: FromJSONOptions<C> = {},
  ): MutableIntervalTree<V, C> {
    const caller = "MutableIntervalTree.fromJSON";
    const stored = readJSON<V, C>(caller, json, options);
    const tree = new MutableIntervalTree<V, C>(stored.options);
    insertAll(caller, tree.treeState, stored.columns);
    tree.treeState.store = withIds(tree.treeState.store, stored.indices, stored.nextIndex);
    return tree;
  }

  private observed(): State<V, C> {
    void this.changeSignal.changes;
    return this.treeState;
  }

  private announced<T>(result: T): T {
    this.changeSignal.changes = this.treeState.changes;
    return result;
  }

  /** The number of entries. */
  get size(): number {
    return this.observed().size;
  }

  /** Whether intervals and queries include their end. */
  get closed(): boolean {
    return this.treeState.closed;
  }

  /** How many nodes the index has. A diagnostic, whose meaning may change in any release. */
  get nodeCount(): number {
    return this.size && this.treeState.store.nodes.count;
  }

  /** Adds an entry and returns its id. */
  insert(start: C, end: C, value?: V): number {
    return this.announced(insert("insert", this.treeState, start, end, value));
  }

  /** Removes the entry with this id, and says whether there was one. */
  remove(id: number): boolean {
    if (id && typeof id === "object")
      throw wrongType("remove", "id", "a number", id, "An entry's id is its index");
    return this.announced(remove(this.treeState, id));
  }

  /** Removes the entries that `query` gives, and returns them. */
  removeOverlapping(start: QueryBound<C>, end: QueryBound<C>): Entry<V, C>[] {
    const entries = overlapping("removeOverlapping", this.treeState, start, end);
    for (const { index } of entries) remove(this.treeState, index);
    return this.announced(entries);
  }

  /** Removes every entry. Their ids stay retired. */
  clear(): void {
    this.announced(clear(this.treeState));
  }

  /** An independent tree with the same entries under the same ids. Values are not copied. */
  clone(): MutableIntervalTree<V, C> {
    const state = this.observed();
    const copy = new MutableIntervalTree<V, C>(optionsOf(state.kind, state.closed));
    copyInto(copy.treeState, state);
    return copy;
  }

  /** Whether an entry has this id. */
  has(id: number): boolean {
    return slotOf(this.observed().store, id) >= 0;
  }

  /** The value of the entry with this id. */
  get(id: number): V | undefined {
    const { store } = this.observed();
    const slot = slotOf(store, id);
    return slot < 0 ? undefined : store.values[slot];
  }

  /** The bounds of the entry with this id. */
  getInterval(id: number): Bounds<C> | undefined {
    const entry = entryOf(this.observed(), id);
    return entry && { start: entry.start, end: entry.end };
  }

  /** The entries, ascending by start and then by id. */
  [Symbol.iterator](): IterableIterator<Entry<V, C>> {
    return entriesOf(this.observed());
  }

  /** A static tree of the entries. Its indices number them in order of id. */
  toTree(): IntervalTree<V, C> {
    const state = this.observed();
    const entries = allIds(state.store).map((id) => entryOf(state, id) as Entry<V, C>);
    return IntervalTree.from(entries, optionsOf(state.kind, state.closed));
  }

  /** The ids of the entries that overlap the query, in no particular order. */
  search(start: QueryBound<C>, end: QueryBound<C>): number[] {
    const state = this.observed();
    return toIds(state.store, cellsOver("search", state, start, end));
  }

  /** Visits what `search` finds, allocating nothing. Stops when `visit` returns `false`; says whether it finished. */
  forEachOverlap(start: QueryBound<C>, end: QueryBound<C>, visit: (id: number) => unknown): boolean {
    checkFunction("forEachOverlap", "visit", visit);
    const state = this.observed();
    checkBounds("forEachOverlap", state.kind, start, end);
    return visitOverlaps(state, start, end, visit);
  }

  /** Tries the overlapping entries, in no particular order, and gives the first that `predicate` accepts. */
  find(
    start: QueryBound<C>,
    end: QueryBound<C>,
    predicate: (entry: Entry<V, C>) => unknown,
  ): Entry<V, C> | undefined {
    return find(this.observed(), start, end, predicate);
  }

  /** The entries that overlap the query, ascending by start and then by id. */
  query(start: QueryBound<C>, end: QueryBound<C>): Entry<V, C>[] {
    return overlapping("query", this.observed(), start, end);
  }

  /** How many entries overlap the query. */
  count(start: QueryBound<C>, end: QueryBound<C>): number {
    return count(this.observed(), start, end);
  }

  /** Whether any entry overlaps the query. */
  overlaps(start: QueryBound<C>, end: QueryBound<C>): boolean {
    return overlaps(this.observed(), start, end);
  }

  /** A cursor for a series of queries. Each sees the tree as it is then. */
  cursor(): Cursor<V, C> {
    return { seek: (start, end) => this.query(start, end) };
  }

  /** The ids of the entries with `start <= point < end`, or `<= end` if closed, in no particular order. */
  stab(point: C): number[] {
    return stab(this.observed(), point);
  }

  /** The entries nearest to `point`, one by default: those that hold it, then by the gap to it, then by id. */
  nearest(point: C, options: NearestOptions = {}): Entry<V, C>[] {
    return nearestEntries("nearest", targetOf(this.observed(), point, point, true), options);
  }

  /** The entries nearest to an interval, one by default: those that overlap it, then by the gap, then by id. */
  nearestTo(start: QueryBound<C>, end: QueryBound<C>, options: NearestOptions = {}): Entry<V, C>[] {
    return nearestEntries("nearestTo", targetOf(this.observed(), start, end, false), options);
  }

  /** `count` for each query from `starts[i]` to `ends[i]`. */
  countMany(starts: ArrayLike<C>, ends: ArrayLike<C>, out?: Uint32Array): Uint32Array {
    const length = checkMany("countMany", this.observed().kind, starts, ends);
    const counts = destination("countMany", "out", out, Uint32Array, length);
    for (let i = 0; i < length; i++) counts[i] = this.count(starts[i], ends[i]);
    return counts;
  }

  /** `search` for each query from `starts[i]` to `ends[i]`. Ids can pass 2^32, so they come as doubles. */
  searchMany(starts: ArrayLike<C>, ends: ArrayLike<C>): BatchResult<Float64Array> {
    const offsets = new Uint32Array(checkMany("searchMany", this.observed().kind, starts, ends) + 1);
    this.countMany(starts, ends, offsets.subarray(1));
    const indices = new Float64Array(toOffsets(offsets));
    for (let i = 0; i < starts.length; i++) indices.set(this.search(starts[i], ends[i]), offsets[i]);
    return { offsets, indices };
  }

  /** The length that at least one entry covers: in all, or from `start` to `end`. */
  coverage(...window: [] | [start: QueryBound<C>, end: QueryBound<C>]): Length<C> {
    const state = this.observed();
    return coveredLength(
      "coverage",
      within<C>("coverage", this, state.kind, window, () => allSorted(state)),
    );
  }

  /** The longest runs that the same number of entries cover, as in {@link IntervalTree.depth}. */
  depth(...window: [] | [start: QueryBound<C>, end: QueryBound<C>]): DepthRun<C>[] {
    const state = this.observed();
    return depthRuns(within<C>("depth", this, state.kind, window, () => allSorted(state)));
  }

  /** A static tree, without values, in which entries that overlap or touch are joined. */
  merged(options: MergeOptions<C> = {}): IntervalTree<undefined, C> {
    const state = this.observed();
    const bounds = mergedBounds(allSorted(state), state.closed, options);
    return IntervalTree.fromArrays(...bounds, optionsOf(state.kind, state.closed));
  }

  /** The lengths that either tree covers, and that both cover. */
  unionAndIntersect(other: { merged(): IntervalTree<undefined, C> }): UnionAndIntersect<C> {
    return unionAndIntersect(allSorted(this.observed()), other);
  }

  /** The ids of each two entries that overlap, once, the lower first, as of when the iteration starts. */
  overlappingPairs(): IterableIterator<[number, number]> {
    return pairsOf(this.observed());
  }

  /** The entries with their ids and values, as plain data for `fromJSON`. `JSON.stringify` calls it. */
  toJSON(): TreeJSON<V> {
    return writeJSON(this, this.treeState.kind, nextId(this.treeState.store));
  }
}
