import { DEFINED, Engine } from "../../expr/engine/index.ts";
import { type FlatBox, hasAnyShrunk, sideOf } from "../box.ts";
import { Propagation } from "../contractors/propagation.ts";
import { Revise } from "../contractors/revise.ts";
import type { Verdict } from "../linear/newton-step.ts";
import { EPSILON, TINY } from "../linear/rounding.ts";
import { roundestOf } from "../splitting.ts";
import { Newton } from "./newton.ts";
import type { System } from "./problem.ts";

/** And one more for each unknown, since a try may pass the need for room along only one link of a chain. */
const MOST_INFLATIONS = 10;
const MOST_NARROWINGS = 20;

/**
 * Proves that a square system has exactly one zero in and around a small box, and narrows it. It knows nothing of the
 * domain or of conditions. Its boxes have the unknowns, and then the parameters, and what it says holds for each value
 * of those.
 */
export class Isolator {
  private readonly engine: Engine;
  private readonly newton: Newton;
  private readonly propagation: Propagation;
  /** How many numbers of a box are bounds of unknowns. */
  private readonly ends: number;

  constructor(private readonly system: System) {
    const { equations, unknowns } = system;
    this.engine = new Engine(equations, "tight");
    this.newton = new Newton(system, this.engine);
    const constraints = equations.outputs.map((_, output) => new Revise(this.engine, output, 0, 0));
    this.propagation = new Propagation(constraints, equations.variables.length);
    this.ends = 2 * unknowns;
  }

  get work(): number {
    return this.engine.work + this.newton.work;
  }

  /** Narrows the unknowns of `box` without losing a zero. False if there is none. */
  contract(box: FlatBox): boolean {
    const parameters = box.slice(this.ends);
    const isLeft = this.propagation.contract(box);
    box.set(parameters, this.ends);
    return isLeft;
  }

  /** A narrow box that holds exactly one zero, besides which `box` holds none. The zero may be just outside `box`. */
  isolate(box: FlatBox): FlatBox | "none" | "unknown" {
    const around = box.slice();
    const verdict = this.inflate(box, around);
    return verdict === "unique" ? this.narrowed(around) : verdict;
  }

  hasAtMostOne(box: FlatBox): boolean {
    return this.inflate(box, box.slice()) !== "unknown";
  }

  /** Whether an equation is defined and exactly zero all over `box`. */
  vanishes(output: number, box: FlatBox): boolean {
    const { engine } = this;
    const isDefined = (engine.evaluateOne(output, box) & DEFINED) !== 0;
    return isDefined && engine.lo(output) === 0 && engine.hi(output) === 0;
  }

  /**
   * ε-inflation (Rump, 1980). Newton's proof needs room around the zero, which may be on the edge of `box`, so it is
   * tried on larger boxes. Each contains `box`, and the verdict is of the last, which is left narrowed in `around`.
   */
  private inflate(box: FlatBox, around: FlatBox): Verdict {
    const { image } = this.newton.step;
    const reach = box.slice(0, this.ends);
    for (let tries = 1; tries <= MOST_INFLATIONS + this.system.unknowns; tries++) {
      for (let i = 0; i < this.ends; i += 2) {
        const size = Math.max(-reach[i], reach[i + 1]);
        const margin = tries * ((reach[i + 1] - reach[i]) / 16 + 4 * (EPSILON * size + TINY));
        if (!(size + margin < Infinity)) return "unknown";
        around[i] = reach[i] - margin;
        around[i + 1] = reach[i + 1] + margin;
      }
      const verdict = this.newton.apply(around);
      if (verdict !== "unknown") return verdict;
      for (let i = 0; i < this.ends; i += 2) {
        reach[i] = Math.min(box[i], image[i]);
        reach[i + 1] = Math.max(box[i + 1], image[i + 1]);
      }
    }
    return "unknown";
  }

  /** Narrows a box that holds one zero, so no step can find it empty. */
  private narrowed(box: FlatBox): FlatBox {
    for (let round = 0; round < MOST_NARROWINGS; round++) {
      const point = this.exactZeroIn(box);
      if (point) return point;
      const before = box.slice();
      this.newton.apply(box);
      this.contract(box);
      if (!hasAnyShrunk(before, box, 1 / 4)) break;
    }
    return box;
  }

  /** The roundest point of `box`, if every equation is exactly zero there. */
  private exactZeroIn(box: FlatBox): FlatBox | undefined {
    const point = box.slice();
    for (let i = 0; i < this.ends; i += 2)
      if (box[i] < box[i + 1]) point[i] = point[i + 1] = roundestOf(sideOf(box, i / 2));
    return this.system.equations.outputs.every((_, output) => this.vanishes(output, point))
      ? point
      : undefined;
  }
}
