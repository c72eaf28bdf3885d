import { outOfRange, wrongType } from "./errors.ts";
import { withArticle } from "./show.ts";

/** The length of `values`, which must be array-like, and as long as `expected` if that is given. */
export function lengthOf(
  caller: string,
  argument: string,
  values: ArrayLike<unknown>,
  expected?: number,
): number {
  const length = typeof values === "object" ? (values?.length as number) : -1;
  if (typeof length !== "number" || length !== length >>> 0) {
    const fix = typeof values === "object" && values !== null && Symbol.iterator in values;
    throw wrongType(caller, argument, "an array or a typed array", values, fix ? "Use Array.from on it" : "");
  }
  if (expected !== undefined && length !== expected)
    throw outOfRange(caller, `the length of ${argument}`, String(expected), length);
  return length;
}

/** `values[index]`, which must be a number. */
export function numberAt(
  caller: string,
  argument: string,
  values: ArrayLike<unknown>,
  index: number,
): number {
  const value = values[index];
  if (typeof value !== "number") throw wrongType(caller, `${argument}[${index}]`, "a number", value);
  return value;
}

/** Whether `values` is a typed array of numbers, whose elements need no check. */
export function isNumberView(values: ArrayLike<unknown>): boolean {
  return ArrayBuffer.isView(values) && typeof values[0] === "number";
}

/** A constructor such as `Float64Array`. */
type ArrayClass<T> = { new (length: number): T; readonly name: string };

/** Whether `value` is a typed array of this class, made in this realm or in another: a frame, a `vm` context, Jest. */
export function isTypedArray<T>(value: unknown, type: ArrayClass<T>): value is T {
  if (value instanceof type) return true;
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === type.name;
}

/** Where a result of `length` elements goes: `out`, checked, or else a new array. */
export function destination<T extends ArrayLike<unknown>>(
  caller: string,
  argument: string,
  out: T | undefined,
  type: ArrayClass<T>,
  length: number,
): T {
  if (out === undefined) return new type(length);
  if (!isTypedArray(out, type)) throw wrongType(caller, argument, withArticle(type.name), out);
  lengthOf(caller, argument, out, length);
  return out;
}

/** Whether two values are typed arrays with bytes in common, so that writing one may change the other. */
export function sharesMemory(first: unknown, second: unknown): boolean {
  return (
    ArrayBuffer.isView(first) &&
    ArrayBuffer.isView(second) &&
    first.buffer === second.buffer &&
    first.byteOffset < second.byteOffset + second.byteLength &&
    second.byteOffset < first.byteOffset + first.byteLength
  );
}
