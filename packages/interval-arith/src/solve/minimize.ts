import { subUp } from "@ulpwise/ieee-core";
import type { Interval, IntervalLike } from "../bare/types.ts";
import { empty, unchecked } from "../bare/value.ts";
import { type Bindings, checkBindings, intervalsOf, lookUp, named } from "../expr/bindings.ts";
import type { Expression } from "../expr/compile.ts";
import { isEmpty, wid } from "../index.ts";
import { bound, type Candidate } from "./bounding.ts";
import { Budget } from "./budget.ts";
import { Heap } from "./heap.ts";
import { type Box, Objective } from "./objective.ts";
import type { MinimizeProgress, SolveOptions } from "./options.ts";
import { halvesOf } from "./splitting.ts";

/** What `minimize` proved. */
export interface Minimum {
  /** Encloses the infimum over the points where the expression is defined. Empty only if there are none. */
  readonly minimum: Interval;
  /** Together they hold every point at which the minimum is reached. The most promising comes first. */
  readonly boxes: Record<string, Interval>[];
  /** Whether `minimum` is within the tolerance, or empty. */
  readonly converged: boolean;
}

// The minimum can be known long before its place is. This many more steps go to the place; there has to be
// a limit, since the minimisers may fill a curve or the whole box.
const LOCATING_STEPS = 500;

/** By lower bound. Among equals, the likeliest to improve the upper bound comes first. */
function byPromise(a: Candidate, b: Candidate): number {
  return a.range.lo - b.range.lo || a.remoteness - b.remoteness || a.reached - b.reached || 0;
}

/** Best-first branch and bound, after Moore and Skelboe. */
class Search {
  private queue = new Heap<Candidate>((a, b) => byPromise(a, b) < 0);
  /** Candidates that are cut no further. */
  private readonly settled: Candidate[] = [];
  /** The least lower bound outside the queue, or anywhere once the queue is no longer ordered by it. */
  private floor = Infinity;
  private ceiling = Infinity;

  constructor(
    private readonly f: Objective,
    private readonly budget: Budget<MinimizeProgress>,
  ) {}

  run(box: Box): void {
    const { budget } = this;
    this.admit(box);
    while (!budget.isSpent && this.isLoose(this.queue.items[0])) this.cut(this.queue.pop());
    this.locate();
    budget.report(this.progress);
  }

  get minimum(): Interval {
    const lo = Math.min(this.floor, this.queue.items[0]?.range.lo ?? Infinity);
    return lo === Infinity ? empty() : unchecked(lo, this.ceiling);
  }

  get candidates(): Candidate[] {
    return this.settled.concat(this.queue.items).filter(({ range }) => range.lo <= this.ceiling);
  }

  private readonly progress = (): MinimizeProgress => ({
    steps: this.budget.steps,
    pending: this.queue.items.length,
    minimum: this.minimum,
  });

  private isLoose(candidate: Candidate | undefined): boolean {
    return candidate !== undefined && subUp(this.ceiling, candidate.range.lo) > this.budget.tolerance;
  }

  private locate(): void {
    const { budget } = this;
    const waiting = this.queue.items;
    this.floor = Math.min(this.floor, this.minimum.lo);
    this.queue = new Heap((a, b) => wid(a.range) > wid(b.range));
    for (const candidate of waiting) this.queue.push(candidate);
    const end = budget.steps + LOCATING_STEPS;
    while (!budget.isSpent && budget.steps < end && this.queue.items.length > 0) {
      if (wid(this.queue.items[0].range) <= budget.tolerance) break;
      const candidate = this.queue.pop();
      if (candidate.range.lo <= this.ceiling) this.cut(candidate);
    }
  }

  private cut({ box, axis, range }: Candidate): void {
    for (const half of halvesOf(box[axis]) ?? [])
      this.admit(
        box.map((x, i) => (i === axis ? half : x)),
        range.lo,
      );
    this.budget.count(this.progress);
  }

  /** `least` is the lower bound of the box that this one was cut from. */
  private admit(box: Box, least = -Infinity): void {
    const found = bound(this.f, box, this.ceiling);
    if (!found) return;
    const { lo, hi } = found.range;
    const candidate = lo < least ? { ...found, range: unchecked(least, Math.max(least, hi)) } : found;
    this.ceiling = Math.min(this.ceiling, candidate.reached);
    if (candidate.axis >= 0) {
      this.queue.push(candidate);
    } else {
      this.settled.push(candidate);
      this.floor = Math.min(this.floor, candidate.range.lo);
    }
  }
}

/**
 * The global minimum of an expression over `box`, which maps its variables to intervals, and where it may
 * be reached. Throws as `compile` does, and `RangeError` for an unbound variable.
 */
export function minimize(
  expression: string | Expression,
  box: Bindings<IntervalLike>,
  options: SolveOptions<MinimizeProgress> = {},
): Minimum {
  checkBindings("minimize", "box", box);
  const given = intervalsOf("minimize", box);
  const f = new Objective("minimize", expression, (name) => Object.hasOwn(given, name));
  const start = f.variables.map((name) => lookUp("minimize", given, name));
  const budget = new Budget("minimize", options);
  const search = new Search(f, budget);
  if (!Object.values(given).some(isEmpty)) search.run(start);

  const candidates = search.candidates.sort(byPromise);
  // Neighbours that both shrank to their common face are listed once.
  const distinct = new Map(candidates.map(({ box }) => [box.map(({ lo, hi }) => [lo, hi]).join(), box]));
  const minimum = candidates.length > 0 ? unchecked(candidates[0].range.lo, search.minimum.hi) : empty();
  return {
    minimum,
    boxes: Array.from(distinct.values(), (found) => ({ ...given, ...named(f.variables, found) })),
    converged: isEmpty(minimum) || wid(minimum) <= budget.tolerance,
  };
}
