import { countsArray, lengthOf, requireCount, requireFunction } from "./arguments.ts";
import { checkBounds, checkPoint, customKind, DATES, type Kind, kindOf, NUMBERS } from "./coordinates.ts";
import { IntervalTree } from "./interval-tree.ts";
import { cellOf, insertEntry, removeEntry } from "./mutable/edit.ts";
import { allIds, idAt, idOf, idsAfter, nextId, slotOf, toIds } from "./mutable/ids.ts";
import { neighbours } from "./mutable/neighbours.ts";
import type { Compare, Key } from "./mutable/nodes.ts";
import { pack } from "./mutable/pack.ts";
import { allCells, countBelow, firstCell, nextEntry, nextOverlap, overlappingCells } from "./mutable/scan.ts";
import { createStore, type Store } from "./mutable/store.ts";
import { mergeByGap, type NearestOptions, nearestCount } from "./nearest.ts";
import { toOffsets } from "./static/batch.ts";
import type {
  BatchResult,
  Bounds,
  Cursor,
  DepthRun,
  Entry,
  Length,
  MutableTreeOptions,
  TreeOptions,
  UnionAndIntersect,
} from "./types.ts";

// Cells are numbered in 31 bits, and nodes may be half empty.
const MOST_CAPACITY = 0x2000_0000;

/**
 * An index of intervals that can be inserted and removed, with the queries of `IntervalTree`.
 *
 * Ids stand in for indices. They count up from 0 and are never used twice. The tree may change during
 * `forEachOverlap`, `find` or iteration, which then skip both what was removed and what was inserted.
 */
export class MutableIntervalTree<V = unknown, C = number> {
  readonly #options: TreeOptions<C>;
  readonly #closed: boolean;
  readonly #custom: Kind<C> | undefined;
  // Without `compare`, the first entry sets the kind, and an empty tree has none.
  #kind: Kind<C> | undefined;
  #store: Store<V>;
  #size = 0;
  #changes = 0;

  constructor(options: MutableTreeOptions<C> = {}) {
    const caller = "MutableIntervalTree";
    this.#kind = this.#custom = customKind(caller, options);
    const { closed = false, compare, distance, capacity = 0 } = options;
    requireCount(caller, "capacity", capacity);
    if (capacity > MOST_CAPACITY)
      throw new RangeError(`${caller}: capacity must be at most 2^29, got ${capacity}`);
    this.#options = { closed, compare, distance };
    this.#closed = closed;
    this.#store = createStore(compare as Compare, capacity, 0);
  }

  /** The number of entries. */
  get size(): number {
    return this.#size;
  }

  /** Whether intervals and queries include their end. */
  get closed(): boolean {
    return this.#closed;
  }

  /** How many nodes the index has. A diagnostic, whose meaning may change in any release. */
  get nodeCount(): number {
    return this.#size && this.#store.nodes.count;
  }

  /** Adds an entry and returns its id. */
  insert(start: C, end: C, value?: V): number {
    checkBounds("insert", this.#kind, start, end);
    if (!this.#kind) this.#adopt(kindOf("insert", start));
    const { nodes, values } = this.#store;
    this.#changes++;
    insertEntry(nodes, this.#key(start), this.#key(end), values.length);
    this.#size++;
    return idOf(this.#store, values.push(value) - 1);
  }

  /** Removes the entry with this id, and says whether there was one. */
  remove(id: number): boolean {
    const store = this.#store;
    const slot = slotOf(store, id);
    if (slot < 0) return false;
    this.#changes++;
    removeEntry(store.nodes, slot);
    store.values[slot] = undefined;
    if (--this.#size === 0) this.#kind = this.#custom;
    // Once a fifth of the slots are dead, the removals so far have paid for getting their memory back.
    if (store.values.length > 1.25 * this.#size + 64) this.#store = pack(store, this.#size);
    return true;
  }

  /** Removes the entries that `query` gives, and returns them. */
  removeOverlapping(start: C, end: C): Entry<V, C>[] {
    const entries = this.#entries(this.#cells("removeOverlapping", start, end));
    for (const { index } of entries) this.remove(index);
    return entries;
  }

  /** Removes every entry. Their ids stay retired. */
  clear(): void {
    this.#store = createStore(this.#options.compare as Compare, 0, nextId(this.#store));
    this.#kind = this.#custom;
    this.#size = 0;
    this.#changes++;
  }

  /** An independent tree with the same entries under the same ids. Values are not copied. */
  clone(): MutableIntervalTree<V, C> {
    const copy = new MutableIntervalTree<V, C>(this.#options);
    copy.#store = pack(this.#store, this.#size);
    copy.#kind = this.#kind;
    copy.#size = this.#size;
    return copy;
  }

  /** Whether an entry has this id. */
  has(id: number): boolean {
    return slotOf(this.#store, id) >= 0;
  }

  /** The value of the entry with this id. */
  get(id: number): V | undefined {
    const slot = slotOf(this.#store, id);
    return slot < 0 ? undefined : this.#store.values[slot];
  }

  /** The bounds of the entry with this id. */
  getInterval(id: number): Bounds<C> | undefined {
    const entry = this.#entryOf(id);
    return entry && { start: entry.start, end: entry.end };
  }

  /** The entries, ascending by start and then by id. */
  *[Symbol.iterator](): IterableIterator<Entry<V, C>> {
    const { nodes } = this.#store;
    const [changes, firstNewId] = [this.#changes, nextId(this.#store)];
    for (let cell = nextEntry(nodes, firstCell(nodes)); cell >= 0; cell = nextEntry(nodes, cell + 1)) {
      const [start, id] = [nodes.starts[cell], idAt(this.#store, cell)];
      yield this.#entry(cell);
      if (this.#changes === changes) continue;
      for (const later of idsAfter(this.#store, allCells(this.#store.nodes), start, id, firstNewId)) {
        const entry = this.#entryOf(later);
        if (entry) yield entry;
      }
      return;
    }
  }

  /** A static tree of the entries. Its indices number them in order of id. */
  toTree(): IntervalTree<V, C> {
    const entries = allIds(this.#store).map((id) => this.#entryOf(id) as Entry<V, C>);
    return IntervalTree.from(entries, this.#options);
  }

  /** The ids of the entries that overlap the query, in no particular order. */
  search(start: C, end: C): number[] {
    return toIds(this.#store, this.#cells("search", start, end));
  }

  /** Visits what `search` finds, allocating nothing. Stops when `visit` returns `false`; says whether it finished. */
  forEachOverlap(start: C, end: C, visit: (id: number) => unknown): boolean {
    requireFunction("forEachOverlap", "visit", visit);
    checkBounds("forEachOverlap", this.#kind, start, end);
    const { nodes } = this.#store;
    const closed = this.#closed;
    const changes = this.#changes;
    const firstNewId = nextId(this.#store);
    const from = this.#key(start);
    const to = this.#key(end);
    for (let cell = firstCell(nodes); ; cell++) {
      cell = nextOverlap(nodes, cell, from, to, closed, closed);
      if (cell < 0) return true;
      const entryStart = nodes.starts[cell];
      const id = idAt(this.#store, cell);
      if (visit(id) === false) return false;
      if (this.#changes === changes) continue;
      const cells = overlappingCells(this.#store.nodes, from, to, closed, closed);
      for (const later of idsAfter(this.#store, cells, entryStart, id, firstNewId)) {
        if (this.has(later) && visit(later) === false) return false;
      }
      return true;
    }
  }

  /** Tries the overlapping entries, in no particular order, and gives the first that `predicate` accepts. */
  find(start: C, end: C, predicate: (entry: Entry<V, C>) => unknown): Entry<V, C> | undefined {
    requireFunction("find", "predicate", predicate);
    checkBounds("find", this.#kind, start, end);
    let entry: Entry<V, C> | undefined;
    const isFinished = this.forEachOverlap(start, end, (id) => {
      entry = this.#entryOf(id) as Entry<V, C>;
      return !predicate(entry);
    });
    return isFinished ? undefined : entry;
  }

  /** The entries that overlap the query, ascending by start and then by id. */
  query(start: C, end: C): Entry<V, C>[] {
    return this.#entries(this.#cells("query", start, end));
  }

  /** How many entries overlap the query. */
  count(start: C, end: C): number {
    checkBounds("count", this.#kind, start, end);
    const { nodes } = this.#store;
    return countBelow(nodes, nodes.root, this.#key(start), this.#key(end), this.#closed, false);
  }

  /** Whether any entry overlaps the query. */
  overlaps(start: C, end: C): boolean {
    checkBounds("overlaps", this.#kind, start, end);
    const { nodes } = this.#store;
    return (
      nextOverlap(nodes, firstCell(nodes), this.#key(start), this.#key(end), this.#closed, this.#closed) >= 0
    );
  }

  /** A cursor for a series of queries. Each sees the tree as it is then. */
  cursor(): Cursor<V, C> {
    return { seek: (start, end) => this.query(start, end) };
  }

  /** The ids of the entries with `start <= point < end`, or `<= end` if closed, in no particular order. */
  stab(point: C): number[] {
    checkPoint("stab", this.#kind, point);
    const key = this.#key(point);
    return toIds(this.#store, overlappingCells(this.#store.nodes, key, key, this.#closed, true));
  }

  /** The `count` entries nearest to `point`, by the gap to their nearer end (0 inside), then by id. */
  nearest(point: C, options: NearestOptions = {}): Entry<V, C>[] {
    const count = nearestCount(options);
    checkPoint("nearest", this.#kind, point);
    const [before, after] = neighbours(this.#store.nodes, this.#key(point), count);
    return this.#kind
      ? mergeByGap(this.#kind, point, count, this.#entries(before), this.#entries(after))
      : [];
  }

  /** `count` for each query from `starts[i]` to `ends[i]`. */
  countMany(starts: ArrayLike<C>, ends: ArrayLike<C>, out?: Uint32Array): Uint32Array {
    const counts = countsArray(this.#checkMany("countMany", starts, ends), out);
    for (let i = 0; i < counts.length; i++) counts[i] = this.count(starts[i], ends[i]);
    return counts;
  }

  /** `search` for each query from `starts[i]` to `ends[i]`. Ids can pass 2^32, so they come as doubles. */
  searchMany(starts: ArrayLike<C>, ends: ArrayLike<C>): BatchResult<Float64Array> {
    const offsets = new Uint32Array(this.#checkMany("searchMany", starts, ends) + 1);
    this.countMany(starts, ends, offsets.subarray(1));
    const indices = new Float64Array(toOffsets(offsets));
    for (let i = 0; i < starts.length; i++) indices.set(this.search(starts[i], ends[i]), offsets[i]);
    return { offsets, indices };
  }

  /** The length that at least one entry covers. Like the methods below, it goes through `toTree`. */
  coverage(): Length<C> {
    return this.toTree().coverage();
  }

  /** The longest runs that the same number of entries cover, ascending. Gaps and single points are left out. */
  depth(): DepthRun<C>[] {
    return this.toTree().depth();
  }

  /** A static tree, without values, in which entries that overlap or touch are joined. */
  merged(): IntervalTree<undefined, C> {
    return this.toTree().merged();
  }

  /** The lengths that either tree covers, and that both cover. */
  unionAndIntersect(other: { merged(): IntervalTree<undefined, C> }): UnionAndIntersect<C> {
    return this.toTree().unionAndIntersect(other);
  }

  /** The ids of each two entries that overlap, once, the lower first, as of when the iteration starts. */
  *overlappingPairs(): IterableIterator<[number, number]> {
    const ids = allIds(this.#store);
    for (const [a, b] of this.toTree().overlappingPairs()) yield [ids[a], ids[b]];
  }

  // Numbers and times are held as doubles; `bigint`s need the other kind of store.
  #adopt(kind: Kind<C>): void {
    const compare = (kind === NUMBERS || kind === DATES ? undefined : kind.compare) as Compare;
    const { nodes } = this.#store;
    if (compare !== nodes.compare)
      this.#store = createStore(compare, nodes.leaves.length, nextId(this.#store));
    this.#kind = kind;
  }

  #key(coordinate: C): Key {
    return this.#kind === DATES ? DATES.key(coordinate as Date) : (coordinate as Key);
  }

  #coordinate(key: Key): C {
    return (this.#kind === DATES ? DATES.coordinate(key) : key) as C;
  }

  #checkMany(caller: string, starts: ArrayLike<C>, ends: ArrayLike<C>): number {
    const length = lengthOf(caller, "ends", ends, lengthOf(caller, "starts", starts));
    for (let i = 0; i < length; i++) checkBounds(caller, this.#kind, starts[i], ends[i], i);
    return length;
  }

  #cells(caller: string, start: C, end: C): number[] {
    checkBounds(caller, this.#kind, start, end);
    return overlappingCells(this.#store.nodes, this.#key(start), this.#key(end), this.#closed, this.#closed);
  }

  #entry(cell: number): Entry<V, C> {
    const { nodes, values } = this.#store;
    return {
      index: idAt(this.#store, cell),
      start: this.#coordinate(nodes.starts[cell]),
      end: this.#coordinate(nodes.ends[cell]),
      value: values[nodes.refs[cell]] as V,
    };
  }

  #entryOf(id: number): Entry<V, C> | undefined {
    const slot = slotOf(this.#store, id);
    return slot < 0 ? undefined : this.#entry(cellOf(this.#store.nodes, slot));
  }

  #entries(cells: number[]): Entry<V, C>[] {
    const entries = new Array<Entry<V, C>>(cells.length);
    for (let i = 0; i < cells.length; i++) entries[i] = this.#entry(cells[i]);
    return entries;
  }
}
