import type { Interval } from "../../bare/types.ts";
import { unchecked } from "../../bare/value.ts";
import { CONTINUOUS, Derivatives, Engine, Taylor, taylorSlope } from "../../expr/engine/index.ts";
import { hasZero, isCommonInterval } from "../../index.ts";
import { type FlatBox, sideOf } from "../box.ts";
import { Limits } from "../contractors/limits.ts";
import type { Problem } from "./problem.ts";

/** The order of the Taylor form. On a width of 0.01, the share of its remainder is already below rounding. */
const ORDER = 8;

/** What one evaluation shows of a function on an interval. */
export interface Survey {
  readonly range: Interval;
  /** Encloses every slope between two points. Undefined unless the function is proved defined and continuous. */
  readonly slope: Interval | undefined;
}

/** One equation f(x) = 0 with its conditions. Whatever it says holds for each value of the parameters. */
export class Curve {
  /** The part of their ranges that is being searched. */
  parameters: FlatBox;
  private readonly engine: Engine;
  private readonly derivatives: Derivatives;
  private taylor: Taylor | undefined;
  private limits: Limits | undefined;
  private readonly box: FlatBox;
  private readonly slope = new Float64Array(2);

  constructor(private readonly problem: Problem) {
    this.parameters = problem.parameters;
    this.engine = new Engine(problem.equations, "tight");
    this.derivatives = new Derivatives(problem.equations, "tight", 1);
    this.box = new Float64Array(2 + problem.parameters.length);
  }

  private load(lo: number, hi: number): FlatBox {
    this.box[0] = lo;
    this.box[1] = hi;
    this.box.set(this.parameters, 2);
    return this.box;
  }

  /** Encloses the value at a point, if it has one. Only a survey proves that it has. */
  at(x: number): Interval {
    this.engine.evaluateOne(0, this.load(x, x));
    return this.engine.value(0);
  }

  survey({ lo, hi }: Interval): Survey {
    const flags = this.derivatives.gradient(0, this.load(lo, hi), this.slope);
    return {
      range: unchecked(this.derivatives.lo(0), this.derivatives.hi(0)),
      slope: flags & CONTINUOUS ? sideOf(this.slope, 0) : undefined,
    };
  }

  /** A slower enclosure of the slopes that is far narrower where terms cancel, if f is smooth on `x`. */
  slopeAround({ lo, hi }: Interval, center: number): Interval | undefined {
    this.taylor ??= new Taylor(this.problem.equations, ORDER, "tight");
    return taylorSlope(this.taylor, this.load(lo, hi), center);
  }

  /** `x` without some points that are no roots, or undefined if nothing is left. */
  contract({ lo, hi }: Interval): Interval | undefined {
    const box = this.load(lo, hi);
    const isLeft =
      this.problem.conditions.constraints.every((condition) => condition.contract(box)) &&
      this.engine.contract(0, box, 0, 0);
    return isLeft ? sideOf(box, 0) : undefined;
  }

  /** Whether f may be zero on `x`. This also sees through 0/0 and ∞ − ∞, where it is slow. */
  mayVanish(x: Interval): boolean {
    const { range } = this.survey(x);
    if (!hasZero(range) || isCommonInterval(range)) return hasZero(range);
    this.limits ??= new Limits(this.problem.equations);
    return this.limits.contract(this.load(x.lo, x.hi));
  }

  /** True if the conditions hold all over `x`, false if nowhere, and undefined if neither is proved. */
  admits({ lo, hi }: Interval): boolean | undefined {
    return this.problem.conditions.truthOn(this.load(lo, hi));
  }
}
