import { NONE, type Shade } from "./judge.ts";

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
}
