import type { FlatBox } from "../box.ts";
import { type Candidate, Examiner } from "./examiner.ts";
import { type Best, Incumbent } from "./incumbent.ts";
import type { Region } from "./method.ts";
import { throughFunnel, withConstraintsPriced } from "./shortcuts.ts";
import { OBJECTIVE, type Task } from "./task.ts";

/** The share of all work that may go to descents which have no better point to start from. */
const DESCENT_SHARE = 1 / 8;

/** Within this multiple of the noise in the best value, rounding starts to matter. */
export const NEAR_NOISE = 64;

/** A descent does not start farther out than this, if it can help it. */
const FAR = 2 ** 20;

/** `point`, with each coordinate that is far out moved to the place in `box` nearest to 1. */
function moderated(point: Float64Array, box: FlatBox): Float64Array {
  return point.map((x, axis) => {
    const [lo, hi] = [box[2 * axis], box[2 * axis + 1]];
    return hi - lo > FAR * Math.max(lo, -hi, 1) ? Math.min(Math.max(x < 0 ? -1 : 1, lo), hi) : x;
  });
}

/** Bounds the minimum of one task in any region: from below by examining it, and from above by trying its points. */
export class Explorer {
  private readonly incumbent: Incumbent;
  private readonly quick: Examiner;
  private tight: Examiner | undefined;

  constructor(
    private readonly task: Task,
    private readonly best: Best,
    private readonly isLate: () => boolean,
  ) {
    this.incumbent = new Incumbent(task, best);
    this.quick = new Examiner(task, this.incumbent.anchors, "quick");
  }

  get work(): number {
    return this.quick.work + (this.tight?.work ?? 0) + this.incumbent.work;
  }

  /** Tasks whose minimum is at most this one's. */
  get shortcuts(): Task[] {
    const [anchor] = this.incumbent.anchors;
    return [
      ...throughFunnel(this.task),
      ...(anchor ? withConstraintsPriced(this.task, anchor.multipliers) : []),
    ];
  }

  /** Undefined if the region holds no minimiser. Rounding is tight where it may matter, or if `isTight` asks. */
  explore({ box, least }: Region, isTight: boolean): Candidate | undefined {
    const { ceiling, noise } = this.best;
    let examiner = this.quick;
    if (isTight || ceiling - least <= NEAR_NOISE * noise)
      examiner = this.tight ??= new Examiner(this.task, this.incumbent.anchors, "tight");
    const candidate = examiner.examine({ box, least }, ceiling);
    if (!candidate) return undefined;
    if (candidate.least < ceiling) this.sample(candidate, examiner);
    return candidate.axis < 0 && examiner === this.quick ? this.explore(candidate, true) : candidate;
  }

  /** Looks for a better upper bound in a candidate that `examiner` has just examined. */
  private sample(candidate: Candidate, { survey, meanValue }: Examiner): void {
    const { incumbent, best } = this;
    const { ceiling } = best;
    const isIdle = incumbent.work <= DESCENT_SHARE * this.work;
    if (candidate.sample <= ceiling + NEAR_NOISE * best.noise && (isIdle || survey.undecided.length === 0))
      incumbent.tryPoint(meanValue.center);
    if (!survey.isContinuous(OBJECTIVE) || candidate.axis < 0) incumbent.tryRoundest(candidate.box);
    const isPromising = best.ceiling < ceiling && incumbent.work <= this.work / 2;
    if (isIdle || isPromising) incumbent.tryDescent(moderated(meanValue.center, candidate.box), this.isLate);
  }
}
