import { CONTINUOUS, DEFINED } from "../../../expr/engine/index.ts";
import { Singularities } from "../../singular/singularities.ts";
import { type Method, type Region, raise } from "../method.ts";
import type { Survey } from "../survey.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** Gets past 0/0 and its kin, as in sin(x)/x or x × log(x) at 0. */
export class Indeterminate implements Method {
  private singularities: Singularities | undefined;
  /** The flag that a bounded objective lacks on a box with such a point. 0^0 has a value, but jumps. */
  private readonly flag: number;

  constructor(
    private readonly task: Task,
    private readonly survey: Survey,
  ) {
    const { steps } = task.program;
    const hasPowers = steps.some(
      ({ operation, operands }) => operation === "pow" && operands.every((step) => steps[step].varies),
    );
    this.flag = hasPowers ? CONTINUOUS : DEFINED;
  }

  get work(): number {
    return this.singularities?.work ?? 0;
  }

  narrow(region: Region, ceiling: number): boolean {
    const { derivatives } = this.survey;
    const isBounded = derivatives.hi(OBJECTIVE) - derivatives.lo(OBJECTIVE) < Infinity;
    if (isBounded && derivatives.flags(OBJECTIVE) & this.flag) return true;
    this.singularities ??= new Singularities(this.task.program);
    const { lo, hi } = this.singularities.bound(region.box).value;
    return lo <= hi && raise(region, lo, ceiling);
  }
}
