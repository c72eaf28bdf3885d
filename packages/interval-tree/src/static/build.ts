import type { Keys } from "./axis.ts";
import { type Layout, layOut } from "./layout.ts";
import { placeRecords } from "./records.ts";

// Entries within this many links of a root need no jump, and on most data that is nearly all of them.
const SHALLOW = 4;

/** Indexes intervals whose keys have been checked. */
export function build(starts: Keys, ends: Keys, closed: boolean): Layout {
  const size = starts.length;
  const found = { points: 0, signed: true, unsigned: true };
  survey(starts, ends, found);
  const points = closed ? 0 : found.points;
  // Two entries to a bucket. Points take memory of their own, which the tables give up.
  const buckets = (size >> 1) - (points >> 2) + 1;
  const layout = layOut([found.signed ? 0 : found.unsigned ? 1 : 2, size, points, buckets], closed);
  if (size) placeRecords(layout, layout.byStart, starts, ends, 0, 0);
  link(layout);
  return layout;
}

// Counts the empty entries, and finds which 32-bit integers can hold every key. Nothing follows the loop,
// since V8 would compile that before it had ever run, and throw the code away at the end of each call.
function survey(
  starts: Keys,
  ends: Keys,
  found: { points: number; signed: boolean; unsigned: boolean },
): void {
  for (let i = 0; i < starts.length; i++) {
    const start = starts[i];
    const end = ends[i];
    if (start === end) found.points++;
    if (start > 0 && (start | 0) === start && (end | 0) === end) continue;
    found.signed &&= Object.is(start | 0, start) && Object.is(end | 0, end);
    found.unsigned &&= Object.is(start >>> 0, start) && Object.is(end >>> 0, end);
  }
}

// Linear, because the chain of links from the latest position is a stack that each position enters once.
function link({ size, keys, stride, words, width, jumps, byEnd }: Layout): void {
  // Up to `SHALLOW`, a level is a depth, and jumps end at that depth. A jump of level `SHALLOW + k` spans
  // 2^k - 1 links: two jumps of one level and a link make one of the next.
  // The sorted ends come later, so their memory serves as scratch.
  const levels = new Uint8Array(byEnd.keys.buffer, byEnd.keys.byteOffset, size);
  jumps.fill(-1);
  for (let position = 0, parent = -1, lastEnd = Infinity; position < size; position++) {
    const end = keys[Math.imul(position, stride) + 1];
    if (lastEnd > end) parent = position - 1;
    else
      while (parent >= 0 && keys[Math.imul(parent, stride) + 1] <= end)
        parent = words[Math.imul(parent, width) + 1];
    lastEnd = end;
    words[Math.imul(position, width) + 1] = parent;
    if (parent < 0) continue;
    const level = levels[parent];
    levels[position] = level + 1;
    if (level < SHALLOW) continue;
    const ancestor = jumps[parent];
    if (ancestor >= 0 && level === levels[ancestor]) jumps[position] = jumps[ancestor];
    else {
      jumps[position] = parent;
      levels[position] = SHALLOW + 1;
    }
  }
}
