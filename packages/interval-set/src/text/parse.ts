// set      = "{" [piece {"," piece}] "}" | piece {("∪" | "U" | "|") piece}
// piece    = "empty" | "∅" | ("[" | "(" | "]") bound "," bound ("]" | ")" | "[") | start "/" end
// A bound is as in PostgreSQL: a backslash escapes a character, double quotes protect a stretch, and two
// of them inside it stand for one. Unlike there, white space around a bound is not part of it.

import { checkType, malformed, show } from "@ulpwise/tooling/checks";
import { AFTER, type Axis, BEFORE, isBounded, type Key, unsupported } from "../axes/axis.ts";
import { isEmptySpan, type Span, spanOfBounds } from "../span.ts";
import { checkNothingRoundedAway, type WrittenPiece } from "./rounding.ts";
import { readTimestamp } from "./timestamp.ts";

const MAX_TEXT_LENGTH = 100_000_000;

/** ISO 8601's `start/end`. It only finds the two; the domain reads them. */
const START_AND_END =
  /((?:[-+−\d.:TZ]| (?=\d)){2,80}(?:\[[^\]]{1,80}\]){0,2}) ?\/ ?((?:[-+−\d.:TZ]| (?=\d)){2,80}(?:\[[^\]]{1,80}\]){0,2})/iy;

const callerAt = (position: number): string => `parse: at position ${position}`;

/** 1 or -1 for a way to write an infinity, else 0. */
export function infinitySign(text: string): number {
  const sign = /^([+\-−]?)(?:inf|infinity|∞)$/i.exec(text)?.[1];
  return sign === undefined ? 0 : sign === "" || sign === "+" ? 1 : -1;
}

function isSpace(character: string): boolean {
  return character === " " || (character >= "\t" && character <= "\r");
}

interface Bound {
  readonly text: string;
  readonly position: number;
  /** Whether any of it was quoted or escaped. */
  readonly quoted: boolean;
  /** Whether white space was dropped around it. */
  readonly spaced: boolean;
}

class Parser {
  private position = 0;
  private readonly spans: Span[] = [];
  private readonly written: WrittenPiece[] = [];

  constructor(
    private readonly axis: Axis<unknown>,
    private readonly text: string,
    private readonly parseKey: NonNullable<Axis<unknown>["parse"]>,
  ) {}

  set(): Span[] {
    const braced = this.take("{");
    if (!(braced && this.take("}"))) {
      do this.piece();
      while (this.take(braced ? "," : "∪Uu|"));
      if (braced && !this.take("}")) this.fail('"," or "}"');
    }
    this.skipSpace();
    if (this.position < this.text.length) this.fail(braced ? "the end" : '"∪" or the end');
    checkNothingRoundedAway(this.axis, this.written, callerAt);
    return this.spans;
  }

  private piece(): void {
    if (this.take("∅")) return;
    const start = this.position;
    const opening = this.take("[(]");
    if (opening) this.bracketed(start, opening);
    else if (this.text.slice(start, start + 5).toLowerCase() === "empty") this.position += 5;
    else if (this.axis.temporal) this.startAndEnd(start);
    else this.fail('"[", "(" or "empty"');
  }

  private bracketed(start: number, opening: string): void {
    const lower = this.bound();
    if (!this.take(",")) this.fail('","');
    const upper = this.bound();
    const closing = this.take("])[") || this.fail('"]" or ")"');
    this.add(start, lower, opening === "[", upper, closing === "]");
  }

  /** Half-open, except that a last day is included. ISO 8601-2 writes a missing bound as `..`. */
  private startAndEnd(start: number): void {
    START_AND_END.lastIndex = start;
    const [whole, from, to] =
      START_AND_END.exec(this.text) ?? this.fail('"[", "(", "empty" or two dates as start/end');
    this.position += whole.length;
    const boundAt = (text: string, position: number): Bound => ({
      text: text === ".." ? "" : text,
      position,
      quoted: false,
      spaced: false,
    });
    const lower = boundAt(from, start);
    const upper = boundAt(to, this.position - to.length);
    const offset = isOmitted(lower) || isOmitted(upper) ? "" : inheritedOffset(lower, upper);
    this.add(start, lower, true, { ...upper, text: upper.text + offset }, this.axis.discrete);
  }

  private add(place: number, from: Bound, opensClosed: boolean, to: Bound, endsClosed: boolean): void {
    const { axis } = this;
    // PostgreSQL writes the string "inf" bare, but never puts spaces beside a bound; toString always does.
    const spaced = from.spaced || to.spaced;
    const lower = this.key(from, axis.bottom, opensClosed ? BEFORE : AFTER, spaced);
    const upper = this.key(to, axis.top, endsClosed ? AFTER : BEFORE, spaced);
    const lowerClosed = opensClosed && this.canClose(from, lower);
    const upperClosed = endsClosed && this.canClose(to, upper);
    const span = spanOfBounds(axis, callerAt(place), lower, lowerClosed, upper, upperClosed);
    if (!isEmptySpan(axis, span)) this.spans.push(span);
    if (axis.rounding) this.written.push({ lower, upper, lowerText: from.text, upperText: to.text, place });
  }

  private key(bound: Bound, omitted: Key, side: number, spaced: boolean): Key {
    const { axis } = this;
    if (isOmitted(bound)) return omitted;
    const word = axis.textual ? bound.text : bound.text.trim();
    const sign = !axis.textual || (spaced && !bound.quoted) ? infinitySign(word) : 0;
    if (sign !== 0) return sign > 0 ? axis.top : axis.bottom;
    return this.parseKey(bound.text, "parse", `the bound at position ${bound.position}`, side);
  }

  /** The bracket of an omitted bound means nothing, nor does that of one of PostgreSQL's infinite values. */
  private canClose(bound: Bound, key: Key): boolean {
    return isBounded(this.axis, key) || !(isOmitted(bound) || this.axis.infiniteValue?.test(bound.text));
  }

  private bound(): Bound {
    const { text } = this;
    const start = this.position;
    let at = start;
    while (isSpace(text[at])) at++;
    const position = at;
    let value = "";
    let pending = at; // Where the characters that are not yet in `value` begin,
    let end = at; // and where they end, trailing white space aside.
    let inQuotes = false;
    for (; at < text.length; at++) {
      const character = text[at];
      if (character === "\\" || character === '"') {
        value += text.slice(pending, at);
        pending = at + 1;
        if (character === "\\" || (inQuotes && text[at + 1] === '"')) at++;
        else inQuotes = !inQuotes;
      } else if (!inQuotes) {
        if (character === "," || character === ")" || character === "]" || character === "[") break;
        if (isSpace(character)) continue;
      }
      end = at + 1;
    }
    this.position = Math.min(at, text.length);
    if (inQuotes) this.fail("a closing quote");
    value += text.slice(pending, end);
    return { text: value, position, quoted: pending > position, spaced: position > start || end < at };
  }

  /** Skips white space, and consumes the next character if it is one of `choices`. */
  private take(choices: string): string {
    this.skipSpace();
    const character = this.text.charAt(this.position);
    if (character === "" || !choices.includes(character)) return "";
    this.position++;
    return character;
  }

  private skipSpace(): void {
    while (this.position < this.text.length && this.text[this.position].trim() === "") this.position++;
  }

  private fail(expected: string): never {
    const { text, position } = this;
    const found = position < text.length ? show(text.slice(position, position + 20)) : "the end";
    throw new SyntaxError(`parse: expected ${expected} at position ${position}, got ${found}`);
  }
}

function isOmitted(bound: Bound): boolean {
  return bound.text === "" && !bound.quoted;
}

/** In ISO 8601, an end without an offset has that of the start. Nothing goes the other way. */
function inheritedOffset(start: Bound, end: Bound): string {
  const argument = (bound: Bound): string => `the bound at position ${bound.position}`;
  const [from, to] = [start, end].map((bound) =>
    readTimestamp(bound.text, "parse", argument(bound), "a whole date, such as 2025-03-04"),
  );
  if (from.hasTime && from.offset === undefined && to.offset !== undefined)
    throw malformed("parse", argument(start), "a time with an offset, as the end is", start.text);
  if (from.offset === undefined || to.offset !== undefined) return "";
  return to.hasTime ? from.offset : `T00:00${from.offset}`;
}

/** The pieces that the text lists, without the empty ones. */
export function parseSpans(axis: Axis<unknown>, text: string): Span[] {
  checkType("parse", "text", text, "string");
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`parse: text has ${text.length} characters; the limit is ${MAX_TEXT_LENGTH}`);
  }
  return new Parser(axis, text, axis.parse ?? unsupported(axis, "parse", "a parse function")).set();
}
