import { checkInteger, checkObject, outOfRange } from "@ulpwise/tooling/checks";
import type { Expression } from "../expr/compile.ts";
import { readRelations } from "../expr/engine/index.ts";
import { type Bounds, readBounds } from "../solve/bounds.ts";
import { Budget } from "../solve/budget.ts";
import { sourceOf } from "../solve/formulas.ts";
import { readInnerEnds } from "../solve/minimum/inner-ends.ts";
import type { SolveOptions } from "../solve/options.ts";
import { Axis, type Span } from "./axis.ts";
import { Cells } from "./cells.ts";
import { paintCoarsely } from "./coarse.ts";
import { paintFinely } from "./fine.ts";
import { Picture } from "./picture.ts";

/** The part of the plane to show, and the size of its picture. */
export interface View {
  /** The range from the left edge to the right, such as `[-10, 10]` or `["-pi", "pi"]`. */
  readonly x: Bounds;
  /** The range from the bottom edge to the top. */
  readonly y: Bounds;
  /** In pixels, from 1 to 16,384. */
  readonly width: number;
  /** In pixels, from 1 to 16,384. */
  readonly height: number;
}

/**
 * Limits on the work of `graph`. A step looks at one rectangle, and by default there are at most a million, plus 2 for
 * each pixel. A spent budget leaves more pixels undecided, and none wrong.
 */
export type GraphOptions = Omit<SolveOptions, "tolerance">;

const MOST_PIXELS_PER_SIDE = 16_384;

/** The lower and the upper end of a range. */
function readRange(argument: string, bounds: Bounds): [Span, Span] {
  const range = readBounds("graph", argument, bounds);
  if (!(range.lo < range.hi && range.hi - range.lo < Infinity))
    throw outOfRange("graph", argument, "a range of finite, positive length", String(range));
  // Other text, such as "2 (1 ± 3)", names no ends, so it stands for the interval that encloses it.
  const namesEnds = typeof bounds !== "string" || /^\s*\[[^[\]]*\]\s*$/.test(bounds);
  const [lo, hi] = namesEnds ? readInnerEnds("graph", argument, bounds) : [range.lo, range.hi];
  return [
    [range.lo, Math.min(lo, range.hi)],
    [Math.max(hi, range.lo), range.hi],
  ];
}

/**
 * Works out which pixels of a picture hold a solution of an equation, an inequality or a condition in `x` and `y`.
 * It misses no thin feature, and does not join the two sides of a pole or a jump. It draws nothing itself.
 *
 * @param relation - Such as `"x^2 + y^2 = 1"` or `"y < sin(x) && x > 0"`. A bare expression means "= 0".
 * @returns One number for each pixel, row by row from the top left: 0 if the pixel provably holds no solution, 2 if it
 * provably holds one, and 1 if neither was proved. A pixel includes its edges.
 * @throws `SyntaxError` for a relation that cannot be read, or that has another variable.
 * @throws `RangeError` for a range that is unbounded or has no length, or a size that is not a whole number of pixels.
 * @example
 * ```ts
 * const pixels = graph("x^2 + y^2 = 4", { x: [-2.5, 2.5], y: [-2.5, 2.5], width: 5, height: 5 });
 * pixels.slice(0, 5).join(""); // => "02220"
 * pixels.slice(10, 15).join(""); // => "20002"
 * ```
 */
export function graph(relation: string | Expression, view: View, options: GraphOptions = {}): Uint8Array {
  const source = sourceOf("graph", "relation", relation);
  checkObject("graph", "view", view);
  const { width, height } = view;
  const [left, right] = readRange("x", view.x);
  const [bottom, top] = readRange("y", view.y);
  checkInteger("graph", "width", width, 1, MOST_PIXELS_PER_SIDE);
  checkInteger("graph", "height", height, 1, MOST_PIXELS_PER_SIDE);
  const budget = new Budget("graph", options, { steps: 1e6 + 2 * width * height });
  const { program, relations } = readRelations("graph", [source], {
    variables: ["x", "y"],
    otherwise: "The only variables are x and y, so write a number in its place",
  });

  const [x, y] = [new Axis(left, right, width, true), new Axis(top, bottom, height, false)];
  const cells = new Cells(program, relations[0], x, y);
  const picture = new Picture(width, height);
  const { hard, unseen } = paintCoarsely(cells, picture, budget);
  const pending = unseen + paintFinely(cells, picture, hard, budget);
  budget.report(() => ({ steps: budget.steps, pending }));
  return picture.pixels;
}
