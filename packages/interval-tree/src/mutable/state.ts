import { lengthOf } from "@ulpwise/tooling/checks";
import { checkBounds, checkPoint } from "../arguments.ts";
import { DATES, type Kind, keyOf, NUMBERS, unsettled } from "../coordinates.ts";
import type { Columns } from "../items.ts";
import type { Target } from "../nearest.ts";
import type { Sorted } from "../sweeps.ts";
import type { Entry, QueryBound } from "../types.ts";
import { cellOf, insertEntry, removeEntry } from "./edit.ts";
import { idAt, idOf, nextId, slotOf } from "./ids.ts";
import { neighbours } from "./neighbours.ts";
import type { Compare, Key } from "./nodes.ts";
import { pack } from "./pack.ts";
import { allCells, overlappingCells } from "./scan.ts";
import { createStore, type Store } from "./store.ts";

/** All that a mutable tree holds. The store knows only keys; this file turns them into entries and back. */
export interface State<V, C> {
  readonly closed: boolean;
  /** Without `compare`, the first finite bound settles it, until the tree is empty again. */
  kind: Kind<C>;
  store: Store<V>;
  size: number;
  /** How often the tree has changed, by which a walk knows to find its place again. */
  changes: number;
}

/** The state of an empty tree. */
export function createState<V, C>(
  custom: Kind<C> | undefined,
  closed: boolean,
  capacity: number,
): State<V, C> {
  const store = createStore<V>(custom?.compare as Compare, capacity, 0);
  return { closed, kind: custom ?? unsettled(), store, size: 0, changes: 0 };
}

/** The key of a coordinate that has been checked. */
export function storeKey<C>({ kind, store }: State<unknown, C>, coordinate: QueryBound<C>): Key {
  return store.nodes.compare ? (coordinate as Key) : keyOf(kind, coordinate);
}

function coordinateOf<C>(kind: Kind<C>, key: Key): C {
  return (kind === DATES ? DATES.coordinate(key) : key) as C;
}

// Numbers and times are held as doubles; `bigint`s need the other kind of store.
function settle<V, C>(state: State<V, C>, kind: Kind<C>): void {
  const compare = (kind === NUMBERS || kind === DATES ? undefined : kind.compare) as Compare;
  const { store, size } = state;
  if (compare !== store.nodes.compare)
    state.store = size
      ? pack(store, size, compare)
      : createStore(compare, store.nodes.leaves.length, nextId(store));
  state.kind = kind;
}

function unsettle<V, C>(state: State<V, C>): void {
  if (state.kind.name !== "custom") state.kind = unsettled();
}

function packed<V, C>({ store, size }: State<V, C>): Store<V> {
  return pack(store, size, store.nodes.compare);
}

/** Checks and adds an entry, and gives its id. An error calls it interval number `entry`. */
export function insert<V, C>(
  caller: string,
  state: State<V, C>,
  start: C,
  end: C,
  value?: V,
  entry?: number,
): number {
  const kind = checkBounds(caller, state.kind, start, end, entry);
  if (kind !== state.kind) settle(state, kind);
  if (state.store.readers) state.store = packed(state);
  const { store } = state;
  const { nodes, values } = store;
  state.changes++;
  insertEntry(nodes, storeKey(state, start), storeKey(state, end), values.length);
  state.size++;
  return idOf(store, values.push(value) - 1);
}

/** Checks and adds a list of entries. */
export function insertAll<V, C>(
  caller: string,
  state: State<V, C>,
  [starts, ends, values]: Columns<V, C>,
): void {
  for (let i = 0; i < starts.length; i++) insert(caller, state, starts[i], ends[i], values[i], i);
}

/** Removes the entry with this id, and says whether there was one. */
export function remove<V, C>(state: State<V, C>, id: number): boolean {
  if (state.store.readers && slotOf(state.store, id) >= 0) state.store = packed(state);
  const { store } = state;
  const slot = slotOf(store, id);
  if (slot < 0) return false;
  state.changes++;
  removeEntry(store.nodes, slot);
  store.values[slot] = undefined;
  if (--state.size === 0) unsettle(state);
  // Once a fifth of the slots are dead, the removals so far have paid for getting their memory back.
  if (store.values.length > 1.25 * state.size + 64) state.store = packed(state);
  return true;
}

/** Removes every entry. */
export function clear<V, C>(state: State<V, C>): void {
  state.store = createStore(state.store.nodes.compare, 0, nextId(state.store));
  state.size = 0;
  state.changes++;
  unsettle(state);
}

/** Makes `copy` hold what `state` does. */
export function copyInto<V, C>(copy: State<V, C>, state: State<V, C>): void {
  copy.store = packed(state);
  copy.kind = state.kind;
  copy.size = state.size;
}

/** The entry in a cell. */
export function entryAt<V, C>({ kind, store }: State<V, C>, cell: number): Entry<V, C> {
  const { nodes, values } = store;
  return {
    index: idAt(store, cell),
    start: coordinateOf(kind, nodes.starts[cell]),
    end: coordinateOf(kind, nodes.ends[cell]),
    value: values[nodes.refs[cell]] as V,
  };
}

/** The entry with this id. */
export function entryOf<V, C>(state: State<V, C>, id: number): Entry<V, C> | undefined {
  const slot = slotOf(state.store, id);
  return slot < 0 ? undefined : entryAt(state, cellOf(state.store.nodes, slot));
}

function entriesAt<V, C>(state: State<V, C>, cells: number[]): Entry<V, C>[] {
  const entries = new Array<Entry<V, C>>(cells.length);
  for (let i = 0; i < cells.length; i++) entries[i] = entryAt(state, cells[i]);
  return entries;
}

/** Checks a query, and gives the cells of the entries that overlap it, in order. */
export function cellsOver<C>(
  caller: string,
  state: State<unknown, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
): number[] {
  const { kind, store, closed } = state;
  checkBounds(caller, kind, start, end);
  return overlappingCells(store.nodes, storeKey(state, start), storeKey(state, end), closed, closed);
}

/** Checks a query, and gives the entries that overlap it, in order. */
export function overlapping<V, C>(
  caller: string,
  state: State<V, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
): Entry<V, C>[] {
  return entriesAt(state, cellsOver(caller, state, start, end));
}

/** Checks a batch of queries, and gives their number. */
export function checkMany<C>(
  caller: string,
  kind: Kind<C>,
  starts: ArrayLike<C>,
  ends: ArrayLike<C>,
): number {
  const length = lengthOf(caller, "ends", ends, lengthOf(caller, "starts", starts));
  for (let i = 0; i < length; i++) checkBounds(caller, kind, starts[i], ends[i], i);
  return length;
}

/** Checks the point of `nearest`, or the interval of `nearestTo`. */
export function targetOf<V, C>(
  state: State<V, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
  isPoint: boolean,
): Target<V, C> {
  const { kind, store, closed } = state;
  return {
    kind: isPoint ? checkPoint("nearest", kind, start as C) : checkBounds("nearestTo", kind, start, end),
    start: start as C,
    end: end as C,
    nearestOn(side, count) {
      const [from, to] = [storeKey(state, start), storeKey(state, end)];
      return entriesAt(state, neighbours(store.nodes, from, to, closed, closed || isPoint, side, count));
    },
  };
}

/** All the entries, for a sweep. */
export function allSorted<C>({ kind, store: { nodes } }: State<unknown, C>): Sorted<C, Key> {
  const cells = allCells(nodes);
  return {
    kind,
    size: cells.length,
    startAt: (i) => nodes.starts[cells[i]],
    endAt: (i) => nodes.ends[cells[i]],
    compare: nodes.compare ?? NUMBERS.compare,
    coordinate: (key) => coordinateOf(kind, key),
  };
}
