import { ldexp, logB } from "@ulpwise/ieee-core";
import type { Interval } from "../../bare/types.ts";
import { Engine, ProgramBuilder, Taylor } from "../../expr/engine/index.ts";
import { add, div, intersection, mul, neg, parse, point, pown, sub, wid, ZERO } from "../../index.ts";
import { type FlatBox, sideOf } from "../box.ts";
import type { Integrand } from "./integrand.ts";
import type { Piece, Rule } from "./rule.ts";

/** The positive roots of the Legendre polynomial of degree 8, and their weights. Each is good to its last digit. */
export const NODES = [
  ["0.183434642495649804939476142360?1", "0.362683783378361982965150449277?1"],
  ["0.525532409916328985817739049189?1", "0.313706645877887287337962201987?1"],
  ["0.796666477413626739591553936476?1", "0.222381034453374470544355994426?1"],
  ["0.960289856497536231683560868569?1", "0.101228536290376259152531354310?1"],
] as const;

const ORDER = 16;

/** The rule falls short by length^17 × f⁽¹⁶⁾(ξ)/16! × 8!⁴ / (17 × 16!²). This is the reciprocal of the last factor. */
export const ERROR_DIVISOR = 17 * 12870 ** 2;

/** The work of the interval objects in one call, in the engine's units. */
const OVERHEAD = 400;

/**
 * Gauss–Legendre quadrature on 8 points, with its error term (Abramowitz and Stegun, 25.4.30) enclosed by
 * a Taylor coefficient over the whole piece.
 */
export class GaussRule implements Rule {
  private readonly nodes = NODES.map((pair) => pair.map((text) => parse(text)));
  private readonly quick: Engine;
  private readonly tight: Engine;
  /** Of f(scale × u), in u. With a scale near the piece's length, the coefficients neither overflow nor underflow. */
  private readonly taylor: Taylor;
  private readonly scaledBox: FlatBox;
  private readonly coefficients = new Float64Array(2 * (ORDER + 1));
  private calls = 0;

  constructor(private readonly integrand: Integrand) {
    const { program } = integrand;
    const builder = new ProgramBuilder([...program.variables, "the scale"]);
    const scaled = builder.apply("mul", [0, program.variables.length]);
    const root = builder.copy(program, program.outputs[0], (step) => (step === 0 ? scaled : undefined));
    this.taylor = new Taylor(builder.finish([root]), ORDER, "quick");
    this.quick = new Engine(program, "quick");
    this.tight = new Engine(program, "tight");
    this.scaledBox = new Float64Array(2 * (program.variables.length + 1));
  }

  get work(): number {
    return this.quick.work + this.tight.work + this.taylor.work + OVERHEAD * this.calls;
  }

  refine(piece: Piece): Piece {
    const { from, to } = piece;
    const error = piece.isDefined ? this.errorOn(from, to) : undefined;
    if (!error || wid(error) >= wid(piece.value)) return piece;
    let estimate = this.estimate(this.quick, from, to);
    // Tight operations are slower, so they wait until rounding is what limits the answer.
    if (wid(error) < 8 * wid(estimate)) estimate = this.estimate(this.tight, from, to);
    const value = intersection(piece.value, add(estimate, error));
    return { ...piece, value, isFinal: wid(error) <= wid(estimate) / 8 };
  }

  private errorOn(from: number, to: number): Interval | undefined {
    const { scaledBox, coefficients } = this;
    if (!(to - from < Infinity)) return undefined;
    this.calls++;
    const scale = point(ldexp(1, logB(to - from)));
    scaledBox.set(this.integrand.boxOn(from, to));
    scaledBox[0] = div(point(from), scale).lo;
    scaledBox[1] = div(point(to), scale).hi;
    scaledBox.fill(scale.lo, -2);
    if (this.taylor.expand(scaledBox, coefficients) <= ORDER) return undefined;
    const length = sub(point(to), point(from));
    return mul(length, mul(pown(div(length, scale), ORDER), div(sideOf(coefficients, ORDER), ERROR_DIVISOR)));
  }

  private estimate(engine: Engine, from: number, to: number): Interval {
    const radius = div(sub(point(to), point(from)), 2);
    const center = add(point(from), radius);
    const valueAt = (offset: Interval): Interval => {
      const { lo, hi } = add(center, offset);
      engine.evaluateOne(0, this.integrand.boxOn(Math.max(lo, from), Math.min(hi, to)));
      return engine.value(0);
    };
    let total = ZERO;
    for (const [node, weight] of this.nodes) {
      const offset = mul(radius, node);
      total = add(total, mul(weight, add(valueAt(offset), valueAt(neg(offset)))));
    }
    return mul(radius, total);
  }
}
