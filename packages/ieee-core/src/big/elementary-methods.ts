import { checkInteger } from "@ulpwise/tooling/checks";
import { bigExp, bigExp2, bigExp10, bigExpm1 } from "./functions/exp.ts";
import { bigCosh, bigCoth, bigCsch, bigSech, bigSinh, bigTanh } from "./functions/hyperbolic.ts";
import { bigHypot } from "./functions/hypot.ts";
import { bigAcosh, bigAcoth, bigAsinh, bigAtanh } from "./functions/inverse-hyperbolic.ts";
import { bigAcos, bigAcot, bigAsin, bigAtan, bigAtan2 } from "./functions/inverse-trig.ts";
import { bigLog, bigLog1p, bigLog2, bigLog10, bigLogBase } from "./functions/log.ts";
import { bigPow, bigPown } from "./functions/pow.ts";
import { bigCbrt, bigRootn } from "./functions/root.ts";
import { bigCos, bigCot, bigCsc, bigSec, bigSin, bigTan } from "./functions/trig.ts";
import type { BigFloatOptions } from "./options.ts";
import type { Real } from "./real.ts";
import { MAX_ANGLE_BITS } from "./series/sin-cos.ts";
import { orderOf, type Value } from "./value.ts";

/**
 * The elementary functions of a `BigFloat` x: correctly rounded, with the special values of IEEE 754 clause 9.2.
 * `Big` is `BigFloat`, whose file imports this one.
 */
export abstract class ElementaryMethods<Big> {
  /** Rounds `compute` of this value and the operands. @internal */
  protected abstract apply(
    name: string,
    compute: (...values: Value[]) => Real,
    options: BigFloatOptions | undefined,
    ...operands: (Big | number | bigint)[]
  ): Big;

  /** @internal */
  private applyToAngle(name: string, compute: (x: Value) => Real, options?: BigFloatOptions): Big {
    const checked = (x: Value): Real => {
      if (typeof x === "number" || orderOf(x) <= MAX_ANGLE_BITS) return compute(x);
      throw new RangeError(
        `BigFloat.${name}: |x| must be below 2^${MAX_ANGLE_BITS}, got about 2^${orderOf(x) - 1}`,
      );
    };
    return this.apply(name, checked, options);
  }

  /**
   * The exponential: e to the power x.
   *
   * @example
   * ```ts
   * BigFloat.from(1).exp({ precision: 100 }).toDecimal(25); // => "2.718281828459045235360287"
   * ```
   */
  exp(options?: BigFloatOptions): Big {
    return this.apply("exp", bigExp, options);
  }

  /** 2 to the power x. */
  exp2(options?: BigFloatOptions): Big {
    return this.apply("exp2", bigExp2, options);
  }

  /** 10 to the power x. */
  exp10(options?: BigFloatOptions): Big {
    return this.apply("exp10", bigExp10, options);
  }

  /** e to the power x, less 1. It keeps its digits where x is near 0. */
  expm1(options?: BigFloatOptions): Big {
    return this.apply("expm1", bigExpm1, options);
  }

  /**
   * The natural logarithm.
   *
   * @throws `TypeError` if it is given a base. Use `logBase` for that.
   */
  log(options?: BigFloatOptions): Big {
    // A BigFloat has a precision, so it would pass for options.
    if (options instanceof ElementaryMethods) {
      throw new TypeError(
        "BigFloat.log: options must be an object such as { precision: 200 }, got a BigFloat. Use logBase",
      );
    }
    return this.apply("log", bigLog, options);
  }

  /** The logarithm to base 2. */
  log2(options?: BigFloatOptions): Big {
    return this.apply("log2", bigLog2, options);
  }

  /** The logarithm to base 10. */
  log10(options?: BigFloatOptions): Big {
    return this.apply("log10", bigLog10, options);
  }

  /** The natural logarithm of 1 + x. It keeps its digits where x is near 0. */
  log1p(options?: BigFloatOptions): Big {
    return this.apply("log1p", bigLog1p, options);
  }

  /** The cube root. */
  cbrt(options?: BigFloatOptions): Big {
    return this.apply("cbrt", bigCbrt, options);
  }

  /**
   * The sine of an angle in radians.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  sin(options?: BigFloatOptions): Big {
    return this.applyToAngle("sin", bigSin, options);
  }

  /**
   * The cosine of an angle in radians.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  cos(options?: BigFloatOptions): Big {
    return this.applyToAngle("cos", bigCos, options);
  }

  /**
   * The sine and the cosine of an angle in radians.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  sinCos(options?: BigFloatOptions): [sin: Big, cos: Big] {
    return [this.applyToAngle("sinCos", bigSin, options), this.applyToAngle("sinCos", bigCos, options)];
  }

  /**
   * The tangent of an angle in radians.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  tan(options?: BigFloatOptions): Big {
    return this.applyToAngle("tan", bigTan, options);
  }

  /**
   * The secant, 1 / cos x.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  sec(options?: BigFloatOptions): Big {
    return this.applyToAngle("sec", bigSec, options);
  }

  /**
   * The cosecant, 1 / sin x.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  csc(options?: BigFloatOptions): Big {
    return this.applyToAngle("csc", bigCsc, options);
  }

  /**
   * The cotangent, 1 / tan x.
   *
   * @throws `RangeError` for a finite x of 2^131072 or more in magnitude.
   */
  cot(options?: BigFloatOptions): Big {
    return this.applyToAngle("cot", bigCot, options);
  }

  /** The inverse sine, in [-π/2, π/2]. */
  asin(options?: BigFloatOptions): Big {
    return this.apply("asin", bigAsin, options);
  }

  /** The inverse cosine, in [0, π]. */
  acos(options?: BigFloatOptions): Big {
    return this.apply("acos", bigAcos, options);
  }

  /** The inverse tangent, in [-π/2, π/2]. */
  atan(options?: BigFloatOptions): Big {
    return this.apply("atan", bigAtan, options);
  }

  /** The inverse cotangent, in (0, π) for finite x. */
  acot(options?: BigFloatOptions): Big {
    return this.apply("acot", bigAcot, options);
  }

  /** The hyperbolic sine. */
  sinh(options?: BigFloatOptions): Big {
    return this.apply("sinh", bigSinh, options);
  }

  /** The hyperbolic cosine. */
  cosh(options?: BigFloatOptions): Big {
    return this.apply("cosh", bigCosh, options);
  }

  /** The hyperbolic tangent. */
  tanh(options?: BigFloatOptions): Big {
    return this.apply("tanh", bigTanh, options);
  }

  /** The hyperbolic secant, 1 / cosh x. */
  sech(options?: BigFloatOptions): Big {
    return this.apply("sech", bigSech, options);
  }

  /** The hyperbolic cosecant, 1 / sinh x. */
  csch(options?: BigFloatOptions): Big {
    return this.apply("csch", bigCsch, options);
  }

  /** The hyperbolic cotangent, 1 / tanh x. */
  coth(options?: BigFloatOptions): Big {
    return this.apply("coth", bigCoth, options);
  }

  /** The inverse hyperbolic sine. */
  asinh(options?: BigFloatOptions): Big {
    return this.apply("asinh", bigAsinh, options);
  }

  /** The inverse hyperbolic cosine. */
  acosh(options?: BigFloatOptions): Big {
    return this.apply("acosh", bigAcosh, options);
  }

  /** The inverse hyperbolic tangent. */
  atanh(options?: BigFloatOptions): Big {
    return this.apply("atanh", bigAtanh, options);
  }

  /** The inverse hyperbolic cotangent. */
  acoth(options?: BigFloatOptions): Big {
    return this.apply("acoth", bigAcoth, options);
  }

  /** The logarithm to any base. */
  logBase(base: Big | number | bigint, options?: BigFloatOptions): Big {
    return this.apply("logBase", bigLogBase, options, base);
  }

  /** x to the power y. A negative x gives NaN unless y is an integer or infinite. */
  pow(y: Big | number | bigint, options?: BigFloatOptions): Big {
    return this.apply("pow", bigPow, options, y);
  }

  /** The length of the vector (x, y): √(x² + y²). */
  hypot(y: Big | number | bigint, options?: BigFloatOptions): Big {
    return this.apply("hypot", bigHypot, options, y);
  }

  /** `y.atan2(x)` is the angle of the point (x, y), in [-π, π]. */
  atan2(x: Big | number | bigint, options?: BigFloatOptions): Big {
    return this.apply("atan2", bigAtan2, options, x);
  }

  /**
   * x to the integer power n.
   *
   * @throws `RangeError` unless `n` is an integer.
   */
  pown(n: number, options?: BigFloatOptions): Big {
    checkInteger("BigFloat.pown", "n", n);
    return this.apply("pown", (x) => bigPown(x, n), options);
  }

  /**
   * The n-th root. An odd root keeps the sign, and n = 0 gives NaN.
   *
   * @throws `RangeError` unless `n` is an integer.
   * @example
   * ```ts
   * BigFloat.from(-32).rootn(5).toNumber(); // => -2
   * ```
   */
  rootn(n: number, options?: BigFloatOptions): Big {
    checkInteger("BigFloat.rootn", "n", n);
    return this.apply("rootn", (x) => bigRootn(x, n), options);
  }
}
