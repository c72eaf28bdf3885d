// Turns the pieces that a search leaves into disjoint roots, and proves what it can of each.
import { nextDown, nextUp, ulp } from "@ulpwise/ieee-core";
import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import {
  convexHull,
  div,
  hasZero,
  intersection,
  isCommonInterval,
  isSingleton,
  isZero,
  mag,
  mid,
  mig,
  neg,
  point,
  sub,
  wid,
} from "../../index.ts";
import type { Budget } from "../budget.ts";
import type { Progress } from "../options.ts";
import { cutOf, roundestOf } from "../splitting.ts";
import type { Curve } from "./curve.ts";
import { NOISE_FACTOR } from "./root-search.ts";

/** Where a root is or may be. */
export interface Root {
  readonly interval: Interval;
  /** `"unique"`: the interval holds exactly one root, proved. `"possible"`: it may hold none, one or many. */
  readonly status: "unique" | "possible";
}

const MAX_WIDENINGS = 12;
const MAX_NARROWINGS = 100;

/** 1 or -1 if `f` is proved continuous and strictly rising or falling on `x`, else 0. */
function trendOn(f: Curve, x: Interval): number {
  const plain = f.survey(x).slope;
  const slope = plain && hasZero(plain) ? f.slopeAround(x, cutOf(x)) : plain;
  return slope && !hasZero(slope) ? Math.sign(slope.lo) : 0;
}

/** Folds neighbours into one wherever `join` gives a replacement for them. */
function joined<T>(items: readonly T[], join: (left: T, right: T) => T | undefined): T[] {
  const result: T[] = [];
  for (const item of items) {
    result.push(item);
    while (result.length > 1) {
      const both = join(result[result.length - 2], result[result.length - 1]);
      if (!both) break;
      result.splice(-2, 2, both);
    }
  }
  return result;
}

/** Whether `x` is one double at which `f` is exactly zero, and not as at a multiple root. */
function isExactRoot(f: Curve, x: Interval): boolean {
  if (!isSingleton(x)) return false;
  const { range, slope } = f.survey(x);
  return slope !== undefined && isZero(range) && !(isCommonInterval(slope) && hasZero(slope));
}

/**
 * How many roots `x` holds, if that can be proved. `room` surrounds `x` and has no roots outside it.
 * Rounding may hide the signs at the ends of `x`, so they are sought further and further out: a change of
 * sign proves a root where `f` is continuous, and a strict trend proves that there is no other.
 */
function countRoots(f: Curve, x: Interval, room: Interval): 0 | 1 | undefined {
  const isAdmitted = f.admits(x);
  if (isAdmitted === false || !f.mayVanish(x)) return 0;
  if (isAdmitted && isExactRoot(f, x)) return 1;
  let { lo, hi } = x;
  let step = Math.max(wid(x), ulp(mag(x)));
  for (let tries = 0; tries < MAX_WIDENINGS && Number.isFinite(hi - lo); tries++, step *= 4) {
    const trend = trendOn(f, unchecked(lo, hi));
    if (trend === 0) return undefined;
    const [left, right] = [lo, hi].map((end) => (trend > 0 ? f.at(end) : neg(f.at(end))));
    if (left.lo > 0 || right.hi < 0) return 0;
    if (left.hi <= 0 && right.lo >= 0) return f.admits(unchecked(lo, hi)) ? 1 : undefined;
    if (left.hi > 0) lo = Math.max(lo - step, room.lo);
    if (right.lo < 0) hi = Math.min(hi + step, room.hi);
  }
  return undefined;
}

/** Whether `f` hardly exceeds its rounding error from `lo` to `hi`, as far as samples tell, as around a multiple root. */
function isNoiseBetween(f: Curve, lo: number, hi: number): boolean {
  const isNoise = (at: number): boolean => {
    const value = f.at(at);
    return (
      isCommonInterval(value) && mig(value) <= NOISE_FACTOR * wid(value) && f.admits(point(at)) !== false
    );
  };
  if (!isNoise(mid(unchecked(lo, hi)))) return false;
  // The middle of a vast gap may be lost in overflow or underflow while a plain root stands at one end.
  for (let step = hi / 512 - lo / 512; lo + step > lo || hi - step < hi; step /= 256) {
    if ((lo + step > lo && !isNoise(lo + step)) || (hi - step < hi && !isNoise(hi - step))) return false;
  }
  return true;
}

/** Joins the crumbs beside a wide possible root to it, and drops one that shares a strict trend with a proved root. */
function joinRoots(f: Curve, left: Root, right: Root): Root | undefined {
  const both = convexHull(left.interval, right.interval);
  if (left.status !== right.status) {
    return trendOn(f, both) === 0 ? undefined : left.status === "unique" ? left : right;
  }
  const gap = right.interval.lo - left.interval.hi;
  const isCrumb = left.status === "possible" && isCommonInterval(both) && gap <= wid(both) / 16;
  return isCrumb && f.admits(unchecked(left.interval.hi, right.interval.lo))
    ? { interval: both, status: "possible" }
    : undefined;
}

/** Narrows an interval that holds one root, on which `f` is continuous, by Newton's method and by the sign at a cut. */
function narrowed(f: Curve, x: Interval): Interval {
  const trend = isSingleton(x) ? 0 : trendOn(f, x);
  for (let round = 0; trend !== 0 && round < MAX_NARROWINGS && !isSingleton(x); round++) {
    const cut = round === 0 ? roundestOf(x) : cutOf(x);
    const value = f.at(cut);
    const rising = trend > 0 ? value : neg(value);
    let next = unchecked(rising.hi <= 0 ? cut : x.lo, rising.lo >= 0 ? cut : x.hi);
    const { slope } = f.survey(x);
    if (slope && !hasZero(slope)) next = intersection(next, sub(point(cut), div(value, slope)));
    if (round > 0 && !(wid(next) < 0.9 * wid(x))) return next;
    x = next;
  }
  return x;
}

/** The roots in ascending order, given pieces that hold every root in `domain`. */
export function proveRoots(f: Curve, pieces: Interval[], domain: Interval, budget: Budget<Progress>): Root[] {
  pieces.sort((a, b) => (a.lo < b.lo ? -1 : +(a.lo > b.lo)));
  // Past the time limit, only the roots that the search had already narrowed get their proofs.
  const clusters = joined(pieces, (left, right) =>
    right.lo <= left.hi || (!budget.isLate && isNoiseBetween(f, left.hi, right.lo))
      ? convexHull(left, right)
      : undefined,
  );
  const found = clusters.flatMap((x, i): Root | Root[] => {
    if (wid(x) > budget.tolerance && budget.isLate) return { interval: x, status: "possible" };
    const lo = i > 0 ? nextUp(clusters[i - 1].hi) : domain.lo;
    const hi = i + 1 < clusters.length ? nextDown(clusters[i + 1].lo) : domain.hi;
    const count = countRoots(f, x, unchecked(lo, hi));
    if (count === 0) return [];
    return count === 1 ? { interval: narrowed(f, x), status: "unique" } : { interval: x, status: "possible" };
  });
  return budget.isLate ? found : joined(found, (left, right) => joinRoots(f, left, right));
}
