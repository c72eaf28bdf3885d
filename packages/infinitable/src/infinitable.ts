import { checkNumber, outOfRange, wrongType } from "@ulpwise/tooling/checks";

/** Greater than every other value. A registered symbol, so all copies of this package agree on it. */
export const INFINITY: unique symbol = /* @__PURE__ */ Symbol.for("ulpwise.infinity");

/** Less than every other value. A registered symbol, so all copies of this package agree on it. */
export const NEG_INFINITY: unique symbol = /* @__PURE__ */ Symbol.for("ulpwise.negInfinity");

/** A `T`, held as it is, or one of the two infinities. */
export type Infinitable<T> = T | typeof INFINITY | typeof NEG_INFINITY;

/** What `match` does with each kind of value. */
export interface Cases<T, R> {
  readonly finite: (value: T) => R;
  readonly infinity: () => R;
  readonly negInfinity: () => R;
}

/**
 * Whether `value` is neither infinity, which narrows its type. The number `Infinity` is an ordinary `T` until you
 * pass it through {@link fromNumber}.
 *
 * @example
 * ```ts
 * isFinite(5n); // => true
 * isFinite(INFINITY); // => false
 * ```
 */
export function isFiniteValue<T>(value: Infinitable<T>): value is T {
  // V8 inlines the type test, but calls out for `!==` between values of mixed types.
  return typeof value !== "symbol" || (value !== INFINITY && value !== NEG_INFINITY);
}

/**
 * The value if it is finite, else `undefined`.
 *
 * @example
 * ```ts
 * finite(5n); // => 5n
 * finite(INFINITY); // => undefined
 * ```
 */
export function finite<T>(value: Infinitable<T>): T | undefined {
  return isFiniteValue(value) ? value : undefined;
}

/**
 * The value, or `INFINITY` for `undefined` and `null`: a missing upper limit.
 *
 * @example
 * ```ts
 * finiteOrInfinity(null); // => INFINITY
 * finiteOrInfinity(0); // => 0
 * ```
 */
export function finiteOrInfinity<T>(value: T | undefined | null): Infinitable<T> {
  return value ?? INFINITY;
}

/**
 * The value, or `NEG_INFINITY` for `undefined` and `null`: a missing lower limit.
 *
 * @example
 * ```ts
 * finiteOrNegInfinity(undefined); // => NEG_INFINITY
 * ```
 */
export function finiteOrNegInfinity<T>(value: T | undefined | null): Infinitable<T> {
  return value ?? NEG_INFINITY;
}

/**
 * Turns the numbers `±Infinity` into the two constants, and leaves other numbers as they are.
 *
 * @throws `RangeError` for NaN.
 * @example
 * ```ts
 * fromNumber(1 / 0); // => INFINITY
 * ```
 */
export function fromNumber(value: number): Infinitable<number> {
  checkNumber("fromNumber", "value", value);
  if (Number.isNaN(value)) throw outOfRange("fromNumber", "value", "finite or infinite", value);
  return value === Infinity ? INFINITY : value === -Infinity ? NEG_INFINITY : value;
}

/**
 * Turns the two constants into the numbers `±Infinity`, and leaves numbers as they are.
 *
 * @throws `TypeError` for what is neither a number nor an infinity.
 * @example
 * ```ts
 * toNumber(NEG_INFINITY); // => -Infinity
 * ```
 */
export function toNumber(value: Infinitable<number>): number {
  if (typeof value === "number") return value;
  if (value === INFINITY) return Infinity;
  if (value === NEG_INFINITY) return -Infinity;
  throw wrongType("toNumber", "value", "a number, INFINITY or NEG_INFINITY", value);
}

/**
 * Applies `transform` to a finite value; an infinity stays as it is.
 *
 * @example
 * ```ts
 * const double = (n: bigint) => 2n * n;
 * map(21n, double); // => 42n
 * map(INFINITY, double); // => INFINITY
 * ```
 */
export function map<T, U>(value: Infinitable<T>, transform: (value: T) => U): Infinitable<U> {
  return isFiniteValue(value) ? transform(value) : value;
}

/**
 * Calls the one of `cases` that fits `value`, and returns its result.
 *
 * @example
 * ```ts
 * match<number, string>(INFINITY, {
 *   finite: (n) => `${n} left`,
 *   infinity: () => "unlimited",
 *   negInfinity: () => "blocked",
 * }); // => "unlimited"
 * ```
 */
export function match<T, R>(value: Infinitable<T>, cases: Cases<T, R>): R {
  if (isFiniteValue(value)) return cases.finite(value);
  return value === INFINITY ? cases.infinity() : cases.negInfinity();
}
