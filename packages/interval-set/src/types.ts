/** A width or a count: a number, or in `bigints` and `instants` a bigint. It is the number `Infinity` when unbounded. */
export type Measure<T> = T extends bigint ? bigint | number : number;

/**
 * A length of time in whole units, such as `{ hours: 1, minutes: 30 }` or a `Temporal.Duration`. `days` takes the
 * units from years to days; `dates` and `instants` take those from hours down.
 */
export interface Duration {
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly milliseconds?: number;
  readonly microseconds?: number;
  readonly nanoseconds?: number;
}

/** How far to step or move: a {@link Measure} in the domain's own unit or, in a domain of time, a {@link Duration}. */
export type Amount<T> = Measure<T> | (T extends string | bigint | Date ? Duration : never);

/** A day as `days` takes it: text such as `"2025-03-04"`, or a `Temporal.PlainDate`. */
export type DayInput =
  | string
  | { readonly year: number; readonly month: number; readonly day: number; readonly calendarId: string };

/** A moment as `instants` takes it: nanoseconds since 1970, ISO text, a `Date`, or a Temporal `Instant` or `ZonedDateTime`. */
export type InstantInput = bigint | string | Date | { readonly epochNanoseconds: bigint };

/** A point to look up: a value of the domain or, in `days` and `instants`, any other form that they take. */
export type Point<T> =
  T | (T extends bigint ? InstantInput : T extends string ? Exclude<DayInput, string> : never);

/** How `domain` handles your type. The functions must be pure, and the values must not change. */
export interface DomainOptions<T> {
  /** A total order: negative, zero or positive. */
  compare(a: T, b: T): number;
  /** The next greater value, or `undefined` after the last. With `previous`, it makes the domain discrete. */
  next?(value: T): T | undefined;
  /** The next smaller value, or `undefined` before the first. */
  previous?(value: T): T | undefined;
  /** How far `to` lies above `from`, for `width` and `nearest`. */
  distance?(from: T, to: T): Measure<T>;
  /** Reads a bound. It throws or returns `undefined` for bad text. */
  parse?(text: string): T | undefined;
  /** Writes a bound, which is quoted where needed. `String` by default. */
  format?(value: T): string;
  /** What error messages call the domain. */
  readonly name?: string;
}

/** One piece in the JSON form, which is an array of these. An unbounded end is `null` and not closed. */
export interface IntervalJSON {
  readonly lower: unknown;
  readonly upper: unknown;
  readonly lowerClosed: boolean;
  readonly upperClosed: boolean;
  /** Marks bounds of your own type, such as a class, that JSON changes and only the domain's `parse` can restore. */
  readonly needsParse?: true;
}

/** The JSON form of an `IntervalMap`. An entry has a `type` if its value is a bigint, a `Date`, a `Set` or the like. */
export interface IntervalMapJSON {
  readonly format: "ulpwise/interval-map";
  readonly version: 1;
  readonly domain: string;
  readonly entries: (IntervalJSON & { readonly value: unknown; readonly type?: string })[];
}
