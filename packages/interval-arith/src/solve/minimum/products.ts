// A root, power or logarithm of a long product, as in a geometric mean or a likelihood, has slopes that interval
// arithmetic overestimates by a factor for each variable: that of (xyz)^p by x is p (xyz)^(p - 1) × yz.
// Applied to each factor instead, it has nearly exact ones, and a logarithm even becomes a sum that separates.
import {
  DEFINED,
  Engine,
  type OperationName,
  type Program,
  ProgramBuilder,
} from "../../expr/engine/index.ts";
import type { Task } from "./task.ts";

const POWERS: readonly string[] = ["pow", "sqrt", "cbrt", "rootn"];
const LOGARITHMS: readonly string[] = ["log", "log2", "log10"];

/** With fewer varying factors, little is gained, and an exact value such as sqrt(2 × 2) is lost. */
const FEWEST_FACTORS = 3;

interface Factor {
  readonly step: number;
  readonly isDivisor: boolean;
}

/** The factors of a step. The first is no divisor. */
function factorsOf({ steps }: Program, root: number): Factor[] {
  const found: Factor[] = [];
  const waiting = [{ step: root, isDivisor: false }];
  for (let factor = waiting.pop(); factor; factor = waiting.pop()) {
    const { operation, operands, varies } = steps[factor.step];
    if (!varies || (operation !== "mul" && operation !== "div")) found.push(factor);
    else
      waiting.push(
        { step: operands[1], isDivisor: factor.isDivisor !== (operation === "div") },
        { ...factor, step: operands[0] },
      );
  }
  return found;
}

/** The same task, with such functions applied to each factor wherever all are positive throughout the domain. */
export function withProductsSpread(task: Task): Task {
  const { program } = task;
  const { steps } = program;
  const products = new Map<number, Factor[]>();
  for (const [index, { operation, operands }] of steps.entries()) {
    if (!(POWERS.includes(operation) || LOGARITHMS.includes(operation)) || steps[operands[1]]?.varies)
      continue;
    const factors = factorsOf(program, operands[0]);
    if (factors.filter(({ step }) => steps[step].varies).length >= FEWEST_FACTORS)
      products.set(index, factors);
  }
  if (products.size === 0) return task;

  const engine = new Engine(program, "tight");
  engine.evaluate(task.outer);
  const isPositive = ({ step }: Factor): boolean =>
    engine.values[2 * step] > 0 && (engine.flagsOfStep(step) & DEFINED) !== 0;
  const builder = new ProgramBuilder(program.variables);
  const copies: number[] = [];
  for (const [index, { operation, operands, text, integer }] of steps.entries()) {
    const [first, ...others] = operands.map((operand) => copies[operand]);
    const applyTo = (step: number): number =>
      builder.apply(operation as OperationName, [step, ...others], integer);
    const [join, part] = LOGARITHMS.includes(operation)
      ? (["add", "sub"] as const)
      : (["mul", "div"] as const);
    const factors = products.get(index);
    if (operation === "variable" || operation === "number") copies.push(builder[operation](text));
    else if (!factors?.every(isPositive)) copies.push(applyTo(first));
    else {
      const spread = (total: number, { step, isDivisor }: Factor): number =>
        builder.apply(isDivisor ? part : join, [total, applyTo(copies[step])]);
      copies.push(factors.slice(1).reduce(spread, applyTo(copies[factors[0].step])));
    }
  }
  return { ...task, program: builder.finish(program.outputs.map((step) => copies[step])) };
}
