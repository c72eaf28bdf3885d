import { sum as exactSum } from "@ulpwise/ieee-core";
import { type Constrained, type Constraint, constrain, NotNan } from "@ulpwise/ordered-float";
import { checkNumber, lengthOf, numberAt, outOfRange } from "@ulpwise/tooling/checks";
import type { UnitInterval } from "@ulpwise/unit-interval";
import { logOfScore, scoreOfLog } from "./decibels.ts";
import { sumOf } from "./log-sum-exp.ts";
import { checkedScore, type Phred } from "./phred.ts";
import { logOfProbability, probabilityOf } from "./probability.ts";
import { logOf } from "./running-sum.ts";
import { log1mExp, logAddExp, logSubExp } from "./scalar.ts";
import { type FormatOptions, formatProbability } from "./text/format.ts";
import { parseProbability } from "./text/parse.ts";

/** The natural logarithm of a probability, from -∞ to 0. */
export type LogProb = NotNan & Constrained<"LogProb">;

/**
 * The functions of `LogProb`. Their names speak of the probabilities: `mul` adds the logarithms.
 * A result that rounding may have pushed out of [0, 1] is capped; one that is really outside throws `RangeError`.
 */
export interface LogProbConstraint
  extends Pick<Constraint<LogProb>, "of" | "tryOf" | "is" | "unchecked" | "~standard"> {
  /** The probability 0, which is -∞. */
  readonly ZERO: LogProb;
  /** The probability 1, which is 0. */
  readonly ONE: LogProb;
  /** The logarithm of a probability. */
  readonly fromProb: (p: number) => LogProb;
  /** The probability as a plain double, which underflows to 0 below about -745. */
  readonly toProb: (a: LogProb) => UnitInterval;
  /** The probability that a Phred score stands for. */
  readonly fromPhred: (score: Phred) => LogProb;
  /** The Phred score of a probability. */
  readonly toPhred: (a: LogProb) => Phred;
  /** The product of two probabilities. */
  readonly mul: (a: LogProb, b: LogProb) => LogProb;
  /** Their quotient. Dividing by `ZERO` throws. */
  readonly div: (a: LogProb, b: LogProb) => LogProb;
  /** Their sum. */
  readonly add: (a: LogProb, b: LogProb) => LogProb;
  /** Their difference. */
  readonly sub: (a: LogProb, b: LogProb) => LogProb;
  /** One minus the probability. */
  readonly complement: (a: LogProb) => LogProb;
  /** The sum of many probabilities; `ZERO` for none. */
  readonly sum: (values: ArrayLike<LogProb>) => LogProb;
  /** Their product, rounded once; `ONE` for none. */
  readonly product: (values: ArrayLike<LogProb>) => LogProb;
  /** `x` if it is at most 0, and `ONE` if it is at most `epsilon`. Above that it throws. */
  readonly capOvershoot: (x: number, epsilon: number) => LogProb;
  /** The logarithm of a probability written in decimal or as a percentage, however small: `"3.2e-5000"`. */
  readonly parse: (text: string) => LogProb;
  /** The probability in decimal, however small. */
  readonly format: (a: LogProb, options?: FormatOptions) => string;
}

// How far out of range rounding may plausibly have pushed a logarithm: the errors of some thousands of
// earlier operations, and 16 ulps of a large operand.
const slack = (operand: number): number => 1e-12 - 16 * Number.EPSILON * operand;

function read(operation: string, argument: string, x: number): number {
  if (typeof x === "number" && x <= 0) return x;
  checkNumber(`LogProb.${operation}`, argument, x);
  const fix = x <= 1 ? "LogProb.fromProb takes the logarithm of a plain probability" : "";
  throw outOfRange(`LogProb.${operation}`, argument, "at most 0", x, fix);
}

function cap(operation: string, x: number, allowed: number): LogProb {
  if (x <= allowed) return (Math.min(x, 0) + 0) as LogProb;
  throw new RangeError(`LogProb.${operation}: the resulting probability must be at most 1, got exp(${x})`);
}

function div(a: LogProb, b: LogProb): LogProb {
  const quotient = read("div", "a", a) - read("div", "b", b);
  if (b === -Infinity) throw outOfRange("LogProb.div", "b", "a probability above 0", b);
  return cap("div", quotient, slack(a === -Infinity ? 0 : a));
}

function sub(a: LogProb, b: LogProb): LogProb {
  if (read("sub", "a", a) >= read("sub", "b", b)) return cap("sub", logSubExp(a, b), 0);
  if (b - a <= slack(b)) return -Infinity as LogProb;
  throw new RangeError(
    `LogProb.sub: the resulting probability must be at least 0, got exp(${a}) - exp(${b})`,
  );
}

function sum(values: ArrayLike<LogProb>): LogProb {
  const total = sumOf("LogProb.sum", values);
  read("sum", "each of values", total.largest);
  return cap("sum", logOf(total), slack(0));
}

function product(values: ArrayLike<LogProb>): LogProb {
  const length = lengthOf("LogProb.product", "values", values);
  for (let i = 0; i < length; i++)
    read("product", "each of values", numberAt("LogProb.product", "values", values, i));
  return cap("product", exactSum(values), 0);
}

function capOvershoot(x: number, epsilon: number): LogProb {
  checkNumber("LogProb.capOvershoot", "x", x);
  checkNumber("LogProb.capOvershoot", "epsilon", epsilon);
  if (!(epsilon >= 0)) throw outOfRange("LogProb.capOvershoot", "epsilon", "zero or positive", epsilon);
  if (!(x <= epsilon)) throw outOfRange("LogProb.capOvershoot", "x", `at most epsilon (${epsilon})`, x);
  return cap("capOvershoot", x, epsilon);
}

function defineLogProb(): LogProbConstraint {
  const logs = constrain("LogProb", (x) => x <= 0, { within: NotNan, expected: "at most 0" });
  const { of, tryOf, is, unchecked } = logs;
  return {
    of,
    tryOf,
    is,
    unchecked,
    "~standard": logs["~standard"],
    ZERO: of(-Infinity),
    ONE: of(0),
    fromProb: (p) => of(logOfProbability("LogProb.fromProb", p)),
    toProb: (a) => probabilityOf(read("toProb", "a", a), 0),
    fromPhred: (score) => of(logOfScore(checkedScore("LogProb.fromPhred", score))),
    toPhred: (a) => scoreOfLog(read("toPhred", "a", a), 0) as Phred,
    mul: (a, b) => cap("mul", read("mul", "a", a) + read("mul", "b", b), 0),
    div,
    add: (a, b) => cap("add", logAddExp(read("add", "a", a), read("add", "b", b)), slack(0)),
    sub,
    complement: (a) => cap("complement", log1mExp(read("complement", "a", a)), 0),
    sum,
    product,
    capOvershoot,
    parse: (text) => of(parseProbability(text)),
    format: (a, options) => formatProbability(read("format", "a", a), options),
  };
}

/**
 * Makes, checks and computes with `LogProb` numbers.
 *
 * @throws `RangeError` if an argument or a result is not a probability.
 * @example
 * ```ts
 * const p = LogProb.parse("2e-400");
 * LogProb.format(LogProb.mul(p, p), { digits: 3 }); // => "4.00e-800"
 * LogProb.add(LogProb.fromProb(0.7), LogProb.fromProb(0.7)); // throws RangeError
 * ```
 */
export const LogProb: LogProbConstraint = /* @__PURE__ */ defineLogProb();
