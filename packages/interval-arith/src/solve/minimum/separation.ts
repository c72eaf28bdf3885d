// The minimum of f(x) + g(y) is that of f plus that of g. Searched apart, their costs add instead of multiplying.
import { ProgramBuilder, stepsOf } from "../../expr/engine/index.ts";
import type { FlatBox } from "../box.ts";
import { summandsOf, sumOf } from "./sums.ts";
import { comparisonsOf, OBJECTIVE, renumbered, type Task } from "./task.ts";

/** Groups items so that no two groups share an axis. Items with none join the first group. */
function groupsOf(axesByItem: readonly number[][], dimension: number): number[] {
  const parents = Array.from({ length: dimension }, (_, axis) => axis);
  const leaderOf = (axis: number): number => {
    let leader = axis;
    while (parents[leader] !== leader) leader = parents[leader] = parents[parents[leader]];
    return leader;
  };
  for (const axes of axesByItem) for (const axis of axes) parents[leaderOf(axis)] = leaderOf(axes[0]);
  const [first = 0] = axesByItem.flat();
  return axesByItem.map(([axis = first]) => (dimension > 0 ? leaderOf(axis) : 0));
}

/** Tasks with no variable in common, whose minima add up to that of `task`. They leave out unused variables. */
export function separate(task: Task): Task[] {
  const { program, constraints } = task;
  const { variables, outputs } = program;
  const axesOf = (roots: number[]): number[] =>
    stepsOf(program, roots).filter((step) => step < variables.length);
  const terms = summandsOf(program, outputs[OBJECTIVE]);
  const axesByItem = [
    ...terms.map(({ step }) => axesOf([step])),
    ...constraints.map((relation) => axesOf(comparisonsOf(relation).map(({ output }) => outputs[output]))),
  ];
  const groups = groupsOf(axesByItem, variables.length);
  const distinct = [...new Set(groups)];
  const whole = ProgramBuilder.from(program);
  const objectives = distinct.map((group) =>
    distinct.length > 1
      ? sumOf(
          whole,
          terms.filter((_, i) => groups[i] === group),
        )
      : outputs[OBJECTIVE],
  );
  const source = whole.finish([...outputs, ...objectives]);

  return distinct.map((group, place) => {
    const axes = [...new Set(axesByItem.filter((_, i) => groups[i] === group).flat())].sort((a, b) => a - b);
    const builder = new ProgramBuilder(axes.map((axis) => variables[axis]));
    const roots: number[] = [];
    const adopt = (output: number): number => roots.push(builder.copy(source, source.outputs[output])) - 1;
    adopt(outputs.length + place);
    const own = constraints
      .filter((_, i) => groups[terms.length + i] === group)
      .map((c) => renumbered(c, adopt));
    const pick = (box: FlatBox): FlatBox =>
      Float64Array.from(axes.flatMap((axis) => [box[2 * axis], box[2 * axis + 1]]));
    return {
      program: builder.finish(roots),
      constraints: own,
      outer: pick(task.outer),
      inner: pick(task.inner),
    };
  });
}
