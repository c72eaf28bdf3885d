import { extend, type FlatBox, widthOf } from "../box.ts";
import type { Contractor } from "./contractor.ts";
import type { Propagation } from "./propagation.ts";

/** The first slice at each end is this share of the side. Each that proves empty doubles the next. */
const FIRST_SLICE = 1 / 8;

/**
 * 3BCID (Trombettoni and Chabert, 2007): cuts a side into slices, propagates in each, and keeps the hull of what is
 * left. Within a slice a variable is nearly constant, so its several occurrences do less harm.
 */
export class Shaving implements Contractor {
  private readonly slice: FlatBox;
  private readonly hull: FlatBox;
  private isHullEmpty = true;

  /** `axes` are the sides to slice, of boxes that have `dimension` sides. The caller may change them between calls. */
  constructor(
    private readonly propagation: Propagation,
    dimension: number,
    public axes: readonly number[],
  ) {
    this.slice = new Float64Array(2 * dimension);
    this.hull = new Float64Array(2 * dimension);
  }

  contract(box: FlatBox): boolean {
    for (const axis of this.axes) if (!this.shave(box, axis)) return false;
    return true;
  }

  /** Neighbouring slices share an end, so together they cover the side whatever the rounding. */
  private shave(box: FlatBox, axis: number): boolean {
    const first = FIRST_SLICE * widthOf(box, axis);
    let lo = box[2 * axis];
    let hi = box[2 * axis + 1];
    if (!(lo + first > lo && first < Infinity)) return true;
    this.isHullEmpty = true;
    for (let width = first, isKept = false; !isKept && lo < hi; width *= 2) {
      const end = Math.min(lo + width, hi);
      isKept = this.keep(box, axis, lo, end);
      lo = end;
    }
    for (let width = first, isKept = false; !isKept && lo < hi; width *= 2) {
      const start = Math.max(hi - width, lo);
      isKept = this.keep(box, axis, start, hi);
      hi = start;
    }
    if (lo < hi) this.keep(box, axis, lo, hi);
    box.set(this.hull);
    return !this.isHullEmpty;
  }

  /** Adds what is left of one slice to the hull. False if nothing is. */
  private keep(box: FlatBox, axis: number, lo: number, hi: number): boolean {
    const { slice, hull } = this;
    slice.set(box);
    slice[2 * axis] = lo;
    slice[2 * axis + 1] = hi;
    if (!this.propagation.contractAfter(slice, axis)) return false;
    if (this.isHullEmpty) hull.set(slice);
    else extend(hull, slice);
    this.isHullEmpty = false;
    return true;
  }
}
