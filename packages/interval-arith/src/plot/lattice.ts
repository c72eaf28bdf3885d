import {
  CONTINUOUS,
  differentiate,
  Engine,
  type Program,
  ProgramBuilder,
  SMOOTH,
} from "../expr/engine/index.ts";
import type { FlatBox } from "../solve/box.ts";
import { TINY } from "../solve/linear/rounding.ts";
import type { Axis } from "./axis.ts";
import { type Comparison, NONE, SOME } from "./judge.ts";
import type { Picture } from "./picture.ts";

/** The most pixels along a side of a cell. */
const SIDE = 64;

/** Once the sag over a pixel is this share of the rise over one, a part is better off with a bound of its own. */
const TOO_LOOSE = 1 / 2;

/** Covers the roundings of a bound on the sag. */
const SAFETY = 1 + 2 ** -40;

/** An engine whose outputs are f, and then its first and second derivatives by x, and by y. */
function withCurvature(program: Program, output: number): Engine {
  const builder = ProgramBuilder.from(program);
  const outputs = [program.outputs[output]];
  for (const axis of [0, 1]) {
    const derivative = (step: number): number =>
      differentiate(builder, [step], axis)[0] ?? builder.number("0");
    const first = derivative(outputs[0]);
    outputs.push(first, derivative(first));
  }
  return new Engine(builder.finish(outputs), "quick");
}

/**
 * Paints a cell on which f, the difference of the two sides of a comparison, is smooth, from its values at the corners
 * of pixels. A corner costs a tenth of a look at a pixel, and neighbours share it.
 *
 * On a rectangle of w × h, f is within (w² max |f_xx| + h² max |f_yy|) / 8, its sag, of the bilinear function through
 * its corners. So it keeps its sign if all four corners have that sign by more than the sag. And if two corners differ in
 * sign, it has a zero.
 */
export class Lattice {
  private readonly engines: (Engine | undefined)[] = [];
  private readonly box: FlatBox = new Float64Array(4);
  /** By corner of the cell: the bound of f that is nearest to 0, or 0 if its sign is unknown, or NaN until it is needed. */
  private readonly corners = new Float64Array((SIDE + 1) ** 2);
  /** The cell that is being painted. */
  private engine!: Engine;
  private kind: Comparison["kind"] = "=";
  private left = 0;
  private top = 0;
  private stride = 0;
  /** The two terms of the sag of one pixel. */
  private readonly sags = new Float64Array(2);

  /** What it cannot decide goes to `rest`, as smaller cells. */
  constructor(
    private readonly program: Program,
    private readonly x: Axis,
    private readonly y: Axis,
    private readonly picture: Picture,
    private readonly rest: number[],
  ) {}

  /** False if the cell does not suit, and nothing was painted. */
  paint({ kind, output }: Comparison, left: number, top: number, columns: number, rows: number): boolean {
    if (columns > SIDE || rows > SIDE || columns * rows === 1) return false;
    this.engines[output] ??= withCurvature(this.program, output);
    this.engine = this.engines[output];
    this.x.cover(left, left + columns, this.box, 0);
    this.y.cover(top, top + rows, this.box, 2);
    this.engine.evaluate(this.box);
    if ((this.engine.flags(0) & SMOOTH) === 0 || !this.boundSag(0, this.x) || !this.boundSag(1, this.y))
      return false;
    this.kind = kind;
    this.left = left;
    this.top = top;
    this.stride = columns + 1;
    this.corners.fill(NaN, 0, (columns + 1) * (rows + 1));
    // The two sides may be equal over an area.
    if (
      this.corners[this.cornerAt(0, 0)] === 0 &&
      this.corners[this.cornerAt(columns, rows)] === 0 &&
      this.corners[this.cornerAt(columns, 0)] === 0
    )
      return false;
    this.quarter(0, 0, columns, rows);
    return true;
  }

  private boundSag(index: number, { pixelSize }: Axis): boolean {
    const { engine } = this;
    const curvature = Math.max(-engine.lo(2 * index + 2), engine.hi(2 * index + 2));
    this.sags[index] = (((curvature * pixelSize + TINY) * pixelSize) / 8) * SAFETY + TINY;
    return curvature >= 0 && this.sags[index] < Infinity && (engine.flags(2 * index + 1) & CONTINUOUS) !== 0;
  }

  /** Makes sure that a corner is worked out, and gives its index. */
  private cornerAt(column: number, row: number): number {
    const { corners, engine, box } = this;
    const at = row * this.stride + column;
    if (!Number.isNaN(corners[at])) return at;
    this.x.cover(this.left + column, this.left + column, box, 0);
    this.y.cover(this.top + row, this.top + row, box, 2);
    engine.evaluateOne(0, box);
    corners[at] = Math.max(engine.lo(0), 0) + Math.min(engine.hi(0), 0);
    return at;
  }

  private quarter(column: number, row: number, columns: number, rows: number): void {
    const width = columns >> 1;
    const height = rows >> 1;
    if (width > 0 && height > 0) this.decide(column, row, width, height);
    if (height > 0) this.decide(column + width, row, columns - width, height);
    if (width > 0) this.decide(column, row + height, width, rows - height);
    this.decide(column + width, row + height, columns - width, rows - height);
  }

  private decide(column: number, row: number, columns: number, rows: number): void {
    const { corners, sags, kind, picture } = this;
    const a = corners[this.cornerAt(column, row)];
    const b = corners[this.cornerAt(column + columns, row)];
    const c = corners[this.cornerAt(column, row + rows)];
    const d = corners[this.cornerAt(column + columns, row + rows)];
    const least = Math.min(a, b, c, d);
    const most = Math.max(a, b, c, d);
    const sag = sags[0] * columns * columns + sags[1] * rows * rows;
    const left = this.left + column;
    const top = this.top + row;
    if (least > sag || most < -sag) {
      const holds = kind === "!=" || (kind !== "=" && most < 0);
      picture.fill(left, top, columns, rows, holds ? SOME : NONE);
    } else if (columns * rows === 1) {
      const holds = kind === "=" ? least < 0 && most > 0 : least < 0 || (kind === "!=" && most > 0);
      if (holds) picture.pixels[top * picture.width + left] = SOME;
      else this.rest.push(left, top, 1, 1);
    } else if ((sags[0] + sags[1]) * (columns + rows) < 2 * TOO_LOOSE * (most - least))
      this.quarter(column, row, columns, rows);
    else this.rest.push(left, top, columns, rows);
  }
}
