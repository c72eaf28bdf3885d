import { checkObject, checkType, wrongType } from "@ulpwise/tooling/checks";
import { AFTER, type Axis, BEFORE, isBounded } from "../axes/axis.ts";
import { spansOf } from "../cuts/cuts.ts";
import type { Cuts } from "../cuts/storage.ts";
import { isEmptySpan, isLowerClosed, isUpperClosed, type Span, spanOfBounds, upperKey } from "../span.ts";
import type { IntervalJSON } from "../types.ts";
import { survivesJson } from "./plain.ts";
import { checkNothingRoundedAway, type WrittenPiece } from "./rounding.ts";

export function spanToJson(axis: Axis<unknown>, span: Span): IntervalJSON {
  const piece = {
    lower: isBounded(axis, span.lo) ? axis.toJson(span.lo) : null,
    upper: isBounded(axis, span.hi) ? axis.toJson(upperKey(axis, span)) : null,
    lowerClosed: isLowerClosed(axis, span),
    upperClosed: isUpperClosed(axis, span),
  };
  // Once it is JSON, nothing else would show that such a bound was ever more than a string.
  return survivesJson(piece.lower) && survivesJson(piece.upper) ? piece : { ...piece, needsParse: true };
}

export function toJson(axis: Axis<unknown>, cuts: Cuts): IntervalJSON[] {
  return Array.from(spansOf(cuts), (span) => spanToJson(axis, span));
}

/** The span of each piece, empty or not. `path` is what errors call the array. */
export function readPieces(
  axis: Axis<unknown>,
  pieces: readonly IntervalJSON[],
  caller: string,
  path: string,
): Span[] {
  const written: WrittenPiece[] = [];
  const spans = Array.from(pieces, (piece, place) => {
    const name = `${path}[${place}]`;
    checkObject(caller, name, piece);
    const { lower: lowerText, upper: upperText, lowerClosed, upperClosed } = piece;
    checkType(caller, `${name}.lowerClosed`, lowerClosed, "boolean");
    checkType(caller, `${name}.upperClosed`, upperClosed, "boolean");
    const read = (end: "lower" | "upper", side: number): unknown => {
      const bound = piece[end];
      const isParsed = typeof bound === "string" && axis.parse !== undefined;
      if (piece.needsParse && !isParsed && survivesJson(bound)) {
        const fix =
          "JSON has not kept its type. Give the domain a parse function, and a format function if its JSON is no string";
        throw wrongType(caller, `${name}.${end}`, `a value of ${axis.name}`, bound, fix);
      }
      return axis.fromJson(bound, caller, `${name}.${end}`, side);
    };
    const lower = lowerText === null ? axis.bottom : read("lower", lowerClosed ? BEFORE : AFTER);
    const upper = upperText === null ? axis.top : read("upper", upperClosed ? AFTER : BEFORE);
    // Only text can have been rounded.
    if (axis.rounding && typeof (lowerText ?? upperText) === "string")
      written.push({ lower, upper, lowerText: String(lowerText), upperText: String(upperText), place });
    return spanOfBounds(axis, `${caller}: ${name}`, lower, lowerClosed, upper, upperClosed);
  });
  checkNothingRoundedAway(axis, written, (place) => `${caller}: ${path}[${place}]`);
  return spans;
}

/** The pieces that the JSON lists, without the empty ones. */
export function spansFromJson(axis: Axis<unknown>, json: unknown): Span[] {
  if (!Array.isArray(json)) throw wrongType("fromJSON", "json", "an array of pieces, already parsed", json);
  return readPieces(axis, json, "fromJSON", "json").filter((span) => !isEmptySpan(axis, span));
}
