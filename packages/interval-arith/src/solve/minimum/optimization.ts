import type { Interval } from "../../bare/types.ts";
import { add, isEmpty, ZERO } from "../../index.ts";
import { sideOf } from "../box.ts";
import type { Budget } from "../budget.ts";
import { coverAll } from "./cover.ts";
import { withProductsSpread } from "./products.ts";
import { Search } from "./search.ts";
import { separate } from "./separation.ts";
import type { Task } from "./task.ts";

// The minimum can be known long before its place is. This many more steps go to the place; there has to be
// a limit, since the minimisers may fill a curve or the whole box.
const LOCATING_STEPS = 500;

const MOST_BOXES = 1000;

/** About ten seconds. */
export const DEFAULT_WORK = 8e8;

/** The searches for the independent parts of one task. */
export class Optimization {
  private readonly searches: readonly Search[];
  /** What each part may leave open. With several, half of the tolerance is kept for the rounding of their sum. */
  private readonly share: number;

  constructor(
    task: Task,
    private readonly budget: Budget<never>,
  ) {
    this.searches = separate(withProductsSpread(task)).map((part) => new Search(part, budget));
    const count = this.searches.length;
    this.share = count > 1 ? budget.tolerance / (2 * count) : budget.tolerance;
  }

  get minimum(): Interval {
    return this.searches.reduce((sum, { minimum }) => add(sum, minimum), ZERO);
  }

  get pending(): number {
    return this.searches.reduce((sum, { pending }) => sum + pending, 0);
  }

  /** The variables that the task uses, by name, in boxes that together hold every minimiser. */
  get boxes(): [string, Interval][][] {
    let combined: [string, Interval][][] = [[]];
    for (const [part, boxes] of coverAll(
      this.searches.map((search) => search.boxes),
      MOST_BOXES,
    ).entries()) {
      const { variables } = this.searches[part].task.program;
      const sides = boxes.map((box) =>
        variables.map((name, axis): [string, Interval] => [name, sideOf(box, axis)]),
      );
      combined = combined.flatMap((earlier) => sides.map((own) => [...earlier, ...own]));
    }
    return combined;
  }

  /** Gives a step to each part whose minimum is not yet known. False if there was none to take. */
  narrow(onStep: () => void): boolean {
    return this.round((search) => search.narrow(this.share), onStep);
  }

  /** Throws if the search has given up, with budget left, on proving that the equations have a solution. */
  checkEquations(caller: string): void {
    const isUnproved = ({ task, minimum }: Search): boolean =>
      minimum.hi === Infinity && task.constraints.some(({ kind }) => kind === "=");
    if (this.budget.isSpent || isEmpty(this.minimum) || !this.searches.some(isUnproved)) return;
    throw new RangeError(
      `${caller}: no point could be proved to meet the equality constraints exactly. That happens if one follows from ` +
        "the others, or if they only touch. Drop the spare one, or allow some slack, as in abs(x + y - 1) <= 1e-9",
    );
  }

  polish(): void {
    for (const search of this.searches) search.polish();
  }

  /** Narrows down where the minimum is reached. */
  locate(onStep: () => void): void {
    const end = this.budget.steps + LOCATING_STEPS;
    for (const search of this.searches) search.setLocating(true);
    const step = (search: Search): boolean => search.locate();
    while (this.budget.steps < end && this.round(step, onStep));
    for (const search of this.searches) search.setLocating(false);
  }

  private round(step: (search: Search) => boolean, onStep: () => void): boolean {
    if (this.searches.length > 1 && this.searches.some(({ minimum }) => isEmpty(minimum))) return false;
    let isBusy = false;
    for (const search of this.searches) {
      if (this.budget.isSpent || !step(search)) continue;
      isBusy = true;
      onStep();
    }
    return isBusy;
  }
}
