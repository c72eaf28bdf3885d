import { isNumberView, numberAt, sharesMemory } from "@ulpwise/tooling/checks";

// Below this length a loop beats making a view.
const BULK_LENGTH = 24;

/** Copies `count` checked elements, from `values[start]` on, to `target[at]` on. */
export function load(
  caller: string,
  argument: string,
  values: ArrayLike<number>,
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): void {
  if (count >= BULK_LENGTH && isNumberView(values)) {
    target.set(
      count === values.length ? values : (values as Float64Array).subarray(start, start + count),
      at,
    );
  } else for (let i = 0; i < count; i++) target[at + i] = numberAt(caller, argument, values, start + i);
}

/** Copies the first `count` elements of `source` to `target[at]` on. */
export function store(source: Float64Array, count: number, target: Float64Array, at: number): void {
  if (count >= BULK_LENGTH) target.set(source.subarray(0, count), at);
  else for (let i = 0; i < count; i++) target[at + i] = source[i];
}

/** `values`, or a copy of them if writing to `out` could change one. */
export function apartFrom(out: unknown, values: ArrayLike<number>): ArrayLike<number> {
  return sharesMemory(out, values) ? new Float64Array(values) : values;
}

/** `apartFrom`, for a function that reads each element before it writes the same one, and so works in place. */
export function readableBeside(out: Float64Array | undefined, values: ArrayLike<number>): ArrayLike<number> {
  return values === out ? values : apartFrom(out, values);
}

/** Throws unless each of the `length` elements is a number. */
export function checkNumbers(
  caller: string,
  argument: string,
  values: ArrayLike<number>,
  length: number,
): void {
  if (!isNumberView(values)) for (let i = 0; i < length; i++) numberAt(caller, argument, values, i);
}
