import fc from "fast-check";
import { IntervalTree, MutableIntervalTree } from "../../src/index.ts";

export const CLASSES = { static: IntervalTree, mutable: MutableIntervalTree };

/** How to make each kind of tree from items and options. */
export const TREES = { static: IntervalTree.from, mutable: MutableIntervalTree.from };

/** Small whole bounds, so that many touch, tie or are empty. */
export const bounds = fc
  .tuple(fc.integer({ min: -3, max: 30 }), fc.oneof(fc.nat(2), fc.nat(15)))
  .map(([start, length]) => ({ start, end: start + length }));

export const listsOf = (intervals) =>
  fc
    .array(intervals, { maxLength: 45, size: "max" })
    .map((list) => list.map((b, index) => ({ ...b, index, value: index % 3 })));

export const entryLists = listsOf(bounds);
