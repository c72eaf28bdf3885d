import type { Interval } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { halvesOf } from "./splitting.ts";

/** One nonempty interval for each variable, as `lo, hi, lo, hi, …`. Inner loops narrow it in place. */
export type FlatBox = Float64Array;

export function flatten(sides: readonly Interval[]): FlatBox {
  return Float64Array.from(sides.flatMap(({ lo, hi }) => [lo, hi]));
}

/** The interval of the variable numbered `axis`. */
export function sideOf(box: FlatBox, axis: number): Interval {
  return unchecked(box[2 * axis], box[2 * axis + 1]);
}

export function widthOf(box: FlatBox, axis: number): number {
  return box[2 * axis + 1] - box[2 * axis];
}

/** Whether a side has lost more than the share `ratio` of its width, or has gained a finite end. */
export function hasShrunk(before: FlatBox, after: FlatBox, axis: number, ratio: number): boolean {
  const width = widthOf(before, axis);
  if (width < Infinity) return widthOf(after, axis) < (1 - ratio) * width;
  return (
    widthOf(after, axis) < Infinity ||
    (before[2 * axis] === -Infinity && after[2 * axis] > -Infinity) ||
    (before[2 * axis + 1] === Infinity && after[2 * axis + 1] < Infinity)
  );
}

/** Widens `hull` to hold `box`. */
export function extend(hull: FlatBox, box: FlatBox): void {
  for (let i = 0; i < hull.length; i += 2) {
    if (box[i] < hull[i]) hull[i] = box[i];
    if (box[i + 1] > hull[i + 1]) hull[i + 1] = box[i + 1];
  }
}

export function isInside(inner: FlatBox, outer: FlatBox): boolean {
  for (let i = 0; i < inner.length; i += 2)
    if (inner[i] < outer[i] || inner[i + 1] > outer[i + 1]) return false;
  return true;
}

/** Whether two boxes have a point in common. */
export function meets(a: FlatBox, b: FlatBox): boolean {
  for (let i = 0; i < a.length; i += 2) if (a[i] > b[i + 1] || b[i] > a[i + 1]) return false;
  return true;
}

/** Narrows `box` to its part in `other`, which it must meet, and returns it. */
export function intersect(box: FlatBox, other: FlatBox): FlatBox {
  for (let i = 0; i < box.length; i += 2) {
    if (other[i] > box[i]) box[i] = other[i];
    if (other[i + 1] < box[i + 1]) box[i + 1] = other[i + 1];
  }
  return box;
}

/** Whether any side has shrunk, in the sense of `hasShrunk`. */
export function hasAnyShrunk(before: FlatBox, after: FlatBox, ratio: number): boolean {
  for (let axis = 0; 2 * axis < before.length; axis++) if (hasShrunk(before, after, axis, ratio)) return true;
  return false;
}

/** Two smaller boxes that cover `box`, or none if that side cannot be cut. */
export function halvesAlong(box: FlatBox, axis: number, cut?: number): FlatBox[] {
  return (halvesOf(sideOf(box, axis), cut) ?? []).map(({ lo, hi }) => {
    const half = box.slice();
    half[2 * axis] = lo;
    half[2 * axis + 1] = hi;
    return half;
  });
}
