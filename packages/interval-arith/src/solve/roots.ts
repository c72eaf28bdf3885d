import { nextDown, nextUp, ulp } from "@ulpwise/ieee-core";
import { operand } from "../bare/operand.ts";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { unchecked } from "../bare/value.ts";
import type { Expression } from "../expr/compile.ts";
import {
  convexHull,
  hasZero,
  isCommonInterval,
  isEmpty,
  isSingleton,
  isZero,
  mag,
  mid,
  mig,
  neg,
  wid,
} from "../index.ts";
import { Budget } from "./budget.ts";
import { Objective } from "./objective.ts";
import type { SolveOptions } from "./options.ts";
import { NOISE_FACTOR, searchRoots } from "./root-search.ts";
import { cutOf } from "./splitting.ts";

/** Where a root is or may be. */
export interface Root {
  readonly interval: Interval;
  /** "unique": exactly one root, proved. "possible": none, one or many. */
  readonly status: "unique" | "possible";
}

const MAX_WIDENINGS = 12;

/** 1 or -1 if `f` is proved continuous and strictly rising or falling on `x`, else 0. */
function trendOn(f: Objective, x: Interval): number {
  const survey = f.survey([x]);
  const [plain] = survey.slopes() ?? [];
  const slope = plain && hasZero(plain) ? survey.slopeAround(cutOf(x)) : plain;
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
function isExactRoot(f: Objective, x: Interval): boolean {
  if (!isSingleton(x)) return false;
  const survey = f.survey([x]);
  const [slope] = survey.slopes() ?? [];
  return slope !== undefined && isZero(survey.range) && !(isCommonInterval(slope) && hasZero(slope));
}

/**
 * How many roots `x` holds, if that can be proved. `room` surrounds `x` and has no roots outside it.
 * Rounding may hide the signs at the ends of `x`, so they are sought further and further out: a change of
 * sign proves a root where `f` is continuous, and a strict trend proves that there is no other.
 */
function countRoots(f: Objective, x: Interval, room: Interval): 0 | 1 | undefined {
  if (isExactRoot(f, x)) return 1;
  if (!hasZero(f.survey([x]).range)) return 0;
  let { lo, hi } = x;
  let step = Math.max(wid(x), ulp(mag(x)));
  for (let tries = 0; tries < MAX_WIDENINGS && Number.isFinite(hi - lo); tries++, step *= 4) {
    const trend = trendOn(f, unchecked(lo, hi));
    if (trend === 0) return undefined;
    const [left, right] = [lo, hi].map((end) => (trend > 0 ? f.at([end]) : neg(f.at([end]))));
    if (left.lo > 0 || right.hi < 0) return 0;
    if (left.hi <= 0 && right.lo >= 0) return 1;
    if (left.hi > 0) lo = Math.max(lo - step, room.lo);
    if (right.lo < 0) hi = Math.min(hi + step, room.hi);
  }
  return undefined;
}

/** Whether `f` hardly exceeds its rounding error from `lo` to `hi`, as far as samples tell. */
function isNoiseBetween(f: Objective, lo: number, hi: number): boolean {
  const isNoise = (at: number): boolean => {
    const value = f.at([at]);
    return isCommonInterval(value) && mig(value) <= NOISE_FACTOR * wid(value);
  };
  if (!isNoise(mid(unchecked(lo, hi)))) return false;
  // The middle of a vast gap may be lost in overflow or underflow while a plain root stands at one end.
  for (let step = hi / 512 - lo / 512; lo + step > lo || hi - step < hi; step /= 256) {
    if ((lo + step > lo && !isNoise(lo + step)) || (hi - step < hi && !isNoise(hi - step))) return false;
  }
  return true;
}

/** Joins pieces that touch, or that only noise separates, as around a multiple root. */
function joinPieces(f: Objective, left: Interval, right: Interval): Interval | undefined {
  return right.lo <= left.hi || isNoiseBetween(f, left.hi, right.lo) ? convexHull(left, right) : undefined;
}

/** Joins the crumbs beside a wide possible root to it, and drops one that shares a strict trend with a proved root. */
function joinRoots(f: Objective, left: Root, right: Root): Root | undefined {
  const both = convexHull(left.interval, right.interval);
  if (left.status !== right.status) {
    return trendOn(f, both) === 0 ? undefined : left.status === "unique" ? left : right;
  }
  const gap = right.interval.lo - left.interval.hi;
  const isCrumb = left.status === "possible" && isCommonInterval(both) && gap <= wid(both) / 16;
  return isCrumb ? { interval: both, status: "possible" } : undefined;
}

function classified(f: Objective, clusters: readonly Interval[], domain: Interval): Root[] {
  return clusters.flatMap((x, i): Root | Root[] => {
    const lo = i > 0 ? nextUp(clusters[i - 1].hi) : domain.lo;
    const hi = i + 1 < clusters.length ? nextDown(clusters[i + 1].lo) : domain.hi;
    const count = countRoots(f, x, unchecked(lo, hi));
    return count === 0 ? [] : { interval: x, status: count === 1 ? "unique" : "possible" };
  });
}

/**
 * Every root in `domain` of an expression in one variable, in disjoint ascending intervals. Throws as
 * `compile` does, and `RangeError` if there are more variables.
 */
export function roots(
  expression: string | Expression,
  domain: IntervalLike,
  options: SolveOptions = {},
): Root[] {
  const f = new Objective("roots", expression);
  const { lo, hi } = operand(domain, "roots: domain");
  const budget = new Budget("roots", options);
  if (f.variables.length > 1) {
    throw new RangeError(`roots: the expression must have one variable, got ${f.variables.join(", ")}`);
  }
  const whole = unchecked(lo, hi);
  if (isEmpty(whole)) return [];
  if (f.variables.length === 0) return hasZero(f.at([])) ? [{ interval: whole, status: "possible" }] : [];

  const pieces = searchRoots(f, whole, budget).sort((a, b) => (a.lo < b.lo ? -1 : +(a.lo > b.lo)));
  const clusters = joined(pieces, (left, right) => joinPieces(f, left, right));
  return joined(classified(f, clusters, whole), (left, right) => joinRoots(f, left, right));
}
