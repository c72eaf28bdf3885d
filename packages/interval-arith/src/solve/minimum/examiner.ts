import { logB } from "@ulpwise/ieee-core";
import { CONTINUOUS, Engine } from "../../expr/engine/index.ts";
import { type FlatBox, hasShrunk, sideOf, widthOf } from "../box.ts";
import { cutOf, halvesOf, isVast } from "../splitting.ts";
import { isPinpointed } from "./cover.ts";
import type { Anchor } from "./incumbent.ts";
import type { Method, Region } from "./method.ts";
import { Convexity } from "./methods/convexity.ts";
import { Indeterminate } from "./methods/indeterminate.ts";
import { kinksOf } from "./methods/kinks.ts";
import { MeanValue } from "./methods/mean-value.ts";
import { Monotonicity } from "./methods/monotonicity.ts";
import { Pruning } from "./methods/pruning.ts";
import { Relaxation } from "./methods/relaxation.ts";
import { Survey } from "./survey.ts";
import { OBJECTIVE, type Task } from "./task.ts";

/** A region that has been examined. */
export interface Candidate extends Region {
  /** About how much the objective varies in the box. It is infinite unless every point is feasible. */
  readonly spread: number;
  /** The greatest width of a side, as a share of the domain's, or 0 if the box is small enough to count as a point. */
  readonly size: number;
  /** About the value at one point of the box. */
  readonly sample: number;
  /** The variable to cut next, or -1 if cutting cannot help. */
  readonly axis: number;
  /** The distance from the origin, in factors of 1,024. Far out, doubles may be too sparse to reach a minimum. */
  readonly remoteness: number;
}

/** A box is examined again if a side loses this share of its width, up to this many times in all. */
const WORTHWHILE = 0.6;
const MOST_PASSES = 4;

/** The methods that do linear algebra cost the cube of the number of variables, and stop paying beyond this. */
const MOST_DENSE_VARIABLES = 100;

/** A formula's second derivatives have at most about its steps times the square of its variables. */
const LARGEST_HESSIAN = 2e7;

/** Without slopes to go by, a variable that causes a jump or a pole is cut until it is this much narrower than the others. */
const BLAME = 16;

/** Applies every method to a region, and says what to do with it next. */
export class Examiner {
  readonly survey: Survey;
  readonly meanValue: MeanValue;
  private readonly methods: readonly Method[];
  private readonly probe: Engine;
  private readonly before: FlatBox;
  private readonly weights: Float64Array;

  constructor(
    private readonly task: Task,
    anchors: readonly Anchor[],
    mode: "quick" | "tight",
  ) {
    const survey = new Survey(task, mode);
    const isSmall = survey.dimension <= MOST_DENSE_VARIABLES;
    this.survey = survey;
    this.meanValue = new MeanValue(task, survey, mode);
    this.methods = [
      new Pruning(task, mode),
      survey,
      new Monotonicity(task, survey),
      this.meanValue,
      ...(isSmall ? [new Relaxation(task, survey), ...kinksOf(task)] : []),
      ...(isSmall && survey.dimension ** 2 * task.program.steps.length <= LARGEST_HESSIAN
        ? [new Convexity(task, anchors)]
        : []),
      new Indeterminate(task, survey),
    ];
    this.probe = new Engine(task.program, "quick");
    this.before = task.outer.slice();
    this.weights = new Float64Array(survey.dimension);
  }

  get work(): number {
    return this.methods.reduce((sum, method) => sum + method.work, this.probe.work);
  }

  /** Undefined if the region holds no minimiser. */
  examine(region: Region, ceiling: number): Candidate | undefined {
    const { box } = region;
    for (let pass = 0; pass === 0 || (pass < MOST_PASSES && this.hasShrunk(box)); pass++) {
      for (const method of this.methods) {
        if (method === this.survey) this.before.set(box);
        if (!method.narrow(region, ceiling)) return undefined;
      }
    }
    let distance = 1;
    for (let i = 0; i < box.length; i += 2) distance = Math.max(distance, box[i], -box[i + 1]);
    return {
      box,
      least: region.least,
      spread: this.survey.isFeasible ? this.meanValue.greatest - region.least : Infinity,
      size: isPinpointed(box, this.task.outer) ? 0 : this.sizeOf(box),
      sample: this.meanValue.atCenter.hi(OBJECTIVE),
      axis: this.isLostInNoise(region) ? -1 : this.axisOf(box),
      remoteness: Math.floor(logB(distance) / 10),
    };
  }

  private hasShrunk(box: FlatBox): boolean {
    for (let axis = 0; axis < this.survey.dimension; axis++)
      if (hasShrunk(this.before, box, axis, WORTHWHILE)) return true;
    return false;
  }

  /** Whether the lower bound is as good as rounding, or overflow, at a single point would leave it. */
  private isLostInNoise({ box, least }: Region): boolean {
    const { atCenter } = this.meanValue;
    const [lo, hi] = [atCenter.lo(OBJECTIVE), atCenter.hi(OBJECTIVE)];
    const isNoise = lo === -Infinity || (lo <= hi && hi < Infinity && lo - least <= hi - lo);
    // The centre speaks only for a box that is small beside its distance from zero, and is feasible like the rest.
    const ratio = this.survey.undecided.length > 0 ? 2 ** -46 : lo === -Infinity ? 0.5 : 1e-6;
    for (let i = 0; i < box.length && isNoise; i += 2)
      if (!(box[i + 1] - box[i] <= ratio * Math.max(box[i], -box[i + 1], 1))) return false;
    return isNoise;
  }

  /** The variable that contributes most to the widths of the objective and the undecided constraints. */
  private axisOf(box: FlatBox): number {
    const { survey } = this;
    const weights = this.weights.fill(0);
    for (const output of [OBJECTIVE, ...survey.undecided.map((comparison) => comparison.output)]) {
      let total = 0;
      for (let axis = 0; axis < weights.length; axis++) total += survey.effectOf(output, axis, box);
      const hasSlopes = survey.isContinuous(output) && total < Infinity;
      for (let axis = 0; axis < weights.length; axis++) {
        if (!hasSlopes) weights[axis] = Infinity;
        else if (total > 0) weights[axis] += survey.effectOf(output, axis, box) / total;
      }
    }
    const isBlind = !survey.isContinuous(OBJECTIVE);
    let best = -1;
    let bestShare = 0;
    for (let axis = 0; axis < weights.length; axis++) {
      const share = this.shareOf(box, axis) * (isBlind && this.isToBlame(box, axis) ? BLAME : 1);
      const isHeavier =
        best < 0 || weights[axis] > weights[best] || (weights[axis] === weights[best] && share > bestShare);
      if (isHeavier && halvesOf(sideOf(box, axis))) [best, bestShare] = [axis, share];
    }
    return best;
  }

  /** Whether the objective is continuous once this variable is held still. */
  private isToBlame(box: FlatBox, axis: number): boolean {
    const held = box.slice().fill(cutOf(sideOf(box, axis)), 2 * axis, 2 * axis + 2);
    return (this.probe.evaluateOne(OBJECTIVE, held) & CONTINUOUS) !== 0;
  }

  private sizeOf(box: FlatBox): number {
    let size = 0;
    for (let axis = 0; axis < this.survey.dimension; axis++)
      size = Math.max(size, this.shareOf(box, axis) || 0);
    return size;
  }

  /** The width of a side, as a share of the domain's if that is of a usual size. */
  private shareOf(box: FlatBox, axis: number): number {
    const whole = sideOf(this.task.outer, axis);
    return widthOf(box, axis) / (isVast(whole) ? 1 : whole.hi - whole.lo);
  }
}
