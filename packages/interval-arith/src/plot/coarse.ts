// The first pass: from the whole view down to single pixels, breadth first, so that a spent budget blurs evenly.
import type { Budget } from "../solve/budget.ts";
import type { Progress } from "../solve/options.ts";
import type { Cells } from "./cells.ts";
import { NONE, SOME, UNDECIDED } from "./judge.ts";
import { Lattice } from "./lattice.ts";
import type { Picture } from "./picture.ts";

function quarter(left: number, top: number, columns: number, rows: number, rest: number[]): void {
  const width = columns >> 1;
  const height = rows >> 1;
  if (width > 0 && height > 0) rest.push(left, top, width, height);
  if (height > 0) rest.push(left + width, top, columns - width, height);
  if (width > 0) rest.push(left, top + height, width, rows - height);
  rest.push(left + width, top + height, columns - width, rows - height);
}

/** Adds the pixels of a cell that meet its `remains` to `rest`, if they are at most half. That leaves a pole behind. */
function crop(
  { x, y, remains }: Cells,
  left: number,
  top: number,
  columns: number,
  rows: number,
  rest: number[],
): boolean {
  const start = left + x.margin(left, left + columns, remains[0], remains[1]);
  const width = left + columns - start - x.margin(left + columns, start, remains[0], remains[1]);
  const first = top + y.margin(top, top + rows, remains[2], remains[3]);
  const height = top + rows - first - y.margin(top + rows, first, remains[2], remains[3]);
  if (2 * width * height > columns * rows) return false;
  rest.push(start, first, width, height);
  return true;
}

/** Paints the picture. Returns the pixels that a look at their own cell left undecided, and a count of unseen cells. */
export function paintCoarsely(
  cells: Cells,
  picture: Picture,
  budget: Budget<Progress>,
): { hard: number[]; unseen: number } {
  const { plane } = cells;
  const hard: number[] = [];
  // Four numbers to a cell: left, top, columns and rows.
  let current = [0, 0, cells.x.pixels, cells.y.pixels];
  const later: number[] = [];
  let next = 0;
  const lattice = new Lattice(cells.tight, cells.x, cells.y, picture, later);
  const waiting = (): number => (current.length - next + later.length) / 4;
  const progress = (): Progress => ({ steps: budget.steps, pending: waiting() + hard.length });

  function paint(left: number, top: number, columns: number, rows: number): void {
    const reduced = cells.glance(left, top, columns, rows);
    if (typeof reduced === "object" && lattice.paint(reduced, left, top, columns, rows)) return;
    const sight = cells.look(reduced, columns, rows);
    const seen = sight === "plane" ? plane.shadeOf(plane.atCenter, plane.riseOver(columns, rows)) : UNDECIDED;
    if (sight === "none" || seen === NONE) return;
    if (sight === "all") picture.fill(left, top, columns, rows, SOME);
    else if (columns * rows > 1) {
      if (sight === "plane" || !crop(cells, left, top, columns, rows, later))
        quarter(left, top, columns, rows, later);
    } else {
      picture.fill(left, top, 1, 1, seen);
      if (seen === UNDECIDED) hard.push(top * picture.width + left);
    }
  }

  while (next < current.length && !budget.isSpent) {
    paint(current[next], current[next + 1], current[next + 2], current[next + 3]);
    next += 4;
    if (next === current.length) [current, next] = [later.splice(0), 0];
    budget.count(progress);
  }
  const rest = current.slice(next).concat(later);
  for (let i = 0; i < rest.length; i += 4)
    picture.fill(rest[i], rest[i + 1], rest[i + 2], rest[i + 3], UNDECIDED);
  return { hard, unseen: waiting() };
}
