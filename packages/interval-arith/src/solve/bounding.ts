// The work of branch and bound on one box. No point at which the global minimum is reached is ever lost.
import { logB } from "@ulpwise/ieee-core";
import type { Interval } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import { add, intersection, isCommonInterval, mag, mig, mul, point, sub, wid } from "../index.ts";
import type { Box, Objective } from "./objective.ts";
import { cutOf, halvesOf, isVast, roundestOf } from "./splitting.ts";

/** A box that may hold a minimiser. */
export interface Candidate {
  readonly box: Box;
  /** Its lower end is at most the minimum, if that is reached or approached in the box. */
  readonly range: Interval;
  /** A value that the function is proved to reach or undercut in the box, or +∞. */
  readonly reached: number;
  /** The variable to cut next, or -1 if cutting cannot help. */
  readonly axis: number;
  /** The distance from the origin, in factors of 1,024. Far out, doubles may be too sparse to reach a minimum. */
  readonly remoteness: number;
}

/**
 * Where the function strictly rises or falls along a variable, its minimisers lie on one face of the box.
 * The face is kept even inside the domain: at a kink or a jump, the box beyond it would not answer for it.
 */
function lowestFace(x: Interval, slope: Interval): Interval {
  const end = slope.lo > 0 ? x.lo : slope.hi < 0 ? x.hi : NaN;
  return Number.isFinite(end) && x.lo < x.hi ? point(end) : x;
}

/** The centre that gives the mean-value form its best lower bound (Baumann, 1988). It is near a minimiser too. */
function centerOf(x: Interval, slope: Interval | undefined): number {
  if (!slope || isVast(x)) return cutOf(x);
  const center = x.lo + (x.hi - x.lo) * (slope.lo / (slope.lo - slope.hi));
  return center > x.lo && center < x.hi ? center : cutOf(x);
}

/** The variable that contributes most to the width of the range, or failing that the widest. */
function axisOf(box: Box, slopes: readonly Interval[] | undefined): number {
  const effects = slopes?.map((slope, i) => mag(slope) * wid(box[i]));
  const weights = effects?.every(Number.isFinite) ? effects : box.map(wid);
  let axis = -1;
  for (const [i, x] of box.entries()) {
    const isHeavier =
      axis < 0 || weights[i] > weights[axis] || (weights[i] === weights[axis] && wid(x) > wid(box[axis]));
    if (isHeavier && halvesOf(x)) axis = i;
  }
  return axis;
}

/** Whether the lower bound is as good as rounding, or overflow, at a single point would leave it. */
function isLostInNoise(box: Box, range: Interval, atCenter: Interval): boolean {
  // The centre speaks only for a box that is small beside its distance from zero.
  const isWithin = (ratio: number): boolean => box.every((x) => wid(x) <= ratio * Math.max(mig(x), 1));
  if (atCenter.lo === -Infinity) return isWithin(0.5);
  return isCommonInterval(atCenter) && atCenter.lo - range.lo <= wid(atCenter) && isWithin(1e-6);
}

/** An upper bound on the value at `center` if the function is proved defined there, else +∞. */
function provedValueAt(f: Objective, center: readonly number[]): number {
  const { isDefined, range } = f.survey(center.map(point));
  return isDefined ? range.hi : Infinity;
}

/** Narrows and bounds a box, given that the minimum is at most `ceiling`. Undefined if it holds no minimiser. */
export function bound(f: Objective, whole: Box, ceiling: number, isRetry = false): Candidate | undefined {
  const survey = f.survey(whole);
  const box = survey.contract(unchecked(-Infinity, ceiling));
  if (!box) return undefined;
  const slopes = survey.slopes();
  const face = slopes ? box.map((x, i) => lowestFace(x, slopes[i])) : box;
  if (face.some((x, i) => x !== box[i])) return bound(f, face, ceiling);

  const center = box.map((x, i) => centerOf(x, slopes?.[i]));
  const atCenter = f.at(center);
  let { range } = survey;
  if (slopes) {
    const terms = slopes.map((slope, i) => mul(slope, sub(box[i], point(center[i]))));
    range = intersection(
      range,
      terms.reduce((sum, term) => add(sum, term), atCenter),
    );
  }
  if (range.lo > ceiling) return undefined;
  const axis = isLostInNoise(box, range, atCenter) ? -1 : axisOf(box, slopes);
  // This bound would be the box's last, and the survey was of the box before its contraction.
  if (axis < 0 && !isRetry) return bound(f, box, ceiling, true);
  // Jumps and the edges of domains tend to lie at round numbers, and minima on them.
  const reached = slopes
    ? atCenter.hi
    : Math.min(provedValueAt(f, center), provedValueAt(f, box.map(roundestOf)));
  const remoteness = Math.floor(logB(box.reduce((most, x) => Math.max(most, mig(x)), 1)) / 10);
  return { box, range, reached, axis, remoteness };
}
