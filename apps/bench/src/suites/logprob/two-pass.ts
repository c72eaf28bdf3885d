// The loops that people write by hand: find the largest value, then sum with `Math.exp`.

function largestOf(values: Float64Array): number {
  let largest = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) largest = values[i];
  return largest;
}

export function logSumExp(values: Float64Array): number {
  const largest = largestOf(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.exp(values[i] - largest);
  return largest + Math.log(sum);
}

export function softmax(values: Float64Array, out: Float64Array): Float64Array {
  const largest = largestOf(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const term = Math.exp(values[i] - largest);
    out[i] = term;
    sum += term;
  }
  for (let i = 0; i < values.length; i++) out[i] /= sum;
  return out;
}

export function logMatVec(matrix: Float64Array, vector: Float64Array, out: Float64Array): Float64Array {
  const n = vector.length;
  for (let row = 0; row < out.length; row++) {
    let largest = -Infinity;
    for (let j = 0; j < n; j++) {
      const x = matrix[row * n + j] + vector[j];
      if (x > largest) largest = x;
    }
    let sum = 0;
    for (let j = 0; j < n; j++) sum += Math.exp(matrix[row * n + j] + vector[j] - largest);
    out[row] = largest + Math.log(sum);
  }
  return out;
}

export function logVecMat(vector: Float64Array, matrix: Float64Array, out: Float64Array): Float64Array {
  const n = out.length;
  for (let j = 0; j < n; j++) {
    let largest = -Infinity;
    for (let i = 0; i < vector.length; i++) {
      const x = vector[i] + matrix[i * n + j];
      if (x > largest) largest = x;
    }
    let sum = 0;
    for (let i = 0; i < vector.length; i++) sum += Math.exp(vector[i] + matrix[i * n + j] - largest);
    out[j] = largest + Math.log(sum);
  }
  return out;
}

export function maxVecMat(
  vector: Float64Array,
  matrix: Float64Array,
  out: Float64Array,
  from: Uint32Array,
): Float64Array {
  const n = out.length;
  for (let j = 0; j < n; j++) {
    let largest = -Infinity;
    let row = 0;
    for (let i = 0; i < vector.length; i++) {
      const x = vector[i] + matrix[i * n + j];
      if (x > largest) {
        largest = x;
        row = i;
      }
    }
    out[j] = largest;
    from[j] = row;
  }
  return out;
}

export function logAddExp(a: number, b: number): number {
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

export const fastExp: (x: number) => number = Math.exp;
