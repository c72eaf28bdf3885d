// The minimum of `c ? a : b` tends to lie where c changes, and there the objective has no slopes. As two tasks,
// a subject to c and b subject to its opposite, it has them, and the place is an edge like any constraint's.
import {
  conjunctsOf,
  DEFINED,
  Engine,
  type Program,
  ProgramBuilder,
  stepsOf,
} from "../../expr/engine/index.ts";
import { relationOf } from "../../expr/program/relation.ts";
import { OBJECTIVE, type Task } from "./task.ts";

const MOST_CASES = 16;

/** The outermost choice of the objective whose condition has a value, in all its parts, throughout the domain. */
function choiceOf({ program, outer }: Task): number | undefined {
  const choices = stepsOf(program, [program.outputs[OBJECTIVE]]).filter((step) => {
    const { operation, operands } = program.steps[step];
    return operation === "select" && program.steps[operands[0]].varies;
  });
  if (choices.length === 0) return undefined;
  const engine = new Engine(program, "tight");
  engine.evaluate(outer);
  const isSound = (choice: number): boolean =>
    stepsOf(program, [program.steps[choice].operands[0]]).every((step) => engine.flagsOfStep(step) & DEFINED);
  return choices.reverse().find(isSound);
}

/** Adds the objective to `builder`, with each choice on `condition` replaced by one of its branches. */
function decided(program: Program, builder: ProgramBuilder, condition: number, holds: boolean): number {
  const branchOf = (step: number): number | undefined => {
    const { operation, operands } = program.steps[step];
    return operation === "select" && operands[0] === condition
      ? builder.copy(program, operands[holds ? 1 : 2])
      : undefined;
  };
  return builder.copy(program, program.outputs[OBJECTIVE], branchOf);
}

function caseOf(task: Task, condition: number, holds: boolean): Task {
  const builder = ProgramBuilder.from(task.program);
  const outputs = [decided(task.program, builder, condition, holds), ...task.program.outputs.slice(1)];
  const relation = relationOf(builder, condition, outputs, !holds);
  return {
    ...task,
    program: builder.finish(outputs),
    constraints: [...task.constraints, ...conjunctsOf(relation)],
  };
}

/** Tasks in the same variables, among which the feasible points of `task` are shared out with their values. */
export function casesOf(task: Task): Task[] {
  const done: Task[] = [];
  const waiting = [task];
  while (waiting.length > 0 && done.length + waiting.length < MOST_CASES) {
    const next = waiting.shift() as Task;
    const choice = choiceOf(next);
    if (choice === undefined) done.push(next);
    else
      waiting.push(
        ...[true, false].map((holds) => caseOf(next, next.program.steps[choice].operands[0], holds)),
      );
  }
  return [...done, ...waiting];
}
