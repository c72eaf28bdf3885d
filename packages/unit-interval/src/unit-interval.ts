import { type Constrained, type Constraint, type Finite, PositiveSign } from "@ulpwise/ordered-float";
import { checkInteger } from "@ulpwise/tooling/checks";
import { inverseLerp, lerp } from "./interpolate.ts";
import { checkedMember, members } from "./members.ts";

/** A number from +0 to 1. It is also a `PositiveSign` and a `Finite`. */
export type UnitInterval = PositiveSign & Finite & Constrained<"UnitInterval">;

/** @inline */
type Operation = (a: UnitInterval, b: UnitInterval) => UnitInterval;
type Inherited =
  "of" | "tryOf" | "is" | "unchecked" | "lift" | "sample" | "sampleArray" | "sampleComplex" | "~standard";

/** The functions of `UnitInterval`. A number outside [0, 1] is refused with a `BoundError`. */
export interface UnitIntervalConstraint extends Pick<Constraint<UnitInterval>, Inherited> {
  /** 0. */
  readonly ZERO: UnitInterval;
  /** 1. */
  readonly ONE: UnitInterval;
  /** The member nearest `value`. NaN throws. */
  readonly clamped: (value: number) => UnitInterval;
  /** Reads a number or a percentage, such as `"12.5%"`, rounding once. A number is checked as by `of`. */
  readonly parse: (text: string | number) => UnitInterval;
  /** `1 - a`. */
  readonly complement: (a: UnitInterval) => UnitInterval;
  /** `a * b`, which is always a member. */
  readonly mul: Operation;
  /** `a + b`; throws above 1. */
  readonly checkedAdd: Operation;
  /** `a - b`; throws below 0. */
  readonly checkedSub: Operation;
  /** The same as `mul`. */
  readonly checkedMul: Operation;
  /** `a / b`; throws above 1, and for 0 / 0. */
  readonly checkedDiv: Operation;
  /** `a + b`, at most 1. */
  readonly clampedAdd: Operation;
  /** `a - b`, at least 0. */
  readonly clampedSub: Operation;
  /** The same as `mul`. */
  readonly clampedMul: Operation;
  /** `a / b`, at most 1. 0 / 0 throws. */
  readonly clampedDiv: Operation;
  /** The fraction `t` of `amount`. None of infinity is 0. */
  readonly scale: (t: UnitInterval, amount: PositiveSign) => PositiveSign;
  /** The point `t` of the way from `a` to `b`, both finite. Exact at the ends and monotonic in `t`. */
  readonly lerp: (a: number, b: number, t: UnitInterval) => Finite;
  /** How far `x` lies along the way from `a` to `b`, clamped. The ends must be finite and differ. */
  readonly inverseLerp: (a: number, b: number, x: number) => UnitInterval;
  /** The integer from 0 to 255 nearest `255 * a`. */
  readonly toByte: (a: UnitInterval) => number;
  /** `byte / 255`, for an integer from 0 to 255. */
  readonly fromByte: (byte: number) => UnitInterval;
}

const PERCENTAGE = /^([+−-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(e[+−-]?\d+)?\s*%$/i;

// Moving the point, rather than dividing by 100, rounds only once.
function parse(text: string | number): UnitInterval {
  const match = typeof text === "string" ? PERCENTAGE.exec(text.trim()) : null;
  if (match === null) return members.parse(text);
  const [, sign, whole, fraction = "", exponent = ""] = match;
  const digits = whole.padStart(2, "0");
  return members.parse(`${sign}${digits.slice(0, -2)}.${digits.slice(-2)}${fraction}${exponent}`);
}

function fromByte(byte: number): UnitInterval {
  checkInteger("UnitInterval.fromByte", "byte", byte, 0, 255);
  return members.of(byte / 255);
}

function defineUnitInterval(): UnitIntervalConstraint {
  const { of, tryOf, is, unchecked, lift, sample, sampleArray, sampleComplex } = members;
  const clamp = (x: number): number => Math.min(Math.max(x, 0), 1);
  const times = (a: number, b: number): number => a * b;
  return {
    of,
    tryOf,
    is,
    unchecked,
    lift,
    sample,
    sampleArray,
    sampleComplex,
    "~standard": members["~standard"],
    ZERO: of(0),
    ONE: of(1),
    clamped: lift(clamp, "clamped") as (value: number) => UnitInterval,
    parse,
    complement: lift((a: number) => 1 - a, "complement"),
    mul: members.mul,
    checkedAdd: lift((a: number, b: number) => a + b, "checkedAdd"),
    checkedSub: lift((a: number, b: number) => a - b, "checkedSub"),
    checkedMul: lift(times, "checkedMul"),
    checkedDiv: lift((a: number, b: number) => a / b, "checkedDiv"),
    clampedAdd: lift((a: number, b: number) => clamp(a + b), "clampedAdd"),
    clampedSub: lift((a: number, b: number) => clamp(a - b), "clampedSub"),
    clampedMul: lift((a: number, b: number) => clamp(a * b), "clampedMul"),
    clampedDiv: lift((a: number, b: number) => clamp(a / b), "clampedDiv"),
    scale: PositiveSign.mul,
    lerp,
    inverseLerp,
    toByte: (a) => Math.round(255 * checkedMember("UnitInterval.toByte", "a", a)),
    fromByte,
  };
}

/**
 * Makes, checks and computes with `UnitInterval` numbers. It turns -0 into +0.
 *
 * @throws {@link BoundError} for a number that is not from 0 to 1.
 * @throws `TypeError` for what is not a number.
 * @example
 * ```ts
 * const share = UnitInterval.parse("12.5%");
 * UnitInterval.complement(share); // => 0.875
 * UnitInterval.lerp(200, 280, share); // => 210
 * UnitInterval.clamped(1.2); // => 1
 * UnitInterval.of(1.2); // throws RangeError
 * ```
 */
export const UnitInterval: UnitIntervalConstraint = /* @__PURE__ */ defineUnitInterval();
