import { AFTER, type Axis, isBounded, type Key } from "../axes/axis.ts";
import { pieceCount, spansOf } from "../cuts/cuts.ts";
import { type Cuts, keyAt } from "../cuts/storage.ts";
import { isLowerClosed, isUpperClosed, type Span, upperKey } from "../span.ts";
import { infinitySign } from "./parse.ts";

/** What makes PostgreSQL quote a bound. Its white space is ASCII only. */
const NEEDS_QUOTES = /^$|["\\()[\], \t\n\v\f\r]/;

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "$&$&")}"`;
}

/** `[1, 5) ∪ (7, +∞)`, or `∅`. */
export function formatSet(axis: Axis<unknown>, cuts: Cuts): string {
  const bound = (key: Key): string => {
    if (!isBounded(axis, key)) return key === axis.top ? "+∞" : "-∞";
    const text = axis.format(key);
    return axis.textual && (NEEDS_QUOTES.test(text) || infinitySign(text) !== 0) ? quote(text) : text;
  };
  const piece = (span: Span): string => {
    const opening = isLowerClosed(axis, span) ? "[" : "(";
    return `${opening}${bound(span.lo)}, ${bound(upperKey(axis, span))}${isUpperClosed(axis, span) ? "]" : ")"}`;
  };
  return Array.from(spansOf(cuts), piece).join(" ∪ ") || "∅";
}

const PREVIEWED_PIECES = 100;

/** The domain's name and the first pieces. */
export function preview(axis: Axis<unknown>, cuts: Cuts): string {
  const more = pieceCount(cuts) - PREVIEWED_PIECES;
  if (more <= 0) return `${axis.name} ${formatSet(axis, cuts)}`;
  const keys = cuts.keys.slice(0, cuts.first + 2 * PREVIEWED_PIECES);
  return `${axis.name} ${formatSet(axis, { ...cuts, keys })} ∪ … ${more} more`;
}

/** PostgreSQL's text for a range that is not empty. It keeps discrete ranges half-open, as cuts do. */
export function formatRange(axis: Axis<unknown>, span: Span): string {
  const bound = (key: Key): string => {
    if (!isBounded(axis, key)) return "";
    const text = axis.formatPostgres(key);
    return NEEDS_QUOTES.test(text) ? quote(text) : text;
  };
  // The cut after a domain's last value has no value to stand before, so that end is written closed.
  const closed = span.hiSide === AFTER || (span.hi !== axis.top && axis.order(span.hi, axis.top) === 0);
  return `${isLowerClosed(axis, span) ? "[" : "("}${bound(span.lo)},${bound(span.hi)}${closed ? "]" : ")"}`;
}

export function formatMultirange(axis: Axis<unknown>, cuts: Cuts): string {
  checkPostgresKeeps(axis, cuts);
  return `{${Array.from(spansOf(cuts), (span) => formatRange(axis, span)).join(",")}}`;
}

/** Throws if the server would round away the whole of a piece or of a gap. */
export function checkPostgresKeeps(axis: Axis<unknown>, cuts: Cuts): void {
  const stored = axis.storedByPostgres;
  if (stored === undefined) return;
  for (let i = 2; i + 1 < cuts.keys.length; i++) {
    const [a, b] = [keyAt(cuts, i - 1), keyAt(cuts, i)];
    if (a !== b && stored(a) === stored(b)) {
      throw new RangeError(
        `toPostgres: the server holds microseconds and cannot tell ${axis.format(a)} from ${axis.format(b)}, so what lies between them would be lost. Store toJSON() instead`,
      );
    }
  }
}
