import { type FlatBox, hasShrunk } from "../box.ts";
import type { Constraint, Contractor } from "./contractor.ts";

/** A side must lose this share of its width for its other constraints to be worth another look. */
const WORTHWHILE = 0.1;

/** Sides can shrink by a fixed share for thousands of rounds, as they near zero. */
const MOST_ROUNDS = 16;

/** HC4 (Benhamou and others, 1999): applies each constraint, and again whenever one of its variables shrinks. */
export class Propagation implements Contractor {
  /** By variable, the constraints that mention it. */
  private readonly watchers: number[][];
  private readonly isDue: Uint8Array;
  /** Each side as it was when its constraints were last woken. */
  private readonly seen: FlatBox;

  constructor(
    private readonly constraints: readonly Constraint[],
    dimension: number,
  ) {
    this.watchers = Array.from({ length: dimension }, () => []);
    for (const [index, { axes }] of constraints.entries())
      for (const axis of axes) this.watchers[axis].push(index);
    this.isDue = new Uint8Array(constraints.length);
    this.seen = new Float64Array(2 * dimension);
  }

  contract(box: FlatBox): boolean {
    this.isDue.fill(1);
    return this.run(box);
  }

  /** As `contract`, for a box of which only one side has changed since it was last contracted. */
  contractAfter(box: FlatBox, axis: number): boolean {
    this.isDue.fill(0);
    this.wake(axis);
    return this.run(box);
  }

  private wake(axis: number): void {
    const watchers = this.watchers[axis];
    for (let i = 0; i < watchers.length; i++) this.isDue[watchers[i]] = 1;
  }

  private run(box: FlatBox): boolean {
    const { constraints, isDue, seen } = this;
    seen.set(box);
    for (let round = 0, isBusy = true; isBusy && round < MOST_ROUNDS; round++) {
      isBusy = false;
      for (let index = 0; index < constraints.length; index++) {
        if (isDue[index] === 0) continue;
        const constraint = constraints[index];
        if (!constraint.contract(box)) return false;
        const { axes } = constraint;
        for (let i = 0; i < axes.length; i++) {
          const axis = axes[i];
          if (!hasShrunk(seen, box, axis, WORTHWHILE)) continue;
          seen[2 * axis] = box[2 * axis];
          seen[2 * axis + 1] = box[2 * axis + 1];
          this.wake(axis);
          isBusy = true;
        }
        isDue[index] = 0;
      }
    }
    return true;
  }
}
