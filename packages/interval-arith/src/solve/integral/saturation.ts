import { unchecked } from "../../bare/value.ts";
import { CONTINUOUS, Derivatives, Engine, ProgramBuilder } from "../../expr/engine/index.ts";
import { add, intersection, mag, mul, point, sub, ZERO } from "../../index.ts";
import { sideOf } from "../box.ts";
import { GaussRule } from "./gauss.ts";
import { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/** A step counts as constant if it varies by this share of the integrand, or of itself. */
const NEGLIGIBLE = 2 ** -48;

/** On a piece that is shorter than this share of its distance from zero, most steps look constant. */
const SHORT = 2 ** -28;

/** The most sets of steps for which a formula is prepared. */
const MOST_VARIANTS = 256;

/** The integrand with some steps as parameters. */
interface Variant {
  readonly integrand: Integrand;
  readonly derivatives: Derivatives;
  readonly gauss: GaussRule;
}

/**
 * For a piece on which part of the formula has died away, as 1/cosh(1000x) has beside its peak. The Taylor
 * coefficients of such a part overflow, and spoil those of the whole. So write f(x) = F(x, u(x)), integrate
 * F(x, u₀) for a fixed u₀ in the range of u, and allow |∂F/∂u| times the width of that range for the difference.
 */
export class SaturationRule implements Rule {
  private readonly engine: Engine;
  private readonly variants = new Map<string, Variant>();
  private variantWork = 0;

  constructor(private readonly integrand: Integrand) {
    this.engine = new Engine(integrand.program, "quick");
  }

  get work(): number {
    return 2 * this.engine.work + this.variantWork;
  }

  refine(piece: Piece): Piece {
    const { from, to } = piece;
    const steps =
      piece.isDefined && mag(piece.value) < Infinity && to - from < Infinity
        ? this.saturatedOn(from, to)
        : [];
    const variant = steps.length > 0 ? this.variantFor(steps) : undefined;
    if (!variant) return piece;
    const before = variant.derivatives.work + variant.gauss.work;
    const refined = this.refineBy(variant, steps, piece);
    this.variantWork += variant.derivatives.work + variant.gauss.work - before;
    return refined;
  }

  private refineBy(
    { integrand, derivatives, gauss }: Variant,
    steps: readonly number[],
    piece: Piece,
  ): Piece {
    const first = this.integrand.program.variables.length;
    const box = integrand.boxOn(piece.from, piece.to);
    for (const [i, step] of steps.entries())
      box.set(this.engine.values.subarray(2 * step, 2 * step + 2), 2 * (first + i));
    const slopes = new Float64Array(box.length);
    if (!(derivatives.gradient(0, box, slopes) & CONTINUOUS)) return piece;
    let difference = ZERO;
    for (let axis = first; 2 * axis < box.length; axis++) {
      difference = add(difference, mul(sideOf(slopes, axis), sub(sideOf(box, axis), point(box[2 * axis]))));
      box[2 * axis + 1] = box[2 * axis];
    }
    const slack = mag(mul(difference, sub(point(piece.to), point(piece.from))));
    if (!(slack <= 4 * NEGLIGIBLE * mag(piece.value))) return piece;
    const allowance = unchecked(-slack, slack);
    const { value, isFinal } = gauss.refine({ ...piece, value: add(piece.value, allowance) });
    return { ...piece, value: intersection(piece.value, add(value, allowance)), isFinal };
  }

  /** The outermost steps that hardly vary. */
  private saturatedOn(from: number, to: number): number[] {
    const { steps, outputs, variables } = this.integrand.program;
    const { values } = this.engine;
    const sizeOf = (step: number): number => Math.max(values[2 * step + 1], -values[2 * step]);
    this.engine.evaluate(this.integrand.boxOn(from, to));
    if (to - from <= SHORT * sizeOf(0)) return [];
    const found: number[] = [];
    const isUsed = new Uint8Array(steps.length);
    isUsed[outputs[0]] = 1;
    for (let step = outputs[0]; step >= variables.length; step--) {
      if (!isUsed[step] || !steps[step].varies) continue;
      const width = values[2 * step + 1] - values[2 * step];
      const isCalm =
        width > 0 && width < Infinity && width <= NEGLIGIBLE * Math.max(sizeOf(step), sizeOf(outputs[0]));
      if (isCalm) found.push(step);
      else for (const operand of steps[step].operands) isUsed[operand] = 1;
    }
    return found;
  }

  private variantFor(steps: readonly number[]): Variant | undefined {
    const key = steps.join();
    if (this.variants.has(key) || this.variants.size >= MOST_VARIANTS) return this.variants.get(key);
    const { program } = this.integrand;
    const builder = new ProgramBuilder(program.variables);
    const standIns = new Map(steps.map((step) => [step, builder.variable(`step ${step}`)]));
    const changed = builder.finish([builder.copy(program, program.outputs[0], (step) => standIns.get(step))]);
    const parameters = Float64Array.of(
      ...this.integrand.boxOn(0, 0).subarray(2),
      ...steps.flatMap(() => [0, 0]),
    );
    const integrand = new Integrand(changed, parameters);
    const variant = {
      integrand,
      derivatives: new Derivatives(changed, "quick"),
      gauss: new GaussRule(integrand),
    };
    this.variants.set(key, variant);
    return variant;
  }
}
