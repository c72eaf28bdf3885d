import type { MutableNumbers } from "@ulpwise/ordered-float";
import { destination, isNumberView, lengthOf, sharesMemory, wrongType } from "@ulpwise/tooling/checks";
import { load, store } from "../arrays.ts";
import { instantiate } from "../generated/maxima.ts";
import { BEST, BLOCK, MOST_ELEMENTS, MOST_LINES, ROW, VECTOR } from "./max-layout.ts";
import { productLength } from "./shape.ts";

const CALLER = "maxVecMat";

/** Below this many elements, the call into WebAssembly costs more than it saves. */
const SIMD_SIZE = 100;

interface MaxKernel {
  readonly doubles: Float64Array;
  readonly words: Uint32Array;
  raise(rows: number, columns: number, firstRow: number): boolean;
}

/** Null where there is no WebAssembly. */
let kernel: MaxKernel | null | undefined;

function loadKernel(): MaxKernel | null {
  const exports = instantiate<Pick<MaxKernel, "raise"> & { memory: { buffer: ArrayBuffer } }>();
  if (exports === undefined) return null;
  const { raise, memory } = exports;
  return { raise, doubles: new Float64Array(memory.buffer), words: new Uint32Array(memory.buffer) };
}

/**
 * One step of the Viterbi algorithm, which finds the likeliest path through a hidden Markov model. Result `j`
 * is the greatest of the vector plus column `j` of the matrix, and `from[j]` gets the first row that gives it.
 *
 * The matrix is one flat array, with a row for each element of the vector. -∞ plus +∞ counts as -∞, and a NaN
 * counts as the greatest. `out` may be `vector`, and `from` is any array as long as the result.
 *
 * @throws `RangeError` if the lengths do not fit, and `TypeError` for a nested matrix.
 * @example
 * ```ts
 * const from = new Uint32Array(2);
 * maxVecMat([0, -1], [-1, -5, -3, -1], undefined, from); // => Float64Array.of(-1, -2)
 * from; // => Uint32Array.of(0, 1)
 * ```
 */
export function maxVecMat(
  vector: ArrayLike<number>,
  matrix: ArrayLike<number>,
  out?: Float64Array,
  from?: MutableNumbers,
): Float64Array {
  const result = destination(CALLER, "out", out, Float64Array, productLength(CALLER, matrix, vector));
  if (from !== undefined) checkFrom(from, vector.length, result);
  const addends = readable("vector", vector, out, from);
  const weights = readable("matrix", matrix, out, from);
  if (weights.length < SIMD_SIZE || !maximaOnSimd(addends, weights, result, from))
    maxima(addends, weights, result, from);
  return result;
}

function checkFrom(from: MutableNumbers, rows: number, out: Float64Array): void {
  lengthOf(CALLER, "from", from, out.length);
  if (from === out || sharesMemory(from, out))
    throw new RangeError(`${CALLER}: from and out must not share memory`);
  if (!ArrayBuffer.isView(from) || out.length === 0) return;
  // Even an Int8Array holds 128 row numbers, so the usual call makes no array to find out.
  const type = from.constructor as Uint8ArrayConstructor;
  if (isNumberView(from) && (rows <= 128 || type.of(rows - 1)[0] === rows - 1)) return;
  throw wrongType(CALLER, "from", `able to hold row numbers up to ${rows - 1}`, from, "Use a Uint32Array");
}

/** `values` as a typed array that writing the results cannot change, and whose reading runs no one's code. */
function readable(
  argument: string,
  values: ArrayLike<number>,
  out: unknown,
  from: unknown,
): ArrayLike<number> {
  if (isNumberView(values) && !sharesMemory(values, out) && !sharesMemory(values, from)) return values;
  const copy = new Float64Array(values.length);
  load(CALLER, argument, values, 0, copy.length, copy, 0);
  return copy;
}

function maxima(
  vector: ArrayLike<number>,
  matrix: ArrayLike<number>,
  out: Float64Array,
  from?: MutableNumbers,
): void {
  const columns = out.length;
  for (let column = 0; column < columns; column++) {
    let best = -Infinity;
    let bestRow = 0;
    for (let row = 0, at = column; row < vector.length; row++, at += columns) {
      const sum = vector[row] + matrix[at];
      // The minimum tells a NaN in the input from one made by adding opposite infinities.
      if (sum <= best || (sum !== sum && Math.min(vector[row], matrix[at]) === -Infinity)) continue;
      best = sum;
      bestRow = row;
      if (sum !== sum) break;
    }
    out[column] = best;
    if (from !== undefined) from[column] = bestRow;
  }
}

/** `maxima`, block by block. False if there is no WebAssembly or there may be a NaN, which `maxima` must settle. */
function maximaOnSimd(
  vector: ArrayLike<number>,
  matrix: ArrayLike<number>,
  out: Float64Array,
  from?: MutableNumbers,
): boolean {
  if (kernel === undefined) kernel = loadKernel();
  if (kernel === null) return false;
  const { doubles, words, raise } = kernel;
  const width = out.length;
  for (let left = 0; left < width; left += MOST_LINES) {
    const columns = Math.min(MOST_LINES, width - left);
    const batch = Math.min(MOST_LINES, Math.floor(MOST_ELEMENTS / columns));
    doubles.fill(-Infinity, BEST, BEST + columns).fill(0, ROW, ROW + columns);
    for (let top = 0; top < vector.length; top += batch) {
      const rows = Math.min(batch, vector.length - top);
      load(CALLER, "vector", vector, top, rows, doubles, VECTOR);
      if (columns === width) load(CALLER, "matrix", matrix, top * width, rows * width, doubles, BLOCK);
      else {
        for (let row = 0; row < rows; row++)
          load(CALLER, "matrix", matrix, (top + row) * width + left, columns, doubles, BLOCK + row * columns);
      }
      if (!raise(rows, columns, top)) return false;
    }
    store(doubles, columns, out, left);
    if (from !== undefined) for (let i = 0; i < columns; i++) from[left + i] = words[2 * (ROW + i)];
  }
  return true;
}
