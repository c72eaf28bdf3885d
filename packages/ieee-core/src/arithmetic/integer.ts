import { checkNumber, checkType, outOfRange } from "@ulpwise/tooling/checks";

/**
 * The nearest integer, with halves away from zero (`Math.round` sends them toward +∞).
 *
 * @example
 * ```ts
 * [2.5, -2.5, 2.4].map(roundTiesToAway); // => [3, -3, 2]
 * ```
 */
export function roundTiesToAway(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

/**
 * The nearest integer, with halves to the even neighbour. This is also called banker's rounding.
 *
 * @example
 * ```ts
 * [0.5, 1.5, 2.5].map(roundTiesToEven); // => [0, 2, 2]
 * ```
 */
export function roundTiesToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 ? 2 * Math.round(x / 2) : rounded;
}

/**
 * The part of `x` after the point, exactly and with the sign of `x`: `x - Math.trunc(x)`. An infinity gives NaN.
 *
 * @example
 * ```ts
 * fract(-2.75); // => -0.75
 * ```
 */
export function fract(x: number): number {
  return x - Math.trunc(x);
}

/** A signed or unsigned integer type, by its width in bits. */
export type IntegerType = "u8" | "i8" | "u16" | "i16" | "u32" | "i32" | "u64" | "i64";

/** The least value of each type, and the first that is too large. */
const RANGES: Readonly<Record<IntegerType, readonly [number, number]>> = {
  u8: [0, 0x100],
  i8: [-0x80, 0x80],
  u16: [0, 0x10000],
  i16: [-0x8000, 0x8000],
  u32: [0, 0x100000000],
  i32: [-0x80000000, 0x80000000],
  u64: [0, 0x10000000000000000],
  i64: [-0x8000000000000000, 0x8000000000000000],
};

/**
 * Drops the fraction of `x`, and checks that the rest fits an integer type. The 64-bit types give a bigint.
 *
 * @throws `RangeError` if it does not fit or the type is unknown; `TypeError` if `x` is not a number.
 * @example
 * ```ts
 * toInteger(255.9, "u8"); // => 255
 * toInteger(-1e18, "i64"); // => -1000000000000000000n
 * toInteger(256, "u8"); // throws RangeError
 * ```
 */
export function toInteger<Type extends IntegerType>(
  x: number,
  type: Type,
): Type extends "u64" | "i64" ? bigint : number;
export function toInteger(x: number, type: IntegerType): number | bigint {
  checkNumber("toInteger", "x", x);
  checkType("toInteger", "type", type, "string");
  if (!Object.hasOwn(RANGES, type)) {
    throw outOfRange("toInteger", "type", `one of ${Object.keys(RANGES).join(", ")}`, type);
  }
  const [least, end] = RANGES[type];
  // Adding zero turns -0 into 0.
  const integer = Math.trunc(x) + 0;
  if (!(integer >= least && integer < end))
    throw new RangeError(`toInteger: x must fit in ${type}, got ${x}`);
  return type === "u64" || type === "i64" ? BigInt(integer) : integer;
}
