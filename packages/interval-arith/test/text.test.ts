import { seededRandom } from "@ulpwise/tooling/doubles";
import { oracle, oracleParse } from "@ulpwise/tooling/mpfr";
import { describe, expect, test } from "vitest";
import * as decorated from "../src/decorated/index.ts";
import * as I from "../src/index.ts";
import { anyInterval, bounds, pick, show } from "./support/samples.ts";

const MAX = Number.MAX_VALUE;
const around = (lo, hi = lo) => [oracleParse(lo, "down") + 0, oracleParse(hi, "up") + 0];

function signalled(read, text) {
  const signals = [];
  return [String(read(text, (signal) => signals.push(signal))), ...signals];
}

describe("reading", () => {
  test.each([
    ["[1, 2]", [1, 2]],
    ["[ -1.E-1 ,.5 ]", around("-0.1", "0.5")],
    ["[0.1]", around("0.1")],
    ["[-0x1.3P-1, 2/3]", [-0.59375, 0.6666666666666667]],
    ["[-0, -0]", [0, 0]],
    ["[1,]", [1, Infinity]],
    ["[,]", [-Infinity, Infinity]],
    ["[-Infinity, +INF]", [-Infinity, Infinity]],
    ["[ Entire ]", [-Infinity, Infinity]],
    ["[]", [Infinity, -Infinity]],
    ["[EMPTY]", [Infinity, -Infinity]],
    ["3.56?1", around("3.55", "3.57")],
    ["3.56?1e2", [355, 357]],
    ["-10?", [-10.5, -9.5]],
    ["-10?U", [-10, -9.5]],
    ["2.5??d", [-Infinity, 2.5]],
    ["[1e999999999]", [MAX, Infinity]],
    ["[-1e-999999999, 0x1p-99999999999999999999]", [-5e-324, 5e-324]],
    ["[0e999999999]", [0, 0]],
    [`[1e${"9".repeat(400)}, 2e${"9".repeat(400)}]`, [MAX, Infinity]],
  ])("both grammars read %s", (text, expected) => {
    expect(bounds(I.parse(text))).toEqual(expected);
    expect(signalled(I.textToInterval, text)).toEqual([String(I.parse(text))]);
  });

  test.each([
    ["0.1", around("0.1")],
    ["-1/4", [-0.25, -0.25]],
    ["0x10", [16, 16]],
    ["<1, 2>", [1, 2]],
    ["1 ± 0.1", around("0.9", "1.1")],
    ["0.1+/-0.1", around("0", "0.2")],
    ["1e3 +- 5E-1", [999.5, 1000.5]],
    ["220 ± 5%", [209, 231]],
    ["-4.7e3 +/- 0.1 %", around("-4704.7", "-4695.3")],
    ["0 ± 5%", [0, 0]],
    ["1 ± ∞", [-Infinity, Infinity]],
    ["1 ± 1e-999999999", [1 - 2 ** -53, 1 + 2 ** -52]],
    ["1e-999999999 ± 1", [-1, 1 + 2 ** -52]],
    ["1e999999999 ± 1", [MAX, Infinity]],
    [" \t[−∞, −1e−1]\n", [-Infinity, -0.09999999999999999]],
    ["∅", [Infinity, -Infinity]],
  ])("only parse reads %j", (text, expected) => {
    expect(bounds(I.parse(text))).toEqual(expected);
    expect(signalled(I.textToInterval, text)).toEqual(["[empty]", "UndefinedOperation"]);
  });

  test.each([
    ["", /expected "\[" or a number at position 0/],
    ["[1, 2", /expected "\]" at position 5/],
    ["[1, 2)", /expected "\]" at position 5/],
    ["[1 2]", /expected "\]" at position 3/],
    ["<1, 2]", /expected ">" at position 5/],
    ["[nai]", /position 1/],
    ["[1/0]", /positive denominator at position 3/],
    ["1 ± -1", /radius without a minus sign at position 4/],
    ["[1, 2]_com", /no decoration on a bare interval at position 6/],
    ["1.5.2", /expected the end at position 3/],
  ])("%j is a syntax error", (text, message) => {
    expect(() => I.parse(text)).toThrow(SyntaxError);
    expect(() => I.parse(text)).toThrow(message);
    expect(I.tryParse(text)).toBeUndefined();
  });

  test.each([
    "[2, 1]",
    "[inf]",
    "[1, -inf]",
    "[1.0000000000000002, 1.0000000000000001]",
    "[1/3, 0x1.5555555555555555555p-2]",
    "[2e999999999, 1e999999999]",
    "[1e999999999, 0x1p999999999]",
    `[1e${"9".repeat(400)}, 1]`,
    `[1e${"9".repeat(400)}, 0x1p0]`,
  ])("%s has no members", (text) => {
    expect(() => I.parse(text)).toThrow(RangeError);
    expect(signalled(I.textToInterval, text)).toEqual(["[empty]", "UndefinedOperation"]);
  });

  test("bounds too vast to compare signal doubt", () => {
    const [, signal] = signalled(I.textToInterval, "[1e999999999, 0x1p3321928092]");
    expect(signal).toBe("PossiblyUndefinedOperation");
  });

  test("the limit is 100,000 characters", () => {
    expect(bounds(I.parse(`1.${"0".repeat(99_997)}1`))).toEqual([1, 1 + 2 ** -52]);
    expect(() => I.parse("1".repeat(100_001))).toThrow(/100001 characters; the limit is 100000/);
    expect(() => I.parse(0.1)).toThrow(/parse: text must be a string, got 0.1/);
  });

  test("numbers are enclosed as MPFR rounds them", () => {
    const random = seededRandom();
    const digits = () => String(BigInt(Math.floor(2 ** (random() * 90))));
    const faults = [];
    for (let i = 0; i < 1000; i++) {
      const [sign, p, q] = [pick(random, ["", "-"]), digits(), digits()];
      const power = Math.floor(random() * 740) - 380;
      const ratio = ["down", "up"].map((way) => oracle("div", [BigInt(sign + p), BigInt(q)], way));
      const ends = [-1n, 1n].map((side) => `${BigInt(sign + p) + side * BigInt(q)}e${power}`);
      const cases = [
        ...[`${sign}${p}.${q}e${power}`, `${sign}0x${p}.${q}p${3 * power}`].map((text) => [
          text,
          around(text),
        ]),
        [`${sign}${p}/${q}`, ratio],
        [`${sign}${p}?${q}e${power}`, around(...ends)],
        [`${sign}${p}00e${power - 2} ± ${q}e${power}`, around(...ends)],
      ];
      faults.push(...cases.filter(([text, [lo, hi]]) => show(I.parse(text)) !== show({ lo, hi })));
    }
    expect(faults.slice(0, 5)).toEqual([]);
  });

  test("fuzzed text gives a valid interval or a documented error", () => {
    const random = seededRandom();
    const seeds = [
      "[1.5e3, 0x2p99]_com",
      "3.56?12ue-7_def",
      "<-1/3, inf>",
      "1.5 ± 2e-9",
      '"[nai]"',
      "[ ]_trv",
      "[,7]",
    ];
    const tokens = [
      ...'[]<>,.?_/+-−±∞∅ 0019eExpud"\n\0é\ud800',
      "",
      "",
      "inf",
      "empty",
      "_dac",
      "e999999999999",
      "0x",
    ];
    const faults = [];
    let accepted = 0;
    for (let i = 0; i < 10_000; i++) {
      let text = pick(random, seeds);
      do {
        const at = Math.floor(random() * (text.length + 1));
        text = text.slice(0, at) + pick(random, tokens) + text.slice(at + pick(random, [0, 1, 1, 4]));
      } while (random() < 0.5);
      const library = pick(random, [I, decorated]);
      const [strict, signal] = signalled(library.textToInterval, text);
      try {
        const x = library.parse(text);
        accepted++;
        if (String(library.pos(x)) !== String(library.tryParse(text))) faults.push(text);
        if (!signal && strict !== String(x)) faults.push(text);
      } catch (error) {
        const documented = {
          SyntaxError: /^parse: expected .* at position \d+ of/,
          RangeError: /^parse: .* is not an interval/s,
        };
        const refused = signal === "UndefinedOperation" && library.tryParse(text) === undefined;
        if (!documented[error.name]?.test(error.message) || !refused) faults.push(`${text}: ${error}`);
      }
    }
    expect(faults.slice(0, 5)).toEqual([]);
    expect(accepted).toBeGreaterThan(300);
  });
});

describe("printing", () => {
  test.each([
    [I.interval(-0, 100), "[0, 100]"],
    [I.point(0.1), "[0.1, 0.10000000000000001]"],
    [I.parse("0.1"), "[0.09999999999999999, 0.10000000000000001]"],
    [I.PI, "[3.141592653589793, 3.1415926535897936]"],
    [I.interval(5e-324, 1e22), "[4e-324, 1e+22]"],
    [I.interval(-Infinity, -1.5), "[-inf, -1.5]"],
    [I.ENTIRE, "[entire]"],
    [I.EMPTY, "[empty]"],
  ])("String gives %s", (x, text) => {
    expect([String(x), I.format({ ...x })]).toEqual([text, text]);
  });

  test.each([
    [I.sin(I.point(0.1)), { digits: 6 }, "[0.0998334, 0.0998335]"],
    [I.interval(-999.9, 999.9), { digits: 3 }, "[-1e+3, 1e+3]"],
    [I.interval(1, 2), { digits: 30 }, "[1, 2]"],
    [I.interval(1, 2), { style: "mid-rad" }, "1.5 ± 0.5"],
    [I.interval(-300, -100), { style: "uncertain" }, "-200?100"],
    [I.PI, { style: "uncertain", digits: 5 }, "3.1415?1"],
    [I.interval(-(2 ** -40), 2 ** -40), { style: "mid-rad" }, "0 ± 9.1e-13"],
    [I.ZERO, { style: "uncertain" }, "0?0"],
    [I.interval(1, Infinity), { style: "mid-rad" }, "[1, inf]"],
  ])("format of %s with %j", (x, options, text) => {
    expect(I.format(x, options)).toBe(text);
  });

  test("never prints inward, nor by default more than an ulp outward", () => {
    const random = seededRandom();
    const faults = [];
    for (let i = 0; i < 3000; i++) {
      const x = anyInterval(random);
      const options = {
        digits: pick(random, [undefined, 1, 2, 6, 17, 40]),
        style: pick(random, ["inf-sup", "mid-rad", "uncertain"]),
      };
      if (!I.subset(x, I.parse(I.format(x, options)))) faults.push([x, options]);
      const read = I.textToInterval(String(x));
      if (!I.subset(x, read) || !I.subset(read, I.add(x, I.interval(-5e-324, 5e-324)))) faults.push(x);
    }
    expect(faults.slice(0, 5)).toEqual([]);
  });

  test("bad options are named", () => {
    expect(() => I.format(1, 6)).toThrow(/options must be an object, got 6/);
    expect(() => I.format(1, { digits: 0 })).toThrow(/digits must be an integer from 1 to 1000, got 0/);
    expect(() => I.format(1, { style: "hex" })).toThrow(/style must be .* got "hex"/);
    expect(() => I.format(1, { style: 3 })).toThrow(TypeError);
  });
});

test("bounds are ordered even when their exponents pass every double", () => {
  const vast = "9".repeat(400);
  for (const text of [`[1e${vast}, 0x1p-${vast}]`, `[1e${vast}, 0x1p${vast}]`, `[-1e-${vast}, -0x1p${vast}]`])
    expect(() => I.parse(text)).toThrow(/the lower bound exceeds the upper/);
  expect(String(I.textToInterval(`[0x1p-${vast}, 1e${vast}]`, expect.unreachable))).toBe("[0, inf]");
});
