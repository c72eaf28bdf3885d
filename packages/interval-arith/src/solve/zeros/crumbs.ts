// Around a multiple solution, a search leaves a cloud of tiny boxes that rounding keeps it from ruling out.
import { type FlatBox, widthOf } from "../box.ts";
import { type Finding, groupsOf, hullOf } from "./findings.ts";

/** Shares of `scaleOf`: the most that a crumb measures, and the widest gap that is closed. */
const CRUMB_WIDTH = 2 ** -16;
const WIDEST_GAP = 2 ** -8;

const MOST_ROUNDS = 12;

/** The distance of a side from 0, but at least 1. */
function scaleOf(box: FlatBox, axis: number): number {
  return Math.max(box[2 * axis], -box[2 * axis + 1], 1);
}

export function isCrumb({ box }: Finding): boolean {
  for (let axis = 0; 2 * axis < box.length; axis++)
    if (widthOf(box, axis) > CRUMB_WIDTH * scaleOf(box, axis)) return false;
  return true;
}

function padded(box: FlatBox, tolerance: number): FlatBox {
  return box.map((bound, end) => {
    const margin = Math.min(widthOf(box, end >> 1), WIDEST_GAP * scaleOf(box, end >> 1)) + tolerance / 8;
    return end & 1 ? bound + margin : bound - margin;
  });
}

/** Joins unproved boxes that are no further apart than they are wide. Each round widens them for the next. */
export function withoutCrumbs(findings: Finding[], tolerance: number): Finding[] {
  for (let round = 0, count = Infinity; round < MOST_ROUNDS && findings.length < count; round++) {
    count = findings.length;
    const groups = groupsOf(findings.map((finding) => ({ box: padded(finding.box, tolerance), finding })));
    findings = groups.map((group) => ({ box: hullOf(group.map(({ finding }) => finding)), isUnique: false }));
  }
  return findings;
}
