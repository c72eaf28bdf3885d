import type { Store } from "./store.ts";

/** The id of a slot. */
export function idOf({ packedIds, idOffset }: Store<unknown>, slot: number): number {
  return slot < packedIds.length ? packedIds[slot] : slot + idOffset;
}

/** The slot of the entry with this id, or -1. */
export function slotOf(store: Store<unknown>, id: number): number {
  if (!Number.isInteger(id)) return -1;
  const { packedIds, idOffset, values, nodes } = store;
  const slot = id - idOffset < packedIds.length ? lastAtMost(packedIds, id) : id - idOffset;
  return slot < values.length && idOf(store, slot) === id && nodes.leaves[slot] >= 0 ? slot : -1;
}

// Or 0, if there is none. Branch-free, since ids are mostly looked up in no order.
function lastAtMost(ids: Float64Array, id: number): number {
  let slot = 0;
  for (let length = ids.length; length > 1; length -= length >> 1)
    slot += (0 - +(ids[slot + (length >> 1)] <= id)) & (length >> 1);
  return slot;
}

/** The id that the next entry gets. */
export function nextId({ values, idOffset }: Store<unknown>): number {
  return values.length + idOffset;
}

/** The id of the entry in a cell. */
export function idAt(store: Store<unknown>, cell: number): number {
  return idOf(store, store.nodes.refs[cell]);
}

/** Replaces each cell by its id. */
export function toIds(store: Store<unknown>, cells: number[]): number[] {
  for (let i = 0; i < cells.length; i++) cells[i] = idAt(store, cells[i]);
  return cells;
}

/** The ids of all the entries, ascending. */
export function allIds(store: Store<unknown>): number[] {
  const ids: number[] = [];
  for (let slot = 0; slot < store.values.length; slot++) {
    if (store.nodes.leaves[slot] >= 0) ids.push(idOf(store, slot));
  }
  return ids;
}
