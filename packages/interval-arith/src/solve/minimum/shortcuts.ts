// Easier tasks whose minimum is at most that of a given one, and often equal to it. They help where cutting boxes is
// slowest: when the minimisers fill a surface, or one constraint ties many variables together.
import { toExactDecimal } from "@ulpwise/ieee-core";
import { DEFINED, Engine, type Program, ProgramBuilder } from "../../expr/engine/index.ts";
import { separate } from "./separation.ts";
import { OBJECTIVE, type Task } from "./task.ts";

/** The innermost operation through which alone the objective depends on the variables. */
function funnelOf({ steps, variables, outputs }: Program): number {
  let funnel = outputs[OBJECTIVE];
  const needed = new Set([funnel]);
  for (let step = funnel; step >= variables.length; step--) {
    if (!needed.delete(step)) continue;
    if (needed.size === 0) funnel = step;
    for (const operand of steps[step].operands) if (steps[operand].varies) needed.add(operand);
  }
  return funnel;
}

/** For an objective g(u), such as sin(r)/r with r = hypot(x, y): g alone, over a range that holds every value of u. */
export function throughFunnel({ program, outer }: Task): Task[] {
  const funnel = funnelOf(program);
  const root = program.outputs[OBJECTIVE];
  if (program.variables.length < 2 || funnel === root) return [];
  const engine = new Engine({ ...program, outputs: [funnel] }, "tight");
  if (!(engine.evaluateOne(0, outer) & DEFINED)) return [];
  const range = Float64Array.of(engine.lo(0), engine.hi(0));
  const builder = new ProgramBuilder(["the funnel"]);
  // What lies under the funnel is copied too, and then dropped as unused.
  const standIn = (step: number): number | undefined =>
    step === funnel || step < program.variables.length ? 0 : undefined;
  return [
    {
      program: builder.finish([builder.copy(program, root, standIn)]),
      constraints: [],
      outer: range,
      inner: range,
    },
  ];
}

/**
 * f + Σ y g without the constraints, if that falls into independent parts. It is at most f at each feasible point,
 * given `multipliers` y, by output, that are 0 except where g = 0 must hold, or g ≤ 0 must and y is positive.
 */
export function withConstraintsPriced(task: Task, multipliers: Float64Array): Task[] {
  if (multipliers.every((y) => y === 0)) return [];
  const { outputs } = task.program;
  const builder = ProgramBuilder.from(task.program);
  let total = outputs[OBJECTIVE];
  for (const [output, y] of multipliers.entries()) {
    if (y !== 0)
      total = builder.apply("add", [
        total,
        builder.apply("mul", [builder.number(toExactDecimal(y)), outputs[output]]),
      ]);
  }
  const priced = { ...task, program: builder.finish([total]), constraints: [] };
  return separate(priced).length > 1 ? [priced] : [];
}
