import { fromRatio } from "@ulpwise/ieee-core";
import { checkType, outOfRange, show } from "@ulpwise/tooling/checks";
import { BoundError } from "@ulpwise/unit-interval";
import { fixedLog, fixedLogTen } from "../math/fixed-point.ts";

const CALLER = "LogProb.parse";
const MAX_LENGTH = 10_000;
// Past this many leading nines the logarithm underflows, and past this exponent's length it overflows.
const MAX_DECIMAL_RANGE = 330;
// The second precision is for text that lies all but halfway between two doubles. A third would let a crafted
// text take seconds.
const GUARD_BITS = [128, 1280];
// Each logarithm is off by fewer than 2^this units: a few for each of at most 5,000 terms.
const ERROR_BITS = 20n;

// It matches the longest start of the text that could begin a probability, which locates a fault.
const NUMERAL = /^\s*([+−-]?)(?:(inf(?:inity)?|∞|nan)|(\d*)(?:\.(\d*))?(?:e([+−-]?)(\d*))?)\s*(%?)\s*/i;

/** The logarithm of 0.`digits` × 10^`exponent`, rounded to nearest. The first digit is not 0, and `exponent` ≤ 0. */
export function logOfDecimal(digits: string, exponent: bigint): number {
  // Next to 1 the logarithm is tiny, and needs as many more bits as it has leading zeros.
  const nines = Math.min(digits.search(/[^9]|$/), MAX_DECIMAL_RANGE);
  const error = (1n - exponent) << ERROR_BITS;
  let rounded = 0;
  for (const guard of GUARD_BITS) {
    const bits = BigInt(guard + 4 * nines);
    const decades = exponent === 0n ? 0n : exponent * fixedLogTen(bits);
    const log = fixedLog(BigInt(digits), 10n ** BigInt(digits.length), bits) + decades;
    rounded = fromRatio(log - error, 1n << bits);
    if (rounded === fromRatio(log + error, 1n << bits)) break;
  }
  return rounded + 0;
}

function syntaxError(text: string, expected: string, position: number): SyntaxError {
  return new SyntaxError(`${CALLER}: expected ${expected} at position ${position} of ${show(text)}`);
}

function notAProbability(text: string, value: number): BoundError {
  return new BoundError(`${CALLER}: text must be a probability in [0, 1], got ${show(text)}`, value);
}

/** The logarithm of the probability in `text`. */
export function parseProbability(text: string): number {
  checkType(CALLER, "text", text, "string");
  if (text.length > MAX_LENGTH)
    throw outOfRange(CALLER, "the length of text", `at most ${MAX_LENGTH}`, text.length);
  const [read, sign, word, whole = "", fraction = "", exponentSign, exponentDigits, percent] = NUMERAL.exec(
    text,
  ) as RegExpExecArray;
  const start = text.length - text.trimStart().length + sign.length;
  if (word === undefined && whole + fraction === "") throw syntaxError(text, "a digit", start);
  if (exponentDigits === "") throw syntaxError(text, "a digit", text.search(/e/i) + 1 + exponentSign.length);
  if (read.length < text.length) throw syntaxError(text, "the end", read.length);

  const direction = sign === "" || sign === "+" ? 1 : -1;
  if (word !== undefined) throw notAProbability(text, /nan/i.test(word) ? NaN : direction * Infinity);
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return -Infinity;
  const magnitude = BigInt((exponentDigits ?? "").replace(/^0+/, "").slice(0, MAX_DECIMAL_RANGE));
  const written = exponentSign === "-" || exponentSign === "−" ? -magnitude : magnitude;
  const exponent = written + BigInt(digits.length - fraction.length - 2 * percent.length);
  if (direction > 0 && exponent <= 0n) return logOfDecimal(digits, exponent);
  if (direction > 0 && exponent === 1n && /^10*$/.test(digits)) return 0;
  // The value that the error reports stays outside [0, 1], even where the nearest double is inside.
  const size = Number(`0.${digits}e${exponent}`);
  throw notAProbability(
    text,
    direction > 0 ? Math.max(size, 1 + Number.EPSILON) : -Math.max(size, Number.MIN_VALUE),
  );
}
