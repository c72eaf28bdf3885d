// Where to cut a piece. No proof rests on this.
import { ldexp, logB, ulp } from "@ulpwise/ieee-core";
import { unchecked } from "../../bare/value.ts";
import { CONTINUOUS, DEFINED, Engine } from "../../expr/engine/index.ts";
import { isCommonInterval } from "../../index.ts";
import { cutOf, isVast } from "../splitting.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece } from "./rule.ts";

/** Rounding can blur the place of a jump, or of the edge of a domain, by about this many doubles. */
const BLUR = 16;

/** Whether a stretch holds so few doubles that rounding may hide whether the integrand has a value on it. */
export function isSliver(from: number, to: number): boolean {
  return to - from < Infinity && to - from <= BLUR * ulp(Math.max(-from, to));
}

/** The double strictly inside a finite stretch that is a multiple of the highest power of two. */
function roundestInside(from: number, to: number): number {
  if (from < 0 && to > 0) return 0;
  for (let unit = ldexp(1, logB(to - from)); unit > 0; unit /= 2) {
    const multiple = (Math.floor(from / unit) + 1) * unit;
    if (multiple < to) return multiple;
  }
  return from;
}

export class Cutter {
  private readonly engine: Engine;

  constructor(private readonly integrand: Integrand) {
    this.engine = new Engine(integrand.program, "quick");
  }

  get work(): number {
    return this.engine.work;
  }

  /** Ascending doubles strictly inside the piece. There are none only if it holds none. */
  cutsOf(piece: Piece): number[] {
    const { from, to } = piece;
    const inside = (cuts: number[]): number[] => cuts.filter((cut) => cut > from && cut < to);
    if (to === Infinity) return inside([from < 0 ? 0 : Math.max(1, 4 * from)]);
    if (from === -Infinity) return inside([to > 0 ? 0 : Math.min(-1, 4 * to)]);
    const stretch = unchecked(from, to);
    if (isVast(stretch)) return inside([cutOf(stretch)]);
    // A singularity is at a round number more often than not, and is best dealt with at the end of a piece.
    if (!piece.isDefined || !isCommonInterval(piece.value)) return inside([roundestInside(from, to)]);
    const aroundJump =
      this.mayJump(from, to) && !isSliver(from, to) ? inside(this.bracketJump(from, to)) : [];
    return aroundJump.length > 0 ? aroundJump : inside([from / 2 + to / 2]);
  }

  private mayJump(from: number, to: number): boolean {
    const flags = this.engine.evaluateOne(0, this.integrand.boxOn(from, to));
    return (flags & (DEFINED | CONTINUOUS)) === DEFINED;
  }

  /** Closes in on a lone jump by bisection, which is far cheaper than to integrate each half on the way. */
  private bracketJump(start: number, end: number): number[] {
    const margin = (BLUR / 4) * ulp(Math.max(-start, end));
    let [from, to] = [start, end];
    while (to - from > margin) {
      const middle = from / 2 + to / 2;
      const isLeft = this.mayJump(from, middle);
      if (isLeft === this.mayJump(middle, to)) break;
      if (isLeft) to = middle;
      else from = middle;
    }
    return [from - margin, to + margin];
  }
}
