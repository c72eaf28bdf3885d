import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { numeral } from "../text/decimal.ts";
import { wholeAmount, wholeStep } from "./amounts.ts";
import { type Axis, BEFORE, defineAxis } from "./axis.ts";

const SAFE = "an integer of magnitude below 2^53 (bigints have no limit)";

/** The mean of two whole numbers, rounded down. Their sum may be past 2^53, where doubles round. */
export function wholeMidpoint(low: number, high: number): number {
  return Number((BigInt(low) + BigInt(high)) >> 1n);
}

export function integerNumeral(text: string, caller: string, argument: string): string {
  const digits = numeral(text, caller, argument);
  if (/[.e]/i.test(digits)) throw outOfRange(caller, argument, "an integer written in digits alone", text);
  return digits;
}

function encode(value: unknown, caller: string, argument: string): number {
  checkNumber(caller, argument, value);
  if (!Number.isSafeInteger(value)) throw outOfRange(caller, argument, SAFE, value);
  return value + 0;
}

/**
 * The cut after the last safe integer is "before 2^53", and the one before the first is "after -2^53".
 * Complements and PostgreSQL's half-open text show those two bounds, so they must be read back.
 */
function outermostBound(side: number): number {
  return side === BEFORE ? 2 ** 53 : -(2 ** 53);
}

/** Keys are the safe integers, and 2^53 for the cut after them. */
export function integerAxis(): Axis<number> {
  const distance = (from: number, to: number): number => to - from;
  return defineAxis({
    name: "integers",
    discrete: true,
    whole: true,
    encode,
    probe(value, caller, argument) {
      checkNumber(caller, argument, value);
      return Number.isInteger(value) ? value : undefined;
    },
    next: (key: number) => key + 1,
    previous: (key: number) => key - 1,
    distance,
    count: distance,
    midpoint: wholeMidpoint,
    negate: (key: number) => -key,
    stepper(step = 1, caller, argument) {
      const size = wholeStep(step, caller, argument);
      // A sum of 2^53 + 1 must not round down onto the last cut.
      return (key) => (key as number) + ((key as number) === 2 ** 53 - size + 1 ? size + 1 : size);
    },
    mover(amount, caller) {
      const size = wholeAmount(amount, caller, "amount");
      return (key, sign) => encode((key as number) + sign * size, caller, "each new bound");
    },
    parse(text, caller, argument, side) {
      const digits = integerNumeral(text, caller, argument);
      const key = Number(digits) + 0;
      if (Number.isSafeInteger(key) || (key === outermostBound(side) && BigInt(digits) === BigInt(key)))
        return key;
      throw outOfRange(caller, argument, SAFE, text);
    },
    fromJson: (json, caller, argument, side) =>
      json === outermostBound(side) ? json : encode(json, caller, argument),
  });
}
