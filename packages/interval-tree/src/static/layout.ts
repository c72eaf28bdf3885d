import { type Axis, axisOf, type Keys } from "./axis.ts";

/**
 * The arrays of a static tree, all in one block of memory.
 *
 * Entries stand in order of start, then of index; a position is a place in that order. Each has a record
 * of start, end, index and link, so that a query finds all four in one cache line.
 *
 * A link is the nearest earlier position with a greater end, or -1 (as in the superintervals library).
 * The links form a forest in which ends grow towards the roots. A jump is an ancestor in it, or -1, chosen
 * so that any ancestor is a logarithmic number of steps away (Myers's skew-binary jump pointers).
 */
export interface Layout {
  readonly shape: Shape;
  readonly closed: boolean;
  readonly size: number;
  /** The records as keys: the start of position `p` is at `p * stride`, and its end is next. */
  readonly keys: Keys;
  readonly stride: number;
  /** The records as words: the index of position `p` is at `p * width`, and its link is next. */
  readonly words: Int32Array;
  readonly width: number;
  /** The starts in the records. */
  readonly byStart: Axis;
  /** A sorted copy of the ends. It and `points` are filled by `sortEnds`, when they are first needed. */
  readonly byEnd: Axis;
  readonly jumps: Int32Array;
  /** The positions of the entries of zero length, ascending. A closed tree has no need to list them. */
  readonly points: Int32Array;
  hasSortedEnds: boolean;
  /** Built by the first `nearest` that meets many ties. */
  leastIndices: Int32Array | undefined;
  /** Steps that counts have walked for want of the sorted ends. */
  walked: number;
  /** Queries of batches that were answered without SIMD, since the tree was last copied for it. */
  unaccelerated: number;
}

/** What fixes the size of each array. `keyType` is 0 for int32 keys, 1 for uint32, 2 for doubles. */
export type Shape = readonly [keyType: number, size: number, points: number, buckets: number];

type ArrayType<T> = new (buffer: ArrayBufferLike, offset: number, length: number) => T;

/** The bytes that a layout takes, a multiple of 8. */
export function byteLengthOf([keyType, size, points, buckets]: Shape): number {
  return 8 * Math.ceil(((size + 1) * (keyType > 1 ? 8 : 5) + size + points) / 2 + buckets + 1);
}

/** Lays the arrays over `buffer` from `offset` on, or over new memory. */
export function layOut(
  shape: Shape,
  closed: boolean,
  buffer: ArrayBufferLike = new ArrayBuffer(byteLengthOf(shape)),
  offset = 0,
): Layout {
  const [keyType, size, points, buckets] = shape;
  const KeyArray: ArrayType<Keys> = [Int32Array, Uint32Array, Float64Array][keyType];
  const [stride, width] = keyType > 1 ? [3, 6] : [4, 4];
  const words = new Int32Array(buffer, offset + 4 * (width - 2), size * width);
  const take = <T extends Keys>(Type: ArrayType<T>, length: number): T => {
    const array = new Type(buffer, offset, length);
    offset += array.byteLength;
    return array;
  };
  // From here on, the order is that of a stored buffer.
  const keys = take(KeyArray, (size + 1) * stride);
  const sortedEnds = take(KeyArray, size + 1);
  return {
    shape,
    closed,
    size,
    keys,
    stride,
    words,
    width,
    byStart: axisOf(keys, stride, size, take(Int32Array, buckets + 1)),
    byEnd: axisOf(sortedEnds, 1, size, take(Int32Array, buckets + 1)),
    jumps: take(Int32Array, size),
    points: take(Int32Array, points),
    hasSortedEnds: false,
    leastIndices: undefined,
    walked: 0,
    unaccelerated: 0,
  };
}

/** The block of memory. */
export function bytesOf({ keys, shape }: Layout): Uint8Array {
  return new Uint8Array(keys.buffer, keys.byteOffset, byteLengthOf(shape));
}

/** The end of the entry at `position`. */
export function endAt(layout: Layout, position: number): number {
  return layout.keys[Math.imul(position, layout.stride) + 1];
}

/** The index of the entry at `position`. */
export function indexAt(layout: Layout, position: number): number {
  return layout.words[Math.imul(position, layout.width)];
}

/** The link of the entry at `position`. */
export function linkAt(layout: Layout, position: number): number {
  return layout.words[Math.imul(position, layout.width) + 1];
}
