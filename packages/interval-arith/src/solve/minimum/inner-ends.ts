import { nextDown, nextUp } from "@ulpwise/ieee-core";
import { Engine, ProgramBuilder, readFormulas } from "../../expr/engine/index.ts";
import { tryParse } from "../../index.ts";
import { type Bounds, readBound, readBounds } from "../bounds.ts";

/** Two plain numbers in brackets, which a formula reads as the same range. */
const PLAIN_PAIR = /^\s*\[\s*[-+]?[\d.]+\s*,\s*[-+]?[\d.]+\s*\]\s*$/;

/**
 * A double at or above the true lower end of a range, and one at or below its upper end. A value that is only
 * reached between such a double and the outer one, as below π in ["pi", 4], must not count as reached.
 */
export function readInnerEnds(caller: string, argument: string, bounds: Bounds): [number, number] {
  if (Array.isArray(bounds))
    return [readBound(caller, argument, bounds[0]).hi, readBound(caller, argument, bounds[1]).lo];
  const { lo, hi } = readBounds(caller, argument, bounds);
  if (typeof bounds !== "string") return [lo, hi];
  const isLiteral = tryParse(bounds) !== undefined && !PLAIN_PAIR.test(bounds);
  // A literal's ends are rounded once, so they are off by less than one double.
  if (isLiteral) return [Math.min(nextUp(lo), hi), Math.max(nextDown(hi), lo)];
  const program = readFormulas(caller, [bounds]);
  const { operation, operands } = program.steps[program.outputs[0]];
  if (operation !== "between") return [hi, lo];
  const ends = new Engine(ProgramBuilder.from(program).finish(operands), "tight");
  // An open end is the whole line. An outer end may also be infinite because its formula overflows.
  const isOpen = (end: number): boolean => program.steps[operands[end]].text === "[entire]";
  return [isOpen(0) ? lo : ends.hi(0), isOpen(1) ? hi : ends.lo(1)];
}
