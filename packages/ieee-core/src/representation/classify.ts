import { asNumber } from "./argument.ts";
import { MIN_NORMAL } from "./constants.ts";

/** The five kinds of floating-point value. */
export type FloatClass = "nan" | "infinite" | "zero" | "subnormal" | "normal";

/** The kind of `x` in a format whose normal values start at `minNormal`. */
export function classifyFrom(minNormal: number, x: number): FloatClass {
  const magnitude = Math.abs(x);
  if (magnitude < minNormal) return x === 0 ? "zero" : "subnormal";
  if (magnitude < Infinity) return "normal";
  return x === x ? "infinite" : "nan";
}

/**
 * Which of the five kinds of value `x` is. A subnormal number is so near 0 that it has fewer digits than usual.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [1, 0, 1e-310, Infinity, NaN].map(classify); // => ["normal", "zero", "subnormal", "infinite", "nan"]
 * ```
 */
export function classify(x: number): FloatClass {
  return classifyFrom(MIN_NORMAL, asNumber("classify", "x", x));
}

/**
 * Whether `x` is finite and has full precision, being neither zero nor subnormal.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [1, 0, 1e-310].map(isNormal); // => [true, false, false]
 * ```
 */
export function isNormal(x: number): boolean {
  return classify(asNumber("isNormal", "x", x)) === "normal";
}

/**
 * Whether `x` lies so near 0 that it has fewer digits than usual: it is not 0, but smaller in magnitude than
 * `MIN_NORMAL`.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * isSubnormal(1e-310); // => true
 * ```
 */
export function isSubnormal(x: number): boolean {
  return classify(asNumber("isSubnormal", "x", x)) === "subnormal";
}

/**
 * Whether `x` is +∞ or -∞.
 *
 * @throws `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * [-Infinity, NaN].map(isInfinite); // => [true, false]
 * ```
 */
export function isInfinite(x: number): boolean {
  return Math.abs(asNumber("isInfinite", "x", x)) === Infinity;
}
