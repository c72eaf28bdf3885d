// Rounding hides some exact values, such as that of sin(pi*x) or exp(x) - e at 1. A removable singularity can only
// be removed if its zeros are known to be exact, so these are found from the form of the formula.
import { toExactDecimal } from "@ulpwise/ieee-core";
import {
  DEFINED,
  differentiate,
  Engine,
  type OperationName,
  type Program,
  ProgramBuilder,
  type Step,
  stepsOf,
} from "../../expr/engine/index.ts";
import * as Q from "../../expr/functions/rational.ts";

/** A step as a multiple of π, given the same for earlier steps. */
function multipleOfPi(
  builder: ProgramBuilder,
  index: number,
  earlier: readonly (Q.Rational | undefined)[],
): Q.Rational | undefined {
  const { operation, operands } = builder.steps[index];
  const [a, b] = operands.map((operand) => earlier[operand]);
  const [p, q] = operands.map((operand) => builder.fractionAt(operand));
  if (builder.integerAt(index) === 0) return Q.whole(0);
  if (operation === "acos") return builder.integerAt(operands[0]) === -1 ? Q.whole(1) : undefined;
  if (operation === "neg") return a && Q.neg(a);
  if (operation === "add") return a && b && Q.add(a, b);
  if (operation === "sub") return a && b && Q.sub(a, b);
  if (operation === "mul") return (a && q && Q.mul(a, q)) ?? (p && b && Q.mul(p, b));
  return operation === "div" ? a && q && Q.div(a, q) : undefined;
}

/** sin, cos, tan or cot of a whole number of right angles. */
function circularValue(operation: string, rightAngles: number): number | undefined {
  const turn = ((rightAngles % 4) + 4) % 4;
  const [sin, cos] = [[0, 1, 0, -1][turn], [1, 0, -1, 0][turn]];
  if (operation === "sin" || operation === "cos") return operation === "sin" ? sin : cos;
  return (operation === "tan" && sin === 0) || (operation === "cot" && cos === 0) ? 0 : undefined;
}

/** Rebuilds formulas with what is plainly a fraction as one number, so that equal values become the same step. */
class Folder {
  readonly builder: ProgramBuilder;
  private readonly multiples: (Q.Rational | undefined)[] = [];

  constructor(variables: readonly string[]) {
    this.builder = new ProgramBuilder(variables);
  }

  /** A step that equals this one wherever it has a value. `operands` are its own, already folded. */
  fold({ operation, text, integer }: Step, operands: readonly number[]): number {
    const { builder } = this;
    const step =
      operation === "variable" || operation === "number"
        ? builder[operation](text)
        : (this.simplify(operation, operands) ??
          builder.apply(operation === "chain" ? "mul" : operation, operands, integer));
    const fraction = builder.fractionAt(step) ?? this.exactDouble(step);
    return fraction ? builder.number(Q.toText(Q.lowestTerms(fraction))) : step;
  }

  private simplify(operation: OperationName, [a, b]: readonly number[]): number | undefined {
    const { builder } = this;
    const is = (step: number, value: number): boolean => builder.integerAt(step) === value;
    if (operation === "sub" && a === b) return builder.number("0");
    if (operation === "sub" || operation === "add")
      return is(b, 0) ? a : operation === "add" && is(a, 0) ? b : undefined;
    if (operation === "mul" || operation === "chain")
      return is(a, 0) || is(b, 1) ? a : is(b, 0) || is(a, 1) ? b : undefined;
    if (operation === "div") return is(a, 0) || is(b, 1) ? a : undefined;
    while (this.multiples.length <= a) {
      const multiple = multipleOfPi(builder, this.multiples.length, this.multiples);
      this.multiples.push(multiple && Q.isModest(multiple) ? multiple : undefined);
    }
    const angle = this.multiples[a];
    const rightAngles = angle && Q.toSafeInteger(Q.mul(angle, Q.whole(2)));
    const value = rightAngles === undefined ? undefined : circularValue(operation, rightAngles);
    return value === undefined ? undefined : builder.number(String(value));
  }

  /** The value of a constant step that needs no rounding, such as exp(0) or sqrt(4). */
  private exactDouble(step: number): Q.Rational | undefined {
    if (this.builder.steps[step].varies) return undefined;
    const engine = new Engine(this.builder.finish([step]), "tight");
    return engine.flags(0) & DEFINED && engine.lo(0) === engine.hi(0)
      ? Q.fromText(toExactDecimal(engine.lo(0)))
      : undefined;
  }
}

/** Each derivative can be several times the size of the last. */
const MOST_DERIVATIVES = 5;
const MOST_STEPS = 2000;

/**
 * The first Taylor coefficients of a step in one variable at `at`, as far as they are plainly known whatever the other
 * variables are: a whole number, and then zeros. The step must be smooth there.
 */
export function exactCoefficientsOf(program: Program, root: number, variable: number, at: number): number[] {
  const source = ProgramBuilder.from(program);
  const folder = new Folder(program.variables);
  const place = { ...program.steps[variable], operation: "number", text: toExactDecimal(at) } as const;
  const folded = new Map([[variable, folder.fold(place, [])]]);
  const found: number[] = [];
  for (
    let step: number | undefined = root;
    step !== undefined;
    [step] = differentiate(source, [step], variable)
  ) {
    const needed = stepsOf(source, [step]).filter((index) => !folded.has(index));
    if (folded.size + needed.length > MOST_STEPS) break;
    for (const index of needed) {
      const operands = source.steps[index].operands.map((operand) => folded.get(operand) as number);
      folded.set(index, folder.fold(source.steps[index], operands));
    }
    const value = folder.builder.integerAt(folded.get(step) as number);
    if (value === undefined || (found.length > 0 && value !== 0) || found.push(value) > MOST_DERIVATIVES)
      break;
  }
  return found;
}
