// The memory of simd/maxima.ts, counted in doubles. It fits one WebAssembly page.

/** The most columns, and the most rows, that are worked on at a time. */
export const MOST_LINES = 512;
/** The most elements of the matrix that are. */
export const MOST_ELEMENTS = 6144;
/** The greatest sum so far in each column. */
export const BEST = 0;
/** The row that gave it, as a 32-bit integer in the low half of each double's place. */
export const ROW = 512;
/** A piece of the vector. */
export const VECTOR = 1024;
/** A block of the matrix, row after row, and three elements of padding. */
export const BLOCK = 1544;
