import { fromRatioRounded, integerDecode, MIN_SUBNORMAL } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { type Expr, postorder } from "../expression/graph.ts";
import { ratioOf } from "../expression/literal.ts";
import type { MATH_CONSTANTS, Operation } from "../expression/operations.ts";
import { CALCULUS } from "./calculus.ts";
import { halfUlp } from "./rounding.ts";

/** A constant as written. */
export interface Literal {
  /** Holds the exact value and the double. */
  readonly range: ia.Interval;
  /** Holds the double minus the exact value. */
  readonly error: ia.Interval;
}

function errorOf(text: string, value: number): ia.Interval {
  // Decided apart, so that 1e-999999999 never builds its denominator.
  if (value === 0) return /^[^e]*[1-9]/i.test(text) ? ia.interval(-MIN_SUBNORMAL, MIN_SUBNORMAL) : ia.ZERO;
  const [numerator, denominator] = ratioOf(text);
  const { mantissa, exponent } = integerDecode(value);
  const [up, down] = [BigInt(Math.max(exponent, 0)), BigInt(Math.max(-exponent, 0))];
  const excess = (BigInt(mantissa) << up) * denominator - (numerator << down);
  const rounded = (rounding: "down" | "up"): number =>
    fromRatioRounded(excess, denominator << down, rounding);
  const error = ia.interval(rounded("down"), rounded("up"));
  return value < 0 ? ia.neg(error) : error;
}

/** A literal is its exact decimal, and `Math.PI` is π. `undefined` for one that is not finite. */
export function literalOf({ text, value }: Expr): Literal | undefined {
  if (!Number.isFinite(value)) return undefined;
  if (text.startsWith("Math.")) {
    const { E, LN10, LN2, LOG10E, LOG2E, PI, SQRT1_2, SQRT2 } = ia;
    const name = text.slice("Math.".length) as (typeof MATH_CONSTANTS)[number];
    const range = { E, LN10, LN2, LOG10E, LOG2E, PI, SQRT1_2, SQRT2 }[name];
    const half = halfUlp(range);
    return { range, error: ia.intersection(ia.sub(ia.point(value), range), ia.interval(-half, half)) };
  }
  const error = errorOf(text, value);
  return { range: ia.convexHull(ia.point(value), ia.sub(ia.point(value), error)), error };
}

const exactness = /* @__PURE__ */ new WeakMap<Expr, boolean>();

/** Whether the double of a constant is exactly the real number that it stands for. */
export function isExactConstant(constant: Expr): boolean {
  const unknown = (node: Expr): Expr[] => (exactness.has(node) ? [] : [...(node.origin?.args ?? [])]);
  for (const node of postorder(constant, unknown)) {
    if (exactness.has(node)) continue;
    const { origin } = node;
    const op = origin?.op as Operation;
    const range = origin
      ? origin.args.every((arg) => exactness.get(arg)) &&
        CALCULUS[op].value(origin.args.map((arg) => ia.point(arg.value)))
      : literalOf(node)?.range;
    exactness.set(node, Boolean(range && ia.isSingleton(range)));
  }
  return exactness.get(constant) === true;
}
