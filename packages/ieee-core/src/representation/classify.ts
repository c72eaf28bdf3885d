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

/** The kind of value that `x` is. */
export function classify(x: number): FloatClass {
  return classifyFrom(MIN_NORMAL, asNumber("classify", "x", x));
}

/** Whether `x` is finite and neither zero nor subnormal. */
export function isNormal(x: number): boolean {
  return classify(asNumber("isNormal", "x", x)) === "normal";
}

/** Whether `x` is non-zero and smaller in magnitude than `MIN_NORMAL`. */
export function isSubnormal(x: number): boolean {
  return classify(asNumber("isSubnormal", "x", x)) === "subnormal";
}

/** Whether `x` is +∞ or -∞. */
export function isInfinite(x: number): boolean {
  return Math.abs(asNumber("isInfinite", "x", x)) === Infinity;
}
