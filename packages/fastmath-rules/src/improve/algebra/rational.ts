import { fromRatio } from "@ulpwise/ieee-core";
import type { Expr, Graph } from "../../expression/graph.ts";
import { ratioOf } from "../../expression/literal.ts";

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

export const ZERO: Rational = { n: 0n, d: 1n };
export const ONE: Rational = { n: 1n, d: 1n };
export const MINUS_ONE: Rational = { n: -1n, d: 1n };

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** `n / d`, for a `d` that is not zero. */
export function ratio(n: bigint | number, d: bigint | number = 1n): Rational {
  const [top, bottom] = [BigInt(n), BigInt(d)];
  if (bottom === 1n) return { n: top, d: 1n };
  const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return { n: top / common, d: bottom / common };
}

export const plus = (a: Rational, b: Rational): Rational => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const times = (a: Rational, b: Rational): Rational => ratio(a.n * b.n, a.d * b.d);
export const negative = ({ n, d }: Rational): Rational => ({ n: -n, d });
export const magnitude = (a: Rational): Rational => (a.n < 0n ? negative(a) : a);
export const equals = (a: Rational, b: Rational): boolean => a.n === b.n && a.d === b.d;

/** `a` to a whole power. `a` is not zero if that is negative. */
export function raised({ n, d }: Rational, power: number): Rational {
  const k = BigInt(Math.abs(power));
  return power < 0 ? ratio(d ** k, n ** k) : { n: n ** k, d: d ** k };
}

/** The rational square or cube root of `a`, if it has one and is short. */
export function rootOf(a: Rational, degree: 2 | 3): Rational | undefined {
  const root = (x: bigint): bigint | undefined => {
    let r = 0n;
    for (let bit = 1n << 26n; bit > 0n; bit >>= 1n) if ((r + bit) ** BigInt(degree) <= x) r += bit;
    return r ** BigInt(degree) === x ? r : undefined;
  };
  if (equals(a, ONE)) return a;
  const [n, d] = [root(a.n), root(a.d)];
  return n !== undefined && d !== undefined ? { n, d } : undefined;
}

/** The exact value of a number literal. `Math.PI` has none, and one beyond the doubles is not worth its digits. */
export function rationalOf({ op, text, value }: Expr): Rational | undefined {
  if (op !== "constant" || text.startsWith("Math.") || !Number.isFinite(value)) return undefined;
  if (value === 0) return /^[^e]*[1-9]/i.test(text) ? undefined : ZERO;
  if (Number.isSafeInteger(value) && text === String(value)) return ratio(value);
  const [n, d] = ratioOf(text);
  return ratio(value < 0 ? -n : n, d);
}

/** The shortest text of a double: 1e6, not 1000000. */
export function numberText(value: number): string {
  const [plain, scientific] = [String(value), value.toExponential()].map((text) => text.replace("e+", "e"));
  return scientific.length + 1 < plain.length ? scientific : plain;
}

/** A decimal with more places than this is written as a fraction. */
const MOST_PLACES = 40;

/** A literal that is exactly `a`, if there is one. */
export function literalFor(graph: Graph, a: Rational): Expr | undefined {
  const value = a.d === 1n ? Number(a.n) : fromRatio(a.n, a.d);
  const literal = graph.constant(value, numberText(value));
  if (a.d === 1n && Number.isSafeInteger(value)) return literal;
  if (equals(rationalOf(literal) ?? ZERO, a)) return literal;
  if (a.d === 1n) return graph.constant(value, String(a.n));
  const scale = 10n ** BigInt(MOST_PLACES);
  // A power of two in the denominator makes a long decimal of a short fraction.
  if (scale % a.d !== 0n || a.d % 5n !== 0n) return undefined;
  const digits = String((magnitude(a).n * scale) / a.d).padStart(MOST_PLACES + 1, "0");
  const text = `${digits.slice(0, -MOST_PLACES)}.${digits.slice(-MOST_PLACES)}`.replace(/0+$/, "");
  return graph.constant(value, a.n < 0n ? `-${text}` : text);
}
