import type { FlatBox } from "../box.ts";

/** A method that narrows boxes, and never loses a point that solves its problem (Chabert and Jaulin, 2009). */
export interface Contractor {
  /** Narrows `box` in place. False means that it holds no solution; its contents are then of no use. */
  contract(box: FlatBox): boolean;
}

/** A contractor for one equation or inequality. */
export interface Constraint extends Contractor {
  /** The only variables that it reads or narrows. */
  readonly axes: readonly number[];
}
