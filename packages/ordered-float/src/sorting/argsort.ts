import { destination, lengthOf, numberAt, sharesMemory } from "@ulpwise/tooling/checks";
import { copyNumbers } from "../copy-numbers.ts";
import { INSERTION_LIMIT, insertionOrder, orderDoubles } from "./order-doubles.ts";
import { radixOrder } from "./radix-order.ts";
import { bitLength, signedView } from "./words.ts";

// Taken while in use, since reading an array-like may run a getter that sorts.
let idleShortCopy: Float64Array | undefined;

/**
 * The indices that would sort `values`, found in linear time. NaN goes last, and equal values keep their order.
 *
 * @throws `TypeError` if an element is not a number, and `RangeError` if `out` has another length.
 * @example
 * ```ts
 * argsort([0.3, 0.1, 0.2, 0.1]); // => Uint32Array.of(1, 3, 2, 0)
 * ```
 */
export function argsort(values: ArrayLike<number>, out?: Uint32Array): Uint32Array {
  const n = lengthOf("argsort", "values", values);
  const order = destination("argsort", "out", out, Uint32Array, n);
  if (n <= INSERTION_LIMIT) orderShort(values, n, order);
  else if (sharesMemory(values, out)) orderFloats(copyNumbers("argsort", values), order);
  else if (values instanceof Int32Array) orderWords(values, 0, order);
  else if (values instanceof Uint32Array) orderWords(signedView(values), 1 << 31, order);
  else if (values instanceof Float64Array) orderFloats(values, order);
  else orderFloats(copyNumbers("argsort", values), order);
  return order;
}

function fillAscending(order: Uint32Array): void {
  for (let i = 0; i < order.length; i++) order[i] = i;
}

function orderShort(values: ArrayLike<number>, n: number, order: Uint32Array): void {
  const copy = idleShortCopy ?? new Float64Array(INSERTION_LIMIT);
  idleShortCopy = undefined;
  for (let i = 0; i < n; i++) copy[i] = numberAt("argsort", "values", values, i);
  fillAscending(order);
  insertionOrder(copy, order, 0, n);
  idleShortCopy = copy;
}

// `flip` is the sign bit for unsigned words, which then compare as signed ones.
function orderWords(words: Int32Array, flip: number, order: Uint32Array): void {
  const n = words.length;
  let sorted = 1;
  while (sorted < n && (words[sorted - 1] ^ flip) <= (words[sorted] ^ flip)) sorted++;
  if (sorted === n) {
    fillAscending(order);
    return;
  }
  let least = words[0] ^ flip;
  let greatest = words[sorted - 1] ^ flip;
  for (let i = sorted; i < n; i++) {
    const word = words[i] ^ flip;
    if (word < least) least = word;
    if (word > greatest) greatest = word;
  }
  radixOrder(words, n, least ^ flip, -1 >>> (32 - bitLength(greatest - least)), signedView(order));
}

function orderFloats(values: Float64Array, order: Uint32Array): void {
  let sorted = 1;
  while (sorted < values.length && values[sorted - 1] <= values[sorted]) sorted++;
  if (sorted === values.length) {
    fillAscending(order);
    return;
  }
  const offsets = signedView(order);
  if (writeIntegerOffsets(values, offsets)) orderWords(offsets, 0, order);
  else orderDoubles(values, order);
}

// Whether every value is the first plus a 32-bit integer, as integer coordinates and timestamps are.
// Each offset is a monotonic function of its value and gives that value back, so they sort alike.
function writeIntegerOffsets(values: Float64Array, offsets: Int32Array): boolean {
  const first = values[0];
  for (let i = 0; i < values.length; i++) {
    const difference = values[i] - first;
    const offset = difference | 0;
    if (offset !== difference || first + offset !== values[i]) return false;
    offsets[i] = offset;
  }
  return true;
}
