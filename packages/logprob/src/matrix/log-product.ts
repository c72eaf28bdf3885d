import { destination } from "@ulpwise/tooling/checks";
import { apartFrom, checkNumbers, load } from "../arrays.ts";
import { SIMD_LENGTH, withKernel } from "../kernel/kernel.ts";
import { CHUNK, MATRIX, VECTOR } from "../kernel/layout.ts";
import type { Kernel } from "../kernel/operations.ts";
import { addChunk, shortLogSumExp } from "../log-sum-exp.ts";
import { addTerm, emptySum, logOf } from "../running-sum.ts";
import { productLength } from "./shape.ts";

/** Checked operands. Each result sums one line of the matrix: a row, or a column if `byColumn` is set. */
interface Product {
  readonly caller: string;
  readonly matrix: ArrayLike<number>;
  readonly vector: ArrayLike<number>;
  readonly byColumn: boolean;
  readonly out: Float64Array;
}

/**
 * A matrix times a vector, in log space: the backward step of a hidden Markov model. Result `i` is the
 * `logSumExp` of row `i` plus the vector, within 3ε × max(1, |result|, ln `vector.length`).
 *
 * The matrix is one flat array, row after row. -∞ plus +∞ counts as -∞. `out` may be `vector`.
 *
 * @throws `RangeError` if the lengths do not fit, and `TypeError` for a nested matrix.
 * @example
 * ```ts
 * const matrix = [0.9, 0.1, 0.2, 0.8].map(Math.log);
 * const result = logMatVec(matrix, [0.5, 0.25].map(Math.log));
 * Array.from(result, (x) => Math.exp(x).toFixed(3)); // => ["0.475", "0.300"]
 * ```
 */
export function logMatVec(
  matrix: ArrayLike<number>,
  vector: ArrayLike<number>,
  out?: Float64Array,
): Float64Array {
  return multiply("logMatVec", matrix, vector, false, out);
}

/**
 * A vector times a matrix, in log space: the forward step of a hidden Markov model. Result `j` is the
 * `logSumExp` of the vector plus column `j`, with the error bound of {@link logMatVec}.
 *
 * The matrix is one flat array, with a row for each element of the vector. `out` may be `vector`.
 *
 * @throws `RangeError` if the lengths do not fit, and `TypeError` for a nested matrix.
 * @example
 * ```ts
 * // Each row holds the chances of moving from one state to each state.
 * const moves = [0.9, 0.1, 0.2, 0.8].map(Math.log);
 * const tomorrow = logVecMat([0.5, 0.5].map(Math.log), moves);
 * Array.from(tomorrow, (x) => Math.exp(x).toFixed(2)); // => ["0.55", "0.45"]
 * ```
 */
export function logVecMat(
  vector: ArrayLike<number>,
  matrix: ArrayLike<number>,
  out?: Float64Array,
): Float64Array {
  return multiply("logVecMat", matrix, vector, true, out);
}

function multiply(
  caller: string,
  matrix: ArrayLike<number>,
  vector: ArrayLike<number>,
  byColumn: boolean,
  out: Float64Array | undefined,
): Float64Array {
  const result = destination(caller, "out", out, Float64Array, productLength(caller, matrix, vector));
  // `load` checks rows as it goes, which is soon enough if nothing of the caller's is written.
  if (byColumn || out !== undefined) checkNumbers(caller, "matrix", matrix, matrix.length);
  checkNumbers(caller, "vector", vector, vector.length);
  const product = {
    caller,
    matrix: apartFrom(out, matrix),
    vector: apartFrom(out, vector),
    byColumn,
    out: result,
  };
  withKernel(vector.length, (kernel) =>
    (vector.length > CHUNK ? sumLongLines : sumShortLines)(product, kernel),
  );
  for (let line = 0; line < result.length; line++) {
    if (result[line] !== result[line]) result[line] = lineWithInfinities(product, line);
  }
  return result;
}

/** Puts `n` terms, from `start` on, of each of `lines` lines in the kernel. They are whole lines, or part of one. */
function loadLines(
  product: Product,
  first: number,
  lines: number,
  start: number,
  n: number,
  { doubles }: Kernel,
): void {
  const { caller, matrix, vector, byColumn, out } = product;
  if (!byColumn) {
    load(caller, "matrix", matrix, first * vector.length + start, lines * n, doubles, MATRIX);
    return;
  }
  const columns = out.length;
  for (let term = 0; term < n; term++) {
    const from = (start + term) * columns + first;
    for (let line = 0; line < lines; line++) doubles[MATRIX + line * n + term] = matrix[from + line];
  }
}

// The vector stays in the kernel, and the matrix comes in as many whole lines at a time as fit.
function sumShortLines(product: Product, kernel: Kernel): void {
  const { caller, vector, out } = product;
  const n = vector.length;
  const batch = Math.floor(CHUNK / n);
  load(caller, "vector", vector, 0, n, kernel.doubles, VECTOR);
  for (let first = 0; first < out.length; first += batch) {
    const lines = Math.min(batch, out.length - first);
    loadLines(product, first, lines, 0, n, kernel);
    for (let line = 0; line < lines; line++) {
      kernel.addRow(n, line * n);
      out[first + line] = n < SIMD_LENGTH ? shortLogSumExp(kernel.doubles, n) : logSumOfChunk(kernel, n);
    }
  }
}

function logSumOfChunk(kernel: Kernel, n: number): number {
  const sum = emptySum();
  addChunk(sum, kernel, n);
  return logOf(sum);
}

function sumLongLines(product: Product, kernel: Kernel): void {
  const { caller, vector, out } = product;
  for (let line = 0; line < out.length; line++) {
    const sum = emptySum();
    for (let start = 0; start < vector.length; start += CHUNK) {
      const n = Math.min(CHUNK, vector.length - start);
      loadLines(product, line, 1, start, n, kernel);
      load(caller, "vector", vector, start, n, kernel.doubles, VECTOR);
      kernel.addRow(n, 0);
      addChunk(sum, kernel, n);
    }
    out[line] = logOf(sum);
  }
}

// Tells a NaN in the input from one made by adding opposite infinities.
function lineWithInfinities({ matrix, vector, byColumn, out }: Product, line: number): number {
  const sum = emptySum();
  for (let term = 0; term < vector.length; term++) {
    const weight = matrix[byColumn ? term * out.length + line : line * vector.length + term];
    const isImpossible = Math.min(weight, vector[term]) === -Infinity;
    if (!isImpossible) addTerm(sum, weight + vector[term]);
  }
  return logOf(sum);
}
