/**
 * A comparator that is safe with NaN. Its order is -∞ < … < 0 < … < +∞ < NaN, in which the two zeros are equal
 * and so are all NaNs.
 *
 * @example
 * ```ts
 * [3, NaN, 1].sort(compare); // => [1, 3, NaN]
 * ```
 */
export function compare(a: number, b: number): -1 | 0 | 1 {
  if (a < b) return -1;
  if (a > b) return 1;
  // Unlike `===`, this also finds what only converts to NaN, such as a key that is missing.
  if (a <= a) return b <= b ? 0 : -1;
  return b <= b ? 1 : 0;
}

/**
 * Whether `compare(a, b)` is 0: like `===`, except that NaN equals NaN.
 *
 * @example
 * ```ts
 * equals(NaN, NaN); // => true
 * equals(0, -0); // => true
 * ```
 */
export function equals(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * The one number that stands for all those equal to `x`: +0 for either zero, the plain NaN for any NaN.
 *
 * @example
 * ```ts
 * canonicalize(-0); // => 0
 * ```
 */
export function canonicalize(x: number): number {
  return x === x ? x + 0 : NaN;
}
