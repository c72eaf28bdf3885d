import { subUp } from "@ulpwise/ieee-core";
import type { Interval } from "../../bare/types.ts";
import { empty, unchecked } from "../../bare/value.ts";
import { type FlatBox, meets, sideOf } from "../box.ts";
import type { Budget } from "../budget.ts";
import { cutOf } from "../splitting.ts";
import { casesOf } from "./cases.ts";
import type { Candidate } from "./examiner.ts";
import { Explorer, NEAR_NOISE } from "./explorer.ts";
import { Heap } from "./heap.ts";
import type { Best } from "./incumbent.ts";
import type { Region } from "./method.ts";
import type { Task } from "./task.ts";

/** Where the gap may be all noise, the search ends after this many steps that have not narrowed it by a tenth. */
const PATIENCE = 1000;

/** The bounds themselves have rounding errors of up to about this share of the value. */
const ROUNDING = 2 ** -40;

/** The most candidates that `polish` examines again. */
const MOST_POLISHED = 16;

/** The work of keeping one candidate, in the engine's units. */
const WORK_PER_BOX = 800;

/** A candidate, and the explorer of its case. */
interface Entry extends Candidate {
  readonly explorer: Explorer;
}

/** By lower bound. Among equals, the likeliest to improve the upper bound comes first. */
function byPromise(a: Candidate, b: Candidate): number {
  return a.least - b.least || a.remoteness - b.remoteness || a.sample - b.sample || 0;
}

const isMorePromising = (a: Entry, b: Entry): boolean => byPromise(a, b) < 0;

/** Where to cut a side. An unbounded one is explored outwards, since far out even simple formulas overflow. */
function placeOfCut(side: Interval): number {
  const cut = cutOf(side);
  if (side.hi === Infinity) return Math.min(cut, Math.max(16, side.lo * side.lo));
  return side.lo === -Infinity ? Math.max(cut, -Math.max(16, side.hi * side.hi)) : cut;
}

/** Best-first branch and bound, after Moore and Skelboe. */
export class Search {
  private readonly best: Best = { ceiling: Infinity, noise: 0, hope: Infinity };
  private readonly explorers: readonly Explorer[];
  /** A lower bound that was found by other means. */
  private given = -Infinity;
  private queue = new Heap(isMorePromising);
  /** Candidates that are cut no further, and the least lower bound among them. */
  private readonly settled: Entry[] = [];
  private floor = Infinity;
  /** The least lower bound of all, while the queue is not ordered by that. */
  private frozenFloor: number | undefined;
  /** The gap when it last narrowed by a tenth, and the steps since. */
  private markedGap = Infinity;
  private idleSteps = 0;
  /** With a constant such as (2 ± 0.1), the minimum is itself a range, of a width that is not known beforehand. */
  private readonly isUncertain: boolean;

  constructor(
    readonly task: Task,
    readonly tolerance: number,
    private readonly budget: Budget<never>,
  ) {
    this.isUncertain = task.program.steps.some(({ operation }) => operation === "between");
    this.explorers = casesOf(task).map((part) => new Explorer(part, this.best, () => budget.isLate));
    for (const explorer of this.explorers)
      this.admit(explorer, { box: task.outer.slice(), least: -Infinity });
  }

  get minimum(): Interval {
    const lo = this.frozenFloor ?? Math.min(this.floor, this.queue.items[0]?.least ?? Infinity);
    return lo === Infinity ? empty() : unchecked(Math.max(lo, this.given), this.best.ceiling);
  }

  get pending(): number {
    return this.queue.items.length;
  }

  /** Together they hold every minimiser. The one with the best point found comes first, and then the lowest. */
  get boxes(): FlatBox[] {
    const all = this.settled.concat(this.queue.items).filter(({ least }) => least <= this.best.ceiling);
    const boxes = all.sort(byPromise).map(({ box }) => box);
    const { place } = this.best;
    const first = place ? boxes.findIndex((box) => meets(box, place)) : -1;
    if (first > 0) boxes.unshift(...boxes.splice(first, 1));
    return boxes;
  }

  /** Tasks whose minimum is at most this one's, if that is not yet known. Those of one case say nothing of the others. */
  get shortcuts(): Task[] {
    return this.isOpen && this.explorers.length === 1 ? this.explorers[0].shortcuts : [];
  }

  /** Takes note that no feasible point has a value below `least`. */
  raiseTo(least: number): void {
    if (least > this.given && least < Infinity) this.given = least;
  }

  /** Takes a step towards knowing the minimum to within the tolerance, unless none would help. */
  narrow(): boolean {
    if (!this.isOpen || this.isStalled(this.leastWaiting)) return false;
    this.cut(this.queue.pop());
    return true;
  }

  /** Examines the lowest candidates again with tight rounding, so that a minimum such as 0 or 3 comes out exactly. */
  polish(): void {
    const lowest: Entry[] = [];
    while (lowest.length < MOST_POLISHED && this.pending > 0) lowest.push(this.queue.pop());
    for (const entry of lowest) {
      if (this.budget.isLate || entry.least >= this.best.ceiling) this.queue.push(entry);
      else this.admit(entry.explorer, entry, true);
    }
  }

  /** Orders the queue for `locate`, or for everything else. */
  setLocating(isLocating: boolean): void {
    const waiting = this.queue.items;
    this.frozenFloor = isLocating ? this.minimum.lo : undefined;
    const isVaguer = (a: Entry, b: Entry): boolean => this.vaguenessOf(a) > this.vaguenessOf(b);
    this.queue = new Heap(isLocating ? isVaguer : isMorePromising);
    for (const entry of waiting) if (entry.least <= this.best.ceiling) this.queue.push(entry);
  }

  /** Takes a step towards boxes that are tiny, or in which every point is as good as a minimiser, unless they are there. */
  locate(): boolean {
    const [next] = this.queue.items;
    if (!next || this.vaguenessOf(next) === 0) return false;
    this.cut(this.queue.pop());
    return true;
  }

  private get leastWaiting(): number {
    return Math.max(this.queue.items[0]?.least ?? Infinity, this.given);
  }

  private get isOpen(): boolean {
    return this.pending > 0 && subUp(this.best.ceiling, this.leastWaiting) > this.tolerance;
  }

  /** The box with the best point goes first, so that at least one minimiser is placed well. */
  private vaguenessOf({ box, spread, size }: Candidate): number {
    if (spread <= this.tolerance || size === 0) return 0;
    return this.best.place && meets(box, this.best.place) ? Infinity : size;
  }

  /** Whether the gap has stopped closing, at a size that rounding or the want of a feasible point explains. */
  private isStalled(least: number): boolean {
    const { ceiling, noise, hope } = this.best;
    const gap = ceiling - least;
    const isNoise =
      (this.isUncertain || gap <= Math.max(NEAR_NOISE * noise, ROUNDING * Math.abs(least))) && gap < Infinity;
    const isUnproved =
      ceiling === Infinity && hope - least <= Math.sqrt(ROUNDING) * (1 + Math.abs(hope)) && hope < Infinity;
    if (gap < 0.9 * this.markedGap || !(isNoise || isUnproved)) {
      this.markedGap = gap;
      this.idleSteps = 0;
    }
    return ++this.idleSteps > PATIENCE;
  }

  private cut({ box, axis, least, explorer }: Entry): void {
    const place = placeOfCut(sideOf(box, axis));
    const upper = box.slice();
    upper[2 * axis] = box[2 * axis + 1] = place;
    this.admit(explorer, { box, least });
    this.admit(explorer, { box: upper, least });
  }

  private admit(explorer: Explorer, region: Region, isTight = false): void {
    if (region.least > this.best.ceiling) return;
    const before = explorer.work;
    const candidate = explorer.explore(region, isTight);
    this.budget.spend(explorer.work - before + WORK_PER_BOX);
    if (!candidate) return;
    const entry = { ...candidate, explorer };
    if (entry.axis >= 0) {
      this.queue.push(entry);
    } else {
      this.settled.push(entry);
      this.floor = Math.min(this.floor, entry.least);
    }
  }
}
