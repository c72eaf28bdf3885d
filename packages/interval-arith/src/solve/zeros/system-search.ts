import type { FlatBox } from "../box.ts";
import type { Budget } from "../budget.ts";
import type { Progress } from "../options.ts";
import { Brancher } from "./brancher.ts";
import { isCrumb, withoutCrumbs } from "./crumbs.ts";
import { type Finding, groupsOf, hullOf } from "./findings.ts";
import type { Problem } from "./problem.ts";
import { Prover } from "./prover.ts";

/** About ten seconds, in the units of the engine. */
export const DEFAULT_WORK = 5e8;

/** What a step costs besides its arithmetic. */
const STEP_WORK = 200;

/** So many final boxes without a proof mean a curve of solutions, which no budget would finish. They use it up. */
const MOST_UNDECIDED = 10_000;

/** So many are usual in each case of the parameters. */
const FREE_UNDECIDED = 200;

/** With more boxes waiting, the search goes depth first, which takes no more memory. */
const MOST_PENDING = 2 ** 14;

/** Branch and prune for a square system. Every solution stays in a box that waits, or in a finding. */
export class SystemSearch {
  /** How many boxes were left unexamined for want of budget. */
  pending = 0;
  private readonly brancher: Brancher;
  private readonly prover: Prover;
  private readonly ends: number;

  constructor(
    problem: Problem,
    domain: FlatBox,
    private readonly budget: Budget<Progress>,
  ) {
    // A solution that is not simple may end up in several neighbouring boxes, which must fit the tolerance together.
    this.brancher = new Brancher(problem, budget.tolerance / 8);
    this.prover = new Prover(problem, domain);
    this.ends = domain.length;
  }

  /** Disjoint findings that hold every solution in `starts`, for each value of the parameters. */
  run(starts: readonly FlatBox[], parameters: FlatBox): Finding[] {
    const { budget, brancher, prover } = this;
    const proved: Finding[] = [];
    let undecided: Finding[] = [];
    let room = MOST_PENDING;
    // Breadth first, so that one hard spot cannot starve the rest.
    let current: FlatBox[] = [];
    let later: FlatBox[] = starts.map((start) => Float64Array.of(...start, ...parameters));
    const progress = (): Progress => ({ steps: budget.steps, pending: current.length + later.length });
    while (!budget.isSpent) {
      if (current.length === 0) [current, later] = [later, current];
      const box = (later.length > MOST_PENDING ? later : current).pop();
      if (!box) break;
      const work = brancher.work + prover.work;
      const parts = brancher.branch(box, parameters);
      if (parts !== "final") later.push(...parts);
      const finding = parts === "final" ? prover.examine(box) : undefined;
      if (finding?.isUnique) proved.push(finding);
      else if (finding) {
        if (undecided.length >= FREE_UNDECIDED || room > MOST_PENDING)
          budget.spend(DEFAULT_WORK / MOST_UNDECIDED);
        if (undecided.push(finding) > room) {
          undecided = withoutCrumbs(undecided, budget.tolerance);
          room = undecided.length + MOST_PENDING;
        }
      }
      budget.spend(STEP_WORK + brancher.work + prover.work - work);
      budget.count(progress);
    }
    const pending = [...current, ...later].map((box) => ({ box, isUnique: false }));
    this.pending += pending.length;
    const crumbs = [...undecided, ...pending.filter(isCrumb)];
    const retried = withoutCrumbs(crumbs, budget.tolerance).flatMap((finding) =>
      budget.isLate ? finding : (prover.examineClosely(finding.box) ?? []),
    );
    const wide = pending.filter((finding) => !isCrumb(finding));
    return groupsOf([...proved, ...retried, ...wide]).map((group) => this.joined(group));
  }

  /** One finding for boxes that overlap. A solution on a cut is found from both sides, and must count once. */
  private joined(group: readonly Finding[]): Finding {
    const hull = hullOf(group);
    const box = hull.slice(0, this.ends);
    const unique = group.filter(({ isUnique }) => isUnique);
    if (unique.length > 0 && (group.length === 1 || this.prover.hasAtMostOne(hull)))
      return { box, isUnique: true };
    const proved = groupsOf(unique).map(([first]) => first.box.slice(0, this.ends));
    return { box, isUnique: false, proved };
  }
}
