import { addDown, addUp, divDown, divUp, mulDown, mulUp } from "@ulpwise/ieee-core";
import type { FlatBox } from "../solve/box.ts";
import { EPSILON, TINY } from "../solve/linear/rounding.ts";

/**
 * Maps positions, counted in pixels, to a coordinate. Position p stands for the real number
 * first + (last − first) p / pixels, which is seldom a double. `first` is the greater end of the y axis.
 */
export class Axis {
  /** Exceeds the error of `near`, whose four roundings come to at most 7u times the greater end. */
  readonly blur: number;
  /** At least the length of a pixel. */
  readonly pixelSize: number;
  private readonly step: number;
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly first: number,
    private readonly last: number,
    readonly pixels: number,
  ) {
    this.least = Math.min(first, last);
    this.most = Math.max(first, last);
    this.step = (last - first) / pixels;
    this.pixelSize = Math.abs(this.step) * (1 + 4 * EPSILON) + TINY;
    this.blur = 5 * EPSILON * Math.max(-this.least, this.most) + TINY;
  }

  private near(position: number): number {
    return this.first + position * this.step;
  }

  /** Writes an interval around the positions from `start` to `end` to `box[at]`. Each end is within 2 `blur`. */
  cover(start: number, end: number, box: FlatBox, at: number): void {
    const a = this.near(start);
    const b = this.near(end);
    box[at] = Math.max(Math.min(a, b) - this.blur, this.least);
    box[at + 1] = Math.min(Math.max(a, b) + this.blur, this.most);
  }

  /** How many whole pixels, counted from `start` towards `end`, lie clear of the coordinates from `lo` to `hi`. */
  margin(start: number, end: number, lo: number, hi: number): number {
    const direction = Math.sign(end - start);
    const isRising = direction * this.step > 0;
    const bound = isRising ? lo : hi;
    const guess = Math.ceil(direction * ((bound - this.first) / this.step - start) - 1e-6) - 1;
    if (!(guess >= 1)) return 0;
    const count = Math.min(guess, Math.abs(end - start) - 1) | 0;
    const edge = this.near(start + direction * count);
    return (isRising ? edge + this.blur < lo : edge - this.blur > hi) ? count : 0;
  }

  /** An interval around the edge at a whole position. It is a point if the edge and the range are round numbers. */
  edge(position: number): [number, number] {
    const { first, last, pixels } = this;
    if (position === 0 || position === pixels) return position === 0 ? [first, first] : [last, last];
    const rest = pixels - position;
    return [
      Math.max(divDown(addDown(mulDown(first, rest), mulDown(last, position)), pixels), this.least),
      Math.min(divUp(addUp(mulUp(first, rest), mulUp(last, position)), pixels), this.most),
    ];
  }
}
