import { CONTINUOUS, DEFINED, type Program, type Relation } from "../expr/engine/index.ts";
import type { FlatBox } from "../solve/box.ts";
import { AffineForms } from "../solve/linear/affine.ts";
import { EPSILON } from "../solve/linear/rounding.ts";
import type { Axis } from "./axis.ts";
import { type Comparison, Judge, NONE, type Shade, SOME, UNDECIDED } from "./judge.ts";
import { Plane } from "./plane.ts";

/** What one look at a cell shows: every point is a solution, none is, `plane` describes it, or nothing. */
export type Sight = "all" | "none" | "plane" | "nothing";

/** Looks at cells, which are rectangles of many pixels or of part of one. */
export class Cells {
  readonly plane = new Plane();
  private readonly quick: Judge;
  private readonly tight: Judge;
  private readonly forms: AffineForms;
  private readonly terms: Float64Array;
  private readonly box: FlatBox = new Float64Array(4);

  constructor(
    program: Program,
    relation: Relation,
    readonly x: Axis,
    readonly y: Axis,
  ) {
    this.quick = new Judge(program, relation, "quick");
    this.tight = new Judge(program, relation, "tight");
    this.forms = new AffineForms(program);
    this.terms = new Float64Array(this.forms.symbols.length);
  }

  look(left: number, top: number, columns: number, rows: number): Sight {
    const { box, quick, plane } = this;
    this.x.cover(left, left + columns, box, 0);
    this.y.cover(top, top + rows, box, 2);
    let reduced = quick.reduce(box);
    if (typeof reduced === "object" && this.fitPlane(reduced, columns, rows)) {
      if (plane.perColumn !== 0 || plane.perRow !== 0) return "plane";
      // The sides may be exactly equal over an area, as in floor(x) = floor(y), which quick rounding hides.
      reduced = this.tight.reduce(box);
    }
    if (typeof reduced === "boolean") return reduced ? "all" : "none";
    return quick.refutes(box) ? "none" : "nothing";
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
    const [perX, perY] = [Math.abs(terms[0]), Math.abs(terms[1])];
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
    const { box, tight } = this;
    const xs = [this.x.edge(column), this.x.edge(column + 1)];
    const ys = [this.y.edge(row + 1), this.y.edge(row)];
    const pixel = Float64Array.of(xs[0][0], xs[1][1], ys[0][0], ys[1][1]);
    const reduced = tight.reduce(pixel);
    if (typeof reduced === "boolean") return reduced ? SOME : NONE;
    const isCurve = reduced?.kind === "=" && (tight.engine.flags(reduced.output) & CONTINUOUS) !== 0;
    let [isBelow, isAbove] = [false, false];
    for (let corner = 0; corner < 4; corner++) {
      [box[0], box[1]] = xs[corner & 1];
      [box[2], box[3]] = ys[corner >> 1];
      if (tight.reduce(box) === true) return SOME;
      isBelow ||= isCurve && tight.engine.hi(reduced.output) <= 0;
      isAbove ||= isCurve && tight.engine.lo(reduced.output) >= 0;
      if (isBelow && isAbove) return SOME;
    }
    return tight.refutes(pixel) ? NONE : UNDECIDED;
  }
}
