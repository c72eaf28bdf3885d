export { IntervalTree, type IntervalTreeBuilder } from "./interval-tree.ts";
export { MutableIntervalTree } from "./mutable-interval-tree.ts";
export type {
  AccessorOptions,
  BatchResult,
  Bounds,
  Cursor,
  DepthRun,
  Entry,
  FromArraysOptions,
  FromJSONOptions,
  Item,
  Length,
  MergeOptions,
  MutableTreeOptions,
  NearestOptions,
  QueryBound,
  TreeJSON,
  TreeOptions,
  UnionAndIntersect,
} from "./types.ts";
