/** Which end of [0, 1] a number lies beyond. NaN lies beyond neither. */
export type BoundErrorKind = "less-than-zero" | "greater-than-one" | "neither";

/**
 * The `RangeError` that is thrown for a number that should lie from 0 to 1 and does not.
 *
 * @example
 * ```ts
 * try {
 *   UnitInterval.of(1.5);
 * } catch (error) {
 *   if (!(error instanceof BoundError)) throw error;
 *   [error.value, error.kind]; // => [1.5, "greater-than-one"]
 * }
 * ```
 */
export class BoundError extends RangeError {
  override readonly name: string = "BoundError";
  /** The number that was refused. */
  readonly value: number;
  /** Which end it lies beyond. */
  readonly kind: BoundErrorKind;

  constructor(message: string, value: number) {
    super(message);
    this.value = value;
    this.kind = value < 0 ? "less-than-zero" : value > 1 ? "greater-than-one" : "neither";
  }
}
