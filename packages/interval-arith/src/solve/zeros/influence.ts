import { type FlatBox, sideOf, widthOf } from "../box.ts";
import { halvesOf } from "../splitting.ts";
import type { Newton } from "./newton.ts";

/** The linear relaxation deals with a constant slope, so the size of a slope counts for less than its width. */
const WEIGHT_OF_SIZE = 1 / 4;

/** An equation that is as good as linear gains little from any cut. */
const WEIGHT_OF_SETTLED = 1 / 4;

/** Keep a product of a slope and a width finite. */
const STEEPEST = 1e100;
const WIDEST = 1e200;

/**
 * Ranks the unknowns by their shares in the variation of each equation, from the Jacobian of the last Newton step.
 * This is the relative smear sum (Araya and others, 2013).
 */
export class Influence {
  private readonly scores: Float64Array;
  private readonly smears: Float64Array;

  /** A side no wider than `narrow` is not worth cutting. */
  constructor(
    private readonly newton: Newton,
    private readonly narrow: number,
  ) {
    this.scores = new Float64Array(newton.isSettled.length);
    this.smears = new Float64Array(newton.isSettled.length);
  }

  /** Up to `count` sides that can still be cut, the most promising first. */
  best(box: FlatBox, count: number): number[] {
    const { scores } = this;
    scores.fill(0);
    for (let row = 0; row < scores.length; row++) this.addShares(row, box);
    const axes: number[] = [];
    while (axes.length < count) {
      let axis = 0;
      for (let other = 1; other < scores.length; other++) if (scores[other] > scores[axis]) axis = other;
      if (scores[axis] < 0) break;
      scores[axis] = -1;
      if (widthOf(box, axis) > this.narrow && halvesOf(sideOf(box, axis))) axes.push(axis);
    }
    return axes;
  }

  private addShares(row: number, box: FlatBox): void {
    const { scores, smears } = this;
    const { jacobian } = this.newton.step;
    let total = 0;
    for (let axis = 0, at = 2 * row * scores.length; axis < scores.length; axis++, at += 2) {
      const slope =
        jacobian[at + 1] - jacobian[at] + WEIGHT_OF_SIZE * Math.max(-jacobian[at], jacobian[at + 1]);
      smears[axis] = slope > 0 ? Math.min(slope, STEEPEST) * Math.min(widthOf(box, axis), WIDEST) : 0;
      total += smears[axis];
    }
    if (total === 0) return;
    const weight = this.newton.isSettled[row] ? WEIGHT_OF_SETTLED : 1;
    for (let axis = 0; axis < scores.length; axis++) scores[axis] += weight * (smears[axis] / total);
  }
}
