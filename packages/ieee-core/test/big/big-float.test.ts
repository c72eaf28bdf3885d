import { inspect } from "node:util";
import { expect, it } from "vitest";
import { BigFloat } from "../../src/big/index.ts";

const one = BigFloat.from(1);

it("takes the precision from the options, else from the widest BigFloat operand", () => {
  const [narrow, wide] = [10, 300].map((precision) => BigFloat.from(3, { precision }));
  expect(
    [
      narrow.add(wide),
      narrow.fma(1, wide),
      narrow.add(0.1),
      narrow.add(10n ** 40n),
      wide.exp({ precision: 7 }),
      wide.floor(),
    ].map((x) => x.precision),
  ).toEqual([300, 300, 10, 10, 7, 300]);
});

it("converts exactly by default", () => {
  expect(BigFloat.from(0.1).toDecimal(30)).toBe("0.100000000000000005551115123126");
  for (const n of [0n, -1n, 10n ** 100n + 1n, -(2n ** 200000n)]) expect(BigFloat.from(n).toBigInt()).toBe(n);
  expect(
    BigFloat.from(10n ** 30n)
      .add(1)
      .toBigInt(),
  ).toBe(10n ** 30n + 1n);
});

it("rounds a bigint that is too long to hold only when given a precision", () => {
  const long = 2n ** 200000n + 1n;
  expect(BigFloat.from(long, { precision: 2, rounding: "up" }).toHex()).toBe("0x1.8p+200000");
  expect(() => BigFloat.from(long)).toThrow(/at most 131072 significant bits, got 200001/);
  expect(one.lessThan(long)).toBe(true);
});

it("divides two bigints of any length with one rounding", () => {
  const long = 2n ** 200000n + 1n;
  const ratio = (n: bigint, d: bigint) =>
    BigFloat.fromRatio(n, d, { precision: 4, rounding: "up" }).toNumber();
  expect([ratio(3n * long, long), ratio(3n * long + 1n, long), ratio(1n, -3n)]).toEqual([3, 3.25, -0.3125]);
  expect([ratio(-1n, 0n), ratio(0n, 0n), ratio(0n, -2n)]).toEqual([-Infinity, NaN, -0]);
  expect(() => ratio(1 as never, 3n)).toThrow("BigFloat.fromRatio: numerator must be a bigint");
});

it("shows its decimal value in the console", () => {
  expect(inspect([one.div(4)])).toBe("[ BigFloat(0.25, 53 bits) ]");
});

it.each([
  [
    () => one.sqrt({ precision: 1 }),
    RangeError,
    "BigFloat.sqrt: precision must be an integer from 2 to 131072, got 1",
  ],
  [
    () => one.exp({ precision: 131073 }),
    RangeError,
    "BigFloat.exp: precision must be an integer from 2 to 131072",
  ],
  [() => one.sqrt(200 as never), TypeError, "BigFloat.sqrt: options must be an object"],
  [() => one.add(1, { rounding: "ceil" as never }), RangeError, "BigFloat.add: rounding must be"],
  [() => one.toNumber("ceil" as never), RangeError, "BigFloat.toNumber: rounding must be"],
  [() => one.add("0.1" as never), TypeError, 'got "0.1"; read text with BigFloat.parse'],
  [() => one.pown(0.5), RangeError, "BigFloat.pown: n must be an integer, got 0.5"],
  [() => one.rootn(NaN), RangeError, "BigFloat.rootn: n must be an integer"],
  [() => one.ldexp(Infinity), RangeError, "BigFloat.ldexp: n must be an integer"],
  [() => one.toDecimal(0), RangeError, "digits must be an integer from 1 to 100000"],
  [() => one.div(2).toBigInt(), RangeError, "BigFloat.toBigInt: x must be an integer"],
  [() => one.ldexp(1e9).toBigInt(), RangeError, "below 2^1000000"],
  [
    () => BigFloat.pi(undefined as never),
    TypeError,
    "BigFloat.pi: precision must be a number, got undefined",
  ],
  [() => BigFloat.parse(1 as never, { precision: 9 }), TypeError, "BigFloat.parse: text must be a string"],
  [() => Reflect.construct(BigFloat, ["0.1"]), TypeError, "use BigFloat.from"],
  [() => Reflect.construct(BigFloat, [3, 200]), TypeError, "use BigFloat.from"],
  [() => one < one.add(1), TypeError, "operators do not apply"],
])("refuses bad input: %#", (action, kind, message) => {
  expect(action).toThrow(kind);
  expect(action).toThrow(message);
});

it("log refuses a base, where it would give the natural logarithm", () => {
  expect(() => BigFloat.from(8).log(BigFloat.from(2))).toThrow(/^BigFloat.log: .*Use logBase/);
});
