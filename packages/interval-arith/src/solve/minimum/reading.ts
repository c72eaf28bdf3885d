// Reads what `minimize`, `maximize` and `range` are given.
import { toHex } from "@ulpwise/ieee-core";
import { checkObject, wrongType } from "@ulpwise/tooling/checks";
import type { Interval } from "../../bare/types.ts";
import { type Bindings, lookUp } from "../../expr/bindings.ts";
import type { Expression } from "../../expr/compile.ts";
import { conjunctsOf, Engine, ProgramBuilder, readFormulas, readRelations } from "../../expr/engine/index.ts";
import { type Bounds, readBox } from "../bounds.ts";
import { flatten, sideOf } from "../box.ts";
import { readParameters, sourceOf } from "../formulas.ts";
import type { OptimizeOptions } from "../options.ts";
import { readInnerEnds } from "./inner-ends.ts";
import { OBJECTIVE, renumbered, type Task } from "./task.ts";

type Options = Pick<OptimizeOptions, "constraints" | "parameters">;

/** To pass over one of these would solve another problem, without a word. */
const OTHER_NAMES_FOR_CONSTRAINTS = ["constraint", "subjectTo"];

function listOf(caller: string, options: Options): readonly (string | Expression)[] {
  const guessed = OTHER_NAMES_FOR_CONSTRAINTS.map((name) => Reflect.get(options, name)).find(
    (value) => typeof value === "string" || Array.isArray(value),
  );
  const { constraints = guessed ?? [] } = options;
  if (typeof constraints === "string") return [constraints];
  if (Array.isArray(constraints)) return constraints;
  throw wrongType(
    caller,
    "constraints",
    "an array of relations",
    constraints,
    'Write them like ["x + y <= 1"]',
  );
}

/** A parameter is a constant, and an uncertain one unless it is a double. */
function constantFor(builder: ProgramBuilder, { lo, hi }: Interval): number {
  const ends = [lo, hi].map((end) => builder.number(Number.isFinite(end) ? toHex(end) : "[entire]"));
  return lo === hi ? ends[0] : builder.apply("between", ends);
}

/** The task, and the range of every name in `box`, used or not. */
export function readTask(
  caller: string,
  expression: string | Expression,
  box: Bindings<Bounds>,
  options: Options,
): { task: Task; ranges: Record<string, Interval> } {
  const ranges = readBox(caller, "box", box);
  checkObject(caller, "options", options);
  if (Array.isArray(options) && typeof options[0] === "string")
    throw wrongType(caller, "options", "an object", options, "Give constraints as { constraints: [...] }");
  const relations = listOf(caller, options);
  const parameters = readParameters(caller, options);
  const both = parameters.names.find((name) => Object.hasOwn(ranges, name));
  if (both !== undefined)
    throw new RangeError(`${caller}: ${both} cannot be both in the box and a parameter`);
  const source = sourceOf(caller, "expression", expression);
  const sources = relations.map((relation, i) => sourceOf(caller, `constraints[${i}]`, relation));
  const declared = [expression, ...relations]
    .flatMap((formula) => (typeof formula === "string" ? [] : formula.variables))
    .concat(parameters.names);
  const names = { isBound: (name: string) => Object.hasOwn(ranges, name) || declared.includes(name) };
  const objective = readFormulas(caller, [source], names);
  const conditions = readRelations(caller, sources, names);

  const used = new Set([...objective.variables, ...conditions.program.variables]);
  const variables = [...used].filter((name) => !parameters.names.includes(name));
  const builder = new ProgramBuilder(variables);
  const constants = new Map(
    parameters.names.map((name, i) => [name, constantFor(builder, sideOf(parameters.values, i))]),
  );
  const outputs = [objective, conditions.program].flatMap((part) =>
    part.outputs.map((root) => builder.copy(part, root, (step) => constants.get(part.variables[step]))),
  );
  const outer = flatten(variables.map((name) => lookUp(caller, ranges, name)));
  const task = {
    program: builder.finish(outputs),
    constraints: conditions.relations
      .flatMap(conjunctsOf)
      .map((relation) => renumbered(relation, (output) => output + 1)),
    outer,
    inner: Float64Array.from(variables.flatMap((name) => readInnerEnds(caller, name, box[name]))),
  };
  return { task, ranges };
}

/** The task of minimising minus the objective. */
export function negated(task: Task): Task {
  const { outputs } = task.program;
  const builder = ProgramBuilder.from(task.program);
  return {
    ...task,
    program: builder.finish([builder.apply("neg", [outputs[OBJECTIVE]]), ...outputs.slice(1)]),
  };
}

/** The same task, in which each uncertain constant, such as (9.81 ± 0.02), is one more variable. */
export function withUncertainVariables(task: Task): Task {
  const { program } = task;
  const uncertain = [...program.steps.keys()].filter((step) => program.steps[step].operation === "between");
  if (uncertain.length === 0) return task;
  const ends = new Engine(
    ProgramBuilder.from(program).finish(uncertain.flatMap((step) => program.steps[step].operands)),
    "tight",
  );
  const outer = [...task.outer];
  const inner = [...task.inner];
  const builder = new ProgramBuilder(program.variables);
  const replacements = new Map<number, number>();
  for (const [i, step] of uncertain.entries()) {
    const [lo, hi] = [ends.value(2 * i), ends.value(2 * i + 1)];
    if (!(hi.hi - lo.lo < Infinity)) continue;
    replacements.set(step, builder.variable(`uncertain ${i}`));
    outer.push(lo.lo, hi.hi);
    inner.push(lo.hi, hi.lo);
  }
  const outputs = program.outputs.map((root) =>
    builder.copy(program, root, (step) => replacements.get(step)),
  );
  return {
    ...task,
    program: builder.finish(outputs),
    outer: Float64Array.from(outer),
    inner: Float64Array.from(inner),
  };
}
