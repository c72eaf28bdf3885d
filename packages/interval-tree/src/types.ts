/** A start and an end. */
export interface Bounds<C = number> {
  readonly start: C;
  readonly end: C;
}

/** A bound of a query: a coordinate, or beside `Date`s and `bigint`s also `±Infinity`, but no other number. */
export type QueryBound<C> = C | (C extends Date | bigint ? number : never);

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

/** A length: a `bigint` between `bigint`s, milliseconds between `Date`s, otherwise a number. Up to an open end it is `Infinity`. */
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

/** The options of `from` for items of your own shape. Each item becomes the value of its entry. */
export interface AccessorOptions<T, C = number> extends TreeOptions<C> {
  /** Gives the start of an item. */
  readonly start: (item: T) => C;
  /** Gives the end of an item. */
  readonly end: (item: T) => C;
}

/** The options of `MutableIntervalTree`. */
export interface MutableTreeOptions<C = number> extends TreeOptions<C> {
  /** How many entries to make room for at once. The tree still grows past it, and shrinks after removals. */
  readonly capacity?: number;
}

/**
 * The options of `nearest` and `nearestTo`.
 *
 * @example
 * ```ts
 * const tree = IntervalTree.fromArrays([0, 30, 70], [10, 40, 80]);
 * const indices = (entries: { index: number }[]) => entries.map((entry) => entry.index);
 * indices(tree.nearest(20, { ties: "all" })); // => [0, 1]
 * indices(tree.nearest(35, { direction: "after" })); // => [2]
 * indices(tree.nearestTo(60, 65, { count: 2 })); // => [2, 1]
 * ```
 */
export interface NearestOptions {
  /** How many entries to give: 1 by default. */
  readonly count?: number;
  /** Among equally near entries, `"first"` (the default) prefers the lower index. `"all"` gives them all, even past `count`. */
  readonly ties?: "first" | "all";
  /** Looks only at entries that lie wholly on this side. Those that touch count, and those that overlap do not. */
  readonly direction?: "before" | "after";
}

/**
 * The options of `merged`.
 *
 * @example
 * ```ts
 * const tree = IntervalTree.fromArrays([0, 10, 25], [10, 20, 30]);
 * tree.merged().size; // => 2
 * tree.merged({ gap: 5 }).size; // => 1
 * tree.merged({ touching: false }).size; // => 3
 * ```
 */
export interface MergeOptions<C = number> {
  /** Also joins entries that are at most this far apart. Between `Date`s it is in milliseconds. */
  readonly gap?: number | Length<C>;
  /** If `false`, joins only entries that overlap. In a closed tree, entries that touch do overlap. */
  readonly touching?: boolean;
}

/** A tree as plain data, which `fromJSON` of either class opens in this release and every later one. */
export interface TreeJSON<V = unknown> {
  readonly format: "ulpwise/interval-tree";
  readonly version: number;
  /** The type of the bounds. "custom" needs `compare` to be read, and "parsed" needs `parse` as well. */
  readonly coordinates: "number" | "Date" | "bigint" | "custom" | "parsed";
  readonly closed: boolean;
  /** The number of entries. */
  readonly size: number;
  /** The id that a mutable tree gives its next entry. */
  readonly nextIndex: number;
  /** Ascending by index. */
  readonly entries: readonly {
    readonly index: number;
    readonly start: unknown;
    readonly end: unknown;
    readonly value?: V;
  }[];
}

/** The options of `fromJSON`: the functions of a tree with `compare`, which JSON cannot hold. */
export interface FromJSONOptions<C = number> extends Omit<TreeOptions<C>, "closed"> {
  /** Turns a stored bound back into a coordinate. It is needed unless the coordinates are plain JSON data. */
  parse?(stored: unknown): C;
}

/** The answers to a batch: query `i` overlaps `indices.subarray(offsets[i], offsets[i + 1])`. */
export interface BatchResult<Indices = Uint32Array> {
  readonly offsets: Uint32Array;
  readonly indices: Indices;
}

/** Answers a series of queries. */
export interface Cursor<V = unknown, C = number> {
  /** What `query` returns. Meant for ascending queries, and right in any order. */
  seek(start: QueryBound<C>, end: QueryBound<C>): Entry<V, C>[];
}
