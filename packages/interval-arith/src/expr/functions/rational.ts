// Exact arithmetic on the constants of a formula, so that 0.145 × 100 is 14.5 when a rounding looks at it.
import { readText } from "../../bare/text/parse.ts";
import { type Exact, toFraction } from "../../generic/exact.ts";

/** A fraction with a positive denominator, not always in its lowest terms. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

/** Constants that need more bits than this, above or below the line, are only enclosed. */
const MOST_BITS = 8192;

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = (n: bigint): number => 4 * n.toString(16).length;

export const isModest = ([p, q]: Rational): boolean => Math.max(bitsOf(p), bitsOf(q)) <= MOST_BITS;

/** The value of a number as written. */
export function fromText(text: string): Rational | undefined {
  const value = readText(text, false).lo;
  return typeof value === "number" || magnitude((value as Exact).exponent) > MOST_BITS
    ? undefined
    : toFraction(value);
}

export function lowestTerms([p, q]: Rational): Rational {
  let [divisor, rest] = [q, magnitude(p)];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return [p / divisor, q / divisor];
}

/** A decimal if there is one, or else `p/q`. */
export function toText(value: Rational): string {
  const [p, q] = lowestTerms(value);
  if (q === 1n) return String(p);
  const places = bitsOf(q);
  const scaled = magnitude(p) * 10n ** BigInt(places);
  if (scaled % q !== 0n) return `${p}/${q}`;
  const digits = String(scaled / q).padStart(places + 1, "0");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${p < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}

export function toSafeInteger([p, q]: Rational): number | undefined {
  return p % q === 0n && Number.isSafeInteger(Number(p / q)) ? Number(p / q) : undefined;
}

export const whole = (n: bigint | number | boolean): Rational => [BigInt(n), 1n];
export const neg = ([p, q]: Rational): Rational => [-p, q];
export const abs = ([p, q]: Rational): Rational => [magnitude(p), q];
export const sign = ([p]: Rational): number => (p < 0n ? -1 : +(p > 0n));
export const mul = ([p, q]: Rational, [r, s]: Rational): Rational => [p * r, q * s];
export const sub = (x: Rational, y: Rational): Rational => add(x, neg(y));
export const compare = (x: Rational, y: Rational): number => sign(sub(x, y));
export const floor = ([p, q]: Rational): Rational => whole(p / q - (p % q < 0n ? 1n : 0n));
export const roundTiesUp = (x: Rational): Rational => floor(add(x, [1n, 2n]));

export function add([p, q]: Rational, [r, s]: Rational): Rational {
  // Denominators are mostly powers of ten, of which one divides the other.
  if (q % s === 0n) return [p + r * (q / s), q];
  return s % q === 0n ? [p * (s / q) + r, s] : [p * s + r * q, q * s];
}

export function div(x: Rational, [r, s]: Rational): Rational | undefined {
  return r === 0n ? undefined : mul(x, r < 0n ? [-s, -r] : [s, r]);
}

export function pown([p, q]: Rational, n: number | undefined): Rational | undefined {
  if (n === undefined || Math.abs(n) * Math.max(bitsOf(p), bitsOf(q)) > 4 * MOST_BITS) return undefined;
  const power: Rational = [p ** BigInt(Math.abs(n)), q ** BigInt(Math.abs(n))];
  return n < 0 ? div(whole(1), power) : power;
}

export function sqrt([p, q]: Rational): Rational | undefined {
  if (p <= 0n) return p === 0n ? whole(0) : undefined;
  const square = p * q;
  let root = 1n << BigInt(bitsOf(square) / 2);
  while (root * root > square) root = (root + square / root) / 2n;
  return root * root === square ? [root, q] : undefined;
}

export function log10(x: Rational): Rational | undefined {
  const [p, q] = x.map(String);
  const exponent = p.length - q.length;
  const power = pown(whole(10), exponent);
  return power && compare(x, power) === 0 ? whole(exponent) : undefined;
}
