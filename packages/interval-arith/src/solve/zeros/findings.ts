import { extend, type FlatBox } from "../box.ts";

/** A box of the unknowns that holds exactly one solution, or else may hold any number. */
export interface Finding {
  readonly box: FlatBox;
  readonly isUnique: boolean;
  /** For one that is not unique: disjoint boxes within it that hold exactly one solution each. */
  readonly proved?: readonly FlatBox[];
}

interface Boxed {
  readonly box: FlatBox;
}

/** The least box around some boxes, of which there must be one. */
export function hullOf(items: readonly Boxed[]): FlatBox {
  const hull = items[0].box.slice();
  for (const { box } of items) extend(hull, box);
  return hull;
}

/** Sorts `items` along an axis, and cuts the list wherever a plane fits between the boxes. */
function splitAtGaps<T extends Boxed>(items: T[], axis: number): T[][] {
  const lo = 2 * axis;
  items.sort((a, b) => (a.box[lo] < b.box[lo] ? -1 : +(a.box[lo] > b.box[lo])));
  const runs: T[][] = [];
  let reach = -Infinity;
  for (const item of items) {
    if (runs.length === 0 || item.box[lo] > reach) runs.push([]);
    runs[runs.length - 1].push(item);
    reach = Math.max(reach, item.box[lo + 1]);
  }
  return runs;
}

/**
 * Puts boxes into groups whose hulls have no point in common, since a plane runs between any two groups.
 * They come in ascending order of the first variable that tells them apart.
 */
export function groupsOf<T extends Boxed>(items: readonly T[]): T[][] {
  const groups: T[][] = [];
  const waiting = items.length > 0 ? [[...items]] : [];
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    let runs = [group];
    for (let axis = 0; runs.length === 1 && 2 * axis < group[0].box.length; axis++)
      runs = splitAtGaps(group, axis);
    if (runs.length === 1) groups.push(group);
    else for (const run of runs.reverse()) waiting.push(run);
  }
  return groups;
}
