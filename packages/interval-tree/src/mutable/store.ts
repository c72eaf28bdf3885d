import { type Compare, createNodes, GROWTH, type Nodes } from "./nodes.ts";

/**
 * The entries of a mutable tree. Each insertion takes the next id and the next slot, so slots are in order
 * of id. A removal leaves its slot dead until `pack` numbers the live ones afresh; ids never change.
 */
export interface Store<V> {
  readonly nodes: Nodes;
  /** By slot. Its length is the number of slots, dead ones included. */
  readonly values: (V | undefined)[];
  /** The ids of the slots that were there at the last packing. */
  readonly packedIds: Float64Array;
  /** The id of each later slot is this much greater than the slot. */
  readonly idOffset: number;
  /** How many walks need the store to stay as it is. While there are any, a change goes to a copy. */
  readers: number;
}

/** The cells used in each node of a packed tree. The rest take insertions without splitting. */
export const PACKED = 26;

/** How many nodes to make room for. */
export function nodesFor(entries: number): number {
  return Math.ceil((entries / (PACKED - 1)) * GROWTH) + 1;
}

/** An empty store whose first id will be `firstId`. */
export function createStore<V>(compare: Compare, capacity: number, firstId: number): Store<V> {
  const nodes = createNodes(compare, nodesFor(capacity), capacity);
  return { nodes, values: [], packedIds: new Float64Array(0), idOffset: firstId, readers: 0 };
}

/** A store from which nothing was removed, with other ids: ascending, and all below `nextId`. */
export function withIds<V>({ nodes, values }: Store<V>, ids: number[], nextId: number): Store<V> {
  return { nodes, values, packedIds: Float64Array.from(ids), idOffset: nextId - ids.length, readers: 0 };
}
