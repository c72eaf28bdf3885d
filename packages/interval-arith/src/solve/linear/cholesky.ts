/**
 * Overwrites the lower triangle of a symmetric n × n row-major `matrix` with an approximate L, where L Lᵀ is the
 * matrix. A column whose pivot is not clearly positive becomes zero, and the result is then false.
 * No proof may rest on its accuracy.
 */
export function factorize(matrix: Float64Array, n: number): boolean {
  let isDefinite = true;
  for (let j = 0; j < n; j++) {
    let pivot = matrix[j * n + j];
    const noise = 2 ** -48 * Math.abs(pivot);
    for (let k = 0; k < j; k++) pivot -= matrix[j * n + k] * matrix[j * n + k];
    const root = pivot > noise && pivot < Infinity ? Math.sqrt(pivot) : 0;
    if (root === 0) isDefinite = false;
    matrix[j * n + j] = root;
    for (let i = j + 1; i < n; i++) {
      let entry = matrix[i * n + j];
      for (let k = 0; k < j; k++) entry -= matrix[i * n + k] * matrix[j * n + k];
      matrix[i * n + j] = root === 0 ? 0 : entry / root;
    }
  }
  return isDefinite;
}

/** Replaces the n numbers of `vector` from `start` on by L⁻¹ times them. */
export function solveLower(factor: Float64Array, n: number, vector: Float64Array, start = 0): void {
  for (let i = 0; i < n; i++) {
    let entry = vector[start + i];
    for (let k = 0; k < i; k++) entry -= factor[i * n + k] * vector[start + k];
    vector[start + i] = entry / factor[i * n + i];
  }
}

/** Replaces `vector` by L⁻ᵀ times it. */
export function solveUpper(factor: Float64Array, n: number, vector: Float64Array): void {
  for (let i = n - 1; i >= 0; i--) {
    let entry = vector[i];
    for (let k = i + 1; k < n; k++) entry -= factor[k * n + i] * vector[k];
    vector[i] = entry / factor[i * n + i];
  }
}
