import type { Interval } from "../bare/types.ts";
import { newDec } from "../decorated/index.ts";
import type { DecoratedInterval } from "../decorated/types.ts";
import { strip } from "../decorated/value.ts";
import { describe } from "../describe.ts";
import { bareEvaluatorOf, decoratedEvaluatorOf } from "../expr/arithmetics.ts";
import type { Expression } from "../expr/compile.ts";
import { contractTo } from "../expr/contract.ts";
import type { Evaluator } from "../expr/evaluator.ts";
import { gradientOf } from "../expr/gradient.ts";
import { parseProgram } from "../expr/parser.ts";
import type { Program } from "../expr/program.ts";
import { taylorSlope } from "../expr/taylor.ts";
import { point } from "../index.ts";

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
  private readonly program: Program;
  private readonly bare: Evaluator<Interval>;
  private readonly decorated: Evaluator<DecoratedInterval>;

  constructor(caller: string, expression: string | Expression, isBound?: (name: string) => boolean) {
    const source = typeof expression === "string" ? expression : expression?.source;
    if (typeof source !== "string") {
      throw new TypeError(
        `${caller}: expression must be text or come from compile, got ${describe(expression)}`,
      );
    }
    this.program = parseProgram(caller, source, isBound);
    this.bare = bareEvaluatorOf(this.program);
    this.decorated = decoratedEvaluatorOf(this.program);
  }

  get variables(): readonly string[] {
    return this.program.variables;
  }

  /** Encloses the value at a point, if it has one. Only a survey proves that it has. */
  at(coordinates: readonly number[]): Interval {
    return this.bare(coordinates.map(point))[this.program.steps.length - 1];
  }

  survey(box: Box): Survey {
    const { program } = this;
    const results = this.decorated(box.map((x) => newDec(x)));
    const values = results.map(strip);
    const { decoration } = results[results.length - 1];
    const isContinuous = decoration === "com" || decoration === "dac";
    const isDefined = isContinuous || decoration === "def";
    return {
      range: values[values.length - 1],
      isDefined,
      slopes: () => (isContinuous ? gradientOf(program, values) : undefined),
      slopeAround: (center) =>
        isContinuous ? taylorSlope(program, values, this.bare([point(center)])) : undefined,
      contract: (target) => contractTo(program, values, target, isDefined),
    };
  }
}
