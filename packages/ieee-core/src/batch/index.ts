import {
  expParameters,
  logParameters,
  cos as scalarCos,
  exp as scalarExp,
  log as scalarLog,
  sin as scalarSin,
  sineParameters,
} from "../elementary/functions/index.ts";
import { apply, type Operation } from "./apply.ts";
import { loadKernel } from "./simd.ts";

const EXP: Operation = { name: "exp", scalar: scalarExp, load: () => loadKernel("exp", expParameters()) };
const LOG: Operation = { name: "log", scalar: scalarLog, load: () => loadKernel("log", logParameters()) };
const SIN: Operation = { name: "sin", scalar: scalarSin, load: () => loadKernel("sine", sineParameters(0)) };
// cos x = sin(x + 128 π/256).
const COS: Operation = {
  name: "cos",
  scalar: scalarCos,
  load: () => loadKernel("sine", sineParameters(128)),
};

/**
 * e to the power of each value, correctly rounded: the same bits as `exp` of `/elementary` gives one at a time.
 *
 * @param values Any array or typed array of numbers.
 * @param out A `Float64Array` of the same length for the results, which may be `values` itself. By default a new one.
 * @throws `TypeError` if a value is not a number or `out` is not a `Float64Array`; `RangeError` if the lengths differ.
 * @example
 * ```ts
 * [...exp([0, 1, -Infinity])]; // => [1, 2.718281828459045, 0]
 * ```
 */
export function exp(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply(EXP, values, out);
}

/**
 * The natural logarithm of each value, correctly rounded: the same bits as `log` of `/elementary` gives one at a time.
 * A negative value gives NaN.
 *
 * @param values Any array or typed array of numbers.
 * @param out A `Float64Array` of the same length for the results, which may be `values` itself. By default a new one.
 * @throws `TypeError` if a value is not a number or `out` is not a `Float64Array`; `RangeError` if the lengths differ.
 * @example
 * ```ts
 * const values = Float64Array.of(1, 2, 0);
 * log(values, values);
 * [...values]; // => [0, 0.6931471805599453, -Infinity]
 * ```
 */
export function log(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply(LOG, values, out);
}

/**
 * The sine of each value, in radians, correctly rounded: the same bits as `sin` of `/elementary` gives one at a time.
 *
 * @param values Any array or typed array of numbers.
 * @param out A `Float64Array` of the same length for the results, which may be `values` itself. By default a new one.
 * @throws `TypeError` if a value is not a number or `out` is not a `Float64Array`; `RangeError` if the lengths differ.
 * @example
 * ```ts
 * [...sin([0, Math.PI / 2, 1e22])]; // => [0, 1, -0.8522008497671888]
 * ```
 */
export function sin(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply(SIN, values, out);
}

/**
 * The cosine of each value, in radians, correctly rounded: the same bits as `cos` of `/elementary` gives one at a time.
 *
 * @param values Any array or typed array of numbers.
 * @param out A `Float64Array` of the same length for the results, which may be `values` itself. By default a new one.
 * @throws `TypeError` if a value is not a number or `out` is not a `Float64Array`; `RangeError` if the lengths differ.
 * @example
 * ```ts
 * [...cos([0, 1, Math.PI])]; // => [1, 0.5403023058681398, -1]
 * ```
 */
export function cos(values: ArrayLike<number>, out?: Float64Array): Float64Array {
  return apply(COS, values, out);
}
