import type { Interval } from "../../bare/types.ts";

/** A stretch of the axis, and what is proved of the integral over it. */
export interface Piece {
  /** One end may be infinite. */
  readonly from: number;
  readonly to: number;
  /** Encloses the integral over those points of the stretch at which the integrand has a value. */
  readonly value: Interval;
  /** Whether the integrand is proved to have a value throughout, but for single points. */
  readonly isDefined: boolean;
  /** Whether cutting cannot help: the width is that of rounding, or the integral is proved to diverge. */
  readonly isFinal: boolean;
}

/** A method of enclosing an integral. */
export interface Rule {
  /** The same stretch, with whatever the rule can add to what is known of it. */
  refine(piece: Piece): Piece;
  /** A running total, in the engine's units. */
  readonly work: number;
}
