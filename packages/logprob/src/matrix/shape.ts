import { lengthOf, outOfRange, wrongType } from "@ulpwise/tooling/checks";

/** The length of the product of a flat matrix and a vector, whichever comes first. Throws if they do not fit. */
export function productLength(caller: string, matrix: ArrayLike<number>, vector: ArrayLike<number>): number {
  const size = lengthOf(caller, "matrix", matrix);
  const terms = lengthOf(caller, "vector", vector);
  if (size === 0) return 0;
  if (Object(matrix[0]) === matrix[0]) {
    const fix = "Flatten the matrix, row after row: matrix.flatMap((row) => [...row])";
    throw wrongType(caller, "matrix[0]", "a number", matrix[0], fix);
  }
  if (size % terms === 0) return size / terms;
  const fix = terms > size || Object(vector[0]) === vector[0] ? "Are the two arguments swapped?" : "";
  throw outOfRange(
    caller,
    "the length of matrix",
    `a multiple of the length of vector (${terms})`,
    size,
    fix,
  );
}
