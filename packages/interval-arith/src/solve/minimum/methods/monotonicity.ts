import type { Method, Region } from "../method.ts";
import type { Survey } from "../survey.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/**
 * Where the objective strictly rises or falls along a variable, and going downhill breaks no constraint, its
 * minimisers lie on one face of the box. If the way also goes on beyond that face, there are none.
 */
export class Monotonicity implements Method {
  readonly work = 0;

  constructor(
    private readonly task: Task,
    private readonly survey: Survey,
  ) {}

  narrow({ box }: Region): boolean {
    const { survey } = this;
    const { inner } = this.task;
    if (!survey.isContinuous(OBJECTIVE)) return true;
    for (let axis = 0, lo = 0, hi = 1; axis < survey.dimension; axis++, lo += 2, hi += 2) {
      const isRising = survey.leastSlope(OBJECTIVE, axis) > 0;
      if (!isRising && !(survey.greatestSlope(OBJECTIVE, axis) < 0)) continue;
      if (!Number.isFinite(box[isRising ? lo : hi]) || !this.staysFeasible(axis, isRising)) continue;
      const isInside = isRising ? box[lo] > inner[lo] : box[hi] < inner[hi];
      if (isInside && survey.isOpenGround(box)) return false;
      // An end of the domain that is no double lies between its outer and its inner double.
      if (isRising) box[hi] = Math.min(box[hi], Math.max(box[lo], inner[lo]));
      else box[lo] = Math.max(box[lo], Math.min(box[hi], inner[hi]));
    }
    return true;
  }

  /** Whether no comparison turns false on the way downhill within the box. */
  private staysFeasible(axis: number, isRising: boolean): boolean {
    const { survey } = this;
    for (const { kind, output } of survey.undecided) {
      const [least, greatest] = [survey.leastSlope(output, axis), survey.greatestSlope(output, axis)];
      const isHelped = (kind === "<" || kind === "<=") && (isRising ? least >= 0 : greatest <= 0);
      if (!survey.isContinuous(output) || !(isHelped || (least === 0 && greatest === 0))) return false;
    }
    return true;
  }
}
