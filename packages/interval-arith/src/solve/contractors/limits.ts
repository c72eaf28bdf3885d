import type { Interval } from "../../bare/types.ts";
import { Engine, type Program } from "../../expr/engine/index.ts";
import { hasZero, isCommonInterval, isEmpty } from "../../index.ts";
import type { FlatBox } from "../box.ts";
import { Singularities } from "../singular/singularities.ts";
import type { Contractor } from "./contractor.ts";

/** Rules out a box for the equations "output = 0" where plain evaluation meets 0/0 or ∞ − ∞, as sin(x)/x does at 0. */
export class Limits implements Contractor {
  private readonly engine: Engine;
  private readonly singularities = new Map<number, Singularities>();

  constructor(private readonly program: Program) {
    this.engine = new Engine(program, "quick");
  }

  get work(): number {
    return [...this.singularities.values()].reduce((total, { work }) => total + work, this.engine.work);
  }

  contract(box: FlatBox): boolean {
    return this.program.outputs.every((_, output) => hasZero(this.rangeOf(output, box)));
  }

  /** Encloses an output wherever it has a value. It is slow only if plain evaluation finds no bound. */
  rangeOf(output: number, box: FlatBox): Interval {
    const { engine, program, singularities } = this;
    engine.evaluateOne(output, box);
    const plain = engine.value(output);
    if (isCommonInterval(plain) || isEmpty(plain)) return plain;
    const slow =
      singularities.get(output) ?? new Singularities({ ...program, outputs: [program.outputs[output]] });
    singularities.set(output, slow);
    return slow.bound(box).value;
  }
}
