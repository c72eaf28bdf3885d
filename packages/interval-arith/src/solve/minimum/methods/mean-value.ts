import { Engine } from "../../../expr/engine/index.ts";
import { type FlatBox, sideOf } from "../../box.ts";
import { below, sumError } from "../../linear/rounding.ts";
import { cutOf, isVast } from "../../splitting.ts";
import { type Method, type Region, raise } from "../method.ts";
import type { Survey } from "../survey.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** The mean-value form: f(x) lies in f(c) + slopes · (x − c). */
export class MeanValue implements Method {
  /** The c of the last box, which is also a good guess at a minimiser. */
  readonly center: Float64Array;
  /** Holds the objective's value at `center`. */
  readonly atCenter: Engine;
  /** About the greatest value in the last box. */
  greatest = Infinity;
  private readonly centerBox: FlatBox;

  constructor(
    { program }: Task,
    private readonly survey: Survey,
    mode: "quick" | "tight",
  ) {
    this.center = new Float64Array(survey.dimension);
    this.centerBox = new Float64Array(2 * survey.dimension);
    this.atCenter = new Engine(program, mode);
  }

  get work(): number {
    return this.atCenter.work;
  }

  narrow(region: Region, ceiling: number): boolean {
    const { survey, center, centerBox } = this;
    const { box } = region;
    if (!raise(region, survey.derivatives.lo(OBJECTIVE), ceiling)) return false;
    let fall = 0;
    let swing = 0;
    for (let axis = 0; axis < center.length; axis++) {
      const c = this.centerOf(box, axis);
      center[axis] = centerBox[2 * axis] = centerBox[2 * axis + 1] = c;
      const toLeft = c > box[2 * axis] ? survey.greatestSlope(OBJECTIVE, axis) * (c - box[2 * axis]) : 0;
      const toRight =
        c < box[2 * axis + 1] ? survey.leastSlope(OBJECTIVE, axis) * (c - box[2 * axis + 1]) : 0;
      fall += Math.max(toLeft, toRight, 0);
      swing += survey.effectOf(OBJECTIVE, axis, box);
    }
    this.atCenter.evaluateOne(OBJECTIVE, centerBox);
    this.greatest = survey.derivatives.hi(OBJECTIVE);
    if (!survey.isContinuous(OBJECTIVE)) return true;
    this.greatest = Math.min(this.greatest, this.atCenter.hi(OBJECTIVE) + swing);
    // Each product has one more rounding than `sumError` counts, that of its difference.
    return raise(
      region,
      below(this.atCenter.lo(OBJECTIVE) - (fall + sumError(center.length + 1, fall))),
      ceiling,
    );
  }

  /** The centre that gives the best lower bound (Baumann, 1988). */
  private centerOf(box: FlatBox, axis: number): number {
    const side = sideOf(box, axis);
    if (isVast(side) || !this.survey.isContinuous(OBJECTIVE)) return cutOf(side);
    const least = this.survey.leastSlope(OBJECTIVE, axis);
    const share = least / (least - this.survey.greatestSlope(OBJECTIVE, axis));
    const center = side.lo + (side.hi - side.lo) * share;
    return center > side.lo && center < side.hi ? center : cutOf(side);
  }
}
