// The first pass: from the whole view down to single pixels, breadth first, so that a spent budget blurs evenly.
import type { Budget } from "../solve/budget.ts";
import type { Progress } from "../solve/options.ts";
import type { Cells } from "./cells.ts";
import { SOME, UNDECIDED } from "./judge.ts";
import type { Picture } from "./picture.ts";
import type { Plane } from "./plane.ts";

/** A plane is painted once its error is this share of its rise over a pixel. About that share stays undecided. */
const SHARP_ENOUGH = 0.25;

/** Adds the quarters of a cell to `rest`, except those that its plane, if it has one, can fill at once. */
function quarter(
  picture: Picture,
  left: number,
  top: number,
  columns: number,
  rows: number,
  plane: Plane | undefined,
  rest: number[],
): void {
  for (let part = 0; part < 4; part++) {
    const column = part & 1 ? columns >> 1 : 0;
    const row = part & 2 ? rows >> 1 : 0;
    const width = part & 1 ? columns - column : columns >> 1;
    const height = part & 2 ? rows - row : rows >> 1;
    if (width === 0 || height === 0) continue;
    if (plane) {
      const value = plane.at(column + (width - columns) / 2, row + (height - rows) / 2);
      const rise = plane.riseOver(width, height);
      if (plane.isUniform(value, rise)) {
        picture.fill(left + column, top + row, width, height, plane.shadeOf(value, rise));
        continue;
      }
    }
    rest.push(left + column, top + row, width, height);
  }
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
  let later: number[] = [];
  let next = 0;
  const waiting = (): number => (current.length - next + later.length) / 4;
  const progress = (): Progress => ({ steps: budget.steps, pending: waiting() + hard.length });
  while (next < current.length && !budget.isSpent) {
    const left = current[next++];
    const top = current[next++];
    const columns = current[next++];
    const rows = current[next++];
    const sight = cells.look(left, top, columns, rows);
    if (sight === "all") picture.fill(left, top, columns, rows, SOME);
    else if (sight !== "none" && columns * rows === 1) {
      const shade = sight === "plane" ? plane.shadeOf(plane.atCenter, plane.riseOver(1, 1)) : UNDECIDED;
      picture.fill(left, top, 1, 1, shade);
      if (shade === UNDECIDED) hard.push(top * picture.width + left);
    } else if (sight === "plane" && plane.error < SHARP_ENOUGH * plane.riseOver(1, 1)) {
      picture.paint(left, top, columns, rows, plane, later);
    } else if (sight !== "none") {
      quarter(picture, left, top, columns, rows, sight === "plane" ? plane : undefined, later);
    }
    if (next === current.length) [current, later, next] = [later, [], 0];
    budget.count(progress);
  }
  const rest = current.slice(next).concat(later);
  for (let i = 0; i < rest.length; i += 4)
    picture.fill(rest[i], rest[i + 1], rest[i + 2], rest[i + 3], UNDECIDED);
  return { hard, unseen: waiting() };
}
