import { NONE, type Shade, UNDECIDED } from "./judge.ts";
import type { Plane } from "./plane.ts";

/** Below this length, a loop is faster than a call of `fill`. */
const SHORT_RUN = 24;

/** The pixels of a graph. Each starts as NONE and is painted at most once by a cell. */
export class Picture {
  readonly pixels: Uint8Array;

  constructor(
    readonly width: number,
    height: number,
  ) {
    this.pixels = new Uint8Array(width * height);
  }

  fill(left: number, top: number, columns: number, rows: number, shade: Shade): void {
    if (shade === NONE) return;
    const { pixels, width } = this;
    for (let start = top * width + left; rows > 0; rows--, start += width) {
      if (columns > SHORT_RUN) pixels.fill(shade, start, start + columns);
      else for (let i = 0; i < columns; i++) pixels[start + i] = shade;
    }
  }

  /** Paints a cell from its plane, and adds the pixels that this leaves undecided to `rest`, as cells. */
  paint(left: number, top: number, columns: number, rows: number, plane: Plane, rest: number[]): void {
    const { pixels, width } = this;
    const rise = plane.riseOver(1, 1);
    // Beyond this, f keeps its sign on a pixel. The second `error` allows for the rounding of `a` and `b`.
    const reach = rise + 2 * plane.error;
    for (let row = 0; row < rows; row++) {
      const first = plane.at(0.5 - columns / 2, row + 0.5 - rows / 2);
      const a = (-reach - first) / plane.perColumn;
      const b = (reach - first) / plane.perColumn;
      // A NaN, from 0 / 0, makes the whole row near.
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const start = low > 0 ? Math.min(Math.ceil(low), columns) | 0 : 0;
      const end = high < columns - 1 ? Math.max(Math.floor(high) + 1, start) | 0 : columns;
      for (let column = start; column < end; column++) {
        const shade = plane.shadeOf(first + plane.perColumn * column, rise);
        if (shade === UNDECIDED) rest.push(left + column, top + row, 1, 1);
        else pixels[(top + row) * width + left + column] = shade;
      }
      if (plane.kind === "=") continue;
      const last = first + plane.perColumn * (columns - 1);
      this.fill(left, top + row, start, 1, plane.shadeOf(first, rise));
      this.fill(left + end, top + row, columns - end, 1, plane.shadeOf(last, rise));
    }
  }
}
