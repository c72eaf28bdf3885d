import { DEFINED } from "../../../expr/engine/index.ts";
import { Singularities } from "../../singular/singularities.ts";
import { type Method, type Region, raise } from "../method.ts";
import type { Survey } from "../survey.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** Gets past 0/0 and its kin, as in sin(x)/x or x × log(x) at 0. */
export class Indeterminate implements Method {
  private singularities: Singularities | undefined;

  constructor(
    private readonly task: Task,
    private readonly survey: Survey,
  ) {}

  get work(): number {
    return this.singularities?.work ?? 0;
  }

  narrow(region: Region, ceiling: number): boolean {
    const { derivatives } = this.survey;
    const isBounded = derivatives.hi(OBJECTIVE) - derivatives.lo(OBJECTIVE) < Infinity;
    if (isBounded && derivatives.flags(OBJECTIVE) & DEFINED) return true;
    this.singularities ??= new Singularities(this.task.program);
    const { lo, hi } = this.singularities.bound(region.box).value;
    return lo <= hi && raise(region, lo, ceiling);
  }
}
