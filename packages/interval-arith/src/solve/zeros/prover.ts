import { type FlatBox, intersect, isInside, meets } from "../box.ts";
import { Limits } from "../contractors/limits.ts";
import { zeroOnFace } from "./faces.ts";
import type { Finding } from "./findings.ts";
import { Isolator } from "./isolator.ts";
import type { Problem } from "./problem.ts";

/** Decides what a small box holds of the solutions of a problem. Its boxes have the unknowns, and then the parameters. */
export class Prover {
  private readonly isolator: Isolator;
  private readonly limits: Limits;

  constructor(
    private readonly problem: Problem,
    private readonly domain: FlatBox,
  ) {
    this.isolator = new Isolator(problem);
    this.limits = new Limits(problem.equations);
  }

  get work(): number {
    return this.isolator.work + this.limits.work;
  }

  /**
   * A finding within the domain that holds every solution in `box`, or undefined if there is none. A unique one may
   * reach outside `box`. It is unique if the equations have one zero in and around `box`, and that zero is proved to be
   * in the domain and to meet the conditions. `box` is narrowed on the way.
   */
  examine(box: FlatBox): Finding | undefined {
    const { problem, isolator, domain } = this;
    let zero = isolator.contract(box) ? isolator.isolate(box) : "none";
    if (zero === "none") return undefined;
    if (zero === "unknown") return { box, isUnique: false };
    if (this.admits(zero) === undefined) zero = zeroOnFace(problem, isolator, zero, domain) ?? zero;
    const isAdmitted = this.admits(zero);
    if (isAdmitted === false || !meets(box, zero)) return undefined;
    return isAdmitted ? { box: zero, isUnique: true } : { box: intersect(zero, box), isUnique: false };
  }

  /** As `examine`, and also clears a box in which an equation meets 0/0 or ∞ − ∞, which is slow. */
  examineClosely(box: FlatBox): Finding | undefined {
    return this.limits.contract(box) ? this.examine(box) : undefined;
  }

  hasAtMostOne(box: FlatBox): boolean {
    return this.isolator.hasAtMostOne(box);
  }

  /** True if all of `box` is in the domain and meets the conditions, false if none does, and else undefined. */
  private admits(box: FlatBox): boolean | undefined {
    const truth = this.problem.conditions.truthOn(box);
    return truth && !isInside(box.subarray(0, this.domain.length), this.domain) ? undefined : truth;
  }
}
