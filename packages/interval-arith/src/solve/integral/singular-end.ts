import { convexHull, intersection, isCommonInterval, isEmpty, point, sub, ZERO } from "../../index.ts";
import { Singularities } from "../singular/singularities.ts";
import { divergesFor, integralOf, monomial, product } from "../singular/terms.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/**
 * For a piece that reaches a singularity or an infinity: writes the integrand in powers of the distance to
 * that end, or of 1/x, and integrates those.
 */
export class SingularEndRule implements Rule {
  private singularities: Singularities | undefined;

  constructor(private readonly integrand: Integrand) {}

  get work(): number {
    return this.singularities?.work ?? 0;
  }

  refine(piece: Piece): Piece {
    const { from, to } = piece;
    if (to === Infinity) return from > 0 ? this.expand(piece, to, from) : piece;
    if (from === -Infinity) return to < 0 ? this.expand(piece, from, to) : piece;
    return this.expand(this.expand(piece, from, to), to, from);
  }

  private expand(piece: Piece, end: number, otherEnd: number): Piece {
    const isRegular = piece.isDefined && isCommonInterval(piece.value) && Number.isFinite(end);
    if (isRegular || piece.isFinal) return piece;
    this.singularities ??= new Singularities(this.integrand.program);
    this.singularities.load(this.integrand.boxOn(piece.from, piece.to));
    const germ = this.singularities.expand(0, { from: end, to: otherEnd });
    if (isEmpty(germ.value)) return { ...piece, value: germ.value, isFinal: true };
    // |dx/dt|, for x = end + (otherEnd − end) t or x = otherEnd / t.
    const rate = Number.isFinite(end)
      ? monomial(sub(point(piece.to), point(piece.from)), ZERO)
      : monomial(point(Math.abs(otherEnd)), point(-2));
    const terms = product(germ.terms, rate);
    const isDefined = piece.isDefined || germ.isDefined;
    const value = integralOf(
      isDefined ? terms : terms.map((term) => ({ ...term, factor: convexHull(term.factor, ZERO) })),
    );
    return {
      ...piece,
      value: intersection(piece.value, value),
      isDefined,
      isFinal: isDefined && divergesFor(terms),
    };
  }
}
