/** A start and an end. */
export interface Bounds<C = number> {
  readonly start: C;
  readonly end: C;
}

/** An interval to store, with whatever goes with it. */
export interface Item<V = unknown, C = number> extends Bounds<C> {
  readonly value?: V;
}

/** A stored interval. `index` is its position in the input, or its id in a mutable tree. */
export interface Entry<V = unknown, C = number> extends Bounds<C> {
  readonly index: number;
  readonly value: V;
}

/** A longest stretch that the same number of entries cover. */
export interface DepthRun<C = number> extends Bounds<C> {
  readonly depth: number;
}

/** A length: a `bigint` between `bigint`s, milliseconds between `Date`s, otherwise a number. */
export type Length<C> = C extends bigint ? bigint : number;

/** The lengths that either of two trees covers, and that both cover. */
export interface UnionAndIntersect<C = number> {
  readonly union: Length<C>;
  readonly intersect: Length<C>;
}

/** How a tree reads its intervals. */
export interface TreeOptions<C = number> {
  /** Whether intervals and queries include their end. By default they are half-open. */
  readonly closed?: boolean;
  /** Orders coordinates that are not numbers, `bigint`s or `Date`s: negative if `a` comes before `b`. */
  readonly compare?: (a: C, b: C) => number;
  /** With `compare`: the length from a coordinate to a later one, for the methods that measure. */
  readonly distance?: (from: C, to: C) => Length<C>;
}

/** The options of `IntervalTree.fromArrays`. */
export interface FromArraysOptions<V = unknown, C = number> extends TreeOptions<C> {
  /** One value for each interval. */
  readonly values?: ArrayLike<V>;
}

/** The options of `MutableIntervalTree`. */
export interface MutableTreeOptions<C = number> extends TreeOptions<C> {
  /** How many entries to make room for at once. The tree still grows past it, and shrinks after removals. */
  readonly capacity?: number;
}

/** The answers to a batch: query `i` overlaps `indices.subarray(offsets[i], offsets[i + 1])`. */
export interface BatchResult<Indices = Uint32Array> {
  readonly offsets: Uint32Array;
  readonly indices: Indices;
}

/** Answers a series of queries. */
export interface Cursor<V = unknown, C = number> {
  /** What `query` returns. Meant for ascending queries, and right in any order. */
  seek(start: C, end: C): Entry<V, C>[];
}
