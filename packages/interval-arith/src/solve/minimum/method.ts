import type { FlatBox } from "../box.ts";

/** A box that may hold a minimiser. */
export interface Region {
  readonly box: FlatBox;
  /** At most the minimum, if that is reached or approached in the box. */
  least: number;
}

/** A way to learn more of a region. None ever loses a point at which the minimum is reached or approached. */
export interface Method {
  /**
   * Narrows the box or raises `least`, given that the minimum is at most `ceiling`.
   * False means that the region holds no minimiser; its contents are then of no use.
   */
  narrow(region: Region, ceiling: number): boolean;
  /** A running total, in the engine's units. */
  readonly work: number;
}

/** Records a lower bound, unless it is NaN. False if the region then lies above the ceiling. */
export function raise(region: Region, least: number, ceiling: number): boolean {
  if (least > region.least) region.least = least;
  return region.least <= ceiling;
}
