import { Engine, type Program, ProgramBuilder } from "../../../expr/engine/index.ts";
import type { FlatBox } from "../../box.ts";
import { type Method, type Region, raise } from "../method.ts";
import { summandsOf, sumOf, weightsOf } from "../sums.ts";
import { Survey } from "../survey.ts";
import { type Comparison, OBJECTIVE, type Task } from "../task.ts";
import { Relaxation } from "./relaxation.ts";

/** Each kink adds an unknown to a program whose cost is the cube of their number. */
const MOST_KINKS = 64;

/** A step or its negative. */
interface Signed {
  readonly step: number;
  readonly isNegated: boolean;
}

/** The pieces of which something is the greatest: those of max(a, |b|) are a, b and -b. */
function piecesOf({ steps }: Program, whole: Signed): Signed[] {
  const found: Signed[] = [];
  const waiting = [whole];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const { operation, operands, varies } = steps[piece.step];
    const { isNegated } = piece;
    if (varies && operation === "abs" && !isNegated)
      waiting.push({ step: operands[0], isNegated }, { step: operands[0], isNegated: true });
    else if (varies && operation === (isNegated ? "min" : "max"))
      waiting.push(...operands.map((step) => ({ step, isNegated })));
    else found.push(piece);
  }
  return found;
}

/**
 * Along a kink of a term such as |r| or max(a, b), slopes give only a poor bound, and a least-deviations or minimax
 * fit has its minimum on several. This relaxes a smooth task instead, in which each such term is a new variable t
 * with t ≥ each of its pieces. Every feasible point of the real task gives one of that, with t equal to the term.
 */
class Kinks implements Method {
  /** Its outputs are the terms that the new variables stand for. */
  private readonly terms: Engine;
  private readonly survey: Survey;
  private readonly relaxation: Relaxation;
  private readonly box: FlatBox;

  constructor(lifted: Task, terms: Program) {
    this.terms = new Engine(terms, "quick");
    this.survey = new Survey(lifted, "quick");
    this.relaxation = new Relaxation(lifted, this.survey);
    this.box = new Float64Array(2 * lifted.program.variables.length);
  }

  get work(): number {
    return this.terms.work + this.survey.work + this.relaxation.work;
  }

  narrow(region: Region, ceiling: number): boolean {
    const { terms, box } = this;
    const size = region.box.length;
    terms.evaluate(region.box);
    box.set(region.box);
    for (let at = size, output = 0; at < box.length; at += 2, output++) {
      box[at] = terms.lo(output);
      box[at + 1] = terms.hi(output);
      if (!Number.isFinite(box[at + 1] - box[at])) return true;
    }
    const lifted = { box, least: region.least };
    if (!this.survey.narrow(lifted) || !this.relaxation.narrow(lifted, ceiling)) return false;
    region.box.set(box.subarray(0, size));
    return raise(region, lifted.least, ceiling);
  }
}

/** The method, if the objective has such terms. */
export function kinksOf(task: Task): Method[] {
  const { program } = task;
  const terms = summandsOf(program, program.outputs[OBJECTIVE]);
  if (!terms.some(({ step }) => ["abs", "min", "max"].includes(program.steps[step].operation))) return [];
  const weights = weightsOf(program, terms);
  const builder = ProgramBuilder.from(program);
  const stepOf = ({ step, isNegated }: Signed): number => (isNegated ? builder.apply("neg", [step]) : step);
  const outputs = [...program.outputs];
  const ties: Comparison[] = [];
  const replaced: number[] = [];
  const smooth = terms.map((term, i) => {
    const whole = { step: term.step, isNegated: weights[i] < 0 };
    const pieces = piecesOf(program, whole);
    if (pieces.length < 2 || replaced.length >= MOST_KINKS) return term;
    const t = builder.variable(`kink ${replaced.push(stepOf(whole))}`);
    for (const piece of pieces)
      ties.push({ kind: "<=", output: outputs.push(builder.apply("sub", [stepOf(piece), t])) - 1 });
    return { ...term, step: stepOf({ ...whole, step: t }) };
  });
  if (replaced.length === 0) return [];
  outputs[OBJECTIVE] = sumOf(builder, smooth);
  const lifted = { ...task, program: builder.finish(outputs), constraints: [...task.constraints, ...ties] };
  return [new Kinks(lifted, builder.finish(replaced))];
}
