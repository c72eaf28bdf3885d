/**
 * Writes an approximate inverse of the n × n row-major `matrix` to `inverse`, by Gauss–Jordan elimination with
 * partial pivoting, and destroys `matrix`. False if it seems singular. No proof may rest on its accuracy.
 */
export function invert(matrix: Float64Array, inverse: Float64Array, n: number): boolean {
  inverse.fill(0, 0, n * n);
  for (let i = 0; i < n; i++) inverse[i * n + i] = 1;
  for (let column = 0; column < n; column++) {
    let best = column;
    for (let row = column + 1; row < n; row++)
      if (Math.abs(matrix[row * n + column]) > Math.abs(matrix[best * n + column])) best = row;
    const scale = 1 / matrix[best * n + column];
    if (!Number.isFinite(scale) || scale === 0) return false;
    const top = column * n;
    raiseRow(matrix, best * n, top, n, scale);
    raiseRow(inverse, best * n, top, n, scale);
    for (let start = 0; start < n * n; start += n) {
      const factor = matrix[start + column];
      if (start === top || factor === 0) continue;
      for (let j = column; j < n; j++) matrix[start + j] -= factor * matrix[top + j];
      for (let j = 0; j < n; j++) inverse[start + j] -= factor * inverse[top + j];
    }
  }
  return true;
}

/** Swaps the rows that start at `from` and `to`, and scales the one that lands at `to`. */
function raiseRow(matrix: Float64Array, from: number, to: number, n: number, scale: number): void {
  for (let j = 0; j < n; j++) {
    const value = matrix[from + j];
    matrix[from + j] = matrix[to + j];
    matrix[to + j] = value * scale;
  }
}
