import { type Program, type Relation, truthOf } from "../expr/engine/index.ts";
import { type FlatBox, halvesAlong, sideOf } from "../solve/box.ts";
import { Limits } from "../solve/contractors/limits.ts";
import { roundestOf } from "../solve/splitting.ts";

/** About a quarter of a second, in the units of the engine. A curve of holes could use any amount. */
const MOST_WORK = 1e7;

/** Clears a cell in which a formula meets 0/0 or ∞ − ∞, as sin(x)/x and abs(x)/x do all along x = 0. */
export class Holes {
  private readonly limits: Limits;
  /** Nothing can cancel unless some variable is used twice. */
  private readonly mayCancel: boolean;

  constructor(
    private readonly program: Program,
    private readonly relation: Relation,
  ) {
    this.limits = new Limits(program);
    const uses = program.steps.flatMap(({ operands }) =>
      operands.filter((step) => program.steps[step].varies),
    );
    this.mayCancel = new Set(uses).size < uses.length;
  }

  refutes(box: FlatBox): boolean {
    if (!this.mayCancel || this.limits.work > MOST_WORK) return false;
    // The limits on the two sides of a hole may differ.
    const sidesOf = (part: FlatBox, axis: number): FlatBox[] => {
      const halves = halvesAlong(part, axis, roundestOf(sideOf(part, axis)));
      return halves.length > 0 ? halves : [part];
    };
    return sidesOf(box, 0).every((half) => sidesOf(half, 1).every((quarter) => this.isFalseOn(quarter)));
  }

  private isFalseOn(box: FlatBox): boolean {
    const ranges = this.program.outputs.map((_, output) => this.limits.rangeOf(output, box));
    const values = { lo: (i: number) => ranges[i].lo, hi: (i: number) => ranges[i].hi, flags: () => 0 };
    return truthOf(this.relation, values) === false;
  }
}
