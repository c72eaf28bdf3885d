// The walks that call back or yield, so that the tree may change under them.
import type { Entry, QueryBound } from "../types.ts";
import { idAt, nextId } from "./ids.ts";
import type { Key } from "./nodes.ts";
import { firstCell, firstEntryWhere, nextEntry, nextOverlap, precedes } from "./scan.ts";
import { entryAt, type State, storeKey } from "./state.ts";
import type { Store } from "./store.ts";

// Where a walk goes on after a change: the first entry that follows this start and id, or -1.
function cellAfterEntry(store: Store<unknown>, start: Key, id: number): number {
  const { compare, starts } = store.nodes;
  return firstEntryWhere(store.nodes, (cell) =>
    precedes(compare, start, starts[cell], idAt(store, cell) > id),
  );
}

/** The entries in order, without those that are inserted meanwhile or removed before their turn. */
export function* entriesOf<V, C>(state: State<V, C>): Generator<Entry<V, C>, void> {
  const firstNewId = nextId(state.store);
  for (let cell = nextEntry(state.store.nodes, firstCell(state.store.nodes)); cell >= 0; ) {
    const { store, changes } = state;
    const start = store.nodes.starts[cell];
    const id = idAt(store, cell);
    if (id < firstNewId) yield entryAt(state, cell);
    cell =
      state.changes === changes ? nextEntry(store.nodes, cell + 1) : cellAfterEntry(state.store, start, id);
  }
}

/** Visits the ids of those of `entriesOf` that overlap a checked query, until `visit` returns `false`. */
export function visitOverlaps<C>(
  state: State<unknown, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
  visit: (id: number) => unknown,
): boolean {
  const { closed } = state;
  const from = storeKey(state, start);
  const to = storeKey(state, end);
  let { store, changes } = state;
  const firstNewId = nextId(store);
  for (let cell = firstCell(store.nodes); ; ) {
    cell = nextOverlap(store.nodes, cell, from, to, closed, closed);
    if (cell < 0) return true;
    const entryStart = store.nodes.starts[cell];
    const id = idAt(store, cell++);
    if (id < firstNewId && visit(id) === false) return false;
    if (state.changes === changes) continue;
    ({ store, changes } = state);
    cell = cellAfterEntry(store, entryStart, id);
    if (cell < 0) return true;
  }
}

/** The ids of each two entries that overlap, the lower first, as they are when the first pair is asked for. */
export function* pairsOf<C>({ store, closed }: State<unknown, C>): Generator<[number, number], void> {
  const { nodes } = store;
  const { starts, ends } = nodes;
  store.readers++;
  try {
    for (let a = nextEntry(nodes, firstCell(nodes)); a >= 0; a = nextEntry(nodes, a + 1)) {
      const id = idAt(store, a);
      for (let b = a; ; ) {
        b = nextOverlap(nodes, b + 1, starts[a], ends[a], closed, closed);
        if (b < 0) break;
        const other = idAt(store, b);
        yield other < id ? [other, id] : [id, other];
      }
    }
  } finally {
    store.readers--;
  }
}
