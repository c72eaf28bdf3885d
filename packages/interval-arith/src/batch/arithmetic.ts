import * as scalar from "../bare/arithmetic.ts";
import type { Interval } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { checkLength, clearOf, readIntervals, readOut } from "./arguments.ts";
import { type KernelName, type Simd, simd } from "./simd.ts";

type Operation = (x: Interval, y: Interval) => Interval;

/** Below this many bounds, copying to WebAssembly and back costs more than it saves. */
const SIMD_FROM = 12;

function applyAt(
  operation: Operation,
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
  at: number,
): void {
  const { lo, hi } = operation(unchecked(a[at], a[at + 1]), unchecked(b[at], b[at + 1]));
  out[at] = lo;
  out[at + 1] = hi;
}

function applyInChunks(
  { kernels, left, right, deferred }: Simd,
  name: KernelName,
  operation: Operation,
  a: Float64Array,
  b: Float64Array | undefined,
  out: Float64Array,
): void {
  const kernel = kernels[name];
  for (let start = 0; start < a.length; start += left.length) {
    const length = Math.min(left.length, a.length - start);
    const isWhole = length === a.length;
    left.set(isWhole ? a : a.subarray(start, start + length));
    if (b) right.set(isWhole ? b : b.subarray(start, start + length));
    const count = kernel(0, 0, left.byteLength, length / 2);
    for (let i = 0; i < count; i++) applyAt(operation, left, right, left, deferred[i]);
    out.set(length === left.length ? left : left.subarray(0, length), start);
  }
}

function apply(
  name: KernelName,
  operation: Operation,
  a: Float64Array,
  b: Float64Array | undefined,
  given?: Float64Array,
): Float64Array {
  const out = readOut(given, a.length, name);
  const first = clearOf(out, a);
  const second = b && clearOf(out, b);
  const instance = a.length < SIMD_FROM ? null : simd();
  if (instance) applyInChunks(instance, name, operation, first, second, out);
  else for (let at = 0; at < a.length; at += 2) applyAt(operation, first, second ?? first, out, at);
  return out;
}

function binary(
  name: KernelName,
  operation: Operation,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  out?: Float64Array,
): Float64Array {
  const first = readIntervals(a, name, "a");
  const second = readIntervals(b, name, "b");
  checkLength(second, first.length, name, "b");
  return apply(name, operation, first, second, out);
}

/**
 * Adds each interval of `a` to the one at the same place in `b`. An array holds intervals as `lo, hi, lo, hi, …`.
 * The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...add([1, 2, 3, 4], [10, 20, 0, 0])]; // => [11, 22, 3, 4]
 * ```
 */
export function add(a: ArrayLike<number>, b: ArrayLike<number>, out?: Float64Array): Float64Array {
  return binary("add", scalar.add, a, b, out);
}

/**
 * Subtracts each interval of `b` from the one at the same place in `a`. An array holds intervals as
 * `lo, hi, lo, hi, …`. The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...sub([1, 2, 3, 4], [1, 2, 0, 0])]; // => [-1, 1, 3, 4]
 * ```
 */
export function sub(a: ArrayLike<number>, b: ArrayLike<number>, out?: Float64Array): Float64Array {
  return binary("sub", scalar.sub, a, b, out);
}

/**
 * Multiplies each interval of `a` by the one at the same place in `b`. An array holds intervals as
 * `lo, hi, lo, hi, …`. The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...mul([-1, 2, 3, 4], [3, 4, 2, 2])]; // => [-4, 8, 6, 8]
 * ```
 */
export function mul(a: ArrayLike<number>, b: ArrayLike<number>, out?: Float64Array): Float64Array {
  return binary("mul", scalar.mul, a, b, out);
}

/**
 * Divides each interval of `a` by the one at the same place in `b`. An array holds intervals as
 * `lo, hi, lo, hi, …`. The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...div([1, 2, 1, 1], [4, 8, -1, 1])]; // => [0.125, 0.5, -Infinity, Infinity]
 * ```
 */
export function div(a: ArrayLike<number>, b: ArrayLike<number>, out?: Float64Array): Float64Array {
  return binary("div", scalar.div, a, b, out);
}

/**
 * The square of each interval. An array holds intervals as `lo, hi, lo, hi, …`. The results go in `out`, which may
 * be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...sqr([-1, 2, 3, 4])]; // => [0, 4, 9, 16]
 * ```
 */
export function sqr(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("sqr", scalar.sqr, readIntervals(a, "sqr", "a"), undefined, out);
}

/**
 * The square root of the members of each interval that have one. An array holds intervals as `lo, hi, lo, hi, …`.
 * The results go in `out`, which may be an input, or in a new array.
 *
 * @throws `RangeError` if a pair is not an interval or the lengths do not match; `TypeError` if a bound is not a
 * number or `out` is not a `Float64Array`. Nothing is written then.
 * @example
 * ```ts
 * [...sqrt([-1, 4, 9, 16])]; // => [0, 2, 3, 4]
 * ```
 */
export function sqrt(a: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply("sqrt", scalar.sqrt, readIntervals(a, "sqrt", "a"), undefined, out);
}
