import type { Side } from "../nearest.ts";
import { keyAt, rank } from "./axis.ts";
import { pointsAt, sortEnds } from "./count.ts";
import { endAt, indexAt, type Layout } from "./layout.ts";
import { allReaching, lastReaching } from "./walk.ts";

// Up to this many entries beyond those asked for are simply listed and sorted.
const BLOCK = 64;

/** The positions of the `count` nearest entries on one side of the keys `from` and `to`, in order. */
export function neighbours(
  layout: Layout,
  from: number,
  to: number,
  isPoint: boolean,
  side: Side,
  count: number,
): number[] {
  const { byStart, byEnd, size, closed } = sortEnds(layout);
  const limit = rank(byStart, to, closed || isPoint);
  if (side === "after") {
    const after: number[] = [];
    for (let position = limit; position < size && after.length < count; position++) after.push(position);
    return after;
  }
  // Empty entries at an empty query end too soon, but they also start too late, which counts first.
  const ended = rank(byEnd, from, !closed) - (from === to && !isPoint ? pointsAt(layout, from) : 0);
  if (side === "before") return ended ? lastToEnd(layout, limit, ended, count) : [];
  const overlapping =
    limit - ended < count + BLOCK
      ? allReaching(layout, limit, from, closed)
      : firstByIndex(layout, limit, from, closed, count);
  return overlapping.sort((a, b) => indexAt(layout, a) - indexAt(layout, b)).slice(0, count);
}

// Of the `ended` entries before position `inTime` that end first, the `count` that end last.
function lastToEnd(layout: Layout, inTime: number, ended: number, count: number): number[] {
  const { byStart, byEnd } = layout;
  const leastEnd = keyAt(byEnd, Math.max(0, ended - count));
  const greatestEnd = keyAt(byEnd, ended - 1);
  const limit = Math.min(inTime, rank(byStart, greatestEnd, true));
  const isFew = limit - rank(byEnd, leastEnd, false) < count + BLOCK;
  const reaching = allReaching(layout, limit, leastEnd, isFew);
  const tied = isFew ? [] : firstByIndex(layout, limit, leastEnd, true, count + reaching.length);
  return reaching
    .concat(tied.filter((position) => endAt(layout, position) === leastEnd))
    .filter((position) => endAt(layout, position) <= greatestEnd)
    .sort((a, b) => endAt(layout, b) - endAt(layout, a) || indexAt(layout, a) - indexAt(layout, b))
    .slice(0, count);
}

// A binary tree over blocks of positions, with each node's least index. The children of n are 2n and 2n + 1.
function leastIndices(layout: Layout): Int32Array {
  let leaves = 1;
  while (leaves * BLOCK < layout.size) leaves *= 2;
  const least = new Int32Array(2 * leaves).fill(layout.size);
  for (let position = 0; position < layout.size; position++) {
    const index = indexAt(layout, position);
    for (let node = leaves + ((position / BLOCK) | 0); node && index < least[node]; node >>= 1)
      least[node] = index;
  }
  return least;
}

// Positions before `limit` that reach `key`, among them the `count` of least index. Deep in a nest very many
// entries are equally near, and branch and bound finds the first without visiting the rest.
function firstByIndex(
  layout: Layout,
  limit: number,
  key: number,
  inclusive: boolean,
  count: number,
): number[] {
  layout.leastIndices ??= leastIndices(layout);
  const least = layout.leastIndices;
  const found: number[] = [];
  let bound = Infinity;
  const visit = (node: number, first: number, span: number): void => {
    let position = lastReaching(layout, Math.min(first + span, limit), key, inclusive);
    if (position < first || least[node] > bound) return;
    if (span > BLOCK) {
      const better = +(least[2 * node + 1] < least[2 * node]);
      for (const side of [better, 1 - better]) visit(2 * node + side, first + (side * span) / 2, span / 2);
      return;
    }
    for (; position >= first; position = lastReaching(layout, position, key, inclusive)) {
      if (indexAt(layout, position) < bound) found.push(position);
    }
    // Sorting waits until the list has doubled, but for the first bound.
    if (found.length >= (bound < Infinity ? 2 : 1) * count) {
      found.sort((a, b) => indexAt(layout, a) - indexAt(layout, b)).length = count;
      bound = indexAt(layout, found[count - 1]);
    }
  };
  visit(1, 0, (least.length / 2) * BLOCK);
  return found;
}
