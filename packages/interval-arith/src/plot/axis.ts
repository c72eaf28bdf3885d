import { addDown, addUp, divDown, divUp, mulDown, mulUp } from "@ulpwise/ieee-core";
import type { FlatBox } from "../solve/box.ts";
import { EPSILON, TINY } from "../solve/linear/rounding.ts";

/** An interval around a real number. */
export type Span = readonly [number, number];

/**
 * Maps positions, counted in pixels, to a coordinate. Position p stands for the real number
 * first + (last − first) p / pixels, which is seldom a double. `first` is the greater end of the y axis.
 * An end such as π is no double either, so each is given as a span.
 */
export class Axis {
  /** Exceeds the error of `near`, whose four roundings come to at most 7u times the greater end, plus the doubt in an end. */
  readonly blur: number;
  /** At least the length of a pixel. */
  readonly pixelSize: number;
  /** The outer bound of the first end. */
  private readonly origin: number;
  private readonly step: number;
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly first: Span,
    private readonly last: Span,
    readonly pixels: number,
    isRising: boolean,
  ) {
    this.least = (isRising ? first : last)[0];
    this.most = (isRising ? last : first)[1];
    this.origin = isRising ? this.least : this.most;
    this.step = ((isRising ? 1 : -1) * (this.most - this.least)) / pixels;
    this.pixelSize = Math.abs(this.step) * (1 + 4 * EPSILON) + TINY;
    const doubt = Math.max(addUp(first[1], -first[0]), addUp(last[1], -last[0]));
    this.blur = addUp(5 * EPSILON * Math.max(-this.least, this.most) + TINY, doubt);
  }

  private near(position: number): number {
    return this.origin + position * this.step;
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
    const guess = Math.ceil(direction * ((bound - this.origin) / this.step - start) - 1e-6) - 1;
    if (!(guess >= 1)) return 0;
    const count = Math.min(guess, Math.abs(end - start) - 1) | 0;
    const edge = this.near(start + direction * count);
    return (isRising ? edge + this.blur < lo : edge - this.blur > hi) ? count : 0;
  }

  /** An interval around the edge at a whole position. It is a point if the edge and the range are round numbers. */
  edge(position: number): Span {
    const { first, last, pixels } = this;
    if (position === 0 || position === pixels) return position === 0 ? first : last;
    const rest = pixels - position;
    return [
      Math.max(divDown(addDown(mulDown(first[0], rest), mulDown(last[0], position)), pixels), this.least),
      Math.min(divUp(addUp(mulUp(first[1], rest), mulUp(last[1], position)), pixels), this.most),
    ];
  }
}
