// The second pass: inside the pixels that are still undecided.
import type { Budget } from "../solve/budget.ts";
import type { Progress } from "../solve/options.ts";
import type { Cells } from "./cells.ts";
import { NONE, type Shade, SOME, UNDECIDED } from "./judge.ts";
import type { Picture } from "./picture.ts";

/** The most cells to look at in one pixel, in each round. Every pixel gets its cheap rounds first. */
const EFFORTS = [5, 21, 256];

/** If the last round would look at more cells than this, each pixel gets less. They mostly lie along a pole then. */
const MOST_LOOKS = 200_000;

/** If a plane this close leaves a pixel undecided, the curve runs along its edge, and quarters would not help. */
const AS_GOOD_AS_EXACT = 2 ** -30;

/** The side of the smallest cell, in pixels. */
const FINEST = 2 ** -10;

/** Quarters a pixel until a cell holds a solution, or none is left. Undefined if it gave up. */
function subdivide(
  cells: Cells,
  column: number,
  row: number,
  effort: number,
  mayLook: () => boolean,
): Shade | undefined {
  const { plane } = cells;
  // Three numbers to a cell: left, top and side.
  const queue = [column, row, 1];
  let shade: Shade = NONE;
  for (let next = 0; next < queue.length; next += 3) {
    if (next >= 3 * effort || !mayLook()) return undefined;
    const side = queue[next + 2];
    const sight = cells.look(cells.glance(queue[next], queue[next + 1], side, side), side, side);
    if (sight === "all") return SOME;
    if (side === 1 && sight === "plane" && plane.error < AS_GOOD_AS_EXACT * plane.riseOver(1, 1))
      return undefined;
    const half = side / 2;
    for (let part = 0; part < 4 && sight !== "none"; part++) {
      const right = (part & 1) * half;
      const down = (part >> 1) * half;
      const seen =
        sight === "plane"
          ? plane.shadeOf(plane.at(right - half / 2, down - half / 2), plane.riseOver(half, half))
          : UNDECIDED;
      if (seen === SOME) return SOME;
      if (seen === NONE) continue;
      if (half < FINEST) shade = UNDECIDED;
      else queue.push(queue[next] + right, queue[next + 1] + down, half);
    }
  }
  return shade;
}

/** Decides what it can of the pixels at the indices `hard`. Returns how many the budget did not reach. */
export function paintFinely(
  cells: Cells,
  picture: Picture,
  hard: number[],
  budget: Budget<Progress>,
): number {
  let pending = hard.length;
  const progress = (): Progress => ({ steps: budget.steps, pending });
  const mayLook = (): boolean => {
    if (budget.isSpent) return false;
    budget.count(progress);
    return true;
  };
  for (const [round, most] of EFFORTS.entries()) {
    const isLast = round === EFFORTS.length - 1;
    const effort = isLast ? Math.min(most, MOST_LOOKS / hard.length) : most;
    hard = hard.filter((index) => {
      if (!mayLook()) return true;
      const column = index % picture.width;
      const row = (index - column) / picture.width;
      const first = round === 1 ? cells.lookClosely(column, row) : UNDECIDED;
      const shade = first === UNDECIDED ? subdivide(cells, column, row, effort, mayLook) : first;
      if (shade === undefined && (!isLast || budget.isSpent)) return true;
      picture.pixels[index] = shade ?? UNDECIDED;
      pending--;
      return false;
    });
  }
  return pending;
}
