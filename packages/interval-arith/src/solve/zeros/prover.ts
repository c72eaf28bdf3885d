import { DEFINED, Engine } from "../../expr/engine/index.ts";
import { type FlatBox, hasAnyShrunk, intersect, isInside, meets, sideOf } from "../box.ts";
import { Propagation } from "../contractors/propagation.ts";
import { Revise } from "../contractors/revise.ts";
import { EPSILON, TINY } from "../linear/rounding.ts";
import { roundestOf } from "../splitting.ts";
import type { Finding } from "./findings.ts";
import { Newton } from "./newton.ts";
import type { Problem } from "./problem.ts";

const MOST_INFLATIONS = 10;
const MOST_NARROWINGS = 20;

/** Proves that a small box holds exactly one solution. Its boxes have the unknowns, and then the parameters. */
export class Prover {
  private readonly engine: Engine;
  private readonly newton: Newton;
  private readonly propagation: Propagation;
  /** How many numbers of a box are bounds of unknowns. */
  private readonly ends: number;

  constructor(
    private readonly problem: Problem,
    private readonly domain: FlatBox,
  ) {
    const { equations } = problem;
    this.engine = new Engine(equations, "tight");
    this.newton = new Newton(problem);
    const constraints = equations.outputs.map((_, output) => new Revise(this.engine, output, 0, 0));
    this.propagation = new Propagation(constraints, equations.variables.length);
    this.ends = 2 * problem.unknowns;
  }

  get work(): number {
    return this.engine.work + this.newton.work;
  }

  /**
   * A finding within the domain that holds every solution in `box`, or undefined if there is none. A unique one may
   * reach outside `box`. It is unique if the equations have one zero in and around `box`, and that zero is proved to be
   * in the domain and to meet the conditions.
   */
  examine(box: FlatBox): Finding | undefined {
    const parameters = box.slice(this.ends);
    if (!this.propagation.contract(box)) return undefined;
    box.set(parameters, this.ends);
    const around = box.slice();
    const verdict = this.inflate(box, around);
    if (verdict === "none") return undefined;
    if (verdict === "unknown") return { box, isUnique: false };
    const zero = this.narrowed(around);
    const truth = this.problem.conditions.truthOn(zero);
    if (truth === false || !meets(box, zero)) return undefined;
    if (truth && isInside(zero.subarray(0, this.ends), this.domain)) return { box: zero, isUnique: true };
    return { box: intersect(zero, box), isUnique: false };
  }

  hasAtMostOne(box: FlatBox): boolean {
    return this.inflate(box, box.slice()) !== "unknown";
  }

  /**
   * ε-inflation (Rump, 1980). Newton's proof needs room around the zero, which may be on the edge of `box`, so it is
   * tried on larger boxes. Each contains `box`, and the verdict is of the last, which is left narrowed in `around`.
   */
  private inflate(box: FlatBox, around: FlatBox) {
    const { image } = this.newton.step;
    const reach = box.slice(0, this.ends);
    for (let tries = 1; tries <= MOST_INFLATIONS; tries++) {
      for (let i = 0; i < this.ends; i += 2) {
        const size = Math.max(-reach[i], reach[i + 1]);
        const margin = tries * ((reach[i + 1] - reach[i]) / 16 + 4 * (EPSILON * size + TINY));
        if (!(size + margin < Infinity)) return "unknown";
        around[i] = reach[i] - margin;
        around[i + 1] = reach[i + 1] + margin;
      }
      const verdict = this.newton.apply(around, this.engine);
      if (verdict !== "unknown") return verdict;
      for (let i = 0; i < this.ends; i += 2) {
        reach[i] = Math.min(box[i], image[i]);
        reach[i + 1] = Math.max(box[i + 1], image[i + 1]);
      }
    }
    return "unknown";
  }

  /** Narrows a box that holds one zero for each value of the parameters, so no step can find it empty. */
  private narrowed(box: FlatBox): FlatBox {
    const parameters = box.slice(this.ends);
    for (let round = 0; round < MOST_NARROWINGS; round++) {
      const point = this.exactZeroIn(box);
      if (point) return point;
      const before = box.slice();
      this.newton.apply(box, this.engine);
      this.propagation.contract(box);
      box.set(parameters, this.ends);
      if (!hasAnyShrunk(before, box, 1 / 4)) break;
    }
    return box;
  }

  /** The roundest point of `box`, if every equation is exactly zero there. On an edge, nothing else can decide. */
  private exactZeroIn(box: FlatBox): FlatBox | undefined {
    const { engine } = this;
    const point = box.slice();
    for (let i = 0; i < this.ends; i += 2)
      if (box[i] < box[i + 1]) point[i] = point[i + 1] = roundestOf(sideOf(box, i / 2));
    const isZero = (_: number, output: number): boolean =>
      (engine.evaluateOne(output, point) & DEFINED) !== 0 &&
      engine.lo(output) === 0 &&
      engine.hi(output) === 0;
    return this.problem.equations.outputs.every(isZero) ? point : undefined;
  }
}
