import { checkInteger, checkType } from "@ulpwise/tooling/checks";
import { checkRounding, type Rounding } from "../arithmetic/rounding.ts";
import { toDouble } from "./binary64.ts";
import { ElementaryMethods } from "./elementary-methods.ts";
import { bigAdd, bigDiv, bigMul, bigRem, bigSqrt } from "./functions/arithmetic.ts";
import { bigExp } from "./functions/exp.ts";
import { toIntegral } from "./functions/integral.ts";
import { bitLength } from "./integer.ts";
import {
  type BigFloatOptions,
  formatOf,
  MAX_PRECISION,
  type PrecisionOptions,
  readOptions,
  readPrimitive,
  type Settings,
} from "./options.ts";
import { type BigFloatJson, readNumber, readStored } from "./parse.ts";
import { printDecimal, printHex, printShortest } from "./print.ts";
import { type Real, roundReal } from "./real.ts";
import { ln2, pi } from "./series/constants.ts";
import { OUT_OF_RANGE } from "./series/exp.ts";
import {
  compareValues,
  fromInteger,
  isNegative,
  negate,
  ONE,
  orderOf,
  proxyOf,
  type Value,
} from "./value.ts";

/** An argument of an operation. It counts with its exact value: the number 0.1 is that double, not a tenth. */
export type BigFloatOperand = BigFloat | number | bigint;

/** Keeps untyped callers from the unchecked constructor. */
const KEY = Symbol();
const MAX_DIGITS = 100_000;
const MAX_INTEGER_BITS = 1_000_000;

function exactValue(name: string, x: BigFloatOperand, maxBits = MAX_PRECISION): Value {
  return x instanceof BigFloat ? x.value : readPrimitive(name, x, maxBits);
}

/**
 * A floating-point number with as many digits as you ask for. Its `precision` is counted in bits, about 3.32 for
 * each decimal digit. It is immutable, and has signed zeros, infinities and NaN.
 *
 * Every operation on a value x gives its exact result, rounded once. A last argument `{ precision, rounding }` says
 * how; by default it is to nearest, at the largest precision among the `BigFloat` operands.
 *
 * @throws `TypeError` from any method whose operand is not a `BigFloat`, a number or a bigint, or whose options are
 * not an object; `RangeError` for an unknown rounding, or a precision that is not an integer from 2 to
 * `MAX_PRECISION`.
 * @example
 * ```ts
 * const two = BigFloat.from(2, { precision: 200 });
 * two.sqrt().toDecimal(40); // => "1.414213562373095048801688724209698078570"
 * ```
 */
export class BigFloat extends ElementaryMethods<BigFloat> {
  /** The largest precision, in bits: about 39,000 decimal digits. */
  static readonly MAX_PRECISION: number = MAX_PRECISION;

  /** The number of significant bits that this value was rounded to. */
  readonly precision: number;

  /** Always a member of `formatOf(precision)`. @internal */
  readonly value: Value;

  private constructor(key: symbol, value: Value, precision: number) {
    super();
    if (key !== KEY) throw new TypeError("BigFloat: use BigFloat.from or BigFloat.parse, not new");
    this.precision = precision;
    this.value = value;
  }

  /** @internal */
  private static round(x: Real, { precision, rounding }: Settings): BigFloat {
    return new BigFloat(KEY, roundReal(x, formatOf(precision), rounding), precision);
  }

  /**
   * Converts a number, a bigint or another `BigFloat`. Without a precision it is exact: 53 bits for a number, more
   * for a longer bigint. The number 0.1 is not exactly a tenth, so read decimals with `parse`.
   *
   * @throws `TypeError` for any other value, text included.
   * @example
   * ```ts
   * BigFloat.from(0.1, { precision: 100 }).toDecimal(20); // => "0.10000000000000000555"
   * ```
   */
  static from(x: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    const value = exactValue("from", x, options?.precision === undefined ? MAX_PRECISION : Infinity);
    const length = typeof x === "bigint" ? Math.min(bitLength(x), MAX_PRECISION) : 0;
    return BigFloat.round(
      value,
      readOptions("from", options, x instanceof BigFloat ? x.precision : Math.max(53, length)),
    );
  }

  /**
   * Reads a decimal, a hex float, `inf`, `infinity` or `nan`, rounded once to the given precision.
   *
   * @throws `SyntaxError`, with the position, for any other text; `RangeError` for more than 200,000 characters;
   * `TypeError` without a precision.
   * @example
   * ```ts
   * BigFloat.parse("0.1", { precision: 100 }).toDecimal(20); // => "0.10000000000000000000"
   * ```
   */
  static parse(text: string, options: PrecisionOptions): BigFloat {
    return BigFloat.round(readNumber("BigFloat.parse", text), readOptions("parse", options));
  }

  /**
   * The quotient of two bigints, rounded once. A zero denominator gives an infinity or NaN.
   *
   * @throws `TypeError` unless both are bigints and a precision is given.
   * @example
   * ```ts
   * BigFloat.fromRatio(1n, 7n, { precision: 100 }).toDecimal(20); // => "0.14285714285714285714"
   * ```
   */
  static fromRatio(numerator: bigint, denominator: bigint, options: PrecisionOptions): BigFloat {
    checkType("BigFloat.fromRatio", "numerator", numerator, "bigint");
    checkType("BigFloat.fromRatio", "denominator", denominator, "bigint");
    return BigFloat.round(
      bigDiv(fromInteger(numerator), fromInteger(denominator)),
      readOptions("fromRatio", options),
    );
  }

  /**
   * Reads what `toJSON` wrote, after `JSON.parse`.
   *
   * @throws `TypeError`, `RangeError` or `SyntaxError` if it is not such an object.
   * @example
   * ```ts
   * BigFloat.fromJSON({ precision: 53, value: "0x1.8p+3" }).toNumber(); // => 12
   * ```
   */
  static fromJSON(json: BigFloatJson): BigFloat {
    const value = readStored(json);
    return new BigFloat(KEY, value, json.precision);
  }

  /**
   * The number π, to the given precision.
   *
   * @throws `TypeError` without a precision; `RangeError` unless it is an integer from 2 to `MAX_PRECISION`.
   * @example
   * ```ts
   * BigFloat.pi({ precision: 100 }).toDecimal(25); // => "3.141592653589793238462643"
   * ```
   */
  static pi(options: PrecisionOptions): BigFloat {
    return BigFloat.round(pi, readOptions("pi", options));
  }

  /**
   * The number e, the base of the natural logarithm, to the given precision.
   *
   * @throws `TypeError` without a precision; `RangeError` unless it is an integer from 2 to `MAX_PRECISION`.
   * @example
   * ```ts
   * BigFloat.e({ precision: 100 }).toDecimal(25); // => "2.718281828459045235360287"
   * ```
   */
  static e(options: PrecisionOptions): BigFloat {
    return BigFloat.round(bigExp(ONE), readOptions("e", options));
  }

  /**
   * The natural logarithm of 2, to the given precision.
   *
   * @throws `TypeError` without a precision; `RangeError` unless it is an integer from 2 to `MAX_PRECISION`.
   * @example
   * ```ts
   * BigFloat.ln2({ precision: 100 }).toDecimal(25); // => "0.6931471805599453094172321"
   * ```
   */
  static ln2(options: PrecisionOptions): BigFloat {
    return BigFloat.round(ln2, readOptions("ln2", options));
  }

  /** @internal */
  protected apply(
    name: string,
    compute: (...values: Value[]) => Real,
    options: BigFloatOptions | undefined,
    ...operands: BigFloatOperand[]
  ): BigFloat {
    let widest = this.precision;
    const values = [this.value];
    for (const operand of operands) {
      values.push(exactValue(name, operand));
      if (operand instanceof BigFloat) widest = Math.max(widest, operand.precision);
    }
    const settings = readOptions(name, options, widest);
    return BigFloat.round(compute(...values), settings);
  }

  /**
   * The sum x + y.
   *
   * @example
   * ```ts
   * String(BigFloat.from(1e20, { precision: 100 }).add(1)); // => "100000000000000000001"
   * ```
   */
  add(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("add", (a, b) => bigAdd(a, b, options?.rounding), options, y);
  }

  /** The difference x - y. */
  sub(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("sub", (a, b) => bigAdd(a, negate(b), options?.rounding), options, y);
  }

  /** The product x × y. */
  mul(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("mul", bigMul, options, y);
  }

  /**
   * The quotient x / y.
   *
   * @example
   * ```ts
   * BigFloat.from(1).div(3, { precision: 8, rounding: "up" }).toNumber(); // => 0.333984375
   * ```
   */
  div(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("div", bigDiv, options, y);
  }

  /** The remainder with the sign of x, as `%` gives it. */
  rem(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("rem", bigRem, options, y);
  }

  /** Fused multiply-add: x × y + z, rounded once. */
  fma(y: BigFloatOperand, z: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("fma", (a, b, c) => bigAdd(bigMul(a, b), c, options?.rounding), options, y, z);
  }

  /** The square root. */
  sqrt(options?: BigFloatOptions): BigFloat {
    return this.apply("sqrt", bigSqrt, options);
  }

  /**
   * Scales by a power of two: x × 2^n.
   *
   * @throws `RangeError` unless `n` is an integer.
   */
  ldexp(n: number, options?: BigFloatOptions): BigFloat {
    checkInteger("BigFloat.ldexp", "n", n);
    const exponent = Math.max(-OUT_OF_RANGE, Math.min(n, OUT_OF_RANGE));
    return this.apply("ldexp", (x) => bigMul(x, { mantissa: 1n, exponent }), options);
  }

  /** The same value with the other sign. */
  neg(): BigFloat {
    return new BigFloat(KEY, negate(this.value), this.precision);
  }

  /** The absolute value. */
  abs(): BigFloat {
    return this.isSignNegative() ? this.neg() : this;
  }

  /** The greatest integer at most x. */
  floor(): BigFloat {
    return new BigFloat(KEY, toIntegral(this.value, "down"), this.precision);
  }

  /** The least integer at least x. */
  ceil(): BigFloat {
    return new BigFloat(KEY, toIntegral(this.value, "up"), this.precision);
  }

  /** x without its fraction. */
  trunc(): BigFloat {
    return new BigFloat(KEY, toIntegral(this.value, "zero"), this.precision);
  }

  /** The nearest integer; of two, the even one. */
  roundTiesToEven(): BigFloat {
    return new BigFloat(KEY, toIntegral(this.value, "nearest"), this.precision);
  }

  /** The nearest integer; of two, the one further from zero. */
  roundTiesToAway(): BigFloat {
    return new BigFloat(KEY, toIntegral(this.value, "away"), this.precision);
  }

  /** The least value above x at its precision. */
  nextUp(): BigFloat {
    const nudge = { mantissa: 1n, exponent: -OUT_OF_RANGE };
    const above =
      this.value === -Infinity ? { mantissa: -1n, exponent: OUT_OF_RANGE } : bigAdd(this.value, nudge);
    return BigFloat.round(above, { precision: this.precision, rounding: "up" });
  }

  /** The greatest value below x at its precision. */
  nextDown(): BigFloat {
    return this.neg().nextUp().neg();
  }

  /**
   * -1, 0 or 1 as x is below, at or above y, whatever their precisions; NaN if either is NaN.
   *
   * @example
   * ```ts
   * BigFloat.from(1).div(3, { precision: 100 }).compare(1 / 3); // => 1
   * ```
   */
  compare(y: BigFloatOperand): number {
    return compareValues(this.value, exactValue("compare", y, Infinity));
  }

  /** Whether x = y, whatever their precisions. The zeros are equal, and NaN equals nothing. */
  equals(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("equals", y, Infinity)) === 0;
  }

  /** Whether x < y. */
  lessThan(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("lessThan", y, Infinity)) < 0;
  }

  /** Whether x ≤ y. */
  lessThanOrEqual(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("lessThanOrEqual", y, Infinity)) <= 0;
  }

  /** Whether x > y. */
  greaterThan(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("greaterThan", y, Infinity)) > 0;
  }

  /** Whether x ≥ y. */
  greaterThanOrEqual(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("greaterThanOrEqual", y, Infinity)) >= 0;
  }

  /** Whether x is NaN. */
  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  /** Whether x is neither infinite nor NaN. */
  isFinite(): boolean {
    return typeof this.value !== "number" || this.value === 0;
  }

  /** Whether x is +0 or -0. */
  isZero(): boolean {
    return this.value === 0;
  }

  /** Whether x is finite and has no fraction. */
  isInteger(): boolean {
    return typeof this.value === "number" ? this.value === 0 : this.value.exponent >= 0;
  }

  /** Whether x is negative or -0. NaN has no sign. */
  isSignNegative(): boolean {
    return isNegative(this.value);
  }

  /** -1, -0, 0, 1 or NaN, as `Math.sign` gives it. */
  sign(): number {
    return Math.sign(proxyOf(this.value));
  }

  /** The binary exponent, floor(log₂ |x|). A zero gives -∞, and an infinity +∞. */
  logB(): number {
    if (typeof this.value !== "number") return orderOf(this.value) - 1;
    return this.value === 0 ? -Infinity : Math.abs(this.value);
  }

  /**
   * Converts to an ordinary number, rounded once, through subnormals and overflow.
   *
   * @throws `RangeError` for an unknown `rounding`.
   * @example
   * ```ts
   * BigFloat.parse("0.1", { precision: 100 }).toNumber("down"); // => 0.09999999999999999
   * ```
   */
  toNumber(rounding: Rounding = "nearest"): number {
    checkRounding("BigFloat.toNumber", rounding);
    return toDouble(this.value, rounding);
  }

  /**
   * The same integer as a bigint.
   *
   * @throws `RangeError` unless x is an integer below 2^1000000 in magnitude. Round it first, with `floor` for
   * example.
   * @example
   * ```ts
   * BigFloat.from(2.5).floor().toBigInt(); // => 2n
   * ```
   */
  toBigInt(): bigint {
    if (!this.isInteger() || this.logB() >= MAX_INTEGER_BITS) {
      const shown = this.toDecimal(17);
      throw new RangeError(
        `BigFloat.toBigInt: x must be an integer below 2^${MAX_INTEGER_BITS}, got ${shown}`,
      );
    }
    return typeof this.value === "number" ? 0n : this.value.mantissa << BigInt(this.value.exponent);
  }

  /** The shortest decimal that `parse` reads back as x at its precision. It takes no radix: see `toHex`. */
  override toString(): string {
    return printShortest(this.value, this.precision);
  }

  /**
   * Writes x to a number of significant digits, not decimal places, laid out like `toPrecision`.
   *
   * @throws `RangeError` unless `digits` is an integer from 1 to 100,000 and `rounding` is known.
   * @example
   * ```ts
   * BigFloat.from(200).div(3).toDecimal(4, "down"); // => "66.66"
   * ```
   */
  toDecimal(digits: number, rounding: Rounding = "nearest"): string {
    checkInteger("BigFloat.toDecimal", "digits", digits, 1, MAX_DIGITS);
    checkRounding("BigFloat.toDecimal", rounding);
    return printDecimal(this.value, digits, rounding);
  }

  /** The exact hex float: 12 is `"0x1.8p+3"`. */
  toHex(): string {
    return printHex(this.value);
  }

  /**
   * The stored form, which `fromJSON` reads back unchanged.
   *
   * @example
   * ```ts
   * BigFloat.from(12).toJSON(); // => { precision: 53, value: "0x1.8p+3" }
   * ```
   */
  toJSON(): BigFloatJson {
    return { precision: this.precision, value: this.toHex() };
  }

  /** What `console.log` shows in Node, Deno and Bun. @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `BigFloat(${this}, ${this.precision} bits)`;
  }

  /**
   * Refuses operators, so that `x < y` and `x + y` cannot quietly compare or join text.
   *
   * @throws `TypeError`, always.
   */
  override valueOf(): never {
    throw new TypeError("BigFloat: operators do not apply; use compare, add, toNumber or toString");
  }
}
