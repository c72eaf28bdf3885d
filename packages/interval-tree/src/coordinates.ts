import { compare as compareNumbers } from "@ulpwise/ordered-float";
import type { QueryBound } from "./types.ts";

/** A kind of coordinate, and its map to the numeric keys that a static tree holds. */
export interface Kind<C> {
  /** As the JSON form has it. "custom" is any kind that a `compare` option defines. */
  readonly name: "number" | "Date" | "bigint" | "custom";
  accepts(value: unknown): boolean;
  /** Negative if `a` comes first. NaN for an invalid `Date`. */
  compare(a: C, b: C): number;
  distance?(from: C, to: C): number | bigint;
  /** A number that compares with the key of each stored coordinate as `coordinate` does with that one. */
  key(coordinate: C): number;
  /** The stored coordinate that has this key. */
  coordinate(key: number): C;
  /** The distinct stored coordinates, ascending, where keys are ranks among them. Open ends are not in it. */
  readonly dictionary?: ArrayLike<C>;
  /** The tree holds no finite bound, so each call may bring any built-in kind. */
  readonly isUnsettled?: boolean;
}

/** Whether a bound is `±Infinity`, which every built-in kind takes, and which is its own key. */
export function isOpenEnd(value: unknown): value is number {
  return value === Infinity || value === -Infinity;
}

/** Doubles, which are their own keys. */
export const NUMBERS: Kind<number> = {
  name: "number",
  accepts: (value) => typeof value === "number",
  compare: compareNumbers,
  distance: (from, to) => to - from,
  key: (x) => x,
  coordinate: (x) => x,
};

const isDate = (value: unknown): value is Date => typeof (value as Date | undefined)?.getTime === "function";
const timeOf = (date: Date | number): number => (typeof date === "number" ? date : date.getTime());

/** `Date`s, from any realm, by their time. */
export const DATES: Kind<Date | number> = {
  name: "Date",
  accepts: (value) => isDate(value) || isOpenEnd(value),
  compare: (a, b) => (timeOf(a) === timeOf(b) ? 0 : timeOf(a) - timeOf(b)),
  distance: (from, to) => timeOf(to) - timeOf(from),
  key: timeOf,
  coordinate: (time) => (isOpenEnd(time) ? time : new Date(time)),
};

// A huge `bigint` must not round onto an open end.
function roundedKey(x: unknown): number {
  return isOpenEnd(x) ? x : Math.max(-Number.MAX_VALUE, Math.min(Number(x), Number.MAX_VALUE));
}

/** `bigint`s. These keys serve while every stored one is a safe integer: a query may round, but not onto one. */
export const BIGINTS: Kind<bigint | number> = {
  name: "bigint",
  accepts: (value) => typeof value === "bigint" || isOpenEnd(value),
  compare: (a, b) => (a < b ? -1 : +(a > b)),
  distance: (from, to) => (typeof from === "bigint" && typeof to === "bigint" ? to - from : Infinity),
  key: roundedKey,
  coordinate: (key) => (isOpenEnd(key) ? key : BigInt(key)),
};

/** The kinds that need no `compare`. A buffer names its kind by the position here. */
export const BUILT_IN: readonly Kind<unknown>[] = [NUMBERS, DATES, BIGINTS];

/** The kind of a tree without a finite bound. `kind` still gives its name, and the type of a length of zero. */
export function unsettled<C>(kind: Kind<unknown> = NUMBERS): Kind<C> {
  return { ...kind, key: roundedKey, isUnsettled: true } as Kind<C>;
}

/** `kind.key(coordinate)`, without the call for numbers, which would box a double once other kinds are in use. */
export function keyOf<C>(kind: Kind<C>, coordinate: QueryBound<C>): number {
  return kind === NUMBERS ? (coordinate as number) : kind.key(coordinate as C);
}

/** A coordinate to keep for later. A `Date` is copied, since a loop often steps one along with `setDate`. */
export function kept<C>(coordinate: C, isCustom: boolean): C {
  return !isCustom && isDate(coordinate) ? (new Date(coordinate.getTime()) as C) : coordinate;
}
