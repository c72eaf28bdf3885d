import { subDown, subUp } from "@ulpwise/ieee-core";
import { unchecked } from "../../bare/value.ts";
import { DEFINED, Engine } from "../../expr/engine/index.ts";
import { convexHull, isCommonInterval, isEmpty, mul, wid, ZERO } from "../../index.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/** The length times the range. It asks nothing of the integrand, so it is what bounds kinks and jumps. */
export class NaturalRule implements Rule {
  private readonly engine: Engine;

  constructor(private readonly integrand: Integrand) {
    this.engine = new Engine(integrand.program, "tight");
  }

  get work(): number {
    return this.engine.work;
  }

  refine({ from, to }: Piece): Piece {
    const isDefined = (this.engine.evaluateOne(0, this.integrand.boxOn(from, to)) & DEFINED) !== 0;
    const range = this.engine.value(0);
    if (isEmpty(range)) return { from, to, value: range, isDefined, isFinal: true };
    const length =
      to - from < Infinity ? unchecked(subDown(to, from), subUp(to, from)) : unchecked(1e308, Infinity);
    const value = mul(isDefined ? range : convexHull(range, ZERO), length);
    const isFlat = isCommonInterval(value) && wid(range) <= 2 ** -51 * Math.abs(range.lo);
    return { from, to, value, isDefined, isFinal: isDefined && isFlat };
  }
}
