import { copyNumbers } from "../copy-numbers.ts";
import { constrain } from "./constrain.ts";
import { NotNan } from "./not-nan.ts";
import type { Constrained, Constraint } from "./types.ts";

/** A number from +0 to +∞: never negative, -0 or NaN. */
export type PositiveSign = NotNan & Constrained<"PositiveSign">;

/** The functions of `PositiveSign`. In `mul` and `product`, zero times infinity is zero. */
export interface PositiveSignConstraint extends Constraint<PositiveSign> {
  /** Positive infinity. */
  readonly INFINITY: PositiveSign;
  /** `value`, or 0 if it is negative. NaN throws. */
  readonly clamped: (value: number) => PositiveSign;
  /** `a - b`, or 0 unless `a` is the greater. ∞ - ∞ is 0. */
  readonly saturatingSub: (a: PositiveSign, b: PositiveSign) => PositiveSign;
  /** The greatest integer not above `a`. */
  readonly floor: (a: PositiveSign) => PositiveSign;
  /** The least integer not below `a`. */
  readonly ceil: (a: PositiveSign) => PositiveSign;
  /** The nearest integer; halves go up. */
  readonly round: (a: PositiveSign) => PositiveSign;
}

function definePositiveSign(): PositiveSignConstraint {
  const base = constrain("PositiveSign", (x) => x > 0 || Object.is(x, 0), {
    within: NotNan,
    expected: "zero or positive",
  });
  const { lift } = base;
  const isZeroTimesInfinity = (a: number, b: number): boolean => a === 0 && b === Infinity;
  return {
    ...base,
    INFINITY: base.of(Infinity),
    mul: lift(
      (a: number, b: number) => (isZeroTimesInfinity(a, b) || isZeroTimesInfinity(b, a) ? 0 : a * b),
      "mul",
    ),
    product: (values) => {
      const factors = copyNumbers("PositiveSign.product", values);
      return factors.includes(0) && factors.every((x) => x >= 0)
        ? base.of(0)
        : base.product(factors as ArrayLike<number> as typeof values);
    },
    clamped: lift((value: number) => Math.max(value, 0), "clamped") as (value: number) => PositiveSign,
    saturatingSub: lift((a: number, b: number) => (a <= b ? 0 : a - b), "saturatingSub"),
    floor: lift(Math.floor, "floor"),
    ceil: lift(Math.ceil, "ceil"),
    round: lift(Math.round, "round"),
  };
}

/**
 * Makes, checks and computes with `PositiveSign` numbers. It turns -0 into +0.
 *
 * @throws `RangeError` if an argument or a result is outside the type.
 * @example
 * ```ts
 * PositiveSign.clamped(-3); // => 0
 * PositiveSign.of(-3); // throws RangeError
 * ```
 */
export const PositiveSign: PositiveSignConstraint = /* @__PURE__ */ definePositiveSign();
