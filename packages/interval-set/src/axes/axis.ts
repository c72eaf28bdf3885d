import { INFINITY, NEG_INFINITY } from "@ulpwise/infinitable";

/** A value as its domain stores it (a `Date` as its time), or one of the domain's two infinities. */
export type Key = unknown;

/**
 * A cut is a key and a side: the place just `BEFORE` or just `AFTER` that key. Every end of an interval,
 * open or closed, is a cut, so the algorithms compare cuts and never look at brackets. Infinite cuts are
 * `BEFORE`, and so are all cuts of a discrete domain, where "after 2" is written "before 3".
 */
export const BEFORE = 0;
export const AFTER = 1;

/** Gives the key that follows `key`, the `index`th one counted from `start`; `undefined` if the domain ends first. */
export type Stepper = (key: Key, start: Key, index: number) => Key | undefined;

/**
 * Moves a finite key by an amount, or for a `sign` of -1 by its negative. It throws if that leaves the domain.
 * An upper bound comes with the `lower` one of its piece.
 */
export type Mover = (key: Key, sign: 1 | -1, lower?: Key) => Key;

/** All that the algorithms know of a domain. `caller` and `argument` begin an error message. */
export interface Axis<T> {
  readonly name: string;
  /** Tells domains apart even through a proxy, which has another identity than the axis itself. */
  readonly id: symbol;
  /** Whether the user defined it. */
  readonly custom: boolean;
  /** Whether `<` and `===` order the keys, infinities included. */
  readonly native: boolean;
  readonly discrete: boolean;
  /** Whether keys may be bigints, which typed arrays hold in two parts. */
  readonly splits: boolean;
  /** Whether a word such as `inf` could be a value. */
  readonly textual: boolean;
  /** Whether it reads ISO 8601's `start/end`. */
  readonly temporal: boolean;
  /** The infinities that may be values of the type in PostgreSQL, and so are read as unbounded even if closed. */
  readonly infiniteValue?: RegExp;
  readonly bottom: Key;
  readonly top: Key;
  /** The width of nothing. */
  readonly zero: number | bigint;
  /** Whether widths are whole numbers, which must not be rounded. */
  readonly whole: boolean;
  order(a: Key, b: Key): number;
  /** The key of a finite bound. Anything else throws. */
  encode(value: unknown, caller: string, argument: string): Key;
  /** The key of a point to look up, or `undefined` for one that no set holds, such as NaN. */
  probe(value: unknown, caller: string, argument: string): Key | undefined;
  decode(key: Key): T;
  /** The neighbours of a finite key. In a continuous domain, the nearest that can be represented, if known. */
  next?(key: Key): Key;
  previous?(key: Key): Key;
  distance?(from: Key, to: Key): number | bigint;
  /** What `distance` lost by rounding, if it rounds. */
  distanceError?(from: Key, to: Key): number;
  /** How many values of a discrete domain lie from `from` up to, but not including, `to`. */
  count?(from: Key, to: Key): number | bigint;
  midpoint?(low: Key, high: Key): Key;
  negate?(key: Key): Key;
  stepper?(step: unknown, caller: string, argument: string): Stepper;
  /** Whether only rounding has carried the step from `from` to `to` past the `end` of a piece that begins at `start`. */
  overshootsByRounding?(start: Key, from: Key, to: Key, end: Key): boolean;
  mover?(amount: unknown, caller: string): Mover;
  format(key: Key): string;
  formatPostgres(key: Key): string;
  /** What the server rounds a key to, if it holds fewer digits. */
  storedByPostgres?(key: Key): bigint;
  /** `side` is the side of the cut that the bound makes. */
  parse?(text: string, caller: string, argument: string, side: number): Key;
  /** Present if `parse` rounds. Both functions take two texts that it read as the same key. */
  readonly rounding?: { compare(a: string, b: string): number; advice(a: string, b: string): string };
  toJson(key: Key): unknown;
  fromJson(json: unknown, caller: string, argument: string, side: number): Key;
}

type AxisParts<T> = Partial<Axis<T>> & Pick<Axis<T>, "name" | "encode">;

const identity = (key: Key): never => key as never;

function nativeOrder(a: Key, b: Key): number {
  return (a as number) < (b as number) ? -1 : a === b ? 0 : 1;
}

/** Fills in the defaults. Every axis has the same fields in the same order, so V8 sees one shape. */
export function defineAxis<T>(parts: AxisParts<T>): Axis<T> {
  const native = parts.order === undefined;
  const format = parts.format ?? String;
  return {
    name: parts.name,
    id: Symbol(parts.name),
    custom: parts.custom ?? false,
    native,
    discrete: parts.discrete ?? false,
    splits: parts.splits ?? false,
    textual: !native,
    temporal: parts.temporal ?? false,
    infiniteValue: parts.infiniteValue,
    bottom: native ? -Infinity : NEG_INFINITY,
    top: native ? Infinity : INFINITY,
    zero: parts.zero ?? 0,
    whole: parts.whole ?? false,
    order: parts.order ?? nativeOrder,
    encode: parts.encode,
    probe: parts.probe ?? parts.encode,
    decode: parts.decode ?? identity,
    next: parts.next,
    previous: parts.previous,
    distance: parts.distance,
    distanceError: parts.distanceError,
    count: parts.count,
    midpoint: parts.midpoint,
    negate: parts.negate,
    stepper: parts.stepper,
    overshootsByRounding: parts.overshootsByRounding,
    mover: parts.mover,
    format,
    formatPostgres: parts.formatPostgres ?? format,
    storedByPostgres: parts.storedByPostgres,
    parse: parts.parse,
    rounding: parts.rounding,
    toJson: parts.toJson ?? identity,
    fromJson: parts.fromJson ?? parts.encode,
  };
}

/** Whether the first cut lies strictly before the second. */
export function precedes(axis: Axis<unknown>, a: Key, aSide: number, b: Key, bSide: number): boolean {
  if (axis.native) return aSide < bSide ? (a as number) <= (b as number) : (a as number) < (b as number);
  return (axis.order(a, b) || aSide - bSide) < 0;
}

/** The key for either spelling of an infinity, the symbol or the number; `undefined` for anything else. */
export function infiniteKey(axis: Axis<unknown>, value: unknown): Key | undefined {
  if (typeof value === "number")
    return value === Infinity ? axis.top : value === -Infinity ? axis.bottom : undefined;
  return value === INFINITY ? axis.top : value === NEG_INFINITY ? axis.bottom : undefined;
}

/** The key of a point to look up, or `undefined` if no set holds it. */
export function pointKey(
  axis: Axis<unknown>,
  point: unknown,
  caller: string,
  argument: string,
): Key | undefined {
  return infiniteKey(axis, point) === undefined ? axis.probe(point, caller, argument) : undefined;
}

/** Whether the key stands for a value. */
export function isBounded(axis: Axis<unknown>, key: Key): boolean {
  return key !== axis.bottom && key !== axis.top;
}

/** Throws for an operation that the domain cannot do. */
export function unsupported(axis: Axis<unknown>, caller: string, need: string): never {
  throw new TypeError(`${caller}: needs a domain with ${need}, got ${axis.name}`);
}
