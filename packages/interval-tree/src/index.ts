export { IntervalTree, type IntervalTreeBuilder } from "./interval-tree.ts";
export { MutableIntervalTree } from "./mutable-interval-tree.ts";
export type { NearestOptions } from "./nearest.ts";
export type {
  BatchResult,
  Bounds,
  Cursor,
  DepthRun,
  Entry,
  FromArraysOptions,
  Item,
  Length,
  MutableTreeOptions,
  TreeOptions,
  UnionAndIntersect,
} from "./types.ts";
