// Branch and prune. Every root in the domain stays inside some piece; proofs come afterwards, in root-proof.ts.

import type { Interval } from "../../bare/types.ts";
import {
  hasZero,
  intersection,
  isEmpty,
  isZero,
  mag,
  mig,
  mul,
  mulRevToPair,
  point,
  sub,
  wid,
} from "../../index.ts";
import type { Budget } from "../budget.ts";
import type { Progress } from "../options.ts";
import { cutOf, finiteEnds, halvesOf } from "../splitting.ts";
import type { Curve } from "./curve.ts";

/** How many times the rounding error a variation must be for a search to make something of it. */
export const NOISE_FACTOR = 4;

/** How many times the value a variation must be to suggest that it comes from terms that cancel. */
const CANCELLATION_FACTOR = 16;

// A Taylor form costs about ten plain steps. After this many, only one step in eight may use one.
const FREE_EXPANSIONS = 4000;

/** What is left of an interval after one step. */
interface Outcome {
  readonly pieces: readonly Interval[];
  /** Nothing more can be gained on them. */
  readonly isFinal: boolean;
  /** They hold at most one root, on which Newton's method is closing in. */
  readonly isMonotone?: boolean;
}

/** Whether rounding hides the sign all over `x`: near a multiple root, or in overflow or underflow. */
function isLostInNoise(f: Curve, x: Interval, atCut: Interval, variation: number): boolean {
  if (!hasZero(atCut) || variation > NOISE_FACTOR * wid(atCut)) return false;
  // The noise at the cut says little about other orders of magnitude.
  const ends = finiteEnds(x);
  return Math.max(-ends[0], ends[1]) <= 16 * mig(x) && ends.every((end) => hasZero(f.at(end)));
}

function examine(f: Curve, x: Interval, narrow: number, mayExpand: () => boolean): Outcome {
  const contracted = f.contract(x);
  if (!contracted) return { pieces: [], isFinal: true };
  const survey = f.survey(contracted);
  // Where a condition is undecided, cutting gains something even if f is zero throughout.
  const isAdmitted = f.admits(contracted) === true;
  if (isZero(survey.range) && isAdmitted) return { pieces: [contracted], isFinal: true };

  const cut = cutOf(contracted);
  const atCut = f.at(cut);
  let { slope } = survey;
  let pieces = [contracted];
  let variation = wid(survey.range);
  if (slope) {
    if (hasZero(slope) && variation > CANCELLATION_FACTOR * mag(atCut) && mayExpand()) {
      slope = intersection(slope, f.slopeAround(contracted, cut) ?? slope);
    }
    // A root r has f(cut) = s × (cut - r) for some slope s. Slopes around zero leave r two ranges.
    const offsets = mulRevToPair(slope, atCut);
    pieces = offsets
      .map((offset) => intersection(contracted, sub(point(cut), offset)))
      .filter((piece) => !isEmpty(piece));
    variation = Math.min(variation, wid(mul(slope, sub(contracted, point(cut)))));
  }
  if (isAdmitted && isLostInNoise(f, contracted, atCut, variation)) return { pieces, isFinal: true };

  const isMonotone = slope !== undefined && !hasZero(slope);
  const hasShrunk = (piece: Interval): boolean => wid(piece) < wid(x) / 2;
  const isNarrow = wid(x) <= narrow || !halvesOf(x);
  if (isNarrow && !(isMonotone && pieces.every(hasShrunk))) return { pieces, isFinal: true };
  const next = pieces.flatMap((piece) => (hasShrunk(piece) ? piece : (halvesOf(piece) ?? piece)));
  return { pieces: next, isFinal: false, isMonotone };
}

/** Intervals, in no order, that together hold every root of `f` in `starts`. */
export function searchRoots(
  f: Curve,
  starts: Interval[],
  budget: Budget<Progress>,
): { pieces: Interval[]; pending: number } {
  // A root that is not simple may end up in several neighbouring pieces, which must fit the tolerance together.
  const narrow = budget.tolerance / 8;
  const found: Interval[] = [];
  // Breadth first, so that one hard spot cannot starve the rest; but a simple root is finished at once.
  const converging: Interval[] = [];
  let [current, later]: Interval[][] = [[], starts];
  const progress = (): Progress => ({
    steps: budget.steps,
    pending: converging.length + current.length + later.length,
  });
  let expansions = 0;
  const mayExpand = (): boolean => expansions < FREE_EXPANSIONS + budget.steps / 8 && ++expansions > 0;
  while (!budget.isSpent) {
    if (current.length === 0) [current, later] = [later, current];
    const x = converging.pop() ?? current.pop();
    if (!x) break;
    const { pieces, isFinal, isMonotone } = examine(f, x, narrow, mayExpand);
    (isFinal ? found : isMonotone ? converging : later).push(...pieces);
    budget.count(progress);
  }
  return { pieces: found.concat(converging, current, later), pending: progress().pending };
}
