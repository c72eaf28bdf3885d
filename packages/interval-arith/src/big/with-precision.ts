import { BigFloat, type PrecisionOptions } from "@ulpwise/ieee-core/big";
import { checkInteger } from "@ulpwise/tooling/checks";
import { checkIntervals, checkSafeInteger } from "../bare/operand.ts";
import { unchecked } from "../bare/value.ts";
import { product } from "../generic/arithmetic.ts";
import { empty, entire, isEmpty } from "../generic/bound-type.ts";
import { integerPower, integerRoot } from "../generic/powers.ts";
import { convexHull, isMember, overlap } from "../generic/relations.ts";
import { areBounds, bound, describeBounds, operand } from "./operand.ts";
import {
  binaryOperations,
  mapValues,
  measures,
  PROPERTIES,
  RELATIONS,
  unaryOperations,
} from "./operations.ts";
import { format, parse } from "./text.ts";
import type { BigInterval, BigIntervalArithmetic, BigIntervalLike } from "./types.ts";
import { printExact, roundOutward, BIG_FLOATS as T } from "./value.ts";

function checkedUnary<Result>(
  name: string,
  operation: (x: BigInterval) => Result,
): (x: BigIntervalLike) => Result {
  return (x) => operation(operand(x, `${name}: x`));
}

function checkedBinary<Result>(
  name: string,
  operation: (x: BigInterval, y: BigInterval) => Result,
): (x: BigIntervalLike, y: BigIntervalLike) => Result {
  const [first, second] = name === "atan2" ? ["y", "x"] : ["x", name === "logBase" ? "base" : "y"];
  return (x, y) => operation(operand(x, `${name}: ${first}`), operand(y, `${name}: ${second}`));
}

/**
 * Gives the interval operations at a precision of your choice, for when doubles leave a result too wide. The bounds
 * have `bits` significant bits, about 3.32 for each decimal digit.
 *
 * @throws `RangeError` unless `bits` is an integer from 2 to `BigFloat.MAX_PRECISION`; `TypeError` unless it is a
 * number.
 * @example
 * ```ts
 * const { format, sqrt } = withPrecision(200);
 * format(sqrt(2), { digits: 25 }); // => "[1.414213562373095048801688, 1.414213562373095048801689]"
 * ```
 */
export function withPrecision(bits: number): BigIntervalArithmetic {
  checkInteger("withPrecision", "bits", bits, 2, BigFloat.MAX_PRECISION);
  const precision = bits;
  const round = (x: BigInterval): BigInterval => roundOutward(x, precision);
  const unary = unaryOperations(precision);
  const constant = (value: (options: PrecisionOptions) => BigFloat): BigInterval => {
    const lo = value({ precision, rounding: "down" });
    return T.make(lo, lo.nextUp());
  };
  const withInteger =
    (name: "pown" | "rootn", range: typeof integerPower) => (x: BigIntervalLike, n: number) => {
      const checked = operand(x, `${name}: x`);
      checkSafeInteger(name, "n", n);
      return round(range(T, checked, n, (a, rounding) => a[name](n, { precision, rounding })));
    };

  return {
    precision,
    ...mapValues(unary, (f, name) => checkedUnary(name, (x) => round(f(x)))),
    ...mapValues(binaryOperations(precision), (f, name) => checkedBinary(name, (x, y) => round(f(x, y)))),
    ...mapValues(measures(precision), (f, name) =>
      checkedUnary(name, (x) => (isEmpty(T, x) ? BigFloat.from(NaN, { precision }) : f(x))),
    ),
    ...mapValues(PROPERTIES, (f, name) => checkedUnary(name, f)),
    ...mapValues(RELATIONS, (f, name) => checkedBinary(name, f)),
    overlap: checkedBinary("overlap", (x, y) => overlap(T, x, y)),
    isMember: (m, x) => isMember(T, bound("isMember", "m", m), operand(x, "isMember: x")),
    sinCos: checkedUnary("sinCos", (x) => [round(unary.sin(x)), round(unary.cos(x))]),
    pown: withInteger("pown", integerPower),
    rootn: withInteger("rootn", integerRoot),
    fma(x, y, z) {
      const [first, second, addend] = [operand(x, "fma: x"), operand(y, "fma: y"), operand(z, "fma: z")];
      if (isEmpty(T, addend)) return round(addend);
      return round(
        product(T, first, second, (a, b, rounding) =>
          a.fma(b, rounding === "up" ? addend.hi : addend.lo, { precision, rounding }),
        ),
      );
    },

    interval(lo, hi) {
      const [least, most] = [bound("interval", "lo", lo), bound("interval", "hi", hi)];
      if (areBounds(least, most)) return round(T.make(least, most));
      throw new RangeError(
        `interval: needs lo <= hi, lo < Infinity and hi > -Infinity, got ${describeBounds(least, most)}`,
      );
    },
    point(x) {
      const value = bound("point", "x", x);
      if (value.isFinite()) return round(T.make(value, value));
      throw new RangeError(`point: x must be finite, got ${value}`);
    },
    hull(intervals) {
      checkIntervals(intervals);
      let result = empty(T);
      for (const item of intervals) result = convexHull(T, result, operand(item, "hull: each item"));
      return round(result);
    },
    parse: (text) => parse(text, precision),
    tryParse(text) {
      try {
        return parse(text, precision);
      } catch {
        return undefined;
      }
    },
    format: (x, options = {}) => format(operand(x, "format: x"), options, precision),
    toExact: checkedUnary("toExact", printExact),
    toInterval: checkedUnary("toInterval", ({ lo, hi }) => unchecked(lo.toNumber("down"), hi.toNumber("up"))),

    EMPTY: round(empty(T)),
    ENTIRE: round(entire(T)),
    ZERO: round(T.make(T.of(0), T.of(0))),
    ONE: round(T.make(T.of(1), T.of(1))),
    get PI() {
      return constant(BigFloat.pi);
    },
    get E() {
      return constant(BigFloat.e);
    },
    get LN2() {
      return constant(BigFloat.ln2);
    },
  };
}
