import { type Interval, isEmpty } from "@ulpwise/interval-arith";
import { readRange, splitAssignment } from "../../examples/typed/ranges.ts";
import { linesOf, Mistake, reading } from "../work/mistake.ts";

/** The one range in a field, with or without a name before it. */
export function readSoleRange(field: string, text: string): { name?: string; range: Interval } {
  const { name, range = text } = splitAssignment(text) ?? {};
  return { name, range: reading(field, () => readRange(range)) };
}

/** Named ranges, one to a line. */
export function readNamedRanges(field: string, text: string): Record<string, Interval> {
  const ranges = new Map<string, Interval>();
  for (const { line, offset } of linesOf(text)) {
    const assignment = splitAssignment(line);
    if (!assignment) throw new Mistake(field, "Expected a name and its range, such as x = [1, 2]", offset);
    const { name } = assignment;
    const range = reading(field, () => readRange(assignment.range), offset);
    if (isEmpty(range)) throw new Mistake(field, `The range of ${name} is empty`, offset);
    if (ranges.has(name)) throw new Mistake(field, `${name} has two ranges`, offset);
    ranges.set(name, range);
  }
  return Object.fromEntries(ranges);
}
