import { wrongType } from "@ulpwise/tooling/checks";
import type { Interval } from "../bare/types.ts";
import type { Expression } from "../expr/compile.ts";
import {
  CONTINUOUS,
  DEFINED,
  Derivatives,
  Engine,
  readFormulas,
  Taylor,
  taylorSlope,
} from "../expr/engine/index.ts";
import { point } from "../index.ts";
import { flatten, sideOf } from "./box.ts";

/** One interval per variable. */
export type Box = readonly Interval[];

/** What one evaluation shows of a function on a box. */
export interface Survey {
  readonly range: Interval;
  /** Proved to have a value at every point. */
  readonly isDefined: boolean;
  /** Encloses the slopes, by variable; undefined unless the function is proved defined and continuous. */
  slopes(): Interval[] | undefined;
  /** For one variable, a slower enclosure of the slopes that is far narrower where terms cancel, if there is one. */
  slopeAround(center: number): Interval | undefined;
  /** The box without points at which the value is not in `target`; undefined if nothing is left. */
  contract(target: Interval): Box | undefined;
}

/** The function that a solver works on. Slopes come only through a survey, so never without their proof. */
export class Objective {
  private readonly engine: Engine;
  private readonly derivatives: Derivatives;
  private taylor: Taylor | undefined;

  constructor(caller: string, expression: string | Expression, isBound?: (name: string) => boolean) {
    const source = typeof expression === "string" ? expression : expression?.source;
    if (typeof source !== "string")
      throw wrongType(caller, "expression", "text or come from compile", expression);
    const program = readFormulas(caller, [source], { isBound });
    this.engine = new Engine(program, "tight");
    this.derivatives = new Derivatives(program, "tight");
  }

  get variables(): readonly string[] {
    return this.engine.program.variables;
  }

  /** Encloses the value at a point, if it has one. Only a survey proves that it has. */
  at(coordinates: readonly number[]): Interval {
    this.engine.evaluate(flatten(coordinates.map(point)));
    return this.engine.value(0);
  }

  survey(box: Box): Survey {
    const { engine } = this;
    const flat = flatten(box);
    const flags = engine.evaluateOne(0, flat);
    const sidesOf = (bounds: Float64Array): Interval[] => box.map((_, axis) => sideOf(bounds, axis));
    return {
      range: engine.value(0),
      isDefined: (flags & DEFINED) !== 0,
      slopes: () => {
        if (!(flags & CONTINUOUS)) return undefined;
        const slopes = new Float64Array(flat.length);
        this.derivatives.gradient(0, flat, slopes);
        return sidesOf(slopes);
      },
      slopeAround: (center) => {
        this.taylor ??= new Taylor(engine.program, 8, "tight");
        return taylorSlope(this.taylor, flat, center);
      },
      contract: ({ lo, hi }) => {
        const narrowed = flat.slice();
        return engine.contract(0, narrowed, lo, hi) ? sidesOf(narrowed) : undefined;
      },
    };
  }
}
