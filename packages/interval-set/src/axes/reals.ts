import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { compareNumerals, isWholeNumeral, numeral, positional } from "../text/decimal.ts";
import { type Axis, defineAxis, type Stepper } from "./axis.ts";

/** Checks for a finite number, and turns -0 into 0. */
function encode(value: unknown, caller: string, argument: string): number {
  checkNumber(caller, argument, value);
  if (!Number.isFinite(value)) throw outOfRange(caller, argument, "a finite number", value);
  return value + 0;
}

/** The double beside `x`, above it for a `direction` of 1 and below it for -1. */
function beside(x: number, direction: number): number {
  if (x === 0) return direction * Number.MIN_VALUE;
  const double = Float64Array.of(x);
  new BigInt64Array(double.buffer)[0] += BigInt(direction * Math.sign(x));
  return double[0] + 0;
}

function stepper(size: unknown, caller: string, argument: string): Stepper {
  checkNumber(caller, argument, size);
  if (!(size > 0 && size < Infinity)) throw outOfRange(caller, argument, "positive and finite", size);
  // Multiplying from the start keeps rounding errors from adding up.
  return (key, start, index) => {
    const offset = (index + 1) * size;
    const following =
      offset < Infinity ? (start as number) + offset : 2 * ((start as number) / 2 + (index + 1) * (size / 2));
    if (following > (key as number)) return following;
    throw outOfRange(caller, argument, `large enough to move on from ${key}`, size);
  };
}

/**
 * Decimal ends and a decimal length are each half an ulp off, and the product and the sum that find a slot's
 * end round too: at most seven half-ulps of the larger end. That must also be next to nothing of the slot.
 */
function overshootsByRounding(start: number, from: number, to: number, end: number): boolean {
  const noise = 4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));
  return to - end <= Math.min(noise, (end - from) * 1e-6);
}

/** Keys are the finite doubles themselves. */
export function realAxis(): Axis<number> {
  return defineAxis({
    name: "reals",
    infiniteValue: /^-?Infinity$/,
    encode,
    probe(value, caller, argument) {
      checkNumber(caller, argument, value);
      return Number.isNaN(value) ? undefined : value;
    },
    next: (key: number) => beside(key, 1),
    previous: (key: number) => beside(key, -1),
    distance: (from: number, to: number) => to - from,
    // Dekker's exact sum, which takes the operand of greater magnitude first.
    distanceError: (from: number, to: number) =>
      Math.abs(to) >= Math.abs(from) ? to - (to - from) - from : to - (to - from + from),
    // Halving first loses a subnormal's last bit, so it is kept for sums that overflow.
    midpoint: (low: number, high: number) =>
      Number.isFinite(low + high) ? (low + high) / 2 + 0 : low / 2 + high / 2,
    negate: (key: number) => -key,
    stepper,
    overshootsByRounding,
    mover(amount, caller) {
      const size = encode(amount, caller, "amount");
      return (key, sign) => encode((key as number) + sign * size, caller, "each new bound");
    },
    formatPostgres: positional,
    parse(text, caller, argument) {
      const key = Number(numeral(text, caller, argument)) + 0;
      if (!Number.isFinite(key)) throw outOfRange(caller, argument, "within the range of a double", text);
      return key;
    },
    rounding: {
      compare: compareNumerals,
      advice: (a, b) =>
        isWholeNumeral(a) && isWholeNumeral(b)
          ? "Use bigints"
          : "Use bigints in a smaller unit, or a domain of your own over a decimal type",
    },
  });
}
