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
 * An immutable binary floating-point number of any precision, with signed zeros, infinities and NaN. Every
 * operation gives its exact result rounded once, by default to nearest at the largest precision of its operands.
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

  /** Converts or rounds. Without a precision it is exact: 53 bits for a number, more for a longer bigint. */
  static from(x: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    const value = exactValue("from", x, options?.precision === undefined ? MAX_PRECISION : Infinity);
    const length = typeof x === "bigint" ? Math.min(bitLength(x), MAX_PRECISION) : 0;
    return BigFloat.round(
      value,
      readOptions("from", options, x instanceof BigFloat ? x.precision : Math.max(53, length)),
    );
  }

  /** Reads a decimal, a hex float, `inf`, `infinity` or `nan`, of at most 200,000 characters. */
  static parse(text: string, options: PrecisionOptions): BigFloat {
    return BigFloat.round(readNumber("BigFloat.parse", text), readOptions("parse", options));
  }

  /** `numerator / denominator`, rounded once. A zero denominator gives an infinity or NaN. */
  static fromRatio(numerator: bigint, denominator: bigint, options: PrecisionOptions): BigFloat {
    checkType("BigFloat.fromRatio", "numerator", numerator, "bigint");
    checkType("BigFloat.fromRatio", "denominator", denominator, "bigint");
    return BigFloat.round(
      bigDiv(fromInteger(numerator), fromInteger(denominator)),
      readOptions("fromRatio", options),
    );
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON(json: BigFloatJson): BigFloat {
    const value = readStored(json);
    return new BigFloat(KEY, value, json.precision);
  }

  /** π. */
  static pi(options: PrecisionOptions): BigFloat {
    return BigFloat.round(pi, readOptions("pi", options));
  }

  /** e, the base of the natural logarithm. */
  static e(options: PrecisionOptions): BigFloat {
    return BigFloat.round(bigExp(ONE), readOptions("e", options));
  }

  /** ln 2. */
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

  /** x + y. */
  add(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("add", (a, b) => bigAdd(a, b, options?.rounding), options, y);
  }

  /** x - y. */
  sub(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("sub", (a, b) => bigAdd(a, negate(b), options?.rounding), options, y);
  }

  /** x × y. */
  mul(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("mul", bigMul, options, y);
  }

  /** x / y. */
  div(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("div", bigDiv, options, y);
  }

  /** The remainder with the sign of x, as `%` gives it. */
  rem(y: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("rem", bigRem, options, y);
  }

  /** x × y + z, rounded once. */
  fma(y: BigFloatOperand, z: BigFloatOperand, options?: BigFloatOptions): BigFloat {
    return this.apply("fma", (a, b, c) => bigAdd(bigMul(a, b), c, options?.rounding), options, y, z);
  }

  /** The square root. */
  sqrt(options?: BigFloatOptions): BigFloat {
    return this.apply("sqrt", bigSqrt, options);
  }

  /** x × 2^n for an integer n. */
  ldexp(n: number, options?: BigFloatOptions): BigFloat {
    checkInteger("BigFloat.ldexp", "n", n);
    const exponent = Math.max(-OUT_OF_RANGE, Math.min(n, OUT_OF_RANGE));
    return this.apply("ldexp", (x) => bigMul(x, { mantissa: 1n, exponent }), options);
  }

  /** -x. */
  neg(): BigFloat {
    return new BigFloat(KEY, negate(this.value), this.precision);
  }

  /** |x|. */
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

  /** -1, 0 or 1 as x is below, at or above y, whatever their precisions; NaN if either is NaN. */
  compare(y: BigFloatOperand): number {
    return compareValues(this.value, exactValue("compare", y, Infinity));
  }

  /** x = y. The zeros are equal, and NaN equals nothing. */
  equals(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("equals", y, Infinity)) === 0;
  }

  /** x < y. */
  lessThan(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("lessThan", y, Infinity)) < 0;
  }

  /** x ≤ y. */
  lessThanOrEqual(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("lessThanOrEqual", y, Infinity)) <= 0;
  }

  /** x > y. */
  greaterThan(y: BigFloatOperand): boolean {
    return compareValues(this.value, exactValue("greaterThan", y, Infinity)) > 0;
  }

  /** x ≥ y. */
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

  /** floor(log₂ |x|): -∞ for a zero, +∞ for an infinity. */
  logB(): number {
    if (typeof this.value !== "number") return orderOf(this.value) - 1;
    return this.value === 0 ? -Infinity : Math.abs(this.value);
  }

  /** The double, rounded once, through subnormals and overflow. */
  toNumber(rounding: Rounding = "nearest"): number {
    checkRounding("BigFloat.toNumber", rounding);
    return toDouble(this.value, rounding);
  }

  /** The same integer. Throws `RangeError` if x is not an integer below 2^1000000 in magnitude. */
  toBigInt(): bigint {
    if (!this.isInteger() || this.logB() >= MAX_INTEGER_BITS) {
      const shown = this.toDecimal(17);
      throw new RangeError(
        `BigFloat.toBigInt: x must be an integer below 2^${MAX_INTEGER_BITS}, got ${shown}`,
      );
    }
    return typeof this.value === "number" ? 0n : this.value.mantissa << BigInt(this.value.exponent);
  }

  /** The shortest decimal that `parse` reads back as x at its precision. */
  override toString(): string {
    return printShortest(this.value, this.precision);
  }

  /** x correctly rounded to 1 to 100,000 significant digits, laid out like `toPrecision`. */
  toDecimal(digits: number, rounding: Rounding = "nearest"): string {
    checkInteger("BigFloat.toDecimal", "digits", digits, 1, MAX_DIGITS);
    checkRounding("BigFloat.toDecimal", rounding);
    return printDecimal(this.value, digits, rounding);
  }

  /** The exact hex float: 12 is `"0x1.8p+3"`. */
  toHex(): string {
    return printHex(this.value);
  }

  /** The stored form, which `fromJSON` reads back unchanged. */
  toJSON(): BigFloatJson {
    return { precision: this.precision, value: this.toHex() };
  }

  /** What `console.log` shows in Node, Deno and Bun. @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `BigFloat(${this}, ${this.precision} bits)`;
  }

  /** Throws `TypeError`, so that `x < y` and `x + y` cannot quietly compare or join text. */
  override valueOf(): never {
    throw new TypeError("BigFloat: operators do not apply; use compare, add, toNumber or toString");
  }
}
