import { checkType, wrongType } from "@ulpwise/tooling/checks";
import { positive, wholeAmount } from "./amounts.ts";
import { type Axis, defineAxis, type Key } from "./axis.ts";
import { integerNumeral } from "./integers.ts";

/** A safe integer is kept as a number, which is quicker to compare and to store. */
export function narrow(value: bigint): Key {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export const widen = (key: Key): bigint => BigInt(key as number | bigint);

const distance = (from: Key, to: Key): bigint => widen(to) - widen(from);

/** The parts of an axis whose keys are numbers and bigints, mixed: `<` compares them exactly, and each value has one key. */
export function bigintArithmetic(): Partial<Axis<bigint>> {
  return {
    splits: true,
    zero: 0n,
    decode: widen,
    next: (key) => narrow(widen(key) + 1n),
    previous: (key) => narrow(widen(key) - 1n),
    distance,
    midpoint: (low, high) => narrow((widen(low) + widen(high)) >> 1n),
  };
}

function sizeOf(amount: unknown, caller: string, argument: string): bigint {
  return typeof amount === "bigint" ? amount : BigInt(wholeAmount(amount, caller, argument));
}

function parse(text: string, caller: string, argument: string): Key {
  return narrow(BigInt(integerNumeral(text, caller, argument)));
}

export function bigintAxis(): Axis<bigint> {
  return defineAxis({
    ...bigintArithmetic(),
    name: "bigints",
    discrete: true,
    encode(value, caller, argument) {
      checkType(caller, argument, value, "bigint");
      return narrow(value);
    },
    count: distance,
    negate: (key: number) => -key,
    stepper(step = 1n, caller, argument) {
      const size = positive(sizeOf(step, caller, argument), step, caller, argument);
      return (key) => narrow(widen(key) + size);
    },
    mover(amount, caller) {
      const size = sizeOf(amount, caller, "amount");
      return (key, sign) => narrow(widen(key) + (sign > 0 ? size : -size));
    },
    parse,
    toJson: String,
    fromJson(json, caller, argument) {
      if (typeof json !== "string") throw wrongType(caller, argument, "a string of digits", json);
      return parse(json, caller, argument);
    },
  });
}
