import { describe, expect, test } from "vitest";
import * as f32 from "../src/f32/index.ts";
import * as f64 from "../src/index.ts";
import { expectAgreement, FORMATS, times } from "./formats.ts";

test("the entries export the same names, reductions and narrowing aside", () => {
  const only = (a, b) =>
    Object.keys(a)
      .filter((name) => !(name in b))
      .sort();
  expect(only(f64, f32)).toEqual(
    ["dot", "sum", "sumAbs", "sumSquare"].flatMap((name) => [name, `${name}Rounded`]).sort(),
  );
  expect(only(f32, f64)).toEqual(["fromNumber", "fromNumberRounded"]);
});

test("known encodings", () => {
  expect([f64.toBits(12.5), f32.toBits(12.5), f32.toBits(-0)]).toEqual([
    0x4029000000000000n,
    0x41480000,
    0x80000000,
  ]);
  expect(f64.toBytes(12.5, "be")).toEqual(Uint8Array.of(0x40, 0x29, 0, 0, 0, 0, 0, 0));
  expect(f32.toBytes(12.5, "le")).toEqual(Uint8Array.of(0, 0, 0x48, 0x41));
  expect(f64.toBytes(0.1, "native")).toEqual(new Uint8Array(Float64Array.of(0.1).buffer));
  expect(f32.integerDecode(2)).toEqual({ mantissa: 2 ** 23, exponent: -22, sign: 1 });
  expect(f32.integerDecode(-2)).toEqual({ mantissa: 2 ** 23, exponent: -22, sign: -1 });
  expect(f32.integerDecode(Infinity)).toEqual({ mantissa: 2 ** 23, exponent: 105, sign: 1 });
  expect(f64.integerDecode(-Infinity)).toEqual({ mantissa: 2 ** 52, exponent: 972, sign: -1 });
  expect([f64.nanBits(), f32.nanBits()]).toEqual([0x7ff8000000000000n, 0x7fc00000]);
  expect(f64.nanBits({ payload: 5, signaling: true, negative: true })).toBe(0xfff0000000000005n);
  expect(f32.decodeBits(0xc1480000)).toEqual({
    kind: "normal",
    negative: true,
    biasedExponent: 130,
    fraction: 0x480000,
    signaling: false,
    payload: 0,
  });
  expect(f64.classify(1e-308)).toBe("subnormal");
});

test("patterns that do not fit are refused", () => {
  for (const bits of [-1n, 1n << 64n]) expect(() => f64.fromBits(bits)).toThrow(RangeError);
  for (const bits of [-1, 2 ** 32, 0.5]) expect(() => f32.fromBits(bits)).toThrow(RangeError);
  expect(() => f64.fromBits(1)).toThrow(new TypeError("fromBits: bits must be a bigint, got 1"));
  expect(() => f32.fromBytes([0, 0, 0, 256], "be")).toThrow(/bytes\[3\] must be an integer from 0 to 255/);
  expect(() => f64.fromBytes(new Uint8Array(4), "be")).toThrow(/length of bytes must be 8, got 4/);
  expect(() => f64.toBytes(1, "big")).toThrow(RangeError);
});

describe.each(FORMATS)("$name", ({ api, format, edges, draw }) => {
  const { MIN_NORMAL, MIN_SUBNORMAL, MAX_FINITE, MAX_NAN_PAYLOAD } = api;
  const values = [...edges, ...times(500, draw)].map((x) => [x]);

  test("the constants describe the format", () => {
    expect([api.RADIX, api.MANTISSA_DIGITS, api.MAX_EXP]).toEqual([2, format.precision, format.emax]);
    expect([api.EPSILON, MIN_SUBNORMAL, MIN_NORMAL, MAX_FINITE, MAX_NAN_PAYLOAD]).toEqual([
      2 ** (1 - format.precision),
      2 ** (format.emin - 1),
      2 ** (api.MIN_EXP - 1),
      (2 - api.EPSILON) * 2 ** (format.emax - 1),
      2 ** (format.precision - 2) - 1,
    ]);
    expect(MIN_NORMAL * api.EPSILON).toBe(MIN_SUBNORMAL);
    expect([api.DIGITS, api.MIN_10_EXP, api.MAX_10_EXP]).toEqual([
      Math.floor(-Math.log10(api.EPSILON)),
      Math.ceil(Math.log10(MIN_NORMAL)),
      Math.floor(Math.log10(MAX_FINITE)),
    ]);
  });

  test("bits, bytes and integer parts round-trip", () => {
    expectAgreement(
      values,
      (x) => api.fromBits(api.toBits(x)),
      (x) => x,
    );
    for (const order of ["be", "le", "native"]) {
      expectAgreement(
        values,
        (x) => api.fromBytes(api.toBytes(x, order), order),
        (x) => x,
      );
    }
    expectAgreement(
      values.filter(([x]) => Number.isFinite(x)),
      (x) => {
        const { sign, mantissa, exponent } = api.integerDecode(x);
        return sign * mantissa * 2 ** exponent;
      },
      (x) => x,
    );
  });

  test("classes", () => {
    const samples = [NaN, -Infinity, Infinity, -0, MIN_NORMAL / 2, -MIN_NORMAL, MAX_FINITE];
    expect(samples.map(api.classify)).toEqual([
      "nan",
      "infinite",
      "infinite",
      "zero",
      "subnormal",
      "normal",
      "normal",
    ]);
    expectAgreement(values, api.classify, (x) => api.decodeBits(api.toBits(x)).kind);
    for (const [name, kind] of [
      ["isNormal", "normal"],
      ["isSubnormal", "subnormal"],
      ["isInfinite", "infinite"],
    ]) {
      expectAgreement(values, api[name], (x) => api.classify(x) === kind);
    }
  });

  test("signs", () => {
    const samples = [Infinity, 3, 0, -0, -3, -MAX_FINITE];
    expect([...samples, NaN].map(api.signum)).toEqual([1, 1, 1, -1, -1, -1, NaN]);
    expect(samples.map(api.isSignNegative)).toEqual([false, false, false, true, true, true]);
    expect(samples.map(api.isSignPositive)).toEqual([true, true, true, false, false, false]);
    expect(samples.map((sign) => api.copySign(-2, sign))).toEqual([2, 2, 2, -2, -2, -2]);
    expect([api.identical(0, -0), api.identical(NaN, NaN), api.identical(1, api.nextUp(1))]).toEqual([
      false,
      true,
      false,
    ]);
    const negativeNan = api.fromBits(api.nanBits({ negative: true }));
    expect([api.isSignNegative(negativeNan), api.totalCompare(negativeNan, -Infinity)]).toEqual([true, -1]);
  });

  test("NaN payloads", () => {
    for (const payload of [1, 12345, MAX_NAN_PAYLOAD]) {
      expect(api.nanPayload(api.nanWithPayload(payload))).toBe(payload);
      for (const fields of [
        { payload, signaling: true, negative: false },
        { payload, signaling: false, negative: true },
      ]) {
        expect(api.decodeBits(api.nanBits(fields))).toMatchObject({ kind: "nan", ...fields });
      }
    }
    expect(() => api.nanBits({ signaling: true })).toThrow(
      /payload of a signaling NaN must be an integer from 1/,
    );
    expect(() => api.nanWithPayload(MAX_NAN_PAYLOAD + 1)).toThrow(RangeError);
    expect(() => api.nanPayload(1)).toThrow(RangeError);
  });

  test("the total order", () => {
    const numbers = [
      -Infinity,
      -5,
      api.nextDown(-1),
      -1,
      -MIN_SUBNORMAL,
      -0,
      0,
      MIN_SUBNORMAL,
      1,
      api.nextUp(1),
      99,
      Infinity,
    ];
    const nans = (negative) =>
      [{ payload: 1, signaling: true }, { payload: 0 }, { payload: 7 }].map((fields) =>
        api.nanBits({ ...fields, negative }),
      );
    const ranks = (items, compare) => {
      for (const [i, a] of items.entries())
        expect(items.map((b) => compare(a, b))).toEqual(items.map((_, j) => Math.sign(i - j)));
    };
    ranks([...nans(true).reverse(), ...numbers.map(api.toBits), ...nans(false)], api.totalCompareBits);
    ranks([...numbers, api.nanWithPayload(0)], api.totalCompare);
  });
});
