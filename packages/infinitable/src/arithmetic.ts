import { checkFunction, checkIterable, wrongType } from "@ulpwise/tooling/checks";
import { comparing } from "./comparing.ts";
import { INFINITY, type Infinitable, isFiniteValue, NEG_INFINITY } from "./infinitable.ts";
import { format } from "./text.ts";

/** The operations of a number-like type on its finite values. */
export interface Numeric<T> {
  readonly zero: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** Never called with a divisor of zero. */
  div(a: T, b: T): T;
  neg(a: T): T;
  /** Negative, zero or positive; NaN if the two are unordered. */
  compare(a: T, b: T): number;
}

/** Arithmetic with infinities. An undefined form throws a `RangeError`. The functions do not use `this`. */
export interface Arithmetic<T> {
  /** `a + b`. Opposite infinities throw. */
  add(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** `a - b`. Equal infinities throw. */
  sub(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** `a × b`. Zero times an infinity throws. */
  mul(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** `a / b`. Dividing by zero gives the infinity with the sign of `a`; 0 / 0 and ∞ / ∞ throw. */
  div(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** `-a`. */
  neg(a: Infinitable<T>): Infinitable<T>;
  /** The total, zero for no values. It throws if both infinities occur. */
  sum(values: Iterable<Infinitable<T>>): Infinitable<T>;
  /** -1, 0 or 1. Unordered finite values, such as NaN and 1, throw. */
  compare(a: Infinitable<T>, b: Infinitable<T>): -1 | 0 | 1;
  /** The lesser; `a` on a tie. */
  min(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** The greater; `b` on a tie. */
  max(a: Infinitable<T>, b: Infinitable<T>): Infinitable<T>;
  /** `value`, or the limit that it passes. Reversed limits throw. */
  clamp(value: Infinitable<T>, low: Infinitable<T>, high: Infinitable<T>): Infinitable<T>;
}

/**
 * Extends the arithmetic of a number-like type to the two infinities.
 *
 * @throws `TypeError` if `numeric` lacks one of its members.
 * @example
 * ```ts
 * // Money, as a whole number of cents.
 * const money = arithmetic<bigint>({
 *   zero: 0n,
 *   add: (a, b) => a + b,
 *   sub: (a, b) => a - b,
 *   mul: (a, b) => (a * b) / 100n,
 *   div: (a, b) => (a * 100n) / b,
 *   neg: (a) => -a,
 *   compare: (a, b) => Number(a - b),
 * });
 * money.div(1000n, 400n); // => 250n
 * money.div(1000n, 0n); // => INFINITY
 * ```
 */
export function arithmetic<T>(numeric: Numeric<T>): Arithmetic<T> {
  return extend(numeric, undefined);
}

/** `arithmetic`, whose `sum` refuses finite values of any other `type`, if one is given. */
export function extend<T>(numeric: Numeric<T>, type: "number" | "bigint" | undefined): Arithmetic<T> {
  for (const name of ["add", "sub", "mul", "div", "neg", "compare"] as const) {
    checkFunction("arithmetic", `numeric.${name}`, numeric?.[name]);
  }
  const { zero } = numeric;
  if (zero === undefined) throw wrongType("arithmetic", "numeric.zero", "a value", zero);

  type Value = Infinitable<T>;
  const extended = comparing<T>((a, b) => numeric.compare(a, b));

  /** A value that is unordered with zero, such as NaN, has no sign, like zero itself. */
  const signOf = (value: Value): number => Math.sign(extended(value, zero)) || 0;

  const order = (caller: string, a: Value, b: Value): -1 | 0 | 1 => {
    const result = extended(a, b);
    return result < 0 ? -1 : result > 0 ? 1 : result === 0 ? 0 : undefinedForm(caller, a, "<", b);
  };

  const add = (caller: string, a: Value, b: Value): Value => {
    if (isFiniteValue(a)) return isFiniteValue(b) ? numeric.add(a, b) : b;
    return isFiniteValue(b) || a === b ? a : undefinedForm(caller, a, "+", b);
  };

  const neg = (a: Value): Value =>
    isFiniteValue(a) ? numeric.neg(a) : a === INFINITY ? NEG_INFINITY : INFINITY;

  return Object.freeze<Arithmetic<T>>({
    add: (a, b) => add("add", a, b),
    sub(a, b) {
      if (isFiniteValue(a)) return isFiniteValue(b) ? numeric.sub(a, b) : neg(b);
      return a === b ? undefinedForm("sub", a, "-", b) : a;
    },
    mul(a, b) {
      if (isFiniteValue(a) && isFiniteValue(b)) return numeric.mul(a, b);
      return infinityWithSign(signOf(a) * signOf(b)) ?? undefinedForm("mul", a, "*", b);
    },
    div(a, b) {
      if (!isFiniteValue(b)) return isFiniteValue(a) ? zero : undefinedForm("div", a, "/", b);
      const divisorSign = signOf(b);
      if (divisorSign !== 0 && isFiniteValue(a)) return numeric.div(a, b);
      return infinityWithSign(signOf(a) * (divisorSign || 1)) ?? undefinedForm("div", a, "/", b);
    },
    neg,
    sum(values) {
      checkIterable("sum", "values", values);
      let total: Value = zero;
      for (const value of values) {
        if (type !== undefined && typeof value !== type && isFiniteValue(value)) {
          throw wrongType("sum", "each of values", `a ${type} or an infinity`, value);
        }
        total = add("sum", total, value);
      }
      return total;
    },
    compare: (a, b) => order("compare", a, b),
    min: (a, b) => (order("min", a, b) <= 0 ? a : b),
    max: (a, b) => (order("max", a, b) <= 0 ? b : a),
    clamp(value, low, high) {
      if (order("clamp", low, high) > 0) {
        throw new RangeError(`clamp: low must not exceed high, got ${format(low)} and ${format(high)}`);
      }
      return order("clamp", value, low) < 0 ? low : order("clamp", value, high) > 0 ? high : value;
    },
  });
}

function infinityWithSign(sign: number): Infinitable<never> | undefined {
  return sign > 0 ? INFINITY : sign < 0 ? NEG_INFINITY : undefined;
}

function undefinedForm(caller: string, a: unknown, operator: string, b: unknown): never {
  throw new RangeError(`${caller}: ${format(a)} ${operator} ${format(b)} is undefined`);
}
