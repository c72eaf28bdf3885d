import { type Axis, BEFORE, type Key, precedes } from "../axes/axis.ts";
import { opensPiece, pieceCount } from "./cuts.ts";
import { type Cuts, isPacked, keyAt, type Packed, sideAt, splitSide } from "./storage.ts";

/** The first index in `low ≤ i < high` whose cut lies after the given one, or `high`. Those cuts are finite. */
export function rank(
  axis: Axis<unknown>,
  cuts: Cuts,
  key: Key,
  side: number,
  low: number,
  high: number,
): number {
  if (!isPacked(axis, cuts)) return plainRank(axis, cuts, key, side, low, high);
  if (typeof key !== "bigint") return packedRank(cuts, key as number, side, low, high);
  const nearest = Number(key);
  return packedRank(cuts, nearest, splitSide(key, nearest, side) ?? 0, low, high);
}

/** As `rank`, for any ascending cuts in plain arrays. */
export function plainRank(
  axis: Axis<unknown>,
  { keys, sides }: Pick<Cuts, "keys" | "sides">,
  key: Key,
  side: number,
  low: number,
  high: number,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(axis, key, side, keys[middle], sides[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

function packedRank({ keys, sides }: Packed, key: number, side: number, low: number, high: number): number {
  for (let length = high - low; length > 0; length >>= 1) {
    const half = (length + 1) >> 1;
    const middle = low + half - 1;
    // A mask in place of a branch, which random points would mispredict half of the time.
    if (keys[middle] !== key) low += half & -Number(keys[middle] < key);
    else if (sides[middle] <= side) low += half;
  }
  return low;
}

/** The index of the last cut before the point. */
export function cutBefore(axis: Axis<unknown>, cuts: Cuts, key: Key): number {
  return rank(axis, cuts, key, BEFORE, 1, cuts.keys.length - 1) - 1;
}

/** Whether two sets share a point, in O(m log(n / m)) for m ≤ n pieces. */
export function intersects(axis: Axis<unknown>, a: Cuts, b: Cuts): boolean {
  const few = a.keys.length < b.keys.length ? a : b;
  const many = few === a ? b : a;
  const top = many.keys.length - 1;
  let next = 1;
  for (let i = few.first; i + 1 < few.keys.length; i += 2) {
    const key = keyAt(few, i);
    const side = sideAt(few, i);
    let reach = next;
    for (
      let stride = 1;
      reach < top && !precedes(axis, key, side, keyAt(many, reach), sideAt(many, reach));
      stride *= 2
    ) {
      next = reach + 1;
      reach += stride;
    }
    next = rank(axis, many, key, side, next, Math.min(reach, top));
    if (opensPiece(many, next - 1)) return true;
    if (precedes(axis, keyAt(many, next), sideAt(many, next), keyAt(few, i + 1), sideAt(few, i + 1)))
      return true;
  }
  return false;
}

/** Orders sets piece by piece, each by its lower and then its upper end; one that runs out comes first. */
export function compareSets(axis: Axis<unknown>, a: Cuts, b: Cuts): -1 | 0 | 1 {
  const extra = pieceCount(a) - pieceCount(b);
  const shared = 2 * pieceCount(extra < 0 ? a : b);
  for (let n = 0, i = a.first, j = b.first; n < shared; n++, i++, j++) {
    const order = axis.order(keyAt(a, i), keyAt(b, j)) || sideAt(a, i) - sideAt(b, j);
    if (order !== 0) return order < 0 ? -1 : 1;
  }
  return extra < 0 ? -1 : extra > 0 ? 1 : 0;
}
