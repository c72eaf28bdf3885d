/** The part of the plane that is shown. */
export interface View {
  readonly x: Span;
  readonly y: Span;
}

export type Span = readonly [from: number, to: number];

/** A place in the picture, as shares of its width and height from the top left. */
export type Place = readonly [across: number, down: number];

// Within these, a pixel is many doubles wide and no coordinate overflows.
const NARROWEST = 1e-11;
const FARTHEST = 1e100;

export const lengthOf = ([from, to]: Span): number => to - from;

/** Whether a picture can show this span. */
export function isShowable(span: Span): boolean {
  const size = Math.max(Math.abs(span[0]), Math.abs(span[1]));
  return size <= FARTHEST && lengthOf(span) > Math.max(NARROWEST * size, 1 / FARTHEST);
}

/** The view in which what was at `from` is at `to`, `zoom` times as large. At the limits it stays as it is. */
export function moved(view: View, from: Place, to: Place, zoom = 1): View {
  const along = (span: Span, before: number, after: number): Span => {
    const length = lengthOf(span) / zoom;
    const start = span[0] + before * lengthOf(span) - after * length;
    return [start, start + length];
  };
  const next = { x: along(view.x, from[0], to[0]), y: along(view.y, 1 - from[1], 1 - to[1]) };
  return isShowable(next.x) && isShowable(next.y) ? next : view;
}

/** A span as text, with just enough digits to place each pixel. */
export function spanText(span: Span): string {
  const digits = (end: number): number => 4 + Math.ceil(Math.log10(Math.abs(end) / lengthOf(span)));
  const short = (end: number): number => (digits(end) < 1 ? 0 : Number(end.toPrecision(digits(end))));
  return `[${short(span[0])}, ${short(span[1])}]`;
}
