import { lengthOf } from "@ulpwise/tooling/checks";
import { checkBounds, checkPoint, customKind } from "../arguments.ts";
import { type Kind, keyOf, NUMBERS } from "../coordinates.ts";
import type { Columns } from "../items.ts";
import type { Target } from "../nearest.ts";
import type { Sorted } from "../sweeps.ts";
import type { Entry, QueryBound, TreeOptions } from "../types.ts";
import { keyAt, rank } from "./axis.ts";
import { build } from "./build.ts";
import { sortEnds } from "./count.ts";
import { encode } from "./keys.ts";
import { endAt, indexAt, type Layout } from "./layout.ts";
import { neighbours } from "./neighbours.ts";
import { allReaching } from "./walk.ts";

/** All that a static tree holds. The layout knows only keys and indices; this file turns them into entries. */
export interface State<V, C> {
  readonly layout: Layout;
  readonly kind: Kind<C>;
  readonly values: V[] | undefined;
  /** With `compare`, the starts and then the ends as given: coordinates that compare equal may still differ. */
  readonly given: C[] | undefined;
}

/** The state over a layout, with a copy of the values. */
export function stateOver<V, C>(
  caller: string,
  layout: Layout,
  kind: Kind<C>,
  values?: ArrayLike<V>,
  given?: C[],
): State<V, C> {
  if (values !== undefined) lengthOf(caller, "values", values, layout.size);
  return { layout, kind, values: values && Array.from(values), given };
}

/** Checks and indexes a list of intervals. */
export function createState<V, C>(
  caller: string,
  options: TreeOptions<C>,
  starts: ArrayLike<C>,
  ends: ArrayLike<C>,
  values?: ArrayLike<V>,
): State<V, C> {
  const custom = customKind(caller, options);
  const [kind, keys] = encode(caller, custom, starts, ends);
  const given = custom && [...Array.from(starts), ...Array.from(ends)];
  return stateOver(caller, build(keys[0], keys[1], options.closed ?? false), kind, values, given);
}

/** The same for columns, whose values take no memory if there are none. */
export function stateOf<V, C>(
  caller: string,
  options: TreeOptions<C>,
  [starts, ends, values]: Columns<V, C>,
): State<V, C> {
  return createState(
    caller,
    options,
    starts,
    ends,
    values.some((value) => value !== undefined) ? values : undefined,
  );
}

/** The entry at a position. */
export function entryAt<V, C>({ layout, kind, values, given }: State<V, C>, position: number): Entry<V, C> {
  const index = indexAt(layout, position);
  return {
    index,
    start: given ? given[index] : kind.coordinate(keyAt(layout.byStart, position)),
    end: given ? given[index + layout.size] : kind.coordinate(endAt(layout, position)),
    value: values?.[index] as V,
  };
}

/** Checks a query, and gives how many entries start in time for it. */
export function limitOf<C>(
  caller: string,
  { layout, kind }: State<unknown, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
): number {
  checkBounds(caller, kind, start, end);
  return rank(layout.byStart, keyOf(kind, end), layout.closed);
}

/** Checks a query, and gives the entries that overlap it, in order. */
export function overlapping<V, C>(
  caller: string,
  state: State<V, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
): Entry<V, C>[] {
  const { layout, kind } = state;
  const positions = allReaching(
    layout,
    limitOf(caller, state, start, end),
    keyOf(kind, start),
    layout.closed,
  );
  return positions.reverse().map((position) => entryAt(state, position));
}

/** Checks the point of `nearest`, or the interval of `nearestTo`. */
export function targetOf<V, C>(
  state: State<V, C>,
  start: QueryBound<C>,
  end: QueryBound<C>,
  isPoint: boolean,
): Target<V, C> {
  const { layout, kind } = state;
  return {
    kind: isPoint ? checkPoint("nearest", kind, start as C) : checkBounds("nearestTo", kind, start, end),
    start: start as C,
    end: end as C,
    nearestOn: (side, count) =>
      neighbours(layout, keyOf(kind, start), keyOf(kind, end), isPoint, side, count).map((position) =>
        entryAt(state, position),
      ),
  };
}

/** All the entries, for a sweep. */
export function allSorted<C>({ layout, kind }: State<unknown, C>): Sorted<C, number> {
  return {
    kind,
    size: layout.size,
    startAt: (i) => keyAt(layout.byStart, i),
    endAt: (i) => endAt(layout, i),
    sortedEnds() {
      const { keys } = sortEnds(layout).byEnd;
      return (i) => keys[i];
    },
    compare: NUMBERS.compare,
    coordinate: kind.coordinate,
  };
}
