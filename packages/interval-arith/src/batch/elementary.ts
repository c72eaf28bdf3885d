// These run the scalar kernels in place, on a copy of the input in `out`.
import { cosBounds, expBounds, logBounds, sinBounds } from "@ulpwise/ieee-core/kernels";
import { readIntervals, readOut } from "./arguments.ts";

type Kernel = (bounds: Float64Array, at: number) => void;

function apply(name: string, kernel: Kernel, a: ArrayLike<number>, given?: Float64Array): Float64Array {
  const input = readIntervals(a, name, "a");
  const out = readOut(given, input.length, name);
  out.set(input);
  for (let at = 0; at < out.length; at += 2) {
    if (out[at] === Infinity) continue;
    kernel(out, at);
    // Turns -0 into +0.
    out[at] += 0;
    out[at + 1] += 0;
  }
  return out;
}

function logOfPositivePart(bounds: Float64Array, at: number): void {
  if (bounds[at + 1] > 0) {
    bounds[at] = Math.max(bounds[at], 0);
    logBounds(bounds, at);
  } else {
    bounds[at] = Infinity;
    bounds[at + 1] = -Infinity;
  }
}

/**
 * The exponential of each interval. An array holds intervals as `lo, hi, lo, hi, …`. The results go in `out`, which
 * may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...exp([0, 1])]; // => [1, 2.7182818284590455]
 * ```
 */
export function exp(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("exp", expBounds, a, out);
}

/**
 * The natural logarithm of the positive members of each interval. An array holds intervals as `lo, hi, lo, hi, …`.
 * The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...log([0, 1])]; // => [-Infinity, 0]
 * ```
 */
export function log(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("log", logOfPositivePart, a, out);
}

/**
 * The sine of each interval, in radians. An array holds intervals as `lo, hi, lo, hi, …`. The results go in `out`,
 * which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...sin([0, 3, 0, 7])]; // => [0, 1, -1, 1]
 * ```
 */
export function sin(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("sin", sinBounds, a, out);
}

/**
 * The cosine of each interval, in radians. An array holds intervals as `lo, hi, lo, hi, …`. The results go in
 * `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...cos([0, 0, 0, 4])]; // => [1, 1, -1, 1]
 * ```
 */
export function cos(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("cos", cosBounds, a, out);
}
