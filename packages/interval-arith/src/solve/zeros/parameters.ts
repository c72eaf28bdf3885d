// One proof seldom covers a wide range of parameters, so the range is cut into cases that are solved apart.
import { type FlatBox, halvesAlong, intersect, meets, widthOf } from "../box.ts";
import type { Budget } from "../budget.ts";
import type { Progress } from "../options.ts";
import { type Finding, groupsOf, hullOf } from "./findings.ts";

/** Finds the solutions for each value of the parameters in `values`, given boxes that hold them all. */
export type Search = (starts: readonly FlatBox[], values: FlatBox) => Finding[];

/** Part of the parameters' range, and all the solutions for it. */
interface Case {
  readonly values: FlatBox;
  readonly findings: readonly Finding[];
}

/** The solutions of all cases that lie together. */
interface Branch extends Finding {
  readonly members: readonly (Finding & { readonly of: Case })[];
}

const MOST_CASES = 512;

/** A case that sets an end of a branch is cut until its own solution is no wider than this share of the branch. */
const SHARPNESS = 2 ** -12;

/** A branch has exactly one solution for every value if each case gives it exactly one. Other branches lie apart. */
function branchesOf(cases: readonly Case[]): Branch[] {
  const all = cases.flatMap((of) => of.findings.map((finding) => ({ ...finding, of })));
  return groupsOf(all).map((members) => {
    const proved = new Set(members.filter(({ isUnique }) => isUnique).map(({ of }) => of));
    const isUnique = members.length === cases.length && proved.size === cases.length;
    return { box: hullOf(members), isUnique, members };
  });
}

/** The cases whose halves may give a narrower branch, or a proof. */
function casesToCut(branches: readonly Branch[], tolerance: number): Set<Case> {
  const chosen = new Set<Case>();
  for (const { box: hull, members } of branches) {
    const isCoarse = (box: FlatBox, axis: number): boolean =>
      widthOf(box, axis) > tolerance && !(widthOf(box, axis) < SHARPNESS * widthOf(hull, axis));
    for (let end = 0; end < hull.length; end++) {
      const outermost = members.find(({ box }) => box[end] === hull[end]);
      if (outermost && isCoarse(outermost.box, end >> 1)) chosen.add(outermost.of);
      for (const { box, isUnique, of } of members) if (!isUnique && isCoarse(box, end >> 1)) chosen.add(of);
    }
  }
  return chosen;
}

/** Halves the parameter that has been cut least. */
function halve(values: FlatBox, whole: FlatBox): FlatBox[] {
  let halves: FlatBox[] = [];
  let greatest = -1;
  for (let axis = 0; 2 * axis < values.length; axis++) {
    const width = widthOf(values, axis);
    const share = width < Infinity ? width / widthOf(whole, axis) : 1;
    const parts = share > greatest ? halvesAlong(values, axis) : [];
    if (parts.length > 0) [halves, greatest] = [parts, share];
  }
  return halves;
}

/** The solutions for part of a case. If the whole case is proved, so is the part, and its boxes are only narrowed. */
function narrowed({ findings }: Case, values: FlatBox, search: Search): Case {
  const found = search(
    findings.map(({ box }) => box),
    values,
  );
  if (!findings.every(({ isUnique }) => isUnique)) return { values, findings: found };
  const within = (box: FlatBox): FlatBox =>
    intersect(hullOf(found.filter((part) => meets(part.box, box))), box);
  return { values, findings: findings.map(({ box }) => ({ box: within(box), isUnique: true })) };
}

/** Disjoint boxes that hold every solution in `domain`, for each value of the parameters in `whole`. */
export function searchAllCases(
  search: Search,
  domain: FlatBox,
  whole: FlatBox,
  budget: Budget<Progress>,
): Finding[] {
  const findings = search([domain], whole);
  if (whole.length === 0) return findings;
  const cases = new Set<Case>([{ values: whole, findings }]);
  for (;;) {
    const branches = branchesOf([...cases]);
    const count = cases.size;
    for (const parent of casesToCut(branches, budget.tolerance)) {
      if (cases.size >= MOST_CASES || budget.isSpent) break;
      const parts = halve(parent.values, whole).map((values) => narrowed(parent, values, search));
      if (parts.length > 0) cases.delete(parent);
      for (const part of parts) cases.add(part);
    }
    if (cases.size === count) return branches;
  }
}
