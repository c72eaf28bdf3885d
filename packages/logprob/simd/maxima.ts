// The inner loop of src/matrix/max-product.ts, four columns at a time.
import { BEST, BLOCK, ROW, VECTOR } from "../src/matrix/max-layout";

// Any static data gives the module its one page.
memory.data(8);

/**
 * Raises each column's best sum by a block of rows, of which the first is row number `firstRow`.
 * False if it may have met a NaN, which its comparisons pass over.
 */
export function raise(rows: i32, columns: i32, firstRow: i32): bool {
  const stride = columns << 3;
  // The last columns read up to three elements past their row.
  v128.store(rows * stride, f64x2.splat(0), BLOCK * 8);
  v128.store(rows * stride, f64x2.splat(0), BLOCK * 8 + 16);
  const one = i32x4.splat(1);
  let unordered = i64x2.splat(0);
  for (let column = 0; column < stride; column += 32) {
    let leftBest = v128.load(column, BEST * 8);
    let rightBest = v128.load(column, BEST * 8 + 16);
    let leftRow = v128.load(column, ROW * 8);
    let rightRow = v128.load(column, ROW * 8 + 16);
    let row = i32x4.splat(firstRow);
    // One NaN makes this NaN, in fewer instructions than testing each sum.
    let total = f64x2.splat(0);
    for (let at = column, term = 0; term < rows << 3; at += stride, term += 8) {
      const addend = v128.load64_splat(term, VECTOR * 8);
      const left = f64x2.add(addend, v128.load(at, BLOCK * 8));
      const right = f64x2.add(addend, v128.load(at, BLOCK * 8 + 16));
      // Row numbers only rise, so a maximum does the work of a selection.
      leftRow = i32x4.max_u(leftRow, v128.and(row, f64x2.lt(leftBest, left)));
      rightRow = i32x4.max_u(rightRow, v128.and(row, f64x2.lt(rightBest, right)));
      leftBest = f64x2.pmax(leftBest, left);
      rightBest = f64x2.pmax(rightBest, right);
      total = f64x2.add(total, f64x2.add(left, right));
      row = i32x4.add(row, one);
    }
    v128.store(column, leftBest, BEST * 8);
    v128.store(column, rightBest, BEST * 8 + 16);
    v128.store(column, leftRow, ROW * 8);
    v128.store(column, rightRow, ROW * 8 + 16);
    unordered = v128.or(unordered, f64x2.ne(total, total));
  }
  return !v128.any_true(unordered);
}
