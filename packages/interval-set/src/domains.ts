import { bigintAxis } from "./axes/bigints.ts";
import { dateAxis } from "./axes/dates.ts";
import { dayAxis } from "./axes/days.ts";
import { instantAxis } from "./axes/instants.ts";
import { integerAxis } from "./axes/integers.ts";
import { realAxis } from "./axes/reals.ts";
import { stringAxis } from "./axes/strings.ts";
import { createDomain, type Domain } from "./domain.ts";
import type { DayInput, InstantInput } from "./types.ts";

/**
 * The real line, with finite numbers as bounds. It is continuous, and -0 is 0.
 * @example
 * ```ts
 * String(reals.atLeast(1).difference(reals.closed(5, 7))); // => "[1, 5) ∪ (7, +∞)"
 * ```
 */
export const reals: Domain<number> = /* @__PURE__ */ createDomain(/* @__PURE__ */ realAxis());

/**
 * The integers, with safe integers as bounds. It is discrete: nothing lies between 2 and 3.
 * @example
 * ```ts
 * String(integers.closed(1, 2).union(integers.closed(3, 4))); // => "[1, 4]"
 * ```
 */
export const integers: Domain<number> = /* @__PURE__ */ createDomain(/* @__PURE__ */ integerAxis());

/**
 * The integers, with bigints of any size as bounds. It is discrete.
 * @example
 * ```ts
 * bigints.closed(1n, 2n ** 64n).count(); // => 18446744073709551616n
 * ```
 */
export const bigints: Domain<bigint> = /* @__PURE__ */ createDomain(/* @__PURE__ */ bigintAxis());

/**
 * Moments in time to the millisecond, with valid `Date`s as bounds, which are copied. It is continuous. For
 * calendar days use {@link days}, and for PostgreSQL's microseconds {@link instants}.
 * @example
 * ```ts
 * const meeting = dates.closedOpen(new Date("2025-03-04T09:00Z"), new Date("2025-03-04T10:00Z"));
 * meeting.width(); // => 3600000
 * ```
 */
export const dates: Domain<Date> = /* @__PURE__ */ createDomain(/* @__PURE__ */ dateAxis());

/**
 * Calendar days, in no time zone: PostgreSQL's `daterange`. It is discrete. Bounds come out as `"2025-03-04"`, and
 * go in as that or as a `Temporal.PlainDate`. A `Date` is refused, since its day depends on the time zone.
 * @example
 * ```ts
 * const holiday = days.closed("2025-07-28", "2025-08-03");
 * holiday.count(); // => 7
 * holiday.toPostgres(); // => "[2025-07-28,2025-08-04)"
 * days.point("2025-02-29"); // throws RangeError
 * ```
 */
export const days: Domain<string, DayInput> = /* @__PURE__ */ createDomain(/* @__PURE__ */ dayAxis());

/**
 * Moments in time to the nanosecond: PostgreSQL's `tstzrange`. It is continuous. Bounds come out as bigint
 * nanoseconds since 1970, and go in as that, ISO text, a `Date` or a `Temporal.Instant`. A time needs its offset.
 * @example
 * ```ts
 * const call = instants.closedOpen("2025-03-04T10:00+01:00", new Date("2025-03-04T09:30Z"));
 * String(call); // => "[2025-03-04T09:00:00Z, 2025-03-04T09:30:00Z)"
 * call.width(); // => 1800000000000n
 * ```
 */
export const instants: Domain<bigint, InstantInput> = /* @__PURE__ */ createDomain(
  /* @__PURE__ */ instantAxis(),
);

/**
 * Strings, in the order of their UTF-16 code units, as `<` compares them. It is continuous.
 * @example
 * ```ts
 * strings.closedOpen("a", "n").has("mango"); // => true
 * ```
 */
export const strings: Domain<string> = /* @__PURE__ */ createDomain(/* @__PURE__ */ stringAxis());
