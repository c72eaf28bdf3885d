// Everything that can throw happens here, before `out` is written.

import {
  destination,
  isTypedArray,
  lengthOf,
  numberAt,
  outOfRange,
  wrongType,
} from "@ulpwise/tooling/checks";
import { areBounds } from "../bare/operand.ts";
import { screen } from "./simd.ts";

/** Shorter arrays fill no chunk, so they need not load WebAssembly. */
const SCREEN_FROM = 1536;

function toFloat64Array(values: ArrayLike<number>, caller: string, name: string): Float64Array {
  if (typeof values !== "object" || values === null || !("length" in values))
    throw wrongType(caller, name, "a Float64Array of lo, hi, lo, hi, …", values);
  const copy = new Float64Array(lengthOf(caller, name, values));
  for (let i = 0; i < copy.length; i++) copy[i] = numberAt(caller, name, values, i);
  return copy;
}

/** The position of the first pair that is no interval, or -1. */
function firstInvalid(bounds: Float64Array): number {
  const { length } = bounds;
  for (let i = length < SCREEN_FROM ? 0 : screen(bounds); i < length; i += 2) {
    const lo = bounds[i];
    const hi = bounds[i + 1];
    if (!areBounds(lo, hi) && !(lo === Infinity && hi === -Infinity)) return i;
  }
  return -1;
}

/** An argument as a `Float64Array` of valid intervals. */
export function readIntervals(values: ArrayLike<number>, caller: string, name: string): Float64Array {
  const bounds = isTypedArray(values, Float64Array) ? values : toFloat64Array(values, caller, name);
  if (bounds.length % 2 !== 0) {
    throw new RangeError(`${caller}: ${name} must hold pairs of bounds, got the odd length ${bounds.length}`);
  }
  const at = firstInvalid(bounds);
  if (at < 0) return bounds;
  const pair = `lo = ${bounds[at]}, hi = ${bounds[at + 1]}`;
  throw new RangeError(
    `${caller}: entry ${at / 2} of ${name} (from index ${at}) must be an interval, got ${pair}`,
  );
}

/** Throws unless `bounds` is as long as the first argument. */
export function checkLength(bounds: Float64Array, length: number, caller: string, name: string): void {
  if (bounds.length === length) return;
  throw outOfRange(caller, `the length of ${name}`, `that of a, ${length}`, bounds.length);
}

/** The array for the results. */
export function readOut(out: Float64Array | undefined, length: number, caller: string): Float64Array {
  return destination(caller, "out", out, Float64Array, length);
}

/** `input`, or a copy if writing `out` from the front would overwrite entries before they are read. */
export function clearOf(out: Float64Array, input: Float64Array): Float64Array {
  const ahead = out.byteOffset - input.byteOffset;
  if (ahead <= 0 || ahead >= input.byteLength) return input;
  // Two SharedArrayBuffer objects can stand for the same memory.
  return out.buffer === input.buffer || !(input.buffer instanceof ArrayBuffer) ? input.slice() : input;
}
