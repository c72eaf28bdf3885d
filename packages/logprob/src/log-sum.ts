import { fromJson, type JsonNumber, toJson } from "@ulpwise/ordered-float";
import { checkNumber, outOfRange, wrongType } from "@ulpwise/tooling/checks";
import { sumOf } from "./log-sum-exp.ts";
import { remainder } from "./math/exact.ts";
import { addParts, addTerm, HEADROOM, logOf, type RunningSum, rescale } from "./running-sum.ts";

/** A `LogSum` as plain data: exp(largest) + (high + low) × 2^-128 × exp(anchor). */
export interface LogSumState {
  /** The version of this format. */
  readonly version: 1;
  /** The largest term. */
  readonly largest: JsonNumber;
  /** What the other terms are measured against. */
  readonly anchor: JsonNumber;
  /** Their scaled sum. */
  readonly high: JsonNumber;
  /** The rounding error of that sum. */
  readonly low: JsonNumber;
}

const CALLER = "LogSum.merge";
// Far above any real sum, and low enough to rescale without overflow.
const MAX_HIGH = 1e200;

/**
 * A running {@link logSumExp}, for terms that arrive one by one or from several workers. It has the same error
 * bound, and needs constant memory.
 *
 * @example
 * ```ts
 * const part = new LogSum().add(-800).addAll([-800, -800]);
 * const whole = new LogSum().add(-800).merge(JSON.parse(JSON.stringify(part)));
 * whole.value; // => -800 + Math.log(4)
 * ```
 */
export class LogSum {
  // Ordinary fields, so that `postMessage` and `structuredClone` deliver a `LogSumState`.
  /** @internal */
  readonly version = 1;
  /** @internal */
  largest = -Infinity;
  /** @internal */
  anchor = -Infinity;
  /** @internal */
  high = 0;
  /** @internal */
  low = 0;

  /** Adds exp(x). */
  add(x: number): this {
    checkNumber("LogSum.add", "x", x);
    addTerm(this, x);
    return this;
  }

  /** Adds the exponential of each of `values`, at the speed of `logSumExp`. */
  addAll(values: ArrayLike<number>): this {
    addSum(this, sumOf("LogSum.addAll", values));
    return this;
  }

  /**
   * Adds every term of `other`: a `LogSum`, a structured clone of one, or its parsed JSON.
   *
   * @throws `TypeError` or `RangeError` if `other` is none of those, or is damaged.
   */
  merge(other: LogSum | LogSumState): this {
    addSum(this, readState(other));
    return this;
  }

  /** The logarithm of the sum so far; -∞ at first. */
  get value(): number {
    return logOf(this);
  }

  /** The state, for `JSON.stringify`. `merge` reads it back. */
  toJSON(): LogSumState {
    const [largest, anchor, high, low] = [this.largest, this.anchor, this.high, this.low].map(toJson);
    return { version: 1, largest, anchor, high, low };
  }
}

function addSum(sum: RunningSum, other: RunningSum): void {
  addTerm(sum, other.largest);
  if (!Number.isFinite(sum.largest) || other.high === 0) return;
  if (other.anchor === sum.anchor) addParts(sum, other.high, other.low);
  else addParts(sum, rescale(other.high, other.low, other.anchor, sum.anchor), remainder[0]);
}

function readState(other: LogSumState): RunningSum {
  if (typeof other !== "object" || other?.version === undefined) {
    throw wrongType(CALLER, "other", "a LogSum or its state", other);
  }
  if (other.version !== 1) throw outOfRange(CALLER, "other.version", "1", other.version);
  const field = (name: keyof RunningSum): number => {
    try {
      return fromJson(other[name]);
    } catch {
      throw wrongType(CALLER, `other.${name}`, "a number", other[name]);
    }
  };
  const sum = { largest: field("largest"), anchor: field("anchor"), high: field("high"), low: field("low") };
  if (!isConsistent(sum)) {
    const fields = Object.entries(sum).map((pair) => pair.join(" "));
    throw new RangeError(
      `${CALLER}: other must be a state that a LogSum can reach, got ${fields.join(", ")}`,
    );
  }
  return sum;
}

function isConsistent({ largest, anchor, high, low }: RunningSum): boolean {
  if (!(largest < Infinity)) return true;
  if (largest === -Infinity) return high === 0;
  return Math.abs(largest - anchor) <= HEADROOM && high <= MAX_HIGH && Math.abs(low) <= high;
}
