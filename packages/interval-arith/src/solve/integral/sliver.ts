import { unchecked } from "../../bare/value.ts";
import { CONTINUOUS, Derivatives, ProgramBuilder } from "../../expr/engine/index.ts";
import {
  add,
  div,
  hasZero,
  intersection,
  isCommonInterval,
  isEmpty,
  mag,
  mig,
  mul,
  point,
  ZERO,
} from "../../index.ts";
import { sideOf } from "../box.ts";
import { Singularities } from "../singular/singularities.ts";
import { integralOf } from "../singular/terms.ts";
import { isSliver } from "./cutting.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/**
 * For a singularity that lies between two doubles, as that of log(sin(x)) at π does. If a subexpression u passes
 * through zero there with a slope of at least m in size, then ∫ |f| dx ≤ ∫ |f| du / m, and in u the singularity
 * is at the double 0.
 */
export class SliverRule implements Rule {
  private singularities: Singularities | undefined;

  constructor(private readonly integrand: Integrand) {}

  get work(): number {
    return this.singularities?.work ?? 0;
  }

  refine(piece: Piece): Piece {
    if (isCommonInterval(piece.value) || !isSliver(piece.from, piece.to)) return piece;
    const { program } = this.integrand;
    const box = this.integrand.boxOn(piece.from, piece.to);
    this.singularities ??= new Singularities(program);
    for (const [step, { value: u }] of this.singularities.load(box).entries()) {
      if (!program.steps[step].varies || !hasZero(u) || !isCommonInterval(u)) continue;
      const slope = new Float64Array(2);
      const flags = new Derivatives(ProgramBuilder.from(program).finish([step]), "tight", 1).gradient(
        0,
        box,
        slope,
      );
      if (!(flags & CONTINUOUS) || hasZero(sideOf(slope, 0))) continue;
      let total = ZERO;
      for (const end of [u.lo, u.hi].filter((end) => end !== 0)) {
        const germ = this.singularities.expand(step, { from: 0, to: end });
        if (isEmpty(germ.value)) continue;
        const sizes = germ.terms.map(({ power, factor }) => ({ power, factor: unchecked(0, mag(factor)) }));
        total = add(total, mul(point(Math.abs(end)), integralOf(sizes)));
      }
      const { hi } = div(total, point(mig(sideOf(slope, 0))));
      if (hi < Infinity)
        return { ...piece, value: intersection(piece.value, unchecked(-hi, hi)), isFinal: true };
    }
    return piece;
  }
}
