/** Loops over a chunk: the first `n` of `doubles`. Each may overwrite the four elements after it. */
export interface Kernel {
  /** The memory, laid out as layout.ts says. */
  readonly doubles: Float64Array;
  /** The greatest element, or NaN if there is one. Of the two zeros it may give either. */
  greatest(n: number): number;
  /** Replaces the first element equal to `value`. There must be one. */
  replace(value: number, by: number): void;
  /** Replaces each element by its `term`, and leaves their sum at `TOTALS`. */
  exponentiate(n: number, anchor: number): void;
  /** Multiplies each element. */
  multiply(n: number, factor: number): void;
  /** Fills the chunk with the vector plus the matrix from its element `row` on. */
  addRow(n: number, row: number): void;
}
