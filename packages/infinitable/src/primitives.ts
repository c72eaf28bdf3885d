import { wrongType } from "@ulpwise/tooling/checks";
import { type Arithmetic, extend } from "./arithmetic.ts";

/** Of all the operators, only `+` gives text a meaning of its own: "1" + 2 is "12". */
function notJoined<T>(sum: T, a: T, b: T): T {
  if (typeof sum !== "string") return sum;
  const [argument, value] = typeof a === "number" || typeof a === "bigint" ? ["b", b] : ["a", a];
  throw wrongType("add", argument, "a number, a bigint or an infinity", value, "Read text with parse");
}

/**
 * Arithmetic on numbers. Finite operands follow IEEE 754, so pass a result that may overflow to `fromNumber`.
 *
 * @example
 * ```ts
 * numbers.div(1, 0); // => INFINITY
 * ```
 */
export const numbers: Arithmetic<number> = /* @__PURE__ */ extend<number>(
  {
    zero: 0,
    add: (a, b) => notJoined(a + b, a, b),
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    neg: (a) => -a,
    compare: (a, b) => (a === b ? 0 : a - b),
  },
  "number",
);

/**
 * Arithmetic on bigints. Division truncates, as `/` does.
 *
 * @example
 * ```ts
 * bigints.min(INFINITY, 500n); // => 500n
 * bigints.add(INFINITY, NEG_INFINITY); // throws RangeError
 * ```
 */
export const bigints: Arithmetic<bigint> = /* @__PURE__ */ extend<bigint>(
  {
    zero: 0n,
    add: (a, b) => notJoined(a + b, a, b),
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    neg: (a) => -a,
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  },
  "bigint",
);
