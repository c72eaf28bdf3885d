import { show } from "@ulpwise/tooling/checks";
import { type Axis, isBounded, type Key } from "../axes/axis.ts";

/** The bounds of a piece, as they were read and as they were written. */
export interface WrittenPiece {
  readonly lower: Key;
  readonly upper: Key;
  readonly lowerText: string;
  readonly upperText: string;
  /** Where it was found: a position in text, or an index in JSON. */
  readonly place: number;
}

/**
 * Throws if reading has rounded away the whole of a piece, or of the gap between two. It sorts `pieces`.
 * `callerAt` begins the message.
 */
export function checkNothingRoundedAway(
  axis: Axis<unknown>,
  pieces: WrittenPiece[],
  callerAt: (place: number) => string,
): void {
  const { rounding } = axis;
  if (rounding === undefined) return;
  const refuse = (place: number, what: string, a: string, b: string): RangeError =>
    new RangeError(
      `${callerAt(place)}: ${axis.name} cannot tell ${show(a)} from ${show(b)}, so the ${what} between them would be lost. ${rounding.advice(a, b)}`,
    );
  const exactOrder = (a: Key, aText: string, b: Key, bText: string): number =>
    axis.order(a, b) || (aText === bText || !isBounded(axis, a) ? 0 : rounding.compare(aText, bText));

  pieces.sort((a, b) => exactOrder(a.lower, a.lowerText, b.lower, b.lowerText));
  let furthest: WrittenPiece | undefined;
  for (const piece of pieces) {
    const { lower, upper, lowerText, upperText, place } = piece;
    if (lower === upper && exactOrder(lower, lowerText, upper, upperText) !== 0)
      throw refuse(place, "range", lowerText, upperText);
    if (furthest && furthest.upper === lower && exactOrder(lower, furthest.upperText, lower, lowerText) < 0)
      throw refuse(place, "gap", furthest.upperText, lowerText);
    if (!furthest || exactOrder(furthest.upper, furthest.upperText, upper, upperText) < 0) furthest = piece;
  }
}
