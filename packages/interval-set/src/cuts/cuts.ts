import { type Axis, BEFORE } from "../axes/axis.ts";
import { emptySpan, isEmptySpan, type Span } from "../span.ts";
import { type Cuts, fromPlain, halfOpenSides, keyAt, sideAt } from "./storage.ts";

/** The cuts of spans that are already ascending, apart and not empty. */
export function fromCanonical(axis: Axis<unknown>, spans: readonly Span[]): Cuts {
  const first = spans.length > 0 && axis.order(spans[0].lo, axis.bottom) === 0 ? 0 : 1;
  const keys = first === 0 ? [] : [axis.bottom];
  const sides = first === 0 ? [] : [BEFORE];
  for (const span of spans) {
    keys.push(span.lo, span.hi);
    sides.push(span.loSide, span.hiSide);
  }
  if (axis.order(keys[keys.length - 1], axis.top) !== 0) {
    keys.push(axis.top);
    sides.push(BEFORE);
  }
  return fromPlain(axis, keys, sides, first);
}

export function fromSpan(axis: Axis<unknown>, span: Span): Cuts {
  const { lo, loSide, hi, hiSide } = span;
  const isNumeric = axis.native && typeof lo === "number" && typeof hi === "number";
  if (!isNumeric || lo === -Infinity || hi === Infinity || isEmptySpan(axis, span)) {
    return fromCanonical(axis, isEmptySpan(axis, span) ? [] : [span]);
  }
  return {
    keys: [-Infinity, lo, hi, Infinity],
    // As storeShort does it, so that equal sets are deeply equal.
    sides: loSide === BEFORE && hiSide === BEFORE ? halfOpenSides() : [BEFORE, loSide, hiSide, BEFORE],
    first: 1,
    split: axis.splits,
  };
}

export function complement(cuts: Cuts): Cuts {
  return { keys: cuts.keys, sides: cuts.sides, first: 1 - cuts.first, split: cuts.split };
}

export function pieceCount(cuts: Cuts): number {
  return (cuts.keys.length - cuts.first) >> 1;
}

/** Whether what follows cut `index` belongs to the set. */
export function opensPiece(cuts: Cuts, index: number): boolean {
  return (index & 1) === cuts.first;
}

/** The span from cut `from` to cut `to`. */
export function spanAt(cuts: Cuts, from: number, to: number = from + 1): Span {
  return { lo: keyAt(cuts, from), loSide: sideAt(cuts, from), hi: keyAt(cuts, to), hiSide: sideAt(cuts, to) };
}

export function* spansOf(cuts: Cuts): Generator<Span, void, undefined> {
  for (let i = cuts.first; i + 1 < cuts.keys.length; i += 2) yield spanAt(cuts, i);
}

/** The index of the cut that ends the last piece of a set that is not empty. */
export function lastCut(cuts: Cuts): number {
  return cuts.first + 2 * pieceCount(cuts) - 1;
}

export function hullOf(axis: Axis<unknown>, cuts: Cuts): Span {
  return pieceCount(cuts) === 0 ? emptySpan(axis) : spanAt(cuts, cuts.first, lastCut(cuts));
}
