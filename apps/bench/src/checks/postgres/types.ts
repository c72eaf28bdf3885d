import { bigints, type Domain, dates, days, instants, integers, reals, strings } from "@ulpwise/interval-set";
import { awkwardDouble, type Random } from "@ulpwise/tooling/doubles";

/** A PostgreSQL range type and the domain that matches it. */
export interface RangeType<T = unknown> {
  readonly range: string;
  readonly subtype: string;
  readonly domain: Domain<T>;
  /** The session's `TimeZone`. */
  readonly zone?: string;
  /** Whether the server prints exactly what `toPostgres` does. If not, it prints the same set differently. */
  readonly sameBytes: boolean;
  draw(random: Random): T;
  /** Text that the server reads as the value, written without the library. `String` by default. */
  literal?(value: T): string;
}

/** What a part of the check found. */
export interface Tally {
  comparisons: number;
  readonly faults: string[];
}

/** The types that are not built in. */
export const CREATE_TYPES = `
  create type float8range as range (subtype = float8);
  create type textrange as range (subtype = text, collation = "C");`;

export const pick = <T>(random: Random, items: readonly T[]): T => items[Math.floor(random() * items.length)];

function whole(random: Random, edge: bigint): bigint {
  const offset = BigInt(Math.floor(random() * 6));
  return pick(random, [offset - 3n, offset, edge - offset, offset - edge]);
}

function double(random: Random): number {
  const x = awkwardDouble(random);
  return Number.isFinite(x) ? x + 0 : 0.1;
}

/** From 4700 BC to the last Date, with weight on the years around 1 and on local mean time. */
function instant(random: Random): Date {
  const [from, to] = pick(random, [
    [1.6e12, 1.8e12],
    [-4e12, 1e11],
    [-6.22e13, -6.21e13],
    [-2.1e14, 3e14],
    [8.63e15, 8.64e15],
  ]);
  const unit = pick(random, [1, 10, 1000, 86_400_000]);
  return new Date(Math.floor((from + random() * (to - from)) / unit) * unit);
}

function timestamp(date: Date): string {
  const year = date.getUTCFullYear();
  const day = `${String(year > 0 ? year : 1 - year).padStart(4, "0")}-${date.getUTCMonth() + 1}-${date.getUTCDate()}`;
  return `${day} ${date.toISOString().split("T")[1]}${year > 0 ? "" : " BC"}`;
}

// No character from U+E000 to U+FFFF: beside an emoji, UTF-8 and UTF-16 order those differently.
const SCRAPS = [..."ab,\"'\\()[]{} \t\n\v\f\r\u00a0\u0085é∪∅∞-+😀", "inf", "infinity", "empty", "NULL"];
const word = (random: Random): string =>
  Array.from({ length: Math.floor(random() * 4) }, () => pick(random, SCRAPS)).join("");

export const ZONES = [
  "UTC",
  "America/New_York",
  "Asia/Kathmandu",
  "Africa/Monrovia",
  "Australia/Lord_Howe",
  "Pacific/Kiritimati",
];
const asDates = { domain: dates, draw: instant, literal: timestamp };
const asInstants = {
  domain: instants,
  draw: (random: Random) =>
    BigInt(instant(random).getTime()) * 1_000_000n + pick(random, [0n, 1000n, 999_000n]),
  literal(nanoseconds: bigint) {
    const rest = ((nanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
    const date = new Date(Number((nanoseconds - rest) / 1_000_000n));
    return timestamp(date).replace("Z", `${String(rest / 1000n).padStart(3, "0")}Z`);
  },
};

export const RANGE_TYPES: readonly RangeType[] = [
  {
    range: "int4range",
    subtype: "int4",
    domain: integers,
    sameBytes: true,
    draw: (random) => Number(whole(random, 2n ** 31n - 2n)),
  },
  {
    range: "int8range",
    subtype: "int8",
    domain: integers,
    sameBytes: true,
    draw: (random) => Number(whole(random, 2n ** 53n - 1n)),
  },
  {
    range: "int8range",
    subtype: "int8",
    domain: bigints,
    sameBytes: true,
    draw: (random) => whole(random, pick(random, [2n ** 53n + 2n, 2n ** 63n - 2n])),
  },
  { range: "numrange", subtype: "numeric", domain: reals, sameBytes: true, draw: double },
  { range: "float8range", subtype: "float8", domain: reals, sameBytes: false, draw: double },
  { range: "textrange", subtype: "text", domain: strings, sameBytes: true, draw: word },
  { range: "tsrange", subtype: "timestamp", sameBytes: false, ...asDates },
  ...ZONES.map((zone) => ({
    range: "tstzrange",
    subtype: "timestamptz",
    zone,
    sameBytes: zone === "UTC",
    ...asDates,
  })),
  ...ZONES.slice(0, 4).map((zone) => ({
    range: "tstzrange",
    subtype: "timestamptz",
    zone,
    sameBytes: zone === "UTC",
    ...asInstants,
  })),
  {
    range: "daterange",
    subtype: "date",
    domain: days,
    zone: "Pacific/Kiritimati",
    sameBytes: true,
    draw: (random) => instant(random).toJSON().split("T")[0],
    literal: (day: string) => timestamp(new Date(day)),
  },
];
