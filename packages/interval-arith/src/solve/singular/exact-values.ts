// Rounding hides some exact values, such as that of sin(pi*x) or exp(x) - e at 1. A removable singularity can only
// be removed if its zeros are known to be exact, so these are found from the form of the formula.
import { toExactDecimal } from "@ulpwise/ieee-core";
import { type Program, ProgramBuilder } from "../../expr/engine/index.ts";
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

/**
 * The value of a step where one variable is `at`, if that is plainly a whole number, whatever the other variables
 * are. The step must have a value there.
 */
export function exactValueOf(
  program: Program,
  step: number,
  variable: number,
  at: number,
): number | undefined {
  const builder = new ProgramBuilder(program.variables);
  const root = builder.copy(program, step, (index) =>
    index === variable ? builder.number(toExactDecimal(at)) : undefined,
  );
  const { operation, operands } = builder.steps[root];
  // A builder keeps equal formulas as one step.
  if (operation === "sub" && operands[0] === operands[1]) return 0;
  const multiples: (Q.Rational | undefined)[] = [];
  for (let index = 0; index < root; index++) {
    const multiple = multipleOfPi(builder, index, multiples);
    multiples.push(multiple && Q.isModest(multiple) ? multiple : undefined);
  }
  const angle = multiples[operands[0]];
  const rightAngles = angle && Q.toSafeInteger(Q.mul(angle, Q.whole(2)));
  return (
    builder.integerAt(root) ?? (rightAngles === undefined ? undefined : circularValue(operation, rightAngles))
  );
}
