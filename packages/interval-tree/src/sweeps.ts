// The queries that pass once over intervals in order of start. Both trees answer them here. They ask of
// `compare` only whether it is negative, as the trees do, so one that never gives 0 serves too.
import { checkNumber, checkType, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { checkBounds, distanceOf } from "./arguments.ts";
import { isOpenEnd, type Kind, kept } from "./coordinates.ts";
import type { Bounds, DepthRun, Length, MergeOptions, QueryBound, UnionAndIntersect } from "./types.ts";

/** Intervals in order of start. Their bounds are keys of type `K`, which may be cheaper than coordinates. */
export interface Sorted<C, K = unknown> {
  readonly kind: Kind<C>;
  readonly size: number;
  startAt(i: number): K;
  endAt(i: number): K;
  /** The ends in their own order, where that is at hand. */
  sortedEnds?(): (i: number) => K;
  compare(a: K, b: K): number;
  coordinate(key: K): C;
}

// Intervals that are in order of start, each cut to the window if there is one. They must all reach it.
function sortedOf<C>(kind: Kind<C>, list: Bounds<C>[], window?: Bounds<C>): Sorted<C, C> {
  const { compare } = kind;
  return {
    kind,
    size: list.length,
    startAt: (i) => (window && compare(list[i].start, window.start) < 0 ? window.start : list[i].start),
    endAt: (i) => (window && compare(window.end, list[i].end) < 0 ? window.end : list[i].end),
    compare,
    coordinate: (bound) => kept(bound, kind.name === "custom"),
  };
}

/** The entries of a tree cut to a window, or `all` of them if neither of its bounds is given. */
export function within<C>(
  caller: string,
  tree: { query(start: C, end: C): Bounds<C>[] },
  kind: Kind<C>,
  window: QueryBound<C>[],
  all: () => Sorted<C>,
): Sorted<C> {
  const [start, end] = window as C[];
  if (start === undefined && end === undefined) return all();
  return sortedOf(checkBounds(caller, kind, start, end), tree.query(start, end), { start, end });
}

// Visits the pieces that are left of the intervals, ascending. `isNear` says whether one that starts at or after
// the end of a piece joins it; without it, only those that overlap as half-open intervals are joined.
function forEachPiece<C, K>(
  { size, startAt, endAt, compare, coordinate }: Sorted<C, K>,
  isNear: ((end: K, start: K) => boolean) | undefined,
  visit: (start: C, end: C) => void,
): void {
  for (let i = 0; i < size; ) {
    const start = startAt(i);
    let end = endAt(i);
    while (++i < size && (compare(startAt(i), end) < 0 || isNear?.(end, startAt(i)))) {
      const next = endAt(i);
      if (compare(end, next) < 0) end = next;
      // An empty interval at the start of a piece overlaps nothing in it.
      else if (!isNear && !(compare(start, next) < 0)) visit(coordinate(next), coordinate(next));
    }
    visit(coordinate(start), coordinate(end));
  }
}

function touches<C, K>({ compare }: Sorted<C, K>): (end: K, start: K) => boolean {
  return (end, start) => !(compare(end, start) < 0);
}

/** The starts and ends of the pieces that `merged` gives. */
export function mergedBounds<C, K>(
  sorted: Sorted<C, K>,
  closed: boolean,
  options: MergeOptions<C>,
): [C[], C[]] {
  if (typeof options !== "object") throw wrongType("merged", "options", "an object", options, "Use { gap }");
  const { gap = 0, touching = true } = options ?? {};
  if (typeof gap !== "bigint") checkNumber("merged", "gap", gap);
  checkType("merged", "touching", touching, "boolean");
  if (!(gap >= 0)) throw outOfRange("merged", "gap", "0 or more", gap);
  if (gap > 0 && !touching) throw outOfRange("merged", "gap", "0 where touching is false", gap);

  let isNear = touching || closed ? touches(sorted) : undefined;
  if (gap > 0) {
    const { compare, coordinate } = sorted;
    const distance = distanceOf("merged", sorted.kind);
    isNear = (end, start) =>
      !(compare(end, start) < 0) || distance(coordinate(end), coordinate(start)) <= gap;
  }
  const [starts, ends]: C[][] = [[], []];
  forEachPiece(sorted, isNear, (start, end) => {
    starts.push(start);
    ends.push(end);
  });
  return [starts, ends];
}

/** The length that at least one of the intervals covers. */
export function coveredLength<C, K>(caller: string, sorted: Sorted<C, K>): Length<C> {
  const distance = distanceOf(caller, sorted.kind);
  // Of the type that `distance` gives, except that an open end makes it `Infinity`.
  let total: number | undefined;
  forEachPiece(sorted, touches(sorted), (start, end) => {
    if (total === Infinity || (start === end && isOpenEnd(start))) return;
    const length = distance(start, end) as number;
    total = total === undefined || length === Infinity ? length : total + length;
  });
  return (total ?? (sorted.kind.name === "bigint" ? 0n : 0)) as Length<C>;
}

/** The longest runs of equal depth, above zero, ascending. */
export function depthRuns<C, K>(sorted: Sorted<C, K>): DepthRun<C>[] {
  const { size, startAt, compare, coordinate } = sorted;
  const endAt = sorted.sortedEnds?.() ?? sortEnds(sorted);
  const runs: DepthRun<C>[] = [];
  for (let started = 0, ended = 0, depth = 0, since: K | undefined; ended < size; ) {
    const key =
      started < size && compare(startAt(started), endAt(ended)) < 0 ? startAt(started++) : endAt(ended++);
    while (started < size && !(compare(key, startAt(started)) < 0)) started++;
    while (ended < size && !(compare(key, endAt(ended)) < 0)) ended++;
    if (started - ended === depth) continue;
    if (depth > 0) runs.push({ start: coordinate(since as K), end: coordinate(key), depth });
    depth = started - ended;
    since = key;
  }
  return runs;
}

function sortEnds<C, K>({ size, endAt, compare }: Sorted<C, K>): (i: number) => K {
  const ends = Array.from({ length: size }, (_, i) => endAt(i)).sort(compare);
  return (i) => ends[i];
}

/** A merged tree, from this copy of the package or another. */
interface Merged<C> extends Iterable<Bounds<C>> {
  readonly size: number;
  readonly treeState?: { readonly kind: Kind<C> };
}

/** The lengths that some intervals or another tree cover, and that both cover. */
export function unionAndIntersect<C, K>(
  mine: Sorted<C, K>,
  other: { merged(): unknown },
): UnionAndIntersect<C> {
  const caller = "unionAndIntersect";
  const theirs = other?.merged?.() as Merged<C>;
  const theirKind = theirs?.treeState?.kind;
  const isFree = !mine.size || mine.kind.isUnsettled;
  if (!theirKind || !(isFree || !theirs.size || theirKind.isUnsettled || theirKind.name === mine.kind.name))
    throw wrongType(caller, "other", "a tree with coordinates of the same kind", other);
  const kind = isFree && theirs.size ? theirKind : mine.kind;

  const pieces = [...theirs];
  forEachPiece(mine, touches(mine), (start, end) => pieces.push({ start, end }));
  pieces.sort((a, b) => kind.compare(a.start, b.start));
  const both = sortedOf(kind, pieces);
  const shared = depthRuns(both).filter(({ depth }) => depth > 1);
  return { union: coveredLength(caller, both), intersect: coveredLength(caller, sortedOf(kind, shared)) };
}
