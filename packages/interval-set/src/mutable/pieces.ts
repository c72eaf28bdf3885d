import type { Axis } from "../axes/axis.ts";
import { spansOf } from "../cuts/cuts.ts";
import { Interval } from "../interval.ts";
import { expectIntervals, type Intervals } from "../point-set.ts";
import type { Span } from "../span.ts";
import { ABSENT, type StepTree } from "./step-tree.ts";

/** The pieces of an argument, checked to belong to the domain. */
export function piecesOf<T>(
  axis: Axis<T>,
  intervals: Intervals<T>,
  caller: string,
  argument: string,
): Span[] {
  expectIntervals(axis, intervals, caller, argument);
  if (!(intervals instanceof Interval)) return Array.from(spansOf(intervals.cuts));
  return intervals.isEmpty() ? [] : [intervals.span];
}

/** Takes the values off the spans, and says whether there were any. */
export function erase<V>(tree: StepTree<V>, spans: readonly Span[]): boolean {
  const present = spans.filter((span) => !tree.isConstant(span, ABSENT));
  tree.assignAll(present, () => ABSENT);
  return present.length > 0;
}
