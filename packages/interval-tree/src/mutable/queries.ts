// The checked queries that make no list of entries.
import { checkFunction } from "@ulpwise/tooling/checks";
import { checkBounds, checkPoint } from "../arguments.ts";
import type { Entry, QueryBound } from "../types.ts";
import { toIds } from "./ids.ts";
import { countBelow, firstCell, nextOverlap, overlappingCells } from "./scan.ts";
import { entryOf, type State, storeKey } from "./state.ts";
import { visitOverlaps } from "./walks.ts";

/** How many entries overlap a query. */
export function count<C>(state: State<unknown, C>, start: QueryBound<C>, end: QueryBound<C>): number {
  checkBounds("count", state.kind, start, end);
  const { nodes } = state.store;
  return countBelow(nodes, nodes.root, storeKey(state, start), storeKey(state, end), state.closed, false);
}

/** Whether any entry overlaps a query. */
export function overlaps<C>(state: State<unknown, C>, start: QueryBound<C>, end: QueryBound<C>): boolean {
  const { store, kind, closed } = state;
  checkBounds("overlaps", kind, start, end);
  const from = storeKey(state, start);
  const to = storeKey(state, end);
  return nextOverlap(store.nodes, firstCell(store.nodes), from, to, closed, closed) >= 0;
}

/** The ids of the entries that hold a point. */
export function stab<C>(state: State<unknown, C>, point: C): number[] {
  checkPoint("stab", state.kind, point);
  const key = storeKey(state, point);
  return toIds(state.store, overlappingCells(state.store.nodes, key, key, state.closed, true));
}

/** The first overlapping entry that `predicate` accepts. */
export function find<V, C>(
  state: State<V, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
  predicate: (entry: Entry<V, C>) => unknown,
): Entry<V, C> | undefined {
  checkFunction("find", "predicate", predicate);
  checkBounds("find", state.kind, start, end);
  let entry: Entry<V, C> | undefined;
  const isFinished = visitOverlaps(state, start, end, (id) => {
    entry = entryOf(state, id) as Entry<V, C>;
    return !predicate(entry);
  });
  return isFinished ? undefined : entry;
}
