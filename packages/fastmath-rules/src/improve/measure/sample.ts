import { bisect, MAX_FINITE } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import type { Expr } from "../../expression/graph.ts";
import type { Side } from "./draw.ts";
import { DOUBLE_INTERVALS, Enclosure } from "./enclose.ts";
import type { Oracle, Point } from "./oracle.ts";

/** Inputs, and the exact result at each. */
export interface Sample {
  readonly points: readonly Point[];
  readonly exact: Float64Array;
}

/** What to draw. */
export interface Order {
  readonly draw: () => Point;
  readonly count: number;
  /** The oracle's work after which a smaller sample will do. */
  readonly budget: number;
  /** The share of the sample that may be points whose exact result overflows. */
  readonly overflows: number;
  readonly onProgress: (done: number) => void;
}

const overflows = (x: ia.Interval): boolean => x.lo === MAX_FINITE || x.hi === -MAX_FINITE;

/** Draws points at which `root` has a value. */
export function drawSample(oracle: Oracle, root: Expr, order: Order): Sample {
  const points: Point[] = [];
  const exact: number[] = [];
  const start = oracle.work;
  let infinite = 0;
  for (let tries = 1; points.length < order.count && oracle.work - start < order.budget; tries++) {
    const point = order.draw();
    const value = oracle.exact(root, point);
    const isWanted =
      Number.isFinite(value) || (!Number.isNaN(value) && infinite + 1 <= order.overflows * points.length);
    if (isWanted) {
      if (!Number.isFinite(value)) infinite++;
      points.push(point);
      exact.push(value);
    }
    if (tries % 64 === 0)
      order.onProgress(
        Math.min(1, Math.max(points.length / order.count, (oracle.work - start) / order.budget)),
      );
  }
  return { points, exact: Float64Array.from(exact) };
}

/**
 * Cuts from the ends of each range what provably gives no finite result, so that a formula with a small domain
 * can be sampled. The result is `undefined` if nothing is left.
 */
export function trimSides(
  root: Expr,
  variables: readonly Expr[],
  given: readonly Side[],
): Side[] | undefined {
  const sides = [...given];
  const isVoid = (axis: number, a: number, b: number): boolean => {
    const value = new Enclosure(DOUBLE_INTERVALS, (node) => {
      const at = variables.indexOf(node);
      if (at < 0) return undefined;
      return at === axis ? ia.interval(Math.min(a, b), Math.max(a, b)) : ia.interval(...sides[at]);
    }).of(root);
    return ia.isEmpty(value) || (overflows(value) && !ia.isSingleton(value));
  };
  /** How far the doubles from `from` towards `to` can be ruled out. */
  const advance = (axis: number, from: number, to: number): number => {
    if (!isVoid(axis, from, from)) return from;
    let [bad, unknown] = [from, to];
    for (
      let middle = bisect(bad, unknown);
      middle !== bad && middle !== unknown;
      middle = bisect(bad, unknown)
    ) {
      if (isVoid(axis, bad, middle)) bad = middle;
      else unknown = middle;
    }
    return bad;
  };
  if (isVoid(-1, 0, 0)) return undefined;
  for (const [axis, [lo, hi]] of given.entries()) {
    const least = advance(axis, lo, hi);
    sides[axis] = [least, advance(axis, hi, least)];
  }
  return sides;
}
