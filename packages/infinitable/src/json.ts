import { show, wrongType } from "@ulpwise/tooling/checks";
import { INFINITY, type Infinitable, isFiniteValue, NEG_INFINITY } from "./infinitable.ts";

/** The stored form. Finite values are wrapped, so that the string `"inf"` is not taken for an infinity. */
export type InfinitableJson =
  | "inf"
  | "-inf"
  | { readonly finite: unknown }
  | { readonly bigint: string }
  | { readonly number: "NaN" | "Infinity" | "-Infinity" | "-0" };

/**
 * A form that survives `JSON.stringify`, bigints, NaN and -0 included. `encode` converts a finite value first.
 *
 * @throws `TypeError` for `undefined`, a function or any other symbol.
 * @example
 * ```ts
 * toJson(INFINITY); // => "inf"
 * toJson(12n); // => { bigint: "12" }
 * ```
 */
export function toJson<T>(value: Infinitable<T>, encode?: (value: T) => unknown): InfinitableJson {
  if (!isFiniteValue(value)) return value === INFINITY ? "inf" : "-inf";
  const payload = typeof encode === "function" ? encode(value) : value;
  if (typeof payload === "bigint") return { bigint: String(payload) };
  if (payload === undefined || typeof payload === "symbol" || typeof payload === "function") {
    throw new TypeError(`toJson: value has no JSON form, got ${show(payload)}`);
  }
  if (Object.is(payload, -0)) return { number: "-0" };
  if (typeof payload !== "number" || Number.isFinite(payload)) return { finite: payload };
  return { number: payload > 0 ? "Infinity" : payload < 0 ? "-Infinity" : "NaN" };
}

/**
 * Reads what `toJson` wrote. `decode` checks or converts a finite value; without it, `T` is taken on trust.
 *
 * @throws `TypeError` for anything that `toJson` does not write.
 * @example
 * ```ts
 * fromJson({ bigint: "12" }); // => 12n
 * fromJson({ finite: "1970-01-01" }, (text: string) => new Date(text)); // => new Date(0)
 * ```
 */
export function fromJson<T = unknown, Stored = unknown>(
  json: unknown,
  decode?: (stored: Stored) => T,
): Infinitable<T> {
  if (json === "inf") return INFINITY;
  if (json === "-inf") return NEG_INFINITY;
  const payload = unwrap(json);
  return typeof decode === "function" ? decode(payload as Stored) : (payload as T);
}

function unwrap(json: unknown): unknown {
  const fields = typeof json === "object" && json !== null ? Object.entries(json) : [];
  if (fields.length === 1) {
    const [tag, payload] = fields[0];
    if (tag === "finite" && payload !== undefined) return payload;
    if (typeof payload === "string") {
      if (tag === "bigint" && /^-?\d+$/.test(payload)) return BigInt(payload);
      if (tag === "number" && /^(?:NaN|-?Infinity|-0)$/.test(payload)) return Number(payload);
    }
  }
  const forms = '"inf", "-inf", { finite }, { bigint } or { number } as toJson writes them';
  throw wrongType("fromJson", "json", forms, json);
}
