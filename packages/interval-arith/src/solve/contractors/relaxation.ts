import type { Engine } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";
import { AffineForms } from "../linear/affine.ts";
import { Polytope } from "../linear/polytope.ts";
import { above, below } from "../linear/rounding.ts";
import type { Contractor } from "./contractor.ts";

/** The multiplications of the simplex method that take as long as one step of the engine. */
const MULTIPLICATIONS_PER_STEP = 6;

/**
 * Replaces the equations "output = 0" by their affine forms, and narrows the box to the polytope that those describe
 * (Kolev, 1998; Ninin, Messine and Hansen, 2015). Unlike propagation it combines equations, and unlike Newton's method
 * it works on wide boxes.
 */
export class Relaxation implements Contractor {
  private readonly forms: AffineForms;
  private readonly polytope: Polytope;

  /** Only the first `unknowns` sides are narrowed. */
  constructor(
    private readonly engine: Engine,
    private readonly unknowns: number,
  ) {
    this.forms = new AffineForms(engine.program);
    this.polytope = new Polytope(engine.program.outputs.length, this.forms.symbols.length, unknowns);
  }

  /** Beyond that of the engine, in the same units. */
  get work(): number {
    return this.forms.work + this.polytope.work / MULTIPLICATIONS_PER_STEP;
  }

  contract(box: FlatBox): boolean {
    const { engine, forms, polytope } = this;
    engine.evaluate(box);
    forms.fit(engine.values, box);
    for (let row = 0; row < polytope.constants.length; row++) {
      forms.collect(row, polytope.matrix, row * forms.symbols.length);
      polytope.constants[row] = forms.constant;
      polytope.slacks[row] = forms.slack;
    }
    if (!polytope.narrow()) return false;
    for (let axis = 0; axis < this.unknowns; axis++) {
      // An unbounded side gives NaN, which narrows nothing.
      const lo = below(forms.offsets[axis] + below(forms.errors[axis] * polytope.bounds[2 * axis]));
      const hi = above(forms.offsets[axis] + above(forms.errors[axis] * polytope.bounds[2 * axis + 1]));
      if (lo > box[2 * axis]) box[2 * axis] = lo;
      if (hi < box[2 * axis + 1]) box[2 * axis + 1] = hi;
      if (box[2 * axis] > box[2 * axis + 1]) return false;
    }
    return true;
  }
}
