import * as f64 from "@ulpwise/ieee-core";
import * as f32 from "@ulpwise/ieee-core/f32";
import { looksLikeFormula } from "../typed/numbers.ts";
import { Mistake, reading } from "../work/mistake.ts";
import { compute, withoutNamedLimits } from "./compute.ts";

export interface FloatInput {
  text: string;
  width: 32 | 64;
}

/** A float beside the inspected one, as text that reads back and in full. */
export interface Neighbour {
  readonly name: string;
  readonly text: string;
  readonly hex: string;
}

export interface Inspection {
  /** The sign, the exponent and the fraction, in binary. */
  readonly fields: readonly { readonly name: string; readonly start: number; readonly bits: string }[];
  /** For each bit, the text of the float that has it flipped. */
  readonly flipped: readonly string[];
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly neighbours: readonly Neighbour[];
}

const FORMATS = {
  64: { core: f64, exponentBits: 11, fromBits: f64.fromBits, decode: f64.decodeBits },
  32: {
    core: f32,
    exponentBits: 8,
    fromBits: (bits: bigint) => f32.fromBits(Number(bits)),
    decode: (bits: bigint) => f32.decodeBits(Number(bits)),
  },
};
type Width = FloatInput["width"];

const hexOf = (bits: bigint, width: Width): string => bits.toString(16).padStart(width / 4, "0");

/** The shortest text that reads back as this pattern. A NaN has to be spelt in bits. */
function textOf(bits: bigint, width: Width): string {
  const { core, fromBits } = FORMATS[width];
  const x = fromBits(bits);
  if (Number.isNaN(x)) return `bits ${hexOf(bits, width)}`;
  if (Object.is(x, -0)) return "-0";
  if (width === 64 || !Number.isFinite(x)) return String(x);
  let digits = 1;
  while (core.parse(core.toDecimal(x, digits)) !== x) digits++;
  return String(Number(core.toDecimal(x, digits)));
}

function readPattern(digits: string, width: Width): bigint {
  const hex = digits.replace(/\s|^\s*0x/gi, "");
  if (/^[\da-f]+$/i.test(hex) && hex.length === width / 4) return BigInt(`0x${hex}`);
  throw new Mistake("text", `A pattern of ${width} bits is ${width / 4} hexadecimal digits`);
}

/** The pattern that `text` names, and how it was rounded. */
function read({ text, width }: FloatInput): [bits: bigint, rounding?: string] {
  const trimmed = withoutNamedLimits(text.trim()).replaceAll("−", "-").replace("∞", "inf");
  if (/^bits/i.test(trimmed)) return [readPattern(trimmed.slice("bits".length), width)];
  const { core } = FORMATS[width];
  const offset = text.length - text.trimStart().length;
  if (core.tryParse(trimmed) === undefined && looksLikeFormula(trimmed)) {
    const value = reading(
      "text",
      () => compute(trimmed, core.parse, width === 32 ? Math.fround : Number),
      offset,
    );
    const bits = Number.isNaN(value) ? core.nanBits() : core.toBits(value);
    return [BigInt(bits), "Computed as a program would, rounding each step"];
  }
  const x = reading("text", () => core.parse(trimmed), offset);
  if (Number.isNaN(x)) return [BigInt(core.nanBits({ negative: trimmed.startsWith("-") }))];
  const [below, above] = [core.parseRounded(trimmed, "down"), core.parseRounded(trimmed, "up")];
  const rounding = below === above ? "Stored exactly" : `Rounded ${x === above ? "up" : "down"}`;
  return [BigInt(core.toBits(x)), rounding];
}

function factsOf(bits: bigint, width: Width): [string, string][] {
  const { core, fromBits, decode } = FORMATS[width];
  const { kind, negative, signaling, payload } = decode(bits);
  const sign = negative ? "negative" : "positive";
  const pattern: [string, string] = ["Bit pattern", hexOf(bits, width)];
  if (kind === "nan") {
    const name = `${signaling ? "signalling" : "quiet"} NaN, ${sign}`;
    return [["Class", name], ["Payload", String(payload)], pattern];
  }
  if (kind === "infinite") return [["Class", `infinite, ${sign}`], pattern];
  const x = fromBits(bits);
  const { mantissa, exponent } = core.integerDecode(x);
  return [
    ["Exact value", core.toExactDecimal(x)],
    ["Shortest decimal", textOf(bits, width)],
    ["Class", `${kind}, ${sign}`],
    ["As a product", `${negative ? "-" : ""}${mantissa} × 2^${exponent}`],
    ["Hex float", core.toHex(x)],
    pattern,
    ["One ulp", `2^${core.logB(core.ulp(x))} ≈ ${core.toDecimal(core.ulp(x), 3)}`],
  ];
}

/** Everything that the inspector shows of a number. */
export function inspect(input: FloatInput): Inspection {
  const { width } = input;
  const { core, exponentBits, fromBits } = FORMATS[width];
  const [bits, rounding] = read(input);
  const binary = bits.toString(2).padStart(width, "0");
  const field = (name: string, start: number, end: number) => ({
    name,
    start,
    bits: binary.slice(start, end),
  });
  const neighbour = (name: string, y: number): Neighbour => ({
    name,
    text: textOf(BigInt(core.toBits(y)), width),
    hex: core.toHex(y),
  });
  const x = fromBits(bits);
  return {
    fields: [
      field("sign", 0, 1),
      field("exponent", 1, 1 + exponentBits),
      field("fraction", 1 + exponentBits, width),
    ],
    flipped: Array.from(binary, (_, i) => textOf(bits ^ (1n << BigInt(width - 1 - i)), width)),
    facts: [...(rounding ? [["Your text", rounding] as const] : []), ...factsOf(bits, width)],
    neighbours: Number.isNaN(x)
      ? []
      : [neighbour("Next down", core.nextDown(x)), neighbour("Next up", core.nextUp(x))],
  };
}
