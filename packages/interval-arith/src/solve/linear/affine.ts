import { type Program, stepsOf } from "../../expr/engine/index.ts";
import { middleOf, radiusOf, sumError } from "./rounding.ts";
import { Tangent } from "./tangent.ts";

// How a step is fitted. A flat fit is the step's range alone.
const FLAT = 0;
const SUM = 1;
const DIFFERENCE = 2;
const NEGATIVE = 3;
const PRODUCT = 4;
const SQUARE = 5;
const QUOTIENT = 6;
const CHOICE = 7;
const CURVED = 8;

const FITS: Readonly<Record<string, number>> = {
  variable: FLAT,
  less: FLAT,
  lessEqual: FLAT,
  equal: FLAT,
  and: FLAT,
  or: FLAT,
  not: FLAT,
  fma: FLAT,
  add: SUM,
  sub: DIFFERENCE,
  neg: NEGATIVE,
  mul: PRODUCT,
  sqr: SQUARE,
  div: QUOTIENT,
  select: CHOICE,
};

/** Added to sizes and weights. Times ε, its square still exceeds any underflow. */
const FLOOR = 2 ** -450;

/** The roundings within one fit, each of which is at most u times the size of the step. */
const FIT_ROUNDINGS = 12;

/**
 * Affine forms (Comba and Stolfi, 1993) of the outputs of a program, over a box.
 *
 * Wherever step k has a value, that is offsets[k] + α a + β b + errors[k] e[k], where a and b are its operands and
 * e[k] is some number in [-1, 1]. A variable is thus its centre plus its radius times e[k]. Substituting from an output
 * backwards leaves a sum over the e[k]. The size of a step bounds the magnitude of its four terms, so all roundings,
 * in the fits and in the substitution, change the sum by at most γ(steps + FIT_ROUNDINGS) Σ |weight| × size.
 * Where a range is unbounded, `slack` is infinite or NaN.
 */
export class AffineForms {
  readonly offsets: Float64Array;
  readonly errors: Float64Array;
  /** The steps whose e[k] gets a term of its own: the variables, then the nonlinear steps that outputs share. */
  readonly symbols: readonly number[];
  /** After `collect`, the output is within `slack` of `constant` + Σ terms[j] e[symbols[j]]. */
  constant = 0;
  slack = 0;
  private readonly fits: Uint8Array;
  /** By step: a and b, and α and β. */
  private readonly operands: Int32Array;
  private readonly slopes: Float64Array;
  private readonly sizes: Float64Array;
  private readonly weights: Float64Array;
  /** By step: its place in `symbols`, or -1. */
  private readonly columns: Int32Array;
  private readonly stepLists: number[][];
  private readonly tangents: (Tangent | undefined)[];
  /** In the units of the engine. */
  work = 0;

  constructor(private readonly program: Program) {
    const { steps, outputs } = program;
    const numbers = new Float64Array(6 * steps.length);
    const part = (from: number, to: number) => numbers.subarray(from * steps.length, to * steps.length);
    [this.offsets, this.errors, this.sizes] = [part(0, 1), part(1, 2), part(2, 3)];
    [this.weights, this.slopes] = [part(3, 4), part(4, 6)];
    this.fits = new Uint8Array(steps.length);
    this.operands = new Int32Array(2 * steps.length);
    this.tangents = steps.map((step, k) => {
      const isSquare = step.operation === "pown" && step.integer === 2;
      this.fits[k] = !step.varies ? FLAT : isSquare ? SQUARE : (FITS[step.operation] ?? CURVED);
      const [a = k, b = a] = step.operands.slice(-2);
      this.operands.set([a, b], 2 * k);
      return this.fits[k] === CURVED ? new Tangent(step) : undefined;
    });
    this.stepLists = outputs.map((output) => stepsOf(program, [output]));
    this.symbols = this.sharedSteps();
    this.columns = new Int32Array(steps.length).fill(-1);
    for (const [column, k] of this.symbols.entries()) this.columns[k] = column;
  }

  private sharedSteps(): number[] {
    const { steps, variables } = this.program;
    const uses = steps.map(() => 0);
    for (const list of this.stepLists) for (const k of list) uses[k]++;
    const isLinear = (k: number): boolean => {
      const fit = this.fits[k];
      const [a, b] = steps[k].operands.map((operand) => steps[operand].varies);
      if (fit === PRODUCT) return !a || !b;
      return fit === QUOTIENT
        ? !b
        : !steps[k].varies || fit === SUM || fit === DIFFERENCE || fit === NEGATIVE;
    };
    return [...steps.keys()].filter((k) => k < variables.length || (uses[k] > 1 && !isLinear(k)));
  }

  /** Fits every step, given the `values` of an engine that has just evaluated `box`. */
  fit(values: Float64Array, box: Float64Array): void {
    // An engine does not load the variables that no output uses.
    for (let end = 0; end < box.length; end++) values[end] = box[end];
    const { fits, operands, slopes, offsets, errors, sizes } = this;
    for (let k = 0; k < fits.length; k++) {
      const a = 2 * operands[2 * k];
      const b = 2 * operands[2 * k + 1];
      const middleA = 0.5 * values[a] + 0.5 * values[a + 1];
      const middleB = 0.5 * values[b] + 0.5 * values[b + 1];
      const radiusA = radiusOf(values[a], values[a + 1], middleA);
      const radiusB = radiusOf(values[b], values[b + 1], middleB);
      const middle = middleOf(values[2 * k], values[2 * k + 1]);
      const radius = radiusOf(values[2 * k], values[2 * k + 1], middle);
      let alpha = 0;
      let beta = 0;
      let offset = 0;
      let error = 0;
      switch (fits[k]) {
        case SUM:
          alpha = beta = 1;
          break;
        case DIFFERENCE:
          alpha = 1;
          beta = -1;
          break;
        case NEGATIVE:
          alpha = -1;
          break;
        case PRODUCT:
          alpha = middleB;
          beta = middleA;
          offset = -middleA * middleB;
          error = radiusA * radiusB;
          break;
        case SQUARE:
          alpha = 2 * middleA;
          error = 0.5 * radiusA * radiusA;
          offset = error - middleA * middleA;
          break;
        case QUOTIENT:
          // The fit of the product a = result × b, solved for the result.
          alpha = 1 / middleB;
          beta = -middle / middleB;
          offset = middle;
          error = radius * (radiusB / Math.abs(middleB));
          break;
        case CHOICE: {
          const condition = 2 * this.program.steps[k].operands[0];
          if (values[condition] === 1) alpha = 1;
          else if (values[condition + 1] === 0) beta = 1;
          else error = Infinity;
          break;
        }
        case CURVED: {
          const tangent = this.tangents[k] as Tangent;
          this.work -= tangent.engine.work;
          tangent.fit(values, this.program.steps[k].operands);
          this.work += tangent.engine.work;
          offset = tangent.offset;
          error = tangent.error;
          alpha = tangent.slopes[0];
          beta = tangent.slopes.length > 1 ? tangent.slopes[1] : 0;
          break;
        }
        default:
          error = Infinity;
      }
      let size = Math.abs(offset) + error + FLOOR;
      if (alpha !== 0 || fits[k] === QUOTIENT)
        size += (Math.abs(alpha) + FLOOR) * (Math.abs(middleA) + radiusA);
      if (beta !== 0 || fits[k] === QUOTIENT)
        size += (Math.abs(beta) + FLOOR) * (Math.abs(middleB) + radiusB);
      if (!(error <= radius && size < Infinity)) {
        alpha = beta = 0;
        offset = middle;
        error = radius;
        size = Math.abs(middle) + radius + FLOOR;
      }
      slopes[2 * k] = alpha;
      slopes[2 * k + 1] = beta;
      offsets[k] = offset;
      errors[k] = error;
      sizes[k] = size;
    }
    this.work += fits.length;
  }

  /** Works out the form of one output from the last `fit`, and writes its terms from `terms[at]` on. */
  collect(output: number, terms: Float64Array, at: number): void {
    const { operands, slopes, offsets, errors, sizes, weights, columns } = this;
    const list = this.stepLists[output];
    for (let j = 0; j < this.symbols.length; j++) terms[at + j] = 0;
    for (let i = 0; i < list.length; i++) weights[list[i]] = 0;
    weights[this.program.outputs[output]] = 1;
    let constant = 0;
    let slack = 0;
    let magnitude = 0;
    for (let i = list.length - 1; i >= 0; i--) {
      const k = list[i];
      const weight = weights[k];
      if (weight === 0) continue;
      constant += weight * offsets[k];
      magnitude += (Math.abs(weight) + FLOOR) * sizes[k];
      if (columns[k] >= 0) terms[at + columns[k]] = weight * errors[k];
      else slack += Math.abs(weight) * errors[k];
      weights[operands[2 * k]] += weight * slopes[2 * k];
      weights[operands[2 * k + 1]] += weight * slopes[2 * k + 1];
    }
    this.constant = constant;
    this.slack = slack + sumError(2 * list.length + FIT_ROUNDINGS, magnitude);
    this.work += list.length;
  }
}
