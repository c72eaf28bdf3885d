import { readFileSync } from "node:fs";
import { awkwardDouble, seededRandom } from "@ulpwise/tooling/doubles";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { bigints, dates, days, instants, integers, reals, strings } from "../src/index.ts";

const DOMAINS = { reals, integers, bigints, dates, days, instants, strings };

function survives(domain, x) {
  const copies = [
    domain.parse(String(x)),
    domain.parse(x.toPostgres()),
    domain.fromJSON(JSON.parse(JSON.stringify(x))),
  ];
  return copies.every((copy) => copy.equals(x));
}

const stored = ["sets", "calendar-sets"].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8")),
);
it.each(stored)("reads and writes the stored forms of $text", ({ domain, text, postgres, json }) => {
  const { parse, fromJSON } = DOMAINS[domain];
  for (const set of [parse(text), parse(postgres), fromJSON(json)]) {
    expect([String(set), set.toPostgres(), set.toJSON()]).toEqual([text, postgres, json]);
  }
});

it("writes an interval as a range", () => {
  const intervals = [
    integers.closed(1, 5),
    integers.empty(),
    integers.all(),
    integers.atMost(3),
    reals.openClosed(0.5, 2),
  ];
  expect(intervals.map((x) => x.toPostgres())).toEqual(["[1,6)", "empty", "(,)", "(,4)", "(0.5,2]"]);
});

describe("parse", () => {
  it.each([
    ["]1, 5[", "(1, 5)"],
    ["[1,2[∪]2,3]", "[1, 2) ∪ (2, 3]"],
    ["\u00a0 ( −INF , −1E3 ] u [ +.5,∞ )\n", "(-∞, -1000] ∪ [0.5, +∞)"],
    ["[3,4] | [1,3)", "[1, 4]"],
    ["[,]", "(-∞, +∞)"],
    ["[ ,5]", "(-∞, 5]"],
    [" EMPTY ", "∅"],
    ["{ }", "∅"],
    ["{ empty , [1,1) ,[2.50,3] }", "[2.5, 3]"],
    ['["1",\\2"0")', "[1, 20)"],
    ["[1e-999999999,1]", "[0, 1]"],
  ])("reads %j", (text, expected) => {
    expect(String(reals.parse(text))).toBe(expected);
  });

  it.each([
    ["", 0],
    ["1", 0],
    ["[1", 2],
    ["[1]", 2],
    ["[1,2", 4],
    ["[1,2,3]", 4],
    ["[1,2]x", 5],
    ["[1,2] ∪", 7],
    ["[1,2],[3,4]", 5],
    ["{[1,2]", 6],
    ["{[1,2],}", 7],
    ["{{[1,2]}}", 1],
    ["{}{}", 2],
    ['["1,2]', 6],
    ["[1,2\\", 5],
    ["[1, 0x10]", 4],
    ['["",1]', 1],
    ["[1 2,3]", 1],
    ["emptyish", 5],
  ])("refuses %j at position %i", (text, position) => {
    expect(() => reals.parse(text)).toThrow(SyntaxError);
    expect(() => reals.parse(text)).toThrow(new RegExp(`position ${position}\\b`));
    expect(reals.tryParse(text)).toBeUndefined();
  });

  it.each(["[2,1]", "[1,inf]", "[NaN,1]", "[0,1e999999999)"])("refuses the bounds of %s", (text) => {
    expect(() => reals.parse(text)).toThrow(RangeError);
    expect(reals.tryParse(text)).toBeUndefined();
  });

  it("reads the infinite values of a numrange as unbounded", () => {
    expect(String(reals.parse("[-Infinity,0)"))).toBe("(-∞, 0)");
    expect(String(reals.parse("{[-Infinity,-1],[1,Infinity]}"))).toBe("(-∞, -1] ∪ [1, +∞)");
  });

  it.each([
    [dates, '["2025-01-01 10:00:00.0001+00","2025-01-01 10:00:00.0009+00")', /range .* use instants/],
    [dates, '["2025-01-01 10:00:00.0001+00","2025-01-01 11:00:00.0009+01"]', /range .* use instants/],
    [dates, "2025-01-01T10:00:00Z/2025-01-01T10:00:00.0009", /range .* use instants/],
    [dates, "{(,2025-01-01 10:00:00.0001),[2025-01-01 10:00:00.0002,)}", /gap .* use instants/],
    [reals, "[9007199254740992,9007199254740993)", /range .* Use bigints$/],
    [reals, "[9007199254740993,9007199254740992]", /range/],
    [reals, "(0,1e-400)", /range .* decimal type/],
    [reals, "[0.10000000000000001,1) ∪ [-5,-4] ∪ [0,0.1)", /position 0: .* gap/],
  ])("refuses to round a piece or a gap away: %#", (domain, text, message) => {
    expect(() => domain.parse(text)).toThrow(RangeError);
    expect(() => domain.parse(text)).toThrow(message);
  });

  it("rounds where nothing is lost but digits", () => {
    const texts = [
      "[1.0,10e-1]",
      "[-0,0.00)",
      "[0,0.10000000000000001) ∪ [0.1,1)",
      "[0,9] ∪ [1,2) ∪ [2.00000000000000001,3)",
    ];
    expect(texts.map((text) => String(reals.parse(text)))).toEqual(["[1, 1]", "∅", "[0, 1)", "[0, 9]"]);
    expect(dates.parse("[2025-01-01 10:00:00.00010,2025-01-01 11:00:00.0001+01]").count()).toBe(1);
  });

  it("has limits", () => {
    expect(() => reals.parse(" ".repeat(100_000_001))).toThrow(/the limit is 100000000/);
    expect(() => bigints.parse(`[0,${"9".repeat(150_001)}]`)).toThrow(/at most 150000/);
    expect(() => bigints.parse("[0,1e999999999]")).toThrow(RangeError);
    expect(() => reals.parse(`[0,${"9".repeat(140_000)}x]`)).toThrow(SyntaxError);
    expect(() => reals.parse(null)).toThrow(TypeError);
  });

  it("answers mangled text with a set that survives, or a clear error", () => {
    const random = seededRandom();
    const pick = (items) => items[Math.floor(random() * items.length)];
    const scraps = [...'[](){},"\\ ∪∅∞-−+.e019:TZ', "", "", "inf", "empty", " BC"];
    let accepted = 0;
    for (let round = 0; round < 20_000; round++) {
      const sample = pick(stored);
      let text = pick([sample.text, sample.postgres]);
      for (let edits = 1 + Math.floor(random() * 3); edits > 0; edits--) {
        const at = Math.floor(random() * (text.length + 1));
        text = text.slice(0, at) + pick(scraps) + text.slice(at + Math.floor(random() * 3));
      }
      const domain = DOMAINS[sample.domain];
      let set: unknown;
      try {
        set = domain.parse(text);
      } catch (error) {
        if (
          !(error instanceof SyntaxError || error instanceof RangeError) ||
          !/^parse: .*position \d/.test(error.message)
        )
          throw error;
        continue;
      }
      accepted++;
      if (!survives(domain, set)) expect.fail(text);
    }
    expect(accepted).toBeGreaterThan(1000);
  });
});

it("keeps every double", () => {
  const random = seededRandom();
  const doubles = Array.from({ length: 3000 }, () => awkwardDouble(random)).filter(Number.isFinite);
  const set = reals.set(doubles.map(reals.point));
  expect(survives(reals, set)).toBe(true);
  expect(set.toPostgres()).not.toMatch(/e/);
});

describe("strings", () => {
  it("survive whatever they hold", () => {
    const scrap = fc.constantFrom(...'[](){},"\\ \t\n\u00a0∪∅∞-+a\0😀', "inf", "empty", "\ud800");
    const bound = fc.string({ unit: scrap, maxLength: 4 });
    const maker = fc.constantFrom("closed", "open", "closedOpen", "openClosed");
    fc.assert(
      fc.property(bound, bound, maker, (a, b, name) => {
        const interval = strings[name](...[a, b].sort());
        const { lower, upper } = strings.parse(String(strings.point(a))).hull();
        return (
          lower === a &&
          upper === a &&
          survives(strings, interval) &&
          survives(strings, interval.complement())
        );
      }),
      { numRuns: 3000 },
    );
  });

  it("take a bare inf as a word in PostgreSQL's text, and as infinity beside a space", () => {
    expect(strings.parse("[a,inf)").hull()).toEqual(strings.closedOpen("a", "inf"));
    expect(strings.parse("[a, inf)").hull()).toEqual(strings.atLeast("a"));
    expect(strings.parse('[ a b\\  , "z" )').hull()).toEqual(strings.closedOpen("a b ", "z"));
  });
});

describe("dates", () => {
  afterEach(() => vi.unstubAllEnvs());
  const instant = (text) => dates.parse(`["${text}",)`).hull().lower.toISOString();

  it.each([
    ["2024-03-01 09:30:00+05:30", "2024-03-01T04:00:00.000Z"],
    ["2024-03-01 09:30:00.5-08", "2024-03-01T17:30:00.500Z"],
    ["1900-01-01 00:00:00-00:44:30", "1900-01-01T00:44:30.000Z"],
    ["1969-12-31 23:59:59.999999+00", "1969-12-31T23:59:59.999Z"],
    ["2024-03-01t09:30−0100", "2024-03-01T10:30:00.000Z"],
    ["2024-02-29T24:00z", "2024-03-01T00:00:00.000Z"],
    ["0099-01-01", "0099-01-01T00:00:00.000Z"],
    ["0001-02-29 00:00:00+00 BC", "0000-02-29T00:00:00.000Z"],
    ["275760-09-13 02:00:00+02", "+275760-09-13T00:00:00.000Z"],
  ])("reads %s", (text, expected) => {
    expect(instant(text)).toBe(expected);
  });

  it.each(["Asia/Kolkata", "America/New_York"])("reads text without an offset as UTC in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    expect(new Date(0).getTimezoneOffset()).not.toBe(0);
    expect(["2024-03-10", "2024-03-10 02:30:00"].map(instant)).toEqual([
      "2024-03-10T00:00:00.000Z",
      "2024-03-10T02:30:00.000Z",
    ]);
    expect(dates.atLeast(new Date(0)).toPostgres()).toBe('["1970-01-01 00:00:00+00",)');
  });

  it("reads infinity as unbounded, whatever its bracket", () => {
    expect(String(dates.parse("[-infinity,infinity]"))).toBe("(-∞, +∞)");
    expect(String(dates.parse("[infinity,infinity]"))).toBe("∅");
  });

  it("refuses dates that do not exist or could mean several things", () => {
    for (const text of [
      "2023-02-29",
      "2024-13-01",
      "2024-01-00",
      "2024-01-01 24:01",
      "2024-01-01 10:60",
      "2024-01-01 10:00+24",
      "0000-01-01 BC",
      "275760-09-14",
    ]) {
      expect(() => instant(text)).toThrow(RangeError);
    }
    for (const text of ["03/01/2024", "March 1, 2024", "2024", "2024-03-01 09:00 EST"])
      expect(() => instant(text)).toThrow(SyntaxError);
  });

  it("keeps every Date", () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => survives(dates, dates.point(date))),
      { numRuns: 2000 },
    );
  });
});

it("refuses damaged JSON, and names the place", () => {
  const piece = { lower: 1, upper: 2, lowerClosed: true, upperClosed: false };
  expect(() => reals.fromJSON(JSON.stringify([piece]))).toThrow(/already parsed/);
  expect(() => reals.fromJSON([piece, null])).toThrow(/json\[1\] must be an object/);
  for (const field of Object.keys(piece)) {
    expect(() => reals.fromJSON([{ ...piece, [field]: undefined }])).toThrow(`json[0].${field} must be`);
  }
  expect(() => reals.fromJSON([{ ...piece, lower: 3 }])).toThrow(RangeError);
  expect(() => reals.fromJSON([{ ...piece, lower: null }])).toThrow(RangeError);
  for (const domain of [bigints, dates, strings]) expect(() => domain.fromJSON([piece])).toThrow(TypeError);
});
