/** The number `sign × exp(log)`. */
export interface SignedLog {
  /** The logarithm of its magnitude. */
  readonly log: number;
  /** 1, -1, or 0 when `log` is -∞; NaN when `log` is. */
  readonly sign: number;
}
