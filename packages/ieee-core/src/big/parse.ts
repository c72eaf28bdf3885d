import { checkType, show } from "@ulpwise/tooling/checks";
import { scanNumeral } from "../text/numeral.ts";
import { divide, exact, exactInteger, multiply, power, scale } from "./ball.ts";
import { bitLength } from "./integer.ts";
import { formatOf, readOptions } from "./options.ts";
import { type Real, roundReal } from "./real.ts";
import { compareValues, type Dyadic, dyadic, type Value } from "./value.ts";

const MAX_LENGTH = 200_000;

/** x × 10^n. A power longer than x is enclosed, never built in full, so a vast n costs only its logarithm. */
export function timesPowerOfTen(x: Dyadic, n: number): Real {
  if (n === 0) return x;
  // An exact division settles 1.00…01 at once, where an enclosure would need twice the length of the text.
  if (n < 0 && -2.32 * n <= bitLength(x.mantissa)) {
    return (bits) => divide(exact(x), scale(exactInteger(5n ** BigInt(-n)), -n), bits);
  }
  return (bits) => {
    const factor = power({ mid: 5n, radius: 0n, exponent: 1 }, Math.abs(n), bits);
    return n > 0 ? multiply(exact(x), factor, bits) : divide(exact(x), factor, bits);
  };
}

/** The number that `text` spells, in the grammar of `parse`. `name` is the method to blame. */
export function readNumber(name: string, text: string): Real {
  checkType(name, "text", text, "string");
  if (text.length > MAX_LENGTH) {
    throw new RangeError(`${name}: text must have at most ${MAX_LENGTH} characters, got ${text.length}`);
  }
  const scanned = scanNumeral(text);
  if (typeof scanned === "number") return scanned;
  if ("expected" in scanned) {
    throw new SyntaxError(
      `${name}: expected ${scanned.expected} at position ${scanned.position} of ${show(text)}`,
    );
  }
  const { negative, radix, digits, binaryExponent } = scanned;
  const magnitude = BigInt(radix === 16 ? `0x${digits}` : digits);
  if (magnitude === 0n) return negative ? -0 : 0;
  const integer = negative ? -magnitude : magnitude;
  return radix === 16
    ? dyadic(integer, 4 * scanned.scale + binaryExponent)
    : timesPowerOfTen(dyadic(integer, 0), scanned.scale);
}

/** The stored form of a `BigFloat`: its precision and its exact value as a hex float. */
export interface BigFloatJson {
  readonly precision: number;
  readonly value: string;
}

/** The value in a stored form, which must be exact at the stored precision. */
export function readStored(json: BigFloatJson): Value {
  if (typeof json?.value !== "string") {
    throw new TypeError(`BigFloat.fromJSON: expected { precision, value: "0x…" }, got ${show(json)}`);
  }
  const format = formatOf(readOptions("fromJSON", { precision: json.precision }).precision);
  const number = readNumber("BigFloat.fromJSON", json.value);
  const below = roundReal(number, format, "down");
  if (Number.isNaN(below) || compareValues(below, roundReal(number, format, "up")) === 0) return below;
  throw new RangeError(`BigFloat.fromJSON: value ${show(json.value)} is not exact in ${json.precision} bits`);
}
