import { wrongType } from "@ulpwise/tooling/checks";
import { checkChoice, checkCount, distanceOf } from "./arguments.ts";
import type { Kind } from "./coordinates.ts";
import type { Entry, NearestOptions } from "./types.ts";

/**
 * Where an entry lies. It is "after" a target if it starts too late to overlap, and otherwise "before" it if
 * it ends too soon.
 */
export type Side = "overlapping" | "before" | "after";

/** A checked point or interval, and the search of one tree around it. */
export interface Target<V, C> {
  readonly kind: Kind<C>;
  readonly start: C;
  readonly end: C;
  /** The `count` nearest entries on one side, nearest first and then by index. `count` is not 0. */
  nearestOn(side: Side, count: number): Entry<V, C>[];
}

interface Neighbour<V, C> {
  readonly entry: Entry<V, C>;
  readonly gap: number | bigint;
}

// Less than any gap, so that an entry that overlaps neither follows nor ties with one that touches.
const OVERLAP = -1;

/** The answer of `nearest` or `nearestTo`. */
export function nearestEntries<V, C>(
  caller: string,
  target: Target<V, C>,
  options: NearestOptions,
): Entry<V, C>[] {
  if (
    typeof options !== "object" ||
    options === null ||
    (target.kind.name === "Date" && "getTime" in options)
  )
    throw wrongType(caller, "options", "an object", options, "Use { count }, or nearestTo(start, end)");
  const { count = 1, ties, direction } = options;
  checkCount(caller, "count", count);
  checkChoice(caller, "ties", ties, ["first", "all"]);
  checkChoice(caller, "direction", direction, ["before", "after"]);

  const { kind, start, end } = target;
  const distance = distanceOf(caller, kind);
  const gapFrom = (from: C, to: C): number | bigint => (kind.compare(from, to) < 0 ? distance(from, to) : 0);
  const on = (side: Side, most: number): Neighbour<V, C>[] =>
    (most > 0 && (direction ?? side) === side ? target.nearestOn(side, most) : []).map((entry) => ({
      entry,
      gap:
        side === "before"
          ? gapFrom(entry.end, start)
          : side === "after"
            ? gapFrom(end, entry.start)
            : OVERLAP,
    }));
  const nearest = (most: number): Neighbour<V, C>[] => {
    const overlapping = on("overlapping", most);
    const rest = most - overlapping.length;
    return rest === 0
      ? overlapping
      : overlapping.concat(interleave(on("before", rest), on("after", rest), rest));
  };

  let found = nearest(count);
  if (ties === "all" && found[count - 1]) {
    const { gap } = found[count - 1];
    for (let most = count; found[most - 1]?.gap <= gap; found = nearest(most)) most *= 4;
    found = found.filter((neighbour) => neighbour.gap <= gap);
  }
  return found.map(({ entry }) => entry);
}

// Not a sort: on one side, bounds tell entries apart whose gaps round to the same double.
function interleave<V, C>(
  left: Neighbour<V, C>[],
  right: Neighbour<V, C>[],
  most: number,
): Neighbour<V, C>[] {
  const precedes = (a: Neighbour<V, C>, b: Neighbour<V, C>): boolean =>
    a.gap < b.gap || (a.gap <= b.gap && a.entry.index < b.entry.index);
  const both: Neighbour<V, C>[] = [];
  for (let i = 0, j = 0; i + j < most && (left[i] || right[j]); )
    both.push(!right[j] || (left[i] && precedes(left[i], right[j])) ? left[i++] : right[j++]);
  return both;
}
