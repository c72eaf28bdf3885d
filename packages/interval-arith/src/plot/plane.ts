import { type Comparison, NONE, type Shade, SOME, UNDECIDED } from "./judge.ts";

/**
 * A linear function that stays within `error` of f, the difference of the two sides of a comparison, all over a cell.
 * There f must be defined, and for an equation continuous. Positions are in pixels, from the centre of the cell.
 */
export class Plane {
  kind: Comparison["kind"] = "=";
  atCenter = 0;
  perColumn = 0;
  perRow = 0;
  /** It also covers the rounding of the few operations by which the plane is read. */
  error = 0;

  at(column: number, row: number): number {
    return this.atCenter + this.perColumn * column + this.perRow * row;
  }

  /** How far the plane rises from the centre of a rectangle of this size to its highest corner. */
  riseOver(columns: number, rows: number): number {
    return 0.5 * (Math.abs(this.perColumn) * columns + Math.abs(this.perRow) * rows);
  }

  /**
   * Whether a part of the cell holds a solution, given the plane's value at its centre and its `rise`. f is within
   * `error` of value − rise at one corner, and of value + rise at another. If those differ in sign, a zero is between.
   */
  shadeOf(value: number, rise: number): Shade {
    const { kind, error } = this;
    if (kind === "!=") return Math.abs(value) + rise > error ? SOME : UNDECIDED;
    const lowest = (kind === "=" ? Math.abs(value) : value) - rise;
    return lowest > error ? NONE : lowest < -error ? SOME : UNDECIDED;
  }
}
