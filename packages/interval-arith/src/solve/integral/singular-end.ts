import { convexHull, intersection, isCommonInterval, isEmpty, point, sub, ZERO } from "../../index.ts";
import { type Germ, logarithmicGerm } from "../singular/germs.ts";
import { Singularities } from "../singular/singularities.ts";
import { divergesFor, integralOf, monomial, product, type Terms } from "../singular/terms.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/** Adds what is known of ∫ f(x) |dx/dt| dt, given f as `germ` and |dx/dt| as `rate`. */
function withGerm(piece: Piece, germ: Germ, rate: Terms): Piece {
  if (isEmpty(germ.value)) return { ...piece, value: germ.value, isFinal: true };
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

/**
 * For a piece that reaches a singularity or an infinity: writes x as a function of t in (0, 1], with that end at 0,
 * and integrates the powers of t.
 */
export class SingularEndRule implements Rule {
  private singularities: Singularities | undefined;

  constructor(private readonly integrand: Integrand) {}

  get work(): number {
    return this.singularities?.work ?? 0;
  }

  refine(piece: Piece): Piece {
    const { from, to } = piece;
    if (to === Infinity) return from > 0 ? this.alongTail(piece, to, from) : piece;
    if (from === -Infinity) return to < 0 ? this.alongTail(piece, from, to) : piece;
    return this.besideEnd(this.besideEnd(piece, from, to), to, from);
  }

  /** With x = end + (otherEnd − end) t. */
  private besideEnd(piece: Piece, end: number, otherEnd: number): Piece {
    if (piece.isFinal || (piece.isDefined && isCommonInterval(piece.value))) return piece;
    const germ = this.loaded(piece).expand(0, { from: end, to: otherEnd });
    return withGerm(piece, germ, monomial(sub(point(piece.to), point(piece.from)), ZERO));
  }

  /** With x = start / t, and failing that with x = start × (1 − log(t)), under which exponentials can cancel. */
  private alongTail(piece: Piece, end: number, start: number): Piece {
    const singularities = this.loaded(piece);
    const size = point(Math.abs(start));
    const byPowers = withGerm(
      piece,
      singularities.expand(0, { from: end, to: start }),
      monomial(size, point(-2)),
    );
    if (byPowers.isFinal || isCommonInterval(byPowers.value)) return byPowers;
    return withGerm(
      byPowers,
      singularities.follow(new Map([[0, logarithmicGerm(start)]])),
      monomial(size, point(-1)),
    );
  }

  private loaded({ from, to }: Piece): Singularities {
    this.singularities ??= new Singularities(this.integrand.program);
    this.singularities.load(this.integrand.boxOn(from, to));
    return this.singularities;
  }
}
