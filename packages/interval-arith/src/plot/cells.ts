import { CONTINUOUS, DEFINED, type Program, type Relation } from "../expr/engine/index.ts";
import type { FlatBox } from "../solve/box.ts";
import { AffineForms } from "../solve/linear/affine.ts";
import { EPSILON, middleOf } from "../solve/linear/rounding.ts";
import type { Axis, Span } from "./axis.ts";
import { Branches } from "./branches.ts";
import { Holes } from "./holes.ts";
import { type Comparison, Judge, NONE, type Reduced, type Shade, SOME, UNDECIDED } from "./judge.ts";
import { Plane } from "./plane.ts";

/** What one look at a cell shows: every point is a solution, none is, `plane` describes it, or nothing. */
export type Sight = "all" | "none" | "plane" | "nothing";

/** Looks at cells, which are rectangles of many pixels or of part of one. */
export class Cells {
  readonly plane = new Plane();
  /** After a look that showed nothing, a part of the cell that holds all its solutions. */
  readonly remains: FlatBox = new Float64Array(4);
  private readonly quick: Judge;
  readonly tight: Judge;
  /** Most graphs need neither of these. */
  private branches: Branches | undefined;
  private holes: Holes | undefined;
  private readonly forms: AffineForms;
  private readonly terms: Float64Array;
  private readonly box: FlatBox = new Float64Array(4);

  constructor(
    private readonly program: Program,
    private readonly relation: Relation,
    readonly x: Axis,
    readonly y: Axis,
  ) {
    this.quick = new Judge(program, relation, "quick");
    this.tight = new Judge(program, relation, "tight");
    this.forms = new AffineForms(program);
    this.terms = new Float64Array(this.forms.symbols.length);
  }

  /** The first look at a cell, by plain evaluation. */
  glance(left: number, top: number, columns: number, rows: number): Reduced {
    this.x.cover(left, left + columns, this.box, 0);
    this.y.cover(top, top + rows, this.box, 2);
    return this.quick.reduce(this.box);
  }

  /** A better look at the cell of the last `glance`, which gave `reduced`. */
  look(reduced: Reduced, columns: number, rows: number): Sight {
    const { box, quick, plane } = this;
    if (typeof reduced === "object" && this.fitPlane(reduced, columns, rows)) {
      if (plane.perColumn !== 0 || plane.perRow !== 0) return "plane";
      // The sides may be exactly equal over an area, as in floor(x) = floor(y), which quick rounding hides.
      reduced = this.tight.reduce(box);
    }
    if (typeof reduced === "boolean") return reduced ? "all" : "none";
    const mayHaveHole = columns * rows >= 1 && quick.isUnbounded();
    this.remains.set(box);
    if (!quick.contract(this.remains)) return "none";
    this.branches ??= new Branches(this.program, this.relation);
    this.holes ??= new Holes(this.program, this.relation);
    return this.branches.refutes(box) || (mayHaveHole && this.holes.refutes(box)) ? "none" : "nothing";
  }

  private fitPlane({ kind, output }: Comparison, columns: number, rows: number): boolean {
    const { forms, terms, plane } = this;
    const { engine } = this.quick;
    if ((engine.flags(output) & (kind === "=" ? CONTINUOUS : DEFINED)) === 0) return false;
    forms.fit(engine.values, this.box);
    forms.collect(output, terms, 0);
    let error = forms.slack;
    for (let j = 2; j < terms.length; j++) error += Math.abs(terms[j]);
    // The form's variables run from -1 to 1 over the box, whose ends miss the cell's by up to 2 blur, and its
    // centre and radius by less than one more.
    const perX = Math.abs(terms[0]);
    const perY = Math.abs(terms[1]);
    error += perX * ((3 * this.x.blur) / forms.errors[0]) + perY * ((3 * this.y.blur) / forms.errors[1]);
    plane.kind = kind;
    plane.atCenter = forms.constant;
    plane.perColumn = (2 * terms[0]) / columns;
    plane.perRow = (-2 * terms[1]) / rows;
    plane.error = error + (terms.length + 16) * EPSILON * (error + Math.abs(forms.constant) + perX + perY);
    return plane.error < Infinity;
  }

  /** A slower look at one pixel, without blur. It decides curves that run exactly along an edge or through a corner. */
  lookClosely(column: number, row: number): Shade {
    const { tight } = this;
    const xs = [this.x.edge(column), this.x.edge(column + 1)];
    const ys = [this.y.edge(row + 1), this.y.edge(row)];
    const pixel = Float64Array.of(xs[0][0], xs[1][1], ys[0][0], ys[1][1]);
    const reduced = tight.reduce(pixel);
    if (typeof reduced === "boolean") return reduced ? SOME : NONE;
    if (this.findsSolution(reduced, xs, ys)) return SOME;
    if (!tight.contract(pixel)) return NONE;

    // Contraction homes in on a thin spike, or on the part of the pixel in which the formula has a value.
    const inner = Float64Array.of(xs[0][1], xs[1][0], ys[0][1], ys[1][0]);
    if (!(inner[0] <= inner[1] && inner[2] <= inner[3] && this.quick.contract(inner))) return UNDECIDED;
    const samplesFrom = (at: number): Span[] =>
      [inner[at], middleOf(inner[at], inner[at + 1]), inner[at + 1]].map((value) => [value, value]);
    return this.findsSolution(tight.reduce(inner), samplesFrom(0), samplesFrom(2)) ? SOME : UNDECIDED;
  }

  /**
   * Whether a point of the grid `xs` × `ys` is a solution, or two of them differ in sign. `reduced` is what the tight
   * judge has just made of a box around them all.
   */
  private findsSolution(reduced: Reduced, xs: readonly Span[], ys: readonly Span[]): boolean {
    const { box, tight } = this;
    const isCurve =
      typeof reduced === "object" &&
      reduced.kind === "=" &&
      (tight.engine.flags(reduced.output) & CONTINUOUS) !== 0;
    let [isBelow, isAbove] = [false, false];
    for (const y of ys) {
      for (const x of xs) {
        [box[0], box[1]] = x;
        [box[2], box[3]] = y;
        if (tight.reduce(box) === true) return true;
        isBelow ||= isCurve && tight.engine.hi(reduced.output) <= 0;
        isAbove ||= isCurve && tight.engine.lo(reduced.output) >= 0;
        if (isBelow && isAbove) return true;
      }
    }
    return false;
  }
}
