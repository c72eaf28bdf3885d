import { Engine, ProgramBuilder } from "../../../expr/engine/index.ts";
import { type FlatBox, flatten } from "../../box.ts";
import { AffineForms } from "../../linear/affine.ts";
import { QuadraticProgram } from "../../linear/quadratic-program.ts";
import { above, below, sumError } from "../../linear/rounding.ts";
import { Singularities } from "../../singular/singularities.ts";
import { type Method, type Region, raise } from "../method.ts";
import { squaresOf } from "../sums.ts";
import type { Survey } from "../survey.ts";
import { OBJECTIVE, type Task } from "../task.ts";

/** The curvature that makes a linear program a quadratic one, as a share of its largest coefficient. */
const STIFFENING = 2 ** -36;

/**
 * A lower bound by duality. Let the objective be rest + Σ w r², and let g ≤ 0 or g = 0 for each binding constraint.
 * Since w r² ≥ y r − y²/4w for any y, at a feasible point the objective is at least
 *
 *     rest + Σ (y r − y²/4w) + Σ y g,   for any weights y, so long as those of inequalities are not negative.
 *
 * Each of these rows is enclosed by an affine form over the box, whose sum is easy to bound. The weights come
 * from a quadratic program, and its errors cost only sharpness.
 */
export class Relaxation implements Method {
  private readonly engine: Engine;
  private readonly forms: AffineForms;
  private readonly suggester: QuadraticProgram;
  /** The rows are the rest, the constraints as the task numbers them, and from here on each r. */
  private readonly firstSquare: number;
  private readonly squareWeights: readonly number[];
  /** Row k is within slacks[k] of constants[k] + Σ terms[k][j] t[j], for some t in the cube [-1, 1]^columns. */
  private readonly columns: number;
  private readonly terms: Float64Array;
  private readonly constants: Float64Array;
  private readonly slacks: Float64Array;
  /** By row: its slack, plus its terms other than those of the variables. */
  private readonly blurs: Float64Array;
  private readonly weights: Float64Array;
  private readonly combined: Float64Array;
  private multiplications = 0;
  private singularities: Singularities | undefined;

  constructor(
    { program }: Task,
    private readonly survey: Survey,
  ) {
    const builder = ProgramBuilder.from(program);
    const { squares, rest } = squaresOf(program, builder, program.outputs[OBJECTIVE]);
    const rows = builder.finish([rest, ...program.outputs.slice(1), ...squares.map(({ base }) => base)]);
    const count = rows.outputs.length;
    this.engine = new Engine(rows, "quick");
    this.forms = new AffineForms(rows);
    this.firstSquare = program.outputs.length;
    this.squareWeights = squares.map(({ weight }) => weight);
    this.suggester = new QuadraticProgram(survey.dimension, this.firstSquare - 1);
    this.columns = this.forms.symbols.length;
    this.terms = new Float64Array(count * this.columns);
    this.constants = new Float64Array(count);
    this.slacks = new Float64Array(count);
    this.blurs = new Float64Array(count);
    this.weights = new Float64Array(count);
    this.combined = new Float64Array(this.columns);
  }

  get work(): number {
    return (
      this.engine.work +
      (this.singularities?.work ?? 0) +
      this.forms.work +
      (this.suggester.work + this.multiplications) / 4
    );
  }

  narrow(region: Region, ceiling: number): boolean {
    const { weights } = this;

    this.forms.fit(this.rangesOn(region.box), region.box);
    for (let row = 0; row < weights.length; row++) this.collect(row);
    weights.fill(0);
    weights[0] = 1;
    if (this.survey.binding.length > 0 || this.squareWeights.length > 0) this.chooseWeights();
    const least = this.combine();
    // Without the objective, the weights claim that the constraints contradict each other.
    if (weights[0] === 0) return !(least > 0);
    if (!raise(region, least, ceiling)) return false;
    return this.contract(region.box, above(ceiling - least));
  }

  /** The range of each step. One that is unbounded only by a 0/0 would spoil the form of its whole row. */
  private rangesOn(box: FlatBox): Float64Array {
    const { engine } = this;
    const { program, values } = engine;
    engine.evaluate(box);
    const unbounded = program.outputs.filter((step) => values[2 * step + 1] - values[2 * step] === Infinity);
    if (unbounded.length === 0) return values;
    this.singularities ??= new Singularities(program);
    return flatten(this.singularities.boundSteps(box, unbounded).map(({ value }) => value));
  }

  private collect(row: number): void {
    const { forms, columns, terms } = this;
    forms.collect(row, terms, row * columns);
    this.constants[row] = forms.constant;
    this.slacks[row] = this.blurs[row] = forms.slack;
    for (let j = this.survey.dimension; j < columns; j++)
      this.blurs[row] += Math.abs(terms[row * columns + j]);
  }

  private chooseWeights(): void {
    const { suggester, weights, terms, columns, constants, blurs } = this;
    const n = this.survey.dimension;
    const binding = this.survey.binding.filter(({ output }) => blurs[output] < Infinity);
    this.poseObjective();
    for (let i = 0; i < 2 * n; i++) suggester.limits[i] = i & 1 ? 1 : -1;
    for (const [i, { kind, output }] of binding.entries()) {
      for (let j = 0; j < n; j++) suggester.forms[i * n + j] = terms[output * columns + j];
      suggester.limits[2 * (n + i)] = kind === "=" ? -blurs[output] - constants[output] : -Infinity;
      suggester.limits[2 * (n + i) + 1] = blurs[output] - constants[output];
    }
    const outcome = suggester.solve(binding.length);
    if (outcome === "failed") return;
    for (const [i, { kind, output }] of binding.entries()) {
      const multiplier = suggester.multipliers[n + i];
      weights[output] += kind === "=" ? multiplier : Math.max(multiplier, 0);
    }
    if (outcome === "infeasible") weights[0] = 0;
    else this.weighSquares();
  }

  /** Gives the quadratic program the objective, with each row taken to be its affine part. */
  private poseObjective(): void {
    const { terms, columns, constants, blurs } = this;
    const { curvature, gradient } = this.suggester;
    const n = this.survey.dimension;
    curvature.fill(0);
    for (let i = 0; i < n; i++) gradient[i] = blurs[0] < Infinity ? terms[i] : 0;
    for (let row = this.firstSquare; row < blurs.length; row++) {
      for (let i = 0; i < n && blurs[row] < Infinity; i++) {
        const factor = 2 * this.squareWeights[row - this.firstSquare] * terms[row * columns + i];
        gradient[i] += factor * constants[row];
        if (factor !== 0)
          for (let j = 0; j <= i; j++) curvature[i * n + j] += factor * terms[row * columns + j];
      }
    }
    let largest = 0;
    for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(gradient[i]), curvature[i * n + i]);
    for (let i = 0; i < n; i++) curvature[i * n + i] += largest > 0 ? STIFFENING * largest : 1;
    this.multiplications += (blurs.length * n * n) / 2;
  }

  /** Takes the tangent of each square at the solution, scaled down as far as the blur of the rows makes best. */
  private weighSquares(): void {
    const { weights, terms, columns, blurs } = this;
    const { solution } = this.suggester;
    let total = 0;
    let loss = 0;
    for (let row = this.firstSquare; row < weights.length; row++) {
      if (!(blurs[row] < Infinity)) continue;
      let value = this.constants[row];
      for (let j = 0; j < solution.length; j++) value += terms[row * columns + j] * solution[j];
      weights[row] = 2 * this.squareWeights[row - this.firstSquare] * value;
      total += weights[row] * value;
      loss += Math.abs(weights[row]) * blurs[row];
    }
    const share = total > loss ? 1 - loss / total : 0;
    for (let row = this.firstSquare; row < weights.length; row++) weights[row] *= share;
  }

  /** At most the weighted sum of the rows anywhere on the cube, or NaN. Leaves its terms in `combined`. */
  private combine(): number {
    const { weights, terms, columns, combined } = this;
    let least = 0;
    let magnitude = 0;
    combined.fill(0);
    for (let row = 0; row < weights.length; row++) {
      const y = weights[row];
      if (y === 0) continue;
      const cost = row < this.firstSquare ? 0 : (y / this.squareWeights[row - this.firstSquare]) * (y / 4);
      let size = Math.abs(this.constants[row]) + this.slacks[row];
      for (let j = 0; j < columns; j++) {
        combined[j] += y * terms[row * columns + j];
        size += Math.abs(terms[row * columns + j]);
      }
      least += y * this.constants[row] - Math.abs(y) * this.slacks[row] - cost;
      magnitude += Math.abs(y) * size + cost;
    }
    for (let j = 0; j < columns; j++) least -= Math.abs(combined[j]);
    this.multiplications += 2 * weights.length * columns;
    // The error covers that of `combined` too, so the sum is at least least + Σ (|combined[j]| + combined[j] t[j]).
    return below(least - sumError(4 * weights.length + columns, magnitude));
  }

  /** Keeps the points at which the weighted sum exceeds its least value by at most `room`. */
  private contract(box: FlatBox, room: number): boolean {
    const { offsets, errors } = this.forms;
    for (let axis = 0; axis < this.survey.dimension; axis++) {
      const rate = this.combined[axis];
      // The variable is offsets + errors × t, and t × sign(rate) is at most `reach`.
      const reach = above(above(room / Math.abs(rate)) - 1);
      if (!(reach < 1)) continue;
      const distance = above(reach * errors[axis]);
      if (rate > 0) box[2 * axis + 1] = Math.min(box[2 * axis + 1], above(offsets[axis] + distance));
      else box[2 * axis] = Math.max(box[2 * axis], below(offsets[axis] - distance));
      if (box[2 * axis] > box[2 * axis + 1]) return false;
    }
    return true;
  }
}
