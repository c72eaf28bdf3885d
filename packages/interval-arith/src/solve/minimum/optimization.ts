import type { Interval } from "../../bare/types.ts";
import { Engine } from "../../expr/engine/index.ts";
import { add, isEmpty, mag, ZERO } from "../../index.ts";
import { sideOf } from "../box.ts";
import type { Budget } from "../budget.ts";
import { widthToAimFor } from "../defaults.ts";
import type { SolveOptions } from "../options.ts";
import { coverAll } from "./cover.ts";
import { withProductsSpread } from "./products.ts";
import { Search } from "./search.ts";
import { separate } from "./separation.ts";
import { OBJECTIVE, type Task } from "./task.ts";

// The minimum can be known long before its place is. This many more steps go to the place; there has to be
// a limit, since the minimisers may fill a curve or the whole box.
const LOCATING_STEPS = 500;

/** Where steps are dear, they may do this much work, about a second of it, or as much as the minimum took. */
const LOCATING_WORK = 6e7;

const MOST_BOXES = 1000;

/** The searches for the independent parts of one task. */
export class Optimization {
  private readonly searches: readonly Search[];
  private rounds = 0;
  /** Shortcuts are tried after this many rounds, with half as many steps of their own. */
  private nextShortcuts = 256;

  constructor(
    task: Task,
    options: Pick<SolveOptions, "tolerance">,
    private readonly budget: Budget<never>,
  ) {
    const engine = new Engine(task.program, "quick");
    engine.evaluateOne(OBJECTIVE, task.outer);
    const tolerance = widthToAimFor(options, mag(engine.value(OBJECTIVE)) || Infinity);
    const parts = separate(withProductsSpread(task));
    // With several parts, half of the tolerance is kept for the rounding of their sum.
    const share = parts.length > 1 ? tolerance / (2 * parts.length) : tolerance;
    this.searches = parts.map((part) => new Search(part, share, budget));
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
    if (++this.rounds === this.nextShortcuts) {
      for (const search of this.searches) this.tryShortcuts(search, onStep);
      this.nextShortcuts *= 4;
    }
    return this.round((search) => search.narrow(), onStep);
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
    const { budget } = this;
    const lastStep = budget.steps + LOCATING_STEPS;
    const mostWork = budget.work + Math.max(budget.work, LOCATING_WORK);
    for (const search of this.searches) search.setLocating(true);
    const step = (search: Search): boolean => search.locate();
    while (budget.steps < lastStep && budget.work < mostWork && this.round(step, onStep));
    for (const search of this.searches) search.setLocating(false);
  }

  private tryShortcuts(search: Search, onStep: () => void): void {
    for (const task of this.budget.isSpent ? [] : search.shortcuts) {
      const easier = new Optimization(task, { tolerance: search.tolerance / 4 }, this.budget);
      const end = this.budget.steps + this.rounds / 2;
      while (this.budget.steps < end && easier.narrow(onStep));
      search.raiseTo(easier.minimum.lo);
    }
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
