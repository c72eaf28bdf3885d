import { checkFunction, checkNumber, checkObject, outOfRange } from "@ulpwise/tooling/checks";
import type { FlatBox } from "./box.ts";
import type { SolveOptions } from "./options.ts";

const STEPS_PER_REPORT = 100;
const USUAL_TOLERANCE = 1e-10;

/** Where a search stops if its caller does not say. `steps` and `work` give way to `maxSteps` or `timeLimit`. */
export interface DefaultLimits {
  readonly tolerance?: number;
  readonly steps?: number;
  /** In the units that the search passes to `spend`. Unlike time, it is the same on every run. */
  readonly work?: number;
}

/** The default tolerance for a search of `box`. In small units, as for picofarads, the usual one would blur all of it. */
export function toleranceFor(box: FlatBox): number {
  let scale = 1;
  for (let i = 0; i < box.length; i += 2)
    if (box[i] < box[i + 1]) scale = Math.min(scale, Math.max(-box[i], box[i + 1]));
  return USUAL_TOLERANCE * scale;
}

function checkAmount(caller: string, argument: string, value: number): void {
  checkNumber(caller, argument, value);
  if (!(value >= 0)) throw outOfRange(caller, argument, "at least 0", value);
}

/** The options of one search, checked, and what it has used up. */
export class Budget<Report> {
  readonly tolerance: number;
  steps = 0;
  work = 0;
  private readonly maxSteps: number;
  private readonly maxWork: number;
  private readonly deadline: number;
  private readonly onProgress: ((progress: Report) => void) | undefined;

  constructor(caller: string, options: SolveOptions<Report>, defaults: DefaultLimits) {
    checkObject(caller, "options", options);
    const { tolerance = defaults.tolerance ?? USUAL_TOLERANCE, maxSteps, timeLimit, onProgress } = options;
    checkAmount(caller, "tolerance", tolerance);
    if (timeLimit !== undefined) checkAmount(caller, "timeLimit", timeLimit);
    if (maxSteps !== undefined) {
      checkNumber(caller, "maxSteps", maxSteps);
      if (!(maxSteps >= 0 && Math.floor(maxSteps) === maxSteps))
        throw outOfRange(caller, "maxSteps", "a whole number or Infinity", maxSteps);
    }
    if (onProgress !== undefined) checkFunction(caller, "onProgress", onProgress);

    const limits = maxSteps === undefined && timeLimit === undefined ? defaults : { steps: maxSteps };
    this.tolerance = tolerance;
    this.maxSteps = limits.steps ?? Infinity;
    this.maxWork = limits.work ?? Infinity;
    this.deadline = timeLimit === undefined ? Infinity : Date.now() + timeLimit;
    this.onProgress = onProgress;
  }

  get isSpent(): boolean {
    return this.steps >= this.maxSteps || this.work >= this.maxWork || this.isLate;
  }

  /** Whether the time limit has passed. Work that counts no steps, such as a last proof, asks this. */
  get isLate(): boolean {
    return this.deadline < Infinity && Date.now() >= this.deadline;
  }

  spend(work: number): void {
    this.work += work;
  }

  /** Counts a finished step, and now and then reports. */
  count(progress: () => Report): void {
    if (++this.steps % STEPS_PER_REPORT === 0) this.report(progress);
  }

  report(progress: () => Report): void {
    const { onProgress } = this;
    onProgress?.(progress());
  }
}
