import { type Constrained, type Constraint, constrain, PositiveSign } from "@ulpwise/ordered-float";
import {
  checkInteger,
  checkNumber,
  checkType,
  lengthOf,
  numberAt,
  outOfRange,
  wrongType,
} from "@ulpwise/tooling/checks";
import type { UnitInterval } from "@ulpwise/unit-interval";
import { logOfScore, scoreOfLog } from "./decibels.ts";
import { remainder } from "./math/exact.ts";
import { logOfProbability, probabilityOf } from "./probability.ts";

/** A Phred quality score, -10 log10(p), from 0 to +∞. */
export type Phred = PositiveSign & Constrained<"Phred">;

/** How scores are written as text. */
export interface PhredEncoding {
  /** The character code of the score 0: 33 (the default) in FASTQ and SAM, 64 in old Illumina files. */
  readonly offset?: number;
}

/** The functions of `Phred`. */
export interface PhredConstraint
  extends Pick<Constraint<Phred>, "of" | "tryOf" | "is" | "unchecked" | "~standard"> {
  /** The score of an error probability. 0 gives +∞. */
  readonly fromProb: (p: number) => Phred;
  /** The error probability of a score. */
  readonly toProb: (score: Phred) => UnitInterval;
  /** One score per character of a quality string. A character outside the encoding is a `SyntaxError`. */
  readonly fromAscii: (text: string, encoding?: PhredEncoding) => Phred[];
  /** The quality string of `scores`, each rounded to an integer. One that has no character is a `RangeError`. */
  readonly toAscii: (scores: ArrayLike<Phred>, encoding?: PhredEncoding) => string;
}

const FIRST_PRINTABLE = 33;
const LAST_PRINTABLE = 126;
// Far above the longest read. V8 aborts the process when an array grows much longer.
const MAX_LENGTH = 50_000_000;

/** `score`, or an error that names `caller`. */
export function checkedScore(caller: string, score: number): number {
  checkNumber(caller, "score", score);
  if (!(score >= 0)) throw outOfRange(caller, "score", "zero or positive", score);
  return score;
}

// `lines.map(Phred.fromAscii)` passes an index here, and is told so.
function offsetOf(caller: string, encoding: PhredEncoding = {}): number {
  if (typeof encoding !== "object" || encoding === null)
    throw wrongType(caller, "encoding", "{ offset }", encoding);
  const { offset = FIRST_PRINTABLE } = encoding;
  checkInteger(caller, "offset", offset, FIRST_PRINTABLE, LAST_PRINTABLE);
  return offset;
}

function fromAscii(text: string, encoding?: PhredEncoding): Phred[] {
  checkType("Phred.fromAscii", "text", text, "string");
  if (text.length > MAX_LENGTH)
    throw outOfRange("Phred.fromAscii", "the length of text", `at most ${MAX_LENGTH}`, text.length);
  const offset = offsetOf("Phred.fromAscii", encoding);
  const scores: Phred[] = [];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < offset || code > LAST_PRINTABLE) {
      const expected = `a character from ${JSON.stringify(String.fromCharCode(offset))} to "~"`;
      throw new SyntaxError(
        `Phred.fromAscii: expected ${expected} at position ${i}, got ${JSON.stringify(text[i])}`,
      );
    }
    scores.push((code - offset) as Phred);
  }
  return scores;
}

function toAscii(scores: ArrayLike<Phred>, encoding?: PhredEncoding): string {
  const length = lengthOf("Phred.toAscii", "scores", scores);
  const offset = offsetOf("Phred.toAscii", encoding);
  let text = "";
  for (let i = 0; i < length; i++) {
    const score = numberAt("Phred.toAscii", "scores", scores, i);
    const code = Math.round(score) + offset;
    if (!(score >= 0 && code <= LAST_PRINTABLE)) {
      throw outOfRange("Phred.toAscii", `scores[${i}]`, `from 0 to ${LAST_PRINTABLE - offset}`, score);
    }
    text += String.fromCharCode(code);
  }
  return text;
}

function definePhred(): PhredConstraint {
  const scores = constrain("Phred", () => true, { within: PositiveSign, expected: "zero or positive" });
  const { of, tryOf, is, unchecked } = scores;
  return {
    of,
    tryOf,
    is,
    unchecked,
    "~standard": scores["~standard"],
    fromProb: (p) => of(scoreOfLog(logOfProbability("Phred.fromProb", p), remainder[0])),
    toProb: (score) => probabilityOf(logOfScore(checkedScore("Phred.toProb", score)), remainder[0]),
    fromAscii,
    toAscii,
  };
}

/**
 * Makes, checks and converts `Phred` scores.
 *
 * @throws `RangeError` for a negative score, or a probability that is not from 0 to 1.
 * @example
 * ```ts
 * Phred.fromAscii("+5?"); // => [10, 20, 30]
 * Phred.toProb(Phred.of(30)); // => 0.001
 * ```
 */
export const Phred: PhredConstraint = /* @__PURE__ */ definePhred();
