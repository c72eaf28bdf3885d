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
import { type Comparison, type Judge, NONE, type Shade, SOME, UNDECIDED } from "./judge.ts";
import type { Picture } from "./picture.ts";

/** The most pixels along a side of a cell. */
const SIDE = 64;

/** Once the sag over a pixel is this share of the rise over one, a part is better off with a bound of its own. */
const TOO_LOOSE = 1 / 2;

/** The side of the smallest square, in pixels. */
const FINEST = 1 / 8;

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
 * Paints a cell on which f, the difference of the two sides of a comparison, is continuous, from its values at the
 * corners of pixels. A corner costs a tenth of a look at a pixel, and neighbours share it.
 *
 * If two corners of a rectangle differ in sign, f has a zero in it. Along a line of length w in the direction of x,
 * f passes the values at the ends by at most w² max |f_xx| / 8, and not at all if it is monotone in x. The same goes for y.
 * The sum of the two is the sag, and f keeps its sign if all four corners have that sign by more than the sag.
 */
export class Lattice {
  private readonly engines: (Engine | undefined)[] = [];
  private readonly box: FlatBox = new Float64Array(4);
  /** The sample at each corner of the cell, or NaN until it is needed. */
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
    private readonly tight: Judge,
    private readonly x: Axis,
    private readonly y: Axis,
    private readonly picture: Picture,
    private readonly rest: number[],
  ) {}

  /** False if the cell does not suit, and nothing was painted. */
  paint({ kind, output }: Comparison, left: number, top: number, columns: number, rows: number): boolean {
    if (columns > SIDE || rows > SIDE || columns * rows === 1) return false;
    this.engines[output] ??= withCurvature(this.tight.engine.program, output);
    this.engine = this.engines[output];
    this.x.cover(left, left + columns, this.box, 0);
    this.y.cover(top, top + rows, this.box, 2);
    this.engine.evaluate(this.box);
    if ((this.engine.flags(0) & CONTINUOUS) === 0 || !this.boundSag(0, this.x) || !this.boundSag(1, this.y))
      return false;
    this.kind = kind;
    this.left = left;
    this.top = top;
    this.stride = columns + 1;
    this.corners.fill(NaN, 0, (columns + 1) * (rows + 1));
    // The two sides may be equal over an area.
    if (
      [this.cornerAt(0, 0), this.cornerAt(columns, 0), this.cornerAt(0, rows)].every(
        (at) => this.corners[at] === 0,
      )
    )
      return false;
    this.quarter(0, 0, columns, rows);
    return true;
  }

  /** Works out the term of the sag for x (axis 0) or y (1). False if it has no bound. */
  private boundSag(axis: number, { pixelSize }: Axis): boolean {
    const { engine, sags } = this;
    const slope = 1 + 2 * axis;
    sags[axis] = 0;
    if (engine.lo(slope) <= engine.hi(slope) && (engine.lo(slope) >= 0 || engine.hi(slope) <= 0)) return true;
    const curvature = Math.max(-engine.lo(slope + 1), engine.hi(slope + 1));
    sags[axis] = (((curvature * pixelSize + TINY) * pixelSize) / 8) * SAFETY + TINY;
    const isSmooth = (engine.flags(0) & SMOOTH) !== 0 && (engine.flags(slope) & CONTINUOUS) !== 0;
    return isSmooth && curvature >= 0 && sags[axis] < Infinity;
  }

  /** Evaluates f at a position in the cell, for `sampled`. */
  private evaluateAt(column: number, row: number): void {
    const { box } = this;
    this.x.cover(this.left + column, this.left + column, box, 0);
    this.y.cover(this.top + row, this.top + row, box, 2);
    this.engine.evaluateOne(0, box);
  }

  /** The bound of f that is nearest to 0, or 0 if its sign is unknown. */
  private sampled(): number {
    return Math.max(this.engine.lo(0), 0) + Math.min(this.engine.hi(0), 0);
  }

  private sample(column: number, row: number): number {
    this.evaluateAt(column, row);
    return this.sampled();
  }

  /** The index of a corner in `corners`, once it is sampled. To return the number itself would allocate. */
  private cornerAt(column: number, row: number): number {
    const at = row * this.stride + column;
    if (Number.isNaN(this.corners[at])) {
      this.evaluateAt(column, row);
      this.corners[at] = this.sampled();
    }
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
    const { corners, sags } = this;
    const a = corners[this.cornerAt(column, row)];
    const b = corners[this.cornerAt(column + columns, row)];
    const c = corners[this.cornerAt(column, row + rows)];
    const d = corners[this.cornerAt(column + columns, row + rows)];
    const least = Math.min(a, b, c, d);
    const most = Math.max(a, b, c, d);
    const sag = sags[0] * columns * columns + sags[1] * rows * rows;
    const isPixel = columns * rows === 1;
    let shade: Shade = UNDECIDED;
    if (isPixel || least > sag || most < -sag) shade = this.shadeOf(least, most, sag);
    if (isPixel && shade === UNDECIDED) {
      const unsigned = [a, b, c, d].indexOf(0);
      if (unsigned < 0) shade = this.refine(column, row, 1, a, b, c, d);
      else if (this.touches(column + (unsigned & 1), row + (unsigned >> 1))) shade = SOME;
    }
    const isSharp = (sags[0] + sags[1]) * (columns + rows) < 2 * TOO_LOOSE * (most - least);
    if (shade !== UNDECIDED) this.picture.fill(this.left + column, this.top + row, columns, rows, shade);
    else if (!isPixel && isSharp) this.quarter(column, row, columns, rows);
    else this.rest.push(this.left + column, this.top + row, columns, rows);
  }

  /** Whether a rectangle holds a solution, from the least and the greatest of the samples at its corners. */
  private shadeOf(least: number, most: number, sag: number): Shade {
    const { kind } = this;
    if (kind === "!=") return least < 0 || most > 0 ? SOME : UNDECIDED;
    if (least < 0 && (kind !== "=" || most > 0)) return SOME;
    return least > sag || most < -sag ? NONE : UNDECIDED;
  }

  /** Decides a square within a pixel from its quarters, whose sag is a quarter of its own. */
  private refine(
    column: number,
    row: number,
    side: number,
    a: number,
    b: number,
    c: number,
    d: number,
  ): Shade {
    const shade = this.shadeOf(
      Math.min(a, b, c, d),
      Math.max(a, b, c, d),
      (this.sags[0] + this.sags[1]) * side * side,
    );
    if (shade !== UNDECIDED || side <= FINEST) return shade;
    const half = side / 2;
    const north = this.sample(column + half, row);
    const west = this.sample(column, row + half);
    const middle = this.sample(column + half, row + half);
    const east = this.sample(column + side, row + half);
    const south = this.sample(column + half, row + side);
    // The shades are in the order in which they prevail.
    return Math.max(
      this.refine(column, row, half, a, north, west, middle),
      this.refine(column + half, row, half, north, b, middle, east),
      this.refine(column, row + half, half, west, middle, c, south),
      this.refine(column + half, row + half, half, middle, east, south, d),
    ) as Shade;
  }

  /** Whether a corner is itself a solution, as many are of y = x. */
  private touches(column: number, row: number): boolean {
    const { box } = this;
    [box[0], box[1]] = this.x.edge(this.left + column);
    [box[2], box[3]] = this.y.edge(this.top + row);
    return this.tight.reduce(box) === true;
  }
}
