import type { Axis } from "../axes/axis.ts";
import { spansOf } from "../cuts/cuts.ts";
import { Interval } from "../interval.ts";
import { expectIntervals, type Intervals } from "../point-set.ts";
import type { Span } from "../span.ts";
import { announce, type Collection, edit } from "./collection.ts";
import { ABSENT } from "./step-tree.ts";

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

/** Gives every point of an interval or set the value. */
export function fill<T, V>(
  collection: Collection<T, V>,
  intervals: Intervals<T>,
  value: V,
  caller: string,
): void {
  const { axis, tree, equals } = edit(collection);
  const spans = piecesOf(axis, intervals, caller, "intervals");
  if (spans.length === 1) tree.assign(spans[0], value, equals);
  else tree.assignAll(spans, () => value, equals);
  announce(collection);
}

/** Takes the values off an interval or set, and says whether there were any. */
export function erase<T, V>(collection: Collection<T, V>, intervals: Intervals<T>): boolean {
  const { axis, tree } = edit(collection);
  const present = piecesOf(axis, intervals, "delete", "intervals").filter(
    (span) => !tree.isConstant(span, ABSENT),
  );
  tree.assignAll(present, () => ABSENT);
  announce(collection);
  return present.length > 0;
}
